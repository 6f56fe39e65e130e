//! `host.create`

use eppgate_epp_client::host::Create;
use jiff::Timestamp;

use super::rights;
use crate::commands::dnslu;
use crate::commands::engine::{Change, Context, Outcome, Stop, Target};
use crate::commands::shared::{create, describe, fields};
use crate::objects::Host;

pub async fn run(context: &Context) -> Result<Outcome, Stop> {
    let host = Target::<Host>::named_by(context).await?;
    let frame = context.plan(plan(&host)).await?;
    let receipt = host.apply("create", &frame).await?;
    let version = host.version(fields::new_extras(context)).await?;

    let mut body = describe::names("host", &host.name);
    body.push_opt("host.id", version.as_ref().map(|version| &version.info.repository_id));
    Ok(Outcome::confirmed(&receipt, body).saving(version))
}

async fn plan(host: &Target<'_, Host>) -> Result<Create, Stop> {
    rights::check_parent(host).await?;
    host.check_unowned().await?;
    let addresses = fields::addresses(&host.context.request, "host.addr");
    dnslu::hosts::check_addresses(host, &addresses)?;
    Ok(Create { name: host.name.clone(), addresses })
}

impl Change<Host> for Create {
    type Frame = Self;

    fn frame(&self) -> &Self {
        self
    }

    async fn has_landed(&self, target: &Target<'_, Host>, sent: Timestamp) -> Result<bool, Stop> {
        let made = create::made_since(target, sent, None).await?;
        Ok(made.is_some_and(|host| fields::reflects(&host.addresses, &self.addresses, &[])))
    }
}

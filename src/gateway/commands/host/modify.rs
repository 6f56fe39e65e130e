//! `host.modify`: the request replaces the host, and the registry gets the difference.

use dialects::strategies::Completion;
use eppgate_payload_spec::{Payload, catalogue, keys};
use futures_util::FutureExt;
use registrar::objects::{Host, Kind, LocalData};
use serde::{Deserialize, Serialize};

use super::rights;
use super::update::HostUpdate;
use crate::commands::declaration::Declaration;
use crate::commands::domain::name_servers::shortfall;
use crate::commands::drivers;
use crate::commands::engine::{CommandError, Context, Outcome, Receipt, Target};
use crate::commands::shared::pending::{check_settled, is_updating};
use crate::commands::shared::statuses::Action;
use crate::commands::shared::{fields, statuses};

pub static COMMANDS: &[Declaration] = &[Declaration::new(
    &catalogue::HOST_MODIFY,
    |context| run(context).boxed(),
    |survey| survey.object(Kind::Host),
)];

#[derive(Serialize, Deserialize)]
struct Plan {
    update: HostUpdate,
    #[serde(rename = "extras")]
    local_data: LocalData,
}

async fn run(context: &Context) -> Result<Outcome, CommandError> {
    let host = Target::<Host>::named_by(context).await?;
    let Plan {
        update,
        mut local_data,
    } = context.plan(plan(&host)).await?;
    let mut receipt = if update.frame.is_empty() {
        Receipt::default()
    } else {
        match update.carry_out(&host, "update").await? {
            Ok(receipt) => receipt,
            Err(refusal) => {
                let Some(remains) = update.remains(&host).await? else {
                    return Ok(Outcome::refused(refusal));
                };
                let missing = "the registry has made only a part of the change; see host.inquire";
                let faults = shortfall(Some(refusal), missing);
                return Ok(Outcome::success(Payload::new())
                    .short_of(faults)
                    .saving([remains]));
            }
        }
    };
    let mut version = update.afterwards(&host).version(local_data.clone()).await?;
    if let Some(version) = &mut version {
        version.former_name = update.frame.new_name.is_some().then(|| host.name.clone());
    } else if host.backend.strategies().completion == Completion::AfterTests {
        local_data.retained().new_name = update.frame.new_name;
        version = host.version(local_data).await?;
    }
    receipt.is_pending |= version
        .iter()
        .any(|version| is_updating(&host, &version.info));
    Ok(Outcome::confirmed(&receipt, Payload::new()).saving(version))
}

async fn plan(host: &Target<'_, Host>) -> Result<Plan, CommandError> {
    let request = &host.context.request;
    let found = rights::find_own(host).await?;
    statuses::check(&found, Action::Update)?;
    let addresses = fields::addresses(request, &keys::HOST_ADDR_N_VALUE);
    check_settled(host, &found)?;
    drivers::of(host.backend).check_host_addresses(host, &addresses)?;
    let mut update = HostUpdate::to_addresses(&found.info, &addresses);
    if let Some(new_name) = request
        .get(keys::HOST_NEWNAME)
        .filter(|name| name.ascii() != host.name)
    {
        rights::check_unshared(host, &found).await?;
        let renamed = host.sibling(new_name.ascii(), &keys::HOST_NEWNAME);
        rights::check_parent(&renamed).await?;
        if host.backend.domain_of(&renamed.name) != host.backend.domain_of(&host.name) {
            rights::check_room(&renamed, 1).await?;
        }
        update.frame.new_name = Some(new_name.ascii().into());
    }
    Ok(Plan {
        update,
        local_data: fields::replaced_local_data(host.context, found.local_data),
    })
}

//! `host.inquire`

use crate::commands::engine::{Context, Outcome, Stop, Target};
use crate::commands::shared::describe::{self, Access};
use crate::objects::Host;

pub async fn run(context: &Context) -> Result<Outcome, Stop> {
    let host = Target::<Host>::named_by(context).await?;
    let found = host.find(None).await?;
    let mut body = describe::common(&found, Access::to(&host, &found)?, &[]);
    body.extend(describe::names("host", &found.info.name));
    body.push("host.id", &found.info.repository_id);
    for (index, address) in (1..).zip(&found.info.addresses) {
        body.push(format!("host.addr.{index}.value"), address);
        body.push(
            format!("host.addr.{index}.type"),
            if address.is_ipv4() { "ipv4" } else { "ipv6" },
        );
    }
    Ok(Outcome::success(body))
}

//! `domain.authinfo.request`

use eppgate_payload_spec::{ResultCode, catalogue, keys};
use futures_util::FutureExt;
use registrar::objects::{Domain, Kind};

use crate::commands::declaration::Declaration;
use crate::commands::engine::{CommandError, Context, Outcome, Target};
use crate::commands::shared::describe;

pub static COMMANDS: &[Declaration] = &[Declaration::new(
    &catalogue::DOMAIN_AUTHINFO_REQUEST,
    |context| run(context).boxed(),
    |survey| survey.object(Kind::Domain),
)];

async fn run(context: &Context) -> Result<Outcome, CommandError> {
    let domain = Target::<Domain>::named_by(context).await?;
    let found = domain.find_own().await?;
    let Some(auth_info) = &found.info.auth_info else {
        let advice = "the registry does not show the authinfo: set a new one with domain.modify";
        return Err(domain
            .refusal(ResultCode::DATA_MANAGEMENT_POLICY_VIOLATION, advice)
            .into());
    };
    let mut body = describe::names(&keys::DOMAIN, &found.info.name);
    body.push(keys::REGISTRY_TRANSACTION_ID, &found.transaction_id);
    body.push(keys::DOMAIN_AUTHINFO, &auth_info.password);
    Ok(Outcome::success(body))
}

//! What commands do differently at a registry with the profile `dnslu`.
//!
//! [`run`] takes over those that have little in common with their standard form. The others call
//! in from their own flow.

pub mod contact;
mod create;
mod deletion;
pub mod domain;
pub mod hosts;
mod pending;
mod restore;
pub mod transfer;

use eppgate_payload_spec::{Refusal, ResultCode, keys};
use futures_util::FutureExt;
use futures_util::future::BoxFuture;
use registrar::objects::Domain;

pub use self::pending::{check_settled, is_updating};
use super::engine::{CommandError, Context, Outcome, Target};

type Flow = for<'a> fn(&'a Target<'a, Domain>) -> BoxFuture<'a, Result<Outcome, CommandError>>;

/// Fields that no other registry has a use for.
const OWN_KEYS: [&str; 3] = [
    keys::DELETION_DATE.as_str(),
    keys::DELETION_CANCEL.as_str(),
    keys::TRANSFER_EXECUTION_DATE.as_str(),
];

/// Stands where EPP demands a password that the registry ignores.
const NO_PASSWORD: &str = "ignored";

/// False for most commands of most gateways, which so need not be routed twice.
pub fn may_apply(context: &Context) -> bool {
    match context.request.command().name {
        "domain.delete" => own_key(context).is_some(),
        name @ ("domain.create"
        | "domain.renew"
        | "domain.restore"
        | "domain.advertising.create"
        | "domain.transfer.request"
        | "domain.transfer.cancel"
        | "domain.transfer.reply"
        | "domain.transfer.proceed") => {
            context.registries.iter().any(|backend| backend.is_dnslu())
                || (name == "domain.transfer.request" && own_key(context).is_some())
        }
        _ => false,
    }
}

/// `None` if the command is to take its standard way.
pub async fn run(context: &Context) -> Result<Option<Outcome>, CommandError> {
    let domain = &Target::<Domain>::named_by(context).await?;
    let registry = &domain.backend.id;
    if !domain.backend.is_dnslu() {
        let Some(key) = own_key(context) else {
            return Ok(None);
        };
        let advice = format!("{registry} schedules nothing: leave this out");
        return Err(Refusal::new(ResultCode::UNIMPLEMENTED_OPTION, advice)
            .key(key)
            .into());
    }
    let lacking = |advice| {
        Err(domain
            .refusal(ResultCode::UNIMPLEMENTED_COMMAND, advice)
            .into())
    };
    let flow: Flow = match context.request.command().name {
        "domain.create" => |it| create::run(it).boxed(),
        "domain.delete" => |it| deletion::run(it).boxed(),
        "domain.restore" => |it| restore::run(it).boxed(),
        "domain.transfer.request" => |it| transfer::request::run(it).boxed(),
        "domain.transfer.cancel" => |it| transfer::answers::cancel(it).boxed(),
        "domain.transfer.reply" => |it| transfer::answers::reply(it).boxed(),
        "domain.transfer.proceed" => |it| transfer::proceed::run(it).boxed(),
        "domain.renew" => {
            return lacking(format!(
                "{registry} renews each domain by itself: just keep funds ready"
            ));
        }
        "domain.advertising.create" => {
            return lacking(format!(
                "{registry} lends no domain to a partner: change its name servers"
            ));
        }
        _ => return Ok(None),
    };
    flow(domain).await.map(Some)
}

fn own_key(context: &Context) -> Option<&'static str> {
    let request = &context.request;
    OWN_KEYS
        .into_iter()
        .find(|key| request.text(key).is_some() && request.flag(key) != Some(false))
}

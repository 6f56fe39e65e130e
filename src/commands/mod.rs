//! What each command does: payload to EPP and back. A folder for each object, a file for each verb.

mod application;
mod auction;
mod contact;
mod dnslu;
mod domain;
mod eligibility;
mod engine;
mod host;
mod member;
mod names;
mod poll;
mod registration;
mod shared;
mod user;
mod zone;

pub use self::auction::keep_held;
pub use self::engine::{
    Claim, Context, Outcome, Stop, Subject, changes, frame_timeout, needs, subject_name,
};
use self::registration::{delete, renew, transfer};
use self::shared::{historical, list, status_modify};
use crate::backend::Registries;
use crate::objects::{Contact, Domain, Email, Host, Kind, Protection, Watch};
use crate::store::{self, Transaction};
use eppgate_payload_spec::{Refusal, Request, ResultCode};

/// Runs a command up to the commit that ends it. It may run again after any interruption.
pub async fn run(context: &Context) -> Result<Outcome, Stop> {
    let ending = dispatch(context).await;
    if context.request.is_dry_run() {
        engine::dry_run::conclude(context, ending).await
    } else {
        ending
    }
}

/// Does for a command that the operator has settled as carried out what its own end would have.
pub fn count_renewal_as_paid(
    tx: &Transaction<'_>,
    registries: &Registries,
    request: &Request,
    member: &str,
) -> store::Result<()> {
    let count = match request.command().name {
        "domain.renew" => renew::count_as_paid::<Domain>,
        "email.renew" => renew::count_as_paid::<Email>,
        "watch.renew" => renew::count_as_paid::<Watch>,
        "protection.renew" => renew::count_as_paid::<Protection>,
        _ => return Ok(()),
    };
    count(tx, registries, request, member)
}

async fn dispatch(context: &Context) -> Result<Outcome, Stop> {
    if dnslu::may_apply(context)
        && let Some(outcome) = Box::pin(dnslu::run(context)).await?
    {
        return Ok(outcome);
    }
    match context.request.command().name {
        "contact.create" => Box::pin(contact::create::run(context)).await,
        "contact.create.autosync" => Box::pin(contact::autosync::run(context)).await,
        "contact.follow" => Box::pin(contact::follow::run(context)).await,
        "contact.inquire" => Box::pin(contact::inquire::run(context)).await,
        "contact.modify" => Box::pin(contact::modify::run(context)).await,
        "contact.delete" => Box::pin(contact::delete::run(context)).await,
        "contact.status.modify" => Box::pin(status_modify::run::<Contact>(context)).await,
        "contact.inquire.historical" => historical::run(context, contact::inquire::past).await,
        "contact.list" => list::run(context, Kind::Contact).await,
        "host.create" => Box::pin(host::create::run(context)).await,
        "host.inquire" => Box::pin(host::inquire::run(context)).await,
        "host.modify" => Box::pin(host::modify::run(context)).await,
        "host.delete" => Box::pin(host::delete::run(context)).await,
        "host.status.modify" => Box::pin(status_modify::run::<Host>(context)).await,
        "host.inquire.historical" => historical::run(context, host::inquire::past).await,
        "host.list" => list::run(context, Kind::Host).await,
        "domain.check" => Box::pin(domain::check::run(context)).await,
        "domain.create" => Box::pin(domain::create::run(context)).await,
        "domain.inquire" => Box::pin(domain::inquire::run(context)).await,
        "domain.inquire.historical" => historical::run(context, domain::inquire::past).await,
        "domain.list" => list::run(context, Kind::Domain).await,
        "domain.authinfo.request" => Box::pin(domain::authinfo::run(context)).await,
        "domain.status.modify" => Box::pin(domain::status::run(context)).await,
        "domain.advertising.create" => Box::pin(domain::advertising::create(context)).await,
        "domain.advertising.delete" => Box::pin(domain::advertising::delete(context)).await,
        "domain.advertising.proceed" => Box::pin(domain::advertising::proceed::run(context)).await,
        "domain.suggestion" => Box::pin(domain::suggestion::run(context)).await,
        "domain.auction.inquire" => Box::pin(auction::inquire::run(context)).await,
        "domain.auction.history" => Box::pin(auction::inquire::history(context)).await,
        "domain.auction.bid.create" => Box::pin(auction::bid::run(context)).await,
        "domain.lapse" => Box::pin(domain::lapse::run(context)).await,
        "domain.modify" => Box::pin(domain::modify::run(context)).await,
        "domain.renew" => Box::pin(renew::run::<Domain>(context)).await,
        "domain.delete" => Box::pin(delete::run::<Domain>(context)).await,
        "domain.restore" => Box::pin(domain::restore::run(context)).await,
        "domain.undelete" => Box::pin(domain::undelete::run(context)).await,
        "domain.transfer.request" => Box::pin(transfer::request::run::<Domain>(context)).await,
        "domain.transfer.cancel" => Box::pin(transfer::cancel::run::<Domain>(context)).await,
        "domain.transfer.reply" => Box::pin(transfer::reply::run::<Domain>(context)).await,
        "domain.transfer.inquire" => Box::pin(transfer::inquire::run::<Domain>(context)).await,
        "domain.transfer.proceed" => Box::pin(transfer::internal::proceed::<Domain>(context)).await,
        "domain.transfer.repel" => Box::pin(transfer::internal::repel::<Domain>(context)).await,
        "domain.transfer.delegate" => Box::pin(domain::delegate::run(context)).await,
        "domain.apply" | "application.create" => Box::pin(application::create::run(context)).await,
        "domain.apply.inquire" => Box::pin(application::inquire::applied_domain(context)).await,
        "application.inquire" => Box::pin(application::inquire::application(context)).await,
        "application.modify" => Box::pin(application::modify::run(context)).await,
        "application.status.modify" => Box::pin(application::status::run(context)).await,
        "application.delete" => Box::pin(application::delete::run(context)).await,
        "ens.auth.apply" => Box::pin(eligibility::create::apply(context)).await,
        "ens.auth.create" => Box::pin(eligibility::create::create(context)).await,
        "ens.auth.inquire" => Box::pin(eligibility::inquire::run(context)).await,
        "zone.create" => Box::pin(zone::create::run(context)).await,
        "zone.inquire" => Box::pin(zone::inquire::run(context)).await,
        "zone.modify" => Box::pin(zone::modify::run(context)).await,
        "zone.delete" => zone::delete::run(context),
        "user.create" => Box::pin(user::create::run(context)).await,
        "user.modify" => Box::pin(user::modify::run(context)).await,
        "user.inquire" => Box::pin(user::inquire::run(context)).await,
        "user.delete" => Box::pin(user::delete::run(context)).await,
        "member.inquire" => member::inquire::run(context).await,
        "account.statement" => member::statement::run(context).await,
        "status" => member::status::run(context).await,
        "query" => member::query::run(context).await,
        "poll.request" => poll::request::run(context).await,
        "poll.acknowledge" => poll::acknowledge::run(context),
        "poll.status" => poll::status::run(context).await,
        other => Box::pin(names::run(context)).await.unwrap_or_else(|| {
            let advice = format!("this gateway cannot run {other}");
            Err(Refusal::new(ResultCode::UNIMPLEMENTED_COMMAND, advice).key("request.type").into())
        }),
    }
}

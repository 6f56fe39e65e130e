//! Which function runs which command.

use std::future::ready;

use futures_util::FutureExt;
use futures_util::future::BoxFuture;
use registrar::objects::{Contact, Domain, Email, Host, Kind, Protection, Watch};

use super::engine::{CommandError, Context, Outcome};
use super::registration::{delete, renew, transfer};
use super::shared::{historical, list, status_modify};
use super::{
    application, auction, contact, domain, eligibility, host, member, names, poll, user, zone,
};

/// A function each, since one that made all these futures would need stack for all of them.
pub type Handler = fn(&Context) -> BoxFuture<'_, Result<Outcome, CommandError>>;

pub fn handler(command: &str) -> Option<Handler> {
    let handler: Handler = match command {
        "contact.create" => |it| contact::create::run(it).boxed(),
        "contact.create.autosync" => |it| contact::autosync::run(it).boxed(),
        "contact.follow" => |it| contact::follow::run(it).boxed(),
        "contact.inquire" => |it| contact::inquire::run(it).boxed(),
        "contact.modify" => |it| contact::modify::run(it).boxed(),
        "contact.delete" => |it| contact::delete::run(it).boxed(),
        "contact.status.modify" => |it| status_modify::run::<Contact>(it).boxed(),
        "contact.inquire.historical" => |it| historical::run(it, contact::inquire::past).boxed(),
        "contact.list" => |it| list::run(it, Kind::Contact).boxed(),
        "host.create" => |it| host::create::run(it).boxed(),
        "host.inquire" => |it| host::inquire::run(it).boxed(),
        "host.modify" => |it| host::modify::run(it).boxed(),
        "host.delete" => |it| host::delete::run(it).boxed(),
        "host.status.modify" => |it| status_modify::run::<Host>(it).boxed(),
        "host.inquire.historical" => |it| historical::run(it, host::inquire::past).boxed(),
        "host.list" => |it| list::run(it, Kind::Host).boxed(),
        "domain.check" => |it| domain::check::run(it).boxed(),
        "domain.create" => |it| domain::create::run(it).boxed(),
        "domain.inquire" => |it| domain::inquire::run(it).boxed(),
        "domain.inquire.historical" => |it| historical::run(it, domain::inquire::past).boxed(),
        "domain.list" => |it| list::run(it, Kind::Domain).boxed(),
        "domain.authinfo.request" => |it| domain::authinfo::run(it).boxed(),
        "domain.status.modify" => |it| domain::status::run(it).boxed(),
        "domain.advertising.create" => |it| domain::advertising::create(it).boxed(),
        "domain.advertising.delete" => |it| domain::advertising::delete(it).boxed(),
        "domain.advertising.proceed" => |it| domain::advertising::proceed::run(it).boxed(),
        "domain.suggestion" => |it| domain::suggestion::run(it).boxed(),
        "domain.auction.inquire" => |it| auction::inquire::run(it).boxed(),
        "domain.auction.history" => |it| auction::inquire::history(it).boxed(),
        "domain.auction.bid.create" => |it| auction::bid::run(it).boxed(),
        "domain.lapse" => |it| domain::lapse::run(it).boxed(),
        "domain.modify" => |it| domain::modify::run(it).boxed(),
        "domain.renew" => |it| renew::run::<Domain>(it).boxed(),
        "domain.delete" => |it| delete::run::<Domain>(it).boxed(),
        "domain.restore" => |it| domain::restore::run(it).boxed(),
        "domain.undelete" => |it| domain::undelete::run(it).boxed(),
        "domain.transfer.request" => |it| transfer::request::run::<Domain>(it).boxed(),
        "domain.transfer.cancel" => |it| transfer::cancel::run::<Domain>(it).boxed(),
        "domain.transfer.reply" => |it| transfer::reply::run::<Domain>(it).boxed(),
        "domain.transfer.inquire" => |it| transfer::inquire::run::<Domain>(it).boxed(),
        "domain.transfer.proceed" => |it| transfer::internal::proceed::<Domain>(it).boxed(),
        "domain.transfer.repel" => |it| transfer::internal::repel::<Domain>(it).boxed(),
        "domain.transfer.delegate" => |it| domain::delegate::run(it).boxed(),
        "domain.apply" | "application.create" => |it| application::create::run(it).boxed(),
        "domain.apply.inquire" => |it| application::inquire::applied_domain(it).boxed(),
        "application.inquire" => |it| application::inquire::application(it).boxed(),
        "application.modify" => |it| application::modify::run(it).boxed(),
        "application.status.modify" => |it| application::status::run(it).boxed(),
        "application.delete" => |it| application::delete::run(it).boxed(),
        "ens.auth.apply" => |it| eligibility::create::apply(it).boxed(),
        "ens.auth.create" => |it| eligibility::create::create(it).boxed(),
        "ens.auth.inquire" => |it| eligibility::inquire::run(it).boxed(),
        "email.create" => |it| names::create::run::<Email>(it).boxed(),
        "email.modify" => |it| names::modify::run::<Email>(it).boxed(),
        "email.inquire" => |it| names::inquire::run::<Email>(it).boxed(),
        "email.renew" => |it| renew::run::<Email>(it).boxed(),
        "email.delete" => |it| delete::run::<Email>(it).boxed(),
        "email.list" => |it| list::run(it, Kind::Email).boxed(),
        "email.status.modify" => |it| names::modify_statuses::<Email>(it).boxed(),
        "email.inquire.historical" => {
            |it| historical::run(it, names::inquire::past::<Email>).boxed()
        }
        "email.transfer.request" => |it| transfer::request::run::<Email>(it).boxed(),
        "email.transfer.cancel" => |it| transfer::cancel::run::<Email>(it).boxed(),
        "email.transfer.reply" => |it| transfer::reply::run::<Email>(it).boxed(),
        "email.transfer.inquire" => |it| transfer::inquire::run::<Email>(it).boxed(),
        "email.transfer.proceed" => |it| transfer::internal::proceed::<Email>(it).boxed(),
        "email.transfer.repel" => |it| transfer::internal::repel::<Email>(it).boxed(),
        "watch.create" => |it| names::create::run::<Watch>(it).boxed(),
        "watch.modify" => |it| names::modify::run::<Watch>(it).boxed(),
        "watch.inquire" => |it| names::inquire::run::<Watch>(it).boxed(),
        "watch.renew" => |it| renew::run::<Watch>(it).boxed(),
        "watch.delete" => |it| delete::run::<Watch>(it).boxed(),
        "watch.list" => |it| list::run(it, Kind::Watch).boxed(),
        "protection.create" => |it| names::create::run::<Protection>(it).boxed(),
        "protection.modify" => |it| names::modify::run::<Protection>(it).boxed(),
        "protection.inquire" => |it| names::inquire::run::<Protection>(it).boxed(),
        "protection.renew" => |it| renew::run::<Protection>(it).boxed(),
        "protection.delete" => |it| delete::run::<Protection>(it).boxed(),
        "protection.list" => |it| list::run(it, Kind::Protection).boxed(),
        "protection.status.modify" => |it| names::modify_statuses::<Protection>(it).boxed(),
        "zone.create" => |it| zone::create::run(it).boxed(),
        "zone.inquire" => |it| zone::inquire::run(it).boxed(),
        "zone.modify" => |it| zone::modify::run(it).boxed(),
        "zone.delete" => |it| ready(zone::delete::run(it)).boxed(),
        "user.create" => |it| user::create::run(it).boxed(),
        "user.modify" => |it| user::modify::run(it).boxed(),
        "user.inquire" => |it| user::inquire::run(it).boxed(),
        "user.delete" => |it| user::delete::run(it).boxed(),
        "member.inquire" => |it| member::inquire::run(it).boxed(),
        "account.statement" => |it| member::statement::run(it).boxed(),
        "status" => |it| member::status::run(it).boxed(),
        "query" => |it| member::query::run(it).boxed(),
        "poll.request" => |it| poll::request::run(it).boxed(),
        "poll.acknowledge" => |it| ready(poll::acknowledge::run(it)).boxed(),
        "poll.status" => |it| poll::status::run(it).boxed(),
        _ => return None,
    };
    Some(handler)
}

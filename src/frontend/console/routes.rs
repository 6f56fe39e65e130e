//! Which pages there are, and who may see them. Every right is decided here.

use std::sync::Arc;

use futures_util::future::BoxFuture;
use hyper::StatusCode;
use maud::{Markup, html};
use registrar::accounts;
use registrar::accounts::sign_in;
use registrar::accounts::sign_in::Purpose;
use store::Transaction;

use self::Audience::{Account, Operators, Own};
use super::account::{
    applications, bids, commands, messages, objects, overview, settings, statement, transfers,
    users, workbench, zones,
};
use super::fields::Fields;
use super::operator::{
    actions, alerts, decisions, differences, mail, member, members, queue, registries,
};
use super::view::{self, layout};
use super::visit::Visit;
use super::{Call, Content, Problem, Reply, Result};

#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Audience {
    /// The member who is signed in, about itself.
    Own,
    /// The member about itself, or an operator about any member.
    Account,
    Operators,
}

/// What became of a form.
pub enum Done {
    Saved,
    /// The form has a result that is shown only once.
    Shown(Markup),
    /// The session goes on under a new secret.
    Renewed(String),
}

type Show = fn(&Transaction<'_>, &Visit) -> Result<Markup>;
type Act = for<'a> fn(&'a Visit) -> BoxFuture<'a, Result<Done>>;

pub struct Route {
    pub page: &'static str,
    pub title: &'static str,
    pub audience: Audience,
    /// The page that stands for it in the menu.
    pub parent: Option<&'static str>,
    show: Show,
    act: Option<Act>,
}

const fn page(page: &'static str, title: &'static str, audience: Audience, show: Show) -> Route {
    Route {
        page,
        title,
        audience,
        parent: None,
        show,
        act: None,
    }
}

impl Route {
    const fn with(self, act: Act) -> Self {
        Self {
            act: Some(act),
            ..self
        }
    }

    const fn under(self, parent: &'static str) -> Self {
        Self {
            parent: Some(parent),
            ..self
        }
    }
}

/// The pages, in the order of the menu.
pub const ROUTES: &[Route] = &[
    page("members", "Members", Operators, members::show)
        .with(|visit| Box::pin(members::add(visit))),
    page("member", "Member", Operators, member::show)
        .with(|visit| Box::pin(member::act(visit)))
        .under("members"),
    page("queue", "Queue", Operators, queue::show).with(|visit| Box::pin(queue::settle(visit))),
    page("registries", "Registries", Operators, registries::show),
    page("alerts", "Alerts", Operators, alerts::show).with(|visit| Box::pin(alerts::close(visit))),
    page("differences", "Differences", Operators, differences::show),
    page("decisions", "Decisions", Operators, decisions::show)
        .with(|visit| Box::pin(decisions::act(visit))),
    page("mail", "Unsent mail", Operators, mail::show).with(|visit| Box::pin(mail::retry(visit))),
    page("actions", "Actions", Operators, actions::show),
    page("overview", "Overview", Own, overview::show),
    page("statement", "Statement", Account, statement::show),
    page("domains", "Domains", Account, objects::domains),
    page("applications", "Applications", Account, applications::show),
    page("bids", "Bids", Account, bids::show),
    page("contacts", "Contacts", Account, objects::contacts),
    page("hosts", "Hosts", Account, objects::hosts),
    page("zones", "Zones", Account, zones::show),
    page("emails", "Addresses", Account, objects::emails),
    page("watches", "Watches", Account, objects::watches),
    page("protections", "Protections", Account, objects::protections),
    page("users", "Users", Account, users::show),
    page("transfers", "Transfers", Own, transfers::show)
        .with(|visit| Box::pin(transfers::answer(visit))),
    page("commands", "Commands", Account, commands::list),
    page("command", "Command", Account, commands::show).under("commands"),
    page("messages", "Messages", Own, messages::show)
        .with(|visit| Box::pin(messages::mark_read(visit))),
    page("workbench", "Workbench", Own, workbench::show)
        .with(|visit| Box::pin(workbench::run(visit))),
    page("settings", "Settings", Own, settings::show).with(|visit| Box::pin(settings::act(visit))),
];

pub async fn serve(call: Call) -> Result<Reply> {
    let (page, is_export) = match call.page.as_str() {
        "statement.csv" => ("statement", true),
        page => (page, false),
    };
    let route = ROUTES.iter().find(|route| route.page == page);
    let route = route.ok_or_else(|| Problem::missing("there is no such page"))?;
    let Some(visit) = admit(&call, route).await? else {
        return Ok(Reply::redirect("sign-in", None));
    };
    if is_export {
        return statement::export(visit).await.map(Reply::from);
    }
    let saved = || visit.link(page, &[("saved", "1")]);
    let (status, notice) = match route.act.filter(|_| call.form.is_some()) {
        Some(act) => match act(&visit).await {
            Ok(Done::Saved) => return Ok(Reply::redirect(&saved(), None)),
            Ok(Done::Renewed(secret)) => return Ok(Reply::redirect(&saved(), Some(secret))),
            Ok(Done::Shown(notice)) => (StatusCode::OK, notice),
            Err(problem) => (problem.status, view::alert(&problem)),
        },
        None => {
            let is_saved = visit.query.is_checked("saved");
            (
                StatusCode::OK,
                html! { @if is_saved { p.notice.good role="status" { "Done." } } },
            )
        }
    };
    let visit = Arc::new(visit);
    let shown = visit.clone();
    let (status, body) = match call
        .gateway
        .store()
        .scan(move |tx| (route.show)(tx, &shown))
        .await
    {
        Ok(body) => (status, body),
        Err(problem) => (problem.status, view::alert(&problem)),
    };
    Ok(Content::Page(
        status,
        layout::inside(&visit, route, html! { (notice) (body) }),
    )
    .into())
}

/// Checks the session and its rights. Returns `None` if nobody is signed in.
async fn admit(call: &Call, route: &Route) -> Result<Option<Visit>> {
    let secret = call.secret.clone().unwrap_or_default();
    let peer = call.peer;
    let store = call.gateway.store();
    let session = secret.clone();
    let member = store
        .read(move |tx| sign_in::holder(tx, Purpose::Session, &session))
        .await?;
    let Some(member) = member.filter(|member| member.networks.admit(Some(peer))) else {
        return Ok(None);
    };
    let query = Fields::parse(call.query.as_bytes());
    let other = query
        .text("member")
        .filter(|id| !id.eq_ignore_ascii_case(&member.id));
    let other = other.filter(|_| route.audience != Own).map(str::to_owned);
    if (route.audience == Operators || other.is_some()) && !member.is_secretariat {
        return Err(Problem::forbidden("this page is for operators"));
    }
    let subject = match other {
        Some(id) => {
            store
                .read(move |tx| accounts::members::get(tx, &id))
                .await?
        }
        None => member.clone(),
    };
    let form = Fields::posted(call)?.unwrap_or_default();
    let gateway = call.gateway.clone();
    Ok(Some(Visit {
        gateway,
        member,
        subject,
        page: route.page,
        query,
        form,
        secret,
        peer,
    }))
}

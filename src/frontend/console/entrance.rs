//! The ways in and out: a password, an invitation, or the demo's link.

use common::actions::Actor;
use common::password_hash::AtpHash;
use gateway::queue::Gateway;
use hyper::StatusCode;
use maud::{Markup, html};
use registrar::accounts::sign_in::Purpose;
use registrar::accounts::{Denial, Member, sign_in};
use store::Transaction;

use super::fields::{self, Fields};
use super::view::{self, Input, layout};
use super::{Call, Content, Problem, Reply, Result};

const SHORTEST_PASSWORD: usize = 12;

pub async fn sign_in(call: &Call) -> Result<Reply> {
    let form = Fields::posted(call)?;
    let problem = match &form {
        Some(form) => match open_session(call, form).await {
            Ok(reply) => return Ok(reply),
            Err(problem) => Some(problem),
        },
        None => None,
    };
    let id = form.as_ref().map_or("", |form| form.exact("member"));
    let content = html! {
        (Input::new("Member id", "member").value(id).completion("username").required())
        (Input::password("Console password", "password", "current-password"))
        button.primary { "Sign in" }
        p.hint {
            "This is not your any-time password. If you have none, or have lost it, ask the "
            "operator for an invitation."
        }
    };
    Ok(ask(call, "Sign in", problem, content))
}

async fn open_session(call: &Call, form: &Fields) -> Result<Reply> {
    let id = form.required::<String>("member")?;
    let password = form.exact("password");
    let signed_in = call
        .gateway
        .authenticator()
        .sign_in(call.peer, &id, password)
        .await;
    let (member, hash) = signed_in.inspect_err(|denial| {
        tracing::info!(peer = %call.peer, %denial, "a sign-in failed");
    })?;
    let opening = call.gateway.store().write(move |tx| {
        if sign_in::password(tx, &member.id)? != Some(hash) {
            return Err(Denial::Wrong.into());
        }
        Ok(welcome(
            &member,
            sign_in::issue(tx, Purpose::Session, &member.id)?,
        ))
    });
    opening.await
}

pub async fn sign_out(call: &Call) -> Result<Reply> {
    if let (Some(_), Some(secret)) = (Fields::posted(call)?, call.secret.clone()) {
        call.gateway
            .store()
            .write(move |tx| sign_in::revoke(tx, &secret))
            .await?;
    }
    Ok(Reply::redirect("sign-in", None))
}

/// Only the form spends the link, since mail filters open every link that they see.
pub async fn accept_invitation(call: &Call) -> Result<Reply> {
    let find = link_holder(call, Purpose::Invitation);
    let member = call.gateway.store().read(find.clone()).await?;
    let problem = match Fields::posted(call)? {
        Some(form) => match new_password(&call.gateway, &member, &form).await {
            Ok(hash) => {
                let setting = call.gateway.store().write(move |tx| {
                    let member = find(tx)?;
                    let actor = Actor::Console {
                        member: member.id.clone(),
                        form: rand::random(),
                    };
                    actor.record(tx, Some(&member.id), "accepted an invitation")?;
                    Ok(welcome(
                        &member,
                        sign_in::set_password(tx, &member.id, &hash)?,
                    ))
                });
                return setting.await;
            }
            Err(problem) => Some(problem),
        },
        None => None,
    };
    let content = html! {
        p { "Choose the password with which " strong { (member.id) } " signs in to this console." }
        (new_password_inputs())
        button.primary { "Set password and sign in" }
    };
    Ok(ask(call, "Welcome", problem, content))
}

pub async fn use_pass(call: &Call) -> Result<Reply> {
    let store = call.gateway.store();
    let find = link_holder(call, Purpose::Pass);
    let member = store.read(find).await?;
    store
        .write(move |tx| {
            Ok(welcome(
                &member,
                sign_in::issue(tx, Purpose::Session, &member.id)?,
            ))
        })
        .await
}

pub fn new_password_inputs() -> Markup {
    let hint = format!("At least {SHORTEST_PASSWORD} characters, and not your any-time password.");
    html! {
        (Input::password("New password", "password", "new-password").hint(&hint))
        (Input::password("The same again", "repetition", "new-password"))
    }
}

pub async fn new_password(gateway: &Gateway, member: &Member, form: &Fields) -> Result<AtpHash> {
    let password = form.exact("password").to_owned();
    let authenticator = gateway.authenticator();
    let unfit = || {
        let rule = "characters, with no blank at either end";
        Problem::invalid(format!(
            "a console password needs {SHORTEST_PASSWORD} to 128 {rule}"
        ))
    };
    if password != form.exact("repetition") {
        return Err(Problem::invalid(
            "the two passwords differ: type them again",
        ));
    }
    if password.chars().count() < SHORTEST_PASSWORD {
        return Err(unfit());
    }
    if authenticator
        .is_hash_of(member.atp_hash.clone(), &password)
        .await?
    {
        let advice = "this is your any-time password, which travels in mail: choose another";
        return Err(Problem::invalid(advice));
    }
    authenticator
        .in_turn(move |_| AtpHash::new(&password))
        .await?
        .map_err(|_| unfit())
}

fn link_holder(
    call: &Call,
    purpose: Purpose,
) -> impl Fn(&Transaction<'_>) -> Result<Member> + Clone + Send + 'static {
    let secret = Fields::parse(call.query.as_bytes())
        .exact("secret")
        .to_owned();
    let peer = call.peer;
    let advice = "this link is used up, too old, incomplete or not for your network: ask the \
                  operator for a new one";
    move |tx| {
        let member = sign_in::holder(tx, purpose, &secret)?;
        member
            .filter(|member| member.networks.admit(Some(peer)))
            .ok_or_else(|| Problem::missing(advice))
    }
}

fn welcome(member: &Member, secret: String) -> Reply {
    tracing::info!(member = member.id, "signed in to the console");
    let first_page = if member.is_secretariat {
        "members"
    } else {
        "overview"
    };
    Reply::redirect(first_page, Some(secret))
}

/// A visitor gets a cookie before any session, so that these forms are guarded like all others.
fn ask(call: &Call, title: &str, problem: Option<Problem>, content: Markup) -> Reply {
    let secret = call.secret.clone().unwrap_or_else(sign_in::new_secret);
    let body = html! {
        @if let Some(problem) = &problem { (view::alert(problem)) }
        form method="post" { (fields::guard(&secret)) (content) }
    };
    let status = problem.map_or(StatusCode::OK, |problem| problem.status);
    let content = Content::Page(status, layout::outside(title, body));
    Reply {
        content,
        secret: call.secret.is_none().then_some(secret),
    }
}

//! What a member sets for itself: passwords and notifications.

use common::password_hash::AtpHash;
use maud::{Markup, html};
use registrar::accounts::members::Changes;
use registrar::accounts::{actions, otp, sign_in};
use store::Transaction;

use crate::console::routes::Done;
use crate::console::view::{Input, card, checkbox};
use crate::console::visit::Visit;
use crate::console::{Problem, Result, entrance};

const OTPS_IN_A_LIST: usize = 50;

pub fn show(tx: &Transaction<'_>, visit: &Visit) -> Result<Markup> {
    let member = &visit.member;
    let threshold = member
        .low_balance
        .map(|threshold| threshold.to_string())
        .unwrap_or_default();
    let notifications = html! {
        p { "Mail goes to " (member.addresses.join(", ")) ". The operator can change that." }
        (visit.input("options", "Warn me when the balance falls below", "low_balance", &threshold)
            .hint("Leave it empty for no warning."))
        (checkbox("Mail me when poll messages are waiting", "queue_mail", member.queue_mail))
        (checkbox(
            "Convenience mode: make missing name servers and authinfo for me",
            "convenience",
            member.convenience,
        ))
        button.primary { "Save" }
    };
    let atp = html! {
        p {
            "Your programs and mails send it with each command. The old one stops working at once."
        }
        (Input::new("New any-time password", "atp").kind("password").completion("new-password")
            .hint("Leave it empty to get a random one."))
        button.primary { "Replace" }
    };
    let otps = html! {
        p {
            "Each works once, which suits mail. You have "
            strong { (otp::count_unspent(tx, &member.id)?) } " left."
        }
        (checkbox("Cancel those that are left", "revoke", false))
        button.primary { "Make a list of " (OTPS_IN_A_LIST) }
    };
    let password = html! {
        @if sign_in::password(tx, &member.id)?.is_some() {
            (Input::password("Present password", "present", "current-password"))
        }
        (entrance::new_password_inputs())
        button.primary { "Change" }
    };
    Ok(html! {
        div.columns {
            div {
                (card("Notifications and options", visit.post("options", notifications)))
                (card("One-time passwords", visit.post("otps", otps)))
            }
            div {
                (card("Any-time password", visit.post("atp", atp)))
                (card("Console password", visit.post("password", password)))
            }
        }
    })
}

pub async fn act(visit: &Visit) -> Result<Done> {
    match visit.deed() {
        "atp" => replace_atp(visit).await,
        "otps" => issue_otps(visit).await,
        "password" => change_password(visit).await,
        "options" => {
            let changes = Changes {
                low_balance: Some(visit.form.optional("low_balance")?.into()),
                queue_mail: Some(visit.form.is_checked("queue_mail")),
                convenience: Some(visit.form.is_checked("convenience")),
                ..Changes::default()
            };
            visit.change(changes).await
        }
        _ => Err(Problem::missing("this page has no such form")),
    }
}

async fn replace_atp(visit: &Visit) -> Result<Done> {
    let chosen = visit.form.exact("atp").to_owned();
    let authenticator = visit.gateway.authenticator();
    if chosen.is_empty() {
        let (atp, hash) = authenticator.in_turn(|_| AtpHash::generate()).await??;
        visit
            .change(Changes {
                atp_hash: Some(hash),
                ..Changes::default()
            })
            .await?;
        let content = html! { code.secret { (atp) } p.hint { "It is shown only this once." } };
        return Ok(Done::Shown(card("Your new any-time password", content)));
    }
    if let Some(password) = stored_password(visit).await?
        && authenticator.is_hash_of(password, &chosen).await?
    {
        let advice = "this is your console password, which must not travel in mail: choose another";
        return Err(Problem::invalid(advice));
    }
    let hash = authenticator
        .in_turn(move |_| AtpHash::new(&chosen))
        .await??;
    visit
        .change(Changes {
            atp_hash: Some(hash),
            ..Changes::default()
        })
        .await
}

async fn issue_otps(visit: &Visit) -> Result<Done> {
    let id = visit.member.id.clone();
    let revokes = visit.form.is_checked("revoke");
    let list = visit
        .write(move |tx, actor| actions::issue_otps(&actor, tx, &id, OTPS_IN_A_LIST, revokes))
        .await?;
    Ok(Done::Shown(html! {
        section.card.once {
            h2 { "One-time passwords of " (visit.member.id) }
            ol.passwords { @for otp in list { li { (otp) } } }
            p.hint {
                "Print this page now, as the list is shown only this once. Cross out each "
                "password that you use."
            }
        }
    }))
}

async fn change_password(visit: &Visit) -> Result<Done> {
    let gateway = &visit.gateway;
    let id = visit.member.id.clone();
    if stored_password(visit).await?.is_some() {
        gateway
            .authenticator()
            .sign_in(visit.peer, &id, visit.form.exact("present"))
            .await?;
    }
    let hash = entrance::new_password(gateway, &visit.member, &visit.form).await?;
    let setting = visit.write(move |tx, actor| -> Result<_> {
        actor.record(tx, Some(&id), "changed the console password")?;
        Ok(sign_in::set_password(tx, &id, &hash)?)
    });
    setting.await.map(Done::Renewed)
}

async fn stored_password(visit: &Visit) -> Result<Option<AtpHash>> {
    let id = visit.member.id.clone();
    Ok(visit
        .gateway
        .store()
        .read(move |tx| sign_in::password(tx, &id))
        .await?)
}

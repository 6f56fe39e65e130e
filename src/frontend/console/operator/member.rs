//! One member's account, and what an operator does to it.

use common::mail::public_url;
use common::money::Money;
use maud::{Markup, html};
use registrar::accounts;
use registrar::accounts::members::Changes;
use store::Transaction;

use super::actions;
use crate::console::routes::Done;
use crate::console::view::card;
use crate::console::visit::Visit;
use crate::console::{Problem, Result, invitation_link, view};

pub fn show(tx: &Transaction<'_>, visit: &Visit) -> Result<Markup> {
    let member = &visit.subject;
    let funds = html! {
        (visit.input("funds", "Amount", "amount", "").required())
        (visit.input("funds", "Reference", "reference", "")
            .hint("For the statement, such as an invoice's number."))
        div.row {
            button.primary name="direction" value="credit" { "Credit" }
            button name="direction" value="debit" { "Debit" }
        }
    };
    let terms = html! {
        (visit.input("terms", "Credit limit", "credit_limit", &member.credit_limit.to_string())
            .required())
        (visit.input("terms", "Mail addresses", "addresses", &member.addresses.join(", "))
            .required()
            .hint("With commas between them. The first gets the gateway's mail."))
        button.primary { "Save" }
    };
    let access = html! {
        p {
            "An invitation sets the console password. Disabling refuses the member's requests and "
            "ends its sessions."
        }
        div.row {
            @if member.is_disabled {
                (visit.post("enable", html! { button { "Enable" } }))
            } @else {
                (visit.post("invite", html! { button { "Make an invitation" } }))
                (visit.post("disable", html! { button.danger { "Disable" } }))
            }
        }
    };
    Ok(html! {
        @if member.is_disabled { p.notice.bad { "This member is disabled." } }
        (view::account_figures(member, visit.gateway.currency()))
        div.columns {
            (card("Funds", visit.post("funds", funds)))
            (card("Terms", visit.post("terms", terms)))
        }
        (card("Access", access))
        (card("Actions on this account", actions::list(tx, visit, Some(&member.id))?))
    })
}

pub async fn act(visit: &Visit) -> Result<Done> {
    let id = visit.subject.id.clone();
    let disabled = |is_disabled| Changes {
        is_disabled: Some(is_disabled),
        ..Changes::default()
    };
    match visit.deed() {
        "funds" => move_funds(visit, id).await,
        "terms" => {
            let credit_limit = Some(visit.form.required("credit_limit")?);
            let addresses = Some(addresses(visit));
            visit
                .change(Changes {
                    credit_limit,
                    addresses,
                    ..Changes::default()
                })
                .await
        }
        "invite" => {
            visit
                .write(move |tx, actor| {
                    invitation(tx, &id, &accounts::actions::invite(&actor, tx, &id)?)
                })
                .await
        }
        "enable" => visit.change(disabled(false)).await,
        "disable" if visit.is_own() => Err(Problem::invalid(
            "you would lock yourself out: ask another operator",
        )),
        "disable" => visit.change(disabled(true)).await,
        _ => Err(Problem::missing("this page has no such form")),
    }
}

async fn move_funds(visit: &Visit, id: String) -> Result<Done> {
    let amount: Money = visit.form.required("amount")?;
    let change = match visit.form.exact("direction") {
        "credit" if amount > Money::ZERO => amount,
        "debit" if amount > Money::ZERO => -amount,
        _ => {
            return Err(Problem::invalid(
                "give an amount above zero, and press Credit or Debit",
            ));
        }
    };
    let reference: Option<String> = visit.form.optional("reference")?;
    visit
        .write(move |tx, actor| {
            accounts::actions::credit(&actor, tx, &id, change, reference.as_deref())
        })
        .await?;
    Ok(Done::Saved)
}

pub(super) fn addresses(visit: &Visit) -> Vec<String> {
    let words = visit.form.exact("addresses").split([',', ';', ' ']);
    words
        .filter(|word| !word.is_empty())
        .map(str::to_owned)
        .collect()
}

pub(super) fn invitation(tx: &Transaction<'_>, member: &str, secret: &str) -> Result<Done> {
    let link = invitation_link(&public_url::read(tx)?.unwrap_or_default(), secret);
    let content = html! {
        code.secret { (link) }
        p.hint {
            "Whoever opens it first, within three days, sets the console password. It is shown "
            "only this once."
        }
    };
    Ok(Done::Shown(card(
        &format!("Invitation for {member}"),
        content,
    )))
}

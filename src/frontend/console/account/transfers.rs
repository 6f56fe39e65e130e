//! A member's pending transfers, and its answers to them.

use eppgate_payload_spec::{Kind, Payload, catalogue, keys};
use maud::{Markup, html};
use registrar::transfers::{Decision, Side, Transfer};
use store::Transaction;

use super::objects::unicode;
use super::workbench;
use crate::console::routes::Done;
use crate::console::view::{ROWS, Tone, badge, card};
use crate::console::visit::Visit;
use crate::console::{Result, view};

const REASON: &str = keys::TRANSFER_REPLY_REASON.as_str();

pub fn show(tx: &Transaction<'_>, visit: &Visit) -> Result<Markup> {
    let list = |side, title, if_empty, item: fn(&Visit, &Transfer) -> Markup| -> Result<Markup> {
        let transfers = Transfer::pending(tx, &visit.member.id, side, ROWS + 1)?;
        let (shown, last) = view::page_of(&transfers);
        Ok(card(
            title,
            html! {
                @if shown.is_empty() { p.empty { (if_empty) } }
                @for transfer in shown { div.item { (item(visit, transfer)) } }
                @if last.is_some() { p.empty { "More will appear here as these end." } }
            },
        ))
    };
    Ok(html! {
        (list(Side::Losing, "Outgoing", "Nobody asks for anything of yours.", outgoing)?)
        (list(Side::Gaining, "Incoming", "You ask for nothing.", incoming)?)
    })
}

fn outgoing(visit: &Visit, transfer: &Transfer) -> Markup {
    html! {
        p {
            strong { (unicode(&transfer.name)) } " is wanted by " (transfer.requester())
            ". Time is up on " (view::moment(transfer.time_is_up())) ". "
            @if transfer.member_decision == Decision::Approve {
                (badge(Tone::Good, "you have approved"))
            }
        }
        (form(visit, transfer, "reply", html! {
            button.primary name=(keys::TRANSFER_REPLY.as_str()) value="approve" { "Approve" }
            label {
                span { "Or give the ground for a rejection" }
                select name=(REASON) { option {} @for reason in reasons() { option { (reason) } } }
            }
            button.danger name=(keys::TRANSFER_REPLY.as_str()) value="reject" { "Reject" }
        }))
    }
}

fn incoming(visit: &Visit, transfer: &Transfer) -> Markup {
    let awaited = match transfer.stage() {
        Side::Gaining => "its registrant's consent",
        Side::Losing => "the losing side",
    };
    html! {
        p {
            strong { (unicode(&transfer.name)) } " waits for " (awaited) " until "
            (view::moment(transfer.deadline)) "."
        }
        (form(visit, transfer, "cancel", html! { button.danger { "Withdraw" } }))
    }
}

fn form(visit: &Visit, transfer: &Transfer, verb: &str, controls: Markup) -> Markup {
    let kind = transfer.kind();
    visit.post(
        &format!("{kind}.transfer.{verb}"),
        html! {
            input type="hidden" name=(kind.name_key(kind.name())) value=(transfer.name);
            div.row { (controls) }
        },
    )
}

fn reasons() -> &'static [&'static str] {
    match catalogue::DOMAIN_TRANSFER_REPLY
        .field(REASON)
        .map(|field| field.kind)
    {
        Some(Kind::Choice(reasons)) => reasons,
        _ => &[],
    }
}

/// The form's fields are those of the command that its deed names.
pub async fn answer(visit: &Visit) -> Result<Done> {
    let mut request = Payload::new();
    request.push(keys::REQUEST_TYPE, visit.deed());
    let is_rejection = visit.form.exact(&keys::TRANSFER_REPLY) == "reject";
    for key in [
        keys::DOMAIN_NAME.as_str(),
        keys::EMAIL_ADDRESS.as_str(),
        keys::TRANSFER_REPLY.as_str(),
    ]
    .into_iter()
    .chain(is_rejection.then_some(REASON))
    {
        request.push_opt(key, visit.form.text(key));
    }
    Ok(workbench::send(visit, &request.to_string(), false).await)
}

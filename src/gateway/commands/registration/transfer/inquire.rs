//! `domain.transfer.inquire` and `email.transfer.inquire`

use dialects::strategies::Transfers;
use eppgate_payload_spec::{Payload, catalogue, format_instant, keys};
use futures_util::FutureExt;
use registrar::objects::{Domain, Email, Kind};
use registrar::transfers::forms::Form;
use registrar::transfers::{Decision, Ending, Role, Side, Transfer, forms};

use super::{Transferable, reply};
use crate::commands::declaration::Declaration;
use crate::commands::drivers;
use crate::commands::engine::{CommandError, Context, Outcome, Target};

pub static COMMANDS: &[Declaration] = &[
    Declaration::new(
        &catalogue::DOMAIN_TRANSFER_INQUIRE,
        |context| run::<Domain>(context).boxed(),
        |survey| survey.object(Kind::Domain),
    ),
    Declaration::new(
        &catalogue::EMAIL_TRANSFER_INQUIRE,
        |context| run::<Email>(context).boxed(),
        |survey| survey.object(Kind::Email),
    ),
];

async fn run<O: Transferable>(context: &Context) -> Result<Outcome, CommandError> {
    let target = Target::<O>::named_by(context).await?;
    let latest = latest(&target).await?;
    let Some((side, transfer)) =
        latest.and_then(|transfer| Some((target.side_in(&transfer)?, transfer)))
    else {
        let advice = format!(
            "this {} has had no transfer, or you had no part in its latest",
            O::KIND
        );
        return Err(target.not_pending(&advice).into());
    };
    let mut body = O::KIND.naming(O::KIND.name(), &transfer.name);
    body.push(keys::TRANSFER_ROLE, side);
    body.push(keys::TRANSFER_START_DATE, format_instant(transfer.started));
    match side {
        Side::Gaining => {
            body.push_opt(
                keys::TRANSFER_INITIATION_DATE,
                transfer.initiated.map(format_instant),
            );
        }
        Side::Losing => body.push(keys::TRANSFER_MEMBER_DECISION, transfer.member_decision),
    }
    match &transfer.ending {
        Some(ending) => body.extend(end(ending)),
        None => body.push(keys::TRANSFER_STATUS, "pending"),
    }
    let driver = drivers::of(target.backend);
    let progress = if let Some(asking) = driver.transfer_progress(target.backend, &transfer) {
        asking.await?
    } else {
        let reading = context.store.read(move |tx| forms::of(tx, &transfer, side));
        answers(&reading.await?)
    };
    body.extend(progress);
    Ok(Outcome::success(body))
}

/// Another registrar's request shows at once, though its message has yet to be read.
async fn latest<O: Transferable>(target: &Target<'_, O>) -> Result<Option<Transfer>, CommandError> {
    let recorded = target.latest_transfer().await?;
    let is_own = target
        .record()
        .await?
        .is_some_and(|record| record.member == target.context.member.id);
    if !is_own
        || target.backend.strategies().transfers == Transfers::ByDriver
        || recorded.as_ref().is_some_and(Transfer::is_pending)
    {
        return Ok(recorded);
    }
    let asking = async { reply::unreported(target, &target.find_own().await?).await };
    Ok(CommandError::split_refusal(Box::pin(asking).await)?
        .ok()
        .or(recorded))
}

fn end(ending: &Ending) -> Payload {
    let mut fields = Payload::new();
    fields.push(keys::TRANSFER_STATUS, ending.status);
    fields.push_opt(keys::TRANSFER_END_DATE, ending.time.map(format_instant));
    fields.extend(ending.grounds(&keys::TRANSFER));
    let Some(failure) = &ending.failure else {
        return fields;
    };
    for (index, advice) in (1..).zip(&failure.advice) {
        fields.push(keys::TRANSFER_RESULT_N_CODE.at(index), &failure.code);
        fields.push(keys::TRANSFER_RESULT_N_MSG.at(index), advice);
    }
    fields
}

fn answers(forms: &[Form]) -> Payload {
    let mut fields = Payload::new();
    let signers = [
        (
            Role::Registrant,
            keys::TRANSFER_REGISTRANT_DECISION,
            keys::TRANSFER_REGISTRANT_NAME,
            keys::TRANSFER_REGISTRANT_EMAIL,
        ),
        (
            Role::Admin,
            keys::TRANSFER_ADMIN_DECISION,
            keys::TRANSFER_ADMIN_NAME,
            keys::TRANSFER_ADMIN_EMAIL,
        ),
    ];
    for (role, decision_key, name_key, email_key) in signers {
        let form = forms.iter().find(|form| form.signer.role == role);
        let decision = form.map_or(Decision::Undecided, |form| form.decision);
        fields.push(decision_key, decision);
        fields.push_opt(name_key, form.map(|form| &form.signer.name));
        fields.push_opt(email_key, form.map(|form| &form.signer.email));
    }
    fields
}

//! `domain.transfer.inquire` and `email.transfer.inquire`

use eppgate_payload_spec::{Payload, format_instant};
use registrar::transfers::forms::Form;
use registrar::transfers::{Decision, Ending, Role, Side, Transfer, forms};

use super::{Transferable, reply};
use crate::commands::dnslu;
use crate::commands::engine::{CommandError, Context, Outcome, Target};

pub async fn run<O: Transferable>(context: &Context) -> Result<Outcome, CommandError> {
    let target = Target::<O>::named_by(context).await?;
    let latest = latest(&target).await?;
    let Some((side, transfer)) = latest.and_then(|it| Some((target.side_in(&it)?, it))) else {
        let advice = format!(
            "this {} has had no transfer, or you had no part in its latest",
            O::KIND
        );
        return Err(target.not_pending(&advice).into());
    };
    let mut body = O::KIND.naming(O::KIND.name(), &transfer.name);
    body.push("transfer.role", side);
    body.push("transfer.start.date", format_instant(transfer.started));
    match side {
        Side::Gaining => {
            body.push_opt(
                "transfer.initiation.date",
                transfer.initiated.map(format_instant),
            );
        }
        Side::Losing => body.push("transfer.member.decision", transfer.member_decision),
    }
    match &transfer.ending {
        Some(ending) => body.extend(end(ending)),
        None => body.push("transfer.status", "pending"),
    }
    body.extend(if target.backend.is_dnslu() {
        Box::pin(dnslu::transfer::progress(target.backend, &transfer)).await?
    } else {
        answers(
            &context
                .store
                .read(move |tx| forms::of(tx, &transfer, side))
                .await?,
        )
    });
    Ok(Outcome::success(body))
}

/// Another registrar's request shows at once, though its message has yet to be read.
async fn latest<O: Transferable>(target: &Target<'_, O>) -> Result<Option<Transfer>, CommandError> {
    let recorded = target.latest_transfer().await?;
    let is_own = target
        .record()
        .await?
        .is_some_and(|it| it.member == target.context.member.id);
    if !is_own || target.backend.is_dnslu() || recorded.as_ref().is_some_and(Transfer::is_pending) {
        return Ok(recorded);
    }
    let asking = async { reply::unreported(target, &target.find_own().await?).await };
    Ok(CommandError::split_refusal(Box::pin(asking).await)?
        .ok()
        .or(recorded))
}

fn end(ending: &Ending) -> Payload {
    let mut fields = Payload::new();
    fields.push("transfer.status", ending.status);
    fields.push_opt("transfer.end.date", ending.time.map(format_instant));
    fields.extend(ending.grounds("transfer"));
    let Some(failure) = &ending.failure else {
        return fields;
    };
    for (index, advice) in (1..).zip(&failure.advice) {
        fields.push(format!("transfer.result.{index}.code"), &failure.code);
        fields.push(format!("transfer.result.{index}.msg"), advice);
    }
    fields
}

fn answers(forms: &[Form]) -> Payload {
    let mut fields = Payload::new();
    for role in [Role::Registrant, Role::Admin] {
        let form = forms.iter().find(|form| form.signer.role == role);
        let decision = form.map_or(Decision::Undecided, |form| form.decision);
        fields.push(format!("transfer.{role}.decision"), decision);
        fields.push_opt(
            format!("transfer.{role}.name"),
            form.map(|form| &form.signer.name),
        );
        fields.push_opt(
            format!("transfer.{role}.email"),
            form.map(|form| &form.signer.email),
        );
    }
    fields
}

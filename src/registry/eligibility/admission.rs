//! What a pre-authentication and a promotion do for a domain's create or renew.

use common::money::Discount;
use dialects::embedded::eligibility::{Promotion, is_within};
use eppgate_epp_client::eligibility::{Admission, Operation, PreauthStatus};
use eppgate_epp_client::{Extensions, ResultCode};
use jiff::Timestamp;

use super::{Preauth, element};
use crate::model::context::{Context, Outcome};

/// Lets the domain `name` be registered, and counts it against its pre-authentication.
pub fn admit(context: &Context<'_>, name: &str, extended: &Extensions) -> Outcome<()> {
    let rules = &context.policy().embedded.eligibility;
    let none = Admission::default();
    let Admission {
        auth_id,
        auth_key,
        registration_type,
        ..
    } = extended.admission.as_ref().unwrap_or(&none);
    let id = match auth_id {
        Some(id) if rules.require_preauth || Preauth::number_in(id).is_some() => id,
        None if rules.require_preauth => {
            let reason = "this registry needs a pre-authentication; apply for one first";
            return Err(element("authId").missing(reason));
        }
        // An id that another body has issued is only the registrar's own note.
        _ => return Ok(()),
    };
    let mut preauth = Preauth::load(context, id)?;
    let keyless = || element("pw").missing("give the key of the pre-authentication");
    preauth.verify_key(auth_key.as_deref().ok_or_else(keyless)?)?;
    let usability = preauth.usability(context.now());
    let flaws = [
        (
            preauth.status != PreauthStatus::Granted,
            "has been withdrawn",
        ),
        (!usability.is_current, "has expired"),
        (!usability.has_uses_left, "is used up"),
        (!preauth.covers(name), "is for other names"),
    ];
    if let Some((_, flaw)) = flaws.iter().find(|(applies, _)| *applies) {
        let reason = format!("the pre-authentication {flaw}; apply for another");
        return Err(element("authId").against_policy(id, reason));
    }
    if !rules.allows_type(registration_type.as_deref()) {
        let reason = format!(
            "give one of the types {}",
            rules.registration_types.join(", ")
        );
        let given = registration_type.as_deref().unwrap_or_default();
        return Err(element("type").against_policy(given, reason));
    }
    preauth.uses = preauth.uses.saturating_add(1);
    Ok(preauth.save(context)?)
}

/// Takes back the use that was counted at `time`, for an application that has brought no domain.
pub fn give_back(context: &Context<'_>, id: &str, time: Timestamp) -> store::Result<()> {
    // A later grant has started its count afresh.
    let counted = Preauth::find(context, id)?.filter(|preauth| preauth.usability(time).is_current);
    let Some(mut preauth) = counted else {
        return Ok(());
    };
    preauth.uses = preauth.uses.saturating_sub(1);
    preauth.save(context)
}

/// Returns what the command's promotion takes off the price of `operation`.
pub fn discount(
    context: &Context<'_>,
    operation: Operation,
    extended: &Extensions,
) -> Outcome<Discount> {
    let Some(code) = extended
        .admission
        .as_ref()
        .and_then(|admission| admission.promotion.as_ref())
    else {
        return Ok(Discount::NONE);
    };
    let Promotion {
        percent,
        operations,
        from,
        until,
        ..
    } = promotion(context, code)?;
    if !operations.contains(&operation) || !is_within(context.now(), *from, *until) {
        let reason = format!("the promotion is not open for a {operation} now; leave it out");
        return Err(element("promotion").against_policy(code, reason));
    }
    Ok(*percent)
}

pub fn promotion<'a>(context: &Context<'a>, code: &str) -> Outcome<&'a Promotion> {
    let all = &context.registry.policy.embedded.eligibility.promotions;
    all.iter()
        .find(|promotion| promotion.code.eq_ignore_ascii_case(code))
        .ok_or_else(|| {
            let (result, reason) = if all.is_empty() {
                (
                    ResultCode::UNIMPLEMENTED_OPTION,
                    "this registry runs no promotions",
                )
            } else {
                (
                    ResultCode::OBJECT_DOES_NOT_EXIST,
                    "no promotion has this code; check it",
                )
            };
            element("promotion").refuse(result, code, reason)
        })
}

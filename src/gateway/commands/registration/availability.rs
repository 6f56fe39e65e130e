//! Whether a new domain or address can be had, and the consent that opens a protected one.

use dialects::check_reasons::yields_to_consent;
use dialects::names::{Flaw, domain_flaw};
use eppgate_epp_client::{Availability, namespace};
use eppgate_payload_spec::{Refusal, ResultCode, keys};
use registrar::objects::{Kind, Object};

use crate::commands::engine::{CommandError, Target};

/// Returns the request's consent id, if it has one.
pub async fn consent<O: Object>(target: &Target<'_, O>) -> Result<Option<String>, CommandError> {
    let Some(consent) = target.context.request.text(&keys::CONSENT_ID) else {
        return Ok(None);
    };
    if target.backend.offers(namespace::EPPGATE).await? {
        return Ok(Some(consent.into()));
    }
    let advice = format!("{} takes no consent id: leave it out", target.backend.id);
    Err(Refusal::new(ResultCode::UNIMPLEMENTED_OPTION, advice)
        .key(keys::CONSENT_ID)
        .into())
}

/// Refuses the dry run of a create whose name is unavailable. A check knows nothing of consent, so
/// a protection is no obstacle to a create that has one.
pub fn check<O: Object>(
    target: &Target<'_, O>,
    answers: Vec<Availability>,
    has_consent: bool,
) -> Result<(), Refusal> {
    let is_opened = |answer: &Availability| {
        has_consent && answer.reason.as_deref().is_some_and(yields_to_consent)
    };
    let unavailable = answers
        .into_iter()
        .find(|answer| !answer.available && !is_opened(answer));
    let Some(answer) = unavailable else {
        return Ok(());
    };
    let reason = answer.reason.unwrap_or_else(|| "no reason given".into());
    let advice = format!("the name is not available ({reason}): choose another");
    let refusal = || target.refusal(ResultCode::PARAMETER_VALUE_POLICY_ERROR, advice);
    Err(malformed(target).unwrap_or_else(refusal))
}

/// Returns the refusal for a name that a check calls unavailable, and whose create is not sent for
/// lack of a price. Returns `None` if the name is only protected and the request has consent, which
/// a check knows nothing of.
pub fn obstructed<O: Object>(target: &Target<'_, O>, obstacle: &str) -> Option<Refusal> {
    let taken = || {
        target.refusal(
            ResultCode::OBJECT_EXISTS,
            format!("{obstacle}: choose another"),
        )
    };
    let has_consent = target.context.request.text(&keys::CONSENT_ID).is_some();
    let is_opened = has_consent && yields_to_consent(obstacle);
    malformed(target).or_else(|| (!is_opened).then(taken))
}

/// Returns what a create would be told of a domain's name. This only explains a registry's answer,
/// as some registries sell names that others refuse.
fn malformed<O: Object>(target: &Target<'_, O>) -> Option<Refusal> {
    if O::KIND != Kind::Domain {
        return None;
    }
    let name = target.name.as_str();
    let (code, flaw) = match domain_flaw(name) {
        Some(flaw) => (ResultCode::PARAMETER_VALUE_SYNTAX_ERROR, flaw),
        None if target.backend.domain_of(name) == Some(name) => return None,
        None => (
            ResultCode::PARAMETER_VALUE_POLICY_ERROR,
            Flaw::OutsideRegistry,
        ),
    };
    Some(target.refusal(code, flaw.remedy()))
}

//! The pre-authentication and the promotion of a create or renew. Where the registry knows of
//! neither, the fields are only kept.

use common::money::Discount;
use eppgate_epp_client::eligibility::{
    Admission, Operation, PreauthStatus, PromotionInfo, PromotionInfoData,
};
use eppgate_epp_client::namespace;
use eppgate_payload_spec::{ResultCode, keys};
use registrar::objects::{Domain, Object};

use super::{ask, question, text};
use crate::commands::engine::{CommandError, Target};
use crate::commands::shared::fields::{against_policy, required};

/// The admission that goes with the frame, and the discount that it earns.
pub type Grounds = (Option<Admission>, Discount);

/// Plans the admission of a create. It foresees what the registry would refuse, before any host is
/// made.
pub async fn of_create(domain: &Target<'_, Domain>) -> Result<Grounds, CommandError> {
    let request = &domain.context.request;
    let backend = domain.backend;
    let is_required = backend.policy.embedded.eligibility.require_preauth;
    if let Some(key) = [keys::ENS_AUTH_ID.as_str(), keys::ENS_AUTH_KEY.as_str()]
        .into_iter()
        .find(|key| is_required && request.text(key).is_none())
    {
        let advice = format!(
            "{} needs a pre-authentication: get one with ens.auth.apply",
            backend.id
        );
        return Err(required(key, advice).into());
    }
    let (mut admission, discount) = promoted(domain, Operation::Create).await?;
    if let Some(id) = request.text(&keys::ENS_AUTH_ID)
        && backend.offers(namespace::EPPGATE).await?
    {
        check(domain, id).await?;
        admission = Some(Admission {
            auth_id: Some(id.into()),
            auth_key: text(request, &keys::ENS_AUTH_KEY),
            registration_type: text(request, &keys::REGISTRATION_TYPE),
            ..admission.unwrap_or_default()
        });
    }
    Ok((admission, discount))
}

async fn check(domain: &Target<'_, Domain>, id: &str) -> Result<(), CommandError> {
    let request = &domain.context.request;
    let answer = ask(domain, &question(request, id, Some(&domain.name))).await;
    let record = match CommandError::split_refusal(answer)? {
        Ok(answer) => answer.data,
        // The id may be another body's, which is for the registry to judge.
        Err(refusal)
            if refusal.code == ResultCode::OBJECT_DOES_NOT_EXIST
                && !domain.backend.policy.embedded.eligibility.require_preauth =>
        {
            return Ok(());
        }
        Err(refusal) => return Err(refusal.into()),
    };
    if request.text(&keys::ENS_AUTH_KEY).is_none() {
        return Err(required(
            &keys::ENS_AUTH_KEY,
            "give the key of the pre-authentication",
        )
        .into());
    }
    let usability = record.usability.unwrap_or_default();
    let advice = match record.status {
        PreauthStatus::Pending | PreauthStatus::Denied => "it is withdrawn: apply for another",
        _ if !usability.is_current => "it has expired: apply for another",
        _ if !usability.has_uses_left => "it is used up: apply for another",
        _ if usability.covers_name == Some(false) => {
            "it is not good for this name and registration.type: change them, or apply for another"
        }
        PreauthStatus::Granted => return Ok(()),
    };
    Err(against_policy(&keys::ENS_AUTH_ID, advice).value(id).into())
}

/// Returns the request's promotion. Only a domain's commands have a field for one.
pub async fn promoted<O: Object>(
    target: &Target<'_, O>,
    operation: Operation,
) -> Result<Grounds, CommandError> {
    let none = (None, Discount::NONE);
    let Some(code) = target.context.request.text(&keys::ENS_PROMOTION_CODE) else {
        return Ok(none);
    };
    if !target.backend.offers(namespace::EPPGATE).await? {
        return Ok(none);
    }
    let domain = target.sibling(&target.name, &keys::ENS_PROMOTION_CODE);
    let code = code.to_owned();
    let question = PromotionInfo {
        code: code.clone(),
        time: None,
    };
    let promotion = match CommandError::split_refusal(ask(&domain, &question).await)? {
        Err(refusal) if refusal.code == ResultCode::UNIMPLEMENTED_OPTION => return Ok(none),
        answer => answer?.data,
    };
    let Some(discount) = offer(&promotion, operation) else {
        let advice = format!("the promotion is not open for a {operation} now: leave it out");
        return Err(against_policy(&keys::ENS_PROMOTION_CODE, advice)
            .value(code)
            .into());
    };
    let admission = Admission {
        promotion: Some(code),
        ..Default::default()
    };
    Ok((Some(admission), discount))
}

/// Returns what the promotion takes off `operation`, if it is open for that operation.
pub(super) fn offer(promotion: &PromotionInfoData, operation: Operation) -> Option<Discount> {
    let is_open = promotion.is_current && promotion.operations.contains(&operation);
    promotion.percent.try_into().ok().filter(|_| is_open)
}

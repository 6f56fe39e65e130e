//! What launch phases add to the create and the check of a domain (RFC 8334).

use std::collections::HashMap;

use eppgate_epp_client::launch::{
    Check, CheckClaims, CheckKind, Claim, Create, CreateKind, Notice, Phase, PhaseKind, SignedMark,
};
use eppgate_epp_client::namespace;
use eppgate_payload_spec::{Payload, Refusal, Request, ResultCode, keys};
use registrar::backend::Backend;
use registrar::objects::Domain;

use crate::commands::engine::{CommandError, Context, Target};
use crate::commands::shared::fields::{against_policy, malformed};

const OPEN: &str = dialects::Phase::OPEN;

/// Returns the launch form of a `domain.create`, unless the plain one will do.
pub async fn registration(domain: &Target<'_, Domain>) -> Result<Option<Create>, CommandError> {
    let request = &domain.context.request;
    let name = match running(domain).await? {
        Some(phase) if !phase.takes_registrations() => {
            let advice = format!(
                "the {} phase takes only applications: send domain.apply",
                phase.name
            );
            return Err(domain
                .refusal(ResultCode::PARAMETER_VALUE_POLICY_ERROR, advice)
                .into());
        }
        Some(phase) => phase.name,
        None if names_claims(request) => "claims".into(),
        None => OPEN.into(),
    };
    if name == OPEN && request.text(&keys::LAUNCH_SMD).is_none() && notice(request).is_none() {
        return Ok(None);
    }
    form(domain, &name, CreateKind::Registration)
        .await
        .map(Some)
}

/// Refuses the launch fields, for a dialect whose create has no launch form.
pub fn check_unused(domain: &Target<'_, Domain>) -> Result<(), Refusal> {
    let request = &domain.context.request;
    let proof = [keys::LAUNCH_SMD.as_str(), keys::LAUNCH_NOTICE_ID.as_str()]
        .into_iter()
        .find(|key| request.text(key).is_some());
    let key = match proof {
        Some(key) => key,
        None if names_claims(request) => keys::LAUNCH_PHASE.as_str(),
        None => return Ok(()),
    };
    let advice = format!(
        "{} has no launch phases: leave out launch.*",
        domain.backend.id
    );
    Err(Refusal::new(ResultCode::UNIMPLEMENTED_EXTENSION, advice).key(key))
}

/// Returns the phase of an application, and its launch form.
pub async fn application(domain: &Target<'_, Domain>) -> Result<(Phase, Create), CommandError> {
    let given = domain
        .context
        .request
        .text(&keys::LAUNCH_PHASE)
        .map(str::to_lowercase);
    let name = match (running(domain).await?, given) {
        (Some(phase), Some(given)) if given != phase.name => {
            let advice = format!("the {} phase is running: name that, or none", phase.name);
            return Err(against_policy(&keys::LAUNCH_PHASE, advice)
                .value(given)
                .into());
        }
        (Some(phase), _) if !phase.takes_applications() => {
            let advice = format!(
                "the {} phase takes no applications: send domain.create",
                phase.name
            );
            return Err(domain
                .refusal(ResultCode::PARAMETER_VALUE_POLICY_ERROR, advice)
                .into());
        }
        (Some(phase), _) => phase.name,
        (None, given) => given.unwrap_or_else(|| OPEN.into()),
    };
    Ok((
        Phase::named(&name),
        form(domain, &name, CreateKind::Application).await?,
    ))
}

/// Returns the phase that is running by the registry's clock, or `None` if the configuration knows
/// of no launch.
async fn running(domain: &Target<'_, Domain>) -> Result<Option<dialects::Phase>, CommandError> {
    let phases = &domain.backend.policy.phases;
    if phases.is_empty() {
        return Ok(None);
    }
    let phase = phases.at(domain.backend.now_if_reachable().await?);
    let phase = phase.map_err(|closed| {
        domain.refusal(ResultCode::PARAMETER_VALUE_POLICY_ERROR, closed.to_string())
    })?;
    Ok(Some(phase.into_owned()))
}

async fn form(
    domain: &Target<'_, Domain>,
    phase: &str,
    kind: CreateKind,
) -> Result<Create, CommandError> {
    ensure_offered(domain.backend).await?;
    let request = &domain.context.request;
    let mark = request.text(&keys::LAUNCH_SMD).map(SignedMark::bare);
    if let Some(Err(flaw)) = mark.as_deref().map(SignedMark::decode) {
        let advice = format!("this is no signed mark ({flaw}): give it as it was issued");
        return Err(malformed(&keys::LAUNCH_SMD, advice).into());
    }
    let mut phase = Phase::named(phase);
    let notice = notice(request);
    // A form with a notice names the claims phase, and the running phase as a part of it.
    if notice.is_some() && matches!(phase.kind, PhaseKind::Landrush | PhaseKind::Open) {
        phase = Phase {
            kind: PhaseKind::Claims,
            name: Some(phase.label().into()),
        };
    }
    let encoded_marks = mark.into_iter().collect();
    let notices = notice.into_iter().collect();
    Ok(Create {
        phase,
        kind: Some(kind),
        encoded_marks,
        notices,
        ..Create::default()
    })
}

async fn ensure_offered(backend: &Backend) -> Result<(), CommandError> {
    if backend.offers(namespace::LAUNCH).await? {
        return Ok(());
    }
    let advice = format!(
        "{} has no launch phases: use a plain domain.create",
        backend.id
    );
    Err(Refusal::new(ResultCode::UNIMPLEMENTED_EXTENSION, advice)
        .key(keys::REGISTRY_ID)
        .into())
}

fn notice(request: &Request) -> Option<Notice> {
    Some(Notice {
        id: request.get(keys::LAUNCH_NOTICE_ID)?.into(),
        validator: request.get(keys::LAUNCH_NOTICE_VALIDATOR).map(String::from),
        not_after: request.get(keys::LAUNCH_NOTICE_NOTAFTER)?,
        accepted: request.get(keys::LAUNCH_NOTICE_ACCEPTED)?,
    })
}

fn names_claims(request: &Request) -> bool {
    request
        .text(&keys::LAUNCH_PHASE)
        .is_some_and(|phase| phase.eq_ignore_ascii_case("claims"))
}

/// What a registry says of trademarks on the names that a check found available.
#[derive(Default)]
pub struct TrademarkClaims(HashMap<String, Claim>);

impl TrademarkClaims {
    /// Asks the registry for claims, but only if the running phase has them or the request names
    /// the claims phase.
    pub async fn fetch(
        context: &Context,
        backend: &Backend,
        names: &[String],
    ) -> Result<Self, CommandError> {
        let phases = &backend.policy.phases;
        let is_due = || {
            !phases.is_empty()
                && phases
                    .at(backend.now())
                    .is_ok_and(|phase| phase.has_claims())
        };
        if names.is_empty() || !(names_claims(&context.request) || is_due()) {
            return Ok(Self::default());
        }
        ensure_offered(backend).await?;
        let form = Check {
            kind: CheckKind::Claims,
            phase: Some(Phase::named("claims")),
        };
        let check = |names| CheckClaims {
            names,
            form: form.clone(),
        };
        let mut checked = Box::pin(backend.check_all(names, check)).await?;
        // A name without an answer would pass for one without claims.
        if let Some((_, refusal)) = checked.refused.pop() {
            return Err(registrar::backend::Error::Refused(refusal).into());
        }
        let results = checked
            .responses
            .into_iter()
            .flat_map(|response| response.data.results);
        Ok(Self(
            results.map(|claim| (claim.name.clone(), claim)).collect(),
        ))
    }

    pub fn write(&self, index: u32, name: &str) -> Payload {
        let mut fields = Payload::new();
        let Some(claim) = self.0.get(name) else {
            return fields;
        };
        fields.push(keys::DOMAIN_N_CLAIMED.at(index), claim.exists);
        for (number, key) in (1..).zip(&claim.keys) {
            fields.push(keys::DOMAIN_N_CLAIM_N_KEY.at(index).at(number), &key.key);
            fields.push_opt(
                keys::DOMAIN_N_CLAIM_N_VALIDATOR.at(index).at(number),
                key.validator.as_ref(),
            );
        }
        fields
    }
}

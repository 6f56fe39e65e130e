//! `domain.check`

use std::collections::HashMap;

use eppgate_epp_client::Availability;
use eppgate_epp_client::domain::Check;
use eppgate_payload_spec::{DomainName, Payload, Refusal, ResultCode};

use super::launch::Claims;
use crate::backend::Backend;
use crate::commands::engine::{Context, Outcome, Stop, chosen_registry, registry_of_domain};

struct Candidate<'a> {
    index: u32,
    name: DomainName,
    registry: Result<&'a Backend, Refusal>,
}

pub async fn run(context: &Context) -> Result<Outcome, Stop> {
    let candidates = candidates(context)?;
    let mut body = Payload::new();
    let mut answers = HashMap::new();
    for backend in context.registries.iter() {
        let is_served = |candidate: &&Candidate<'_>| {
            candidate.registry.as_ref().is_ok_and(|its| its.id == backend.id)
        };
        let names: Vec<_> = candidates
            .iter()
            .filter(is_served)
            .map(|candidate| candidate.name.ascii().to_owned())
            .collect();
        let checked = backend.check_all(&names, |names| Check { names, fees: None }).await?;
        for response in checked.responses {
            if body.is_empty() {
                body.push("registry.transaction.id", response.server_transaction_id);
            }
            let results = response.data.results.into_iter();
            answers.extend(results.map(|answer| (answer.name.clone(), answer)));
        }
        for (name, refusal) in checked.refused {
            let reason = Some(refusal.reasons().next().unwrap_or(&refusal.message).to_owned());
            answers.insert(name.clone(), Availability { name, available: false, reason });
        }
    }

    let claims = Claims::fetch(context, &answers).await?;
    for Candidate { index, name, registry } in &candidates {
        let misfit =
            registry.as_ref().ok().filter(|it| it.policy.uses_idn_tables()).and_then(|it| {
                let language = context.request.text(&format!("domain.{index}.name.language"))?;
                super::idn::obstacle(&it.policy, name.ascii(), language)
            });
        let (is_available, reason) = match (registry, answers.get(name.ascii())) {
            (Err(refusal), _) => (false, Some(refusal.code.message())),
            (Ok(_), Some(answer)) if answer.available && misfit.is_some() => {
                (false, misfit.as_deref())
            }
            (Ok(_), Some(answer)) => (answer.available, answer.reason.as_deref()),
            (Ok(backend), None) => {
                let advice = format!("{} did not answer for this name: ask again", backend.id);
                let refusal = Refusal::new(ResultCode::REGISTRY_COMMUNICATION_ERROR, advice);
                return Err(refusal.key(format!("domain.{index}.name")).into());
            }
        };
        body.push(format!("domain.{index}.name"), name.ascii());
        body.push(format!("domain.{index}.name.i15d"), name.unicode());
        body.push(format!("domain.{index}.available"), is_available);
        body.push_opt(format!("domain.{index}.reason"), reason);
        body.extend(claims.write(*index, name.ascii()));
    }
    Ok(Outcome::success(body))
}

/// A name that no registry serves is merely unavailable, as long as some other can be checked.
fn candidates(context: &Context) -> Result<Vec<Candidate<'_>>, Refusal> {
    let (request, registries) = (&context.request, &context.registries);
    let chosen = chosen_registry(registries, request)?;
    let candidate = |index| {
        let key = format!("domain.{index}.name");
        let name = request.name(&key)?;
        let registry =
            registry_of_domain(registries, chosen, &key, name.ascii()).map(AsRef::as_ref);
        Some(Candidate { index, name, registry })
    };
    let candidates: Vec<_> = request.indexes("domain").into_iter().filter_map(candidate).collect();
    match candidates.first() {
        Some(Candidate { registry: Err(refusal), .. })
            if candidates.iter().all(|each| each.registry.is_err()) =>
        {
            Err(refusal.clone())
        }
        _ => Ok(candidates),
    }
}

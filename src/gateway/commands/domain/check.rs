//! `domain.check`

use std::collections::HashMap;

use eppgate_epp_client::Availability;
use eppgate_epp_client::domain::Check;
use eppgate_payload_spec::{DomainName, Payload, Refusal, ResultCode, catalogue, keys};
use futures_util::FutureExt;
use futures_util::future::join_all;
use registrar::backend::Backend;

use super::launch::TrademarkClaims;
use crate::commands::declaration::Declaration;
use crate::commands::engine::{
    CommandError, Context, Outcome, chosen_registry, registry_of_domain,
};

pub static COMMANDS: &[Declaration] = &[Declaration::new(
    &catalogue::DOMAIN_CHECK,
    |context| run(context).boxed(),
    |survey| survey.checked_names(),
)
.without_fresh_transfers()];

struct Candidate<'a> {
    index: u32,
    name: DomainName,
    registry: Result<&'a Backend, Refusal>,
}

/// What one registry says of its names.
#[derive(Default)]
struct Answers {
    transaction_id: Option<String>,
    by_name: HashMap<String, Availability>,
    claims: TrademarkClaims,
}

/// What the response says of one name.
enum Finding {
    Available(Option<String>),
    Unavailable(Option<String>),
    /// The registry did not say. The name is shown as unavailable, so that nobody offers one that
    /// may be taken.
    Unknown(String),
}

/// Asks all registries at once. The check fails only if none of them answers.
async fn run(context: &Context) -> Result<Outcome, CommandError> {
    let candidates = candidates(context)?;
    let asking = context.registries.iter().filter_map(|backend| {
        let served = candidates
            .iter()
            .filter(|candidate| candidate.is_at(backend));
        let names: Vec<_> = served
            .map(|candidate| candidate.name.ascii().to_owned())
            .collect();
        if names.is_empty() {
            return None;
        }
        Some(async move { (backend.id.as_str(), ask(context, backend, names).await) })
    });
    let mut replies = join_all(asking).await;
    if replies.iter().all(|(_, reply)| reply.is_err())
        && let Some((_, Err(error))) = replies.pop()
    {
        return Err(error);
    }

    let mut body = Payload::new();
    let mut answered = replies.iter().filter_map(|(_, reply)| reply.as_ref().ok());
    body.push_opt(
        keys::REGISTRY_TRANSACTION_ID,
        answered.find_map(|answers| answers.transaction_id.as_ref()),
    );
    for candidate in &candidates {
        let Candidate {
            index,
            name,
            registry,
        } = candidate;
        let backend = match registry {
            Ok(backend) => backend,
            Err(refusal) => {
                candidate.write(
                    Finding::Unavailable(Some(refusal.code.message().into())),
                    &mut body,
                );
                continue;
            }
        };
        for (_, reply) in replies.iter().filter(|(id, _)| *id == backend.id) {
            match reply {
                Ok(answers) => {
                    candidate.write(candidate.finding(context, backend, answers), &mut body);
                    body.extend(answers.claims.write(*index, name.ascii()));
                }
                Err(error) => {
                    candidate.write(Finding::Unknown(reason_for(backend, error)), &mut body);
                }
            }
        }
    }
    Ok(Outcome::success(body))
}

async fn ask(
    context: &Context,
    backend: &Backend,
    names: Vec<String>,
) -> Result<Answers, CommandError> {
    let checked = backend
        .check_all(&names, |names| Check { names, fees: None })
        .await?;
    let mut answers = Answers::default();
    for response in checked.responses {
        answers
            .transaction_id
            .get_or_insert(response.server_transaction_id);
        let results = response.data.results.into_iter();
        answers
            .by_name
            .extend(results.map(|answer| (answer.name.clone(), answer)));
    }
    for (name, refusal) in checked.refused {
        let reason = Some(
            refusal
                .reasons()
                .next()
                .unwrap_or(&refusal.message)
                .to_owned(),
        );
        answers.by_name.insert(
            name.clone(),
            Availability {
                name,
                available: false,
                reason,
            },
        );
    }
    if !names.iter().any(|name| answers.by_name.contains_key(name)) {
        return Err(
            Refusal::new(ResultCode::REGISTRY_COMMUNICATION_ERROR, silence(backend)).into(),
        );
    }
    let is_available = |name: &String| {
        answers
            .by_name
            .get(name)
            .is_some_and(|answer| answer.available)
    };
    let available: Vec<_> = names.into_iter().filter(is_available).collect();
    answers.claims = TrademarkClaims::fetch(context, backend, &available).await?;
    Ok(answers)
}

/// Tells the member why a registry gave no answer. The details of a broken link are the operator's
/// business, and are in the log.
fn reason_for(backend: &Backend, error: &CommandError) -> String {
    match error {
        CommandError::Unreachable(_) => {
            format!("{} cannot be reached: ask again later", backend.id)
        }
        CommandError::Refused(refusal)
            if refusal.code != ResultCode::REGISTRY_COMMUNICATION_ERROR =>
        {
            let reason = refusal
                .faults
                .first()
                .map_or(refusal.code.message(), |fault| &fault.message);
            format!("{} refused the check: {reason}", backend.id)
        }
        _ => silence(backend),
    }
}

fn silence(backend: &Backend) -> String {
    format!("{} did not answer for this name: ask again", backend.id)
}

impl Candidate<'_> {
    fn is_at(&self, backend: &Backend) -> bool {
        self.registry.as_ref().is_ok_and(|own| own.id == backend.id)
    }

    fn finding(&self, context: &Context, backend: &Backend, answers: &Answers) -> Finding {
        let Some(answer) = answers.by_name.get(self.name.ascii()) else {
            return Finding::Unknown(silence(backend));
        };
        if !answer.available {
            return Finding::Unavailable(answer.reason.clone());
        }
        let policy = &backend.policy;
        if policy.uses_idn_tables()
            && let Some(language) = context
                .request
                .text(&keys::DOMAIN_N_NAME_LANGUAGE.at(self.index))
            && let Some(obstacle) = super::idn::obstacle(policy, self.name.ascii(), language)
        {
            return Finding::Unavailable(Some(obstacle));
        }
        Finding::Available(answer.reason.clone())
    }

    fn write(&self, finding: Finding, body: &mut Payload) {
        body.push(keys::DOMAIN_N_NAME.at(self.index), self.name.ascii());
        body.push(keys::DOMAIN_N_NAME_I15D.at(self.index), self.name.unicode());
        body.push(
            keys::DOMAIN_N_AVAILABLE.at(self.index),
            matches!(finding, Finding::Available(_)),
        );
        match finding {
            Finding::Available(reason) | Finding::Unavailable(reason) => {
                body.push_opt(keys::DOMAIN_N_REASON.at(self.index), reason);
            }
            Finding::Unknown(reason) => {
                body.push(keys::DOMAIN_N_UNKNOWN.at(self.index), true);
                body.push(keys::DOMAIN_N_REASON.at(self.index), reason);
            }
        }
    }
}

/// Returns the names to check. A name that no registry serves is merely unavailable, as long as
/// another can be checked.
fn candidates(context: &Context) -> Result<Vec<Candidate<'_>>, Refusal> {
    let request = &context.request;
    let registries = &context.registries;
    let chosen = chosen_registry(registries, request)?;
    let candidate = |index: u32| {
        let key = keys::DOMAIN_N_NAME.at(index);
        let name = request.get(&key)?;
        let registry =
            registry_of_domain(registries, chosen, &key, name.ascii()).map(AsRef::as_ref);
        Some(Candidate {
            index,
            name,
            registry,
        })
    };
    let candidates: Vec<_> = request
        .indexes_of(keys::DOMAIN_N)
        .into_iter()
        .filter_map(candidate)
        .collect();
    match candidates.first() {
        Some(Candidate {
            registry: Err(refusal),
            ..
        }) if candidates
            .iter()
            .all(|candidate| candidate.registry.is_err()) =>
        {
            Err(refusal.clone())
        }
        _ => Ok(candidates),
    }
}

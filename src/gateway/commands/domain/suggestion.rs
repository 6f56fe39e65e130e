//! `domain.suggestion`

use std::sync::Arc;

use eppgate_epp_client::domain::Check;
use eppgate_payload_spec::{Payload, Refusal, Request, ResultCode, catalogue, keys};
use futures_util::FutureExt;
use registrar::backend::Backend;
use registrar::objects::Kind;
use registrar::services::suggestions::{Level, Wishes};

use crate::commands::declaration::Declaration;
use crate::commands::engine::{CommandError, Context, Outcome, chosen_registry};
use crate::commands::shared::{describe, fields};

pub static COMMANDS: &[Declaration] = &[Declaration::new(
    &catalogue::DOMAIN_SUGGESTION,
    |context| run(context).boxed(),
    |survey| survey.object(Kind::Domain),
)];

const MOST_NAMES: usize = 50;
const MOST_FRAMES_PER_REGISTRY: usize = 4;

/// A name's penalty, the position of its TLD in the list, and the name. Names are ranked by these,
/// in this order.
type Ranked = (usize, usize, String);

async fn run(context: &Context) -> Result<Outcome, CommandError> {
    let wishes = wishes(&context.request)?;
    let tlds = tlds(context)?;
    let mut found = Vec::new();
    for backend in context.registries.iter() {
        let own = tlds
            .iter()
            .enumerate()
            .filter(|(_, tld)| backend.tlds.contains(tld));
        let own: Vec<_> = own.collect();
        if own.is_empty() {
            continue;
        }
        let labels = wishes.labels(&backend.vocabulary).ok_or_else(no_keyword)?;
        let names = labels.iter().flat_map(|label| {
            own.iter()
                .map(|(position, tld)| (label.penalty, *position, format!("{}.{tld}", label.text)))
        });
        found.extend(available(backend, names.collect()).await?);
    }
    found.sort();
    let mut body = Payload::new();
    for (index, (_, _, name)) in (1..=MOST_NAMES).zip(found) {
        body.extend(describe::names(&keys::SUGGESTION_N.at(index), &name));
    }
    Ok(Outcome::success(body))
}

async fn available(
    backend: &Backend,
    mut candidates: Vec<Ranked>,
) -> Result<Vec<Ranked>, CommandError> {
    candidates.sort();
    let mut found = Vec::new();
    for batch in candidates
        .chunks(backend.names_per_check())
        .take(MOST_FRAMES_PER_REGISTRY)
    {
        let names: Vec<_> = batch.iter().map(|(_, _, name)| name.clone()).collect();
        let checked = backend
            .check_all(&names, |names| Check { names, fees: None })
            .await?;
        let answers: Vec<_> = checked
            .responses
            .into_iter()
            .flat_map(|response| response.data.results)
            .collect();
        let is_free = |(_, _, name): &&Ranked| {
            answers
                .iter()
                .any(|answer| answer.available && answer.name.eq_ignore_ascii_case(name))
        };
        found.extend(batch.iter().filter(is_free).cloned());
        if found.len() >= MOST_NAMES {
            break;
        }
    }
    Ok(found)
}

fn wishes(request: &Request) -> Result<Wishes<'_>, Refusal> {
    let level = |filter: keys::Key, default| match request.get(filter) {
        Some("off") => Level::Off,
        Some("low") => Level::Low,
        Some("medium") => Level::Medium,
        Some("high") => Level::High,
        _ => default,
    };
    let longest = request
        .get(keys::SUGGESTION_NAME_LENGTH)
        .and_then(|length| length.try_into().ok());
    let wishes = Wishes {
        keywords: request.text(&keys::SUGGESTION_KEYWORD).unwrap_or_default(),
        language: request.get(keys::SUGGESTION_LANGUAGE).unwrap_or("english"),
        basic: level(keys::SUGGESTION_FILTER_BASIC, Level::Medium),
        related: level(keys::SUGGESTION_FILTER_RELATED, Level::High),
        similar: level(keys::SUGGESTION_FILTER_SIMILAR, Level::Medium),
        topical: level(keys::SUGGESTION_FILTER_TOPICAL, Level::Medium),
        is_decent: request.get(keys::SUGGESTION_FILTER_CONTENT).unwrap_or(true),
        allows_hyphens: request.get(keys::SUGGESTION_USE_HYPHENS).unwrap_or(true),
        allows_numbers: request.get(keys::SUGGESTION_USE_NUMBERS).unwrap_or(true),
        longest: longest.unwrap_or(25),
    };
    if wishes.keywords.chars().count() < 2 {
        return Err(no_keyword());
    }
    Ok(wishes)
}

fn no_keyword() -> Refusal {
    let advice = "give a domain name or words of letters and digits, in 2 to 32 characters";
    fields::malformed(&keys::SUGGESTION_KEYWORD, advice)
}

/// Returns the TLDs that the request names, or else all of the registry that it names, or else all.
fn tlds(context: &Context) -> Result<Vec<String>, Refusal> {
    let chosen = chosen_registry(&context.registries, &context.request)?;
    let is_meant = |backend: &&Arc<Backend>| chosen.is_none_or(|chosen| chosen.id == backend.id);
    let offered = context
        .registries
        .iter()
        .filter(is_meant)
        .flat_map(|backend| &backend.tlds);
    let offered: Vec<_> = offered.cloned().collect();
    let mut tlds = Vec::new();
    for given in context.request.list(&keys::SUGGESTION_TLDS) {
        let tld = idna::domain_to_ascii_strict(given.trim_matches('.')).unwrap_or_default();
        if !offered.contains(&tld) {
            let advice = format!("choose among {}", offered.join(", "));
            return Err(Refusal::new(ResultCode::REGISTRY_UNSUPPORTED, advice)
                .key(keys::SUGGESTION_TLDS)
                .value(given));
        }
        if !tlds.contains(&tld) {
            tlds.push(tld);
        }
    }
    Ok(if tlds.is_empty() { offered } else { tlds })
}

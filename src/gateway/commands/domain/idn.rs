//! `domain.name.language` and `domain.variant.N.name`, at a registry with language tables.

use dialects::Policy;
use dialects::idn::unicode_label;
use eppgate_epp_client::idn::Data;
use eppgate_payload_spec::{Refusal, keys};
use registrar::objects::{Domain, LocalData};

use crate::commands::engine::Target;
use crate::commands::shared::fields::{against_policy, required};

/// Returns the language table that the create of `domain` names, if it needs one.
pub fn read(domain: &Target<'_, Domain>) -> Result<Option<Data>, Refusal> {
    let policy = &domain.backend.policy;
    if !policy.uses_idn_tables() {
        return Ok(None);
    }
    check_variants(domain)?;
    let Some(label) = unicode_label(&domain.name) else {
        return Ok(None);
    };
    let Some(language) = domain.context.request.text(&keys::DOMAIN_NAME_LANGUAGE) else {
        let advice = format!(
            "give the name's language: one of {}",
            policy.idn_languages()
        );
        return Err(required(&keys::DOMAIN_NAME_LANGUAGE, advice));
    };
    Ok(Some(Data {
        table: table(domain, language, &label)?.into(),
        unicode_name: Some(idna::domain_to_unicode(&domain.name).0),
    }))
}

/// Carries the language over to `next`, the local data after a modify. A name keeps the table that
/// it was registered under, even if the request names none.
pub fn keep_table(
    domain: &Target<'_, Domain>,
    current: &LocalData,
    next: &mut LocalData,
) -> Result<(), Refusal> {
    let policy = &domain.backend.policy;
    if !policy.uses_idn_tables() {
        return Ok(());
    }
    check_variants(domain)?;
    let Some(label) = unicode_label(&domain.name) else {
        return Ok(());
    };
    let registered = current
        .kept
        .iter()
        .find(|(key, _)| key == keys::DOMAIN_NAME_LANGUAGE.as_str());
    let Some(language) = domain.context.request.text(&keys::DOMAIN_NAME_LANGUAGE) else {
        if let Some(field) = registered
            && !next.kept.contains(field)
        {
            next.kept.push(field.clone());
        }
        return Ok(());
    };
    let wanted = table(domain, language, &label)?;
    match registered {
        Some((_, kept))
            if policy
                .idn_table_for(kept)
                .is_some_and(|table| table != wanted) =>
        {
            let advice = format!("the language of a registered name cannot change: keep {kept}");
            Err(against_policy(&keys::DOMAIN_NAME_LANGUAGE, advice).value(language))
        }
        _ => Ok(()),
    }
}

/// Returns the reason, if any, why `name` cannot be registered in `language`.
pub fn obstacle(policy: &Policy, name: &str, language: &str) -> Option<String> {
    let label = unicode_label(name).filter(|_| policy.uses_idn_tables())?;
    match policy.idn_table_for(language) {
        Some(tag) => policy.idn_advice(tag, &label),
        None => Some(no_table(policy)),
    }
}

fn table<'a>(
    domain: &'a Target<'_, Domain>,
    language: &str,
    label: &str,
) -> Result<&'a str, Refusal> {
    let policy = &domain.backend.policy;
    let Some(tag) = policy.idn_table_for(language) else {
        return Err(against_policy(&keys::DOMAIN_NAME_LANGUAGE, no_table(policy)).value(language));
    };
    if let Some(advice) = policy.idn_advice(tag, label) {
        return Err(against_policy(&domain.key, advice));
    }
    Ok(tag)
}

fn no_table(policy: &Policy) -> String {
    format!(
        "the registry has no table for this language: choose one of {}",
        policy.idn_languages()
    )
}

/// Refuses a name that is no variant by the registry's tables. The registry blocks every variant
/// with the name, and EPP has no way to ask it for more.
fn check_variants(domain: &Target<'_, Domain>) -> Result<(), Refusal> {
    let request = &domain.context.request;
    let tables = &domain.backend.policy.idn_tables;
    let (own, tld) = split(&domain.name);
    for index in request.indexes_of(keys::DOMAIN_VARIANT_N) {
        let key = keys::DOMAIN_VARIANT_N_NAME.at(index);
        let Some(given) = request.text(&key) else {
            continue;
        };
        let (label, its_tld) = split(given);
        if !tables.are_variants(&own, &label) || its_tld.is_some_and(|other| Some(other) != tld) {
            let advice = "the registry's tables do not make this a variant of the name: leave it \
                          out, and register it as a domain of its own";
            return Err(against_policy(&key, advice).value(given));
        }
    }
    Ok(())
}

/// Splits a name into its first label, in Unicode, and the rest.
fn split(name: &str) -> (String, Option<&str>) {
    let (label, rest) = name
        .split_once('.')
        .map_or((name, None), |(label, rest)| (label, Some(rest)));
    (unicode_label(label).unwrap_or_else(|| label.into()), rest)
}

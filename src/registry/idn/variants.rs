//! A registered name blocks its other spellings. All spellings of a name share one base.

use std::collections::BTreeMap;

use crate::registry::domain::Domain;
use crate::registry::flow::{Context, Outcome};
use crate::registry::life_cycle::catch_up;
use crate::registry::links::name_of;
use crate::registry::object::Object;
use crate::store;

/// Leads from each spelling of a character towards the one that stands for all.
#[derive(Debug, Default, PartialEq, Eq)]
pub struct Variants {
    steps: BTreeMap<String, String>,
    /// The sequences that another sequence stands for.
    sequences: Vec<String>,
}

impl Variants {
    pub fn new<'a>(pairs: impl Iterator<Item = &'a (char, String)>) -> Self {
        let mut variants = Self::default();
        for (character, other) in pairs {
            let mut ends = [variants.end(character.to_string()), variants.end(other.clone())];
            // A sequence stands for the rest, since a label is mapped a character at a time.
            ends.sort_by_key(|end| (end.chars().count() == 1, end.clone()));
            let [kept, joined] = ends;
            if kept != joined {
                variants.sequences.extend(joined.chars().nth(1).map(|_| joined.clone()));
                variants.steps.insert(joined, kept);
            }
        }
        variants
    }

    pub fn is_empty(&self) -> bool {
        self.steps.is_empty()
    }

    fn end(&self, mut spelling: String) -> String {
        while let Some(next) = self.steps.get(&spelling) {
            spelling.clone_from(next);
        }
        spelling
    }

    /// The second round is for the characters of a sequence.
    pub fn base_of(&self, label: &str) -> String {
        let round = |text: &str| text.chars().map(|it| self.end(it.into())).collect::<String>();
        let join =
            |text: String, it: &String| text.replace(&round(it), &round(&self.end(it.clone())));
        self.sequences.iter().fold(round(&round(label)), join)
    }
}

/// None where no table has variants, which costs such a registry nothing.
pub fn base(context: &Context<'_>, name: &str) -> Option<String> {
    context.policy().idn_tables.base(name)
}

/// The registered domain of which the unregistered `name` is a variant.
pub fn holder(context: &Context<'_>, name: &str) -> Outcome<Option<String>> {
    let Some(base) = base(context, name) else { return Ok(None) };
    let number = context.transaction.optional(
        "SELECT number FROM registry_variants JOIN registry_objects ON number = domain
         WHERE registry_variants.registry = ?1 AND base = ?2",
        &[&context.registry.id, &base],
    )?;
    match number {
        Some(number) if catch_up(context, number)? => holder(context, name),
        Some(number) => Ok(Some(name_of(context, number)?)),
        // A domain from before the table has no row, but may be spelled as the base.
        None => {
            let plain = idna::domain_to_ascii(&base).unwrap_or_default();
            Ok(Object::<Domain>::locate(context, &plain)?.map(|_| plain))
        }
    }
}

pub fn block(context: &Context<'_>, domain: i64, name: &str) -> store::Result<()> {
    let Some(base) = base(context, name) else { return Ok(()) };
    let sql = "INSERT INTO registry_variants (registry, base, domain) VALUES (?1, ?2, ?3)
               ON CONFLICT (registry, base) DO UPDATE SET domain = ?3";
    context.transaction.execute(sql, &[&context.registry.id, &base, &domain]).map(drop)
}

pub fn release(context: &Context<'_>, domain: i64, name: &str) -> store::Result<()> {
    let Some(base) = base(context, name) else { return Ok(()) };
    let sql = "DELETE FROM registry_variants WHERE registry = ?1 AND base = ?2 AND domain = ?3";
    context.transaction.execute(sql, &[&context.registry.id, &base, &domain]).map(drop)
}

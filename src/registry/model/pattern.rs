//! What a watch or protection matches.

use dialects::names::{Flaw, check_label};
use eppgate_epp_client::domain::CreateData;
use eppgate_epp_client::names::Target;
use eppgate_epp_client::namespace::EPPGATE;
use serde::{Deserialize, Serialize};

use super::context::{Context, Element, Outcome};
use super::interests;
use super::object::{Kind, Object};

const TARGET: Element = Element(EPPGATE, "target");

#[derive(Default, Serialize, Deserialize)]
pub struct Pattern {
    /// One label, or a user and a label; in lower case and Punycode.
    pub text: String,
    pub targets: Vec<Target>,
}

impl Pattern {
    /// Checks the pattern `given`, which may be in Unicode. An empty list of targets means all
    /// targets.
    pub fn new<K: Kind>(
        context: &Context<'_>,
        given: &str,
        most_labels: usize,
        targets: Vec<Target>,
    ) -> Outcome<Self> {
        let element = K::element("name");
        let text =
            idna::domain_to_ascii(given).map_err(|_| element.flawed(given, Flaw::FalseALabel))?;
        for label in text.split('.') {
            check_label(label).map_err(|flaw| element.flawed(given, flaw))?;
        }
        if text.split('.').count() > most_labels || context.registry.domain_above(&text).is_some() {
            let reason =
                "give one label without a top-level domain, such as brand for brand.example";
            return Err(element.against_policy(given, reason));
        }
        let mut pattern = Self {
            text,
            targets: vec![Target::Domain, Target::Email],
        };
        pattern.change_targets(targets)?;
        Ok(pattern)
    }

    /// Replaces the targets, unless the list is empty.
    pub fn change_targets(&mut self, mut targets: Vec<Target>) -> Outcome<()> {
        if targets == [Target::Domain] && self.text.contains('.') {
            let reason = "a pattern of two labels matches only addresses; add the target email";
            return Err(TARGET.against_policy(Target::Domain, reason));
        }
        targets.sort();
        targets.dedup();
        if !targets.is_empty() {
            self.targets = targets;
        }
        Ok(())
    }

    pub fn covers(&self, target: Target) -> bool {
        self.targets.contains(&target)
    }

    /// Returns whether the pattern matches domains. A pattern of two labels matches only addresses,
    /// whatever its targets.
    pub fn matches_domains(&self) -> bool {
        self.covers(Target::Domain) && !self.text.contains('.')
    }

    /// Returns the answer to an earlier create with this reference, if there was one.
    pub fn earlier_create<K: Kind>(
        &self,
        context: &Context<'_>,
        reference: Option<&str>,
    ) -> Outcome<Option<CreateData>> {
        let Some(reference) = reference else {
            return Ok(None);
        };
        let Some((number, text)) = interests::by_reference::<K>(context, reference)? else {
            return Ok(None);
        };
        if text != self.text {
            let reason = format!(
                "this reference has made the {} of {text}; choose another",
                K::KIND
            );
            return Err(Element(EPPGATE, "reference").against_policy(reference, reason));
        }
        let Object {
            name,
            created,
            details,
            ..
        } = Object::<K>::by_number(context, number)?;
        Ok(Some(CreateData {
            name,
            created,
            expires: details.expires(),
            expiry_day: None,
        }))
    }
}

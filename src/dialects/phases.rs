//! The phases of a registry's launch, by date.

use std::borrow::Cow;

use jiff::Timestamp;
use jiff::civil::DateTime;
use jiff::tz::Offset;
use serde::de::Error;
use serde::{Deserialize, Deserializer};

/// A launch's phases in order of time. No two overlap.
#[derive(Clone, Debug, Default, PartialEq, Eq, Deserialize)]
#[serde(try_from = "Vec<Phase>")]
pub struct Phases(Vec<Phase>);

/// The registry is between two phases, or before its first.
#[derive(Debug, thiserror::Error)]
#[error("the registry is closed; wait for its {next_phase} phase, which starts at {start:.1}")]
pub struct Closed {
    next_phase: String,
    start: Timestamp,
}

/// A `[[registry.policy.phase]]` table. What it leaves out follows from its name.
#[derive(Clone, Debug, Default, PartialEq, Eq, Deserialize)]
#[serde(deny_unknown_fields)]
pub struct Phase {
    /// `sunrise`, `landrush`, `claims`, `open`, or one of the registry's own.
    pub name: String,
    #[serde(default, deserialize_with = "instant")]
    pub start: Option<Timestamp>,
    #[serde(default, deserialize_with = "instant")]
    pub end: Option<Timestamp>,
    applications: Option<bool>,
    marks: Option<bool>,
    claims: Option<bool>,
    #[serde(default)]
    auction: bool,
}

impl Phase {
    pub const OPEN: &str = "open";

    pub fn takes_applications(&self) -> bool {
        self.applications.unwrap_or(self.name != "claims")
    }

    /// Only the open phase takes both registrations and applications.
    pub fn takes_registrations(&self) -> bool {
        self.name == Self::OPEN || !self.takes_applications()
    }

    /// Returns whether anybody can register a name that matches no trademark.
    pub fn is_open_to_all(&self) -> bool {
        self.takes_registrations() && !self.needs_mark()
    }

    /// Returns when the phase's contested names go to auction, if they do so by themselves.
    pub fn auction_start(&self) -> Option<Timestamp> {
        self.end.filter(|_| self.auction)
    }

    pub fn needs_mark(&self) -> bool {
        self.marks.unwrap_or(self.name == "sunrise")
    }

    /// Returns whether a name that matches a trademark needs a notice.
    pub fn has_claims(&self) -> bool {
        self.claims.unwrap_or(self.name == "claims")
    }
}

impl Phases {
    pub fn is_empty(&self) -> bool {
        self.0.is_empty()
    }

    /// Gives claims to the phases of these names, unless they say otherwise.
    pub(crate) fn presume_claims(&mut self, names: &[&str]) {
        for phase in &mut self.0 {
            if names.contains(&phase.name.as_str()) {
                phase.claims.get_or_insert(true);
            }
        }
    }

    pub fn named(&self, name: &str) -> Option<&Phase> {
        self.0.iter().find(|phase| phase.name == name)
    }

    /// Returns the phase at `now`. A registry is open after its last phase, and closed before one.
    pub fn at(&self, now: Timestamp) -> Result<Cow<'_, Phase>, Closed> {
        let has_not_ended = |phase: &&Phase| phase.end.is_none_or(|end| now < end);
        let Some(phase) = self.0.iter().find(has_not_ended) else {
            return Ok(Cow::Owned(Phase {
                name: Phase::OPEN.into(),
                ..Phase::default()
            }));
        };
        if let Some(start) = phase.start
            && now < start
        {
            let next_phase = phase.name.clone();
            return Err(Closed { next_phase, start });
        }
        Ok(Cow::Borrowed(phase))
    }
}

impl TryFrom<Vec<Phase>> for Phases {
    type Error = String;

    fn try_from(mut phases: Vec<Phase>) -> Result<Self, String> {
        let mut next_start = None;
        for phase in phases.iter_mut().rev() {
            phase.end = phase.end.or(next_start);
            next_start = phase.start;
        }
        for (index, phase) in phases.iter().enumerate() {
            let Phase {
                name,
                start,
                end,
                auction,
                ..
            } = phase;
            let is_plain = |byte: u8| matches!(byte, b'a'..=b'z' | b'0'..=b'9' | b'-');
            let earlier = phases.get(..index).unwrap_or_default();
            let follows = |last: &Phase| last.end.is_some() && last.end <= *start;
            let advice = if name.is_empty() || name == "custom" || !name.bytes().all(is_plain) {
                "give it a name of its own, in small letters, digits and hyphens"
            } else if earlier.iter().any(|other| other.name == *name) {
                "another has this name; rename one"
            } else if start.zip(*end).is_some_and(|(start, end)| end <= start) {
                "it must start before it ends, and before the next one starts"
            } else if !earlier.last().is_none_or(follows) {
                "give it a start that is not before the end of the one above"
            } else if *auction && end.is_none() {
                "give it an end, at which its auctions can begin"
            } else {
                continue;
            };
            return Err(format!("phase `{name}`: {advice}"));
        }
        Ok(Self(phases))
    }
}

/// Reads a date or time of TOML, with or without quotes. One without a zone is in UTC.
fn instant<'de, D: Deserializer<'de>>(deserializer: D) -> Result<Option<Timestamp>, D::Error> {
    let text = match toml::Value::deserialize(deserializer)? {
        toml::Value::String(text) => text,
        other => other.to_string(),
    };
    let parsed = text
        .parse()
        .or_else(|_| Offset::UTC.to_timestamp(text.parse::<DateTime>()?));
    let advice = |_| D::Error::custom(format!("`{text}` is no time like 2030-01-31T12:00:00Z"));
    parsed.map(Some).map_err(advice)
}

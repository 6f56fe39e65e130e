//! What a command decided and which of its frames it sent, so that a second attempt repeats
//! nothing.

use eppgate_epp_client as epp;
use jiff::{SignedDuration, Timestamp};
use serde::{Deserialize, Serialize};
use serde_json::value::RawValue;

use super::verdict::Verdict;

#[derive(Clone, Debug, Default, Serialize, Deserialize)]
#[serde(default)]
pub(super) struct Journal {
    pub plan: Option<Box<RawValue>>,
    steps: Vec<(String, Step)>,
    /// How long the latest frame may be on its way, if it went to a remote registry.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub frame_seconds: Option<u32>,
    /// How often the frame of the open step may have left.
    pub sends: u8,
    /// When the registry last showed that frame not to have landed, by its clock.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub last_missed: Option<Timestamp>,
    /// Whether only the answer to that frame tells the id of what it makes.
    #[serde(skip_serializing_if = "std::ops::Not::not")]
    pub awaits_id: bool,
    /// The operator's word on the open step.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub verdict: Option<Verdict>,
    /// Whether the operator has settled a step as not carried out.
    #[serde(skip_serializing_if = "std::ops::Not::not")]
    pub is_given_up: bool,
}

/// A frame that has left, and whose outcome is unknown.
pub struct OpenStep {
    pub name: String,
    /// Whether a verdict that it was carried out must name the new object's id.
    pub awaits_id: bool,
}

impl OpenStep {
    /// Returns the open step of a stored journal. A command that only waits for its registry has
    /// none.
    pub fn of(journal: &str) -> Option<Self> {
        let Journal {
            steps, awaits_id, ..
        } = serde_json::from_str(journal).ok()?;
        let (name, _) = steps
            .into_iter()
            .find(|(_, step)| matches!(step, Step::Sent(_)))?;
        Some(Self { name, awaits_id })
    }
}

/// Returns for how long the latest frame in a stored journal may still land after it has left.
pub fn frame_timeout(journal: &str) -> SignedDuration {
    let seconds = serde_json::from_str(journal)
        .ok()
        .and_then(|journal: Journal| journal.frame_seconds);
    SignedDuration::from_secs(seconds.unwrap_or(0).into())
}

/// The state of one changing frame.
#[derive(Clone, Debug, Serialize, Deserialize)]
#[serde(rename_all = "snake_case")]
pub(super) enum Step {
    /// The frame may have left since this instant, by the registry's clock.
    Sent(Timestamp),
    Applied(Receipt),
    Refused(epp::Refusal),
    /// The frame had no effect, though the registry has not refused it. The text says what to do.
    Failed(String),
}

/// A registry's word that it carried out a frame. It is empty if only the effect was seen.
#[derive(Clone, Debug, Default, Serialize, Deserialize)]
#[serde(default)]
pub struct Receipt {
    /// Whether the registry will finish the work later.
    pub is_pending: bool,
    pub transaction_id: Option<String>,
    /// The id of a new object that has no other name.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub assigned_id: Option<String>,
    /// When the frame that took effect left, by the registry's clock.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub sent: Option<Timestamp>,
    /// Whether this is only the operator's word.
    #[serde(skip_serializing_if = "std::ops::Not::not")]
    pub is_settled: bool,
}

impl Receipt {
    pub fn of<D>(response: &epp::Response<D>) -> Self {
        Self {
            is_pending: response.code == epp::ResultCode::ACTION_PENDING,
            transaction_id: Some(response.server_transaction_id.clone()),
            ..Self::default()
        }
    }
}

impl Journal {
    pub fn step(&self, name: &str) -> Option<&Step> {
        self.steps
            .iter()
            .find(|(known, _)| known == name)
            .map(|(_, step)| step)
    }

    pub fn set(&mut self, name: &str, step: Step) {
        if !matches!(step, Step::Sent(_)) && matches!(self.step(name), Some(Step::Sent(_))) {
            self.sends = 0;
            self.last_missed = None;
            self.awaits_id = false;
        }
        self.forget(name);
        self.steps.push((name.to_owned(), step));
    }

    /// Returns the receipt for the open step's frame, which first left at `sent` and has landed
    /// without an answer. Days may lie between its sends, and grace periods count from the one that
    /// took effect.
    pub fn unanswered(&self, sent: Timestamp) -> Receipt {
        Receipt {
            sent: self.last_missed.max(Some(sent)),
            ..Receipt::default()
        }
    }

    pub fn forget(&mut self, name: &str) {
        self.steps.retain(|(known, _)| known != name);
    }

    /// Returns the last step's refusal, if no frame may have had an effect.
    pub fn refusal(&self) -> Option<&epp::Refusal> {
        match self.steps.last() {
            Some((_, Step::Refused(refusal))) if !self.has_effects() => Some(refusal),
            _ => None,
        }
    }

    /// Returns true if a registry has, or may have, changed something for this command.
    pub fn has_effects(&self) -> bool {
        self.steps
            .iter()
            .any(|(_, step)| matches!(step, Step::Sent(_) | Step::Applied(_)))
    }
}

/// Writes the stored form.
impl std::fmt::Display for Journal {
    fn fmt(&self, formatter: &mut std::fmt::Formatter<'_>) -> std::fmt::Result {
        formatter.write_str(&serde_json::to_string(self).map_err(|_| std::fmt::Error)?)
    }
}

//! The operator's word on a frame of unknown outcome. The command takes it as it would the
//! registry's, and so leaves what an ordinary run leaves.

use eppgate_epp_client::launch::Form;
use jiff::SignedDuration;
use registrar::objects::Object;
use serde::{Deserialize, Serialize};
use store::Transaction;
use store::clock::after;

use super::change::Evidence;
use super::journal::{Journal, Receipt, Step};
use super::verdict_check::Check;
use super::{Change, CommandError, Effect, Target};

/// How long after its last send a frame that was given up is looked for once more.
const LOOK_AGAIN: SignedDuration = SignedDuration::from_mins(5);

/// What the operator has learnt from the registry by other means.
#[derive(Clone, Debug, PartialEq, Eq, Serialize, Deserialize)]
#[serde(rename_all = "snake_case")]
pub enum Verdict {
    CarriedOut {
        /// The id of a new object that has no other name.
        assigned_id: Option<String>,
    },
    NotCarriedOut,
}

impl Verdict {
    /// Returns the stored `journal`, with this verdict for its open step.
    pub fn noted_in(&self, journal: &str) -> store::Result<String> {
        let mut journal: Journal = serde_json::from_str(journal)?;
        journal.verdict = Some(self.clone());
        Ok(journal.to_string())
    }
}

/// Why a step has ended without the registry's word.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize, Deserialize)]
#[serde(rename_all = "snake_case")]
pub(super) enum Presumption {
    SettledAsCarriedOut,
    SettledAsNotCarriedOut,
    NeverLands,
}

impl<O: Object> Target<'_, O> {
    /// Ends the `open` step by the verdict in the journal.
    pub(super) async fn settle(
        &self,
        name: &str,
        change: &impl Change<O>,
        open: Option<Step>,
    ) -> Result<Step, CommandError> {
        let sent = match open {
            Some(Step::Sent(sent)) => sent,
            _ => self.backend.now(),
        };
        if let Some(finding) = &self.context.finding {
            let has_landed = self.has_landed(change, sent).await?;
            finding.get_or_init(|| has_landed);
            return Err(CommandError::VerdictChecked);
        }
        let verdict = self.context.journal.lock().verdict.clone();
        if change.awaits_id() && verdict == Some(Verdict::CarriedOut { assigned_id: None }) {
            let mut journal = self.context.journal.lock();
            journal.verdict = None;
            journal.awaits_id = true;
            return Err(CommandError::Lost(
                "settle it again, with the id that the registry gave".into(),
            ));
        }
        let (step, presumption) = if let Some(Verdict::CarriedOut { assigned_id }) = verdict {
            let assigned_id = assigned_id.filter(|_| change.awaits_id());
            let unanswered = self.context.journal.lock().unanswered(sent);
            let receipt = Receipt {
                assigned_id,
                is_settled: true,
                ..unanswered
            };
            (Step::Applied(receipt), Presumption::SettledAsCarriedOut)
        } else {
            let advice = "the operator found that the registry did not carry this out, and nothing \
                          was charged for it: send it again";
            (
                Step::Failed(advice.into()),
                Presumption::SettledAsNotCarriedOut,
            )
        };
        // A withdrawn application leaves no record by which to ask for it.
        let is_withdrawal = matches!(self.form, Some(Form::Delete(_)))
            && presumption == Presumption::SettledAsCarriedOut;
        let is_hidden =
            change.sets_only_auth_info() && self.stored_local_data().await?.is_auth_info_hidden();
        let can_tell = !is_withdrawal && !is_hidden && change.evidence() == Evidence::Shown;
        let to_check = can_tell.then_some(presumption);
        let new_name = change
            .frame()
            .new_name()
            .filter(|_| matches!(step, Step::Applied(_)));
        self.presume(name, &step, to_check, new_name.unwrap_or(&self.name))
            .await?;
        Ok(step)
    }

    /// Stores the end of the step, and in the same commit the order to check it. `object` is
    /// the name by which later commands will know its object.
    pub(super) async fn presume(
        &self,
        name: &str,
        step: &Step,
        to_check: Option<Presumption>,
        object: &str,
    ) -> Result<(), CommandError> {
        let claim = self.context.claim()?;
        let mut journal = self.context.journal.lock().clone();
        let check =
            to_check.map(|presumption| Check::new(self, object, presumption, journal.clone()));
        journal.is_given_up |= journal.verdict.take() == Some(Verdict::NotCarriedOut);
        journal.set(name, step.clone());
        let text = journal.to_string();
        let is_late = to_check == Some(Presumption::NeverLands);
        let storing = self.context.store.write(move |tx: &Transaction<'_>| {
            claim.save_journal(tx, Some(&text))?;
            let due = if is_late {
                after(tx.now(), LOOK_AGAIN)
            } else {
                tx.now()
            };
            match check {
                Some(check) => check.insert(tx, due),
                None => Ok(()),
            }
        });
        storing.await?;
        *self.context.journal.lock() = journal;
        Ok(())
    }
}

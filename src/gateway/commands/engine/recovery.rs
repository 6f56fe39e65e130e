//! Goes on with a frame whose outcome is unknown.

use eppgate_epp_client::launch::Form;
use jiff::{SignedDuration, Timestamp};
use registrar::objects;
use registrar::objects::{Object, applications, auth_info};
use store::clock::after;

use super::change::Evidence;
use super::journal::Step;
use super::patience::Patience;
use super::verdict::Presumption;
use super::{Change, CommandError, Target};

/// How often a frame is sent while it shows no effect. A busy registry may fail one in four.
pub(super) const MOST_SENDS: u8 = 6;
/// How far a registry's dates may be off the time in its greeting.
pub const CLOCK_ERROR: SignedDuration = SignedDuration::from_mins(10);

impl<O: Object> Target<'_, O> {
    /// Goes on with a step whose frame may have left since `sent`.
    pub(super) async fn resume(
        &self,
        name: &str,
        change: &impl Change<O>,
        sent: Timestamp,
    ) -> Result<Step, CommandError> {
        let landed = || Step::Applied(self.context.journal.lock().unanswered(sent));
        if change.evidence() == Evidence::Repeated {
            return self.send(name, change, sent).await;
        }
        match CommandError::split_refusal(self.has_landed(change, sent).await)? {
            Ok(true) => return Ok(landed()),
            Ok(false) => self.context.journal.lock().last_missed = Some(self.backend.now()),
            // Where the question is refused, the answer to the frame itself may still tell.
            Err(_) => {}
        }
        let mut is_spent = self.context.journal.lock().sends >= MOST_SENDS;
        if is_spent && change.sets_only_auth_info() {
            match CommandError::split_refusal(self.hides_new_auth_info(sent).await)? {
                Ok(true) => return Ok(landed()),
                Ok(false) => {}
                Err(_) => is_spent = false,
            }
        }
        let step = if is_spent {
            Step::Failed(format!(
                "the registry was sent this {MOST_SENDS} times, but has not answered and shows no \
                 effect: send it again later, or tell the operator"
            ))
        } else {
            self.send(name, change, sent).await?
        };
        if matches!(step, Step::Applied(_) | Step::Sent(_)) {
            return Ok(step);
        }
        // An earlier frame may have landed late, and be the very reason for a refusal.
        if self.lands_soon(change, sent).await? {
            return Ok(landed());
        }
        if is_spent {
            self.presume(name, &step, Some(Presumption::NeverLands), &self.name)
                .await?;
        }
        Ok(step)
    }

    /// Returns true if the registry hides the authinfo and has changed the object since the frame
    /// left. At such a registry, only the date of the last change is left to go by.
    async fn hides_new_auth_info(&self, sent: Timestamp) -> Result<bool, CommandError> {
        let Some(now) = self.shown().await? else {
            return Ok(false);
        };
        let now = now.header();
        let is_hidden = now.auth_info.is_none_or(auth_info::is_mask)
            || self.stored_local_data().await?.is_auth_info_hidden();
        let earliest = Some(after(sent, -CLOCK_ERROR)).max(self.last_known_change().await?);
        Ok(is_hidden && now.updated > earliest)
    }

    async fn last_known_change(&self) -> store::Result<Option<Timestamp>> {
        let registry = self.backend.id.clone();
        let name = self.name.clone();
        let form = self.form.clone();
        let reading = self.context.store.read(move |tx| {
            if let Some(Form::Update(handle)) = form {
                let application = applications::find(tx, &registry, &handle.id)?;
                return Ok(application.and_then(|found| found.details.domain.updated));
            }
            let Some(record) = objects::find(tx, &registry, O::KIND, &name)? else {
                return Ok(None);
            };
            Ok(record.info::<O>(tx)?.header().updated)
        });
        reading.await
    }

    async fn lands_soon(
        &self,
        change: &impl Change<O>,
        sent: Timestamp,
    ) -> Result<bool, CommandError> {
        let mut patience = Patience::with(self.backend);
        loop {
            // A refused question settles nothing, and must not pass for a refused change.
            let answer = CommandError::split_refusal(self.has_landed(change, sent).await)?;
            if answer.map_err(|refusal| CommandError::Lost(refusal.to_string()))? {
                return Ok(true);
            }
            if !patience.pause().await {
                return Ok(false);
            }
        }
    }

    /// Asks whether the frame has landed. Only what the registry shows is proof, so nothing is
    /// presumed meanwhile.
    pub(super) async fn has_landed(
        &self,
        change: &impl Change<O>,
        sent: Timestamp,
    ) -> Result<bool, CommandError> {
        let earlier = std::mem::take(&mut *self.context.carried_out.lock());
        let answer = change.has_landed(self, sent).await;
        *self.context.carried_out.lock() = earlier;
        answer
    }
}

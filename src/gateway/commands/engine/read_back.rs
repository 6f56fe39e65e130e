//! Reads an object after a change. A confirmed frame stands, whatever can be read afterwards.

use std::any::Any;
use std::sync::Arc;

use dialects::strategies::{self, Completion};
use eppgate_epp_client::Status::{PendingRenew, PendingUpdate};
use jiff::Timestamp;
use registrar::objects;
use registrar::objects::{LocalData, Object};
use registrar::ownership::Version;

use super::effect::{Effect, Occasion, Verb};
use super::patience::Patience;
use super::{CommandError, Receipt, Target};

/// A frame that this attempt knows to be carried out.
struct CarriedOut<O> {
    effect: Box<dyn Effect<O>>,
    name_before: String,
    name: String,
    time: Timestamp,
    /// Whether the registry will make the change later, if at all.
    is_deferred: bool,
    is_settled: bool,
}

/// The [`CarriedOut`] frames of one attempt, for objects of any kind.
pub(super) type CarriedOutFrames = Vec<Arc<dyn Any + Send + Sync>>;

/// What is known of an object after a change.
enum Reading<O> {
    /// The object as its registry shows it, or `None` if it has left.
    Shown(Option<O>),
    /// What stands in for the object while its registry does not show the change.
    Presumed(O),
}

impl<O: Object> Target<'_, O> {
    pub(super) fn note_effect(&self, frame: &(impl Effect<O> + Clone), receipt: &Receipt) {
        // An application is no object of the gateway's.
        if self.form.is_some() {
            return;
        }
        let is_deferred =
            receipt.is_pending && matches!(frame.verb(), Verb::Change | Verb::Request);
        // A registry may test a new name first, which the receipt of a lost reply does not tell.
        let new_name = frame
            .new_name()
            .filter(|_| !is_deferred && self.backend.strategies().completion == Completion::AtOnce);
        self.context.carried_out.lock().push(Arc::new(CarriedOut {
            effect: Box::new(frame.clone()),
            name_before: self.name.clone(),
            name: receipt
                .assigned_id
                .as_deref()
                .or(new_name)
                .unwrap_or(&self.name)
                .into(),
            time: receipt.sent.unwrap_or_else(|| self.backend.now()),
            is_deferred,
            is_settled: receipt.is_settled,
        }));
    }

    fn carried_out(&self) -> Vec<Arc<CarriedOut<O>>> {
        let all = self.context.carried_out.lock();
        let of_kind = all
            .iter()
            .filter_map(|frame| frame.clone().downcast::<CarriedOut<O>>().ok());
        of_kind
            .filter(|frame| frame.name.eq_ignore_ascii_case(&self.name))
            .collect()
    }

    /// Returns the object, if it exists and the gateway is its registrar. Where the registry does
    /// not show what the command's frames have done, this is what they should have left.
    pub async fn sponsored_info(&self) -> Result<Option<O>, CommandError> {
        Ok(match self.read_back(&self.carried_out()).await? {
            Reading::Shown(info) => info,
            Reading::Presumed(info) => Some(info),
        })
    }

    /// Returns the object after a change, to be saved as the member's, or `None` if it has left.
    pub async fn version(
        &self,
        mut local_data: LocalData,
    ) -> Result<Option<Version<O>>, CommandError> {
        let frames = self.carried_out();
        let reading = self.read_back(&frames).await?;
        local_data.is_presumed = matches!(reading, Reading::Presumed(_));
        let (Reading::Shown(Some(info)) | Reading::Presumed(info)) = reading else {
            return Ok(None);
        };
        // Another registry's authinfo is in doubt until it has been set.
        let is_hidden = local_data
            .auth_info
            .as_ref()
            .is_some_and(|known| known.is_hidden);
        let done = frames
            .iter()
            .filter(|frame| !frame.is_deferred || is_hidden);
        if let Some(set) = done
            .filter_map(|frame| frame.effect.auth_info())
            .next_back()
            && self.backend.strategies().auth_info == strategies::AuthInfo::AtRegistry
        {
            local_data.remember(set, &info);
        }
        Ok(Some(Version::new(
            self.backend,
            &self.context.member.id,
            info,
            local_data,
        )))
    }

    /// Asks about a change that stands. Returns `None` if no answer is to be had.
    pub async fn ask_after<T, F>(
        &self,
        receipt: &Receipt,
        ask: impl Fn() -> F,
    ) -> Result<Option<T>, CommandError>
    where
        F: Future<Output = Result<T, CommandError>>,
    {
        if receipt.is_settled {
            return Ok(None);
        }
        let mut patience = Patience::with(self.backend);
        loop {
            let error = match ask().await {
                Ok(answer) => return Ok(Some(answer)),
                Err(error) if self.is_silence(&error) => error,
                Err(error) => return Err(error),
            };
            if matches!(error, CommandError::Unreachable(_)) || !patience.pause().await {
                return Ok(None);
            }
        }
    }

    /// Returns true if the error only means that the registry does not tell. An embedded registry
    /// fails only with the store, and then no response can be stored either.
    fn is_silence(&self, error: &CommandError) -> bool {
        match error {
            CommandError::Refused(_) => true,
            CommandError::Unreachable(_) | CommandError::Lost(_) => self.backend.is_remote(),
            CommandError::DryRunEnded | CommandError::VerdictChecked | CommandError::Store(_) => {
                false
            }
        }
    }

    async fn read_back(&self, frames: &[Arc<CarriedOut<O>>]) -> Result<Reading<O>, CommandError> {
        let Some(last) = frames.last() else {
            return Ok(Reading::Shown(self.shown().await?));
        };
        if last.is_settled
            && let Some(reading) = self.presumed(frames, last).await?
        {
            return Ok(reading);
        }
        match self.shown().await {
            Ok(Some(shown)) if self.shows(&shown, last) => Ok(Reading::Shown(Some(shown))),
            first => Box::pin(self.await_effect(frames, last, first)).await,
        }
    }

    /// Gives a registry that lags a moment to catch up.
    async fn await_effect(
        &self,
        frames: &[Arc<CarriedOut<O>>],
        last: &CarriedOut<O>,
        mut answer: Result<Option<O>, CommandError>,
    ) -> Result<Reading<O>, CommandError> {
        let stored = self.stored(frames).await?;
        let updated = stored.as_ref().and_then(|stored| stored.header().updated);
        let presumed = self.project(frames, last, stored);
        let mut patience = Patience::with(self.backend);
        loop {
            answer = match answer {
                Ok(Some(shown)) if self.shows(&shown, last) || shown.header().updated > updated => {
                    return Ok(Reading::Shown(Some(shown)));
                }
                Ok(None) if matches!(presumed, Some(Reading::Shown(None))) => {
                    return Ok(Reading::Shown(None));
                }
                Err(error) if !self.is_silence(&error) => return Err(error),
                behind => behind,
            };
            if matches!(answer, Err(CommandError::Unreachable(_))) || !patience.pause().await {
                break;
            }
            answer = self.shown().await;
        }
        let verb = last.effect.verb();
        match answer {
            Ok(shown) if !self.backend.is_remote() => Ok(Reading::Shown(shown)),
            Ok(Some(shown)) if verb == Verb::Request => Ok(Reading::Presumed(shown)),
            Ok(Some(shown)) => Ok(self
                .leaves(last, Some(shown))
                .map_or(Reading::Shown(None), Reading::Presumed)),
            Ok(None) if verb == Verb::DeleteOrTransfer => Ok(Reading::Shown(None)),
            Ok(None) => Ok(presumed.unwrap_or(Reading::Shown(None))),
            Err(error) => presumed.ok_or(error),
        }
    }

    fn shows(&self, shown: &O, frame: &CarriedOut<O>) -> bool {
        let mut statuses = shown.header().statuses.iter();
        statuses.any(|entry| [PendingUpdate, PendingRenew].contains(&entry.status))
            || self.leaves(frame, Some(shown.clone())).as_ref() == Some(shown)
    }

    fn leaves(&self, frame: &CarriedOut<O>, before: Option<O>) -> Option<O> {
        if frame.is_deferred {
            return before;
        }
        let occasion = Occasion {
            backend: self.backend,
            name: &frame.name,
            time: frame.time,
        };
        frame.effect.leaves(before, &occasion)
    }

    async fn presumed(
        &self,
        frames: &[Arc<CarriedOut<O>>],
        last: &CarriedOut<O>,
    ) -> Result<Option<Reading<O>>, CommandError> {
        Ok(self.project(frames, last, self.stored(frames).await?))
    }

    /// Applies the frames to the stored version. Returns `None` if the gateway has no version for
    /// the frames to have changed.
    fn project(
        &self,
        frames: &[Arc<CarriedOut<O>>],
        last: &CarriedOut<O>,
        stored: Option<O>,
    ) -> Option<Reading<O>> {
        match frames
            .iter()
            .fold(stored, |before, frame| self.leaves(frame, before))
        {
            Some(after) => Some(Reading::Presumed(after)),
            None if last.effect.verb() == Verb::DeleteOrTransfer => Some(Reading::Shown(None)),
            None => None,
        }
    }

    /// Returns the gateway's version from before the frames. A create has none, as a stored version
    /// of that name is another object's.
    async fn stored(&self, frames: &[Arc<CarriedOut<O>>]) -> Result<Option<O>, CommandError> {
        let Some(first) = frames
            .first()
            .filter(|first| first.effect.verb() != Verb::Create)
        else {
            return Ok(None);
        };
        let registry = self.backend.id.clone();
        let name = first.name_before.clone();
        let reading = self.context.store.read(move |tx| {
            objects::find(tx, &registry, O::KIND, &name)?
                .map(|record| record.info(tx))
                .transpose()
        });
        Ok(reading.await?)
    }
}

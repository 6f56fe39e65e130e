//! Sends a changing frame so that it takes effect exactly once.

use std::sync::Arc;

use eppgate_epp_client::launch::InForm;
use eppgate_epp_client::{self as epp, Command};
use eppgate_payload_spec::{Refusal, ResultCode};
use jiff::Timestamp;
use registrar::backend;
use registrar::backend::Backend;
use registrar::objects::Object;
use store::lease::Fence;

use super::effect::{Effect, Verb};
use super::journal::{Receipt, Step};
use super::recovery::MOST_SENDS;
use super::{CommandError, Target};

/// How the fate of a frame can be learnt.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Evidence {
    /// The registry shows its effect.
    Shown,
    /// Only its answer tells, but it can be repeated to no further effect.
    Repeated,
    /// Only its answer tells, and a repeat could have a further effect.
    None,
}

/// A changing frame, with the way to tell afterwards whether it was carried out.
pub trait Change<O: Object>: Sync {
    type Frame: Command<Data: Send> + Effect<O> + Clone;

    fn frame(&self) -> &Self::Frame;

    /// Sends the frame. Only its result is read, as the object is asked for afterwards.
    fn deliver(
        &self,
        backend: &Backend,
        fence: Option<Arc<dyn Fence>>,
    ) -> impl Future<Output = Result<Receipt, backend::Error>> + Send {
        async {
            Ok(Receipt::of(
                &backend
                    .send_fenced(&epp::ResultOnly(self.frame()), fence)
                    .await?,
            ))
        }
    }

    fn evidence(&self) -> Evidence {
        Evidence::Shown
    }

    /// Returns true if the frame sets only the authinfo. Such a frame leaves no trace at a registry
    /// that hides the authinfo.
    fn sets_only_auth_info(&self) -> bool {
        false
    }

    /// Returns true if only the answer tells the id of what the frame makes.
    fn awaits_id(&self) -> bool {
        self.evidence() != Evidence::Shown && self.frame().verb() != Verb::DeleteOrTransfer
    }

    /// Returns true if the registry shows the effect of this frame, first sent at `sent` by its
    /// clock. Every change with [`Evidence::Shown`] must implement this.
    fn has_landed(
        &self,
        _target: &Target<'_, O>,
        _sent: Timestamp,
    ) -> impl Future<Output = Result<bool, CommandError>> + Send {
        async {
            Err(CommandError::Lost(
                "the registry cannot be asked what became of it".into(),
            ))
        }
    }

    /// Fails in a dry run with the refusal that the registry would give, as far as questions can
    /// tell.
    fn foresee(&self, _: &Target<'_, O>) -> impl Future<Output = Result<(), CommandError>> + Send {
        async { Ok(()) }
    }
}

impl<O: Object> Target<'_, O> {
    /// Carries out `change` as the command's step `name`, unless an earlier attempt did.
    ///
    /// A refusal from here is certain: the frame had no effect.
    pub async fn apply(
        &self,
        name: &str,
        change: &impl Change<O>,
    ) -> Result<Receipt, CommandError> {
        if self.context.request.is_dry_run() {
            change.foresee(self).await?;
            return Err(CommandError::DryRunEnded);
        }
        let step = match self.context.step(name) {
            Some(ended @ (Step::Applied(_) | Step::Refused(_) | Step::Failed(_))) => ended,
            open if self.context.has_verdict() => Box::pin(self.settle(name, change, open)).await?,
            Some(Step::Sent(sent)) => Box::pin(self.resume(name, change, sent)).await?,
            None => self.begin(name, change).await?,
        };
        self.context.note(name, step.clone());
        match step {
            Step::Applied(receipt) => {
                self.note_effect(change.frame(), &receipt);
                Ok(receipt)
            }
            Step::Refused(refusal) => Err(self.refused(&refusal).into()),
            Step::Failed(advice) => {
                Err(Refusal::new(ResultCode::REGISTRY_COMMUNICATION_ERROR, advice).into())
            }
            Step::Sent(_) => Err(CommandError::Lost(
                "the registry answered 2400, command failed".into(),
            )),
        }
    }

    /// Sends the frame of a step that no attempt has begun.
    async fn begin(&self, name: &str, change: &impl Change<O>) -> Result<Step, CommandError> {
        let sending = async {
            let now = self.backend.now_if_reachable().await?;
            self.check_verdicts().await?;
            self.send(name, change, now).await
        };
        match sending.await {
            // The operator has given this command up, so it waits for the registry no more.
            Err(CommandError::Unreachable(_)) if self.context.journal.lock().is_given_up => Ok(
                Step::Failed("the registry cannot be reached: send it again later".into()),
            ),
            Err(unreachable @ CommandError::Unreachable(_)) => {
                self.context.retract(name).await?;
                Err(unreachable)
            }
            step => step,
        }
    }

    /// Stores the intent and sends the frame. The step is still [`Step::Sent`] if the answer leaves
    /// its outcome open.
    pub(super) async fn send(
        &self,
        name: &str,
        change: &impl Change<O>,
        sent: Timestamp,
    ) -> Result<Step, CommandError> {
        self.context
            .store_intent(self.backend, name, sent, change.awaits_id())
            .await?;
        let fence = self.context.fence();
        let delivered = match &self.form {
            None => change.deliver(self.backend, fence).await,
            Some(form) => {
                let frame = InForm(change.frame(), form);
                let answer =
                    Box::pin(self.backend.send_fenced(&epp::ResultOnly(&frame), fence)).await;
                answer.map(|response| Receipt::of(&response))
            }
        };
        match delivered {
            Ok(receipt) => Ok(Step::Applied(Receipt {
                sent: Some(self.backend.now()),
                ..receipt
            })),
            // RFC 5730 says that such a failure may pass, and not that it has changed nothing.
            Err(backend::Error::Refused(refusal))
                if refusal.code == epp::ResultCode::COMMAND_FAILED
                    && change.evidence() != Evidence::None
                    && self.context.journal.lock().sends < MOST_SENDS =>
            {
                Ok(Step::Sent(sent))
            }
            Err(backend::Error::Refused(refusal)) => Ok(Step::Refused(refusal)),
            Err(unreachable @ backend::Error::Unreachable(_)) => {
                let mut journal = self.context.journal.lock();
                journal.sends = journal.sends.saturating_sub(1);
                Err(unreachable.into())
            }
            Err(lost) => Err(lost.into()),
        }
    }
}

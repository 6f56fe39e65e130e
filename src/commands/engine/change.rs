//! Sends a changing frame so that it takes effect exactly once.

use std::sync::Arc;

use eppgate_epp_client::launch::InForm;
use eppgate_epp_client::{self as epp, Command};
use jiff::Timestamp;

use super::journal::{Receipt, Step};
use super::{Stop, Target};
use crate::backend::{self, Backend};
use crate::objects::Object;
use crate::store::lease::Fence;

/// A changing frame, with the way to tell afterwards whether it was carried out.
pub trait Change<O: Object>: Sync {
    type Frame: Command<Data: Send> + Sync;

    fn frame(&self) -> &Self::Frame;

    /// Sends the frame. Only its result is read, as the object is asked for afterwards.
    fn deliver(
        &self,
        backend: &Backend,
        fence: Option<Arc<dyn Fence>>,
    ) -> impl Future<Output = Result<Receipt, backend::Error>> + Send {
        async {
            Ok(Receipt::of(&backend.send_fenced(&epp::ResultOnly(self.frame()), fence).await?))
        }
    }

    /// Whether the registry shows the effect of this frame, first sent at `sent` by its clock.
    fn has_landed(
        &self,
        target: &Target<'_, O>,
        sent: Timestamp,
    ) -> impl Future<Output = Result<bool, Stop>> + Send;

    /// For a dry run: the refusal that the registry would give, as far as questions can tell.
    fn foresee(&self, _: &Target<'_, O>) -> impl Future<Output = Result<(), Stop>> + Send {
        async { Ok(()) }
    }
}

impl<O: Object> Target<'_, O> {
    /// Carries out `change` as the command's step `name`, unless an earlier attempt did.
    ///
    /// A refusal from here is certain: the frame had no effect.
    pub async fn apply(&self, name: &str, change: &impl Change<O>) -> Result<Receipt, Stop> {
        if self.context.request.is_dry_run() {
            change.foresee(self).await?;
            return Err(Stop::DryRunEnded);
        }
        let result = match self.context.step(name) {
            Some(Step::Applied(receipt)) => Ok(receipt),
            Some(Step::Refused(refusal)) => Err(refusal),
            Some(Step::Sent(sent)) => self.resume(name, change, sent).await?,
            None => match self.send(name, change, self.backend.now_if_reachable().await?).await {
                Err(unreachable @ Stop::Unreachable(_)) => {
                    self.context.retract(name).await?;
                    return Err(unreachable);
                }
                sent => sent?,
            },
        };
        self.context.note(name, result.clone().map_or_else(Step::Refused, Step::Applied));
        result.map_err(|refusal| self.refused(&refusal).into())
    }

    async fn resume(
        &self,
        name: &str,
        change: &impl Change<O>,
        sent: Timestamp,
    ) -> Result<Result<Receipt, epp::Refusal>, Stop> {
        // A refused question settles nothing, and must not pass for a refused change.
        let has_landed = async || {
            change.has_landed(self, sent).await.map_err(|stop| match stop {
                Stop::Refused(refusal) => Stop::Lost(refusal.to_string()),
                other => other,
            })
        };
        let seen = Receipt { sent: Some(sent), ..Receipt::default() };
        if has_landed().await? {
            return Ok(Ok(seen));
        }
        let result = self.send(name, change, sent).await?;
        // The first frame may have landed late, and be the very reason for this refusal.
        if result.is_err() && has_landed().await? {
            return Ok(Ok(seen));
        }
        Ok(result)
    }

    async fn send(
        &self,
        name: &str,
        change: &impl Change<O>,
        sent: Timestamp,
    ) -> Result<Result<Receipt, epp::Refusal>, Stop> {
        self.context.store_intent(self.backend, name, Step::Sent(sent)).await?;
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
            Ok(receipt) => Ok(Ok(Receipt { sent: Some(self.backend.now()), ..receipt })),
            Err(backend::Error::Refused(refusal)) => Ok(Err(refusal)),
            Err(error) => Err(error.into()),
        }
    }
}

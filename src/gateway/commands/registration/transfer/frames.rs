//! EPP's transfer frames, and how to tell that one was carried out.

use eppgate_epp_client::domain::Transfer;
use eppgate_epp_client::{Period, TransferOperation};
use eppgate_payload_spec::{Refusal, ResultCode};
use jiff::Timestamp;
use registrar::transfers::{CLOCK_ERROR, Order, stated};
use store::clock::after;

use super::Transferable;
use super::progress::Progress;
use crate::commands::engine::{Change, CommandError, Receipt, Target};

const STEP: &str = "transfer";

pub struct Frame<O: Transferable> {
    operation: TransferOperation,
    auth_info: Option<String>,
    command: O::Transfer,
}

pub fn frame<O: Transferable>(target: &Target<'_, O>, operation: TransferOperation) -> Frame<O> {
    let frame = Transfer {
        operation,
        name: target.name.clone(),
        ..Default::default()
    };
    Frame {
        operation,
        auth_info: None,
        command: O::transfer(frame),
    }
}

pub fn request<O: Transferable>(target: &Target<'_, O>, order: &Order) -> Frame<O> {
    let operation = TransferOperation::Request;
    let command = O::transfer(Transfer {
        operation,
        name: target.name.clone(),
        period: Some(Period::Years(order.years)),
        auth_info: Some(order.auth_info.as_str().into()),
        fee: order.fee.clone(),
    });
    Frame {
        operation,
        auth_info: Some(order.auth_info.clone()),
        command,
    }
}

impl<O: Transferable> Frame<O> {
    /// Sends the command's one transfer frame.
    pub async fn send(&self, target: &Target<'_, O>) -> Result<Receipt, CommandError> {
        let is_repeat = target.context.has_begun(STEP);
        let refusal = match CommandError::split_refusal(Box::pin(target.apply(STEP, self)).await)? {
            Ok(receipt) => return Ok(receipt),
            Err(refusal) => refusal,
        };
        if is_repeat && Box::pin(self.is_needless(target, &refusal)).await {
            return Ok(Receipt::default());
        }
        Err(refusal.into())
    }

    /// Where a registry shows nothing, only its refusal of a repeat tells that the first frame
    /// landed.
    async fn is_needless(&self, target: &Target<'_, O>, refusal: &Refusal) -> bool {
        let sign = match self.operation {
            TransferOperation::Request => ResultCode::OBJECT_PENDING_TRANSFER,
            _ => ResultCode::OBJECT_NOT_PENDING_TRANSFER,
        };
        if refusal.code != sign {
            return false;
        }
        let progress = Progress::of(target).await.ok();
        match self.operation {
            TransferOperation::Request => progress.is_none_or(|seen| seen.report.is_none()),
            TransferOperation::Cancel => progress.is_some_and(|seen| !seen.is_sponsored()),
            TransferOperation::Reject => progress.is_some_and(|seen| seen.is_sponsored()),
            TransferOperation::Approve | TransferOperation::Query => false,
        }
    }
}

impl<O: Transferable> Change<O> for Frame<O> {
    type Frame = O::Transfer;

    fn frame(&self) -> &O::Transfer {
        &self.command
    }

    async fn has_landed(
        &self,
        target: &Target<'_, O>,
        sent: Timestamp,
    ) -> Result<bool, CommandError> {
        let progress = Progress::opened_by(target, self.auth_info.as_deref()).await?;
        let report = progress.report.as_ref();
        let is_sponsored = progress.is_sponsored();
        let is_approved = report.is_some_and(super::progress::is_approved);
        Ok(match self.operation {
            // A request that has failed already is as good as none: the registry has refunded it.
            TransferOperation::Request => {
                let requested = report.and_then(|report| stated(report.requested));
                let is_new = requested.is_none_or(|time| time >= after(sent, -CLOCK_ERROR));
                is_sponsored || (is_new && progress.is_ours_pending(target) == Some(true))
            }
            TransferOperation::Approve => progress.has_left(),
            TransferOperation::Reject => {
                is_sponsored && !is_approved && progress.is_pending == Some(false)
            }
            TransferOperation::Cancel => {
                !is_sponsored && !is_approved && progress.is_ours_pending(target) == Some(false)
            }
            TransferOperation::Query => false,
        })
    }
}

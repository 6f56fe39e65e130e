//! EPP's transfer frames, and how to tell that one was carried out.

use eppgate_epp_client::domain::{Transfer, TransferData};
use eppgate_epp_client::{Period, ResultCode, TransferOperation, TransferStatus};
use jiff::{SignedDuration, Timestamp};

use super::Transferable;
use crate::backend;
use crate::clock::after;
use crate::commands::engine::{Change, Stop, Target};
use crate::transfers::Order;

/// How far the gateway's idea of a registry's time may be off.
const CLOCK_ERROR: SignedDuration = SignedDuration::from_secs(30);

pub struct Frame<O: Transferable> {
    operation: TransferOperation,
    command: O::Transfer,
}

pub fn frame<O: Transferable>(target: &Target<'_, O>, operation: TransferOperation) -> Frame<O> {
    let frame = Transfer { operation, name: target.name.clone(), ..Default::default() };
    Frame { operation, command: O::transfer(frame) }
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
    Frame { operation, command }
}

/// The object's latest transfer, unless it has had none or the gateway is no party to it.
pub async fn query<O: Transferable>(target: &Target<'_, O>) -> Result<Option<TransferData>, Stop> {
    const NOTHING_TO_SHOW: [ResultCode; 4] = [
        ResultCode::NOT_PENDING_TRANSFER,
        ResultCode::AUTHORIZATION_ERROR,
        ResultCode::INVALID_AUTH_INFO,
        ResultCode::OBJECT_DOES_NOT_EXIST,
    ];
    match target.backend.send(&frame(target, TransferOperation::Query).command).await {
        Ok(response) => Ok(Some(O::report(response.data))),
        Err(backend::Error::Refused(refusal)) if NOTHING_TO_SHOW.contains(&refusal.code) => {
            Ok(None)
        }
        // Any other refusal says nothing of the transfer.
        Err(backend::Error::Refused(refusal)) => Err(Stop::Lost(refusal.message)),
        Err(error) => Err(error.into()),
    }
}

pub fn is_ours<O: Transferable>(target: &Target<'_, O>, transfer: &TransferData) -> bool {
    transfer.requester.eq_ignore_ascii_case(&target.backend.client_id)
}

impl<O: Transferable> Change<O> for Frame<O> {
    type Frame = O::Transfer;

    fn frame(&self) -> &O::Transfer {
        &self.command
    }

    async fn has_landed(&self, target: &Target<'_, O>, sent: Timestamp) -> Result<bool, Stop> {
        use TransferStatus::*;
        let shown = query(target).await?;
        let status = shown.as_ref().map(|shown| shown.status);
        let is_sponsored = async || Ok::<_, Stop>(target.sponsored_info().await?.is_some());
        Ok(match self.operation {
            // One that has failed already is as good as none: the registry has refunded it.
            TransferOperation::Request => {
                let is_pending = status == Some(Pending);
                let is_new = |shown: &TransferData| shown.requested >= after(sent, -CLOCK_ERROR);
                shown.is_some_and(|it| is_pending && is_ours(target, &it) && is_new(&it))
                    || is_sponsored().await?
            }
            TransferOperation::Approve => !is_sponsored().await?,
            TransferOperation::Reject => status != Some(Pending) && is_sponsored().await?,
            TransferOperation::Cancel => {
                !shown.is_some_and(|it| it.status == Pending && is_ours(target, &it))
                    && !is_sponsored().await?
            }
            TransferOperation::Query => false,
        })
    }
}

//! How far a transfer has come at the registry. Not every registry answers a transfer query, and
//! not every one shows an object to another than its sponsor, so both are asked.

use eppgate_epp_client::domain::{Transfer, TransferData};
use eppgate_epp_client::{self as epp, AuthInfo, Status, TransferOperation, TransferStatus};
use eppgate_payload_spec::ResultCode;
use registrar::backend;

use super::Transferable;
use crate::commands::engine::{CommandError, Receipt, Target};
use crate::commands::shared::statuses;

/// The refusals of a query that say that no transfer is pending. Any other says nothing.
const NO_TRANSFER: [epp::ResultCode; 2] = [
    epp::ResultCode::NOT_PENDING_TRANSFER,
    epp::ResultCode::OBJECT_DOES_NOT_EXIST,
];
/// The refusals of an info that may say that the object is another registrar's.
const NOT_SHOWN: [ResultCode; 2] = [
    ResultCode::AUTHORIZATION_ERROR,
    ResultCode::INVALID_AUTHORIZATION_INFORMATION,
];

#[derive(Clone, Copy, PartialEq)]
enum Sponsor {
    Gateway,
    Another,
    /// The registry refuses to show the object, or says that it does not exist.
    Unshown,
}

pub struct Progress {
    /// The object's latest transfer.
    pub report: Option<TransferData>,
    sponsor: Sponsor,
    /// Whether anyone's request is pending, if the registry lets that be known.
    pub is_pending: Option<bool>,
}

impl Progress {
    pub async fn of<O: Transferable>(target: &Target<'_, O>) -> Result<Self, CommandError> {
        Self::opened_by(target, None).await
    }

    /// Asks like [`Self::of`], but with the object's authinfo.
    pub async fn opened_by<O: Transferable>(
        target: &Target<'_, O>,
        auth_info: Option<&str>,
    ) -> Result<Self, CommandError> {
        let (report, by_query) = match query(target, auth_info).await {
            Ok(report) => {
                let is_pending = report.status == TransferStatus::Pending;
                (Some(report), Some(is_pending))
            }
            Err(backend::Error::Refused(refusal)) if NO_TRANSFER.contains(&refusal.code) => {
                (None, Some(false))
            }
            Err(_) => (None, None),
        };
        let (sponsor, by_status) =
            match CommandError::split_refusal(Box::pin(target.find(auth_info)).await)? {
                Ok(found) => {
                    let info = &found.info;
                    let sponsor = if target.is_sponsored(info) {
                        Sponsor::Gateway
                    } else {
                        Sponsor::Another
                    };
                    let shows_statuses = !info.header().statuses.is_empty();
                    (
                        sponsor,
                        shows_statuses.then(|| statuses::has(info, &Status::PendingTransfer)),
                    )
                }
                Err(refusal) if NOT_SHOWN.contains(&refusal.code) => {
                    target.backend.ensure_admitted().await?;
                    (Sponsor::Unshown, None)
                }
                Err(refusal) if refusal.code == ResultCode::OBJECT_DOES_NOT_EXIST => {
                    (Sponsor::Unshown, None)
                }
                Err(refusal) => return Err(refusal.into()),
            };
        // One answer may lag behind the other, and waiting is the error that can be mended.
        Ok(Self {
            report,
            sponsor,
            is_pending: by_query.max(by_status),
        })
    }

    pub fn is_sponsored(&self) -> bool {
        self.sponsor == Sponsor::Gateway
    }

    /// Returns whether an object of the gateway's is another registrar's now.
    pub fn has_left(&self) -> bool {
        match self.sponsor {
            Sponsor::Gateway => false,
            Sponsor::Another => true,
            Sponsor::Unshown => self.report.as_ref().is_none_or(is_approved),
        }
    }

    /// Returns whether a request of the gateway's is pending, if the registry lets that be known.
    pub fn is_ours_pending<O: Transferable>(&self, target: &Target<'_, O>) -> Option<bool> {
        let is_rivals = |report: &TransferData| {
            report.status == TransferStatus::Pending && !may_be_ours(target, report)
        };
        if self.report.as_ref().is_some_and(is_rivals) {
            Some(false)
        } else {
            self.is_pending
        }
    }
}

/// Returns the latest transfer, for details that a command can do without.
pub async fn report<O: Transferable>(target: &Target<'_, O>) -> Option<TransferData> {
    query(target, None).await.ok()
}

/// Returns the [`report`] after the frame that got `receipt`.
pub async fn report_after<O: Transferable>(
    target: &Target<'_, O>,
    receipt: &Receipt,
) -> Option<TransferData> {
    // The operator settles a command because its registry is silent.
    if receipt.is_settled {
        None
    } else {
        report(target).await
    }
}

pub async fn query<O: Transferable>(
    target: &Target<'_, O>,
    auth_info: Option<&str>,
) -> Result<TransferData, backend::Error> {
    let query = O::transfer(Transfer {
        operation: TransferOperation::Query,
        name: target.name.clone(),
        auth_info: auth_info.map(AuthInfo::from),
        ..Transfer::default()
    });
    Ok(O::report(target.backend.send(&query).await?.data))
}

pub fn is_approved(report: &TransferData) -> bool {
    matches!(
        report.status,
        TransferStatus::ClientApproved | TransferStatus::ServerApproved
    )
}

/// Returns false only if the report names another registrar as the one who asked.
pub fn may_be_ours<O: Transferable>(target: &Target<'_, O>, report: &TransferData) -> bool {
    report.requester.is_empty() || is_ours(target, report)
}

pub fn is_ours<O: Transferable>(target: &Target<'_, O>, report: &TransferData) -> bool {
    report
        .requester
        .eq_ignore_ascii_case(&target.backend.client_id)
}

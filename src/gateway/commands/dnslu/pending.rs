//! Domains and hosts whose name servers the registry is testing.

use eppgate_epp_client::Status::{PendingCreate, PendingUpdate};
use eppgate_payload_spec::{Refusal, ResultCode};
use registrar::objects::Object;

use crate::commands::engine::{Found, Target};
use crate::commands::shared::statuses;

/// The registry takes no change while it tests name servers.
pub fn check_settled<O: Object>(target: &Target<'_, O>, found: &Found<O>) -> Result<(), Refusal> {
    let pending = [PendingCreate, PendingUpdate].into_iter();
    let mut shown =
        pending.filter(|it| target.backend.is_dnslu() && statuses::has(&found.info, it));
    let Some(status) = shown.next() else {
        return Ok(());
    };
    let advice = format!(
        "the {} has the status {status}: wait for the message that ends it",
        O::KIND
    );
    Err(target.refusal(ResultCode::OBJECT_STATUS_PROHIBITS_OPERATION, advice))
}

/// Whether an update is under test. After [`check_settled`] it can only be the command's own.
pub fn is_updating<O: Object>(target: &Target<'_, O>, now: &O) -> bool {
    target.backend.is_dnslu() && statuses::has(now, &PendingUpdate)
}

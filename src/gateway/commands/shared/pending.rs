//! Domains and hosts whose name servers the registry is testing.

use dialects::strategies::Completion;
use eppgate_epp_client::Status::{PendingCreate, PendingUpdate};
use eppgate_payload_spec::{Refusal, ResultCode};
use registrar::objects::Object;

use crate::commands::engine::{Found, Target};
use crate::commands::shared::statuses;

/// Refuses a change while the registry tests name servers, as it takes none meanwhile.
pub fn check_settled<O: Object>(target: &Target<'_, O>, found: &Found<O>) -> Result<(), Refusal> {
    if target.backend.strategies().completion != Completion::AfterTests {
        return Ok(());
    }
    let mut pending = [PendingCreate, PendingUpdate].into_iter();
    let Some(status) = pending.find(|status| statuses::has(&found.info, status)) else {
        return Ok(());
    };
    let advice = format!(
        "the {} has the status {status}: wait for the message that ends it",
        O::KIND
    );
    Err(target.refusal(ResultCode::OBJECT_STATUS_PROHIBITS_OPERATION, advice))
}

/// Returns true if an update is under test. After [`check_settled`] it can only be the command's
/// own.
pub fn is_updating<O: Object>(target: &Target<'_, O>, now: &O) -> bool {
    target.backend.strategies().completion == Completion::AfterTests
        && statuses::has(now, &PendingUpdate)
}

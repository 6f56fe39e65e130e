//! What a registry would check before a transfer, for one that it never sees.

use eppgate_epp_client::Status;
use eppgate_payload_spec::{Refusal, ResultCode, format_instant};
use store::clock::days_after;

use super::Transferable;
use crate::commands::engine::{Found, Target};
use crate::commands::shared::create::check_auth_info;
use crate::commands::shared::statuses;
use crate::commands::shared::statuses::Action;

/// The statuses that bar a transfer, beside its own prohibitions. The last would keep the authinfo
/// from being replaced.
const BARS: [Status; 4] = [
    Status::PendingCreate,
    Status::PendingDelete,
    Status::PendingRenew,
    Status::ServerUpdateProhibited,
];

pub fn check<O: Transferable>(
    target: &Target<'_, O>,
    found: &Found<O>,
    auth_info: &str,
) -> Result<(), Refusal> {
    let info = &found.info;
    let header = found.info.header();
    check_auth_info(header.auth_info, auth_info, &O::KIND.keys().authinfo())?;
    if found.local_data.is_pending_transfer || statuses::has(info, &Status::PendingTransfer) {
        return Err(pending(target));
    }
    check_statuses(target, found)?;
    let days = target.backend.policy.transfer_lock_days;
    let arrived = header
        .created
        .max(header.transferred)
        .max(found.local_data.transferred);
    let unlocked = arrived.map(|arrived| days_after(arrived, days));
    let Some(unlocked) = unlocked.filter(|unlocked| days > 0 && target.backend.now() < *unlocked)
    else {
        return Ok(());
    };
    let advice = format!(
        "the {} stays for {days} days after its creation or a transfer: ask again after {}",
        O::KIND,
        format_instant(unlocked)
    );
    Err(target.refusal(ResultCode::OBJECT_NOT_ELIGIBLE_FOR_TRANSFER, advice))
}

pub fn check_statuses<O: Transferable>(
    target: &Target<'_, O>,
    found: &Found<O>,
) -> Result<(), Refusal> {
    statuses::check(found, Action::Transfer)?;
    let Some(bar) = BARS.iter().find(|bar| statuses::has(&found.info, bar)) else {
        return Ok(());
    };
    let advice = format!(
        "the {} has the status {}: ask its holder to clear it",
        O::KIND,
        bar.as_str()
    );
    Err(target.refusal(ResultCode::OBJECT_STATUS_PROHIBITS_OPERATION, advice))
}

pub fn pending<O: Transferable>(target: &Target<'_, O>) -> Refusal {
    let advice = "a transfer is pending already: wait for its end";
    target.refusal(ResultCode::OBJECT_PENDING_TRANSFER, advice)
}

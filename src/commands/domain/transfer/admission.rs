//! What a registry would check before a transfer, for one that it never sees.

use eppgate_epp_client::Status;
use eppgate_payload_spec::{Refusal, ResultCode, format_instant};

use crate::clock::days_after;
use crate::commands::engine::{Found, Target};
use crate::commands::shared::create::check_auth_info;
use crate::commands::shared::statuses::{self, Action};
use crate::objects::Domain;

/// Beside the prohibitions of a transfer. The last would keep the authinfo from being replaced.
const BARS: [Status; 3] =
    [Status::PendingCreate, Status::PendingDelete, Status::ServerUpdateProhibited];

pub fn check(
    domain: &Target<'_, Domain>,
    found: &Found<Domain>,
    auth_info: &str,
) -> Result<(), Refusal> {
    let info = &found.info;
    check_auth_info(info.auth_info.as_ref(), auth_info, "domain.authinfo")?;
    if found.extras.is_pending_transfer || statuses::has(info, &Status::PendingTransfer) {
        return Err(pending(domain));
    }
    check_statuses(domain, found)?;
    let days = domain.backend.policy.transfer_lock_days;
    let arrived = info.created.max(info.transferred).max(found.extras.transferred);
    let unlocked = arrived.map(|arrived| days_after(arrived, days));
    let Some(unlocked) = unlocked.filter(|it| days > 0 && domain.backend.now() < *it) else {
        return Ok(());
    };
    let advice = format!(
        "a domain stays for {days} days after its creation or a transfer: ask again after {}",
        format_instant(unlocked)
    );
    Err(domain.refusal(ResultCode::OBJECT_NOT_ELIGIBLE_FOR_TRANSFER, advice))
}

pub fn check_statuses(domain: &Target<'_, Domain>, found: &Found<Domain>) -> Result<(), Refusal> {
    statuses::check(found, Action::Transfer)?;
    let Some(bar) = BARS.iter().find(|bar| statuses::has(&found.info, bar)) else { return Ok(()) };
    let advice = format!("the domain has the status {}: ask its holder to clear it", bar.as_str());
    Err(domain.refusal(ResultCode::OBJECT_STATUS_PROHIBITS_OPERATION, advice))
}

pub fn pending(domain: &Target<'_, Domain>) -> Refusal {
    let advice = "a transfer is pending already: wait for its end";
    domain.refusal(ResultCode::OBJECT_PENDING_TRANSFER, advice)
}

//! Leaps of the clock.

use jiff::{SignedDuration, Timestamp};

use super::{core, wire, world};

/// These minutes keep sums of leaps off the very end of a grace period, which a skewed clock leaves
/// in doubt.
const ODD_MINUTES: SignedDuration = SignedDuration::from_mins(7);
/// How long before an expiry its eve begins.
const EVE: SignedDuration = SignedDuration::from_mins(10);

pub fn days(count: i64) -> SignedDuration {
    SignedDuration::from_hours(24 * count) + ODD_MINUTES
}

/// Moves the clock. No frame is under way for as long as a leap, so the late frames land first.
pub fn leap(length: SignedDuration) {
    wire::land_all_late_frames();
    world::with(|world| world.core.store.clock().advance(length));
}

pub fn leap_to_the_eve_of_expiry(domain: &str) {
    let sql = "SELECT json_extract(details, '$.expires') FROM registry_objects
               WHERE kind = 'domain' AND name = ?1";
    if let Some(expires) = core::rows::<Timestamp>(sql, domain).pop() {
        leap(
            (expires - EVE)
                .duration_since(core::now())
                .max(SignedDuration::ZERO),
        );
    }
}

pub fn leap_past_the_eve() {
    leap(EVE * 2);
}

/// Whether the registry will do anything by itself within `length`.
pub fn has_deadline_within(length: SignedDuration) -> bool {
    let sql = "SELECT due FROM registry_objects WHERE due IS NOT NULL AND sponsor <> ?1";
    let end = core::now() + length;
    core::rows::<Timestamp>(sql, "rival")
        .into_iter()
        .any(|due| due <= end)
}

/// Whether an auction or a transfer may yet bring the gateway a domain, or take one.
pub fn has_open_decision() -> bool {
    let sql = "SELECT due FROM registry_auctions WHERE due IS NOT NULL UNION ALL
               SELECT due FROM registry_objects WHERE json_extract(transfer, '$.status') LIKE ?1";
    !core::rows::<Timestamp>(sql, "pending").is_empty()
}

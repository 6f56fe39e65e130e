//! The reasons in an eppgate's answer to a check that a gateway in front of it acts on.

pub const IN_USE: &str = "In use";
pub const PROTECTED: &str = "Protected; needs a consent id";
pub const RESERVED: &str = "Reserved";
pub const PREMIUM: &str = "Premium name";
pub const PREMIUM_VARIANT: &str = "Variant of a premium name";
pub const TRADEMARK: &str = "Matches a trademark";
pub const PREAUTHENTICATION: &str = "Needs a pre-authentication";
pub const AUCTIONED: &str = "Being auctioned";
pub const APPLIED_FOR: &str = "Applied for";

/// Returns whether a check's `reason` says that this very name is registered.
pub fn is_in_use(reason: &str) -> bool {
    reason == IN_USE
}

/// Returns whether a consent id can overcome a `reason` that is, or quotes, a check's. A check
/// names a protection only if nothing else is in the way.
pub fn yields_to_consent(reason: &str) -> bool {
    reason.contains(PROTECTED)
}

/// Returns whether a check of a pattern, which knows no targets, gives a `reason` that does not
/// hold for a protection of addresses alone.
pub fn bars_only_domains(reason: &str) -> bool {
    [
        RESERVED,
        PREMIUM,
        PREMIUM_VARIANT,
        TRADEMARK,
        PREAUTHENTICATION,
        AUCTIONED,
        APPLIED_FOR,
    ]
    .contains(&reason)
}

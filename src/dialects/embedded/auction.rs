//! How an embedded registry auctions contested names.

use std::num::{NonZeroU16, NonZeroU32};

use serde::{Deserialize, Serialize};

/// The `auction` table of a registry's policy. An auction keeps the rules that it began with.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize, Deserialize)]
#[serde(default, deny_unknown_fields)]
pub struct Rules {
    /// How long an auction lasts without late bids.
    pub days: NonZeroU16,
    /// The first price, and the least by which a bid exceeds the price.
    pub increment: NonZeroU32,
    /// How long an auction lasts at least after a bid that moves the price.
    pub extension_minutes: u16,
}

impl Default for Rules {
    fn default() -> Self {
        const WEEK: NonZeroU16 = NonZeroU16::MIN.saturating_add(6);
        Self {
            days: WEEK,
            increment: NonZeroU32::MIN,
            extension_minutes: 24 * 60,
        }
    }
}

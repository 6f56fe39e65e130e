//! The one source of time.

use std::ops::RangeInclusive;
use std::sync::Arc;
use std::sync::atomic::{AtomicBool, AtomicI64, Ordering};

use jiff::tz::Offset;
use jiff::{SignedDuration, Span, Timestamp};

/// The time of the store's machine plus an offset, which is zero outside sandboxes and tests.
#[derive(Clone, Debug, Default)]
pub struct Clock {
    offset_milliseconds: Arc<AtomicI64>,
    /// How far the clock of the store's machine is ahead of this machine's.
    lead_milliseconds: Arc<AtomicI64>,
    is_sandbox: Arc<AtomicBool>,
    is_frozen: bool,
}

impl Clock {
    /// Returns the present, in whole milliseconds: the precision that the store keeps.
    pub fn now(&self) -> Timestamp {
        let offset = self.offset_milliseconds.load(Ordering::Relaxed);
        let offset = offset.saturating_add(self.lead_milliseconds.load(Ordering::Relaxed));
        let machine = if self.is_frozen {
            0
        } else {
            Timestamp::now().as_millisecond()
        };
        let milliseconds = machine.saturating_add(offset);
        Timestamp::from_millisecond(milliseconds).unwrap_or(Timestamp::MAX)
    }

    /// Returns whether the offset is the store's, which another process may move.
    pub fn is_sandbox(&self) -> bool {
        self.is_sandbox.load(Ordering::Relaxed)
    }

    /// Takes a sandbox's offset. An offset from an older snapshot does not turn the clock back.
    pub fn follow(&self, offset_milliseconds: i64) {
        self.offset_milliseconds
            .fetch_max(offset_milliseconds, Ordering::Relaxed);
        self.is_sandbox.store(true, Ordering::Relaxed);
    }

    /// Corrects the lead no further than a measurement demands, so a slow measurement does no harm.
    pub fn align(&self, lead_milliseconds: &RangeInclusive<i64>) {
        self.lead_milliseconds
            .fetch_min(*lead_milliseconds.end(), Ordering::Relaxed);
        self.lead_milliseconds
            .fetch_max(*lead_milliseconds.start(), Ordering::Relaxed);
    }

    /// Returns a clock for tests and simulations, which only [`Self::advance`] moves.
    pub fn frozen_at(instant: Timestamp) -> Self {
        let offset_milliseconds = Arc::new(instant.as_millisecond().into());
        Self {
            offset_milliseconds,
            is_frozen: true,
            ..Self::default()
        }
    }

    /// Moves this clock and all its clones forward.
    pub fn advance(&self, duration: SignedDuration) {
        self.offset_milliseconds
            .fetch_add(duration.as_millis() as i64, Ordering::Relaxed);
    }
}

/// Returns `instant + duration`, stopping at the ends of the calendar.
pub fn after(instant: Timestamp, duration: SignedDuration) -> Timestamp {
    let limit = if duration.is_negative() {
        Timestamp::MIN
    } else {
        Timestamp::MAX
    };
    instant.checked_add(duration).unwrap_or(limit)
}

pub fn days_after(instant: Timestamp, days: u16) -> Timestamp {
    after(instant, SignedDuration::from_hours(24 * i64::from(days)))
}

/// Returns the same day and time in UTC, `years` later; 29 February becomes the 28th where it must.
pub fn years_after(instant: Timestamp, years: impl Into<i16>) -> Timestamp {
    let later = Offset::UTC
        .to_datetime(instant)
        .saturating_add(Span::new().years(years.into()));
    Offset::UTC.to_timestamp(later).unwrap_or(Timestamp::MAX)
}

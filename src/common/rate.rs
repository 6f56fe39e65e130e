//! Rate limits, kept in memory.

use std::collections::HashMap;
use std::hash::Hash;
use std::time::Duration;

use parking_lot::Mutex;
use tokio::time::Instant;

const MOST_BUDGETS: usize = 65_536;

/// The size of a budget, which grows back evenly over the period.
#[derive(Clone, Copy)]
pub struct Rate {
    pub count: usize,
    pub period: Duration,
}

impl Rate {
    pub fn per_minute(count: usize) -> Self {
        Self {
            count,
            period: Duration::from_mins(1),
        }
    }

    fn time_for(self, count: usize) -> Duration {
        let narrow = |count| u32::try_from(count).unwrap_or(u32::MAX);
        (self.period / narrow(self.count).max(1)).saturating_mul(narrow(count))
    }

    fn has_room(self, full_at: Instant) -> bool {
        full_at + self.time_for(1) <= Instant::now() + self.period
    }
}

/// When each budget will be full again. A budget that is absent is full.
pub struct Budgets<K>(Mutex<HashMap<K, Instant>>);

impl<K> Default for Budgets<K> {
    fn default() -> Self {
        Self(Mutex::default())
    }
}

impl<K: Clone + Eq + Hash> Budgets<K> {
    pub fn has_room(&self, key: &K, rate: Rate) -> bool {
        self.0
            .lock()
            .get(key)
            .is_none_or(|full_at| rate.has_room(*full_at))
    }

    /// Returns how long it takes until there is room.
    pub fn wait(&self, key: &K, rate: Rate) -> Duration {
        let Some(full_at) = self.0.lock().get(key).copied() else {
            return Duration::ZERO;
        };
        (full_at + rate.time_for(1)).saturating_duration_since(Instant::now() + rate.period)
    }

    /// Takes `count` if at least one is left, so that a batch larger than the budget can pass too.
    pub fn take(&self, key: &K, rate: Rate, count: usize) -> bool {
        let mut budgets = self.0.lock();
        let now = Instant::now();
        if budgets.len() >= MOST_BUDGETS {
            // Forgetting the fuller half at once keeps this rare.
            let mut instants: Vec<_> = budgets.values().copied().collect();
            let median = *instants.select_nth_unstable(MOST_BUDGETS / 2).1;
            budgets.retain(|_, full_at| *full_at > median);
        }
        let full_at = budgets.entry(key.clone()).or_insert(now);
        let has_room = rate.has_room(*full_at);
        if has_room {
            *full_at = now.max(*full_at) + rate.time_for(count);
        }
        has_room
    }

    pub fn give_back(&self, key: &K, rate: Rate) {
        if let Some(full_at) = self.0.lock().get_mut(key) {
            *full_at = full_at.checked_sub(rate.time_for(1)).unwrap_or(*full_at);
        }
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    const RATE: Rate = Rate {
        count: 3,
        period: Duration::from_secs(30),
    };

    #[tokio::test(start_paused = true)]
    async fn a_budget_grows_back_evenly_and_no_further_than_its_size() {
        let budgets = Budgets::default();
        let drain = || (0..9).filter(|_| budgets.take(&1, RATE, 1)).count();
        assert_eq!(drain(), 3);
        tokio::time::advance(Duration::from_secs(10)).await;
        assert_eq!(drain(), 1);
        tokio::time::advance(Duration::from_hours(1)).await;
        assert_eq!(drain(), 3);
    }

    #[tokio::test(start_paused = true)]
    async fn a_crowd_neither_fills_memory_nor_restores_a_spent_budget() {
        let budgets = Budgets::default();
        assert!(budgets.take(&0, RATE, 3));
        assert!((1..MOST_BUDGETS + 9).all(|key| budgets.take(&key, RATE, 1)));
        assert!(budgets.0.lock().len() <= MOST_BUDGETS);
        assert!(!budgets.has_room(&0, RATE));
    }
}

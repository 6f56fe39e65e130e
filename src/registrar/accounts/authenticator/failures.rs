//! The budgets of failed authentications. A program with an old password must leave room for others
//! at its address.

use std::hash::{BuildHasher, RandomState};
use std::time::Duration;

use common::rate::{Budgets, Rate};

use super::Denial;
use super::origin::Source;
use super::passwords::Attempt;
use crate::accounts::Throttling;

/// An id gets one first try for this many of its source's guesses, and at least one.
const GUESSES_PER_FIRST_TRY: usize = 30;
/// A source at which this many ids fail is trying ids, and gets no first tries.
const FAILING_IDS: usize = 10;

/// A keyed hash of a source and what it tried. The key is secret, so that nobody can make two
/// collide.
type Fingerprint = u64;

pub(super) struct Failures {
    rate: Rate,
    /// The budget for all failures. Beyond this budget a source is told to wait, and no longer what
    /// was wrong.
    told: Budgets<Source>,
    /// The budget for checks that might teach a guesser something.
    guesses: Budgets<Source>,
    /// An id's first few checks at a source are made even when other ids have spent its guesses.
    first_tries: Budgets<Fingerprint>,
    /// The first tries of all ids at a source.
    all_first_tries: Budgets<Source>,
    /// Attempts that have proved wrong. To repeat one is no guess.
    wrong: Budgets<Fingerprint>,
    fingerprints: RandomState,
}

/// What a check has taken, which it gets back if the credentials prove right.
pub(super) struct Stake {
    source: Source,
    is_guess: bool,
    first_try: Option<Fingerprint>,
}

impl Failures {
    pub fn new(settings: &Throttling) -> Self {
        Self {
            rate: Rate {
                count: settings.address_failures,
                period: settings.address_period,
            },
            told: Budgets::default(),
            guesses: Budgets::default(),
            first_tries: Budgets::default(),
            all_first_tries: Budgets::default(),
            wrong: Budgets::default(),
            fingerprints: RandomState::new(),
        }
    }

    pub fn has_guesses(&self, source: &Source) -> bool {
        self.guesses.has_room(source, self.rate)
    }

    /// Returns how long it takes until a source is no longer throttled.
    pub fn wait(&self, source: &Source) -> Duration {
        self.told
            .wait(source, self.rate)
            .max(self.guesses.wait(source, self.rate))
    }

    /// Takes the cost of one check from the source's budgets. A check is paid for beforehand, or
    /// many could start on one budget. Known and unknown ids pay alike.
    pub fn stake(&self, source: &Source, id: &str) -> Result<Stake, Denial> {
        let is_guess = self.guesses.take(source, self.rate, 1);
        let fingerprint = self
            .fingerprints
            .hash_one((source, id.to_ascii_lowercase()));
        let (each, all) = self.first_try_rates();
        let is_first_try = self.all_first_tries.has_room(source, all)
            && self.first_tries.take(&fingerprint, each, 1)
            && self.all_first_tries.take(source, all, 1);
        if !is_guess && !is_first_try {
            return Err(Denial::Throttled);
        }
        Ok(Stake {
            source: source.clone(),
            is_guess,
            first_try: is_first_try.then_some(fingerprint),
        })
    }

    pub fn give_back(&self, stake: Stake) {
        if stake.is_guess {
            self.guesses.give_back(&stake.source, self.rate);
        }
        if let Some(fingerprint) = stake.first_try {
            let (each, all) = self.first_try_rates();
            self.first_tries.give_back(&fingerprint, each);
            self.all_first_tries.give_back(&stake.source, all);
        }
    }

    /// Counts a failure, and says what its sender is told.
    pub fn count(&self, source: &Source) -> Denial {
        if self.told.take(source, self.rate, 1) {
            Denial::Wrong
        } else {
            Denial::Throttled
        }
    }

    pub fn note_wrong(&self, source: &Source, attempt: &Attempt) {
        self.wrong.take(
            &self.fingerprints.hash_one((source, attempt)),
            self.once(),
            1,
        );
    }

    pub fn is_known_wrong(&self, source: &Source, attempt: &Attempt) -> bool {
        !self
            .wrong
            .has_room(&self.fingerprints.hash_one((source, attempt)), self.once())
    }

    /// Returns the rate of first tries for one id, and the rate for all ids together.
    fn first_try_rates(&self) -> (Rate, Rate) {
        let count = (self.rate.count / GUESSES_PER_FIRST_TRY).max(1);
        (
            Rate { count, ..self.rate },
            Rate {
                count: count * FAILING_IDS,
                ..self.rate
            },
        )
    }

    fn once(&self) -> Rate {
        Rate {
            count: 1,
            ..self.rate
        }
    }
}

//! The ways in which real registries differ from the embedded one.

use dialects::IN_PROCESS_ID;
use rand::rngs::StdRng;
use rand::seq::IndexedRandom;
use rand::{RngExt, SeedableRng};

#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Habit {
    /// Shows an empty password in place of each authinfo (RFC 9154).
    HidesAuthInfo,
    /// Refuses an authinfo of fewer than 20 characters.
    WantsLongAuthInfo,
    /// Dates its objects by a clock that is a minute off its greeting's.
    SkewedClock,
    /// Denies for a second that a new object exists.
    ShowsLate,
    /// Leaves out the optional dates, and who made or changed an object.
    Terse,
    /// Leaves out a contact's sponsor, and the deadline of a transfer.
    BreaksSchema,
    RefusesTransferQuery,
    /// Answers 2400 now and then, whether or not it has carried out the frame.
    Overloaded,
    /// Hangs up on certain changes, each time that they are sent.
    HangsUp,
    /// Answers 1001 to some renewals and deletes, and refuses them in a message.
    RefusesLater,
    /// Does not offer rgp-1.0, and has grace periods all the same.
    NoGraceExtension,
    /// Quotes prices, and has premium names.
    QuotesFees,
    /// Like [`Self::QuotesFees`], but only for names that are free.
    QuotesOnlyFreeNames,
    /// Erases the phone and e-mail that a contact's update leaves out.
    ReplacesContacts,
    ListsNoSubordinateHosts,
    /// Answers 2201 to an info on another registrar's host.
    HidesForeignHosts,
    /// Sends no message when a transfer ends.
    SilentOnTransfers,
    /// Does not offer RFC 8590, and so reports no renewal or purge.
    SilentOnChanges,
    /// Gives a domain that comes in a clone of its registrant.
    ClonesContacts,
    /// Refuses a whole check for more than ten names, or for one that it dislikes.
    LimitsChecks,
    /// Writes names in Unicode, in capitals or with a final dot.
    OddSpelling,
    /// Sends its messages in UTF-16.
    WideMessages,
}

const ALL: [Habit; 22] = [
    Habit::HidesAuthInfo,
    Habit::WantsLongAuthInfo,
    Habit::SkewedClock,
    Habit::ShowsLate,
    Habit::Terse,
    Habit::BreaksSchema,
    Habit::RefusesTransferQuery,
    Habit::Overloaded,
    Habit::HangsUp,
    Habit::RefusesLater,
    Habit::NoGraceExtension,
    Habit::QuotesFees,
    Habit::QuotesOnlyFreeNames,
    Habit::ReplacesContacts,
    Habit::ListsNoSubordinateHosts,
    Habit::HidesForeignHosts,
    Habit::SilentOnTransfers,
    Habit::SilentOnChanges,
    Habit::ClonesContacts,
    Habit::LimitsChecks,
    Habit::OddSpelling,
    Habit::WideMessages,
];

/// The registry of one run.
#[derive(Clone, Debug, Default, PartialEq)]
pub enum Character {
    #[default]
    Embedded,
    Remote(Vec<Habit>),
}

impl Character {
    /// Few habits show each on its own, and many show how they combine.
    pub fn of_seed(seed: u64) -> Self {
        let mut rng = StdRng::seed_from_u64(seed.rotate_left(32) ^ 1);
        match *[0, 1, 2, 3, 5].choose(&mut rng).unwrap() {
            0 => Self::Embedded,
            tenths => Self::Remote(
                ALL.into_iter()
                    .filter(|_| rng.random_ratio(tenths, 10))
                    .collect(),
            ),
        }
    }

    /// A remote registry with the habits in a list such as `Terse,ShowsLate`.
    pub fn named(list: &str) -> Self {
        let habit = |name: &str| {
            let found = ALL
                .into_iter()
                .find(|habit| format!("{habit:?}") == name.trim());
            found.unwrap_or_else(|| panic!("{name} is none of {ALL:?}"))
        };
        Self::Remote(list.split_terminator(',').map(habit).collect())
    }

    pub fn has(&self, habit: Habit) -> bool {
        matches!(self, Self::Remote(habits) if habits.contains(&habit))
    }

    pub fn has_premium_names(&self) -> bool {
        self.has(Habit::QuotesFees) || self.has(Habit::QuotesOnlyFreeNames)
    }

    /// The gateway's id there. An embedded registry keeps no ledger for its own gateway.
    pub fn client_id(&self) -> &'static str {
        match self {
            Self::Embedded => IN_PROCESS_ID,
            Self::Remote(_) => "reseller",
        }
    }
}

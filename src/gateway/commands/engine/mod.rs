//! What every command stands on: its context, its journal, and the way to its object.
//!
//! A command finds its object with [`Target::named_by`], decides once with [`Context::plan`], sends
//! each changing frame with [`Target::apply`], and returns an [`Outcome`] for the final commit. The
//! journal holds the plan and the state of each frame, so a later attempt goes on where the last
//! one ended.

mod blame;
mod change;
mod context;
pub mod dry_run;
mod effect;
mod error;
mod journal;
mod outcome;
mod patience;
mod read_back;
mod recovery;
mod routing;
mod target;
mod verdict;
mod verdict_check;

pub use self::change::{Change, Evidence};
pub use self::context::{Claim, Context};
pub use self::effect::{Effect, Occasion, Verb};
pub use self::error::{CommandError, Refusable};
pub use self::journal::{OpenStep, Receipt, frame_timeout};
pub use self::outcome::{Answer, Outcome};
pub use self::recovery::CLOCK_ERROR;
pub use self::routing::{Basis, Route, Router, chosen_registry, name_in, registry_of_domain};
pub use self::target::{Found, Target};
pub use self::verdict::Verdict;
pub use self::verdict_check::VerdictChecker;

//! What every command stands on: its context, its journal, and the way to its object.

mod blame;
mod change;
mod context;
pub mod dry_run;
mod journal;
mod outcome;
mod routing;
mod stop;
mod target;

pub use self::change::Change;
pub use self::context::{Claim, Context};
pub use self::journal::{Receipt, frame_timeout};
pub use self::outcome::{Answer, Outcome};
pub use self::routing::{Router, chosen_registry, name_in, registry_of_domain};
pub use self::stop::Stop;
pub use self::target::{Found, Target};

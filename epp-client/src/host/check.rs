//! Asks whether hosts can be created.

use crate::Availability;

record! {
    /// Asks whether hosts can be created.
    pub struct Check {
        /// Their names, at least one.
        pub names: Vec<String>,
    }
}

record! {
    /// The answer to [`Check`].
    pub struct CheckData {
        /// One answer for each name.
        pub results: Vec<Availability>,
    }
}

check_verb!(HOST, names);

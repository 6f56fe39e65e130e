//! Asks whether addresses can be created.

use crate::Availability;

record! {
    /// Asks whether addresses can be created.
    pub struct Check {
        /// The addresses, at least one.
        pub names: Vec<String>,
    }
}

record! {
    /// The answer to [`Check`].
    pub struct CheckData {
        /// One answer for each.
        pub results: Vec<Availability>,
    }
}

check_verb!(EMAIL, names);

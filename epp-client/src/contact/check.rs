//! Asks whether contacts can be created.

use crate::Availability;

record! {
    /// Asks whether contacts can be created.
    pub struct Check {
        /// Their ids, at least one.
        pub ids: Vec<String>,
    }
}

record! {
    /// The answer to [`Check`].
    pub struct CheckData {
        /// One answer for each id.
        pub results: Vec<Availability>,
    }
}

check_verb!(CONTACT, ids);

//! Deletes a host.

record! {
    /// Deletes a host.
    pub struct Delete {
        /// Its name.
        pub name: String,
    }
}

delete_verb!(HOST, name);

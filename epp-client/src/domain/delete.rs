//! Deletes a domain.

record! {
    /// Deletes a domain.
    pub struct Delete {
        /// Its name.
        pub name: String,
    }
}

delete_verb!(DOMAIN, name);

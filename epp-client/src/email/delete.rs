//! Deletes an address.

record! {
    /// Deletes an address.
    pub struct Delete {
        /// Which one.
        pub name: String,
    }
}

delete_verb!(EMAIL, name);
twins!(Delete, name:);

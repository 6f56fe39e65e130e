//! Deletes an address.

record! {
    /// Deletes an address.
    pub struct Delete {
        /// The address.
        pub name: String,
    }
}

delete_verb!(EMAIL, name);
twins!(Delete, name:);

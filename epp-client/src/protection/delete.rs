//! Deletes a protection.

record! {
    /// Deletes a protection.
    pub struct Delete {
        /// The repository id of the protection.
        pub id: String,
    }
}

delete_verb!(PROTECTION, id);
twins!(Delete, id:);

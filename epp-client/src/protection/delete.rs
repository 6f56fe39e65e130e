//! Deletes a protection.

record! {
    /// Deletes a protection.
    pub struct Delete {
        /// Which one.
        pub id: String,
    }
}

delete_verb!(PROTECTION, id);
twins!(Delete, id:);

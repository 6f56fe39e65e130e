//! Deletes a contact.

record! {
    /// Deletes a contact.
    pub struct Delete {
        /// Its id.
        pub id: String,
    }
}

delete_verb!(CONTACT, id);

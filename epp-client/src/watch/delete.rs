//! Deletes a watch.

record! {
    /// Deletes a watch.
    pub struct Delete {
        /// Which one.
        pub id: String,
    }
}

delete_verb!(WATCH, id);
twins!(Delete, id:);

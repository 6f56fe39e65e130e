//! Deletes a watch.

record! {
    /// Deletes a watch.
    pub struct Delete {
        /// The repository id of the watch.
        pub id: String,
    }
}

delete_verb!(WATCH, id);
twins!(Delete, id:);

//! A transaction's closure with its types hidden.
//!
//! The program has hundreds of such closures. Each is compiled with only this much around it, and
//! all the rest of the store exists once.

use std::sync::Arc;

use parking_lot::Mutex;

use super::{Error, Result, Transaction};

/// A closure that returns whether its effects are to be kept.
pub type Work = Box<dyn FnOnce(&Transaction<'_>) -> bool + Send>;

/// The place where a [`Work`] leaves its result.
pub(crate) struct Pending<T, E>(Arc<Mutex<Option<Result<T, E>>>>);

impl<T: Send + 'static, E: From<Error> + Send + 'static> Pending<T, E> {
    pub fn of(
        work: impl FnOnce(&Transaction<'_>) -> Result<T, E> + Send + 'static,
    ) -> (Work, Self) {
        let place = Arc::new(Mutex::new(None));
        let pending = Self(place.clone());
        let work = move |transaction: &Transaction<'_>| {
            let result = work(transaction);
            let is_kept = result.is_ok();
            *place.lock() = Some(result);
            is_kept
        };
        (Box::new(work), pending)
    }
}

impl<T, E: From<Error>> Pending<T, E> {
    /// Returns the work's result, which counts only if its transaction has ended well.
    pub fn take(self, ending: Result<()>) -> Result<T, E> {
        match (ending, self.0.lock().take()) {
            (Ok(()), Some(result)) => result,
            (Ok(()), None) => Err(Error::Panicked.into()),
            (Err(error), _) => Err(error.into()),
        }
    }
}

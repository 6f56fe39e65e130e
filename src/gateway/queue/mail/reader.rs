//! Reads the payloads of a large mail on a blocking thread.

use eppgate_payload_spec::{Limits, ReadOptions, Refusal};

use crate::queue::refusals::store_failure;

/// An ordinary mail is read too quickly to be worth a hand-over to another thread.
const INLINE_BYTES: usize = 32 << 10;

pub(super) struct Reader {
    options: ReadOptions,
    is_large: bool,
}

impl Reader {
    pub fn new(limits: Limits, payloads: &[String]) -> Self {
        Self {
            options: ReadOptions {
                limits,
                trim_trailing_blanks: true,
                ..ReadOptions::default()
            },
            is_large: payloads.iter().map(String::len).sum::<usize>() > INLINE_BYTES,
        }
    }

    /// Runs `read`. On an async thread, a million fields would hold up all other senders.
    pub async fn run<T: Send + 'static>(
        &self,
        read: impl FnOnce(&ReadOptions) -> T + Send + 'static,
    ) -> Result<T, Refusal> {
        if !self.is_large {
            return Ok(read(&self.options));
        }
        let options = self.options.clone();
        let reading = tokio::task::spawn_blocking(move || read(&options));
        reading
            .await
            .map_err(|_| store_failure(store::Error::Panicked))
    }
}

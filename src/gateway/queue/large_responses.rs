//! Bounds the size of a response, and how many large ones are being made and stored at once.

use std::collections::HashMap;
use std::sync::Arc;

use eppgate_payload_spec::{Refusal, Request, ResultCode};
use parking_lot::Mutex;
use tokio::sync::{OwnedSemaphorePermit, Semaphore};

/// A response beyond this size counts as large.
pub(super) const LARGE_BYTES: usize = 64 << 10;
/// Large responses wait only for the processor and the disk, so making more at once would gain
/// nothing.
const AT_ONCE: usize = 2;

/// Returns the refusal for a read whose response would exceed `limit` bytes.
pub(super) fn refusal(request: &Request, limit: usize) -> String {
    let advice = format!(
        "the response would be larger than {limit} bytes (limits.response_bytes): ask for less at \
         a time, or ask the operator to raise the limit"
    );
    request.reply().refuse(&Refusal::new(
        ResultCode::PARAMETER_VALUE_RANGE_ERROR,
        advice,
    ))
}

pub(super) struct LargeResponses {
    all: Arc<Semaphore>,
    /// A member asks for one permit at a time, so its backlog is never ahead of another member.
    by_member: Mutex<HashMap<String, Arc<Semaphore>>>,
}

/// The right to hold one large response.
pub(super) struct Permit {
    _held: [Option<OwnedSemaphorePermit>; 2],
}

impl Default for LargeResponses {
    fn default() -> Self {
        Self {
            all: Semaphore::new(AT_ONCE).into(),
            by_member: Mutex::default(),
        }
    }
}

impl LargeResponses {
    /// Waits for a permit. The holder of a permit must not wait for a registry.
    pub async fn permit(&self, member: &str) -> Permit {
        let one_at_a_time = || Semaphore::new(1).into();
        let own = self
            .by_member
            .lock()
            .entry(member.into())
            .or_insert_with(one_at_a_time)
            .clone();
        let own = own.acquire_owned().await.ok();
        Permit {
            _held: [own, self.all.clone().acquire_owned().await.ok()],
        }
    }
}

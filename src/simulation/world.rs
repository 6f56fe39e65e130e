//! All that outlasts a crash of the gateway, its store aside: the random numbers, the network, the
//! registry and the record of what happened.

use std::cell::RefCell;
use std::sync::Arc;
use std::task::{Context, Poll, Wake, Waker};
use std::thread::{self, Thread};
use std::time::Duration;

use rand::rngs::StdRng;
use rand::{RngExt, SeedableRng};
use tokio_util::sync::CancellationToken;

use super::core::Core;
use super::senders::Heard;
use super::stranger::Stranger;
use super::wire::Wire;

thread_local! {
    static WORLD: RefCell<Option<World>> = const { RefCell::new(None) };
}

/// How often things go wrong, in thousandths.
#[derive(Clone, Copy, Debug, Default)]
pub struct Faults {
    /// The chance of each way in which a commit fails.
    pub commit: u32,
    /// The chance of each way in which an exchange fails.
    pub frame: u32,
    /// The chance of a crash at each step.
    pub crash: u32,
    /// The number of one step at which the gateway is sure to crash.
    pub crash_at: Option<usize>,
}

pub struct World {
    pub rng: StdRng,
    pub faults: Faults,
    pub wire: Wire,
    pub stranger: Stranger,
    pub core: Core,
    pub heard: Vec<Heard>,
    pub trace: Vec<String>,
    /// How many steps were taken under the present faults.
    pub steps: usize,
    pub crashed: CancellationToken,
    /// Whether faults are suspended, as they are while the simulation itself, or the registry, uses
    /// the store.
    pub is_fault_free: bool,
}

impl World {
    pub fn begin(seed: u64, stranger: Stranger, core: Core) {
        WORLD.set(Some(Self {
            rng: StdRng::seed_from_u64(seed),
            faults: Faults::default(),
            wire: Wire::default(),
            stranger,
            core,
            heard: Vec::new(),
            trace: Vec::new(),
            steps: 0,
            crashed: CancellationToken::new(),
            is_fault_free: false,
        }));
    }

    pub fn end() -> Self {
        WORLD.take().unwrap()
    }

    pub fn happens(&mut self, thousandths: u32) -> bool {
        self.rng.random_ratio(thousandths, 1000)
    }

    /// Draws one of `candidates`, each with this chance, or none.
    pub fn fault<T: Copy>(&mut self, thousandths: u32, candidates: &[T]) -> Option<T> {
        candidates
            .iter()
            .copied()
            .find(|_| self.happens(thousandths))
    }
}

pub fn is_running() -> bool {
    WORLD.with_borrow(Option::is_some)
}

pub fn with<T>(act: impl FnOnce(&mut World) -> T) -> T {
    WORLD.with_borrow_mut(|world| act(world.as_mut().unwrap()))
}

pub fn note(event: String) {
    with(|world| world.trace.push(event));
}

/// Lets other tasks overtake this one, and may crash the gateway. After a crash it never returns.
pub async fn step(place: &str) {
    let delay = with(|world| world.rng.random_range(0..8));
    tokio::time::sleep(Duration::from_millis(delay)).await;
    let has_crashed = with(|world| {
        world.steps += 1;
        let is_due = world.faults.crash_at == Some(world.steps);
        if !world.crashed.is_cancelled() && (is_due || world.happens(world.faults.crash)) {
            world.trace.push(format!("crash {place}"));
            world.crashed.cancel();
        }
        world.crashed.is_cancelled()
    });
    if has_crashed {
        std::future::pending::<()>().await;
    }
}

/// Does `work` at once and without faults.
pub fn without_faults<T>(work: impl Future<Output = T>) -> T {
    with(|world| world.is_fault_free = true);
    let output = block_on(work);
    with(|world| world.is_fault_free = false);
    output
}

/// Waits for another thread while no task runs and no time passes.
pub fn block_on<T>(work: impl Future<Output = T>) -> T {
    struct Unpark(Thread);
    impl Wake for Unpark {
        fn wake(self: Arc<Self>) {
            self.0.unpark();
        }
    }
    let waker = Waker::from(Arc::new(Unpark(thread::current())));
    let mut work = std::pin::pin!(tokio::task::coop::unconstrained(work));
    loop {
        match work.as_mut().poll(&mut Context::from_waker(&waker)) {
            Poll::Ready(output) => return output,
            Poll::Pending => thread::park(),
        }
    }
}

//! Limits how many commands run at once. Each member has its own lanes to each registry, so a
//! backlog or a dead registry fills only those lanes.

use std::borrow::Cow;
use std::collections::HashMap;
use std::sync::Arc;

use parking_lot::Mutex;
use registrar::backend::{Backend, Registries};
use tokio::sync::Notify;

use super::nodes::Lease;

/// The limit for all members together, which bounds memory.
const RUNNING_PER_REGISTRY: usize = 512;
const WIDTH_WITHOUT_REGISTRY: usize = 16;

/// A larger request runs in a separate lane, since a running command holds several copies of it.
const LARGE_REQUEST_BYTES: usize = 16 << 10;
const LARGE_PER_REGISTRY: usize = 4;
const LARGE: &str = " large";

/// Reads have a lane of their own, so that they never queue behind changes that wait for a
/// registry.
pub(super) fn name(registry: Option<&str>, member: &str, changes: bool) -> String {
    [
        registry.unwrap_or_default(),
        " ",
        member,
        if changes { " changes" } else { " reads" },
    ]
    .concat()
}

/// Returns the lane for a request whose stored form has this size.
pub(super) fn for_size(lane: String, request_bytes: usize) -> String {
    if request_bytes > LARGE_REQUEST_BYTES {
        lane + LARGE
    } else {
        lane
    }
}

/// Returns the name of the group of lanes with which this lane shares a limit.
fn group_of(lane: &str) -> Cow<'_, str> {
    let registry = registry_of(lane);
    if lane.ends_with(LARGE) {
        [registry, LARGE].concat().into()
    } else {
        registry.into()
    }
}

fn registry_of(lane: &str) -> &str {
    lane.split(' ').next().unwrap_or_default()
}

pub(super) struct Lanes {
    registries: Registries,
    state: Mutex<State>,
    /// This is notified whenever a command may have become able to start.
    pub changed: Notify,
}

#[derive(Default)]
struct State {
    /// The slots in use, by lane and by group.
    taken: HashMap<String, usize>,
    /// A command that was put back may be here twice for a moment.
    commands: Vec<i64>,
}

/// The room for one running command.
pub(super) struct Slot {
    lanes: Arc<Lanes>,
    /// The identity under which its command is claimed and run.
    pub lease: Arc<Lease>,
    lane: String,
    command: Option<i64>,
}

impl Lanes {
    pub fn new(registries: Registries) -> Self {
        Self {
            registries,
            state: Mutex::default(),
            changed: Notify::new(),
        }
    }

    pub fn take_slot(self: &Arc<Self>, lane: &str, lease: Arc<Lease>) -> Option<Slot> {
        let group = group_of(lane);
        let (width, group_width) = match self.backend_of(lane) {
            _ if lane.ends_with(LARGE) => (1, LARGE_PER_REGISTRY),
            Some(backend) => (backend.width(), RUNNING_PER_REGISTRY),
            None => (WIDTH_WITHOUT_REGISTRY, RUNNING_PER_REGISTRY),
        };
        let taken = &mut self.state.lock().taken;
        let in_use = |name: &str| taken.get(name).copied().unwrap_or(0);
        if in_use(lane) >= width || in_use(&group) >= group_width {
            return None;
        }
        for name in [lane, &*group] {
            *taken.entry(name.into()).or_default() += 1;
        }
        Some(Slot {
            lanes: self.clone(),
            lease,
            lane: lane.into(),
            command: None,
        })
    }

    pub fn backend_of(&self, lane: &str) -> Option<&Arc<Backend>> {
        self.registries
            .iter()
            .find(|backend| backend.id == registry_of(lane))
    }

    pub fn is_running(&self, command: i64) -> bool {
        self.state.lock().commands.contains(&command)
    }
}

impl Slot {
    pub fn is_in(&self, lane: &str) -> bool {
        self.lane == lane
    }

    pub fn backend(&self) -> Option<&Arc<Backend>> {
        self.lanes.backend_of(&self.lane)
    }

    /// Marks the command as running. Call this in the transaction that claims the command, so that
    /// no patrol takes it for an orphan.
    pub fn fill(&mut self, command: i64) {
        self.lanes.state.lock().commands.push(command);
        self.command = Some(command);
    }
}

impl Drop for Slot {
    fn drop(&mut self) {
        let mut state = self.lanes.state.lock();
        for name in [self.lane.as_str(), &*group_of(&self.lane)] {
            match state.taken.get_mut(name) {
                Some(count @ 2..) => *count -= 1,
                _ => {
                    state.taken.remove(name);
                }
            }
        }
        if let Some(index) = state
            .commands
            .iter()
            .position(|id| Some(*id) == self.command)
        {
            state.commands.swap_remove(index);
            self.lanes.changed.notify_one();
        }
    }
}

//! The registry's core, and the record of each change that it makes for the gateway.

use std::collections::HashSet;
use std::sync::Arc;

use jiff::Timestamp;
use registry::{Registry, Session};
use store::{FromRow, Store};

use super::{world, xml};

pub struct Core {
    pub registry: Arc<Registry>,
    pub store: Store,
    assigned: HashSet<String>,
    /// The changes, in the order in which they were made.
    pub applied: Vec<Applied>,
}

/// A changing frame that was carried out.
pub struct Applied {
    /// The frame without its transaction id.
    pub frame: String,
    pub was_late: bool,
    /// The time in milliseconds.
    pub time: i64,
    /// How many entries the gateway's account had afterwards.
    pub entries: i64,
    /// For the update of a host, the gateway's domains that are delegated to it.
    pub users: Vec<String>,
}

impl Core {
    pub fn new(registry: Arc<Registry>, store: Store) -> Self {
        Self {
            registry,
            store,
            assigned: HashSet::new(),
            applied: Vec::new(),
        }
    }
}

pub fn now() -> Timestamp {
    world::with(|world| world.core.store.clock().now())
}

/// The rows of a query with one parameter.
pub fn rows<T: FromRow + Send + 'static>(sql: &'static str, parameter: &str) -> Vec<T> {
    let store = world::with(|world| world.core.store.clone());
    let parameter = parameter.to_owned();
    world::without_faults(store.read(move |tx| tx.all(sql, &[&parameter]))).unwrap()
}

pub fn exchange(client_id: &str, frame: &str) -> String {
    let registry = world::with(|world| world.core.registry.clone());
    world::without_faults(registry.exchange(&Session::in_process(client_id), frame.as_bytes()))
        .unwrap()
}

pub fn run_for_gateway(frame: &str, was_late: bool) -> String {
    let client_id = world::with(|world| world.stranger.character.client_id());
    let users = if xml::verb(frame) == "host:update" {
        users(xml::object(frame))
    } else {
        vec![]
    };
    let answer = exchange(client_id, frame);
    // A create that is repeated under its reference only gets the id that it got before.
    let id = answer
        .split("applicationID>")
        .nth(1)
        .unwrap_or(xml::object(&answer));
    let is_echo = frame.contains(":reference>")
        && !world::with(|world| world.core.assigned.insert(id.into()));
    if xml::code(&answer).starts_with('1') && xml::is_change(frame) && !is_echo {
        let entries = rows("SELECT last_entry FROM registrars WHERE id = ?1", client_id).pop();
        let applied = Applied {
            frame: xml::without(frame, "clTRID"),
            was_late,
            time: now().as_millisecond(),
            entries: entries.unwrap_or(0),
            users,
        };
        world::with(|world| world.core.applied.push(applied));
    }
    answer
}

pub fn has_applied(frame: &str) -> bool {
    let frame = xml::without(frame, "clTRID");
    world::with(|world| {
        world
            .core
            .applied
            .iter()
            .any(|applied| applied.frame == frame)
    })
}

fn users(host: &str) -> Vec<String> {
    let sql = "SELECT user.name FROM registry_objects host
               JOIN registry_links ON target = host.number
               JOIN registry_objects user ON user.number = domain
               WHERE host.kind = 'host' AND host.name = ?1
                 AND user.kind = 'domain' AND user.sponsor <> 'rival'";
    rows(sql, host)
}

//! The connections and the memory of all listeners, shared between addresses.
//!
//! Anyone may use what nobody else needs. When either runs out, the address that holds most
//! gives way.

mod crowding;
mod entry;
mod link;
mod memory;
mod open_files;
mod parsing_memory;
mod slot;
mod table;
#[cfg(test)]
mod tests;

use std::net::{IpAddr, SocketAddr};
use std::sync::{Arc, Weak};
use std::time::Duration;

use common::network::subscriber;
use parking_lot::Mutex;
use tokio::net::TcpStream;

use self::entry::Entry;
use self::link::Link;
use self::parsing_memory::ParsingMemory;
pub(crate) use self::slot::{Slot, Unsent};
use self::table::Table;
use crate::net::limits::Limits;

/// Paused uploads are checked on every tick, and closed peers on every sweep.
const TICK: Duration = Duration::from_millis(100);
const TICKS_PER_SWEEP: u64 = 5;

/// The connections and the memory of a server. Clones share both.
#[derive(Clone)]
pub struct Capacity(Arc<Shared>);

struct Shared {
    table: Mutex<Table>,
    parsing_memory: ParsingMemory,
}

impl Capacity {
    /// Makes the capacity of a server with this many listeners. It raises the limit on open files
    /// if it must and may.
    pub fn new(limits: &Limits, listeners: usize) -> Self {
        let files = open_files::reserve(limits.connections.saturating_mul(listeners));
        let shares = memory::Shares::of(limits.memory_bytes);
        let shared = Arc::new(Shared {
            parsing_memory: ParsingMemory::new(shares.parsing),
            table: Mutex::new(Table::new(limits.connections, files, shares)),
        });
        tokio::spawn(watch(Arc::downgrade(&shared)));
        Self(shared)
    }

    /// Takes charge of a connection, which has yet to be admitted.
    pub(crate) fn enter(&self, socket: TcpStream, peer: IpAddr, listener: SocketAddr) -> Slot {
        let link = Arc::new(Link::new(socket));
        let address = subscriber(peer);
        let id = self
            .0
            .table
            .lock()
            .insert(Entry::new(link.clone(), address, listener));
        Slot::new(self.clone(), id, address, link)
    }
}

/// One task watches over all connections, which spares each request a timer.
async fn watch(shared: Weak<Shared>) {
    for tick in 0_u64.. {
        tokio::time::sleep(TICK).await;
        let Some(shared) = shared.upgrade() else {
            return;
        };
        let mut table = shared.table.lock();
        table.resume_uploads();
        if tick.is_multiple_of(TICKS_PER_SWEEP) {
            table.dismiss_abandoned();
        }
    }
}

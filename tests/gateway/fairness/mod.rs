//! No command, however large or unlucky, takes the server from the others.

mod clock;
mod dead_registry;
mod interruptions;
mod memory;

use crate::support::scripted::Scripted;
use crate::support::*;

/// A gateway whose default registry is this one, beside the embedded `dotHome`.
fn beside_a_live_registry(registry: &Scripted) -> Gateway {
    let embedded = "[[registry]]\nid = 'dotHome'\ntlds = ['home']";
    Gateway::builder()
        .registry(&registry.table(""))
        .configuration(embedded)
        .start()
}

fn at_home(request: Request) -> Request {
    request.with("registry.id", "dotHome")
}

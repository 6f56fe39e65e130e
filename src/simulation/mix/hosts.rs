//! Hosts outside the registry's zone, and under the members' domains.

use rand::RngExt;

use super::{Draw, Family, Order, domains};
use crate::simulation::script::{Delivery, Event, Script};
use crate::simulation::{MEMBERS, has_convenience};

pub const FAMILY: Family = Family {
    stories: &[
        (1, |script| {
            let member = script.any_member();
            script.send(member, Delivery::Stream, &[create, modify, delete]);
        }),
        (3, race_for_one_host),
    ],
    rules: &["SELECT host.name || ' is not with the member of its domain'
              FROM objects host JOIN objects domain ON host.parent = domain.name
              WHERE domain.kind = 'domain' AND host.member <> domain.member"],
    ..Family::of(&[(8, create), (6, modify), (4, delete)])
};

pub fn name(draw: &mut Draw<'_>) -> String {
    match draw.rng.random_range(0..7) {
        ..4 => format!("ns{}.example.net", draw.rng.random_range(0..12)),
        _ => format!("dns.{}", domains::name(draw)),
    }
}

fn new_name(draw: &mut Draw<'_>) -> String {
    let name = name(draw);
    draw.memory.hosts[draw.member].insert(name).clone()
}

fn known_name(draw: &mut Draw<'_>) -> String {
    let recent = draw.memory.hosts[draw.member].clone();
    recent
        .filter(|_| draw.rng.random_ratio(3, 4))
        .unwrap_or_else(|| name(draw))
}

fn fields(draw: &Draw<'_>, name: &str, final_name: &str) -> String {
    let glue = format!("\nhost.addr.1.value: {}", draw.address());
    format!(
        "host.name: {name}{}",
        if final_name.ends_with(".shop") {
            &glue
        } else {
            ""
        }
    )
}

fn create(draw: &mut Draw<'_>) -> Order {
    let name = new_name(draw);
    Order::new("host.create", fields(draw, &name, &name))
        .applying(&["<host:create", &format!(">{name}<")])
}

fn modify(draw: &mut Draw<'_>) -> Order {
    let name = known_name(draw);
    let new_name = new_name(draw);
    modification(draw, &name, &new_name)
}

fn modification(draw: &Draw<'_>, name: &str, new_name: &str) -> Order {
    let fields = format!("{}\nhost.newname: {new_name}", fields(draw, name, new_name));
    let modify = Order::new("host.modify", fields);
    match (new_name.ends_with(".shop"), name == new_name) {
        (true, _) => modify.applying(&[&format!("{}</host:addr></host:add>", draw.address())]),
        (false, true) => modify,
        (false, false) => modify.applying(&[&format!("<host:chg><host:name>{new_name}<")]),
    }
}

fn delete(draw: &mut Draw<'_>) -> Order {
    Order::deletion("host.delete", "host.name", &known_name(draw))
}

/// Members in convenience mode name the same new server at about the same time. All must succeed,
/// and then none may rename it.
fn race_for_one_host(script: &mut Script) {
    let members = (0..MEMBERS).filter(|member| has_convenience(*member));
    script.memory.shared_server = format!("shared{}.example.org", script.orders.len());
    for member in members.clone() {
        let first = script.orders.len();
        script.send(
            member,
            Delivery::Alone,
            &[|draw| {
                let server = format!("ns.1.name: {}", draw.memory.shared_server);
                domains::registration(draw, &domains::fresh_name(draw), &server)
            }],
        );
        script.promise(first);
        script
            .events
            .push(Event::PauseMilliseconds(script.rng.random_range(0..60)));
    }
    script.wait_perhaps();
    for member in members {
        script.send(
            member,
            Delivery::Alone,
            &[|draw| {
                let new_name = format!("seized{}.example.org", draw.memory.number);
                modification(draw, &draw.memory.shared_server, &new_name)
            }],
        );
    }
}

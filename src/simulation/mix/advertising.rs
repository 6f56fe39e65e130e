//! Advertising that is paid for and called off, but never begins.

use super::{Draw, Family, Order, domains};
use crate::simulation::script::Delivery;

pub const PRICE: i32 = 3;

pub const FAMILY: Family = Family {
    stories: &[(1, |script| {
        let member = script.any_member();
        script.send(member, Delivery::Stream, &[register, create, delete]);
    })],
    ..Family::of(&[])
};

fn register(draw: &mut Draw<'_>) -> Order {
    let name = domains::usual_or_fresh_name(draw);
    draw.memory.advertised.clone_from(&name);
    domains::registration(draw, &name, "")
}

fn create(draw: &mut Draw<'_>) -> Order {
    let schedule = "advertising.start.date: 2999-01-01\nadvertising.hold.period.value: 1";
    let fields = format!("domain.name: {}\n{schedule}", draw.memory.advertised);
    Order::new("domain.advertising.create", fields).costing(PRICE.into())
}

fn delete(draw: &mut Draw<'_>) -> Order {
    Order::new(
        "domain.advertising.delete",
        format!("domain.name: {}", draw.memory.advertised),
    )
}

//! Zones under the names that the members' domains contend for.

use super::{Draw, Family, Order, domains};
use crate::simulation::script::Delivery;

pub const PRICE: i32 = 1;

pub const FAMILY: Family = Family {
    stories: &[(1, |script| {
        let member = script.any_member();
        script.send(member, Delivery::Stream, &[create, modify, delete]);
    })],
    rules: &[
        "SELECT zones.member || ' serves a zone in the domain ' || name
         FROM zones JOIN objects ON kind = 'domain' AND name = json_extract(details, '$.name')
         WHERE is_suspended = 0 AND zones.member <> objects.member",
        "SELECT 'records are left at ' || path FROM zone_records
         WHERE zone NOT IN (SELECT number FROM zones)",
    ],
    ..Family::of(&[(3, create), (1, modify), (2, delete)])
};

fn create(draw: &mut Draw<'_>) -> Order {
    let fields = format!("zone.id: z\ndomain.name: {}", domains::name(draw));
    Order::new("zone.create", fields).costing(PRICE.into())
}

fn modify(draw: &mut Draw<'_>) -> Order {
    Order::new(
        "zone.modify",
        format!("zone.id: z\nrr: @ AAAA {}", draw.address()),
    )
}

fn delete(_: &mut Draw<'_>) -> Order {
    Order::new("zone.delete", "zone.id: z".into())
}

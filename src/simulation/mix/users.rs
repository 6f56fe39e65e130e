//! TelHosting users, under one name that all members want.

use super::{Draw, Family, Order};
use crate::simulation::script::Delivery;

pub const PRICE: i32 = 2;

pub const FAMILY: Family = Family {
    stories: &[(1, |script| {
        let member = script.any_member();
        script.send(member, Delivery::Stream, &[create, delete]);
    })],
    ..Family::of(&[(1, create), (1, delete)])
};

fn create(_: &mut Draw<'_>) -> Order {
    let fields = "th.user.name: reader\nth.user.permissions: default-primary\n\
                  th.user.email: reader@example.org\nth.user.password: ReaderSecret1";
    Order::new("user.create", fields.into()).costing(PRICE.into())
}

fn delete(_: &mut Draw<'_>) -> Order {
    Order::new("user.delete", "th.user.name: reader".into())
}

//! Pre-authentications, and domains at half price.

use super::{Cost, Draw, Family, Order, domains};
use crate::simulation::script::Delivery;

pub const RULES: &str = "promotion = [{ code = 'HALF', name = 'Half', percent = 50, operations = ['create', 'renew'] }]";
const CODE: &str = "\nens.promotion.code: HALF";

pub const FAMILY: Family = Family {
    stories: &[(1, |script| {
        let member = script.any_member();
        script.send(member, Delivery::Stream, &[creation, renewal, application]);
    })],
    rules: &[
        "SELECT 'an application has no member, or two: ' || number FROM registry_preauths
         WHERE (SELECT COUNT(*) FROM preauths WHERE id = 'a' || number || '-eppgate') <> 1",
    ],
    ..Family::of(&[(1, application), (1, creation)])
};

fn application(draw: &mut Draw<'_>) -> Order {
    let evidence = draw.secret();
    let fields = format!(
        "applicant.type: baker\ncredentials.code: guild\ncredentials.value: {evidence}\n\
         ens.auth.name: Bakery\nens.auth.email: bakery@example.org"
    );
    Order::new("ens.auth.apply", fields).applying(&["<ext:preauthCreate", &evidence])
}

fn creation(draw: &mut Draw<'_>) -> Order {
    draw.memory.promoted = format!("promoted-{}.shop", draw.memory.number);
    let name = draw.memory.promoted.clone();
    halved(domains::registration(draw, &name, ""))
}

fn renewal(draw: &mut Draw<'_>) -> Order {
    let name = draw.memory.promoted.clone();
    halved(domains::renewal(draw, &name))
}

fn halved(order: Order) -> Order {
    let Cost::Units(price) = order.cost else {
        return order;
    };
    Order {
        variant: "promoted",
        fields: order.fields.clone() + CODE,
        ..order
    }
    .costing(price / 2)
}

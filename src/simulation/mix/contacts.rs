//! Each member's registrant, and a few spare ids on which members meet.

use rand::RngExt;

use super::{Draw, Family, Order};
use crate::simulation::script::Delivery;

pub const FAMILY: Family = Family {
    stories: &[(1, |script| {
        let member = script.any_member();
        script.send(member, Delivery::Stream, &[create, delete]);
    })],
    rules: &[
        "SELECT name || ' has lost its phone or e-mail' FROM registry_objects WHERE kind = 'contact'
         AND (details NOT LIKE '%+352.%' OR details NOT LIKE '%@example.com%')",
        "SELECT 'the registrant of ' || domain.name || ' is another member''s'
         FROM objects domain JOIN registry_objects shown USING (kind, name)
         JOIN registry_objects registrant ON registrant.number = json_extract(shown.details, '$.registrant')
         JOIN objects contact ON contact.kind = 'contact' AND lower(contact.name) = registrant.name
         WHERE domain.kind = 'domain' AND contact.member <> domain.member",
    ],
    ..Family::of(&[(5, create), (3, modify), (3, delete)])
};

fn create(draw: &mut Draw<'_>) -> Order {
    draw.memory.spare_contact = draw.rng.random_range(0..4);
    creation(draw, &spare(draw))
}

fn delete(draw: &mut Draw<'_>) -> Order {
    Order::deletion("contact.delete", "contact.id", &spare(draw))
}

fn spare(draw: &Draw<'_>) -> String {
    format!("spare-{}", draw.memory.spare_contact)
}

/// The registrant of all the domains that the member creates.
pub fn registrant(draw: &Draw<'_>) -> String {
    format!("owner-{}", draw.member)
}

fn fields(draw: &Draw<'_>, id: &str) -> String {
    format!(
        "contact.id: {id}\ncontact.name: Alex Example\ncontact.address.street.1: 1 Example Street\n\
         contact.address.city: Luxembourg\ncontact.address.postalcode: 1234\n\
         contact.address.countrycode: LU\ncontact.voice.number: +352.20000001\n\
         contact.email: alex{}@example.com\ncontact.authinfo: {}",
        draw.memory.number,
        draw.secret()
    )
}

pub fn creation(draw: &Draw<'_>, id: &str) -> Order {
    Order::new("contact.create", fields(draw, id)).applying(&["<contact:create", &draw.secret()])
}

fn modify(draw: &mut Draw<'_>) -> Order {
    Order::new("contact.modify", fields(draw, &registrant(draw)))
        .applying(&["<contact:update", &draw.secret()])
}

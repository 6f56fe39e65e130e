//! Registrars and contacts, with their jCards (RFC 7095).

use eppgate_epp_client::contact::{Address, Phone};
use eppgate_epp_client::domain::Role;
use serde_json::{Value, json};

use super::Writer;
use crate::rdds::people::Person;
use crate::rdds::settings::Registrar;

pub fn person(person: &Person) -> Value {
    let role = match person.role {
        None => "registrant",
        Some(Role::Admin) => "administrative",
        Some(Role::Tech) => "technical",
        Some(Role::Billing) => "billing",
    };
    // A card must have a name, even if that is empty.
    let mut card = Card::new(person.name.as_deref().unwrap_or_default());
    card.text("org", person.organization.as_ref().and_then(Option::as_ref));
    if let Some(address) = &person.address {
        card.address(address);
    }
    for (kind, phone) in [("voice", &person.voice), ("fax", &person.fax)] {
        if let Some(Some(Phone { number, extension })) = phone {
            card.phone(kind, number, extension.as_deref());
        }
    }
    card.text("email", person.email.as_ref().and_then(Option::as_ref));
    let remark = json!({
        "title": "REDACTED FOR PRIVACY",
        "type": "object truncated due to authorization",
        "description": ["Personal data is withheld. The registrar can reach this contact."],
    });
    json!({
        "objectClassName": "entity",
        "handle": person.repository_id,
        "roles": [role],
        "vcardArray": card.finish(),
        "remarks": person.is_redacted().then_some([remark]),
    })
}

impl Writer<'_> {
    pub(super) fn registrar(&self, registrar: &Registrar) -> Value {
        let mut card = Card::new(registrar.name());
        let Registrar {
            street,
            city,
            state,
            postal_code,
            country,
            ..
        } = registrar.clone();
        let address = Address {
            streets: street.into_iter().collect(),
            city: city.unwrap_or_default(),
            province: state,
            postal_code,
            country_code: country.unwrap_or_default(),
        };
        if address != Address::default() {
            card.address(&address);
        }
        card.reach([&registrar.phone, &registrar.fax, &registrar.email]);
        card.0.extend(
            registrar
                .url
                .iter()
                .map(|url| json!(["url", {}, "uri", url])),
        );
        let desks = [
            ("administrative", &registrar.admin),
            ("technical", &registrar.tech),
        ];
        let desks = desks.into_iter().filter_map(|(role, desk)| {
            let desk = desk.as_ref()?;
            let mut card = Card::new(&desk.name);
            card.reach([&desk.phone, &desk.fax, &desk.email]);
            Some(json!({"objectClassName": "entity", "roles": [role], "vcardArray": card.finish()}))
        });
        let public_ids = (registrar.iana_id)
            .map(|id| json!([{"type": "IANA Registrar ID", "identifier": id.to_string()}]));
        json!({
            "objectClassName": "entity",
            "handle": registrar.id,
            "roles": ["registrar"],
            "links": [self.link("entity", &registrar.id)],
            "publicIds": public_ids,
            "port43": registrar.whois_server,
            "vcardArray": card.finish(),
            "entities": desks.collect::<Vec<_>>(),
        })
    }
}

struct Card(Vec<Value>);

impl Card {
    fn new(name: &str) -> Self {
        Self(vec![
            json!(["version", {}, "text", "4.0"]),
            json!(["fn", {}, "text", name]),
        ])
    }

    fn text(&mut self, property: &str, value: Option<&String>) {
        self.0
            .extend(value.map(|value| json!([property, {}, "text", value])));
    }

    /// The country goes by its code (RFC 8605).
    fn address(&mut self, address: &Address) {
        let Address {
            streets,
            city,
            province,
            postal_code,
            country_code,
        } = address;
        let street = if streets.len() > 1 {
            json!(streets)
        } else {
            json!(streets.concat())
        };
        let [province, code] =
            [province, postal_code].map(|part| part.as_deref().unwrap_or_default());
        let country = Some(country_code).filter(|code| !code.is_empty());
        let parts = json!(["", "", street, city, province, code, ""]);
        self.0.push(json!(["adr", {"cc": country}, "text", parts]));
    }

    fn phone(&mut self, kind: &str, number: &str, extension: Option<&str>) {
        let extension = extension
            .map(|digits| format!(";ext={digits}"))
            .unwrap_or_default();
        let uri = format!("tel:{number}{extension}").replace(' ', "-");
        self.0.push(json!(["tel", {"type": [kind]}, "uri", uri]));
    }

    fn reach(&mut self, [phone, fax, email]: [&Option<String>; 3]) {
        if let Some(number) = phone {
            self.phone("voice", number, None);
        }
        if let Some(number) = fax {
            self.phone("fax", number, None);
        }
        self.text("email", email.as_ref());
    }

    fn finish(self) -> Value {
        json!(["vcard", self.0])
    }
}

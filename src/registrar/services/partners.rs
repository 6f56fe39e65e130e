//! A `[[registry.partner]]` table: someone who shows advertising on members' domains.

use eppgate_epp_client::AuthInfo;
use eppgate_epp_client::contact::{Address, Create, Form, PostalInfo};
use serde::Deserialize;

#[derive(Clone, Debug, Deserialize)]
#[serde(deny_unknown_fields)]
pub struct Partner {
    pub id: String,
    #[serde(deserialize_with = "super::name_servers")]
    pub name_servers: Vec<String>,
    /// The partner's contact. There is none where a domain must keep its own contacts.
    pub contact: Option<PartnerContact>,
}

#[derive(Clone, Debug, Deserialize)]
#[serde(deny_unknown_fields)]
pub struct PartnerContact {
    name: String,
    street: String,
    city: String,
    postal_code: Option<String>,
    country: String,
    phone: Option<String>,
    email: String,
}

impl Partner {
    /// Returns the one partner that the specification names, with placeholders for its details.
    pub fn defaults() -> Vec<Self> {
        let contact = PartnerContact {
            name: "Domain Parking".into(),
            street: "1 Example Street".into(),
            city: "Example City".into(),
            postal_code: None,
            country: "US".into(),
            phone: None,
            email: "parking@example.net".into(),
        };
        let name_servers = vec!["ns1.parking.example".into(), "ns2.parking.example".into()];
        vec![Self {
            id: "skenzo".into(),
            name_servers,
            contact: Some(contact),
        }]
    }
}

impl PartnerContact {
    pub fn frame(&self, id: String, auth_info: AuthInfo) -> Create {
        let Self {
            name,
            street,
            city,
            postal_code,
            country,
            phone,
            email,
        } = self.clone();
        let is_ascii = [&name, &street, &city].iter().all(|text| text.is_ascii());
        let form = if is_ascii {
            Form::International
        } else {
            Form::Local
        };
        let country_code = country.to_uppercase();
        let address = Address {
            streets: vec![street],
            city,
            province: None,
            postal_code,
            country_code,
        };
        Create {
            id,
            postal_infos: vec![PostalInfo {
                form,
                name,
                organization: None,
                address,
            }],
            voice: phone.as_deref().map(Into::into),
            fax: None,
            email,
            auth_info,
            disclose: None,
        }
    }
}

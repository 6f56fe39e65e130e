//! The two forms of a contact's name and address.

use crate::keys::{self, Key};

/// The keys of one form of a contact's name and address.
#[derive(Debug)]
#[non_exhaustive]
pub struct Postal {
    /// The person or role.
    pub name: Key,
    /// The person's title.
    pub title: Key,
    /// The organisation.
    pub organization: Key,
    /// The street lines, in order.
    pub streets: [Key; 3],
    /// The city.
    pub city: Key,
    /// The state or province.
    pub state: Key,
    /// The postal code.
    pub postal_code: Key,
    /// The country.
    pub country_code: Key,
}

/// The plain form, below `contact`.
pub const CONTACT_POSTAL: Postal = Postal {
    name: keys::CONTACT_NAME,
    title: keys::CONTACT_TITLE,
    organization: keys::CONTACT_ORGANIZATION,
    streets: [
        keys::CONTACT_ADDRESS_STREET_1,
        keys::CONTACT_ADDRESS_STREET_2,
        keys::CONTACT_ADDRESS_STREET_3,
    ],
    city: keys::CONTACT_ADDRESS_CITY,
    state: keys::CONTACT_ADDRESS_STATE,
    postal_code: keys::CONTACT_ADDRESS_POSTALCODE,
    country_code: keys::CONTACT_ADDRESS_COUNTRYCODE,
};

/// The Unicode form, below `contact.i15d`.
pub const CONTACT_I15D_POSTAL: Postal = Postal {
    name: keys::CONTACT_I15D_NAME,
    title: keys::CONTACT_I15D_TITLE,
    organization: keys::CONTACT_I15D_ORGANIZATION,
    streets: [
        keys::CONTACT_I15D_ADDRESS_STREET_1,
        keys::CONTACT_I15D_ADDRESS_STREET_2,
        keys::CONTACT_I15D_ADDRESS_STREET_3,
    ],
    city: keys::CONTACT_I15D_ADDRESS_CITY,
    state: keys::CONTACT_I15D_ADDRESS_STATE,
    postal_code: keys::CONTACT_I15D_ADDRESS_POSTALCODE,
    country_code: keys::CONTACT_I15D_ADDRESS_COUNTRYCODE,
};

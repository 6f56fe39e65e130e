//! Contacts: the people and organisations behind other objects.

use super::eligibility::CONTACT_ELIGIBILITY;
use super::field::{field, kept, text};
use super::shared::{ADDONS, AUTHINFO, maintainer};
use super::{Command, Field, Fields, Kind};
use crate::keys::{self, Postal};

commands!(
    pub static CONTACT_CREATE: Command = Command::changing(
        "contact.create",
        "Creates a contact.",
        &[
            CHOSEN_ID,
            POSTAL,
            UNICODE_POSTAL,
            DETAILS,
            NOTES,
            CONTACT_ELIGIBILITY,
            ADDONS,
        ],
    );

    pub static CONTACT_CREATE_AUTOSYNC: Command = Command::changing(
        "contact.create.autosync",
        "Gives the copy of another registry's contact that follows its changes, made if need be.",
        &[MASTER],
    );

    pub static CONTACT_FOLLOW: Command = Command::internal(
        "contact.follow",
        "Brings a copy into line with its master.",
        &[TARGET],
    );

    pub static CONTACT_INQUIRE: Command = Command::reading(
        "contact.inquire",
        "Shows a contact.",
        &[TARGET, &[PASSWORD]],
    );

    pub static CONTACT_MODIFY: Command = Command::changing(
        "contact.modify",
        "Replaces all data of a contact.",
        &[
            TARGET,
            POSTAL,
            UNICODE_POSTAL,
            DETAILS,
            NOTES,
            CONTACT_ELIGIBILITY,
            ADDONS,
        ],
    );

    pub static CONTACT_DELETE: Command = Command::changing(
        "contact.delete",
        "Deletes a contact that nothing uses.",
        &[TARGET],
    );
);

const CHOSEN_ID: Fields = &[field(
    &keys::CONTACT_ID,
    Kind::Id,
    "The id to give the contact. Left out, one is made.",
)];

const MASTER: Fields = &[
    field(
        &keys::AUTOSYNC_MASTER_ID,
        Kind::Id,
        "The contact to follow.",
    )
    .required(),
    field(
        &keys::AUTOSYNC_REGISTRY_ID,
        Kind::CaselessId,
        "Its registry. Left out, all are searched.",
    ),
];

pub(super) const TARGET: Fields = &[field(&keys::CONTACT_ID, Kind::Id, "The contact.").required()];

const PASSWORD: Field = field(&keys::CONTACT_AUTHINFO, AUTHINFO, "The contact's password.");

/// Declares a name and address. `essential` says when the fields that make it whole are needed.
const fn postal(keys: &'static Postal, essential: Need) -> [Field; 10] {
    [
        essential.of(text(&keys.name, 128, "The person or role.")),
        text(&keys.title, 128, "The person's title.").kept(),
        text(&keys.organization, 128, "The organisation."),
        essential.of(text(&keys.streets[0], 64, "The street.")),
        text(&keys.streets[1], 64, "A second street line."),
        text(&keys.streets[2], 64, "A third street line."),
        essential.of(text(&keys.city, 64, "The city.")),
        text(&keys.state, 64, "The state or province."),
        essential.of(text(&keys.postal_code, 16, "The postal code.")),
        essential.of(field(&keys.country_code, Kind::Country, "The country.")),
    ]
}

/// When the essential fields of an address must be given.
#[derive(Clone, Copy)]
enum Need {
    Always,
    /// They are needed whenever a key below this prefix is given.
    With(&'static str),
}

impl Need {
    const fn of(self, field: Field) -> Field {
        match self {
            Self::Always => field.required(),
            Self::With(prefix) => field.required_with(prefix),
        }
    }
}

const POSTAL: Fields = &postal(&keys::CONTACT_POSTAL, Need::Always);
const UNICODE_POSTAL: Fields = &postal(&keys::CONTACT_I15D_POSTAL, Need::With("contact.i15d"));

const DETAILS: Fields = &[
    field(
        &keys::CONTACT_VOICE_NUMBER,
        Kind::Phone,
        "The telephone number.",
    )
    .required(),
    field(
        &keys::CONTACT_VOICE_EXTENSION,
        Kind::Digits { min: 1, max: 16 },
        "Its extension.",
    ),
    field(&keys::CONTACT_FAX, Kind::Phone, "The fax number.")
        .required_with("contact.fax.extension"),
    field(
        &keys::CONTACT_FAX_EXTENSION,
        Kind::Digits { min: 1, max: 17 },
        "Its extension.",
    ),
    field(&keys::CONTACT_EMAIL, Kind::Email, "The e-mail address.").required(),
    Field {
        help: "The contact's password. Convenience mode lets it be left out.",
        ..PASSWORD
    }
    .required(),
];

const PARTS: Kind = Kind::Choices(&["name", "organization", "address", "voice", "fax", "email"]);

const NOTES: Fields = &kept([
    field(
        &keys::CONTACT_LANGUAGE,
        Kind::Language,
        "The language that the contact prefers.",
    ),
    maintainer(&keys::CONTACT_MAINTAINER),
    field(
        &keys::CONTACT_DATAPOLICY,
        Kind::Choice(&["restrictive", "permissive"]),
        "Whether the data may be used for marketing. The default is restrictive.",
    ),
    field(
        &keys::CONTACT_TYPE,
        Kind::Choice(&["registrant", "onsite", "billing", "tech"]),
        "What the contact is meant for. Only DNS-LU acts on it: registrant makes a holder.",
    ),
    field(
        &keys::CONTACT_DISCLOSE,
        PARTS,
        "What the registry is to publish, whatever its default.",
    ),
    field(
        &keys::CONTACT_HIDE,
        PARTS,
        "What the registry is not to publish, whatever its default.",
    ),
    text(&keys::CONTACT_VAT, 255, "The VAT number."),
]);

request_keys! {
    AUTOSYNC_MASTER_ID: Text = "autosync.master.id";
    AUTOSYNC_REGISTRY_ID: Text = "autosync.registry.id";
    CONTACT_ADDRESS_CITY: Text = "contact.address.city";
    CONTACT_ADDRESS_COUNTRYCODE: Text = "contact.address.countrycode";
    CONTACT_ADDRESS_POSTALCODE: Text = "contact.address.postalcode";
    CONTACT_ADDRESS_STATE: Text = "contact.address.state";
    CONTACT_ADDRESS_STREET_1: Text = "contact.address.street.1";
    CONTACT_ADDRESS_STREET_2: Text = "contact.address.street.2";
    CONTACT_ADDRESS_STREET_3: Text = "contact.address.street.3";
    CONTACT_AUTHINFO: Text = "contact.authinfo";
    CONTACT_DATAPOLICY: Text = "contact.datapolicy";
    CONTACT_DISCLOSE: Text = "contact.disclose";
    CONTACT_EMAIL: Text = "contact.email";
    CONTACT_FAX: Text = "contact.fax";
    CONTACT_FAX_EXTENSION: Text = "contact.fax.extension";
    CONTACT_HIDE: Text = "contact.hide";
    CONTACT_I15D_ADDRESS_CITY: Text = "contact.i15d.address.city";
    CONTACT_I15D_ADDRESS_COUNTRYCODE: Text = "contact.i15d.address.countrycode";
    CONTACT_I15D_ADDRESS_POSTALCODE: Text = "contact.i15d.address.postalcode";
    CONTACT_I15D_ADDRESS_STATE: Text = "contact.i15d.address.state";
    CONTACT_I15D_ADDRESS_STREET_1: Text = "contact.i15d.address.street.1";
    CONTACT_I15D_ADDRESS_STREET_2: Text = "contact.i15d.address.street.2";
    CONTACT_I15D_ADDRESS_STREET_3: Text = "contact.i15d.address.street.3";
    CONTACT_I15D_NAME: Text = "contact.i15d.name";
    CONTACT_I15D_ORGANIZATION: Text = "contact.i15d.organization";
    CONTACT_I15D_TITLE: Text = "contact.i15d.title";
    CONTACT_ID: Text = "contact.id";
    CONTACT_LANGUAGE: Text = "contact.language";
    CONTACT_MAINTAINER: Text = "contact.maintainer";
    CONTACT_NAME: Text = "contact.name";
    CONTACT_ORGANIZATION: Text = "contact.organization";
    CONTACT_TITLE: Text = "contact.title";
    CONTACT_TYPE: Text = "contact.type";
    CONTACT_VAT: Text = "contact.vat";
    CONTACT_VOICE_EXTENSION: Text = "contact.voice.extension";
    CONTACT_VOICE_NUMBER: Text = "contact.voice.number";
}

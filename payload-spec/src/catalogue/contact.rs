//! Contacts: the people and organisations behind other objects.

use super::eligibility::CONTACT_ELIGIBILITY;
use super::field::{field, kept, text};
use super::shared::{ADDONS, AUTHINFO, maintainer};
use super::{Command, Field, Fields, Kind};

pub static COMMANDS: [Command; 6] = [
    Command::changing(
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
    ),
    Command::changing(
        "contact.create.autosync",
        "Gives the copy of another registry's contact that follows its changes, made if need be.",
        &[MASTER],
    ),
    Command::internal(
        "contact.follow",
        "Brings a copy into line with its master.",
        &[TARGET],
    ),
    Command::reading(
        "contact.inquire",
        "Shows a contact.",
        &[TARGET, &[PASSWORD]],
    ),
    Command::changing(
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
    ),
    Command::changing(
        "contact.delete",
        "Deletes a contact that nothing uses.",
        &[TARGET],
    ),
];

const CHOSEN_ID: Fields = &[field(
    "contact.id",
    Kind::Id,
    "The id to give the contact. Left out, one is made.",
)];

const MASTER: Fields = &[
    field("autosync.master.id", Kind::Id, "The contact to follow.").required(),
    field(
        "autosync.registry.id",
        Kind::CaselessId,
        "Its registry. Left out, all are searched.",
    ),
];

pub const TARGET: Fields = &[field("contact.id", Kind::Id, "The contact.").required()];

const PASSWORD: Field = field("contact.authinfo", AUTHINFO, "The contact's password.");

/// A name and address under `$prefix`; `$needed` marks the fields that make it whole.
macro_rules! postal_block {
    ($prefix:literal, $($needed:tt)+) => {
        &[
            text(concat!($prefix, ".name"), 128, "The person or role.").$($needed)+,
            text(concat!($prefix, ".title"), 128, "The person's title.").kept(),
            text(concat!($prefix, ".organization"), 128, "The organisation."),
            text(concat!($prefix, ".address.street.1"), 64, "The street.").$($needed)+,
            text(concat!($prefix, ".address.street.2"), 64, "A second street line."),
            text(concat!($prefix, ".address.street.3"), 64, "A third street line."),
            text(concat!($prefix, ".address.city"), 64, "The city.").$($needed)+,
            text(concat!($prefix, ".address.state"), 64, "The state or province."),
            text(concat!($prefix, ".address.postalcode"), 16, "The postal code.").$($needed)+,
            field(concat!($prefix, ".address.countrycode"), Kind::Country, "The country.").$($needed)+,
        ]
    };
}

const POSTAL: Fields = postal_block!("contact", required());
const UNICODE_POSTAL: Fields = postal_block!("contact.i15d", required_with("contact.i15d"));

const DETAILS: Fields = &[
    field("contact.voice.number", Kind::Phone, "The telephone number.").required(),
    field(
        "contact.voice.extension",
        Kind::Digits { min: 1, max: 16 },
        "Its extension.",
    ),
    field("contact.fax", Kind::Phone, "The fax number.").required_with("contact.fax.extension"),
    field(
        "contact.fax.extension",
        Kind::Digits { min: 1, max: 17 },
        "Its extension.",
    ),
    field("contact.email", Kind::Email, "The e-mail address.").required(),
    Field {
        help: "The contact's password. Convenience mode lets it be left out.",
        ..PASSWORD
    }
    .required(),
];

const PARTS: Kind = Kind::Choices(&["name", "organization", "address", "voice", "fax", "email"]);

const NOTES: Fields = &kept([
    field(
        "contact.language",
        Kind::Language,
        "The language that the contact prefers.",
    ),
    maintainer("contact.maintainer"),
    field(
        "contact.datapolicy",
        Kind::Choice(&["restrictive", "permissive"]),
        "Whether the data may be used for marketing. The default is restrictive.",
    ),
    field(
        "contact.type",
        Kind::Choice(&["registrant", "onsite", "billing", "tech"]),
        "What the contact is meant for. Only DNS-LU acts on it: registrant makes a holder.",
    ),
    field(
        "contact.disclose",
        PARTS,
        "What the registry is to publish, whatever its default.",
    ),
    field(
        "contact.hide",
        PARTS,
        "What the registry is not to publish, whatever its default.",
    ),
    text("contact.vat", 255, "The VAT number."),
]);

//! Pre-authentications and promotions.

use super::field::{field, integer, text, unicode_twin};
use super::{Command, Field, Fields, Kind};
use crate::keys::{self, Instant, Key};

commands!(
    pub static ENS_AUTH_APPLY: Command = Command::changing(
        "ens.auth.apply",
        "Applies for a pre-authentication.",
        &[APPLICATION, NAMES],
    );

    pub static ENS_AUTH_CREATE: Command = Command::changing(
        "ens.auth.create",
        "Makes a pre-authentication on the word of the registry's sponsor.",
        &[
            &party(&REG_KEYS),
            REGISTRANT,
            &party(&ADMIN_KEYS),
            &person(
                &keys::ADMIN_ORGANIZATION,
                &keys::ADMIN_PHONE,
                &keys::ADMIN_EMAIL,
            ),
            &party(&SUBMITTER_KEYS),
            &person(
                &keys::SUBMITTER_ORGANIZATION,
                &keys::SUBMITTER_PHONE,
                &keys::SUBMITTER_EMAIL,
            ),
            NAMES,
        ],
    );

    pub static ENS_AUTH_INQUIRE: Command = Command::reading(
        "ens.auth.inquire",
        "Shows a pre-authentication or a promotion, tries it on a name and gives a price.",
        &[INQUIRY],
    );
);

/// The keys that `ens.auth.create` has for the registrant, its administrator and the submitter
/// alike.
struct Party {
    id: Key,
    name: Key,
    streets: [Key; 3],
    city: Key,
    state: Key,
    postal_code: Key,
    country: Key,
    fax: Key,
    created: Key<Instant>,
    updated: Key<Instant>,
}

const REG_KEYS: Party = Party {
    id: keys::REG_ID,
    name: keys::REG_NAME,
    streets: [
        keys::REG_ADDRESS_STREET_1,
        keys::REG_ADDRESS_STREET_2,
        keys::REG_ADDRESS_STREET_3,
    ],
    city: keys::REG_ADDRESS_CITY,
    state: keys::REG_ADDRESS_STATE,
    postal_code: keys::REG_ADDRESS_POSTALCODE,
    country: keys::REG_ADDRESS_COUNTRY,
    fax: keys::REG_FAX,
    created: keys::REG_CREATED,
    updated: keys::REG_UPDATED,
};

const ADMIN_KEYS: Party = Party {
    id: keys::ADMIN_ID,
    name: keys::ADMIN_NAME,
    streets: [
        keys::ADMIN_ADDRESS_STREET_1,
        keys::ADMIN_ADDRESS_STREET_2,
        keys::ADMIN_ADDRESS_STREET_3,
    ],
    city: keys::ADMIN_ADDRESS_CITY,
    state: keys::ADMIN_ADDRESS_STATE,
    postal_code: keys::ADMIN_ADDRESS_POSTALCODE,
    country: keys::ADMIN_ADDRESS_COUNTRY,
    fax: keys::ADMIN_FAX,
    created: keys::ADMIN_CREATED,
    updated: keys::ADMIN_UPDATED,
};

const SUBMITTER_KEYS: Party = Party {
    id: keys::SUBMITTER_ID,
    name: keys::SUBMITTER_NAME,
    streets: [
        keys::SUBMITTER_ADDRESS_STREET_1,
        keys::SUBMITTER_ADDRESS_STREET_2,
        keys::SUBMITTER_ADDRESS_STREET_3,
    ],
    city: keys::SUBMITTER_ADDRESS_CITY,
    state: keys::SUBMITTER_ADDRESS_STATE,
    postal_code: keys::SUBMITTER_ADDRESS_POSTALCODE,
    country: keys::SUBMITTER_ADDRESS_COUNTRY,
    fax: keys::SUBMITTER_FAX,
    created: keys::SUBMITTER_CREATED,
    updated: keys::SUBMITTER_UPDATED,
};

const fn party(keys: &'static Party) -> [Field; 12] {
    [
        text(&keys.id, 255, "The sponsor's own id for this party."),
        text(&keys.name, 128, "Its name.").required(),
        text(&keys.streets[0], 255, "Its street.").required(),
        text(&keys.streets[1], 255, "A second street line."),
        text(&keys.streets[2], 255, "A third street line."),
        text(&keys.city, 255, "Its city.").required(),
        text(&keys.state, 255, "Its state or province."),
        text(&keys.postal_code, 16, "Its postal code.").required(),
        field(&keys.country, Kind::Country, "Its country.").required(),
        field(&keys.fax, Kind::Phone, "Its fax number."),
        field(
            &keys.created,
            Kind::Instant,
            "When the sponsor first recorded it.",
        ),
        field(
            &keys.updated,
            Kind::Instant,
            "When that record last changed.",
        ),
    ]
}

/// Declares what the administrator and the submitter have beyond the fields of every party.
const fn person(
    organization: &'static Key,
    phone: &'static Key,
    email: &'static Key,
) -> [Field; 3] {
    [
        text(organization, 128, "Its organization."),
        field(phone, Kind::Phone, "Its telephone number.").required(),
        field(email, Kind::Email, "Its e-mail address.").required(),
    ]
}

const REGISTRANT: Fields = &[
    field(
        &keys::REG_PHONE,
        Kind::Phone,
        "The registrant's telephone number.",
    ),
    field(
        &keys::REG_NONPROFIT,
        Kind::Choice(&["yes", "no"]),
        "Whether it is not for profit.",
    )
    .required(),
    text(
        &keys::REG_PROF_N,
        255,
        "A professional body that it belongs to.",
    ),
    text(&keys::REG_PROF_N_NO, 255, "Its number there."),
    text(&keys::REG_URL_MAIN, 255, "Its web site."),
    text(&keys::REG_URL_N, 255, "Another of its sites."),
    text(&keys::REG_CLAIM, 2000, "Why it is eligible."),
    text(&keys::REG_FREETEXT, 2000, "The sponsor's remarks."),
    text(
        &keys::REG_STATUS,
        255,
        "How far the sponsor's own procedure has come.",
    ),
    field(
        &keys::REG_ENSPAY_TIME,
        Kind::Instant,
        "When it paid the sponsor.",
    ),
    text(&keys::REG_ENSPAY_ID, 255, "The id of that payment."),
];

const APPLICATION: Fields = &[
    text(
        &keys::ENSO_ID,
        128,
        "The body that vouches for the applicant; sita by default.",
    ),
    text(&keys::APPLICANT_TYPE, 255, "What the applicant is.").required(),
    text(&keys::CREDENTIALS_CODE, 255, "The kind of evidence.").required(),
    text(
        &keys::CREDENTIALS_VALUE,
        255,
        "The evidence, such as a member's number.",
    )
    .required(),
    text(&keys::ENS_AUTH_NAME, 128, "The applicant's name.").required(),
    text(&keys::ENS_AUTH_ORGANIZATION, 128, "Its organization."),
    field(
        &keys::ENS_AUTH_EMAIL,
        Kind::Email,
        "Where the verdict of a review is mailed.",
    )
    .required(),
    field(&keys::ENS_AUTH_FAX, Kind::Phone, "Its fax number."),
];

const NAMES: Fields = &[field(
    &keys::DOMAIN_NAME_N,
    Kind::Name { max: 131 },
    "A domain that it is for. Without any, it is for all.",
)];

const INQUIRY: Fields = &[
    text(
        &keys::ENS_AUTH_ID,
        20,
        "The id of a pre-authentication, or of its application.",
    )
    .required()
    .or(&keys::ENS_PROMOTION_CODE),
    field(
        &keys::ENS_AUTH_KEY,
        Kind::Password { min: 1, max: 20 },
        "A key to check.",
    ),
    text(&keys::ENS_PROMOTION_CODE, 20, "A promotion's code."),
    field(
        &keys::DOMAIN_NAME,
        Kind::Name { max: 131 },
        "A domain to try it on.",
    )
    .required_with("registration.type"),
    unicode_twin(&keys::DOMAIN_NAME_I15D),
    text(
        &keys::REGISTRATION_TYPE,
        128,
        "The registry's category for that registration.",
    )
    .required_with("domain.name"),
    field(
        &keys::PRICING_OP,
        Kind::Choice(&["create", "renew", "transfer"]),
        "What to give a price for.",
    )
    .required_with("pricing.op.period"),
    field(
        &keys::PRICING_OP_PERIOD_UNIT,
        Kind::Choice(&["y"]),
        "Years.",
    ),
    integer(
        &keys::PRICING_OP_PERIOD_VALUE,
        1,
        99,
        "How many; 1 by default.",
    ),
    field(
        &keys::REFERENCE_DATE,
        Kind::Instant,
        "When it would be used; now by default.",
    ),
];

request_keys! {
    ADMIN_ADDRESS_CITY: Text = "admin.address.city";
    ADMIN_ADDRESS_COUNTRY: Text = "admin.address.country";
    ADMIN_ADDRESS_POSTALCODE: Text = "admin.address.postalcode";
    ADMIN_ADDRESS_STATE: Text = "admin.address.state";
    ADMIN_ADDRESS_STREET_1: Text = "admin.address.street.1";
    ADMIN_ADDRESS_STREET_2: Text = "admin.address.street.2";
    ADMIN_ADDRESS_STREET_3: Text = "admin.address.street.3";
    ADMIN_CREATED: Instant = "admin.created";
    ADMIN_EMAIL: Text = "admin.email";
    ADMIN_FAX: Text = "admin.fax";
    ADMIN_ID: Text = "admin.id";
    ADMIN_NAME: Text = "admin.name";
    ADMIN_ORGANIZATION: Text = "admin.organization";
    ADMIN_PHONE: Text = "admin.phone";
    ADMIN_UPDATED: Instant = "admin.updated";
    APPLICANT_TYPE: Text = "applicant.type";
    CREDENTIALS_CODE: Text = "credentials.code";
    CREDENTIALS_VALUE: Text = "credentials.value";
    DOMAIN_NAME_N: Indexed<Name> = "domain.name.#";
    ENS_AUTH_EMAIL: Text = "ens.auth.email";
    ENS_AUTH_FAX: Text = "ens.auth.fax";
    ENS_AUTH_NAME: Text = "ens.auth.name";
    ENS_AUTH_ORGANIZATION: Text = "ens.auth.organization";
    ENSO_ID: Text = "enso.id";
    PRICING_OP: Text = "pricing.op";
    PRICING_OP_PERIOD_UNIT: Text = "pricing.op.period.unit";
    PRICING_OP_PERIOD_VALUE: Integer = "pricing.op.period.value";
    REFERENCE_DATE: Instant = "reference.date";
    REG_ADDRESS_CITY: Text = "reg.address.city";
    REG_ADDRESS_COUNTRY: Text = "reg.address.country";
    REG_ADDRESS_POSTALCODE: Text = "reg.address.postalcode";
    REG_ADDRESS_STATE: Text = "reg.address.state";
    REG_ADDRESS_STREET_1: Text = "reg.address.street.1";
    REG_ADDRESS_STREET_2: Text = "reg.address.street.2";
    REG_ADDRESS_STREET_3: Text = "reg.address.street.3";
    REG_CLAIM: Text = "reg.claim";
    REG_CREATED: Instant = "reg.created";
    REG_ENSPAY_ID: Text = "reg.enspay.id";
    REG_ENSPAY_TIME: Instant = "reg.enspay.time";
    REG_FAX: Text = "reg.fax";
    REG_FREETEXT: Text = "reg.freetext";
    REG_ID: Text = "reg.id";
    REG_NAME: Text = "reg.name";
    REG_NONPROFIT: Text = "reg.nonprofit";
    REG_PHONE: Text = "reg.phone";
    REG_PROF_N: Indexed<Text> = "reg.prof.#";
    REG_PROF_N_NO: Indexed<Text> = "reg.prof.#.no";
    REG_STATUS: Text = "reg.status";
    REG_UPDATED: Instant = "reg.updated";
    REG_URL_N: Indexed<Text> = "reg.url.#";
    REG_URL_MAIN: Text = "reg.url.main";
    SUBMITTER_ADDRESS_CITY: Text = "submitter.address.city";
    SUBMITTER_ADDRESS_COUNTRY: Text = "submitter.address.country";
    SUBMITTER_ADDRESS_POSTALCODE: Text = "submitter.address.postalcode";
    SUBMITTER_ADDRESS_STATE: Text = "submitter.address.state";
    SUBMITTER_ADDRESS_STREET_1: Text = "submitter.address.street.1";
    SUBMITTER_ADDRESS_STREET_2: Text = "submitter.address.street.2";
    SUBMITTER_ADDRESS_STREET_3: Text = "submitter.address.street.3";
    SUBMITTER_CREATED: Instant = "submitter.created";
    SUBMITTER_EMAIL: Text = "submitter.email";
    SUBMITTER_FAX: Text = "submitter.fax";
    SUBMITTER_ID: Text = "submitter.id";
    SUBMITTER_NAME: Text = "submitter.name";
    SUBMITTER_ORGANIZATION: Text = "submitter.organization";
    SUBMITTER_PHONE: Text = "submitter.phone";
    SUBMITTER_UPDATED: Instant = "submitter.updated";
}

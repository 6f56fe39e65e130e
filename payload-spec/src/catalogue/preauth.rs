//! Pre-authentications and promotions.

use super::field::{field, integer, text, unicode_twin};
use super::{Command, Fields, Kind};

/// What `ens.auth.create` takes of the registrant, its administrator and the submitter alike.
macro_rules! party {
    ($who:literal) => {
        &[
            text(
                concat!($who, ".id"),
                255,
                "The sponsor's own id for this party.",
            ),
            text(concat!($who, ".name"), 128, "Its name.").required(),
            text(concat!($who, ".address.street.1"), 255, "Its street.").required(),
            text(
                concat!($who, ".address.street.2"),
                255,
                "A second street line.",
            ),
            text(
                concat!($who, ".address.street.3"),
                255,
                "A third street line.",
            ),
            text(concat!($who, ".address.city"), 255, "Its city.").required(),
            text(
                concat!($who, ".address.state"),
                255,
                "Its state or province.",
            ),
            text(concat!($who, ".address.postalcode"), 16, "Its postal code.").required(),
            field(
                concat!($who, ".address.country"),
                Kind::Country,
                "Its country.",
            )
            .required(),
            field(concat!($who, ".fax"), Kind::Phone, "Its fax number."),
            field(
                concat!($who, ".created"),
                Kind::Instant,
                "When the sponsor first recorded it.",
            ),
            field(
                concat!($who, ".updated"),
                Kind::Instant,
                "When that record last changed.",
            ),
        ]
    };
}

macro_rules! person {
    ($who:literal) => {
        &[
            text(concat!($who, ".organization"), 128, "Its organization."),
            field(
                concat!($who, ".phone"),
                Kind::Phone,
                "Its telephone number.",
            )
            .required(),
            field(concat!($who, ".email"), Kind::Email, "Its e-mail address.").required(),
        ]
    };
}

pub static COMMANDS: [Command; 3] = [
    Command::changing(
        "ens.auth.apply",
        "Applies for a pre-authentication.",
        &[APPLICATION, NAMES],
    ),
    Command::changing(
        "ens.auth.create",
        "Makes a pre-authentication on the word of the registry's sponsor.",
        &[
            party!("reg"),
            REGISTRANT,
            party!("admin"),
            person!("admin"),
            party!("submitter"),
            person!("submitter"),
            NAMES,
        ],
    ),
    Command::reading(
        "ens.auth.inquire",
        "Shows a pre-authentication or a promotion, tries it on a name and gives a price.",
        &[INQUIRY],
    ),
];

const REGISTRANT: Fields = &[
    field(
        "reg.phone",
        Kind::Phone,
        "The registrant's telephone number.",
    ),
    field(
        "reg.nonprofit",
        Kind::Choice(&["yes", "no"]),
        "Whether it is not for profit.",
    )
    .required(),
    text("reg.prof.#", 255, "A professional body that it belongs to."),
    text("reg.prof.#.no", 255, "Its number there."),
    text("reg.url.main", 255, "Its web site."),
    text("reg.url.#", 255, "Another of its sites."),
    text("reg.claim", 2000, "Why it is eligible."),
    text("reg.freetext", 2000, "The sponsor's remarks."),
    text(
        "reg.status",
        255,
        "How far the sponsor's own procedure has come.",
    ),
    field(
        "reg.enspay.time",
        Kind::Instant,
        "When it paid the sponsor.",
    ),
    text("reg.enspay.id", 255, "The id of that payment."),
];

const APPLICATION: Fields = &[
    text(
        "enso.id",
        128,
        "The body that vouches for the applicant; sita by default.",
    ),
    text("applicant.type", 255, "What the applicant is.").required(),
    text("credentials.code", 255, "The kind of evidence.").required(),
    text(
        "credentials.value",
        255,
        "The evidence, such as a member's number.",
    )
    .required(),
    text("ens.auth.name", 128, "The applicant's name.").required(),
    text("ens.auth.organization", 128, "Its organization."),
    field(
        "ens.auth.email",
        Kind::Email,
        "Where the verdict of a review is mailed.",
    )
    .required(),
    field("ens.auth.fax", Kind::Phone, "Its fax number."),
];

const NAMES: Fields = &[field(
    "domain.name.#",
    Kind::Name { max: 131 },
    "A domain that it is for. Without any, it is for all.",
)];

const INQUIRY: Fields = &[
    text(
        "ens.auth.id",
        20,
        "The id of a pre-authentication, or of its application.",
    )
    .required()
    .or("ens.promotion.code"),
    field(
        "ens.auth.key",
        Kind::Password { min: 1, max: 20 },
        "A key to check.",
    ),
    text("ens.promotion.code", 20, "A promotion's code."),
    field(
        "domain.name",
        Kind::Name { max: 131 },
        "A domain to try it on.",
    )
    .required_with("registration.type"),
    unicode_twin("domain.name.i15d"),
    text(
        "registration.type",
        128,
        "The registry's category for that registration.",
    )
    .required_with("domain.name"),
    field(
        "pricing.op",
        Kind::Choice(&["create", "renew", "transfer"]),
        "What to give a price for.",
    )
    .required_with("pricing.op.period"),
    field("pricing.op.period.unit", Kind::Choice(&["y"]), "Years."),
    integer("pricing.op.period.value", 1, 99, "How many; 1 by default."),
    field(
        "reference.date",
        Kind::Instant,
        "When it would be used; now by default.",
    ),
];

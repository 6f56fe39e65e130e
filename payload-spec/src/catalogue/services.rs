//! What the gateway offers beside a registry's objects.

use super::field::{field, integer, text};
use super::shared::PRICE;
use super::{Command, Field, Fields, Kind, domain};

pub static COMMANDS: [Command; 8] = [
    Command::reading(
        "domain.suggestion",
        "Suggests available names.",
        &[SUGGESTION],
    ),
    Command::changing(
        "domain.advertising.create",
        "Lends a domain to an advertising partner, now or on a schedule.",
        &[domain::TARGET, ADVERTISING, &[STOP], PRICE],
    ),
    Command::changing(
        "domain.advertising.delete",
        "Ends a domain's advertising, now or on a given day.",
        &[domain::TARGET, &[STOP]],
    ),
    Command::internal(
        "domain.advertising.proceed",
        "Takes an advertising to the stage that is due.",
        &[domain::TARGET],
    ),
    Command::changing(
        "user.create",
        "Creates a TelHosting user.",
        &[
            USER,
            &[PERMISSIONS.required(), EMAIL.required(), PASSWORD],
            PRICE,
        ],
    ),
    Command::changing(
        "user.modify",
        "Changes the given fields of a TelHosting user.",
        &[USER, &[NEW_NAME, PERMISSIONS, EMAIL, PASSWORD]],
    ),
    Command::reading(
        "user.inquire",
        "Shows a TelHosting user and its domains.",
        &[USER],
    ),
    Command::changing(
        "user.delete",
        "Deletes a TelHosting user that has no domain.",
        &[USER],
    ),
];

const ADVERTISING: Fields = &[
    field(
        "advertising.partner",
        Kind::CaselessId,
        "The partner; the registry's first by default.",
    ),
    field(
        "advertising.start.date",
        Kind::Date,
        "The day on which it begins; at once by default.",
    ),
    integer(
        "advertising.hold.period.value",
        0,
        10,
        "How long the domain is on hold first.",
    )
    .required(),
    field(
        "advertising.hold.period.unit",
        Kind::Choice(&["d"]),
        "Days, the only unit.",
    ),
    field(
        "contact.replacement",
        Kind::Flag,
        "Agrees that the partner's contact stands in meanwhile; true by default.",
    ),
];

const STOP: Field = field(
    "advertising.stop.date",
    Kind::Date,
    "The day at whose start it ends.",
);

const LANGUAGES: Kind = Kind::Choice(&["english", "german", "spanish", "portuguese"]);
const LEVEL: Kind = Kind::Choice(&["off", "low", "medium", "high"]);

const SUGGESTION: Fields = &[
    text(
        "suggestion.keyword",
        32,
        "A domain name, or words; one after + must appear.",
    )
    .required(),
    text(
        "suggestion.tlds",
        1024,
        "The top-level domains to search; all by default.",
    ),
    field(
        "suggestion.language",
        LANGUAGES,
        "The language of added words; english by default.",
    ),
    field(
        "suggestion.filter.basic",
        LEVEL,
        "Prefixes and suffixes; medium by default.",
    ),
    field(
        "suggestion.filter.related",
        LEVEL,
        "Words of similar meaning; high by default.",
    ),
    field(
        "suggestion.filter.similar",
        LEVEL,
        "Other orders and spellings; medium by default.",
    ),
    field(
        "suggestion.filter.topical",
        LEVEL,
        "Words in vogue; medium by default.",
    ),
    field(
        "suggestion.filter.content",
        Kind::Flag,
        "Drops what may offend; true by default.",
    ),
    field(
        "suggestion.use.hyphens",
        Kind::Flag,
        "Allows hyphens; true by default.",
    ),
    field(
        "suggestion.use.numbers",
        Kind::Flag,
        "Allows digits; true by default.",
    ),
    integer(
        "suggestion.name.length",
        1,
        63,
        "The longest label; 25 by default.",
    ),
];

const USER: Fields = &[
    text("th.user.name", 32, "The user's name, in any letter case.").required(),
    text(
        "th.instance",
        32,
        "The TelHosting system that it belongs to.",
    ),
];

const NEW_NAME: Field = text("th.user.newname", 32, "Its new name.");
const PERMISSIONS: Field = text(
    "th.user.permissions",
    255,
    "The name of its set of permissions.",
);
const EMAIL: Field = field("th.user.email", Kind::Email, "Its e-mail address.");
const PASSWORD: Field = field(
    "th.user.password",
    Kind::Password { min: 6, max: 32 },
    "Letters and digits, a letter first. A new user without one is mailed one.",
);

//! What the gateway offers beside a registry's objects.

use super::field::{field, integer, text};
use super::shared::PRICE;
use super::{Command, Field, Fields, Kind, domain};
use crate::keys;

commands!(
    pub static DOMAIN_SUGGESTION: Command = Command::reading(
        "domain.suggestion",
        "Suggests available names.",
        &[SUGGESTION],
    );

    pub static DOMAIN_ADVERTISING_CREATE: Command = Command::changing(
        "domain.advertising.create",
        "Lends a domain to an advertising partner, now or on a schedule.",
        &[domain::TARGET, ADVERTISING, &[STOP], PRICE],
    );

    pub static DOMAIN_ADVERTISING_DELETE: Command = Command::changing(
        "domain.advertising.delete",
        "Ends a domain's advertising, now or on a given day.",
        &[domain::TARGET, &[STOP]],
    );

    pub static DOMAIN_ADVERTISING_PROCEED: Command = Command::internal(
        "domain.advertising.proceed",
        "Takes an advertising to the stage that is due.",
        &[domain::TARGET],
    );

    pub static USER_CREATE: Command = Command::changing(
        "user.create",
        "Creates a TelHosting user.",
        &[
            USER,
            &[PERMISSIONS.required(), EMAIL.required(), PASSWORD],
            PRICE,
        ],
    );

    pub static USER_MODIFY: Command = Command::changing(
        "user.modify",
        "Changes the given fields of a TelHosting user.",
        &[USER, &[NEW_NAME, PERMISSIONS, EMAIL, PASSWORD]],
    );

    pub static USER_INQUIRE: Command = Command::reading(
        "user.inquire",
        "Shows a TelHosting user and its domains.",
        &[USER],
    );

    pub static USER_DELETE: Command = Command::changing(
        "user.delete",
        "Deletes a TelHosting user that has no domain.",
        &[USER],
    );
);

const ADVERTISING: Fields = &[
    field(
        &keys::ADVERTISING_PARTNER,
        Kind::CaselessId,
        "The partner; the registry's first by default.",
    ),
    field(
        &keys::ADVERTISING_START_DATE,
        Kind::Date,
        "The day on which it begins; at once by default.",
    ),
    integer(
        &keys::ADVERTISING_HOLD_PERIOD_VALUE,
        0,
        10,
        "How long the domain is on hold first.",
    )
    .required(),
    field(
        &keys::ADVERTISING_HOLD_PERIOD_UNIT,
        Kind::Choice(&["d"]),
        "Days, the only unit.",
    ),
    field(
        &keys::CONTACT_REPLACEMENT,
        Kind::Flag,
        "Agrees that the partner's contact stands in meanwhile; true by default.",
    ),
];

const STOP: Field = field(
    &keys::ADVERTISING_STOP_DATE,
    Kind::Date,
    "The day at whose start it ends.",
);

const LANGUAGES: Kind = Kind::Choice(&["english", "german", "spanish", "portuguese"]);
const LEVEL: Kind = Kind::Choice(&["off", "low", "medium", "high"]);

const SUGGESTION: Fields = &[
    text(
        &keys::SUGGESTION_KEYWORD,
        32,
        "A domain name, or words; one after + must appear.",
    )
    .required(),
    text(
        &keys::SUGGESTION_TLDS,
        1024,
        "The top-level domains to search; all by default.",
    ),
    field(
        &keys::SUGGESTION_LANGUAGE,
        LANGUAGES,
        "The language of added words; english by default.",
    ),
    field(
        &keys::SUGGESTION_FILTER_BASIC,
        LEVEL,
        "Prefixes and suffixes; medium by default.",
    ),
    field(
        &keys::SUGGESTION_FILTER_RELATED,
        LEVEL,
        "Words of similar meaning; high by default.",
    ),
    field(
        &keys::SUGGESTION_FILTER_SIMILAR,
        LEVEL,
        "Other orders and spellings; medium by default.",
    ),
    field(
        &keys::SUGGESTION_FILTER_TOPICAL,
        LEVEL,
        "Words in vogue; medium by default.",
    ),
    field(
        &keys::SUGGESTION_FILTER_CONTENT,
        Kind::Flag,
        "Drops what may offend; true by default.",
    ),
    field(
        &keys::SUGGESTION_USE_HYPHENS,
        Kind::Flag,
        "Allows hyphens; true by default.",
    ),
    field(
        &keys::SUGGESTION_USE_NUMBERS,
        Kind::Flag,
        "Allows digits; true by default.",
    ),
    integer(
        &keys::SUGGESTION_NAME_LENGTH,
        1,
        63,
        "The longest label; 25 by default.",
    ),
];

const USER: Fields = &[
    text(
        &keys::TH_USER_NAME,
        32,
        "The user's name, in any letter case.",
    )
    .required(),
    text(
        &keys::TH_INSTANCE,
        32,
        "The TelHosting system that it belongs to.",
    ),
];

const NEW_NAME: Field = text(&keys::TH_USER_NEWNAME, 32, "Its new name.");
const PERMISSIONS: Field = text(
    &keys::TH_USER_PERMISSIONS,
    255,
    "The name of its set of permissions.",
);
const EMAIL: Field = field(&keys::TH_USER_EMAIL, Kind::Email, "Its e-mail address.");
const PASSWORD: Field = field(
    &keys::TH_USER_PASSWORD,
    Kind::Password { min: 6, max: 32 },
    "Letters and digits, a letter first. A new user without one is mailed one.",
);

request_keys! {
    ADVERTISING_HOLD_PERIOD_UNIT: Text = "advertising.hold.period.unit";
    ADVERTISING_HOLD_PERIOD_VALUE: Integer = "advertising.hold.period.value";
    ADVERTISING_PARTNER: Text = "advertising.partner";
    ADVERTISING_START_DATE: Instant = "advertising.start.date";
    ADVERTISING_STOP_DATE: Instant = "advertising.stop.date";
    CONTACT_REPLACEMENT: Flag = "contact.replacement";
    SUGGESTION_FILTER_BASIC: Text = "suggestion.filter.basic";
    SUGGESTION_FILTER_CONTENT: Flag = "suggestion.filter.content";
    SUGGESTION_FILTER_RELATED: Text = "suggestion.filter.related";
    SUGGESTION_FILTER_SIMILAR: Text = "suggestion.filter.similar";
    SUGGESTION_FILTER_TOPICAL: Text = "suggestion.filter.topical";
    SUGGESTION_KEYWORD: Text = "suggestion.keyword";
    SUGGESTION_LANGUAGE: Text = "suggestion.language";
    SUGGESTION_NAME_LENGTH: Integer = "suggestion.name.length";
    SUGGESTION_TLDS: Text = "suggestion.tlds";
    SUGGESTION_USE_HYPHENS: Flag = "suggestion.use.hyphens";
    SUGGESTION_USE_NUMBERS: Flag = "suggestion.use.numbers";
    TH_USER_EMAIL: Text = "th.user.email";
    TH_USER_NEWNAME: Text = "th.user.newname";
    TH_USER_PASSWORD: Text = "th.user.password";
    TH_USER_PERMISSIONS: Text = "th.user.permissions";
}

//! E-mail addresses, watches and protections.

use super::domain::CURRENT_EXPIRY;
use super::field::{field, integer, text};
use super::records::{EXPIRY, MOMENT, PAGE, status_changes};
use super::shared::{ADDONS, AUTHINFO, CONSENT, CONTACTS, PERIOD, PRICE, maintainer};
use super::transfer::{CANCELLATION, REPLY, TERMS, update};
use super::{Command, Field, Fields, Kind};

pub static COMMANDS: [Command; 27] = [
    Command::changing(
        "email.create",
        "Registers an address whose mail is forwarded.",
        &[
            &[ADDRESS, EMAIL_PASSWORD],
            FORWARDING,
            CONSENT,
            PERIOD,
            PRICE,
            CONTACTS,
            ADDONS,
        ],
    ),
    Command::reading(
        "email.inquire",
        "Shows an address.",
        &[EMAIL, &[EMAIL_PASSWORD]],
    ),
    Command::reading(
        "email.inquire.historical",
        "Shows an address as it was.",
        &[EMAIL, MOMENT],
    ),
    Command::reading(
        "email.list",
        "Lists the member's addresses by expiry date.",
        &[PAGE, EXPIRY],
    ),
    Command::changing(
        "email.modify",
        "Replaces the data of an address.",
        &[
            EMAIL,
            &[EMAIL_PASSWORD.required()],
            FORWARDING,
            CONTACTS,
            ADDONS,
        ],
    ),
    Command::changing(
        "email.status.modify",
        "Removes and adds statuses of an address.",
        &[EMAIL, status_changes!("email")],
    ),
    Command::changing(
        "email.renew",
        "Extends an address.",
        &[EMAIL, PERIOD, PRICE, CURRENT_EXPIRY],
    ),
    Command::changing("email.delete", "Deletes an address.", &[EMAIL]),
    Command::changing(
        "email.transfer.request",
        "Asks for an address of another registrar or member.",
        &[
            EMAIL,
            &[EMAIL_PASSWORD.required()],
            TERMS,
            PRICE,
            &[update(&["contacts"])],
            CONTACTS,
        ],
    ),
    Command::changing(
        "email.transfer.cancel",
        "Withdraws the request for an address.",
        &[EMAIL, CANCELLATION],
    ),
    Command::changing(
        "email.transfer.reply",
        "Approves or rejects the transfer of one's own address.",
        &[EMAIL, REPLY],
    ),
    Command::reading(
        "email.transfer.inquire",
        "Shows the latest transfer of an address.",
        &[&[ADDRESS]],
    ),
    Command::internal(
        "email.transfer.proceed",
        "Takes a transfer's next step.",
        &[&[ADDRESS]],
    ),
    Command::internal(
        "email.transfer.repel",
        "Rejects a request that is barred.",
        &[&[ADDRESS]],
    ),
    Command::changing(
        "watch.create",
        "Has registrations that match a pattern reported by mail.",
        &[
            WATCHED,
            &[WATCH_PASSWORD],
            REPORTS,
            PERIOD,
            PRICE,
            CONTACTS,
            ADDONS,
        ],
    ),
    Command::reading(
        "watch.inquire",
        "Shows a watch.",
        &[WATCH, &[WATCH_PASSWORD]],
    ),
    Command::reading(
        "watch.list",
        "Lists the member's watches by expiry date.",
        &[PAGE, EXPIRY],
    ),
    Command::changing(
        "watch.modify",
        "Replaces the data of a watch. Its pattern must stay.",
        &[
            WATCH,
            WATCHED,
            &[WATCH_PASSWORD.required()],
            REPORTS,
            CONTACTS,
            ADDONS,
        ],
    ),
    Command::changing(
        "watch.renew",
        "Extends a watch.",
        &[WATCH, PERIOD, PRICE, CURRENT_EXPIRY],
    ),
    Command::changing("watch.delete", "Deletes a watch.", &[WATCH]),
    Command::changing(
        "protection.create",
        "Blocks registrations that match a pattern.",
        &[
            PROTECTED,
            &[PROTECTION_PASSWORD],
            MARK,
            PERIOD,
            PRICE,
            CONTACTS,
            ADDONS,
        ],
    ),
    Command::reading(
        "protection.inquire",
        "Shows a protection.",
        &[PROTECTION, &[PROTECTION_PASSWORD]],
    ),
    Command::reading(
        "protection.list",
        "Lists the member's protections by expiry date.",
        &[PAGE, EXPIRY],
    ),
    Command::changing(
        "protection.modify",
        "Replaces the data of a protection. Its pattern must stay.",
        &[
            PROTECTION,
            PROTECTED,
            &[PROTECTION_PASSWORD.required()],
            MARK,
            CONTACTS,
            ADDONS,
        ],
    ),
    Command::changing(
        "protection.status.modify",
        "Removes and adds statuses of a protection.",
        &[PROTECTION, status_changes!("protection")],
    ),
    Command::changing(
        "protection.renew",
        "Extends a protection.",
        &[PROTECTION, PERIOD, PRICE, CURRENT_EXPIRY],
    ),
    Command::changing("protection.delete", "Deletes a protection.", &[PROTECTION]),
];

const ADDRESS: Field = field("email.address", Kind::Email, "The address.").required();
const EMAIL_PASSWORD: Field = field("email.authinfo", AUTHINFO, "The address's password.");

const EMAIL: Fields = &[
    ADDRESS.or("email.id"),
    field("email.id", Kind::Id, "The address's id at the registry."),
];

const FORWARDING: Fields = &[
    field("email.dest.address", Kind::Email, "Where its mail goes.").required(),
    maintainer("email.maintainer"),
];

const TARGETS: Kind = Kind::Choices(&["domain", "email"]);

macro_rules! pattern {
    ($object:literal, $max:literal, $help:literal) => {
        &[
            field(
                concat!($object, ".targets"),
                TARGETS,
                "What the pattern applies to.",
            )
            .required(),
            field(
                concat!($object, ".pattern.type"),
                Kind::Choice(&["literal"]),
                "Its kind.",
            )
            .required(),
            field(
                concat!($object, ".pattern.match"),
                Kind::Label { max: $max },
                $help,
            )
            .required(),
            maintainer(concat!($object, ".maintainer")),
        ]
    };
}

const WATCH: Fields = &[field("watch.id", Kind::Id, "The id that its create gave.").required()];
const WATCHED: Fields = pattern!("watch", 63, "The pattern: one label.");
const WATCH_PASSWORD: Field = field("watch.authinfo", AUTHINFO, "The watch's password.");

const REPORTS: Fields = &[
    field("watch.report.address", Kind::Email, "Who gets the reports.").required(),
    integer(
        "watch.report.period.value",
        1,
        999,
        "How many units lie between two.",
    )
    .required(),
    field(
        "watch.report.period.unit",
        Kind::Choice(&["d", "w", "m"]),
        "Days, weeks or months.",
    )
    .required(),
];

const PROTECTION: Fields =
    &[field("protection.id", Kind::Id, "The id that its create gave.").required()];
const PROTECTED: Fields = pattern!("protection", 127, "The pattern: one label, or two.");
const PROTECTION_PASSWORD: Field = field(
    "protection.authinfo",
    AUTHINFO,
    "The protection's password and consent id.",
);

const MARK: Fields = &[
    text("trademark.name", 64, "The mark behind it."),
    text("trademark.number", 100, "Its number.").kept(),
    field(
        "trademark.countrycode",
        Kind::Country,
        "Where it is registered.",
    ),
    field("trademark.date", Kind::Date, "When it was issued."),
];

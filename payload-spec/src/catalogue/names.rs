//! E-mail addresses, watches and protections.

use super::domain::CURRENT_EXPIRY;
use super::field::{field, integer, text};
use super::records::{EXPIRY, MOMENT, PAGE};
use super::shared::{
    ADDONS, AUTHINFO, CONSENT, CONTACTS, PERIOD, PRICE, maintainer, status_changes,
};
use super::transfer::{CANCELLATION, REPLY, TERMS, update};
use super::{Command, Field, Fields, Kind};
use crate::keys::{self, Key};

commands!(
    pub static EMAIL_CREATE: Command = Command::changing(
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
    );

    pub static EMAIL_INQUIRE: Command = Command::reading(
        "email.inquire",
        "Shows an address.",
        &[EMAIL, &[EMAIL_PASSWORD]],
    );

    pub static EMAIL_INQUIRE_HISTORICAL: Command = Command::reading(
        "email.inquire.historical",
        "Shows an address as it was.",
        &[EMAIL, MOMENT],
    );

    pub static EMAIL_LIST: Command = Command::reading(
        "email.list",
        "Lists the member's addresses by expiry date.",
        &[PAGE, EXPIRY],
    );

    pub static EMAIL_MODIFY: Command = Command::changing(
        "email.modify",
        "Replaces the data of an address.",
        &[
            EMAIL,
            &[EMAIL_PASSWORD.required()],
            FORWARDING,
            CONTACTS,
            ADDONS,
        ],
    );

    pub static EMAIL_STATUS_MODIFY: Command = Command::changing(
        "email.status.modify",
        "Removes and adds statuses of an address.",
        &[
            EMAIL,
            &status_changes(&keys::EMAIL_STATUS_REMOVE, &keys::EMAIL_STATUS_ADD),
        ],
    );

    pub static EMAIL_RENEW: Command = Command::changing(
        "email.renew",
        "Extends an address.",
        &[EMAIL, PERIOD, PRICE, CURRENT_EXPIRY],
    );

    pub static EMAIL_DELETE: Command =
        Command::changing("email.delete", "Deletes an address.", &[EMAIL]);

    pub static EMAIL_TRANSFER_REQUEST: Command = Command::changing(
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
    );

    pub static EMAIL_TRANSFER_CANCEL: Command = Command::changing(
        "email.transfer.cancel",
        "Withdraws the request for an address.",
        &[EMAIL, CANCELLATION],
    );

    pub static EMAIL_TRANSFER_REPLY: Command = Command::changing(
        "email.transfer.reply",
        "Approves or rejects the transfer of one's own address.",
        &[EMAIL, REPLY],
    );

    pub static EMAIL_TRANSFER_INQUIRE: Command = Command::reading(
        "email.transfer.inquire",
        "Shows the latest transfer of an address.",
        &[&[ADDRESS]],
    );

    pub static EMAIL_TRANSFER_PROCEED: Command = Command::internal(
        "email.transfer.proceed",
        "Takes a transfer's next step.",
        &[&[ADDRESS]],
    );

    pub static EMAIL_TRANSFER_REPEL: Command = Command::internal(
        "email.transfer.repel",
        "Rejects a request that is barred.",
        &[&[ADDRESS]],
    );

    pub static WATCH_CREATE: Command = Command::changing(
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
    );

    pub static WATCH_INQUIRE: Command = Command::reading(
        "watch.inquire",
        "Shows a watch.",
        &[WATCH, &[WATCH_PASSWORD]],
    );

    pub static WATCH_LIST: Command = Command::reading(
        "watch.list",
        "Lists the member's watches by expiry date.",
        &[PAGE, EXPIRY],
    );

    pub static WATCH_MODIFY: Command = Command::changing(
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
    );

    pub static WATCH_RENEW: Command = Command::changing(
        "watch.renew",
        "Extends a watch.",
        &[WATCH, PERIOD, PRICE, CURRENT_EXPIRY],
    );

    pub static WATCH_DELETE: Command =
        Command::changing("watch.delete", "Deletes a watch.", &[WATCH]);

    pub static PROTECTION_CREATE: Command = Command::changing(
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
    );

    pub static PROTECTION_INQUIRE: Command = Command::reading(
        "protection.inquire",
        "Shows a protection.",
        &[PROTECTION, &[PROTECTION_PASSWORD]],
    );

    pub static PROTECTION_LIST: Command = Command::reading(
        "protection.list",
        "Lists the member's protections by expiry date.",
        &[PAGE, EXPIRY],
    );

    pub static PROTECTION_MODIFY: Command = Command::changing(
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
    );

    pub static PROTECTION_STATUS_MODIFY: Command = Command::changing(
        "protection.status.modify",
        "Removes and adds statuses of a protection.",
        &[
            PROTECTION,
            &status_changes(
                &keys::PROTECTION_STATUS_REMOVE,
                &keys::PROTECTION_STATUS_ADD,
            ),
        ],
    );

    pub static PROTECTION_RENEW: Command = Command::changing(
        "protection.renew",
        "Extends a protection.",
        &[PROTECTION, PERIOD, PRICE, CURRENT_EXPIRY],
    );

    pub static PROTECTION_DELETE: Command =
        Command::changing("protection.delete", "Deletes a protection.", &[PROTECTION]);
);

const ADDRESS: Field = field(&keys::EMAIL_ADDRESS, Kind::Email, "The address.").required();
const EMAIL_PASSWORD: Field = field(&keys::EMAIL_AUTHINFO, AUTHINFO, "The address's password.");

const EMAIL: Fields = &[
    ADDRESS.or(&keys::EMAIL_ID),
    field(
        &keys::EMAIL_ID,
        Kind::Id,
        "The address's id at the registry.",
    ),
];

const FORWARDING: Fields = &[
    field(
        &keys::EMAIL_DEST_ADDRESS,
        Kind::Email,
        "Where its mail goes.",
    )
    .required(),
    maintainer(&keys::EMAIL_MAINTAINER),
];

const TARGETS: Kind = Kind::Choices(&["domain", "email"]);

const fn targets(key: &'static Key) -> Field {
    field(key, TARGETS, "What the pattern applies to.").required()
}

const fn pattern_type(key: &'static Key) -> Field {
    field(key, Kind::Choice(&["literal"]), "Its kind.").required()
}

const WATCH: Fields =
    &[field(&keys::WATCH_ID, Kind::Id, "The id that its create gave.").required()];
const WATCHED: Fields = &[
    targets(&keys::WATCH_TARGETS),
    pattern_type(&keys::WATCH_PATTERN_TYPE),
    field(
        &keys::WATCH_PATTERN_MATCH,
        Kind::Label { max: 63 },
        "The pattern: one label.",
    )
    .required(),
    maintainer(&keys::WATCH_MAINTAINER),
];
const WATCH_PASSWORD: Field = field(&keys::WATCH_AUTHINFO, AUTHINFO, "The watch's password.");

const REPORTS: Fields = &[
    field(
        &keys::WATCH_REPORT_ADDRESS,
        Kind::Email,
        "Who gets the reports.",
    )
    .required(),
    integer(
        &keys::WATCH_REPORT_PERIOD_VALUE,
        1,
        999,
        "How many units lie between two.",
    )
    .required(),
    field(
        &keys::WATCH_REPORT_PERIOD_UNIT,
        Kind::Choice(&["d", "w", "m"]),
        "Days, weeks or months.",
    )
    .required(),
];

const PROTECTION: Fields = &[field(
    &keys::PROTECTION_ID,
    Kind::Id,
    "The id that its create gave.",
)
.required()];
const PROTECTED: Fields = &[
    targets(&keys::PROTECTION_TARGETS),
    pattern_type(&keys::PROTECTION_PATTERN_TYPE),
    field(
        &keys::PROTECTION_PATTERN_MATCH,
        Kind::Label { max: 127 },
        "The pattern: one label, or two.",
    )
    .required(),
    maintainer(&keys::PROTECTION_MAINTAINER),
];
const PROTECTION_PASSWORD: Field = field(
    &keys::PROTECTION_AUTHINFO,
    AUTHINFO,
    "The protection's password and consent id.",
);

const MARK: Fields = &[
    text(&keys::TRADEMARK_NAME, 64, "The mark behind it."),
    text(&keys::TRADEMARK_NUMBER, 100, "Its number.").kept(),
    field(
        &keys::TRADEMARK_COUNTRYCODE,
        Kind::Country,
        "Where it is registered.",
    ),
    field(&keys::TRADEMARK_DATE, Kind::Date, "When it was issued."),
];

request_keys! {
    EMAIL_ADDRESS: Text = "email.address";
    EMAIL_AUTHINFO: Text = "email.authinfo";
    EMAIL_DEST_ADDRESS: Text = "email.dest.address";
    EMAIL_ID: Text = "email.id";
    EMAIL_MAINTAINER: Text = "email.maintainer";
    EMAIL_STATUS_ADD: Text = "email.status.add";
    EMAIL_STATUS_REMOVE: Text = "email.status.remove";
    PROTECTION_AUTHINFO: Text = "protection.authinfo";
    PROTECTION_ID: Text = "protection.id";
    PROTECTION_MAINTAINER: Text = "protection.maintainer";
    PROTECTION_PATTERN_MATCH: Name = "protection.pattern.match";
    PROTECTION_PATTERN_TYPE: Text = "protection.pattern.type";
    PROTECTION_STATUS_ADD: Text = "protection.status.add";
    PROTECTION_STATUS_REMOVE: Text = "protection.status.remove";
    PROTECTION_TARGETS: Text = "protection.targets";
    WATCH_AUTHINFO: Text = "watch.authinfo";
    WATCH_ID: Text = "watch.id";
    WATCH_MAINTAINER: Text = "watch.maintainer";
    WATCH_PATTERN_MATCH: Name = "watch.pattern.match";
    WATCH_PATTERN_TYPE: Text = "watch.pattern.type";
    WATCH_REPORT_ADDRESS: Text = "watch.report.address";
    WATCH_REPORT_PERIOD_UNIT: Text = "watch.report.period.unit";
    WATCH_REPORT_PERIOD_VALUE: Integer = "watch.report.period.value";
    WATCH_TARGETS: Text = "watch.targets";
}

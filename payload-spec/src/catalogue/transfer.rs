//! Transfers of domains.

use super::domain::{NAME, PASSWORD, TARGET, UNICODE_NAME};
use super::field::{field, integer, text};
use super::shared::{CONTACTS, NAME_SERVERS, PRICE};
use super::{Command, Field, Fields, Kind};

pub static COMMANDS: [Command; 7] = [
    Command::changing(
        "domain.transfer.request",
        "Asks for a domain of another registrar or member.",
        &[
            TARGET,
            &[PASSWORD.required()],
            TERMS,
            &[UIN, DATE],
            OPERATION,
            PRICE,
            &[update(&["nameservers", "contacts"])],
            CONTACTS,
            NAME_SERVERS,
        ],
    ),
    Command::changing(
        "domain.transfer.cancel",
        "Withdraws the request for a transfer.",
        &[TARGET, OPERATION, CANCELLATION],
    ),
    Command::changing(
        "domain.transfer.reply",
        "Approves or rejects the transfer of one's own domain.",
        &[TARGET, REPLY],
    ),
    Command::reading(
        "domain.transfer.inquire",
        "Shows the latest transfer of a domain.",
        &[&[NAME, UNICODE_NAME]],
    ),
    Command::internal(
        "domain.transfer.proceed",
        "Takes a transfer's next step.",
        &[&[NAME]],
    ),
    Command::internal(
        "domain.transfer.repel",
        "Rejects a request that is barred.",
        &[&[NAME]],
    ),
    Command::internal(
        "domain.transfer.delegate",
        "Sets the name servers that a transfer's request named.",
        &[
            &[
                NAME,
                field("update", Kind::Choices(&["nameservers"]), "The group."),
            ],
            NAME_SERVERS,
        ],
    ),
];

pub const TERMS: Fields = &[
    integer(
        "period.value",
        1,
        99,
        "How many units the transfer adds; 1 by default.",
    ),
    field(
        "period.unit",
        Kind::Choice(&["y", "m"]),
        "Years, which is the default, or months.",
    ),
    text(
        "transfer.foa.languages",
        255,
        "Languages for the forms beside English: fr, de, es.",
    ),
    text(
        "transfer.foa.maintainer",
        255,
        "The reseller whom the forms name.",
    ),
];

/// A group that it names without giving a field is treated as if it were not named.
pub const fn update(groups: &'static [&'static str]) -> Field {
    field(
        "update",
        Kind::Choices(groups),
        "The groups that the request may give.",
    )
}

const UIN: Field = text(
    "uin",
    255,
    "The holder's identification number, where a registry has one.",
)
.kept();

const DATE: Field = field(
    "transfer.execution.date",
    Kind::Instant,
    "At DNS-LU: the earliest time to carry it out.",
);

pub const CANCELLATION: Fields = &[text("cancel.reason", 250, "Why. The registrant is told.")];

const OPERATION: Fields = &[field(
    "operation",
    Kind::Choice(&["transfer", "trade"]),
    "The kind; transfer by default.",
)];

const REASONS: &[&str] = &[
    "fraud",
    "udrpaction",
    "courtorder",
    "identity",
    "payment",
    "objection",
    "lock",
    "creationdate",
    "transferdate",
];

pub const REPLY: Fields = &[
    field(
        "transfer.reply",
        Kind::Choice(&["approve", "reject"]),
        "The decision.",
    )
    .required(),
    field(
        "transfer.reply.reason",
        Kind::Choice(REASONS),
        "The ground for a rejection.",
    )
    .required_when("transfer.reply", "reject"),
    text("transfer.reply.comment", 2000, "More about a rejection."),
];

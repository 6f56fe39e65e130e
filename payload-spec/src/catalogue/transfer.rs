//! Transfers of domains.

use super::domain::{NAME, PASSWORD, TARGET, UNICODE_NAME};
use super::field::{field, integer, text};
use super::shared::{CONTACTS, NAME_SERVERS, PRICE};
use super::{Command, Field, Fields, Kind};
use crate::keys;

commands!(
    pub static DOMAIN_TRANSFER_REQUEST: Command = Command::changing(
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
    );

    pub static DOMAIN_TRANSFER_CANCEL: Command = Command::changing(
        "domain.transfer.cancel",
        "Withdraws the request for a transfer.",
        &[TARGET, OPERATION, CANCELLATION],
    );

    pub static DOMAIN_TRANSFER_REPLY: Command = Command::changing(
        "domain.transfer.reply",
        "Approves or rejects the transfer of one's own domain.",
        &[TARGET, REPLY],
    );

    pub static DOMAIN_TRANSFER_INQUIRE: Command = Command::reading(
        "domain.transfer.inquire",
        "Shows the latest transfer of a domain.",
        &[&[NAME, UNICODE_NAME]],
    );

    pub static DOMAIN_TRANSFER_PROCEED: Command = Command::internal(
        "domain.transfer.proceed",
        "Takes a transfer's next step.",
        &[&[NAME]],
    );

    pub static DOMAIN_TRANSFER_REPEL: Command = Command::internal(
        "domain.transfer.repel",
        "Rejects a request that is barred.",
        &[&[NAME]],
    );

    pub static DOMAIN_TRANSFER_DELEGATE: Command = Command::internal(
        "domain.transfer.delegate",
        "Sets the name servers that a transfer's request named.",
        &[
            &[
                NAME,
                field(&keys::UPDATE, Kind::Choices(&["nameservers"]), "The group."),
            ],
            NAME_SERVERS,
        ],
    );
);

pub(super) const TERMS: Fields = &[
    integer(
        &keys::PERIOD_VALUE,
        1,
        99,
        "How many units the transfer adds; 1 by default.",
    ),
    field(
        &keys::PERIOD_UNIT,
        Kind::Choice(&["y", "m"]),
        "Years, which is the default, or months.",
    ),
    text(
        &keys::TRANSFER_FOA_LANGUAGES,
        255,
        "Languages for the forms beside English: fr, de, es.",
    ),
    text(
        &keys::TRANSFER_FOA_MAINTAINER,
        255,
        "The reseller whom the forms name.",
    ),
];

/// Declares `update` for a transfer. A group that the request names without giving any of its
/// fields is treated as if it were not named.
pub(super) const fn update(groups: &'static [&'static str]) -> Field {
    field(
        &keys::UPDATE,
        Kind::Choices(groups),
        "The groups that the request may give.",
    )
}

const UIN: Field = text(
    &keys::UIN,
    255,
    "The holder's identification number, where a registry has one.",
)
.kept();

const DATE: Field = field(
    &keys::TRANSFER_EXECUTION_DATE,
    Kind::Instant,
    "At DNS-LU: the earliest time to carry it out.",
);

pub(super) const CANCELLATION: Fields = &[text(
    &keys::CANCEL_REASON,
    250,
    "Why. The registrant is told.",
)];

const OPERATION: Fields = &[field(
    &keys::OPERATION,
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

pub(super) const REPLY: Fields = &[
    field(
        &keys::TRANSFER_REPLY,
        Kind::Choice(&["approve", "reject"]),
        "The decision.",
    )
    .required(),
    field(
        &keys::TRANSFER_REPLY_REASON,
        Kind::Choice(REASONS),
        "The ground for a rejection.",
    )
    .required_when(&keys::TRANSFER_REPLY, "reject"),
    text(
        &keys::TRANSFER_REPLY_COMMENT,
        2000,
        "More about a rejection.",
    ),
];

request_keys! {
    CANCEL_REASON: Text = "cancel.reason";
    OPERATION: Text = "operation";
    TRANSFER_EXECUTION_DATE: Instant = "transfer.execution.date";
    TRANSFER_FOA_LANGUAGES: Text = "transfer.foa.languages";
    TRANSFER_FOA_MAINTAINER: Text = "transfer.foa.maintainer";
    TRANSFER_REPLY: Text = "transfer.reply";
    TRANSFER_REPLY_COMMENT: Text = "transfer.reply.comment";
    TRANSFER_REPLY_REASON: Text = "transfer.reply.reason";
}

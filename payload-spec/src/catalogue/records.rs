//! What the gateway keeps beside the registries: statuses, history and lists.

use super::field::{field, integer};
use super::shared::status_changes;
use super::{Command, Fields, Kind, contact, domain, host};
use crate::keys;

commands!(
    pub static CONTACT_STATUS_MODIFY: Command = Command::changing(
        "contact.status.modify",
        "Removes and adds statuses of a contact.",
        &[
            contact::TARGET,
            &status_changes(&keys::CONTACT_STATUS_REMOVE, &keys::CONTACT_STATUS_ADD),
        ],
    );

    pub static HOST_STATUS_MODIFY: Command = Command::changing(
        "host.status.modify",
        "Removes and adds statuses of a host.",
        &[
            host::TARGET,
            &status_changes(&keys::HOST_STATUS_REMOVE, &keys::HOST_STATUS_ADD),
        ],
    );

    pub static DOMAIN_STATUS_MODIFY: Command = Command::changing(
        "domain.status.modify",
        "Removes and adds statuses of a domain.",
        &[
            domain::TARGET,
            &status_changes(&keys::DOMAIN_STATUS_REMOVE, &keys::DOMAIN_STATUS_ADD),
        ],
    );

    pub static DOMAIN_LAPSE: Command = Command::internal(
        "domain.lapse",
        "Deletes a domain that is not to renew.",
        &[domain::TARGET],
    );

    pub static DOMAIN_AUTHINFO_REQUEST: Command = Command::reading(
        "domain.authinfo.request",
        "Shows a domain's password.",
        &[domain::TARGET],
    );

    pub static CONTACT_INQUIRE_HISTORICAL: Command = Command::reading(
        "contact.inquire.historical",
        "Shows a contact as it was.",
        &[contact::TARGET, MOMENT],
    );

    pub static HOST_INQUIRE_HISTORICAL: Command = Command::reading(
        "host.inquire.historical",
        "Shows a host as it was.",
        &[host::TARGET, MOMENT],
    );

    pub static DOMAIN_INQUIRE_HISTORICAL: Command = Command::reading(
        "domain.inquire.historical",
        "Shows a domain as it was.",
        &[domain::TARGET, MOMENT],
    );

    pub static CONTACT_LIST: Command = Command::reading(
        "contact.list",
        "Lists the member's contacts, oldest first.",
        &[PAGE],
    );

    pub static HOST_LIST: Command = Command::reading(
        "host.list",
        "Lists the member's hosts, oldest first.",
        &[PAGE],
    );

    pub static DOMAIN_LIST: Command = Command::reading(
        "domain.list",
        "Lists the member's domains by expiry date.",
        &[PAGE, EXPIRY],
    );

    pub static ACCOUNT_STATEMENT: Command = Command::reading(
        "account.statement",
        "Lists the account's entries, oldest first.",
        &[PAGE],
    );
);

pub(super) const MOMENT: Fields =
    &[field(&keys::REF_DATE, Kind::Instant, "The time to look back to.").required()];

pub(super) const PAGE: Fields = &[
    integer(
        &keys::LIST_LIMIT,
        1,
        1000,
        "The most entries to show; 100 by default.",
    ),
    field(
        &keys::LIST_AFTER,
        Kind::Id,
        "The list.next of the page before.",
    ),
];

pub(super) const EXPIRY: Fields = &[
    field(
        &keys::EXPIRATION_SINCE,
        Kind::Instant,
        "Only those that expire then or later.",
    ),
    field(
        &keys::EXPIRATION_BEFORE,
        Kind::Instant,
        "Only those that expire before then.",
    ),
];

request_keys! {
    CONTACT_STATUS_ADD: Text = "contact.status.add";
    CONTACT_STATUS_REMOVE: Text = "contact.status.remove";
    DOMAIN_STATUS_ADD: Text = "domain.status.add";
    DOMAIN_STATUS_REMOVE: Text = "domain.status.remove";
    EXPIRATION_BEFORE: Instant = "expiration.before";
    EXPIRATION_SINCE: Instant = "expiration.since";
    HOST_STATUS_ADD: Text = "host.status.add";
    HOST_STATUS_REMOVE: Text = "host.status.remove";
    LIST_AFTER: Text = "list.after";
    LIST_LIMIT: Integer = "list.limit";
    REF_DATE: Instant = "ref.date";
}

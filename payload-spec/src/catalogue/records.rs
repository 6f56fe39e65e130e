//! What the gateway keeps beside the registries: statuses, history and lists.

use super::field::{field, integer, text};
use super::{Command, Fields, Kind, contact, domain, host};

macro_rules! status_changes {
    ($object:literal) => {
        &[
            text(
                concat!($object, ".status.remove"),
                1024,
                "Statuses to remove, or * for all.",
            ),
            text(concat!($object, ".status.add"), 1024, "Statuses to add."),
        ]
    };
}
pub(super) use status_changes;

pub static COMMANDS: [Command; 12] = [
    Command::changing(
        "contact.status.modify",
        "Removes and adds statuses of a contact.",
        &[contact::TARGET, status_changes!("contact")],
    ),
    Command::changing(
        "host.status.modify",
        "Removes and adds statuses of a host.",
        &[host::TARGET, status_changes!("host")],
    ),
    Command::changing(
        "domain.status.modify",
        "Removes and adds statuses of a domain.",
        &[domain::TARGET, status_changes!("domain")],
    ),
    Command::internal(
        "domain.lapse",
        "Deletes a domain that is not to renew.",
        &[domain::TARGET],
    ),
    Command::reading(
        "domain.authinfo.request",
        "Shows a domain's password.",
        &[domain::TARGET],
    ),
    Command::reading(
        "contact.inquire.historical",
        "Shows a contact as it was.",
        &[contact::TARGET, MOMENT],
    ),
    Command::reading(
        "host.inquire.historical",
        "Shows a host as it was.",
        &[host::TARGET, MOMENT],
    ),
    Command::reading(
        "domain.inquire.historical",
        "Shows a domain as it was.",
        &[domain::TARGET, MOMENT],
    ),
    Command::reading(
        "contact.list",
        "Lists the member's contacts, oldest first.",
        &[PAGE],
    ),
    Command::reading(
        "host.list",
        "Lists the member's hosts, oldest first.",
        &[PAGE],
    ),
    Command::reading(
        "domain.list",
        "Lists the member's domains by expiry date.",
        &[PAGE, EXPIRY],
    ),
    Command::reading(
        "account.statement",
        "Lists the account's entries, oldest first.",
        &[PAGE],
    ),
];

pub const MOMENT: Fields =
    &[field("ref.date", Kind::Instant, "The time to look back to.").required()];

pub const PAGE: Fields = &[
    integer(
        "list.limit",
        1,
        1000,
        "The most entries to show; 100 by default.",
    ),
    field("list.after", Kind::Id, "The list.next of the page before."),
];

pub const EXPIRY: Fields = &[
    field(
        "expiration.since",
        Kind::Instant,
        "Only those that expire then or later.",
    ),
    field(
        "expiration.before",
        Kind::Instant,
        "Only those that expire before then.",
    ),
];

//! Hosts: the name servers that domains delegate to.

use super::field::{field, unicode_twin};
use super::shared::{ADDONS, AUTHINFO, HOST_NAME, maintainer};
use super::{Command, Field, Fields, Kind};

pub static COMMANDS: [Command; 4] = [
    Command::changing("host.create", "Creates a host.", &[NEW, DETAILS, ADDONS]),
    Command::reading("host.inquire", "Shows a host.", &[TARGET]),
    Command::changing(
        "host.modify",
        "Replaces all data of a host, and may rename it.",
        &[TARGET, RENAMING, DETAILS, ADDONS],
    ),
    Command::changing(
        "host.delete",
        "Deletes a host that no domain uses.",
        &[TARGET],
    ),
];

const NAME: Field = field("host.name", HOST_NAME, "The host's full name.").required();
const UNICODE_NAME: Field = unicode_twin("host.name.i15d");

const NEW: Fields = &[NAME, UNICODE_NAME];

pub const TARGET: Fields = &[
    NAME.or("host.id"),
    UNICODE_NAME,
    field("host.id", Kind::Id, "The host's id at the registry."),
];

const RENAMING: Fields = &[
    field("host.newname", HOST_NAME, "The host's new name."),
    unicode_twin("host.newname.i15d"),
];

const DETAILS: Fields = &[
    field(
        "host.addr.#.value",
        Kind::Address,
        "An address of the host.",
    )
    .required_with("host.addr.#"),
    field(
        "host.addr.#.type",
        Kind::Choice(&["ipv4", "ipv6"]),
        "The family of that address.",
    ),
    field(
        "host.authinfo",
        AUTHINFO,
        "The host's password, which no registry uses yet.",
    )
    .kept(),
    maintainer("host.maintainer"),
];

//! Hosts: the name servers that domains delegate to.

use super::field::{field, unicode_twin};
use super::shared::{ADDONS, AUTHINFO, HOST_NAME, maintainer};
use super::{Command, Field, Fields, Kind};
use crate::keys;

commands!(
    pub static HOST_CREATE: Command =
        Command::changing("host.create", "Creates a host.", &[NEW, DETAILS, ADDONS]);

    pub static HOST_INQUIRE: Command = Command::reading("host.inquire", "Shows a host.", &[TARGET]);

    pub static HOST_MODIFY: Command = Command::changing(
        "host.modify",
        "Replaces all data of a host, and may rename it.",
        &[TARGET, RENAMING, DETAILS, ADDONS],
    );

    pub static HOST_DELETE: Command = Command::changing(
        "host.delete",
        "Deletes a host that no domain uses.",
        &[TARGET],
    );
);

const NAME: Field = field(&keys::HOST_NAME, HOST_NAME, "The host's full name.").required();
const UNICODE_NAME: Field = unicode_twin(&keys::HOST_NAME_I15D);

const NEW: Fields = &[NAME, UNICODE_NAME];

pub(super) const TARGET: Fields = &[
    NAME.or(&keys::HOST_ID),
    UNICODE_NAME,
    field(&keys::HOST_ID, Kind::Id, "The host's id at the registry."),
];

const RENAMING: Fields = &[
    field(&keys::HOST_NEWNAME, HOST_NAME, "The host's new name."),
    unicode_twin(&keys::HOST_NEWNAME_I15D),
];

const DETAILS: Fields = &[
    field(
        &keys::HOST_ADDR_N_VALUE,
        Kind::Address,
        "An address of the host.",
    )
    .required_with("host.addr.#"),
    field(
        &keys::HOST_ADDR_N_TYPE,
        Kind::Choice(&["ipv4", "ipv6"]),
        "The family of that address.",
    ),
    field(
        &keys::HOST_AUTHINFO,
        AUTHINFO,
        "The host's password, which no registry uses yet.",
    )
    .kept(),
    maintainer(&keys::HOST_MAINTAINER),
];

request_keys! {
    HOST_ADDR_N_TYPE: Indexed<Text> = "host.addr.#.type";
    HOST_ADDR_N_VALUE: Indexed<Address> = "host.addr.#.value";
    HOST_AUTHINFO: Text = "host.authinfo";
    HOST_ID: Text = "host.id";
    HOST_MAINTAINER: Text = "host.maintainer";
    HOST_NAME: Name = "host.name";
    HOST_NAME_I15D: Text = "host.name.i15d";
    HOST_NEWNAME: Name = "host.newname";
    HOST_NEWNAME_I15D: Text = "host.newname.i15d";
}

//! Zones: the DNS data that the gateway serves for a member.

use super::field::{field, group, text, unicode_twin};
use super::shared::{HOST_NAME, PRICE, UNLIMITED};
use super::{Command, Field, Fields, Kind};
use crate::keys;

commands!(
    pub static ZONE_CREATE: Command = Command::changing(
        "zone.create",
        "Creates a zone, from records or from a master.",
        &[NEW, NOTIFICATION, NAME_SERVERS, CONTENT, PRICE],
    );

    pub static ZONE_INQUIRE: Command = Command::reading(
        "zone.inquire",
        "Shows a zone and the records that it publishes.",
        &[TARGET],
    );

    pub static ZONE_MODIFY: Command = Command::changing(
        "zone.modify",
        "Replaces a zone's name servers, its content, or both.",
        &[TARGET, UPDATE, NOTIFICATION, NAME_SERVERS, CONTENT],
    );

    pub static ZONE_DELETE: Command =
        Command::changing("zone.delete", "Deletes a zone.", &[TARGET]);
);

const ID: Field = field(
    &keys::ZONE_ID,
    Kind::Id,
    "The member's own id for the zone.",
)
.required();
const NAME: Field = field(
    &keys::DOMAIN_NAME,
    Kind::Name { max: 131 },
    "The name at the zone's top.",
);
const UNICODE_NAME: Field = unicode_twin(&keys::DOMAIN_NAME_I15D);

const NEW: Fields = &[ID, NAME.required(), UNICODE_NAME];
const TARGET: Fields = &[ID.or(&keys::DOMAIN_NAME), NAME, UNICODE_NAME];

const UPDATE: Fields = &[field(
    &keys::UPDATE,
    Kind::Choices(&["ns", "content"]),
    "The groups to replace. Left out, both are replaced.",
)];

const NOTIFICATION: Fields = &[field(
    &keys::NOTIFICATION,
    Kind::Choices(&[
        "user-deployment",
        "system-deployment",
        "transfer-failure",
        "general-error",
    ]),
    "The events that give a message. Left out, the two kinds of failure do.",
)];

const NAME_SERVERS: Fields = &group(
    "ns",
    [
        field(
            &keys::NS_N_NAME,
            HOST_NAME,
            "A name server. It need not be a host object.",
        ),
        unicode_twin(&keys::NS_N_NAME_I15D),
    ],
);

/// The specification's tables have the long words, and its examples the short ones.
const FAMILIES: Kind = Kind::Choice(&["ipv4", "ipv6", "v4", "v6"]);
const ALGORITHMS: Kind = Kind::Choice(&["hmac-md5", "hmac-sha1", "hmac-sha256"]);

const CONTENT: Fields = &group(
    "content",
    [
        text(&keys::RR_N, 255, "One record, as a zone file has it."),
        text(&keys::RR, UNLIMITED, "All records, as a zone file."),
        field(
            &keys::SRC_ADDR_VALUE,
            Kind::Address,
            "The master from which the records come instead.",
        )
        .required_with("src"),
        field(
            &keys::SRC_ADDR_TYPE,
            FAMILIES,
            "The family of that address.",
        ),
        field(
            &keys::SRC_TSIG_ALG,
            ALGORITHMS,
            "The TSIG key's algorithm; hmac-md5 by default.",
        ),
        text(&keys::SRC_TSIG_NAME, 255, "The TSIG key's name.").required_with("src.tsig"),
        Field {
            secret: true,
            ..field(&keys::SRC_TSIG_SECRET, Kind::Base64, "The TSIG key itself.")
        }
        .required_with("src.tsig"),
    ],
);

request_keys! {
    NOTIFICATION: Text = "notification";
    RR: Text = "rr";
    RR_N: Indexed<Text> = "rr.#";
    SRC_ADDR_TYPE: Text = "src.addr.type";
    SRC_ADDR_VALUE: Address = "src.addr.value";
    SRC_TSIG_ALG: Text = "src.tsig.alg";
    SRC_TSIG_NAME: Text = "src.tsig.name";
    SRC_TSIG_SECRET: Bytes = "src.tsig.secret";
    ZONE_ID: Text = "zone.id";
}

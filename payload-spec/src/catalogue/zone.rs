//! Zones: the DNS data that the gateway serves for a member.

use super::field::{field, group, text, unicode_twin};
use super::shared::{HOST_NAME, PRICE, UNLIMITED};
use super::{Command, Field, Fields, Kind};

pub static COMMANDS: [Command; 4] = [
    Command::changing(
        "zone.create",
        "Creates a zone, from records or from a master.",
        &[NEW, NOTIFICATION, NAME_SERVERS, CONTENT, PRICE],
    ),
    Command::reading(
        "zone.inquire",
        "Shows a zone and the records that it publishes.",
        &[TARGET],
    ),
    Command::changing(
        "zone.modify",
        "Replaces a zone's name servers, its content, or both.",
        &[TARGET, UPDATE, NOTIFICATION, NAME_SERVERS, CONTENT],
    ),
    Command::changing("zone.delete", "Deletes a zone.", &[TARGET]),
];

const ID: Field = field("zone.id", Kind::Id, "The member's own id for the zone.").required();
const NAME: Field = field(
    "domain.name",
    Kind::Name { max: 131 },
    "The name at the zone's top.",
);
const UNICODE_NAME: Field = unicode_twin("domain.name.i15d");

const NEW: Fields = &[ID, NAME.required(), UNICODE_NAME];
const TARGET: Fields = &[ID.or("domain.name"), NAME, UNICODE_NAME];

const UPDATE: Fields = &[field(
    "update",
    Kind::Choices(&["ns", "content"]),
    "The groups to replace. Left out, both are replaced.",
)];

const NOTIFICATION: Fields = &[field(
    "notification",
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
            "ns.#.name",
            HOST_NAME,
            "A name server. It need not be a host object.",
        ),
        unicode_twin("ns.#.name.i15d"),
    ],
);

/// The specification's tables have the long words, and its examples the short ones.
const FAMILIES: Kind = Kind::Choice(&["ipv4", "ipv6", "v4", "v6"]);
const ALGORITHMS: Kind = Kind::Choice(&["hmac-md5", "hmac-sha1", "hmac-sha256"]);

const CONTENT: Fields = &group(
    "content",
    [
        text("rr.#", 255, "One record, as a zone file has it."),
        text("rr", UNLIMITED, "All records, as a zone file."),
        field(
            "src.addr.value",
            Kind::Address,
            "The master from which the records come instead.",
        )
        .required_with("src"),
        field("src.addr.type", FAMILIES, "The family of that address."),
        field(
            "src.tsig.alg",
            ALGORITHMS,
            "The TSIG key's algorithm; hmac-md5 by default.",
        ),
        text("src.tsig.name", 255, "The TSIG key's name.").required_with("src.tsig"),
        Field {
            secret: true,
            ..field("src.tsig.secret", Kind::Base64, "The TSIG key itself.")
        }
        .required_with("src.tsig"),
    ],
);

//! What signs a domain: DS records, each with an optional key, or keys alone (RFC 5910).

use super::field::{field, group, integer};
use super::{Fields, Kind};

/// All of `ds.*` but `ds.maxsiglife`, which a key alone may have too.
const RECORD: &[&str] = &[
    "dnssec.ds.#.ds.keytag",
    "dnssec.ds.#.ds.alg",
    "dnssec.ds.#.ds.digesttype",
    "dnssec.ds.#.ds.digest",
];
const KEY: &str = "dnssec.ds.#.key";

pub const DELEGATION_SIGNERS: Fields = &group(
    "dnssec",
    [
        field(
            "dnssec.enabled",
            Kind::Flag,
            "Whether DS or key data is given, as a cross-check.",
        ),
        integer("dnssec.ds.#.ds.keytag", 0, 65535, "The key's tag.").required_with_any(RECORD),
        integer("dnssec.ds.#.ds.alg", 0, 255, "The key's algorithm.").required_with_any(RECORD),
        integer("dnssec.ds.#.ds.digesttype", 0, 255, "The hash function.")
            .required_with_any(RECORD),
        field("dnssec.ds.#.ds.digest.hex", Kind::Hex, "The key's digest.")
            .required_with_any(RECORD)
            .or("dnssec.ds.#.ds.digest.base64"),
        field(
            "dnssec.ds.#.ds.digest.base64",
            Kind::Base64,
            "The key's digest.",
        ),
        integer(
            "dnssec.ds.#.ds.maxsiglife",
            1,
            i32::MAX as i64,
            "A signature's life in seconds.",
        ),
        integer("dnssec.ds.#.key.flags", 0, 65535, "The DNSKEY's flags.").required_with(KEY),
        integer("dnssec.ds.#.key.protocol", 0, 255, "The DNSKEY's protocol.").required_with(KEY),
        integer("dnssec.ds.#.key.alg", 0, 255, "The DNSKEY's algorithm.").required_with(KEY),
        field("dnssec.ds.#.key.pubkey.hex", Kind::Hex, "The public key.")
            .required_with(KEY)
            .or("dnssec.ds.#.key.pubkey.base64"),
        field(
            "dnssec.ds.#.key.pubkey.base64",
            Kind::Base64,
            "The public key.",
        ),
    ],
);

pub const URGENCY: Fields = &[field(
    "dnssec.urgent",
    Kind::Flag,
    "Asks the registry to publish at once.",
)
.group("dnssec")];

//! What signs a domain: DS records, each with an optional key, or keys alone (RFC 5910).

use super::field::{field, group, integer};
use super::{Fields, Kind};
use crate::keys;

/// All of `ds.*` but `ds.maxsiglife`, which a key alone may have too.
const RECORD: &[&str] = &[
    "dnssec.ds.#.ds.keytag",
    "dnssec.ds.#.ds.alg",
    "dnssec.ds.#.ds.digesttype",
    "dnssec.ds.#.ds.digest",
];
const KEY: &str = "dnssec.ds.#.key";

pub(super) const DELEGATION_SIGNERS: Fields = &group(
    "dnssec",
    [
        field(
            &keys::DNSSEC_ENABLED,
            Kind::Flag,
            "Whether DS or key data is given, as a cross-check.",
        ),
        integer(&keys::DNSSEC_DS_N_DS_KEYTAG, 0, 65535, "The key's tag.").required_with_any(RECORD),
        integer(&keys::DNSSEC_DS_N_DS_ALG, 0, 255, "The key's algorithm.")
            .required_with_any(RECORD),
        integer(
            &keys::DNSSEC_DS_N_DS_DIGESTTYPE,
            0,
            255,
            "The hash function.",
        )
        .required_with_any(RECORD),
        field(
            &keys::DNSSEC_DS_N_DS_DIGEST_HEX,
            Kind::Hex,
            "The key's digest.",
        )
        .required_with_any(RECORD)
        .or(&keys::DNSSEC_DS_N_DS_DIGEST_BASE64),
        field(
            &keys::DNSSEC_DS_N_DS_DIGEST_BASE64,
            Kind::Base64,
            "The key's digest.",
        ),
        integer(
            &keys::DNSSEC_DS_N_DS_MAXSIGLIFE,
            1,
            i32::MAX as i64,
            "A signature's life in seconds.",
        ),
        integer(
            &keys::DNSSEC_DS_N_KEY_FLAGS,
            0,
            65535,
            "The DNSKEY's flags.",
        )
        .required_with(KEY),
        integer(
            &keys::DNSSEC_DS_N_KEY_PROTOCOL,
            0,
            255,
            "The DNSKEY's protocol.",
        )
        .required_with(KEY),
        integer(
            &keys::DNSSEC_DS_N_KEY_ALG,
            0,
            255,
            "The DNSKEY's algorithm.",
        )
        .required_with(KEY),
        field(
            &keys::DNSSEC_DS_N_KEY_PUBKEY_HEX,
            Kind::Hex,
            "The public key.",
        )
        .required_with(KEY)
        .or(&keys::DNSSEC_DS_N_KEY_PUBKEY_BASE64),
        field(
            &keys::DNSSEC_DS_N_KEY_PUBKEY_BASE64,
            Kind::Base64,
            "The public key.",
        ),
    ],
);

pub(super) const URGENCY: Fields = &[field(
    &keys::DNSSEC_URGENT,
    Kind::Flag,
    "Asks the registry to publish at once.",
)
.group("dnssec")];

request_keys! {
    DNSSEC_DS_N_DS_ALG: Indexed<Integer> = "dnssec.ds.#.ds.alg";
    DNSSEC_DS_N_DS_DIGEST_BASE64: Indexed<Bytes> = "dnssec.ds.#.ds.digest.base64";
    DNSSEC_DS_N_DS_DIGEST_HEX: Indexed<Bytes> = "dnssec.ds.#.ds.digest.hex";
    DNSSEC_DS_N_DS_DIGESTTYPE: Indexed<Integer> = "dnssec.ds.#.ds.digesttype";
    DNSSEC_DS_N_DS_KEYTAG: Indexed<Integer> = "dnssec.ds.#.ds.keytag";
    DNSSEC_DS_N_DS_MAXSIGLIFE: Indexed<Integer> = "dnssec.ds.#.ds.maxsiglife";
    DNSSEC_DS_N_KEY_ALG: Indexed<Integer> = "dnssec.ds.#.key.alg";
    DNSSEC_DS_N_KEY_FLAGS: Indexed<Integer> = "dnssec.ds.#.key.flags";
    DNSSEC_DS_N_KEY_PROTOCOL: Indexed<Integer> = "dnssec.ds.#.key.protocol";
    DNSSEC_DS_N_KEY_PUBKEY_BASE64: Indexed<Bytes> = "dnssec.ds.#.key.pubkey.base64";
    DNSSEC_DS_N_KEY_PUBKEY_HEX: Indexed<Bytes> = "dnssec.ds.#.key.pubkey.hex";
    DNSSEC_ENABLED: Flag = "dnssec.enabled";
    DNSSEC_URGENT: Flag = "dnssec.urgent";
}

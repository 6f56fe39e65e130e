//! A domain's DS records, given or computed from its keys.

use base64::Engine;
use base64::engine::general_purpose::STANDARD;
use eppgate_epp_client::dnssec::{Key, Signer};
use eppgate_epp_client::domain::InfoData;
use sha2::{Digest, Sha256};

const SHA_256: u8 = 2;

pub fn signers(domain: &InfoData) -> impl Iterator<Item = Signer> {
    let computed = domain
        .dnssec
        .keys
        .iter()
        .filter_map(|key| signer_of(&domain.name, key));
    domain.dnssec.signers.iter().cloned().chain(computed)
}

/// Computes a key's DS record (RFC 4034, section 5.1.4). The registry takes no key that is not
/// Base64.
fn signer_of(owner: &str, key: &Key) -> Option<Signer> {
    let mut record = [key.flags.to_be_bytes(), [key.protocol, key.algorithm]].concat();
    record.extend(STANDARD.decode(&key.public_key).ok()?);
    let mut digest = Sha256::new();
    for label in owner.split('.').chain([""]) {
        digest.update([u8::try_from(label.len()).ok()?]);
        digest.update(label);
    }
    Some(Signer {
        key_tag: key_tag(&record),
        algorithm: key.algorithm,
        digest_type: SHA_256,
        digest: hex::encode_upper(digest.chain_update(record).finalize()),
        key: None,
    })
}

/// Computes a key's tag (RFC 4034, appendix B).
fn key_tag(record: &[u8]) -> u16 {
    let shifted = record.iter().zip([8, 0].into_iter().cycle());
    let sum: u64 = shifted.map(|(byte, shift)| u64::from(*byte) << shift).sum();
    (sum + (sum >> 16)) as u16
}

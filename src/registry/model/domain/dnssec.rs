//! A domain's DS records or keys (RFC 5910).

use eppgate_epp_client::ResultCode;
use eppgate_epp_client::dnssec::{Data, Key, Signer, Update};
use eppgate_epp_client::namespace::DNSSEC;

use crate::model::context::{Context, Element, Outcome};
use crate::model::lists::List;

const MAX_KEY_CHARACTERS: usize = 4096;
const SIGNER: Element = Element(DNSSEC, "dsData");
const KEY: Element = Element(DNSSEC, "keyData");

/// Applies `update` to `data`. Every change is made at once, so `urgent` asks for nothing more.
pub fn change(context: &Context<'_>, data: &mut Data, update: Update) -> Outcome<()> {
    let Update {
        remove_all,
        remove,
        add,
        max_signature_life_seconds,
        ..
    } = update;
    let policy = context.policy();
    let life = max_signature_life_seconds.or(add.max_signature_life_seconds);
    if let Some(life) = life.filter(|_| !policy.dnssec_signature_life) {
        let code = ResultCode::UNIMPLEMENTED_OPTION;
        let reason = "the registry sets it; leave it out";
        return Err(Element(DNSSEC, "maxSigLife").refuse(code, life, reason));
    }
    let algorithms = add
        .signers
        .iter()
        .map(|signer| signer.algorithm)
        .chain(add.keys.iter().map(|key| key.algorithm));
    for algorithm in algorithms {
        check_algorithm(&policy.dnssec_algorithms, algorithm)?;
    }
    for signer in &add.signers {
        check_signer(signer)?;
    }
    for key in &add.keys {
        check_key(key)?;
    }
    if remove_all {
        data.signers.clear();
        data.keys.clear();
    }
    let limit = policy.max_dnssec_records;
    let mut signers = List::new(SIGNER, &mut data.signers, limit).compared_by(same_record);
    for signer in &remove.signers {
        signers.remove(signer, &signer.digest)?;
    }
    for signer in &add.signers {
        signers.add(signer.clone(), &signer.digest)?;
    }
    let mut keys = List::new(KEY, &mut data.keys, limit);
    for key in &remove.keys {
        keys.remove(key, &key.public_key)?;
    }
    for key in &add.keys {
        keys.add(key.clone(), &key.public_key)?;
    }
    if !data.signers.is_empty() && !data.keys.is_empty() {
        let reason = "a domain has DS data or key data, not both; remove all of the other kind";
        let element = if add.keys.is_empty() { SIGNER } else { KEY };
        return Err(element.against_policy("", reason));
    }
    data.max_signature_life_seconds = life.or(data.max_signature_life_seconds);
    Ok(())
}

/// Compares two DS records. The key that may come with a DS record is no part of its identity.
fn same_record(one: &Signer, other: &Signer) -> bool {
    (one.key_tag, one.algorithm, one.digest_type, &one.digest)
        == (
            other.key_tag,
            other.algorithm,
            other.digest_type,
            &other.digest,
        )
}

fn check_signer(signer: &Signer) -> Outcome<()> {
    let Signer {
        algorithm,
        digest_type,
        digest,
        ..
    } = signer;
    let digits = match digest_type {
        1 => 40,
        2 | 3 | 5 | 6 => 64,
        4 => 96,
        _ => {
            let reason = "use an assigned digest type, such as 2 for SHA-256";
            return Err(Element(DNSSEC, "digestType").against_policy(digest_type, reason));
        }
    };
    if digest.len() != digits {
        let reason = format!("a digest of type {digest_type} has {digits} hexadecimal digits");
        return Err(Element(DNSSEC, "digest").malformed(digest, reason));
    }
    let Some(key) = &signer.key else {
        return Ok(());
    };
    if key.algorithm != *algorithm {
        let reason = format!("the key must have the algorithm of its DS record, {algorithm}");
        return Err(Element(DNSSEC, "alg").against_policy(key.algorithm, reason));
    }
    check_key(key)
}

fn check_key(key: &Key) -> Outcome<()> {
    if !matches!(key.flags, 256 | 257) {
        let reason = "use 257 for a key-signing key or 256 for a zone-signing key";
        return Err(Element(DNSSEC, "flags").against_policy(key.flags, reason));
    }
    if key.protocol != 3 {
        return Err(Element(DNSSEC, "protocol").against_policy(key.protocol, "use protocol 3"));
    }
    if key.public_key.len() > MAX_KEY_CHARACTERS {
        let reason = format!("give a key of at most {MAX_KEY_CHARACTERS} characters");
        return Err(Element(DNSSEC, "pubKey").against_policy("", reason));
    }
    Ok(())
}

fn check_algorithm(allowed: &[u8], algorithm: u8) -> Outcome<()> {
    if allowed.contains(&algorithm) {
        return Ok(());
    }
    let reason = format!("use one of this registry's algorithms for zone signing: {allowed:?}");
    Err(Element(DNSSEC, "alg").against_policy(algorithm, reason))
}

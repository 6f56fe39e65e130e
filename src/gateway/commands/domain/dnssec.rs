//! A domain's `dnssec.*` fields.

use base64::Engine;
use base64::engine::general_purpose::STANDARD as BASE64;
use eppgate_epp_client::dnssec::{Data, Key, Signer, Update};
use eppgate_payload_spec::keys::{Bytes, Indexed, Integer};
use eppgate_payload_spec::{Payload, Refusal, Request, ResultCode, keys};

use crate::commands::shared::fields::{against_policy, without};

/// The fields of one `dnssec.ds.N`.
struct Entry<'a> {
    request: &'a Request,
    index: u32,
}

impl Entry<'_> {
    fn number<T: TryFrom<i64>>(&self, key: keys::Key<Indexed<Integer>>) -> Option<T> {
        self.request.get(key.at(self.index))?.try_into().ok()
    }

    fn bytes(
        &self,
        hex: keys::Key<Indexed<Bytes>>,
        base64: keys::Key<Indexed<Bytes>>,
    ) -> Option<Vec<u8>> {
        let written_as = |key: keys::Key<Indexed<Bytes>>| self.request.get(key.at(self.index));
        written_as(hex).or_else(|| written_as(base64))
    }

    fn public_key(&self) -> Option<Key> {
        Some(Key {
            flags: self.number(keys::DNSSEC_DS_N_KEY_FLAGS)?,
            protocol: self.number(keys::DNSSEC_DS_N_KEY_PROTOCOL)?,
            algorithm: self.number(keys::DNSSEC_DS_N_KEY_ALG)?,
            public_key: BASE64.encode(self.bytes(
                keys::DNSSEC_DS_N_KEY_PUBKEY_HEX,
                keys::DNSSEC_DS_N_KEY_PUBKEY_BASE64,
            )?),
        })
    }

    fn signer(&self) -> Option<Signer> {
        Some(Signer {
            key_tag: self.number(keys::DNSSEC_DS_N_DS_KEYTAG)?,
            algorithm: self.number(keys::DNSSEC_DS_N_DS_ALG)?,
            digest_type: self.number(keys::DNSSEC_DS_N_DS_DIGESTTYPE)?,
            digest: hex::encode_upper(self.bytes(
                keys::DNSSEC_DS_N_DS_DIGEST_HEX,
                keys::DNSSEC_DS_N_DS_DIGEST_BASE64,
            )?),
            key: self.public_key(),
        })
    }
}

pub fn read(request: &Request) -> Result<Data, Refusal> {
    let mut data = Data::default();
    for index in request.indexes_of(keys::DNSSEC_DS_N) {
        let entry = Entry { request, index };
        match (entry.signer(), entry.public_key()) {
            (Some(signer), _) => data.signers.extend(without(&[signer], &data.signers)),
            (None, Some(key)) => data.keys.extend(without(&[key], &data.keys)),
            (None, None) => {
                let advice = "a signature life needs DS data or a key in the same entry";
                let refusal = Refusal::new(ResultCode::REQUIRED_PARAMETER_MISSING, advice);
                return Err(refusal.key(keys::DNSSEC_DS_N_DS_KEYTAG.at(index)));
            }
        }
        if !data.signers.is_empty() && !data.keys.is_empty() {
            let advice = "give the DS data for every entry, or only the key for every entry";
            return Err(against_policy(
                &keys::DNSSEC_DS_N_DS_KEYTAG.at(index),
                advice,
            ));
        }
        let Some(life) = entry.number(keys::DNSSEC_DS_N_DS_MAXSIGLIFE) else {
            continue;
        };
        if *data.max_signature_life_seconds.get_or_insert(life) != life {
            let advice = "a domain has one signature life: give the same for every entry";
            return Err(
                against_policy(&keys::DNSSEC_DS_N_DS_MAXSIGLIFE.at(index), advice).value(life),
            );
        }
    }
    Ok(data)
}

pub fn difference(current: &Data, wanted: &Data, is_urgent: bool) -> Update {
    let only_in = |these: &Data, those: &Data| Data {
        signers: without(&these.signers, &those.signers),
        keys: without(&these.keys, &those.keys),
        ..Data::default()
    };
    let life = wanted.max_signature_life_seconds;
    Update {
        urgent: is_urgent,
        remove: only_in(current, wanted),
        add: only_in(wanted, current),
        max_signature_life_seconds: life.filter(|_| life != current.max_signature_life_seconds),
        ..Update::default()
    }
}

pub fn write(data: &Data) -> Payload {
    let signers = data
        .signers
        .iter()
        .map(|signer| (Some(signer), signer.key.as_ref()));
    let keys = data.keys.iter().map(|key| (None, Some(key)));
    let mut fields = Payload::new();
    for (index, (signer, key)) in (1..).zip(signers.chain(keys)) {
        if let Some(signer) = signer {
            fields.push(keys::DNSSEC_DS_N_DS_KEYTAG.at(index), signer.key_tag);
            fields.push(keys::DNSSEC_DS_N_DS_ALG.at(index), signer.algorithm);
            fields.push(
                keys::DNSSEC_DS_N_DS_DIGESTTYPE.at(index),
                signer.digest_type,
            );
            fields.push(keys::DNSSEC_DS_N_DS_DIGEST_HEX.at(index), &signer.digest);
            let digest = hex::decode(&signer.digest).ok();
            fields.push_opt(
                keys::DNSSEC_DS_N_DS_DIGEST_BASE64.at(index),
                digest.map(|bytes| BASE64.encode(bytes)),
            );
        }
        fields.push_opt(
            keys::DNSSEC_DS_N_DS_MAXSIGLIFE.at(index),
            data.max_signature_life_seconds,
        );
        if let Some(key) = key {
            fields.push(keys::DNSSEC_DS_N_KEY_FLAGS.at(index), key.flags);
            fields.push(keys::DNSSEC_DS_N_KEY_PROTOCOL.at(index), key.protocol);
            fields.push(keys::DNSSEC_DS_N_KEY_ALG.at(index), key.algorithm);
            let public_key = BASE64.decode(&key.public_key).ok();
            fields.push_opt(
                keys::DNSSEC_DS_N_KEY_PUBKEY_HEX.at(index),
                public_key.map(hex::encode_upper),
            );
            fields.push(
                keys::DNSSEC_DS_N_KEY_PUBKEY_BASE64.at(index),
                &key.public_key,
            );
        }
    }
    fields
}

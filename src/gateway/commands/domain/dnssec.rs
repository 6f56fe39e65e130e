//! A domain's `dnssec.*` fields.

use base64::Engine;
use base64::engine::general_purpose::STANDARD as BASE64;
use eppgate_epp_client::dnssec::{Data, Key, Signer, Update};
use eppgate_payload_spec::{Payload, Refusal, Request, ResultCode};

use crate::commands::shared::fields::{against_policy, without};

/// The fields of one `dnssec.ds.N`.
struct Entry<'a> {
    request: &'a Request,
    prefix: String,
}

impl Entry<'_> {
    fn key(&self, ending: &str) -> String {
        format!("{}.{ending}", self.prefix)
    }

    fn number<T: TryFrom<i64>>(&self, ending: &str) -> Option<T> {
        self.request.integer(&self.key(ending))?.try_into().ok()
    }

    fn bytes(&self, ending: &str) -> Option<Vec<u8>> {
        let written_as = |notation| {
            self.request
                .bytes(&self.key(&format!("{ending}.{notation}")))
        };
        written_as("hex").or_else(|| written_as("base64"))
    }

    fn public_key(&self) -> Option<Key> {
        Some(Key {
            flags: self.number("key.flags")?,
            protocol: self.number("key.protocol")?,
            algorithm: self.number("key.alg")?,
            public_key: BASE64.encode(self.bytes("key.pubkey")?),
        })
    }

    fn signer(&self) -> Option<Signer> {
        Some(Signer {
            key_tag: self.number("ds.keytag")?,
            algorithm: self.number("ds.alg")?,
            digest_type: self.number("ds.digesttype")?,
            digest: hex::encode_upper(self.bytes("ds.digest")?),
            key: self.public_key(),
        })
    }
}

pub fn read(request: &Request) -> Result<Data, Refusal> {
    let mut data = Data::default();
    for index in request.indexes("dnssec.ds") {
        let entry = Entry {
            request,
            prefix: format!("dnssec.ds.{index}"),
        };
        match (entry.signer(), entry.public_key()) {
            (Some(signer), _) => data.signers.extend(without(&[signer], &data.signers)),
            (None, Some(key)) => data.keys.extend(without(&[key], &data.keys)),
            (None, None) => {
                let advice = "a signature life needs DS data or a key in the same entry";
                let refusal = Refusal::new(ResultCode::REQUIRED_PARAMETER_MISSING, advice);
                return Err(refusal.key(entry.key("ds.keytag")));
            }
        }
        if !data.signers.is_empty() && !data.keys.is_empty() {
            let advice = "give the DS data for every entry, or only the key for every entry";
            return Err(against_policy(&entry.key("ds.keytag"), advice));
        }
        let Some(life) = entry.number("ds.maxsiglife") else {
            continue;
        };
        if *data.max_signature_life_seconds.get_or_insert(life) != life {
            let advice = "a domain has one signature life: give the same for every entry";
            return Err(against_policy(&entry.key("ds.maxsiglife"), advice).value(life));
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
        let name = |ending: &str| format!("dnssec.ds.{index}.{ending}");
        if let Some(signer) = signer {
            fields.push(name("ds.keytag"), signer.key_tag);
            fields.push(name("ds.alg"), signer.algorithm);
            fields.push(name("ds.digesttype"), signer.digest_type);
            fields.push(name("ds.digest.hex"), &signer.digest);
            let digest = hex::decode(&signer.digest).ok();
            fields.push_opt(
                name("ds.digest.base64"),
                digest.map(|bytes| BASE64.encode(bytes)),
            );
        }
        fields.push_opt(name("ds.maxsiglife"), data.max_signature_life_seconds);
        if let Some(key) = key {
            fields.push(name("key.flags"), key.flags);
            fields.push(name("key.protocol"), key.protocol);
            fields.push(name("key.alg"), key.algorithm);
            let public_key = BASE64.decode(&key.public_key).ok();
            fields.push_opt(name("key.pubkey.hex"), public_key.map(hex::encode_upper));
            fields.push(name("key.pubkey.base64"), &key.public_key);
        }
    }
    fields
}

//! Secure delegation (secDNS-1.1, RFC 5910).

use base64::Engine;
use base64::engine::general_purpose::STANDARD;

use crate::namespace;
use crate::xml::{ANY, Fault, Node, Writer};

record! {
    /// A domain's DNSSEC data. The wire carries signers or keys: with both, keys are left out.
    pub struct Data {
        /// How long the parent's signature should last.
        pub max_signature_life_seconds: Option<u32>,
        /// DS records.
        pub signers: Vec<Signer>,
        /// DNSKEY records, from which the registry makes the DS records.
        pub keys: Vec<Key>,
    }
}

record! {
    /// A DS record.
    pub struct Signer {
        /// The tag of the key.
        pub key_tag: u16,
        /// The algorithm of the key.
        pub algorithm: u8,
        /// The algorithm of the digest.
        pub digest_type: u8,
        /// The digest in hexadecimal; upper case once read.
        pub digest: String,
        /// The key itself.
        pub key: Option<Key>,
    }
}

record! {
    /// A DNSKEY record.
    pub struct Key {
        /// 257 for a key-signing key.
        pub flags: u16,
        /// Always 3.
        pub protocol: u8,
        /// The algorithm of the key.
        pub algorithm: u8,
        /// The key in base64; without white space once read.
        pub public_key: String,
    }
}

record! {
    /// A change of DNSSEC data. Removals happen first.
    pub struct Update {
        /// Asks the registry to publish the change at once.
        pub urgent: bool,
        /// Removes everything, whatever `remove` holds.
        pub remove_all: bool,
        /// The records to remove. Its signature life is not used.
        pub remove: Data,
        /// The records to add.
        pub add: Data,
        /// The new life of the parent's signature.
        pub max_signature_life_seconds: Option<u32>,
    }
}

impl Data {
    /// Returns whether there is no record.
    pub fn is_empty(&self) -> bool {
        self.signers.is_empty() && self.keys.is_empty()
    }
}

impl Update {
    /// Returns whether nothing is changed.
    pub fn is_empty(&self) -> bool {
        !self.remove_all
            && self.remove.is_empty()
            && self.add.is_empty()
            && self.max_signature_life_seconds.is_none()
    }
}

impl Data {
    /// Reads the content of `node`, if there is one.
    pub(crate) fn read(node: Option<Node>) -> Result<Self, Fault> {
        let Some(node) = node else {
            return Ok(Self::default());
        };
        Ok(Self {
            max_signature_life_seconds: read_life(node)?,
            ..Self::read_records(node)?
        })
    }

    fn read_records(node: Node) -> Result<Self, Fault> {
        let signers = node.readable_list("dsData", ANY, Signer::read)?;
        let keys = node.readable_list("keyData", ANY, Key::read)?;
        match (signers.is_empty(), keys.is_empty()) {
            (true, true) if node.is_strict() => Err(node.lacks("<dsData> or <keyData>")),
            (false, false) if node.is_strict() => {
                Err(node.misplaced("may hold <dsData> or <keyData>, but not both"))
            }
            _ => Ok(Self {
                max_signature_life_seconds: None,
                signers,
                keys,
            }),
        }
    }

    pub(crate) fn write(&self, out: &mut Writer) {
        out.leaves("maxSigLife", self.max_signature_life_seconds);
        self.write_records(out);
    }

    fn write_records(&self, out: &mut Writer) {
        for signer in &self.signers {
            signer.write(out);
        }
        if self.signers.is_empty() {
            for key in &self.keys {
                key.write(out);
            }
        }
    }
}

fn read_life(parent: Node) -> Result<Option<u32>, Fault> {
    let least = u32::from(parent.is_strict());
    let read = |life: Node| life.number(least..=i32::MAX.cast_unsigned());
    parent.or_default_if_lenient(parent.optional("maxSigLife", read))
}

impl Signer {
    fn read(node: Node) -> Result<Self, Fault> {
        Ok(Self {
            key_tag: node.required("keyTag")?.number(0..=u16::MAX)?,
            algorithm: node.required("alg")?.number(0..=u8::MAX)?,
            digest_type: node.required("digestType")?.number(0..=u8::MAX)?,
            digest: read_digest(node.required("digest")?)?,
            key: node.or_default_if_lenient(node.optional("keyData", Key::read))?,
        })
    }

    fn write(&self, out: &mut Writer) {
        out.element("dsData", |out| {
            out.leaf("keyTag", self.key_tag);
            out.leaf("alg", self.algorithm);
            out.leaf("digestType", self.digest_type);
            out.leaf("digest", &self.digest);
            if let Some(key) = &self.key {
                key.write(out);
            }
        });
    }
}

fn read_digest(node: Node) -> Result<String, Fault> {
    let digest = node.collapsed_text().to_ascii_uppercase();
    if !node.is_strict() {
        return Ok(digest.replace([' ', ':'], ""));
    }
    if hex::decode(&digest).is_err() {
        return Err(node.malformed("must be an even number of hexadecimal digits"));
    }
    Ok(digest)
}

impl Key {
    fn read(node: Node) -> Result<Self, Fault> {
        Ok(Self {
            flags: node.required("flags")?.number(0..=u16::MAX)?,
            protocol: node.required("protocol")?.number(0..=u8::MAX)?,
            algorithm: node.required("alg")?.number(0..=u8::MAX)?,
            public_key: read_public_key(node.required("pubKey")?)?,
        })
    }

    fn write(&self, out: &mut Writer) {
        out.element("keyData", |out| {
            out.leaf("flags", self.flags);
            out.leaf("protocol", self.protocol);
            out.leaf("alg", self.algorithm);
            out.leaf("pubKey", &self.public_key);
        });
    }
}

fn read_public_key(node: Node) -> Result<String, Fault> {
    let key = node.collapsed_text().replace(' ', "");
    if node.is_strict() && (key.is_empty() || STANDARD.decode(&key).is_err()) {
        return Err(node.malformed("must be a key in base64, with its padding"));
    }
    Ok(key)
}

impl Update {
    pub(crate) fn read(node: Node) -> Result<Self, Fault> {
        let urgent = node.attribute_keyword("urgent")?.unwrap_or_default();
        let mut update = Self {
            urgent,
            ..Self::default()
        };
        if let Some(removal) = node.child("rem") {
            match removal.child("all") {
                Some(all) => update.remove_all = all.keyword()?,
                None => update.remove = Data::read_records(removal)?,
            }
        }
        update.add = Data::read(node.child("add"))?;
        update.max_signature_life_seconds = node.optional("chg", read_life)?.flatten();
        Ok(update)
    }

    pub(crate) fn write(&self, out: &mut Writer) {
        if self.is_empty() {
            return;
        }
        let urgent = [("urgent", self.urgent.then_some("true"))];
        out.scope_with(namespace::DNSSEC, "update", &urgent, |out| {
            if self.remove_all {
                out.element("rem", |out| out.leaf("all", true));
            } else {
                out.unless_empty("rem", |out| self.remove.write_records(out));
            }
            if !self.add.is_empty() {
                out.element("add", |out| self.add.write(out));
            }
            out.unless_empty("chg", |out| {
                out.leaves("maxSigLife", self.max_signature_life_seconds)
            });
        });
    }
}

#[cfg(test)]
mod tests {

    use crate::testing::assert_refused;

    #[test]
    fn broken_records_are_refused() {
        let signer = "<s:dsData><s:keyTag>1</s:keyTag><s:alg>8</s:alg>\
        <s:digestType>2</s:digestType><s:digest>AB</s:digest></s:dsData>";
        let key = "<s:keyData><s:flags>257</s:flags><s:protocol>3</s:protocol>\
        <s:alg>8</s:alg><s:pubKey>AQ==</s:pubKey></s:keyData>";
        for (records, code, hint) in [
            (signer.replace("AB", "ABC"), 2005, "hexadecimal"),
            (signer.replace(">1<", ">65536<"), 2004, "0 to 65535"),
            (key.replace("AQ==", "A!"), 2005, "base64"),
            ([signer, key].concat(), 2001, "not both"),
            (String::new(), 2003, "<dsData> or <keyData>"),
        ] {
            let update = "<update><d:update><d:name>a</d:name></d:update></update>";
            let extension = format!("<s:update><s:add>{records}</s:add></s:update>");
            assert_refused(
                &format!("{update}<extension>{extension}</extension>"),
                code,
                hint,
            );
        }
    }
}

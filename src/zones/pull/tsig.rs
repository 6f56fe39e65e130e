//! Signs a query and verifies its answers (RFC 8945).
//!
//! Hickory lays out what is signed, but has neither MD5 nor SHA-1, which payloads may ask for.

use anyhow::{Context, ensure};
use hickory_proto::op::Message;
use hickory_proto::rr::Name;
use hickory_proto::rr::rdata::tsig::{
    TSIG, TsigAlgorithm, make_tsig_record, message_tbs, signed_bitmessage_to_buf,
};
use hmac::{Hmac, KeyInit, Mac};
use serde::{Deserialize, Serialize};
use subtle::ConstantTimeEq;

use crate::clock::Clock;

const FUDGE_SECONDS: u16 = 300;

/// It has no `Debug`, so that no log can show it.
#[derive(Clone, Serialize, Deserialize)]
pub struct Key {
    pub name: String,
    pub algorithm: Algorithm,
    pub secret: Vec<u8>,
}

#[derive(Clone, Copy, Serialize, Deserialize)]
pub enum Algorithm {
    Md5,
    Sha1,
    Sha256,
}

impl Algorithm {
    pub const ALL: [Self; 3] = [Self::Md5, Self::Sha1, Self::Sha256];

    /// As payloads have it.
    pub fn name(self) -> &'static str {
        match self {
            Self::Md5 => "hmac-md5",
            Self::Sha1 => "hmac-sha1",
            Self::Sha256 => "hmac-sha256",
        }
    }

    fn on_the_wire(self) -> TsigAlgorithm {
        match self {
            Self::Md5 => TsigAlgorithm::HmacMd5,
            Self::Sha1 => TsigAlgorithm::HmacSha1,
            Self::Sha256 => TsigAlgorithm::HmacSha256,
        }
    }
}

impl Key {
    fn sign(&self, data: &[u8]) -> anyhow::Result<Vec<u8>> {
        fn sign<M: Mac + KeyInit>(secret: &[u8], data: &[u8]) -> anyhow::Result<Vec<u8>> {
            Ok(M::new_from_slice(secret)?.chain_update(data).finalize().into_bytes().to_vec())
        }
        match self.algorithm {
            Algorithm::Md5 => sign::<Hmac<md5::Md5>>(&self.secret, data),
            Algorithm::Sha1 => sign::<Hmac<sha1::Sha1>>(&self.secret, data),
            Algorithm::Sha256 => sign::<Hmac<sha2::Sha256>>(&self.secret, data),
        }
    }
}

/// A signed query and its answers so far.
pub struct Exchange<'a> {
    key: &'a Key,
    /// The latest signature and the unsigned messages since, which the next signature covers.
    pending: Vec<u8>,
    is_first: bool,
}

impl<'a> Exchange<'a> {
    pub fn begin(key: &'a Key, query: &mut Message) -> anyhow::Result<Self> {
        let (name, algorithm) = (Name::from_ascii(&key.name)?, key.algorithm.on_the_wire());
        let tsig = TSIG::new(algorithm, now(), FUDGE_SECONDS, vec![], query.id, None, vec![]);
        let mac = key.sign(&message_tbs(query, &tsig, &name)?)?;
        let pending = with_length(&mac);
        query.set_signature(make_tsig_record(name, tsig.set_mac(mac)).into());
        Ok(Self { key, pending, is_first: true })
    }

    /// Whether all messages up to this one are proven. Those in the middle need no signature.
    pub fn verify(&mut self, bytes: &[u8], message: &Message) -> anyhow::Result<bool> {
        if message.signature().is_none() {
            ensure!(!self.is_first, "did not sign its answer: give it the TSIG key too");
            self.pending.extend(bytes);
            return Ok(false);
        }
        let (signed, record) = signed_bitmessage_to_buf(bytes, None, self.is_first)
            .context("sent a signature that cannot be read")?;
        self.pending.extend(signed);
        let TSIG { mac, time, fudge, .. } = &record.data;
        let is_genuine: bool = self.key.sign(&self.pending)?.ct_eq(mac).into();
        ensure!(is_genuine, "signed with another TSIG key: check src.tsig.*");
        ensure!(now().abs_diff(*time) <= (*fudge).into(), "has a wrong clock: set it");
        (self.pending, self.is_first) = (with_length(mac), false);
        Ok(true)
    }
}

fn with_length(mac: &[u8]) -> Vec<u8> {
    [&(mac.len() as u16).to_be_bytes(), mac].concat()
}

/// The real time, since a master does not follow a sandbox's clock.
fn now() -> u64 {
    Clock::default().now().as_second().unsigned_abs()
}

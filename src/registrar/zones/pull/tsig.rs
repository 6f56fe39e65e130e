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
use store::clock::Clock;
use subtle::ConstantTimeEq;

const FUDGE_SECONDS: u16 = 300;

/// A TSIG key. It has no `Debug`, so that no log can show it.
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

    /// Returns the algorithm's name in payloads.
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

/// A signature in the making, so that what it covers need not be kept.
trait Signer: Send {
    fn cover(&mut self, bytes: &[u8]);
    fn finish(self: Box<Self>) -> Vec<u8>;
}

impl<M: Mac + Send> Signer for M {
    fn cover(&mut self, bytes: &[u8]) {
        self.update(bytes);
    }

    fn finish(self: Box<Self>) -> Vec<u8> {
        self.finalize().into_bytes().to_vec()
    }
}

impl Key {
    fn signer(&self) -> anyhow::Result<Box<dyn Signer>> {
        Ok(match self.algorithm {
            Algorithm::Md5 => Box::new(Hmac::<md5::Md5>::new_from_slice(&self.secret)?),
            Algorithm::Sha1 => Box::new(Hmac::<sha1::Sha1>::new_from_slice(&self.secret)?),
            Algorithm::Sha256 => Box::new(Hmac::<sha2::Sha256>::new_from_slice(&self.secret)?),
        })
    }

    /// Begins the signature that follows `mac`. Each signature covers the one before it.
    fn signer_after(&self, mac: &[u8]) -> anyhow::Result<Box<dyn Signer>> {
        let mut signer = self.signer()?;
        signer.cover(&(mac.len() as u16).to_be_bytes());
        signer.cover(mac);
        Ok(signer)
    }
}

/// A signed query and its answers so far.
pub struct Exchange<'a> {
    key: &'a Key,
    /// The signer that has covered the latest signature and the unsigned messages since.
    next: Box<dyn Signer>,
    is_first: bool,
}

impl<'a> Exchange<'a> {
    pub fn begin(key: &'a Key, query: &mut Message) -> anyhow::Result<Self> {
        let name = Name::from_ascii(&key.name)?;
        let algorithm = key.algorithm.on_the_wire();
        let tsig = TSIG::new(
            algorithm,
            now(),
            FUDGE_SECONDS,
            vec![],
            query.id,
            None,
            vec![],
        );
        let mut signer = key.signer()?;
        signer.cover(&message_tbs(query, &tsig, &name)?);
        let mac = signer.finish();
        let next = key.signer_after(&mac)?;
        query.set_signature(make_tsig_record(name, tsig.set_mac(mac)).into());
        Ok(Self {
            key,
            next,
            is_first: true,
        })
    }

    /// Returns whether all messages up to this one are proven. Those in the middle need no
    /// signature.
    pub fn verify(&mut self, message: &[u8], is_signed: bool) -> anyhow::Result<bool> {
        if !is_signed {
            ensure!(
                !self.is_first,
                "did not sign its answer: give it the TSIG key too"
            );
            self.next.cover(message);
            return Ok(false);
        }
        let (signed, record) = signed_bitmessage_to_buf(message, None, self.is_first)
            .context("sent a signed message that cannot be read")?;
        let TSIG {
            mac, time, fudge, ..
        } = &record.data;
        let mut signer = std::mem::replace(&mut self.next, self.key.signer_after(mac)?);
        signer.cover(&signed);
        let is_genuine: bool = signer.finish().ct_eq(mac).into();
        ensure!(is_genuine, "signed with another TSIG key: check src.tsig.*");
        ensure!(
            now().abs_diff(*time) <= (*fudge).into(),
            "has a wrong clock: set it"
        );
        self.is_first = false;
        Ok(true)
    }
}

/// Returns the real time, since a master does not follow a sandbox's clock.
fn now() -> u64 {
    Clock::default().now().as_second().unsigned_abs()
}

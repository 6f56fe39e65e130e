//! Any-time passwords, kept as Argon2id hashes.

use std::fmt;
use std::ops::RangeInclusive;

use argon2::password_hash::PasswordHasher;
use argon2::password_hash::phc::PasswordHash;
use argon2::{Algorithm, Argon2, Block, Params, Version};
use rand::distr::{Alphanumeric, SampleString};
use store::{FromSql, ToSql, Value};
use subtle::ConstantTimeEq;

pub const LENGTH: RangeInclusive<usize> = 6..=128;
/// So many letters and digits hold 142 bits.
const GENERATED_LENGTH: usize = 24;

/// Why a password has no hash.
#[derive(Debug, thiserror::Error)]
pub enum Error {
    #[error(
        "an any-time password needs {} to {} characters on one line, with no blank at either end",
        LENGTH.start(),
        LENGTH.end()
    )]
    InvalidAtp,
    #[error("the password could not be hashed: {0}")]
    Hashing(#[from] argon2::password_hash::Error),
}

/// How the passwords that commands set are hashed.
#[derive(Clone, Copy, Debug, Default)]
pub enum Hasher {
    #[default]
    Strong,
    /// A simulation hashes in place, since another thread would make its run depend on timing.
    Cheap,
}

/// A hash with its salt and costs, as a PHC string.
#[derive(Clone, PartialEq, Eq, Hash)]
pub struct AtpHash(pub String);

impl AtpHash {
    /// Hashes a chosen password, which blocks for some tens of milliseconds.
    pub fn new(atp: &str) -> Result<Self, Error> {
        // Mail drops blanks around a value, so such a password could never arrive.
        if !LENGTH.contains(&atp.chars().count())
            || atp.trim() != atp
            || atp.contains(char::is_control)
        {
            return Err(Error::InvalidAtp);
        }
        Self::with_costs(atp, Params::DEFAULT)
    }

    /// Returns a random password and its hash.
    pub fn generate() -> Result<(String, Self), Error> {
        let atp = Alphanumeric.sample_string(&mut rand::rng(), GENERATED_LENGTH);
        Self::new(&atp).map(|hash| (atp, hash))
    }

    /// Makes a hash that protects nothing, for tests and simulations that need many.
    pub fn cheap(atp: &str) -> Result<Self, Error> {
        let costs = Params::new(Params::MIN_M_COST, 1, 1, None);
        Self::with_costs(atp, costs.map_err(argon2::password_hash::Error::from)?)
    }

    fn with_costs(atp: &str, costs: Params) -> Result<Self, Error> {
        let hash: PasswordHash = Argon2::from(costs).hash_password(atp.as_bytes())?;
        Ok(Self(hash.to_string()))
    }

    /// Returns a hash that matches no password and costs as much to check as a real one.
    pub fn decoy() -> Self {
        let memory = Params::DEFAULT_M_COST;
        let passes = Params::DEFAULT_T_COST;
        let salt = "A".repeat(22);
        let output = "A".repeat(43);
        Self(format!(
            "$argon2id$v=19$m={memory},t={passes},p=1${salt}${output}"
        ))
    }

    /// Returns whether this is the hash of `atp`, or `None` if the hash is damaged.
    ///
    /// The caller lends the memory: the allocator would keep 19 MiB for each thread that asked.
    pub fn matches(&self, atp: &str, memory: &mut Vec<Block>) -> Option<bool> {
        let stored = PasswordHash::new(&self.0).ok()?;
        let costs = Params::try_from(&stored).ok()?;
        let salt = stored.salt?;
        let expected = stored.hash?;
        memory.resize(costs.block_count(), Block::default());
        let mut computed = vec![0; expected.len()];
        Argon2::new(Algorithm::Argon2id, Version::V0x13, costs)
            .hash_password_into_with_memory(atp.as_bytes(), &salt, &mut computed, memory)
            .ok()?;
        Some(computed.ct_eq(expected.as_bytes()).into())
    }
}

impl ToSql for AtpHash {
    fn to_sql(&self) -> store::Result<Value<'_>> {
        self.0.to_sql()
    }
}

impl FromSql for AtpHash {
    fn from_sql(value: Value<'_>) -> store::Result<Self> {
        String::from_sql(value).map(Self)
    }
}

impl fmt::Debug for AtpHash {
    fn fmt(&self, formatter: &mut fmt::Formatter<'_>) -> fmt::Result {
        formatter.write_str("AtpHash(..)")
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn a_hash_matches_its_password_and_the_decoy_costs_as_much() {
        let (atp, hash) = AtpHash::generate().unwrap();
        let mut memory = Vec::new();
        assert_eq!(hash.matches(&atp, &mut memory), Some(true));
        assert_eq!(hash.matches("another", &mut memory), Some(false));

        let decoy = AtpHash::decoy();
        assert_eq!(decoy.matches(&atp, &mut memory), Some(false));
        assert!(decoy.0.split('$').take(4).eq(hash.0.split('$').take(4)));
    }

    #[test]
    fn refuses_passwords_that_are_short_or_would_not_survive_a_mail() {
        for atp in [
            "",
            "short",
            " leading",
            "trailing ",
            "two\nlines",
            &"x".repeat(129),
        ] {
            assert!(
                matches!(AtpHash::new(atp), Err(Error::InvalidAtp)),
                "{atp:?}"
            );
        }
    }
}

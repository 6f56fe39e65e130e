//! Settings for which zero is refused: it would shut everyone out, where its writer probably meant
//! "no limit".

use std::num::NonZeroU32;
use std::time::Duration;

use serde::{Deserialize, Deserializer};

pub fn count<'de, D: Deserializer<'de>>(deserializer: D) -> Result<usize, D::Error> {
    NonZeroU32::deserialize(deserializer).map(|number| number.get() as usize)
}

pub fn seconds<'de, D: Deserializer<'de>>(deserializer: D) -> Result<Duration, D::Error> {
    count(deserializer).map(|seconds| Duration::from_secs(seconds as u64))
}

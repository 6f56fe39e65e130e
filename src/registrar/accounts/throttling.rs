//! How much failing a sender is allowed, and the budgets that keep count.

use std::time::Duration;

use common::config::positive::{count, seconds};
use serde::Deserialize;

#[derive(Clone, Copy, Debug, Deserialize)]
#[serde(default, deny_unknown_fields)]
pub struct Throttling {
    #[serde(deserialize_with = "count")]
    pub address_failures: usize,
    /// How long a spent budget of failures takes to grow back in full.
    #[serde(rename = "address_seconds", deserialize_with = "seconds")]
    pub address_period: Duration,
    /// The credentials that follow this many wrong ones in a mail are refused unchecked.
    #[serde(deserialize_with = "count")]
    pub mail_failures: usize,
    /// The failures that one address may have for one id at the console, in the same period.
    #[serde(deserialize_with = "count")]
    pub sign_in_failures: usize,
    /// The share of one core that hashing may use.
    #[serde(deserialize_with = "count")]
    pub hashing_percent: usize,
    #[serde(rename = "hashing_wait_seconds", deserialize_with = "seconds")]
    pub hashing_wait: Duration,
    #[serde(deserialize_with = "count")]
    pub otp_failures: usize,
    /// The length of the first suspension. Each further one lasts twice as long.
    #[serde(rename = "otp_suspension_seconds", deserialize_with = "seconds")]
    pub otp_suspension: Duration,
    /// A member is warned when this many one-time passwords are left.
    pub low_otps: usize,
}

impl Default for Throttling {
    fn default() -> Self {
        Self {
            address_failures: 100,
            address_period: Duration::from_mins(10),
            mail_failures: 10,
            sign_in_failures: 10,
            hashing_percent: 25,
            hashing_wait: Duration::from_secs(10),
            otp_failures: 50,
            otp_suspension: Duration::from_hours(24),
            low_otps: 5,
        }
    }
}

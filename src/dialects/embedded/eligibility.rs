//! The part of a registry's policy that says who may register.

use std::collections::BTreeSet;

use common::money::Discount;
use eppgate_epp_client::eligibility::{Credentials, Operation};
use jiff::Timestamp;
use serde::Deserialize;

#[derive(Clone, Debug, Default, PartialEq, Eq, Deserialize)]
#[serde(default, deny_unknown_fields)]
pub struct Rules {
    /// Whether every new domain needs a pre-authentication.
    pub require_preauth: bool,
    /// The outside registrars that may then still make a pre-authentication without applying.
    pub sponsors: Vec<String>,
    /// How long a pre-authentication lasts, unless the operator says otherwise.
    pub valid_days: Option<u16>,
    /// How many domains a pre-authentication is good for, unless the operator says otherwise.
    pub max_domains: Option<u32>,
    /// What can be registered under a pre-authentication. An empty list allows anything.
    pub registration_types: Vec<String>,
    /// The credentials that are granted without review.
    pub accept: Vec<Accepted>,
    #[serde(rename = "promotion")]
    pub promotions: Vec<Promotion>,
    /// Whether a new registrant's domains are held until the operator has verified it.
    pub verify_registrants: bool,
    /// Whether each new domain is put before the operator.
    pub defer_validation: bool,
}

#[derive(Clone, Debug, PartialEq, Eq, Deserialize)]
#[serde(deny_unknown_fields)]
pub struct Accepted {
    enso: Option<String>,
    applicant_type: Option<String>,
    code: String,
    /// The patterns of accepted values, in which `#` stands for a digit.
    values: Vec<String>,
}

#[derive(Clone, Debug, PartialEq, Eq, Deserialize)]
#[serde(deny_unknown_fields)]
pub struct Promotion {
    pub code: String,
    pub name: String,
    pub percent: Discount,
    pub operations: BTreeSet<Operation>,
    pub from: Option<Timestamp>,
    pub until: Option<Timestamp>,
}

impl Rules {
    pub fn accepts(&self, given: &Credentials) -> bool {
        let fits = |wanted: &Option<String>, given: &str| {
            wanted
                .as_ref()
                .is_none_or(|wanted| wanted.eq_ignore_ascii_case(given))
        };
        self.accept.iter().any(|rule| {
            fits(&rule.enso, &given.issuer)
                && fits(&rule.applicant_type, &given.applicant_type)
                && rule.code.eq_ignore_ascii_case(&given.code)
                && rule
                    .values
                    .iter()
                    .any(|pattern| matches(pattern, &given.value))
        })
    }

    pub fn allows_type(&self, given: Option<&str>) -> bool {
        let is_given =
            |known: &String| given.is_some_and(|given| given.eq_ignore_ascii_case(known));
        self.registration_types.is_empty() || self.registration_types.iter().any(is_given)
    }
}

fn matches(pattern: &str, value: &str) -> bool {
    let fits = |(wanted, given): (u8, u8)| match wanted {
        b'#' => given.is_ascii_digit(),
        _ => wanted.eq_ignore_ascii_case(&given),
    };
    pattern.len() == value.len() && pattern.bytes().zip(value.bytes()).all(fits)
}

/// Returns whether `time` is at or after `from` and before `until`.
pub fn is_within(time: Timestamp, from: Option<Timestamp>, until: Option<Timestamp>) -> bool {
    from.is_none_or(|from| from <= time) && until.is_none_or(|until| time < until)
}

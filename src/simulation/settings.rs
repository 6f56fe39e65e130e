//! The configuration at both ends.

use common::money::Money;
use dialects::Policy;
use registrar::backend::RegistryConfig;

use super::mix::{advertising, auctions, eligibility, lives, users, zones};
use super::stranger::Character;

pub fn of_registry(character: &Character) -> RegistryConfig {
    let mut config = shared();
    if character.has_premium_names() {
        config.policy.premium = toml::from_str::<Policy>(&lives::premium_prices())
            .unwrap()
            .premium;
    }
    config
}

/// The gateway knows the registry's policy and list prices, and nothing of its habits.
pub fn of_gateway(character: &Character) -> RegistryConfig {
    let mut config = shared();
    if *character != Character::Embedded {
        let remote = format!("client_id = '{}'\npoll_seconds = 1", character.client_id());
        config.remote = Some(toml::from_str(&remote).unwrap());
    }
    config
}

fn shared() -> RegistryConfig {
    let mut config = RegistryConfig::default();
    // Few domains of a run get old enough for a transfer otherwise.
    config.policy.transfer_lock_days = 0;
    config.policy.embedded.eligibility = toml::from_str(eligibility::RULES).unwrap();
    config.policy.embedded.auction.days = auctions::DAYS.try_into().unwrap();
    config.prices.zone = Money::whole(zones::PRICE);
    config.prices.user = Money::whole(users::PRICE);
    config.prices.advertising = Money::whole(advertising::PRICE);
    config
}

//! How the embedded registry behaves under each profile.

pub mod dnslu;
mod cam;

use dialects::{Policy, Profile};
use eppgate_epp_client::namespace::{
    CHANGE_POLL, CONTACT, DNSSEC, DOMAIN, EMAIL, EPPGATE, GRACE, HOST, LAUNCH, PROTECTION,
    UNHANDLED_NAMESPACES, WATCH,
};
use eppgate_epp_client::server::Action;
use eppgate_epp_client::{Extensions, fee};

use crate::model::application::Application;
use crate::model::application::News;
use crate::model::context::Context;
use crate::model::context::Outcome;
use crate::model::transfer::Transfer;
use crate::flows::dispatch;
use crate::profiles::dnslu;
use super::life_cycle;

pub struct Behaviour {
    // The embedded registry's greeting.
    pub objects: &'static [&'static str],
    /// Without those for fees and language tables, which follow from the policy.
    pub extensions: &'static [&'static str],
    pub fee_version: fn(&Policy) -> Option<fee::Version>,

    // Its flows.
    pub run_command: fn(&Context<'_>, Action, &Extensions) -> Outcome,
    /// Runs what has fallen due for the object of this kind and number.
    pub run_event: fn(&Context<'_>, &str, i64) -> store::Result<()>,
    /// Its own text for a step in the transfer of this kind of object. Both parties get it.
    pub transfer_text: fn(&Transfer, &str) -> Option<String>,
    /// Rewords the message about an application's new state.
    pub application_news: fn(&Application, News) -> News,
}

pub const STANDARD: Behaviour = Behaviour {
    objects: &[DOMAIN, HOST, CONTACT, EMAIL, WATCH, PROTECTION, EPPGATE],
    extensions: &[
        DNSSEC,
        GRACE,
        LAUNCH,
        CHANGE_POLL,
        UNHANDLED_NAMESPACES,
        EPPGATE,
    ],
    // Quotes cost a frame for each purchase, so a registry with one price gives none.
    fee_version: |policy| (!policy.premium.is_empty()).then_some(fee::Version::V1_0),
    run_command: dispatch::run_command,
    run_event: life_cycle::run_event,
    transfer_text: |_, _| None,
    application_news: |_, news| news,
};

const ALL: [(&str, &Behaviour); 3] = [
    ("standard", &STANDARD),
    ("cam", &cam::BEHAVIOUR),
    ("dnslu", &dnslu::BEHAVIOUR),
];

impl Behaviour {
    /// A profile that has no flows of its own gets the standard ones.
    pub fn of(profile: &Profile) -> &'static Self {
        let own = ALL.iter().find(|(name, _)| *name == profile.name);
        own.map_or(&STANDARD, |(_, behaviour)| behaviour)
    }
}

#[cfg(test)]
mod tests {
    use eppgate_epp_client::namespace;

    use super::*;

    #[test]
    fn each_profile_offers_only_what_the_codec_knows() {
        for (name, behaviour) in ALL {
            let profile: &Profile = toml::Value::from(name).try_into().unwrap();
            let fee = (behaviour.fee_version)(&Policy::of(profile, toml::Table::new()).unwrap());
            for uri in behaviour.objects {
                assert!(namespace::OBJECTS.contains(uri), "{uri}");
            }
            for uri in behaviour
                .extensions
                .iter()
                .copied()
                .chain(fee.map(fee::Version::namespace))
            {
                assert!(namespace::EXTENSIONS.contains(&uri), "{uri}");
            }
        }
    }
}

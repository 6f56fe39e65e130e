//! How the embedded registry behaves under each profile.

mod cam;
pub mod dnslu;

use common::money::prices::Prices;
use dialects::{Policy, Profile};
use eppgate_epp_client::namespace::{
    CHANGE_POLL, CONTACT, DNSSEC, DOMAIN, EMAIL, EPPGATE, GRACE, HOST, LAUNCH, PROTECTION,
    UNHANDLED_NAMESPACES, WATCH,
};
use eppgate_epp_client::server::Action;
use eppgate_epp_client::{Extensions, fee};
use store::Store;

use crate::flows::dispatch;
use crate::life_cycle;
use crate::model::behaviour::Behaviour;
use crate::model::context::{Context, Outcome};
use crate::service::Registry;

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
    run_command,
    run_event: life_cycle::run_event,
    transfer_text: |_, _| None,
    application_news: |_, news| news,
    object_key: |_, _, name| name.to_lowercase(),
    report_change: None,
    operator_statuses: &[],
    publishes_deleted_domains: true,
    scoped_host: None,
    published_contact: |_, shown, _| shown,
};

const ALL: [(&str, &Behaviour); 3] = [
    ("standard", &STANDARD),
    ("cam", &cam::BEHAVIOUR),
    ("dnslu", &dnslu::BEHAVIOUR),
];

impl Behaviour {
    /// A profile that has no flows of its own gets the standard ones.
    fn of(profile: &Profile) -> &'static Self {
        let own = ALL.iter().find(|(name, _)| *name == profile.name);
        own.map_or(&STANDARD, |(_, behaviour)| behaviour)
    }
}

impl Registry {
    /// Makes the registry `id`, which registers the names directly under `tlds`.
    pub fn new(store: Store, id: &str, tlds: &[String], policy: Policy, prices: Prices) -> Self {
        let behaviour = Behaviour::of(policy.profile);
        Self::with_behaviour(behaviour, store, id, tlds, policy, prices)
    }
}

fn run_command(context: &Context<'_>, action: Action, extended: &Extensions) -> Outcome {
    ensure_no_foreign_extension(extended)?;
    dispatch::run_command(context, action, extended)
}

/// Refuses the extensions that only another profile's own flows understand.
fn ensure_no_foreign_extension(extended: &Extensions) -> Outcome<()> {
    dnslu::ensure_extension_absent(extended)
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

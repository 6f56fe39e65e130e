//! What a member may know of the bidders. A registry names all of the gateway's, whoever asks.

use std::collections::{BTreeSet, HashMap};

use eppgate_epp_client::auction::{Bidder, State};
use eppgate_payload_spec::Payload;
use store::{Result, Transaction};

use crate::objects::applications;

/// A member's own applications, each with the id that the command which made it has answered.
pub struct Disclosure(HashMap<String, String>);

impl Disclosure {
    pub fn of(tx: &Transaction<'_>, registry: &str, member: &str, state: &State) -> Result<Self> {
        let leaders = state
            .history
            .iter()
            .map(|step| &step.leader)
            .chain(&state.leader);
        let ids: BTreeSet<_> = leaders
            .chain([&state.bidder])
            .flat_map(|bidder| &bidder.application)
            .collect();
        let mut own = HashMap::new();
        for id in ids {
            let Some(application) = applications::find(tx, registry, id)? else {
                continue;
            };
            if application.member != member {
                continue;
            }
            let known_as = if application.details.is_from_domain_apply() {
                application.details.domain.repository_id
            } else {
                application.id.clone()
            };
            own.insert(application.id, known_as);
        }
        Ok(Self(own))
    }

    /// Returns the bidder's alias under the first key. For the member's own bidder, the registrant
    /// and the id follow under the other two.
    pub fn show(
        &self,
        bidder: &Bidder,
        [alias, registrant, id]: [impl Into<String>; 3],
    ) -> Payload {
        let mut fields = Payload::new();
        fields.push(alias.into(), &bidder.alias);
        if let Some(known_as) = bidder.application.as_ref().and_then(|id| self.0.get(id)) {
            fields.push_opt(registrant.into(), bidder.registrant.as_ref());
            fields.push(id.into(), known_as);
        }
        fields
    }
}

//! What a registry says of an auction: funds are held, released or charged, and the bidder is told.

use eppgate_epp_client::auction::{Event, State};
use eppgate_epp_client::launch;
use eppgate_payload_spec::{Payload, format_instant, keys};
use registrar::bidders::{Bidder, Disclosure};
use registrar::objects::changes::Notice;
use registrar::objects::{Kind, applications};
use store::{Result, Transaction};

use super::{Gate, Poller};

impl Poller {
    pub(super) async fn handle_auction(&self, id: Option<i64>, state: State) -> Result<bool> {
        let registry = self.backend.id.clone();
        let gate = Gate::new(id, &registry, Kind::Domain, &state.name);
        if !self.may_pass(&gate).await? {
            return Ok(false);
        }
        self.store
            .write_unflushed(move |tx| gate.pass(tx, || pass_on(tx, &registry, &state)))
            .await
    }
}

/// News of an application that no member has made is dropped.
fn pass_on(tx: &Transaction<'_>, registry: &str, state: &State) -> Result<()> {
    let id = state.bidder.application.as_deref().unwrap_or_default();
    let application = applications::find(tx, registry, id)?;
    // A withdrawn application has only its row as a bidder left.
    let bidder = match &application {
        Some(application) => Some(Bidder::of(tx, &application.member, &state.name, id)?),
        None => Bidder::find(tx, &state.name, id)?,
    };
    let Some(bidder) = bidder else { return Ok(()) };
    let member = bidder.member.clone();
    let posted = bidder.learn(tx, state)?;
    if state.event == Some(Event::Started)
        && let Some(mut entrant) = application
            .clone()
            .filter(|entrant| entrant.ended.is_none())
    {
        // The registry sends no other message about this change.
        entrant.details.state = launch::State::PendingAllocation;
        entrant.save(tx)?;
    }

    let disclosure = Disclosure::of(tx, registry, &member, state)?;
    let mut fields = Payload::new();
    fields.push(keys::MSG_PHASE, &state.phase);
    fields.push_opt(keys::MSG_STATE, state.event);
    fields.push(keys::MSG_OPEN_DATE, format_instant(state.opened));
    fields.push(keys::MSG_CLOSE_DATE, format_instant(state.closes));
    fields.push_opt(keys::MSG_CLOSE_DATE_EXT, state.extended.map(format_instant));
    fields.push(keys::MSG_PRICE, state.price);
    fields.push(keys::MSG_APPLICATION_ID, id);
    fields.extend(disclosure.show(
        &state.bidder,
        [keys::MSG_ALIAS, keys::MSG_CONTACT_ID, keys::MSG_DOMAIN_ID],
    ));
    if let Some(leader) = &state.leader {
        let leader_keys = [
            keys::MSG_LEADER_ALIAS,
            keys::MSG_LEADER_CONTACT_ID,
            keys::MSG_LEADER_DOMAIN_ID,
        ];
        fields.extend(disclosure.show(leader, leader_keys));
    }
    if let Some(order) = application.and_then(|application| application.details.order) {
        fields.push(keys::MSG_TRANSACTION_ID, order.transaction_id);
        fields.push_opt(
            keys::MSG_REGISTRY_TRANSACTION_ID,
            order.registry_transaction_id,
        );
    }
    let notice = Notice {
        posted,
        ..Notice::about_domain(registry, &state.name)
    };
    notice.post(tx, &member, "auction.state", fields)
}

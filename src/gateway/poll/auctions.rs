//! What a registry says of an auction: funds are held, released or charged, and the bidder is told.

use eppgate_epp_client::auction::{Event, State};
use eppgate_epp_client::launch;
use eppgate_payload_spec::{Payload, format_instant};
use registrar::bidders::{Bidder, Disclosure};
use registrar::objects::changes::Notice;
use registrar::objects::{Kind, applications};
use store::{Result, Transaction};

use super::{Poller, Turn};

impl Poller {
    pub(super) async fn handle_auction(&self, id: Option<i64>, state: State) -> Result<bool> {
        let registry = self.backend.id.clone();
        let turn = Turn::new(id, &registry, Kind::Domain, &state.name);
        if !self.has_come(&turn).await? {
            return Ok(false);
        }
        self.store
            .write_unflushed(move |tx| turn.take(tx, || pass_on(tx, &registry, &state)))
            .await
    }
}

/// News of an application that no member has made is dropped.
fn pass_on(tx: &Transaction<'_>, registry: &str, state: &State) -> Result<()> {
    let id = state.bidder.application.as_deref().unwrap_or_default();
    let application = applications::find(tx, registry, id)?;
    // One that is withdrawn has only its row as a bidder left.
    let bidder = match &application {
        Some(application) => Some(Bidder::of(tx, &application.member, &state.name, id)?),
        None => Bidder::find(tx, &state.name, id)?,
    };
    let Some(bidder) = bidder else { return Ok(()) };
    let member = bidder.member.clone();
    let posted = bidder.learn(tx, state)?;
    if state.event == Some(Event::Started)
        && let Some(mut entrant) = application.clone().filter(|it| it.ended.is_none())
    {
        // The registry sends no other message about this change.
        entrant.details.state = launch::State::PendingAllocation;
        entrant.save(tx)?;
    }

    let (disclosure, mut fields) = (
        Disclosure::of(tx, registry, &member, state)?,
        Payload::new(),
    );
    fields.push("msg.phase", &state.phase);
    fields.push_opt("msg.state", state.event);
    fields.push("msg.open.date", format_instant(state.opened));
    fields.push("msg.close.date", format_instant(state.closes));
    fields.push_opt("msg.close.date.ext", state.extended.map(format_instant));
    fields.push("msg.price", state.price);
    fields.push("msg.application.id", id);
    fields.extend(disclosure.show(
        &state.bidder,
        ["msg.alias", "msg.contact.id", "msg.domain.id"],
    ));
    if let Some(leader) = &state.leader {
        let keys = [
            "msg.leader.alias",
            "msg.leader.contact.id",
            "msg.leader.domain.id",
        ];
        fields.extend(disclosure.show(leader, keys));
    }
    if let Some(order) = application.and_then(|application| application.details.order) {
        fields.push("msg.transaction.id", order.transaction_id);
        fields.push_opt("msg.registry.transaction.id", order.registry_transaction_id);
    }
    let notice = Notice {
        posted,
        ..Notice::about_domain(registry, &state.name)
    };
    notice.post(tx, &member, "auction.state", fields)
}

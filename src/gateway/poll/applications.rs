//! What a registry says of an application: a new state, the domain, or a refund.

use common::money::Money;
use eppgate_epp_client::grace::Status::AddPeriod;
use eppgate_epp_client::launch::{Report, Standing, State};
use eppgate_payload_spec::{Payload, format_instant, keys};
use jiff::Timestamp;
use registrar::accounts::ledger::Entry;
use registrar::backend::Backend;
use registrar::bidders::Bidder;
use registrar::notify::post_and_warn;
use registrar::objects::applications::Application;
use registrar::objects::changes::Notice;
use registrar::objects::{Charge, Domain, Kind, applications};
use registrar::ownership::Version;
use registrar::{billing, ownership};
use store::{Result, Transaction};

use super::{Gate, Poller};

impl Poller {
    pub(super) async fn handle_application(&self, id: Option<i64>, report: Report) -> Result<bool> {
        let gate = Gate::new(id, &self.backend.id, Kind::Domain, report.name());
        if !self.may_pass(&gate).await? {
            return Ok(false);
        }
        let (standing, decided) = outcome_of(&report, self.backend.now());
        let won = match standing.state {
            Some(State::Allocated) => ownership::sponsored(&self.backend, report.name()).await,
            _ => Ok(None),
        };
        let won = match won {
            Ok(won) => won,
            Err(error) => return self.set_back(id, Kind::Domain, report.name(), error).await,
        };
        let backend = self.backend.clone();
        let handling = self.store.write_unflushed(move |tx| {
            gate.pass(tx, || take_note(tx, &backend, &standing, won, decided))
        });
        handling.await
    }
}

/// An application ends once, whichever message or question tells of that first.
pub(super) fn take_note(
    tx: &Transaction<'_>,
    backend: &Backend,
    standing: &Standing,
    won: Option<Domain>,
    decided: Timestamp,
) -> Result<()> {
    let id = standing.application_id.as_deref().unwrap_or_default();
    let found = applications::find(tx, &backend.id, id)?;
    let Some(mut application) = found.filter(|application| application.ended.is_none()) else {
        return Ok(());
    };
    application.details.note(standing, decided);
    if application.details.state.is_final() {
        end(tx, backend, &mut application, won, decided)?;
    }
    application.save(tx)
}

/// Returns the state that a message reports, and since when it holds. A decision need not name its
/// state.
fn outcome_of(report: &Report, now: Timestamp) -> (Standing, Timestamp) {
    let standing = report.standing().clone();
    let Report::Decided(result, _) = report else {
        return (standing, now);
    };
    let state = if result.approved {
        State::Allocated
    } else {
        State::Rejected
    };
    (
        Standing {
            state: Some(state),
            ..standing
        },
        result.decided,
    )
}

/// Gives the member its domain or its money, and says so.
fn end(
    tx: &Transaction<'_>,
    backend: &Backend,
    application: &mut Application,
    won: Option<Domain>,
    decided: Timestamp,
) -> Result<()> {
    application.ended = Some(decided);
    // The password must not be readable here once the domain has changed hands.
    application.details.domain.auth_info = None;
    let member = &application.member;
    let name = application.name();
    let details = &application.details;
    let is_allocated = details.state == State::Allocated;
    if !is_allocated && let Some(bidder) = Bidder::find(tx, name, &application.id)? {
        bidder.drop_out(tx)?;
    }
    let refund = Entry {
        change: details.price,
        cause: "refund",
        ..Entry::about(name)
    };
    let is_refunded = !is_allocated && details.price > Money::ZERO;
    let posted = is_refunded
        .then(|| post_and_warn(tx, member, refund))
        .transpose()?;

    let mut fields = Payload::new();
    fields.push(keys::MSG_CREATE_DONE, is_allocated);
    fields.push(keys::MSG_RESULT_DATE, format_instant(decided));
    let applied = details.is_from_domain_apply().then_some(&details.domain);
    fields.push_opt(
        keys::MSG_DOMAIN_ID,
        won.as_ref().or(applied).map(|domain| &domain.repository_id),
    );
    fields.push(keys::MSG_APPLICATION_ID, &application.id);
    fields.push_opt(keys::MSG_REASON, details.reason.as_ref());
    if let Some(order) = &details.order {
        fields.push(keys::MSG_TRANSACTION_ID, &order.transaction_id);
        fields.push_opt(
            keys::MSG_REGISTRY_TRANSACTION_ID,
            order.registry_transaction_id.as_ref(),
        );
    }
    let message_type = if details.is_from_domain_apply() {
        "domain.create.result"
    } else {
        "application.result"
    };
    let expires = won.as_ref().and_then(|domain| domain.expires);
    let notice = Notice {
        expires,
        posted,
        ..Notice::about_domain(&backend.id, name)
    };
    notice.post(tx, member, message_type, fields)?;

    let Some(domain) = won else { return Ok(()) };
    let mut local_data = applications::inherited(details.local_data.clone());
    let until = billing::grace_end(backend, AddPeriod, decided);
    let amount = details.price;
    local_data.term.charges = vec![Charge {
        grace: AddPeriod,
        member: member.clone(),
        amount,
        until,
    }];
    Version::new(backend, member, domain, local_data).save(tx)
}

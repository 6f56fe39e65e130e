//! Moves, from the request to the end. A move is a transfer, a trade (a change of holder), a
//! transfer-trade or a transfer-restore.

use common::money::Money;
use eppgate_epp_client::dnslu::{Event, Move, MoveData, MoveKind, Notice};
use eppgate_epp_client::{ResultCode, Status, TransferOperation, TransferStatus};
use store::clock::days_after;

use super::deletion::future;
use super::domain::check_idn;
use super::examination::Purpose;
use super::notice::unasked;
use super::probe::Findings;
use super::state::{TRADE_PROHIBITED, ensure_funds};
use super::{element, examination, unoffered};
use crate::model::billing;
use crate::model::contact::Contact;
use crate::model::context::{Context, Outcome, answer, done};
use crate::model::dnslu::{Moving, Origin, Setup};
use crate::model::domain::Domain;
use crate::model::object::{Kind, Object};

pub fn run(context: &Context<'_>, command: Move, origin: &Origin) -> Outcome {
    let mut domain = Object::<Domain>::load(context, &command.name)?;
    // Only the requester learns of a move.
    let is_asked_for =
        |moving: &&Moving| moving.kind == command.kind && moving.requester == context.client;
    let reason = format!(
        "you have no {} of it under way; request one first",
        command.kind
    );
    let unknown = domain.refusal(ResultCode::NOT_PENDING_TRANSFER, &reason);
    let state = &domain.details.profile_state;
    match command.operation {
        TransferOperation::Request => request(context, domain, command, origin),
        TransferOperation::Query => {
            let moving = state
                .moving
                .as_deref()
                .filter(is_asked_for)
                .ok_or(unknown)?;
            done(moving.data(&domain.name))
        }
        TransferOperation::Cancel => {
            if state.open_move().filter(is_asked_for).is_none() {
                return Err(unknown);
            }
            let reason = "The registrar has withdrawn its request";
            domain.end_move(context, TransferStatus::ClientCancelled, reason)?;
            domain.store(context)?;
            done(())
        }
        TransferOperation::Approve | TransferOperation::Reject => Err(unoffered(
            "the domain's administrative contact decides, and no registrar",
        )),
    }
}

fn request(
    context: &Context<'_>,
    mut domain: Object<Domain>,
    command: Move,
    origin: &Origin,
) -> Outcome {
    let Move { kind, terms, .. } = command;
    domain.ensure_may_request(context, kind)?;
    domain.ensure_movable(kind)?;
    check_idn(&domain.name, terms.idn.as_deref())?;
    let present = domain.setup();
    let keeps_holder = matches!(kind, MoveKind::Transfer | MoveKind::TransferRestore);
    let setup = Setup::new(context, &terms, keeps_holder.then_some(&present))?;
    if setup.holder == present.holder {
        let reason = "this is the present holder; name the new one, or send an update";
        return Err(
            element("registrant").against_policy(terms.registrant.unwrap_or_default(), reason)
        );
    }
    ensure_funds(context, price(context, kind), &domain.name)?;
    let mut moving = Moving {
        kind,
        status: TransferStatus::Pending,
        origin: origin.clone(),
        requester: context.client.to_owned(),
        requested: context.now(),
        action_time: days_after(context.now(), context.policy().transfer_answer_days),
        date: terms
            .date
            .map(|date| future(context, "trDate", date))
            .transpose()?,
        setup,
        asked: String::new(),
        digest: String::new(),
    };
    domain.ask_admin(context, &mut moving)?;
    let data = moving.data(&domain.name);
    domain.details.profile_state.moving = Some(moving.into());
    domain.store(context)?;
    answer(ResultCode::ACTION_PENDING, data)
}

/// Makes ordinary contacts of the copies that were made for a transfer.
fn unseal_contacts(context: &Context<'_>, setup: &Setup) -> Outcome<()> {
    for number in setup.contact_numbers() {
        let mut contact = Object::<Contact>::by_number(context, number)?;
        contact.details.profile_state.is_sealed = false;
        contact.save(context)?;
    }
    Ok(())
}

fn price(context: &Context<'_>, kind: MoveKind) -> Money {
    let prices = &context.registry.prices;
    match kind {
        MoveKind::TransferRestore => prices.restore + prices.transfer,
        _ => prices.transfer,
    }
}

impl Moving {
    fn data(&self, name: &str) -> MoveData {
        MoveData {
            kind: self.kind,
            name: name.to_owned(),
            status: self.status,
            requester: self.requester.clone(),
            requested: self.requested,
            action_time: Some(self.action_time),
            date: self.date,
        }
    }
}

impl Object<Domain> {
    /// Only the sponsor trades, only other registrars transfer, and one move is open at a time.
    fn ensure_may_request(&self, context: &Context<'_>, kind: MoveKind) -> Outcome<()> {
        let is_sponsor = self.sponsor == context.client;
        if kind == MoveKind::Trade && !is_sponsor {
            let reason = "it is not yours; request a transferTrade";
            return Err(self.refusal(ResultCode::OBJECT_DOES_NOT_EXIST, reason));
        }
        if kind != MoveKind::Trade && is_sponsor {
            let reason = "you sponsor it already";
            return Err(self.refusal(ResultCode::NOT_ELIGIBLE_FOR_TRANSFER, reason));
        }
        if self.details.profile_state.open_move().is_some() {
            let reason = "another request is open; wait for its end";
            return Err(self.refusal(ResultCode::PENDING_TRANSFER, reason));
        }
        Ok(())
    }

    fn ensure_movable(&self, kind: MoveKind) -> Outcome<()> {
        if kind == MoveKind::TransferRestore {
            self.ensure_restorable()?;
        } else {
            self.ensure_none_of(&[Status::PendingCreate, Status::PendingDelete])?;
        }
        if kind != MoveKind::Trade {
            self.ensure_none_of(&[Status::ServerTransferProhibited])?;
        }
        if matches!(kind, MoveKind::Trade | MoveKind::TransferTrade) {
            self.ensure_none_of(&[Status::from_name(TRADE_PROHIBITED)])?;
        }
        Ok(())
    }

    /// Ends the open move, if there is one, in the registry's name. The caller stores the domain.
    pub(super) fn abort_move(&mut self, context: &Context<'_>, reason: &str) -> store::Result<()> {
        self.end_move(context, TransferStatus::ServerCancelled, reason)
    }

    /// Ends the open move without effect, and tells the parties that did not end it.
    pub(super) fn end_move(
        &mut self,
        context: &Context<'_>,
        status: TransferStatus,
        reason: &str,
    ) -> store::Result<()> {
        let Some(open) = self.details.profile_state.open_move() else {
            return Ok(());
        };
        let ended = Moving {
            status,
            action_time: context.now(),
            ..open.clone()
        };
        examination::withdraw(context, self.number, Purpose::Move)?;
        let event = match status {
            TransferStatus::ClientRejected => Event::MoveRejected(ended.kind),
            _ => {
                self.mail_cancellation(context, &ended, reason)?;
                Event::MoveAborted(ended.kind)
            }
        };
        if status != TransferStatus::ClientCancelled {
            let notice = Notice {
                reason: Some(reason.into()),
                ..ended.origin.clone().notice(event)
            };
            self.notify(context, &ended.requester, notice)?;
        }
        self.details.profile_state.moving = Some(ended.into());
        Ok(())
    }

    /// Carries the approved move out. A failed name-server test does not stop the move, but
    /// leaves the domain reserved.
    pub(super) fn conclude_move(
        mut self,
        context: &Context<'_>,
        findings: Findings,
    ) -> Outcome<()> {
        let Some(Moving {
            kind,
            origin,
            requester,
            mut setup,
            ..
        }) = self.details.profile_state.open_move().cloned()
        else {
            return Ok(());
        };
        if let Err(obstacle) = self.ensure_movable(kind) {
            self.abort_move(context, &obstacle.reason())?;
            return Ok(self.store(context)?);
        }
        self.drop_update(context, &format!("A {kind} has been carried out"))?;
        self.mail_former_tech(context)?;
        unseal_contacts(context, &setup)?;
        if !findings.is_empty() {
            setup.deactivate();
        }
        self.apply(setup);
        self.revive(context);
        self.details.profile_state.moving = None;
        if kind != MoveKind::Trade {
            self.notify(context, &self.sponsor, unasked(Event::TransferredAway))?;
            self.sponsor = requester.clone();
            self.transferred = Some(context.now());
        }
        self.store_update(&Context {
            client: &requester,
            ..*context
        })?;
        billing::post(
            context,
            &requester,
            -price(context, kind),
            kind.as_str(),
            &self.name,
        )?;
        let expires = self.details.expires();
        let notice = Notice {
            expires,
            name_servers: findings,
            ..origin.notice(Event::Moved(kind))
        };
        Ok(self.notify(context, &requester, notice)?)
    }
}

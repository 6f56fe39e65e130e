//! The steps of a transfer, which all kinds share (RFC 5730, section 2.9.3.4).

use common::money::Money;
use eppgate_epp_client::poll::Message;
use eppgate_epp_client::server::Data;
use eppgate_epp_client::{AuthInfo, Period, ResultCode, TransferOperation, TransferStatus};
use jiff::Timestamp;
use rand::distr::{Alphanumeric, SampleString};
use serde::{Deserialize, Serialize};
use store::clock::days_after;

use super::context::{Context, Failure, Outcome, answer, done};
use super::object::{Kind, Object};
use super::{billing, poll, statuses};

const NEW_PASSWORD_CHARACTERS: usize = 24;
const CAUSE: &str = "transfer";

/// The latest transfer of an object.
#[derive(Clone, Serialize, Deserialize)]
pub struct Transfer {
    pub status: TransferStatus,
    pub gaining: String,
    pub losing: String,
    pub requested: Timestamp,
    /// The deadline for an answer, and then the time of the answer.
    pub action_time: Timestamp,
    pub terms: Terms,
}

/// What the gaining registrar buys with the transfer of a domain or address.
#[derive(Clone, Copy, Default, Serialize, Deserialize)]
pub struct Terms {
    pub years: u8,
    /// The price, which is charged at the request.
    pub price: Money,
    /// The expiry that the transfer leads to.
    pub expires: Option<Timestamp>,
}

impl Transfer {
    /// Returns the registrar that has to act, or that acted.
    pub fn actor(&self) -> &str {
        if self.status == TransferStatus::ClientCancelled {
            &self.gaining
        } else {
            &self.losing
        }
    }
}

/// Where the transfers of domains, addresses and contacts differ.
pub trait Transferable: Kind {
    type Data: Into<Data>;

    fn data(name: &str, transfer: &Transfer) -> Self::Data;

    fn message(data: Self::Data) -> Message;

    fn authorize(_: &Context<'_>, object: &Object<Self>, offered: &AuthInfo) -> Outcome<()> {
        object.verify_password(offered)
    }

    /// Refuses a request that this kind's own rules forbid, or returns its terms.
    fn admit(_: &Context<'_>, _: &Object<Self>, _: Option<Period>) -> Outcome<Terms> {
        Ok(Terms::default())
    }

    /// Does whatever else an approval means for this kind, just before the sponsor changes.
    fn hand_over(_: &Context<'_>, _: &mut Object<Self>, _: &mut Transfer) -> store::Result<()> {
        Ok(())
    }
}

impl<K> Object<K> {
    pub fn pending_transfer(&self) -> Option<&Transfer> {
        self.transfer
            .as_ref()
            .filter(|transfer| transfer.status == TransferStatus::Pending)
    }

    /// Returns whether the time for an answer to the object's transfer is up.
    pub fn is_unanswered(&self, context: &Context<'_>) -> bool {
        context.has_reached(self.pending_transfer().map(|transfer| transfer.action_time))
    }
}

impl<K: Transferable> Object<K> {
    pub fn run_transfer(
        self,
        context: &Context<'_>,
        operation: TransferOperation,
        auth_info: Option<AuthInfo>,
        period: Option<Period>,
    ) -> Outcome {
        match operation {
            TransferOperation::Query => self.query(context, auth_info),
            TransferOperation::Request => self.request(context, auth_info, period),
            TransferOperation::Approve => self.conclude(context, TransferStatus::ClientApproved),
            TransferOperation::Reject => self.conclude(context, TransferStatus::ClientRejected),
            TransferOperation::Cancel => self.conclude(context, TransferStatus::ClientCancelled),
        }
    }

    fn query(self, context: &Context<'_>, auth_info: Option<AuthInfo>) -> Outcome {
        let took_part = |transfer: &Transfer| {
            transfer.gaining == context.client || transfer.losing == context.client
        };
        if self.sponsor != context.client && !self.transfer.as_ref().is_some_and(took_part) {
            let reason = "you are no party to its transfer; send its authInfo";
            let offered =
                auth_info.ok_or_else(|| self.refuse(ResultCode::AUTHORIZATION_ERROR, reason))?;
            K::authorize(context, &self, &offered)?;
        }
        match &self.transfer {
            Some(transfer) => done(K::data(&self.name, transfer)),
            None => Err(self.not_pending()),
        }
    }

    fn request(
        mut self,
        context: &Context<'_>,
        auth_info: Option<AuthInfo>,
        period: Option<Period>,
    ) -> Outcome {
        if self.sponsor == context.client {
            let reason = "you sponsor it already; the gaining registrar sends the request";
            return Err(self.refuse(ResultCode::NOT_ELIGIBLE_FOR_TRANSFER, reason));
        }
        let reason = "a transfer request needs the authInfo; ask the holder for it";
        let offered = auth_info.ok_or_else(|| K::element("authInfo").missing(reason))?;
        K::authorize(context, &self, &offered)?;
        if self.pending_transfer().is_some() {
            let reason = "a transfer is pending already; wait for its end";
            return Err(self.refuse(ResultCode::PENDING_TRANSFER, reason));
        }
        self.ensure_none_of(statuses::TRANSFER)?;
        let transfer = Transfer {
            status: TransferStatus::Pending,
            gaining: context.client.to_owned(),
            losing: self.sponsor.clone(),
            requested: context.now(),
            action_time: days_after(context.now(), context.policy().transfer_answer_days),
            terms: K::admit(context, &self, period)?,
        };
        billing::charge::<K>(context, transfer.terms.price, CAUSE, &self.name)?;
        answer(ResultCode::ACTION_PENDING, self.record(context, transfer)?)
    }

    fn conclude(mut self, context: &Context<'_>, status: TransferStatus) -> Outcome {
        let transfer = self
            .ending(context, status)
            .ok_or_else(|| self.not_pending())?;
        if transfer.actor() != context.client {
            let reason = "only the sponsor approves or rejects, and only the requester cancels";
            return Err(self.refuse(ResultCode::AUTHORIZATION_ERROR, reason));
        }
        done(self.end(context, transfer)?)
    }

    /// Approves the pending transfer, whose time for an answer is up.
    pub fn approve_unanswered(&mut self, context: &Context<'_>) -> store::Result<()> {
        let unexpected = || store::Error::Unexpected(format!("a deadline of {}", self.name));
        let transfer = self
            .ending(context, TransferStatus::ServerApproved)
            .ok_or_else(unexpected)?;
        self.end(context, transfer)?;
        Ok(())
    }

    /// Cancels the pending transfer, if there is one, in the registry's name.
    pub fn cancel_transfer(&mut self, context: &Context<'_>) -> store::Result<()> {
        if let Some(transfer) = self.ending(context, TransferStatus::ServerCancelled) {
            self.end(context, transfer)?;
        }
        Ok(())
    }

    fn ending(&self, context: &Context<'_>, status: TransferStatus) -> Option<Transfer> {
        Some(Transfer {
            status,
            action_time: context.now(),
            ..self.pending_transfer()?.clone()
        })
    }

    fn end(&mut self, context: &Context<'_>, mut transfer: Transfer) -> store::Result<K::Data> {
        if matches!(
            transfer.status,
            TransferStatus::ClientApproved | TransferStatus::ServerApproved
        ) {
            K::hand_over(context, self, &mut transfer)?;
            self.change_sponsor(context, &transfer.gaining);
        } else {
            billing::refund(
                context,
                &transfer.gaining,
                transfer.terms.price,
                CAUSE,
                &self.name,
            )?;
            transfer.terms = Terms::default();
        }
        self.record(context, transfer)
    }

    fn change_sponsor(&mut self, context: &Context<'_>, gaining: &str) {
        gaining.clone_into(&mut self.sponsor);
        self.transferred = Some(context.now());
        // The losing registrar knows the old password.
        let long = Alphanumeric.sample_string(&mut rand::rng(), NEW_PASSWORD_CHARACTERS);
        let is_refused = context.policy().password_advice(&long).is_some();
        self.password = Some(if is_refused {
            context.policy().generate_password()
        } else {
            long
        });
    }

    /// Stores a step, and tells each party that did not take it.
    fn record(&mut self, context: &Context<'_>, transfer: Transfer) -> store::Result<K::Data> {
        let step = match transfer.status {
            TransferStatus::Pending => "requested",
            TransferStatus::ClientApproved | TransferStatus::ServerApproved => "approved",
            TransferStatus::ClientRejected => "rejected",
            TransferStatus::ClientCancelled | TransferStatus::ServerCancelled => "cancelled",
        };
        let own_text = (context.registry.behaviour.transfer_text)(&transfer, K::KIND);
        let tells_both = own_text.is_some();
        let text =
            own_text.unwrap_or_else(|| format!("Transfer of {} {} {step}", K::KIND, self.name));
        let message = K::message(K::data(&self.name, &transfer));
        for party in [&transfer.gaining, &transfer.losing] {
            if tells_both || party != context.client {
                poll::enqueue(context, party, &text, &message)?;
            }
        }
        let data = K::data(&self.name, &transfer);
        self.transfer = Some(transfer);
        self.save(context)?;
        Ok(data)
    }

    fn not_pending(&self) -> Failure {
        self.refuse(
            ResultCode::NOT_PENDING_TRANSFER,
            "no transfer is pending; request one first",
        )
    }

    fn refuse(&self, code: ResultCode, reason: &str) -> Failure {
        K::NAME.refuse(
            code,
            &self.name,
            format!("{} {}: {reason}", K::KIND, self.name),
        )
    }
}

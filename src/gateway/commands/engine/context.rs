//! One attempt at one command.

use registrar::accounts::ledger::Hold;
use std::sync::{Arc, OnceLock};

use common::money::Money;
use common::password_hash::Hasher;
use eppgate_payload_spec::{Refusal, Request, ResultCode, keys};
use jiff::Timestamp;
use parking_lot::Mutex;
use registrar::accounts::{Member, ledger};
use registrar::backend::{Backend, Registries};
use serde::Serialize;
use serde::de::DeserializeOwned;
use store::lease::Fence;
use store::{Store, Transaction};

use super::CommandError;
use super::journal::{Journal, Step};
use super::read_back::CarriedOutFrames;
use super::routing::Place;
use crate::commands::Lock;

/// The right to run a queued command, and the place where its journal is kept.
pub trait Claim: Send + Sync {
    /// Returns the command's number in the queue.
    fn command(&self) -> i64;

    /// Stores the journal. Fails if the command has passed to someone else.
    fn save_journal(&self, tx: &Transaction<'_>, journal: Option<&str>) -> store::Result<()>;

    /// Queues a command of the gateway's own that this one calls for.
    fn enqueue_follow_up(
        &self,
        tx: &Transaction<'_>,
        registries: &Registries,
        request: &Request,
    ) -> store::Result<()>;

    /// Returns the fence that each changing frame must pass, if another node could take the command
    /// over.
    fn fence(&self) -> Option<Arc<dyn Fence>>;
}

/// All that one attempt at one command works with.
pub struct Context {
    pub request: Arc<Request>,
    /// The member for whom the command runs, who need not be its sender.
    pub member: Arc<Member>,
    pub store: Store,
    pub registries: Registries,
    pub hasher: Hasher,
    claim: Option<Arc<dyn Claim>>,
    /// The names of the locks that the queue holds for the command.
    pub(super) locked: Arc<[String]>,
    /// The price that has been reserved, and for which no funds are held yet.
    unheld_price: Mutex<Money>,
    pub(super) journal: Mutex<Journal>,
    pub(super) carried_out: Mutex<CarriedOutFrames>,
    /// Where the request's own object was found.
    pub(super) place: Mutex<Option<Place>>,
    /// Whether the registry shows the frame in question, once that is known. This is `Some` only
    /// while a verdict is checked.
    pub(super) finding: Option<OnceLock<bool>>,
}

impl Context {
    /// Returns a context in which nothing can be changed.
    pub fn new(
        request: Arc<Request>,
        member: Arc<Member>,
        store: Store,
        registries: Registries,
    ) -> Self {
        Self {
            request,
            member,
            store,
            registries,
            hasher: Hasher::default(),
            claim: None,
            locked: Arc::default(),
            unheld_price: Mutex::default(),
            journal: Mutex::default(),
            carried_out: Mutex::default(),
            place: Mutex::default(),
            finding: None,
        }
    }

    /// Lets the command make changes, from where its journal left off.
    pub fn claimed(self, claim: Arc<dyn Claim>, journal: Option<&str>) -> store::Result<Self> {
        let journal = journal
            .map(serde_json::from_str)
            .transpose()?
            .unwrap_or_default();
        Ok(Self {
            claim: Some(claim),
            journal: Mutex::new(journal),
            ..self
        })
    }

    /// Keeps a command that names no registry to the registries at which its object is locked.
    pub fn confined_to(self, locks: &[Lock]) -> Self {
        Self {
            locked: locks.iter().map(|lock| lock.name.clone()).collect(),
            ..self
        }
    }

    /// Returns what the next attempt must know, if a registry has or may have changed something.
    pub fn journal(&self) -> Option<String> {
        let journal = self.journal.lock();
        journal.has_effects().then(|| journal.to_string())
    }

    /// Returns the registry's id for the changing frame that it refused, if no frame has had an
    /// effect.
    pub fn refused_transaction_id(&self) -> Option<String> {
        let id = self.journal.lock().refusal()?.server_transaction_id.clone();
        (!id.is_empty()).then_some(id)
    }

    /// Checks and decides once. After the first frame the registry no longer looks as it did, so
    /// later attempts get the stored plan and `planning` is never polled.
    pub async fn plan<P>(
        &self,
        planning: impl Future<Output = Result<P, CommandError>>,
    ) -> Result<P, CommandError>
    where
        P: Serialize + DeserializeOwned,
    {
        let stored = self
            .journal
            .lock()
            .plan
            .as_ref()
            .map(|plan| serde_json::from_str(plan.get()));
        if let Some(plan) = stored {
            return Ok(plan.map_err(store::Error::from)?);
        }
        let plan = planning.await?;
        let text = serde_json::value::to_raw_value(&plan).map_err(store::Error::from)?;
        self.journal.lock().plan = Some(text);
        Ok(plan)
    }

    /// Returns true if the secretariat sent the request, for itself or for the member.
    pub fn is_by_secretariat(&self) -> bool {
        self.member.is_secretariat || !self.request.member().eq_ignore_ascii_case(&self.member.id)
    }

    /// Returns true if some attempt has come as far as the step `name`.
    pub fn has_begun(&self, name: &str) -> bool {
        self.step(name).is_some()
    }

    /// Returns true if the registry itself has refused the frame of the step `name`.
    pub fn was_refused(&self, name: &str) -> bool {
        matches!(self.step(name), Some(Step::Refused(_)))
    }

    /// Returns true if the next open step will end by the operator's word, without a frame.
    pub fn has_verdict(&self) -> bool {
        self.journal.lock().verdict.is_some()
    }

    /// Makes the first changing frame depend on a hold of `price`. A command calls this while it
    /// plans.
    pub fn reserve(&self, price: Money) {
        *self.unheld_price.lock() = price;
    }

    pub(super) fn reserved(&self) -> Money {
        *self.unheld_price.lock()
    }

    pub(super) fn claim(&self) -> store::Result<Arc<dyn Claim>> {
        let unclaimed = || store::Error::Unexpected("a read tried to change something".into());
        self.claim.clone().ok_or_else(unclaimed)
    }

    pub(super) fn fence(&self) -> Option<Arc<dyn Fence>> {
        self.claim.as_ref()?.fence()
    }

    pub(super) fn step(&self, name: &str) -> Option<Step> {
        self.journal.lock().step(name).cloned()
    }

    pub(super) fn note(&self, name: &str, step: Step) {
        self.journal.lock().set(name, step);
    }

    /// Takes back the intent of a frame that never left.
    pub(super) async fn retract(&self, name: &str) -> store::Result<()> {
        self.journal.lock().forget(name);
        let Some(claim) = self.claim.clone() else {
            return Ok(());
        };
        let journal = self.journal();
        self.store
            .write(move |tx| claim.save_journal(tx, journal.as_deref()))
            .await
    }

    /// Stores the journal with `name` marked as sent, and holds the reserved funds, in one commit.
    pub(super) async fn store_intent(
        &self,
        backend: &Backend,
        name: &str,
        sent: Timestamp,
        awaits_id: bool,
    ) -> Result<(), CommandError> {
        let claim = self.claim()?;
        let mut journal = self.journal.lock().clone();
        journal.set(name, Step::Sent(sent));
        journal.sends = journal.sends.saturating_add(1);
        journal.awaits_id = awaits_id;
        journal.frame_seconds = backend.frame_seconds();
        let text = journal.to_string();
        let member = self.member.clone();
        let price = *self.unheld_price.lock();
        let request = self.request.clone();
        let work = move |tx: &Transaction<'_>| {
            claim.save_journal(tx, Some(&text))?;
            if price > Money::ZERO {
                let held = ledger::hold(tx, &member.id, claim.command(), price)?;
                if let Hold::InsufficientFunds { available } = held {
                    return Err(unaffordable(&request, price, available).into());
                }
            }
            Ok::<_, CommandError>(())
        };
        if backend.shares_store() {
            self.store.write_unflushed(work).await?;
        } else {
            self.store.write(work).await?;
        }
        *self.journal.lock() = journal;
        self.reserve(Money::ZERO);
        Ok(())
    }
}

pub(super) fn unaffordable(request: &Request, price: Money, available: Money) -> Refusal {
    let advice = format!("this costs {price} and {available} is available: pay in");
    let refuse = |advice| Refusal::new(ResultCode::INSUFFICIENT_FUNDS, advice);
    match request.command().field(&keys::PERIOD_VALUE) {
        Some(period) => refuse(advice + ", or choose a shorter period").key(period.key),
        None => refuse(advice),
    }
}

//! Handles news of one object at a moment when no command is changing it.

use common::money::Money;
use eppgate_epp_client::ResultCode;
use jiff::Timestamp;
use registrar::backend::Backend;
use registrar::billing::{Bill, Sighting};
use registrar::objects::changes::Notice;
use registrar::objects::{LocalData, Object, Record, Registration};
use registrar::ownership::Version;
use registrar::{alerts, backend, billing, objects, ownership};
use store::{Result, Transaction};

use super::{Gate, Poller};

/// A member's object, as the gateway has it and as its registry has it now.
pub struct Case<'a, O> {
    pub tx: &'a Transaction<'a>,
    pub backend: &'a Backend,
    pub record: Record,
    pub local_data: LocalData,
    /// The object at the registry. This is absent if it is gone, or no longer the gateway's.
    pub live: Option<O>,
    /// This is present if the object is another registrar's.
    pub successor: Option<Successor>,
    /// The registry's quote for a year that it has added unasked.
    pub renewal_cost: Option<Money>,
}

/// What the store says of an object before its registry is asked.
enum FirstLook {
    MustWait,
    Unowned,
    Owned(Record),
}

/// The registrar to which an object has gone, as far as the registry tells.
#[derive(Default)]
pub struct Successor {
    pub client: Option<String>,
    pub since: Option<Timestamp>,
}

impl Successor {
    pub(super) fn shown_in(info: &impl Object) -> Self {
        let header = info.header();
        Self {
            client: Some(header.sponsor.into()),
            since: header.transferred,
        }
    }
}

impl<O: Registration> Case<'_, O> {
    pub(super) fn bill(&mut self) -> Bill<'_> {
        let term = &mut self.local_data.term;
        Bill {
            tx: self.tx,
            backend: self.backend,
            record: &self.record,
            term,
        }
    }

    /// Bills the automatic renewals that `sighting` shows, and returns whether there were any.
    pub fn bill_auto_renewals(&mut self, sighting: Sighting) -> Result<bool> {
        let cost = self.renewal_cost;
        self.bill().add_years::<O>(sighting, cost)
    }
}

impl<O: Object> Case<'_, O> {
    /// Saves the object as it is now. The record of an object that is gone ends only with the
    /// message that says so.
    pub fn save(&self) -> Result<()> {
        let Some(info) = self.live.clone() else {
            return ownership::amend(self.tx, &self.record, &self.local_data);
        };
        let local_data = LocalData {
            is_presumed: false,
            ..self.local_data.clone()
        };
        Version::new(self.backend, &self.record.member, info, local_data).save(self.tx)
    }

    /// Tells the member of the `change` that ends the record.
    pub(super) fn end(&self, change: &str) -> Result<()> {
        self.tell(change)?;
        self.retire()
    }

    pub(super) fn alert(&self, text: &str) -> Result<()> {
        alerts::raise(self.tx, &self.backend.id, O::KIND, &self.record.name, text)
    }

    /// Ends the record of the object, and of the hosts that left with it.
    pub fn retire(&self) -> Result<()> {
        let children = ownership::dependents(self.tx, self.backend, &self.record)?;
        let children = children.iter().filter(|_| O::KIND == objects::Kind::Domain);
        for record in children.chain([&self.record]) {
            ownership::retire(self.tx, record)?;
        }
        Ok(())
    }

    pub fn notice(&self) -> Notice<'_> {
        let expires = self.live.as_ref().and_then(|live| live.header().expires);
        Notice {
            expires,
            ..Notice::about(&self.backend.id, O::KIND, &self.record.name)
        }
    }

    pub fn tell(&self, change: &str) -> Result<()> {
        self.notice()
            .post_change(self.tx, &self.record.member, change)
    }
}

impl Poller {
    /// Runs `handle` on the object `name` and marks `message` as done, in one commit. Returns false
    /// if that has to wait. News of an object that no member has goes to the operator.
    pub async fn open<O: Object>(
        &self,
        message: Option<i64>,
        name: String,
        handle: impl FnOnce(Case<'_, O>) -> Result<()> + Send + 'static,
    ) -> Result<bool> {
        self.open_as(message, &name, name.clone(), handle).await
    }

    /// Like [`Self::open`], for a message that calls the object `called`.
    pub(super) async fn open_as<O: Object>(
        &self,
        message: Option<i64>,
        called: &str,
        name: String,
        handle: impl FnOnce(Case<'_, O>) -> Result<()> + Send + 'static,
    ) -> Result<bool> {
        let gate = Gate::new(message, &self.backend.id, O::KIND, &name).called(called);
        let registry = self.backend.id.clone();
        let first_look = gate.clone();
        let asked = name.clone();
        let find = move |tx: &Transaction<'_>| objects::find(tx, &registry, O::KIND, &asked);
        let find_again = find.clone();
        let looking = self.store.read(move |tx| -> Result<_> {
            if !first_look.is_open(tx)? {
                return Ok(FirstLook::MustWait);
            }
            Ok(find(tx)?.map_or(FirstLook::Unowned, FirstLook::Owned))
        });
        let record = match (looking.await?, message) {
            (FirstLook::MustWait, _) => return Ok(false),
            (FirstLook::Owned(record), _) => record,
            (FirstLook::Unowned, Some(message)) => {
                return self.report_unowned::<O>(gate, message, name).await;
            }
            (FirstLook::Unowned, None) => return Ok(true),
        };
        let (live, successor) = match self.look::<O>(&record).await {
            Ok(sight) => sight,
            Err(error) => return self.set_back(message, O::KIND, &name, error).await,
        };
        let mut renewal_cost = None;
        if let Some(live) = &live
            && self
                .runs_past_its_bill(&record, live.header().expires)
                .await?
        {
            renewal_cost = match self.prepare_billing::<O>(&record).await {
                Ok(cost) => cost,
                Err(error) => return self.set_back(message, O::KIND, &name, error).await,
            };
        }

        let backend = self.backend.clone();
        let handling = self.store.write_unflushed(move |tx| {
            // A command that came and went meanwhile makes the registry's answer old.
            if find_again(tx)?.as_ref() != Some(&record) {
                return Ok(false);
            }
            gate.pass(tx, || {
                let local_data = record.local_data(tx)?;
                let backend = &backend;
                handle(Case {
                    tx,
                    backend,
                    record,
                    local_data,
                    live,
                    successor,
                    renewal_cost,
                })
            })
        });
        handling.await
    }

    async fn runs_past_its_bill(
        &self,
        record: &Record,
        expires: Option<Timestamp>,
    ) -> Result<bool> {
        let stored = record.clone();
        let term = self.store.read(move |tx| stored.local_data(tx)).await?.term;
        Ok(expires > term.paid_until.or(record.expires))
    }

    /// Returns the quote for a year. Which years were automatic depends on the registry's time, so
    /// a sandbox first reads the registry's clock, which may have been advanced since.
    async fn prepare_billing<O: Object>(
        &self,
        record: &Record,
    ) -> Result<Option<Money>, backend::Error> {
        if let Some(pool) = self
            .backend
            .pool()
            .filter(|_| self.store.clock().is_sandbox())
        {
            pool.read_clock().await?;
        }
        billing::renewal_cost(&self.backend, O::KIND, &record.name).await
    }

    /// Returns the record's object, or else the registrar that has it. Both are absent if the
    /// object is gone.
    async fn look<O: Object>(
        &self,
        record: &Record,
    ) -> Result<(Option<O>, Option<Successor>), backend::Error> {
        let info = match self.backend.send(&O::query(&record.name, None)).await {
            Ok(response) => response.data,
            Err(backend::Error::Refused(refusal)) => {
                return match refusal.code {
                    ResultCode::OBJECT_DOES_NOT_EXIST => Ok((None, None)),
                    // Registries differ in how they ask a stranger for the authinfo.
                    ResultCode::AUTHORIZATION_ERROR | ResultCode::INVALID_AUTH_INFO => {
                        self.backend.ensure_admitted().await?;
                        Ok((None, Some(Successor::default())))
                    }
                    _ => Err(backend::Error::Refused(refusal)),
                };
            }
            Err(error) => return Err(error),
        };
        Ok(if !record.is_of(info.header().repository_id) {
            (None, None)
        } else if ownership::is_sponsored(&self.backend, &info) {
            (Some(info), None)
        } else {
            (None, Some(Successor::shown_in(&info)))
        })
    }

    pub(super) async fn ask<O: Object>(
        &self,
        record: Option<&Record>,
    ) -> Result<Option<O>, backend::Error> {
        let Some(record) = record else {
            return Ok(None);
        };
        Ok(self.look(record).await?.0)
    }
}

//! The end of a command that the operator has settled as carried out.

use eppgate_payload_spec::{Payload, Request};

use super::auction;
use super::registration::renew::count_as_paid;
use crate::accounts::ledger::Entry;
use crate::backend::Registries;
use crate::money::Money;
use crate::notify;
use crate::objects::{Domain, Email, Protection, Watch};
use crate::store::{Result, Transaction};

pub struct Settled<'a> {
    pub command: i64,
    pub request: &'a Request,
    pub member: &'a str,
    pub held: Money,
}

impl Settled<'_> {
    /// Does with the held funds what the command's own end would have. Gives its response's fields.
    pub fn conclude(&self, tx: &Transaction<'_>, registries: &Registries) -> Result<Payload> {
        let Self { request, member, held, .. } = *self;
        match request.command().name {
            "domain.auction.bid.create" => {
                auction::keep_held(tx, registries, request, member, held)?;
                return Ok(Payload::new());
            }
            "domain.renew" => count_as_paid::<Domain>(tx, registries, request, member)?,
            "email.renew" => count_as_paid::<Email>(tx, registries, request, member)?,
            "watch.renew" => count_as_paid::<Watch>(tx, registries, request, member)?,
            "protection.renew" => count_as_paid::<Protection>(tx, registries, request, member)?,
            _ => {}
        }
        if held > Money::ZERO { self.charge(tx) } else { Ok(Payload::new()) }
    }

    fn charge(&self, tx: &Transaction<'_>) -> Result<Payload> {
        let (request, cause) = (self.request, self.request.command().name);
        let kind = cause.split('.').next().unwrap_or_default();
        let entry = Entry {
            change: -self.held,
            cause,
            object: ["name", "address", "id"]
                .iter()
                .find_map(|key| request.text(&format!("{kind}.{key}"))),
            transaction_id: Some(request.transaction_id()),
            command: Some(self.command),
        };
        Ok(notify::account_fields("account", notify::post_and_warn(tx, self.member, entry)?))
    }
}

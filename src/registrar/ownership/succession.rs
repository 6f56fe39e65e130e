//! Which record a new version continues. A registry that was restored from a backup gives names and
//! repository ids out again, so an id alone never tells.

use eppgate_payload_spec::{Payload, keys};
use store::{Result, Transaction};

use super::{Version, retire};
use crate::alerts;
use crate::objects::changes::Notice;
use crate::objects::{Kind, Object, Record, pending};

impl<O: Object> Version<O> {
    /// Returns the object's record, if it has one. The record of an older object of the same name
    /// is ended.
    pub(super) fn predecessor(&self, tx: &Transaction<'_>) -> Result<Option<Record>> {
        let header = self.info.header();
        if let Some(namesake) = crate::objects::find(tx, &self.registry, O::KIND, header.name)? {
            if self.continues(tx, &namesake)? {
                return Ok(Some(namesake));
            }
            self.displace(tx, &namesake)?;
        }
        if let Some(former_name) = &self.former_name
            && let Some(renamed) = crate::objects::find(tx, &self.registry, O::KIND, former_name)?
        {
            return Ok(Some(renamed));
        }
        for other in crate::objects::identified(tx, O::KIND, header.repository_id)? {
            if other.registry != self.registry {
                continue;
            }
            // Some registries rename a host only some time after the command.
            let awaited_name = other
                .local_data(tx)?
                .retained
                .and_then(|retained| retained.new_name);
            if awaited_name.is_some_and(|name| name.eq_ignore_ascii_case(header.name)) {
                return Ok(Some(other));
            }
            let sign = format!("its id {} to another {}", other.repository_id, O::KIND);
            report_loss(tx, O::KIND, &other, &sign)?;
        }
        Ok(None)
    }

    fn continues(&self, tx: &Transaction<'_>, namesake: &Record) -> Result<bool> {
        let header = self.info.header();
        let is_same_member = namesake.member == self.member;
        if namesake.repository_id != header.repository_id {
            // The registry now shows an object that the gateway knew only by its create.
            let is_decided = namesake.local_data(tx)?.pending_create.is_none();
            return Ok(namesake.is_unseen() && is_decided && is_same_member);
        }
        if is_same_member || self.local_data.is_presumed || namesake.local_data(tx)?.is_presumed {
            return Ok(true);
        }
        // An object that passes to another member keeps its creation date.
        let created = namesake.info::<O>(tx)?.header().created;
        Ok(created
            .zip(header.created)
            .is_none_or(|(known, shown)| known == shown))
    }

    /// Ends the record of an object that has left the registry unnoticed.
    fn displace(&self, tx: &Transaction<'_>, gone: &Record) -> Result<()> {
        let local_data = gone.local_data(tx)?;
        let was_ending = local_data.pending_create.is_some()
            || local_data.term.deleted.is_some()
            || gone.expires.is_some_and(|expires| expires <= tx.now());
        // Registries clear away hosts and contacts that nothing uses.
        let is_replaced = gone.member == self.member && gone.expires.is_none();
        if self.is_watched && !(was_ending || is_replaced || gone.is_unseen()) {
            report_loss(tx, O::KIND, gone, "its name to a new one")?;
        }
        pending::overtaken(tx, gone)?;
        if O::KIND == Kind::Domain && gone.member != self.member && !self.hosts_outlive_domains {
            for host in crate::objects::children(tx, gone)? {
                if host.member == gone.member {
                    retire(tx, &host)?;
                }
            }
        }
        retire(tx, gone)
    }
}

/// Tells the member and the operator. `sign` is what the registry has given away.
fn report_loss(tx: &Transaction<'_>, kind: Kind, lost: &Record, sign: &str) -> Result<()> {
    let Record {
        registry,
        name,
        member,
        ..
    } = lost;
    let reason = format!("{registry} seems to have lost this {kind}, as it has given {sign}");
    let mut fields = Payload::new();
    fields.push(keys::MSG_CHANGE_TYPE, "purge");
    fields.push(keys::MSG_CHANGE_REASON, &reason);
    Notice::about(registry, kind, name).post(tx, member, &format!("{kind}.change"), fields)?;
    let text = format!(
        "{reason}. It was {member}'s. Ask the registry whether it was restored from a backup, and \
         run `eppgate reconcile` to see what else is missing."
    );
    alerts::raise(tx, registry, kind, name, &text)
}

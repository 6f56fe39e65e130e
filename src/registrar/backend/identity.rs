//! An object's repository id and sponsor, where its registry's answer leaves them out.

use eppgate_epp_client::{Identity, namespace};
use jiff::Timestamp;
use serde::Deserialize;
use store::{Json, Result, Transaction};

use super::Backend;
use crate::objects;
use crate::objects::{Kind, pending};

/// The part of any stored version that matters here.
#[derive(Deserialize)]
struct Stored {
    transferred: Option<Timestamp>,
}

impl Backend {
    /// Fills in what the answer leaves out. A missing id is taken from the gateway's record. A
    /// missing sponsor is the gateway if the rest of the answer says so, or if a member owns this
    /// very object and it has not been transferred since. Otherwise the sponsor stays empty, and
    /// the object is a stranger's.
    pub(super) async fn fill_in(&self, shown: Identity<'_>) -> Result<()> {
        if !shown.repository_id.is_empty() && !shown.sponsor.is_empty() {
            return Ok(());
        }
        let registry = self.id.clone();
        let name = shown.name.clone();
        let kind = kind_of(shown.namespace);
        let known = self
            .store
            .read(move |tx| known(tx, &registry, kind, &name))
            .await?;
        if shown.repository_id.is_empty() {
            *shown.repository_id = match &known {
                Some((record, _)) => record.repository_id.clone(),
                None => pending::unseen(&shown.name, &self.client_id).repository_id,
            };
        }
        let is_members = known.is_some_and(|(record, stored)| {
            record.is_of(shown.repository_id) && shown.transferred <= stored.transferred
        });
        if shown.sponsor.is_empty() && (is_members || shown.points_to(&self.client_id)) {
            shown.sponsor.clone_from(&self.client_id);
        }
        Ok(())
    }
}

fn known(
    tx: &Transaction<'_>,
    registry: &str,
    kind: Kind,
    name: &str,
) -> Result<Option<(objects::Record, Stored)>> {
    let Some(record) = objects::find(tx, registry, kind, name)? else {
        return Ok(None);
    };
    let Json(stored) = tx.one("SELECT info FROM objects WHERE id = ?1", &[&record.id])?;
    Ok(Some((record, stored)))
}

fn kind_of(mapping: &str) -> Kind {
    match mapping {
        namespace::CONTACT => Kind::Contact,
        namespace::HOST => Kind::Host,
        namespace::EMAIL => Kind::Email,
        namespace::WATCH => Kind::Watch,
        namespace::PROTECTION => Kind::Protection,
        _ => Kind::Domain,
    }
}

//! A domain follows its host to a new name, while its stored version still lists the old one.

use std::collections::BTreeSet;

use jiff::Timestamp;
use store::{Result, Transaction};

use super::User;
use crate::objects;
use crate::objects::{Kind, Object, Record};

/// A host that has another name now.
pub struct Renamed {
    pub id: i64,
    /// When the host gave up the name.
    until: Timestamp,
}

impl Renamed {
    pub fn from(tx: &Transaction<'_>, registry: &str, name: &str) -> Result<Vec<Self>> {
        let hosts = tx.all(
            "SELECT objects.id, MAX(past.until) FROM object_history AS past
             JOIN objects ON objects.repository_id = past.repository_id
                 AND objects.kind = past.kind AND objects.registry = past.registry
             WHERE lower(past.name) = ?1 AND past.kind = 'host' AND past.registry = ?2
                 AND lower(objects.name) <> ?1
             GROUP BY objects.id",
            &[&name.to_ascii_lowercase(), &registry],
        )?;
        Ok(hosts
            .into_iter()
            .map(|(id, until)| Self { id, until })
            .collect())
    }

    /// Returns whether the host still had the name when `user` last changed.
    pub fn is_after(&self, user: &impl Object) -> bool {
        last_change(user).is_none_or(|changed| changed <= self.until)
    }
}

pub fn last_change(user: &impl Object) -> Option<Timestamp> {
    let header = user.header();
    header.created.max(header.updated)
}

impl User<'_> {
    /// Keeps the links to those of the hosts `dropped` that `info` lists under a former name.
    pub fn follow_renames(
        self,
        tx: &Transaction<'_>,
        info: &impl Object,
        dropped: &BTreeSet<i64>,
    ) -> Result<()> {
        for name in info.name_servers() {
            for host in Renamed::from(tx, self.registry, name)? {
                // A registry's clock may be off, so it decides only between two known hosts.
                let is_vacant = objects::find(tx, self.registry, Kind::Host, name)?.is_none();
                if dropped.contains(&host.id) && (is_vacant || host.is_after(info)) {
                    self.link_to(tx, host.id)?;
                }
            }
        }
        Ok(())
    }
}

/// Returns the host that was known by this name and repository id. The id alone does not tell, as a
/// registry may have given it to another since.
pub fn host_once_named(
    tx: &Transaction<'_>,
    registry: &str,
    name: &str,
    repository_id: &str,
) -> Result<Option<Record>> {
    let mut hosts = objects::identified(tx, Kind::Host, repository_id)?;
    hosts.retain(|host| host.registry == registry);
    hosts.sort_by_key(|host| (!host.name.eq_ignore_ascii_case(name), host.id));
    let renamed = Renamed::from(tx, registry, name)?;
    Ok(hosts.into_iter().find(|host| {
        host.name.eq_ignore_ascii_case(name) || renamed.iter().any(|known| known.id == host.id)
    }))
}

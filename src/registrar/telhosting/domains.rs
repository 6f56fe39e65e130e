//! Which domain is hosted for which user, and the zone that goes with that.

use serde::{Deserialize, Serialize};
use store::{Json, Result, Transaction};

use super::users::{self, User};
use crate::objects::Record;
use crate::zones;
use crate::zones::Deployment;

pub struct Hosted {
    pub user: User,
    /// The name servers that the domain has only for its hosting.
    pub added_servers: Vec<String>,
}

/// A domain's hosting as it is to be.
#[derive(Clone, Serialize, Deserialize)]
pub struct Hosting {
    pub user_number: i64,
    pub name_servers: Vec<String>,
    pub added_servers: Vec<String>,
    /// What a new zone starts with.
    pub records: String,
}

fn zone_id(domain: &str) -> String {
    format!("th-{domain}")
}

pub fn find(tx: &Transaction<'_>, domain: &str) -> Result<Option<Hosted>> {
    let sql = "SELECT user_number, added_servers FROM hosted_domains WHERE name = ?1";
    let Some((number, Json(added_servers))) = tx.optional(sql, &[&domain])? else {
        return Ok(None);
    };
    Ok(Some(Hosted {
        user: users::numbered(tx, number)?,
        added_servers,
    }))
}

/// Works like [`end`], for an object of any kind that leaves its member.
pub fn release(tx: &Transaction<'_>, record: &Record) -> Result<()> {
    let sql = "SELECT 1 FROM hosted_domains, objects
               WHERE hosted_domains.name = ?1 AND objects.id = ?2 AND kind = 'domain'";
    if tx.exists(sql, &[&record.name, &record.id])? {
        end(tx, &record.name)
    } else {
        Ok(())
    }
}

/// Ends the domain's hosting, if it has any, and deletes its zone.
pub fn end(tx: &Transaction<'_>, domain: &str) -> Result<()> {
    let Some(Hosted { user, .. }) = find(tx, domain)? else {
        return Ok(());
    };
    zones::unhost(tx, &user.member, &zone_id(domain))?;
    tx.execute("DELETE FROM hosted_domains WHERE name = ?1", &[&domain])?;
    Ok(())
}

/// Returns the hosted domains that are not with their user's member.
pub fn audit(tx: &Transaction<'_>) -> Result<Vec<String>> {
    tx.all(
        "SELECT hosted.name || ' is hosted for no user of its member' FROM hosted_domains hosted
         WHERE NOT EXISTS (SELECT 1 FROM objects JOIN hosting_users USING (member)
                           WHERE lower(objects.name) = hosted.name AND kind = 'domain'
                               AND number = hosted.user_number)",
        &[],
    )
}

impl Hosting {
    /// Records the hosting and makes its zone. The zone keeps its records while it keeps its user.
    pub fn establish(
        &self,
        tx: &Transaction<'_>,
        member: &str,
        domain: &str,
    ) -> Result<Deployment> {
        if find(tx, domain)?.is_some_and(|hosted| hosted.user.number != self.user_number) {
            end(tx, domain)?;
        }
        let servers = self.name_servers.clone();
        let deployment = zones::host(tx, member, &zone_id(domain), domain, servers, &self.records)?;
        if let Deployment::Accepted = deployment {
            tx.execute(
                "INSERT INTO hosted_domains (name, user_number, added_servers) VALUES (?1, ?2, ?3)
                 ON CONFLICT (name) DO UPDATE SET added_servers = ?3",
                &[&domain, &self.user_number, &Json(&self.added_servers)],
            )?;
        }
        Ok(deployment)
    }
}

//! What a registrar sponsors, for comparison with its own books.

use jiff::Timestamp;
use store::{Json, Transaction};

use crate::model::contact::Contact;
use crate::model::domain::Domain;
use crate::model::email::Email;
use crate::model::host::Host;
use crate::model::object::{Kind, repository_id};
use crate::model::protection::Protection;
use crate::model::watch::Watch;

/// An object at the registry.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Sponsored {
    /// `contact`, `host`, `domain`, `email`, `watch` or `protection`.
    pub kind: &'static str,
    /// The name; a contact's id as its creator spelled it; the ROID of a watch or protection.
    pub name: String,
    /// The ROID.
    pub repository_id: String,
    /// The object's expiry.
    pub expires: Option<Timestamp>,
}

/// Visits every object that `client_id` sponsors. The scan reads the whole registry, and `visit`
/// must not use the transaction.
pub fn sponsored(
    transaction: &Transaction<'_>,
    registry_id: &str,
    client_id: &str,
    mut visit: impl FnMut(Sponsored),
) -> store::Result<()> {
    let registry_id = registry_id.to_lowercase();
    each::<Contact>(transaction, &registry_id, client_id, &mut visit)?;
    each::<Host>(transaction, &registry_id, client_id, &mut visit)?;
    each::<Email>(transaction, &registry_id, client_id, &mut visit)?;
    each::<Watch>(transaction, &registry_id, client_id, &mut visit)?;
    each::<Protection>(transaction, &registry_id, client_id, &mut visit)?;
    each::<Domain>(transaction, &registry_id, client_id, &mut visit)
}

fn each<K: Kind>(
    transaction: &Transaction<'_>,
    registry_id: &str,
    client_id: &str,
    visit: &mut impl FnMut(Sponsored),
) -> store::Result<()> {
    transaction.each(
        "SELECT number, COALESCE(spelling, name), details FROM registry_objects
         WHERE registry = ?1 AND kind = ?2 AND sponsor = ?3",
        &[&registry_id, &K::KIND, &client_id],
        |(number, name, Json(details)): (i64, String, Json<K>)| {
            let repository_id = repository_id::<K>(number);
            visit(Sponsored {
                kind: K::KIND,
                name,
                repository_id,
                expires: details.expires(),
            });
        },
    )
}

/// Returns each domain that `client_id` sponsors, paired with each of its name servers.
pub fn delegations(
    transaction: &Transaction<'_>,
    registry_id: &str,
    client_id: &str,
) -> store::Result<Vec<(String, String)>> {
    transaction.all(
        "SELECT delegated.name, host.name FROM registry_links
         JOIN registry_objects AS delegated ON delegated.number = registry_links.domain
         JOIN registry_objects AS host ON host.number = registry_links.target
         WHERE delegated.registry = ?1 AND delegated.sponsor = ?2 AND delegated.kind = 'domain'
             AND host.kind = 'host'",
        &[&registry_id.to_lowercase(), &client_id],
    )
}

/// Returns the stored form of the messages that wait for `client_id`.
pub fn unread_messages(
    transaction: &Transaction<'_>,
    registry_id: &str,
    client_id: &str,
) -> store::Result<Vec<String>> {
    let sql = "SELECT data FROM registry_messages WHERE registry = ?1 AND client = ?2";
    transaction.all(sql, &[&registry_id.to_lowercase(), &client_id])
}

/// Reports the interests that belong to no object, and the objects that lack their interest.
pub fn audit_interests(transaction: &Transaction<'_>) -> store::Result<Vec<String>> {
    transaction.all(
        "SELECT 'the claim on ' || name || ' at ' || registry || ' has no ' || kind
         FROM registry_claims AS claim
         WHERE NOT EXISTS (SELECT 1 FROM registry_objects WHERE number = claim.number)
         UNION ALL
         SELECT 'the ' || kind || ' ' || name || ' at ' || registry || ' has no claim'
         FROM registry_objects WHERE number IN (
             SELECT number FROM registry_objects WHERE kind IN ('email', 'watch', 'protection')
             EXCEPT SELECT number FROM registry_claims)",
        &[],
    )
}

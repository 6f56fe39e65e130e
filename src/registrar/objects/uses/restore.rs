//! Makes the links anew for the objects that a migration has listed.

use store::{Result, Store, Transaction};

use super::User;
use super::renames::Renamed;
use crate::objects;
use crate::objects::{Domain, LocalData, Object, applications};

const OBJECTS_PER_COMMIT: usize = 1000;

/// Links all listed objects. This must end before any command runs. If it is interrupted, the next
/// call goes on.
pub async fn restore(store: &Store) -> Result<()> {
    while !store.read(next_batch).await?.is_empty() {
        store.write(restore_batch).await?;
    }
    Ok(())
}

fn next_batch(tx: &Transaction<'_>) -> Result<Vec<i64>> {
    tx.all(
        "SELECT id FROM unlinked_objects ORDER BY id LIMIT ?1",
        &[&OBJECTS_PER_COMMIT],
    )
}

fn restore_batch(tx: &Transaction<'_>) -> Result<()> {
    for id in next_batch(tx)? {
        if let Some(record) = objects::by_id(tx, id)? {
            relink(
                tx,
                User::of(&record),
                &record.info(tx)?,
                &record.local_data(tx)?,
            )?;
        } else if let Some(application) = applications::numbered(tx, id)? {
            let details = &application.details;
            relink(
                tx,
                application.as_user(),
                &details.domain,
                &details.local_data,
            )?;
        }
        tx.execute("DELETE FROM unlinked_objects WHERE id = ?1", &[&id])?;
    }
    Ok(())
}

fn relink(
    tx: &Transaction<'_>,
    user: User<'_>,
    domain: &Domain,
    local_data: &LocalData,
) -> Result<()> {
    user.link(tx, domain, local_data)?;
    for name in domain.name_servers() {
        for host in Renamed::from(tx, user.registry, name)? {
            if host.is_after(domain) {
                user.link_to(tx, host.id)?;
            }
        }
    }
    Ok(())
}

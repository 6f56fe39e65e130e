//! One node's right to run one command.

use std::sync::Arc;

use eppgate_payload_spec::Request;
use registrar::backend::Registries;
use store::lease::Fence;
use store::{Error, Result, Transaction};

use super::nodes::Lease;
use crate::commands::Claim;

/// Every write of an attempt checks this claim, and fails once the command has been claimed anew.
#[derive(Clone, Debug)]
pub(super) struct NodeClaim {
    pub command: i64,
    pub lease: Arc<Lease>,
    /// The round tells this claim from the same node's earlier and later claims on the command.
    pub round: u32,
}

impl NodeClaim {
    /// Fails unless the claim still holds. `matched_rows` comes from a statement that touches the
    /// command's row only if the row has this node and round.
    pub fn confirm(&self, tx: &Transaction<'_>, matched_rows: u64) -> Result<()> {
        if matched_rows != 1 {
            return Err(Error::Unexpected(
                "the command is no longer this node's".into(),
            ));
        }
        self.lease.check(tx)
    }
}

impl Claim for NodeClaim {
    fn command(&self) -> i64 {
        self.command
    }

    fn save_journal(&self, tx: &Transaction<'_>, journal: Option<&str>) -> Result<()> {
        let sql = "UPDATE queue SET journal = ?4 WHERE id = ?1 AND node = ?2 AND round = ?3";
        self.confirm(
            tx,
            tx.execute(
                sql,
                &[&self.command, &self.lease.node, &self.round, &journal],
            )?,
        )
    }

    fn enqueue_follow_up(
        &self,
        tx: &Transaction<'_>,
        registries: &Registries,
        request: &Request,
    ) -> Result<()> {
        super::enqueue_internal(tx, registries, request)
    }

    fn fence(&self) -> Option<Arc<dyn Fence>> {
        self.lease.has_rivals().then(|| Arc::new(self.clone()) as _)
    }
}

impl Fence for NodeClaim {
    fn is_trusted(&self) -> bool {
        self.lease.is_trusted()
    }

    fn check(&self, tx: &Transaction<'_>) -> Result<()> {
        let sql = "SELECT COUNT(*) FROM queue WHERE id = ?1 AND node = ?2 AND round = ?3";
        self.confirm(
            tx,
            tx.one(sql, &[&self.command, &self.lease.node, &self.round])?,
        )
    }
}

#[cfg(test)]
mod tests {
    use store::{Location, Store};

    use super::*;
    use crate::queue::nodes::Membership;
    use crate::queue::table;

    #[tokio::test]
    async fn a_nodes_second_claim_on_a_command_voids_its_first() {
        let folder = tempfile::tempdir().unwrap();
        let location = Location::Sqlite(folder.path().join("store.db"));
        let store = Store::open(location, Default::default()).await.unwrap();
        let lease = Membership::new(store.clone()).lease().unwrap();
        let claiming = store.write(move |tx| {
            let sql = "INSERT INTO queue (id, member, submitted, request, lane, place)
                       VALUES (1, 'M-1', 0, '', 'lane', '{}')";
            tx.execute(sql, &[])?;
            let claim = || {
                table::release_claim(tx, 1)?;
                Ok::<_, Error>(table::claim(tx, "lane", 1, &lease)?[0].claim(&lease))
            };
            let claims = [claim()?, claim()?];
            Ok::<_, Error>(claims.map(|claim| {
                (
                    claim.check(tx).is_ok(),
                    claim.save_journal(tx, None).is_ok(),
                )
            }))
        });
        assert_eq!(claiming.await.unwrap(), [(false, false), (true, true)]);
    }
}

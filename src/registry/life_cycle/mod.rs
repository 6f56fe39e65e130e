//! What happens to an object when its deadline comes.
//!
//! An event is dated at its deadline, however late it runs, and moves that deadline in the same
//! transaction. So it happens once, and it makes no difference who gets to it first: the
//! scheduler of any node, or a command that meets the object.

mod survey;

use futures_util::FutureExt;
use futures_util::future::BoxFuture;
use jiff::Timestamp;
use store::Transaction;
use store::scheduler::Job;

use crate::allocation::auction;
use crate::model::contact::Contact;
use crate::model::context::{Context, Settings};
use crate::model::deadlines::{Deadline, run_at_deadline};
use crate::model::domain::Domain;
use crate::model::email::Email;
use crate::model::object::{Kind, Object};
use crate::model::protection::Protection;
use crate::model::watch::Watch;
use crate::service::Registry;

/// The size of a batch, which bounds how long commands wait for the store's writer.
const EVENTS_PER_COMMIT: usize = 100;

/// The word that stands in place of a kind in an auction's deadline.
const AUCTION: &str = "auction";

impl Job for Registry {
    fn name(&self) -> &'static str {
        "life cycle"
    }

    fn run_due(&self) -> BoxFuture<'_, store::Result<bool>> {
        let running = async {
            let has_surveyed = self.continue_survey().await?;
            if self
                .next_due()
                .await?
                .is_none_or(|due| due > self.store.clock().now())
            {
                return Ok(has_surveyed);
            }
            let registry = self.settings.clone();
            let batch = self
                .store
                .write(move |transaction| run_batch(transaction, &registry));
            Ok(batch.await? || has_surveyed)
        };
        running.boxed()
    }

    fn next_due(&self) -> BoxFuture<'_, store::Result<Option<Timestamp>>> {
        let registry = self.settings.clone();
        let looking = move |transaction: &Transaction<'_>| {
            Ok(earliest(transaction, &registry)?.map(|(_, _, due)| due))
        };
        self.store.read(looking).boxed()
    }
}

fn run_batch(transaction: &Transaction<'_>, registry: &Settings) -> store::Result<bool> {
    for count in 0..EVENTS_PER_COMMIT {
        match earliest(transaction, registry)?.filter(|(_, _, due)| *due <= transaction.now()) {
            Some(deadline) => run_at_deadline(transaction, registry, deadline)?,
            None => return Ok(count > 0),
        }
    }
    Ok(true)
}

fn earliest(transaction: &Transaction<'_>, registry: &Settings) -> store::Result<Option<Deadline>> {
    let object = transaction.optional(
        "SELECT number, kind, due FROM registry_objects
         WHERE registry = ?1 AND due IS NOT NULL ORDER BY due, number LIMIT 1",
        &[&registry.id],
    )?;
    let auction = auction::next_due(transaction, registry)?;
    let auction = auction.map(|(number, due)| (number, AUCTION.into(), due));
    Ok(object
        .into_iter()
        .chain(auction)
        .min_by_key(|(_, _, due)| *due))
}

/// Runs the standard profile's event for an object whose deadline has come.
pub fn run_event(context: &Context<'_>, kind: &str, number: i64) -> store::Result<()> {
    match kind {
        AUCTION => auction::run_event(context, number),
        Contact::KIND => Object::<Contact>::by_number(context, number)?.approve_unanswered(context),
        Protection::KIND => {
            Object::<Protection>::by_number(context, number)?.renew_automatically(context)
        }
        Watch::KIND => {
            let mut watch = Object::<Watch>::by_number(context, number)?;
            if context.has_reached(watch.details.report_due) {
                watch.send_report(context)
            } else {
                watch.renew_automatically(context)
            }
        }
        Email::KIND => {
            let mut email = Object::<Email>::by_number(context, number)?;
            if email.is_unanswered(context) {
                email.approve_unanswered(context)
            } else {
                email.renew_automatically(context)
            }
        }
        _ => {
            let mut domain = Object::<Domain>::by_number(context, number)?;
            if domain.is_unanswered(context) {
                return domain.approve_unanswered(context);
            }
            match domain.details.deletion {
                Some(deletion) => domain.end_phase(context, deletion.phase),
                None => domain.renew_automatically(context),
            }
        }
    }
}

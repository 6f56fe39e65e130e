//! The chores that a gateway has.

use std::sync::Arc;

use crate::common::mail::Courier;
use crate::frontend::embedded::MaybeEmbedded;
use crate::gateway::clock_watch::ClockWatch;
use crate::gateway::commands::VerdictChecker;
use crate::gateway::inbox::Inbox;
use crate::gateway::pruning::Pruner;
use crate::gateway::queue::Diary;
use crate::gateway::reconcile::Patrol;
use crate::registrar::backend::Registries;
use crate::registrar::zones::Puller;
use crate::registry::Examiner;
use crate::server::config::Config;
use crate::server::data_folder::DataFolder;
use crate::store::Store;
use crate::store::scheduler::Chore;

/// For a server and for a sandbox's clock. Causes come before their effects.
pub fn all(
    folder: &DataFolder,
    config: &Config,
    store: &Store,
    registries: &Registries,
) -> anyhow::Result<Vec<Arc<dyn Chore>>> {
    let mut chores: Vec<Arc<dyn Chore>> = vec![Arc::new(ClockWatch(store.clone()))];
    for registry in registries.iter().filter_map(|backend| backend.core()) {
        chores.push(registry.clone());
        chores.extend(Examiner::of(registry).map(|examiner| Arc::new(examiner) as _));
    }
    for backend in registries.iter() {
        chores.push(Arc::new(Inbox::new(store.clone(), backend.clone())));
        let patrol = Patrol::of(store, backend, config.reconciliation);
        chores.extend(patrol.map(|patrol| Arc::new(patrol) as _));
    }
    chores.push(Arc::new(Diary { store: store.clone(), registries: registries.clone() }));
    chores.push(Arc::new(VerdictChecker { store: store.clone(), registries: registries.clone() }));
    chores.push(Arc::new(Puller::new(store.clone())));
    let couriers = Courier::new(store.clone(), &config.mail, folder.outbox())?.whole_team();
    chores.extend(couriers.map(|courier| Arc::new(courier) as _));
    chores.push(Arc::new(Pruner::new(store.clone(), config.retention)));
    Ok(chores)
}

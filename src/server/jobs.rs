//! The chores that a gateway has.

use std::sync::Arc;

use common::mail::MailSender;
use frontend::embedded::MaybeEmbedded;
use gateway::clock_watch::ClockWatch;
use gateway::commands::VerdictChecker;
use gateway::poll::Poller;
use gateway::pruning::Pruner;
use gateway::queue::ScheduledCommands;
use gateway::reconcile::Patrol;
use registrar::backend::Registries;
use registrar::zones::Puller;
use registry::Examiner;
use store::Store;
use store::scheduler::Job;

use crate::server::config::Config;
use crate::server::data_folder::DataFolder;

/// For a server and for a sandbox's clock. Causes come before their effects.
pub fn all(
    folder: &DataFolder,
    config: &Config,
    store: &Store,
    registries: &Registries,
) -> anyhow::Result<Vec<Arc<dyn Job>>> {
    let mut jobs: Vec<Arc<dyn Job>> = vec![Arc::new(ClockWatch(store.clone()))];
    for registry in registries.iter().filter_map(|backend| backend.core()) {
        jobs.push(registry.clone());
        jobs.extend(Examiner::of(registry).map(|examiner| Arc::new(examiner) as _));
    }
    for backend in registries.iter() {
        jobs.push(Arc::new(Poller::new(store.clone(), backend.clone())));
        let patrol = Patrol::of(store, backend, config.reconciliation);
        jobs.extend(patrol.map(|patrol| Arc::new(patrol) as _));
    }
    jobs.push(Arc::new(ScheduledCommands {
        store: store.clone(),
        registries: registries.clone(),
    }));
    jobs.push(Arc::new(VerdictChecker {
        store: store.clone(),
        registries: registries.clone(),
    }));
    jobs.push(Arc::new(Puller::new(store.clone())));
    let couriers = MailSender::new(store.clone(), &config.mail, folder.outbox())?.whole_team();
    jobs.extend(couriers.map(|courier| Arc::new(courier) as _));
    jobs.push(Arc::new(Pruner::new(store.clone(), config.retention)));
    Ok(jobs)
}

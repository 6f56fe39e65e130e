//! The jobs that a gateway's scheduler runs.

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

/// Lists the jobs for a server or for a sandbox's clock. A job comes before those that it makes
/// work for.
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
    let mail_senders = MailSender::new(store.clone(), &config.mail, folder.outbox())?.whole_team();
    jobs.extend(mail_senders.map(|sender| Arc::new(sender) as _));
    jobs.push(Arc::new(Pruner::new(store.clone(), config.retention)));
    Ok(jobs)
}

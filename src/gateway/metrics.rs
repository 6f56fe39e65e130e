//! The figures that `GET /metrics` reports.

use common::mail::outbox;
use prometheus_client::encoding::text::encode;
use prometheus_client::metrics::family::Family;
use prometheus_client::metrics::gauge::{ConstGauge, Gauge};
use prometheus_client::registry::Registry;
use registrar::alerts::alert_list;
use registrar::backend::{Backend, Registries};
use store::{Store, Transaction};

use crate::counters;
use crate::queue::oversight;
use crate::reconcile::table as reconciliation;
use crate::reconcile::table::Progress;

pub const CONTENT_TYPE: &str = "application/openmetrics-text; version=1.0.0; charset=utf-8";

/// A gauge's name, help and value.
type Reading = (&'static str, &'static str, i64);
type Labels = [(&'static str, String); 1];
/// A gauge for each registry.
type Gauges = Family<Labels, Gauge>;

/// Returns the report. A store that cannot be read costs only its own figures, since the others
/// matter most just then.
pub async fn report(store: &Store, registries: &Registries) -> Result<String, std::fmt::Error> {
    let all = registries.clone();
    let stored = store
        .scan(move |tx| Ok::<_, store::Error>((backlog(tx)?, compared(tx, &all)?)))
        .await;
    let stored = stored.inspect_err(|error| tracing::error!(%error, "cannot measure the store"));
    let up = (
        "store_up",
        "Whether the store can be read",
        i64::from(stored.is_ok()),
    );
    let mut report = Registry::with_prefix("eppgate");
    let (readings, compared) = stored.ok().unzip();
    for (name, help, value) in readings.into_iter().flatten().chain([up]) {
        report.register(name, help, ConstGauge::new(value));
    }
    if let Some([differing, finished]) = compared {
        report.register(
            "registry_differences",
            "Objects whose record differs from the registry",
            differing,
        );
        let help = "When the server last finished comparing, in Unix time";
        report.register("registry_compared_seconds", help, finished);
    }
    let up = by_registry(registries, |backend| Some(usize::from(!backend.is_down())));
    report.register(
        "registry_up",
        "Whether the registry is not known to be down",
        up,
    );
    let sessions = by_registry(registries, |backend| Some(backend.pool()?.logged_in()));
    report.register(
        "registry_sessions",
        "Logged-in sessions with a remote registry",
        sessions,
    );
    counters::register(&mut report);
    let mut text = String::new();
    encode(&mut text, &report)?;
    Ok(text)
}

fn backlog(tx: &Transaction<'_>) -> store::Result<[Reading; 6]> {
    let (queue, (waiting, failed)) = (oversight::summary(tx)?, outbox::count_unsent(tx)?);
    let age_seconds = queue
        .oldest
        .map_or(0, |oldest| tx.now().duration_since(oldest).as_secs());
    let unknown = oversight::unknown_count(tx)?;
    Ok([
        (
            "queue_depth",
            "Commands acknowledged and not yet answered",
            queue.depth,
        ),
        (
            "queue_age_seconds",
            "How long the oldest of them has waited",
            age_seconds.max(0),
        ),
        (
            "unknown_outcomes",
            "Commands that a registry may or may not have carried out",
            unknown,
        ),
        ("outbox_waiting", "Mails that wait to be sent", waiting),
        ("outbox_failed", "Mails that failed for good", failed),
        (
            "alerts_open",
            "Alerts that the operator has not closed",
            alert_list::count_open(tx)?,
        ),
    ])
}

/// Measures, for each remote registry, how many objects differ and when the last whole pass ended.
fn compared(tx: &Transaction<'_>, registries: &Registries) -> store::Result<[Gauges; 2]> {
    let [differing, finished] = <[Gauges; 2]>::default();
    for backend in registries.iter().filter(|backend| backend.is_remote()) {
        let count = reconciliation::count_differing(tx, &backend.id)?;
        differing.get_or_create(&labels(backend)).set(count);
        if let Some(time) = Progress::of(tx, &backend.id)?.and_then(|progress| progress.finished) {
            finished
                .get_or_create(&labels(backend))
                .set(time.as_second());
        }
    }
    Ok([differing, finished])
}

fn by_registry(registries: &Registries, measure: fn(&Backend) -> Option<usize>) -> Gauges {
    let gauges = Gauges::default();
    for backend in registries.iter() {
        let Some(value) = measure(backend) else {
            continue;
        };
        gauges
            .get_or_create(&labels(backend))
            .set(value.try_into().unwrap_or(i64::MAX));
    }
    gauges
}

fn labels(backend: &Backend) -> Labels {
    [("registry", backend.id.escape_debug().to_string())]
}

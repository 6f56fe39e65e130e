//! The figures that `GET /metrics` reports.

pub mod commands;

use prometheus_client::encoding::text::encode;
use prometheus_client::metrics::family::Family;
use prometheus_client::metrics::gauge::{ConstGauge, Gauge};
use prometheus_client::registry::Registry;

use crate::backend::{Backend, Registries};
use crate::notify::outbox;
use crate::queue::oversight;
use crate::store::{self, Store, Transaction};

pub const CONTENT_TYPE: &str = "application/openmetrics-text; version=1.0.0; charset=utf-8";

/// A gauge's name, help and value.
type Reading = (&'static str, &'static str, i64);

/// A store that cannot be read costs only its own figures: the others matter most just then.
pub async fn report(store: &Store, registries: &Registries) -> Result<String, std::fmt::Error> {
    let stored = store.scan(backlog).await;
    let stored = stored.inspect_err(|error| tracing::error!(%error, "cannot measure the store"));
    let up = ("store_up", "Whether the store can be read", i64::from(stored.is_ok()));
    let mut report = Registry::with_prefix("eppgate");
    for (name, help, value) in stored.into_iter().flatten().chain([up]) {
        report.register(name, help, ConstGauge::new(value));
    }
    let up = by_registry(registries, |backend| Some(usize::from(!backend.is_down())));
    report.register("registry_up", "Whether the registry is not known to be down", up);
    let sessions = by_registry(registries, |backend| Some(backend.pool()?.logged_in()));
    report.register("registry_sessions", "Logged-in sessions with a remote registry", sessions);
    commands::register(&mut report);
    let mut text = String::new();
    encode(&mut text, &report).map(|()| text)
}

fn backlog(tx: &Transaction<'_>) -> store::Result<[Reading; 5]> {
    let (queue, (waiting, failed)) = (oversight::summary(tx)?, outbox::count_unsent(tx)?);
    let age_seconds = queue.oldest.map_or(0, |oldest| tx.now().duration_since(oldest).as_secs());
    let unknown = oversight::unknown_count(tx)?;
    Ok([
        ("queue_depth", "Commands acknowledged and not yet answered", queue.depth),
        ("queue_age_seconds", "How long the oldest of them has waited", age_seconds.max(0)),
        ("unknown_outcomes", "Commands that a registry may or may not have carried out", unknown),
        ("outbox_waiting", "Mails that wait to be sent", waiting),
        ("outbox_failed", "Mails that failed for good", failed),
    ])
}

fn by_registry(
    registries: &Registries,
    measure: fn(&Backend) -> Option<usize>,
) -> Family<[(&'static str, String); 1], Gauge> {
    let gauges = Family::<_, Gauge>::default();
    for backend in registries.iter() {
        let Some(value) = measure(backend) else { continue };
        let labels = [("registry", backend.id.escape_debug().to_string())];
        gauges.get_or_create(&labels).set(value.try_into().unwrap_or(i64::MAX));
    }
    gauges
}

//! The figures that `GET /metrics` reports.

use prometheus_client::encoding::text::encode;
use prometheus_client::metrics::gauge::ConstGauge;
use prometheus_client::registry::Registry;

use crate::queue;
use crate::store::{self, Store};

pub const CONTENT_TYPE: &str = "application/openmetrics-text; version=1.0.0; charset=utf-8";

pub async fn report(store: &Store) -> store::Result<String> {
    let mut registry = Registry::with_prefix("eppgate");
    let depth = ConstGauge::new(store.read(queue::depth).await?);
    registry.register("queue_depth", "Commands acknowledged and not yet answered", depth);
    let mut text = String::new();
    encode(&mut text, &registry).map_err(|error| store::Error::Unexpected(error.to_string()))?;
    Ok(text)
}

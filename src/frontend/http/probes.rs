//! What monitoring asks for: health, readiness and metrics.

use gateway::metrics;
use hyper::body::Incoming;
use hyper::header::CONTENT_TYPE;
use hyper::{Request, StatusCode};

use super::body::{Response, plain, with};
use super::origin;
use crate::net::listener::Context;

pub(super) async fn health(context: &Context) -> Response {
    match context.gateway.store().probe().await {
        Ok(()) => plain(StatusCode::OK, "ok\n"),
        Err(error) => {
            tracing::error!(%error, "the health check failed");
            plain(
                StatusCode::SERVICE_UNAVAILABLE,
                "the store cannot be read\n",
            )
        }
    }
}

pub(super) async fn readiness(context: &Context) -> Response {
    match context.gateway.hindrance().await {
        None => plain(StatusCode::OK, "ready\n"),
        Some(hindrance) => plain(StatusCode::SERVICE_UNAVAILABLE, format!("{hindrance}\n")),
    }
}

pub(super) async fn metrics(request: Request<Incoming>, context: &Context) -> Response {
    let peer = context.peer;
    let limits = &context.limits;
    let is_trusted = peer.is_loopback() || limits.metrics_networks.contains(&peer);
    if !is_trusted || !origin::is_direct(request.headers(), peer, &limits.proxies) {
        let rule = "metrics are served to loopback and to metrics_networks only, and through no \
                    proxy\n";
        return plain(StatusCode::FORBIDDEN, rule);
    }
    match metrics::report(context.gateway.store(), context.gateway.registries()).await {
        Ok(report) => with(
            plain(StatusCode::OK, report),
            CONTENT_TYPE,
            metrics::CONTENT_TYPE,
        ),
        Err(error) => plain(StatusCode::INTERNAL_SERVER_ERROR, format!("{error}\n")),
    }
}

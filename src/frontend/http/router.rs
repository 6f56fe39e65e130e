//! Which path does what.

use futures_util::future::BoxFuture;
use hyper::body::Incoming;
use hyper::header::{ALLOW, CONTENT_TYPE};
use hyper::{Request, StatusCode};
use schemas::OPENAPI;

use super::body::{Response, plain, with};
use super::{accounts, approval, console, coregw, form, json, payload, probes, rdap};
use crate::net::listener::Context;

const GET: &str = "GET, HEAD";
const POST: &str = "POST";
const GET_OR_POST: &str = "GET, HEAD, POST";

type Handler = for<'a> fn(Request<Incoming>, &'a Context) -> BoxFuture<'a, Response>;

/// Paths as OpenAPI writes them, with their methods. A parameter takes all the rest of a path.
const ROUTES: &[(&str, &str, Handler)] = &[
    ("/payload", POST, |request, context| {
        Box::pin(payload::post(request, context))
    }),
    ("/coregw/request", POST, |request, context| {
        Box::pin(coregw::post(request, context))
    }),
    ("/accounts", GET, |request, context| {
        Box::pin(accounts::get(request, context))
    }),
    ("/accounts/{id}", GET, |request, context| {
        Box::pin(accounts::get(request, context))
    }),
    ("/transfer/{secret}", GET_OR_POST, |request, context| {
        Box::pin(form::serve(request, context))
    }),
    ("/approval/{link}", GET_OR_POST, |request, context| {
        Box::pin(approval::serve(request, context))
    }),
    ("/", GET, |request, context| {
        Box::pin(console::serve(request, context))
    }),
    ("/console", GET, |request, context| {
        Box::pin(console::serve(request, context))
    }),
    ("/console/{page}", GET_OR_POST, |request, context| {
        Box::pin(console::serve(request, context))
    }),
    ("/rdap/domain/{name}", GET, |request, context| {
        Box::pin(rdap::get(request, context))
    }),
    ("/rdap/nameserver/{name}", GET, |request, context| {
        Box::pin(rdap::get(request, context))
    }),
    ("/rdap/entity/{handle}", GET, |request, context| {
        Box::pin(rdap::get(request, context))
    }),
    ("/rdap/{query}", GET, |request, context| {
        Box::pin(rdap::get(request, context))
    }),
    ("/healthz", GET, |_, context| {
        Box::pin(probes::health(context))
    }),
    ("/readyz", GET, |_, context| {
        Box::pin(probes::readiness(context))
    }),
    ("/metrics", GET, |request, context| {
        Box::pin(probes::metrics(request, context))
    }),
    ("/openapi.json", GET, |_, _| Box::pin(description())),
];

pub(super) async fn route(request: Request<Incoming>, context: &Context) -> Response {
    let path = request.uri().path();
    let Some(&(_, methods, handler)) = ROUTES.iter().find(|(pattern, ..)| fits(pattern, path))
    else {
        return plain(
            StatusCode::NOT_FOUND,
            "no such path: POST payloads to /payload\n",
        );
    };
    if !methods
        .split(", ")
        .any(|method| method == request.method().as_str())
    {
        let advice = format!("use {methods} here\n");
        return with(
            plain(StatusCode::METHOD_NOT_ALLOWED, advice),
            ALLOW,
            methods,
        );
    }
    handler(request, context).await
}

fn fits(pattern: &str, path: &str) -> bool {
    pattern
        .split_once('{')
        .map_or(pattern == path, |(start, _)| path.starts_with(start))
}

async fn description() -> Response {
    with(
        plain(StatusCode::OK, OPENAPI),
        CONTENT_TYPE,
        json::CONTENT_TYPE,
    )
}

#[cfg(test)]
mod tests {
    use std::collections::BTreeSet;

    use super::*;

    #[test]
    fn openapi_describes_exactly_the_routes() {
        let document: serde_json::Value = serde_json::from_str(OPENAPI).unwrap();
        let described = document["paths"]
            .as_object()
            .unwrap()
            .iter()
            .flat_map(|(path, item)| {
                let methods = item
                    .as_object()
                    .unwrap()
                    .keys()
                    .filter(|key| *key != "parameters");
                methods.map(move |method| format!("{} {path}", method.to_uppercase()))
            });
        let served = ROUTES.iter().flat_map(|(path, methods, _)| {
            let methods = methods.split(", ").filter(|method| *method != "HEAD");
            methods.map(move |method| format!("{method} {path}"))
        });
        assert_eq!(described.collect::<BTreeSet<_>>(), served.collect());
    }
}

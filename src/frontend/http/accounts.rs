//! `GET /accounts` and `GET /accounts/{id}`: balances, as `eppgate balance --format json` has them.

use common::money::Money;
use eppgate_payload_spec::{Refusal, ResultCode};
use gateway::queue::Refused;
use hyper::body::Incoming;
use hyper::header::{CACHE_CONTROL, CONTENT_TYPE};
use hyper::{HeaderMap, Request, StatusCode};
use registrar::accounts::{Member, Origin, members};
use serde::Serialize;

use super::body::{Response, plain, with};
use super::notation::Notation;
use super::{headers, json, origin};
use crate::net::listener::Context;
use crate::net::refusals::refusal_text;

#[derive(Serialize)]
struct Account<'a> {
    member: &'a str,
    balance: Money,
    held: Money,
    credit_limit: Money,
    available: Money,
    currency: &'a str,
}

pub(super) async fn get(request: Request<Incoming>, context: &Context) -> Response {
    let (head, _) = request.into_parts();
    let id = head.uri.path().strip_prefix("/accounts/");
    let response = match visible(&head.headers, id, context).await {
        Ok(members) if members.is_empty() => {
            let advice = "there is no such member: check the id";
            let refusal = Refusal::new(ResultCode::OBJECT_DOES_NOT_EXIST, advice);
            Notation::Json.respond(StatusCode::NOT_FOUND, refusal_text(&refusal))
        }
        Ok(members) => list(&members, &context.gateway.currency().to_string()),
        Err(refused) => Notation::Json.refuse(refused),
    };
    with(response, CACHE_CONTROL, "no-store")
}

async fn visible(
    head: &HeaderMap,
    id: Option<&str>,
    context: &Context,
) -> Result<Vec<Member>, Refused> {
    let asker = asker(head, context).await?;
    if !asker.is_secretariat {
        if id.is_some_and(|id| !id.eq_ignore_ascii_case(&asker.id)) {
            let advice = "only the secretariat may see other accounts: ask for your own";
            return Err(Refusal::new(ResultCode::AUTHORIZATION_ERROR, advice).into());
        }
        return Ok(vec![asker]);
    }
    let store = context.gateway.store();
    let found = match id.map(str::to_owned) {
        Some(id) => {
            store
                .read(move |tx| members::find(tx, &id).map(Vec::from_iter))
                .await
        }
        None => store.scan(members::all).await,
    };
    found.map_err(|error| {
        tracing::error!(%error, member = asker.id, "cannot read accounts");
        Refusal::new(
            ResultCode::COMMAND_FAILED,
            "the store cannot be read: ask again later",
        )
        .into()
    })
}

async fn asker(head: &HeaderMap, context: &Context) -> Result<Member, Refused> {
    let advice = "give your member id and any-time password by Basic authentication";
    let anonymous = || Refusal::new(ResultCode::AUTHENTICATION_ERROR, advice);
    let (id, atp) = headers::basic(head)?.ok_or_else(anonymous)?;
    let origin = Origin {
        peer: Some(origin::client(head, context.peer, &context.limits.proxies)?),
        author: None,
        certificate: headers::certificate(head, context),
    };
    context.gateway.identify(id, atp, origin).await
}

fn list(members: &[Member], currency: &str) -> Response {
    let accounts = members.iter().map(|member| Account {
        member: &member.id,
        balance: member.balance,
        held: member.held,
        credit_limit: member.credit_limit,
        available: member.available(),
        currency,
    });
    match serde_json::to_string(&accounts.collect::<Vec<_>>()) {
        Ok(text) => with(
            plain(StatusCode::OK, text + "\n"),
            CONTENT_TYPE,
            json::CONTENT_TYPE,
        ),
        Err(error) => plain(StatusCode::INTERNAL_SERVER_ERROR, format!("{error}\n")),
    }
}

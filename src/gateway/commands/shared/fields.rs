//! Reads the groups of fields that several commands have.

use std::net::IpAddr;

use eppgate_payload_spec::{Fault, Refusal, Request, ResultCode, keys};
use registrar::objects::LocalData;

use crate::commands::engine::Context;

/// Returns the local data of an object that this request creates.
pub fn new_local_data(context: &Context) -> LocalData {
    let kept = context
        .request
        .kept()
        .map(|(key, value)| (key.to_owned(), value.to_owned()));
    LocalData {
        creator: Some(context.member.id.clone()),
        kept: kept.collect(),
        ..LocalData::default()
    }
}

/// Returns `local_data` with every kept field replaced that this request could have given. The
/// provider chain is no part of the object's data, so a request without one leaves it.
pub fn replaced_local_data(context: &Context, mut local_data: LocalData) -> LocalData {
    let request = &context.request;
    let is_replaced = |key: &str| {
        let field = request.command().field(key);
        field.is_some_and(|field| field.group.is_none_or(|group| request.updates(group)))
    };
    local_data
        .kept
        .retain(|(key, _)| keys::PROVIDER_CHAIN.covers(key) || !is_replaced(key));
    amended_local_data(context, local_data)
}

/// Returns `local_data` with the kept fields that this request gives. A provider chain is replaced
/// whole.
pub fn amended_local_data(context: &Context, mut local_data: LocalData) -> LocalData {
    let request = &context.request;
    if request
        .kept()
        .any(|(key, _)| keys::PROVIDER_CHAIN.covers(key))
    {
        local_data
            .kept
            .retain(|(key, _)| !keys::PROVIDER_CHAIN.covers(key));
    }
    local_data
        .kept
        .retain(|(key, _)| request.text(key).is_none());
    local_data.kept.extend(
        request
            .kept()
            .map(|(key, value)| (key.to_owned(), value.to_owned())),
    );
    LocalData {
        updater: Some(context.member.id.clone()),
        ..local_data
    }
}

/// Returns the addresses that the request gives under `key`, each once.
pub fn addresses(request: &Request, key: &keys::Key<keys::Indexed<keys::Address>>) -> Vec<IpAddr> {
    let given = request.indexes_of(key).into_iter();
    let mut addresses: Vec<_> = given
        .filter_map(|index| request.get(key.at(index)))
        .collect();
    addresses.sort();
    addresses.dedup();
    addresses
}

/// Returns the items of `these` that `those` lacks.
pub fn without<T: Clone + PartialEq>(these: &[T], those: &[T]) -> Vec<T> {
    these
        .iter()
        .filter(|item| !those.contains(item))
        .cloned()
        .collect()
}

/// Returns true if `now` has all that was `added` and nothing that was `removed`.
pub fn reflects<T: PartialEq>(now: &[T], added: &[T], removed: &[T]) -> bool {
    added.iter().all(|item| now.contains(item)) && !removed.iter().any(|item| now.contains(item))
}

/// Refuses a request without a field that the catalogue leaves optional, but this member or
/// registry needs.
pub fn required(key: &str, advice: impl Into<String>) -> Refusal {
    let fault = Fault::new(ResultCode::REQUIRED_PARAMETER_MISSING, advice).key(key);
    Refusal {
        code: ResultCode::PAYLOAD_SPECIFICATION_VIOLATION,
        faults: vec![fault],
    }
}

/// Refuses a value that the catalogue lets pass, but that lacks the form that the command needs.
pub fn malformed(key: &str, advice: impl Into<String>) -> Refusal {
    let fault = Fault::new(ResultCode::PARAMETER_VALUE_SYNTAX_ERROR, advice).key(key);
    Refusal {
        code: ResultCode::PAYLOAD_SPECIFICATION_VIOLATION,
        faults: vec![fault],
    }
}

/// Refuses a value that is well formed, but against a rule of the gateway or the registry.
pub fn against_policy(key: &str, advice: impl Into<String>) -> Refusal {
    Refusal::new(ResultCode::PARAMETER_VALUE_POLICY_ERROR, advice).key(key)
}

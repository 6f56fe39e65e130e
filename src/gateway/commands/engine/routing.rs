//! Which object a request names, and at which registry.

use std::sync::Arc;

use eppgate_payload_spec::{Refusal, Request, ResultCode, keys};
use registrar::accounts::members;
use registrar::backend::{Backend, Registries};
use registrar::objects;
use registrar::objects::{Kind, Record};
use serde::{Deserialize, Serialize};
use store::Transaction;

use super::CommandError;
use crate::commands::declaration;
use crate::commands::lock_name;

/// The registry and the name of the object that a request means.
pub struct Route {
    pub backend: Arc<Backend>,
    pub name: String,
    /// The field that named the object.
    pub key: String,
    pub basis: Basis,
}

/// What chose a route's registry. A command that is still queued may change the choice, unless the
/// request made it.
#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Basis {
    Request,
    OwnRecord,
    /// Another member's record, or the default.
    Guess,
}

/// Where a request has led.
#[derive(Clone, Debug, Serialize, Deserialize)]
pub(super) struct Place {
    pub registry: String,
    pub name: String,
    pub key: String,
}

/// Returns the registry that `registry.id` names, if the request has one.
pub fn chosen_registry<'a>(
    registries: &'a Registries,
    request: &Request,
) -> Result<Option<&'a Arc<Backend>>, Refusal> {
    let find = |id| {
        registries
            .named(id)
            .ok_or_else(|| unsupported(registries, keys::REGISTRY_ID.as_str(), id))
    };
    request.get(keys::REGISTRY_ID).map(find).transpose()
}

/// Returns the registry of the domain `name`, which the field `key` gave.
pub fn registry_of_domain<'a>(
    registries: &'a Registries,
    chosen: Option<&'a Arc<Backend>>,
    key: &str,
    name: &str,
) -> Result<&'a Arc<Backend>, Refusal> {
    let serving = registries
        .serving(name)
        .ok_or_else(|| unsupported(registries, key, name))?;
    match chosen {
        Some(chosen) if chosen.id != serving.id => {
            let advice = format!(
                "{name} belongs to {}: name that registry, or none",
                serving.id
            );
            Err(Refusal::new(ResultCode::PARAMETER_VALUE_CONFLICT, advice)
                .key(keys::REGISTRY_ID)
                .key(key))
        }
        _ => Ok(serving),
    }
}

/// Returns the name that the fields under `prefix` give an object, as the gateway spells it.
pub fn name_in(request: &Request, kind: Kind, prefix: &str) -> Option<String> {
    let key = kind.name_key(prefix);
    match kind {
        _ if kind.is_named_by_id() => request.text(&key).map(str::to_owned),
        Kind::Email => request.text(&key).map(objects::address::canonical),
        _ => request.name(&key).map(|name| name.ascii().to_owned()),
    }
}

fn unsupported(registries: &Registries, key: &str, value: &str) -> Refusal {
    let advice = format!("this gateway serves {}", registries.describe());
    Refusal::new(ResultCode::REGISTRY_UNSUPPORTED, advice)
        .key(key)
        .value(value)
}

/// A request and who it runs for.
pub struct Router<'a> {
    pub registries: &'a Registries,
    pub chosen: Option<&'a Arc<Backend>>,
    pub request: &'a Request,
    pub member: &'a str,
    /// The names of the locks that the queue holds for the command. Its object is sought only among
    /// them.
    pub locked: &'a [String],
}

impl Router<'_> {
    /// Finds the object that the fields `{prefix}.id` and `{prefix}.name` name.
    pub fn route(
        &self,
        tx: &Transaction<'_>,
        kind: Kind,
        prefix: &str,
    ) -> Result<Route, CommandError> {
        let id_key = format!("{prefix}.id");
        let name_key = kind.name_key(prefix);
        let name = || name_in(self.request, kind, prefix);
        match self.request.text(&id_key) {
            Some(id) if kind.is_named_by_id() => self.by_name(tx, kind, id_key, id.to_owned()),
            Some(id) => {
                let route = self.by_id(tx, kind, id_key, id)?;
                if name().is_some_and(|name| name != route.name) {
                    let advice =
                        format!("{id} is the id of another {kind}: give only the name or the id");
                    let refusal = Refusal::new(ResultCode::PARAMETER_VALUE_CONFLICT, advice);
                    return Err(refusal.key(name_key).key(route.key).into());
                }
                Ok(route)
            }
            None => {
                let Some(name) = name() else {
                    let advice = format!("name the {kind}");
                    let refusal = Refusal::new(ResultCode::REQUIRED_PARAMETER_MISSING, advice);
                    return Err(refusal.key(id_key).into());
                };
                self.by_name(tx, kind, name_key, name)
            }
        }
    }

    pub fn has_convenience(&self, tx: &Transaction<'_>) -> store::Result<bool> {
        Ok(members::find(tx, self.member)?.is_some_and(|member| member.convenience))
    }

    fn by_name(
        &self,
        tx: &Transaction<'_>,
        kind: Kind,
        key: String,
        name: String,
    ) -> Result<Route, CommandError> {
        let chosen = self.chosen;
        let is_create = declaration::creates(self.request);
        let decided = match kind {
            Kind::Domain => Some(
                match registry_of_domain(self.registries, chosen, &key, &name) {
                    Err(_) if self.has_convenience(tx)? => {
                        registry_of_domain(self.registries, None, &key, &name)?
                    }
                    routed => routed?,
                },
            ),
            Kind::Email => Some(registry_of_domain(
                self.registries,
                chosen,
                &key,
                objects::address::domain(&name),
            )?),
            Kind::Watch | Kind::Protection => chosen,
            Kind::Host => chosen.or_else(|| self.registries.serving(&name)),
            Kind::Contact => chosen,
        };
        let decided = decided.or(is_create.then(|| self.registries.first()));
        let basis = if decided.is_some() {
            Basis::Request
        } else {
            Basis::Guess
        };
        let candidates = decided.map_or_else(|| self.candidates(kind, &name), |one| vec![one]);
        if decided.is_none() || (kind.is_named_by_id() && !is_create) {
            let mut records = objects::named(tx, kind, &name)?;
            records.retain(|record| {
                candidates
                    .iter()
                    .any(|backend| backend.id == record.registry)
            });
            if let Some((backend, record)) = self.pick(records, &key)? {
                let is_own = decided.is_none() && record.member == self.member;
                let basis = if is_own { Basis::OwnRecord } else { basis };
                return Ok(Route {
                    backend: backend.clone(),
                    name: record.name,
                    key,
                    basis,
                });
            }
        }
        let backend = candidates
            .first()
            .copied()
            .unwrap_or(self.registries.first())
            .clone();
        Ok(Route {
            backend,
            name,
            key,
            basis,
        })
    }

    /// Returns the registries at which the name is locked, or all if it is locked at none. A
    /// namesake elsewhere was made by a later command, and is not meant.
    fn candidates(&self, kind: Kind, name: &str) -> Vec<&Arc<Backend>> {
        let is_locked =
            |backend: &&Arc<Backend>| self.locked.contains(&lock_name(&backend.id, kind, name));
        let locked: Vec<_> = self.registries.iter().filter(is_locked).collect();
        if locked.is_empty() {
            self.registries.iter().collect()
        } else {
            locked
        }
    }

    fn by_id(
        &self,
        tx: &Transaction<'_>,
        kind: Kind,
        key: String,
        id: &str,
    ) -> Result<Route, CommandError> {
        let chosen = self.chosen;
        let mut records = objects::identified(tx, kind, id)?;
        records.retain(|record| chosen.is_none_or(|chosen| chosen.id == record.registry));
        let Some((backend, record)) = self.pick(records, &key)? else {
            let advice =
                format!("the gateway knows no {kind} with this id: check it, or give the name");
            return Err(Refusal::new(ResultCode::OBJECT_DOES_NOT_EXIST, advice)
                .key(key)
                .value(id)
                .into());
        };
        Ok(Route {
            backend: backend.clone(),
            name: record.name,
            key,
            basis: Basis::Request,
        })
    }

    /// Picks one record. Among namesakes in several registries, the member's own is meant.
    fn pick(
        &self,
        records: Vec<Record>,
        key: &str,
    ) -> Result<Option<(&Arc<Backend>, Record)>, Refusal> {
        let served = records
            .into_iter()
            .filter_map(|record| Some((self.registries.named(&record.registry)?, record)));
        let (own, others): (Vec<_>, Vec<_>) =
            served.partition(|(_, record)| record.member == self.member);
        if own.len() > 1 {
            let registries: Vec<_> = own.iter().map(|(backend, _)| backend.id.as_str()).collect();
            let advice = format!(
                "you have one at each of {}: add registry.id",
                registries.join(", ")
            );
            return Err(Refusal::new(ResultCode::OBJECT_NAME_AMBIGUOUS, advice).key(key));
        }
        Ok(own.into_iter().chain(others).next())
    }
}

//! Which objects a command touches, so that the queue can order it without knowing what it does.

use std::sync::Arc;

use eppgate_payload_spec::{Request, keys};
use registrar::backend::{Backend, Registries};
use registrar::objects;
use registrar::objects::Kind;
use serde::{Deserialize, Serialize};
use store::Transaction;

use super::all::declaration_of;
use super::application;
use super::declaration::changes;
use super::engine::{Basis, CommandError, Route, Router, chosen_registry};

/// A lock on something that a command changes or relies on.
#[derive(Clone, Debug, Serialize, Deserialize)]
pub struct Lock {
    pub name: String,
    #[serde(rename = "changed")]
    pub is_changed: bool,
    /// Whether other members' commands must be kept off the locked object meanwhile.
    #[serde(rename = "contested")]
    pub is_contested: bool,
}

impl Lock {
    /// Keeps one lock for each name. A lock for a change wins over a lock for reading.
    pub fn merge(locks: &mut Vec<Self>) {
        locks.sort_by(|left, right| {
            (&left.name, !left.is_changed).cmp(&(&right.name, !right.is_changed))
        });
        locks.dedup_by(|later, first| later.name == first.name);
    }
}

#[derive(Clone, Debug, Default)]
pub struct LockSet {
    /// The registry that the command will most likely talk to.
    pub registry: Option<String>,
    pub locks: Vec<Lock>,
}

/// Returns the name of the lock on an object.
pub fn lock_name(registry: &str, kind: Kind, name: &str) -> String {
    format!("{registry} {kind} {}", name.to_lowercase())
}

/// Tells whether the member has queued a change under the lock with this name.
type HasQueuedChange<'a> = &'a dyn Fn(&str) -> store::Result<bool>;

/// Returns the locks that a request needs. A request that cannot be routed needs none, as it is
/// refused when it runs.
pub fn lock_set(
    tx: &Transaction<'_>,
    registries: &Registries,
    request: &Request,
    member: &str,
    has_queued_change: HasQueuedChange<'_>,
) -> store::Result<LockSet> {
    let Ok(chosen) = chosen_registry(registries, request) else {
        return Ok(LockSet::default());
    };
    let router = Router {
        registries,
        chosen,
        request,
        member,
        locked: &[],
    };
    let mut survey = Survey {
        tx,
        router,
        has_queued_change,
        changes: changes(request),
        lock_set: LockSet::default(),
    };
    if let Some(declaration) = declaration_of(request.command())
        && let Err(CommandError::Store(error)) = (declaration.locks)(&mut survey)
    {
        return Err(error);
    }
    Lock::merge(&mut survey.lock_set.locks);
    Ok(survey.lock_set)
}

/// Collects the locks of one request. A command's declaration calls the methods that it needs.
pub struct Survey<'a> {
    tx: &'a Transaction<'a>,
    router: Router<'a>,
    has_queued_change: HasQueuedChange<'a>,
    changes: bool,
    lock_set: LockSet,
}

impl<'a> Survey<'a> {
    pub fn request(&self) -> &'a Request {
        self.router.request
    }

    /// Locks what an object refers to, where the registry has yet to give the object its id.
    pub fn unnamed_object(&mut self) -> Result<(), CommandError> {
        let backend = self.chosen_or_first();
        Ok(self.references(backend, "")?)
    }

    /// Locks the contact with this id, which is to get a copy at the chosen registry.
    pub fn copy_of(&mut self, master_id: &str) -> Result<(), CommandError> {
        let backend = self.chosen_or_first();
        Ok(self.master(backend, master_id)?)
    }

    /// Locks the member's zones and users. A hosted domain ties a user to a zone, so both have one
    /// lock.
    pub fn zones(&mut self) -> Result<(), CommandError> {
        self.zones_changed_if(true);
        Ok(())
    }

    /// Locks the member's zones and users, for a change only if `is_meant`.
    pub fn zones_changed_if(&mut self, is_meant: bool) {
        self.own("zones", self.changes && is_meant);
    }

    /// Locks the member's poll messages.
    pub fn messages(&mut self) -> Result<(), CommandError> {
        self.own("messages", self.changes);
        Ok(())
    }

    /// Locks the member's pre-authentications.
    pub fn pre_authentications(&mut self) -> Result<(), CommandError> {
        let Router {
            registries,
            chosen,
            request,
            ..
        } = self.router;
        let named = request
            .indexes_of(keys::DOMAIN_NAME_N)
            .into_iter()
            .map(|index| keys::DOMAIN_NAME_N.at(index))
            .chain([keys::DOMAIN_NAME])
            .find_map(|key| registries.serving(request.text(&key)?));
        self.lock_set.registry = Some(chosen.or(named).unwrap_or(registries.first()).id.clone());
        self.own("pre-authentications", self.changes);
        Ok(())
    }

    /// Notes the registry that the request chose, or else the first, and returns it.
    fn chosen_or_first(&mut self) -> &'a Backend {
        let backend = self.router.chosen.unwrap_or(self.router.registries.first());
        self.lock_set.registry = Some(backend.id.clone());
        backend
    }

    /// Locks each name of a check for reading.
    pub fn checked_names(&mut self) -> Result<(), CommandError> {
        let Router {
            registries,
            request,
            ..
        } = self.router;
        for index in request.indexes_of(keys::DOMAIN_N) {
            let Some(name) = request.get(keys::DOMAIN_N_NAME.at(index)) else {
                continue;
            };
            // A name at a dead registry stays unknown, and must not hold up the others.
            let serving = registries.serving(name.ascii());
            let Some(backend) = serving.filter(|backend| !backend.is_down()) else {
                continue;
            };
            self.lock_set
                .registry
                .get_or_insert_with(|| backend.id.clone());
            self.add(backend, Kind::Domain, name.ascii(), false);
        }
        Ok(())
    }

    /// Locks the object that the request names, and those that it refers to.
    pub fn object(&mut self, kind: Kind) -> Result<(), CommandError> {
        let Router {
            registries, chosen, ..
        } = self.router;
        self.lock_set.registry = Some(chosen.unwrap_or(registries.first()).id.clone());
        let route = self.router.route(self.tx, kind, kind.name())?;
        let backends = self.possible_registries(kind, &route)?;
        self.lock_set.registry = backends.first().map(|backend| backend.id.clone());
        for backend in &backends {
            self.add(backend, kind, &route.name, self.changes);
            match kind {
                Kind::Domain | Kind::Watch | Kind::Protection => {
                    self.references(backend, &route.name)?
                }
                Kind::Email => {
                    let domain = backend.domain_of(objects::address::domain(&route.name));
                    if let Some(domain) = domain {
                        self.add(backend, Kind::Domain, domain, false);
                    }
                    self.references(backend, &route.name)?;
                }
                Kind::Host => self.host_names(backend, &route.name),
                Kind::Contact => {}
            }
        }
        Ok(())
    }

    /// Returns the registries at which the object may be when the command runs. The member's
    /// earlier commands may yet create an object that the request names without its registry.
    fn possible_registries(&self, kind: Kind, route: &Route) -> store::Result<Vec<Arc<Backend>>> {
        let registries = self.router.registries;
        let mut possible = Vec::new();
        if route.basis != Basis::Request && registries.iter().nth(1).is_some() {
            for backend in registries.iter() {
                let is_owned = route.basis == Basis::OwnRecord && backend.id == route.backend.id;
                let lock = lock_name(&backend.id, kind, &route.name);
                if is_owned || (self.has_queued_change)(&lock)? {
                    possible.push(backend.clone());
                }
            }
        }
        if possible.is_empty() {
            possible.push(route.backend.clone());
        }
        possible.sort_by_key(|backend| backend.id != route.backend.id);
        Ok(possible)
    }

    /// Locks an application by its domain's name, since the registry's decision waits for that lock
    /// too.
    pub fn application(&mut self) -> Result<(), CommandError> {
        let Router {
            registries,
            request,
            member,
            ..
        } = self.router;
        let application = application::named_by(self.tx, registries, request, member)?;
        let Some(backend) = registries.named(&application.registry) else {
            return Ok(());
        };
        self.lock_set.registry = Some(backend.id.clone());
        self.add(backend, Kind::Domain, application.name(), self.changes);
        Ok(self.references(backend, application.name())?)
    }

    /// Locks the contacts and hosts that the request gives to `domain`.
    fn references(&mut self, backend: &Backend, domain: &str) -> store::Result<()> {
        let request = self.router.request;
        let has_others = self.router.registries.iter().nth(1).is_some();
        let may_copy = has_others && self.router.has_convenience(self.tx)?;
        for index in request.indexes_of(keys::CONTACT_N) {
            if let Some(id) = request.get(keys::CONTACT_N_ID.at(index)) {
                self.add(backend, Kind::Contact, id, false);
                if may_copy {
                    self.master(backend, id)?;
                }
            }
        }
        for index in request.indexes_of(keys::NS_N) {
            if let Some(name) = request.get(keys::NS_N_NAME.at(index)) {
                let has_glue = !request
                    .indexes_of(keys::NS_N_ADDRESS_N.at(index))
                    .is_empty();
                let is_changed = has_glue && backend.domain_of(name.ascii()) == Some(domain);
                self.add(backend, Kind::Host, name.ascii(), is_changed);
            }
            if let Some(id) = request.get(keys::NS_N_ID.at(index)) {
                for host in objects::identified(self.tx, Kind::Host, id)? {
                    self.add(backend, Kind::Host, &host.name, false);
                }
            }
        }
        Ok(())
    }

    /// Locks a contact of another registry that may get a copy at `backend`, so that it never gets
    /// two.
    fn master(&mut self, backend: &Backend, id: &str) -> store::Result<()> {
        for home in self
            .router
            .registries
            .iter()
            .filter(|home| home.id != backend.id)
        {
            let master = objects::find(self.tx, &home.id, Kind::Contact, id)?;
            let copies = match &master {
                Some(master) => objects::copies::of(self.tx, master)?,
                None => Vec::new(),
            };
            let copy = copies.into_iter().find(|copy| copy.registry == backend.id);
            let is_here = objects::find(self.tx, &backend.id, Kind::Contact, id)?.is_some();
            self.own(
                &lock_name(&home.id, Kind::Contact, id),
                copy.is_none() && (master.is_some() || !is_here),
            );
            if let Some(copy) = copy {
                self.add(backend, Kind::Contact, &copy.name, false);
            }
        }
        Ok(())
    }

    /// Locks a host's new name, and the domains above its old and its new name.
    fn host_names(&mut self, backend: &Backend, name: &str) {
        let request = self.router.request;
        let new_name = request.get(keys::HOST_NEWNAME);
        let new_name = new_name.as_ref().map(|name| name.ascii());
        if let Some(new_name) = new_name {
            self.add(backend, Kind::Host, new_name, true);
        }
        for parent in [Some(name), new_name]
            .into_iter()
            .flatten()
            .filter_map(|name| backend.domain_of(name))
        {
            self.add(backend, Kind::Domain, parent, false);
        }
        // An id's name is not known for sure while a rename may be queued.
        let is_unsure = request.get(keys::HOST_ID).is_some();
        self.own(&format!("{} host ids", backend.id), is_unsure);
    }

    /// Locks an object at a registry.
    fn add(&mut self, backend: &Backend, kind: Kind, name: &str, is_changed: bool) {
        // Only its own member can attach a contact, so nobody else can pull it away.
        let is_contested = self.changes && (is_changed || kind != Kind::Contact);
        let name = lock_name(&backend.id, kind, name);
        self.lock_set.locks.push(Lock {
            name,
            is_changed,
            is_contested,
        });
    }

    /// Locks something that each member has for itself.
    fn own(&mut self, name: &str, is_changed: bool) {
        self.lock_set.locks.push(Lock {
            name: name.into(),
            is_changed,
            is_contested: false,
        });
    }
}

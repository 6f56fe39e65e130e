//! What a command's file says about the command: how it runs, and how the queue must treat it.

use eppgate_payload_spec::{Command, Request, keys};
use futures_util::future::BoxFuture;

use super::all::declaration_of;
use super::engine::{CommandError, Context, Outcome};
use super::lock_set::Survey;

/// Runs a command. Each command has a function of its own, since one that made all these futures
/// would need stack for all of them.
type Handler = fn(&Context) -> BoxFuture<'_, Result<Outcome, CommandError>>;

/// Adds the locks that a request needs to the survey.
type Locks = fn(&mut Survey<'_>) -> Result<(), CommandError>;

/// The gateway's side of one entry in the catalogue.
pub struct Declaration {
    pub command: &'static Command,
    pub handler: Handler,
    pub locks: Locks,
    changes: Option<fn(&Request) -> bool>,
    creates: bool,
    is_logged: bool,
    is_schedulable: bool,
    needs_fresh_transfers: bool,
    reads_much: bool,
}

impl Declaration {
    pub const fn new(command: &'static Command, handler: Handler, locks: Locks) -> Self {
        Self {
            command,
            handler,
            locks,
            changes: None,
            creates: false,
            is_logged: true,
            is_schedulable: false,
            needs_fresh_transfers: true,
            reads_much: false,
        }
    }

    /// Lets each request decide whether it changes anything, in place of the catalogue.
    pub const fn changing_if(mut self, changes: fn(&Request) -> bool) -> Self {
        self.changes = Some(changes);
        self
    }

    /// Marks a command that makes something new, which routing cannot find in the records.
    pub const fn creating(mut self) -> Self {
        self.creates = true;
        self
    }

    /// Keeps the command out of the command log, as it only asks about other commands.
    pub const fn unlogged(mut self) -> Self {
        self.is_logged = false;
        self
    }

    /// Marks a command whose request may name a date on which the registry is to act.
    pub const fn schedulable(mut self) -> Self {
        self.is_schedulable = true;
        self
    }

    /// Marks a command whose answer does not depend on who has the object.
    pub const fn without_fresh_transfers(mut self) -> Self {
        self.needs_fresh_transfers = false;
        self
    }

    /// Marks a command whose response may be very large.
    pub const fn reading_much(mut self) -> Self {
        self.reads_much = true;
        self
    }
}

/// Returns true if the command may change anything.
pub fn changes(request: &Request) -> bool {
    if request.is_dry_run() {
        return false;
    }
    let command = request.command();
    match declaration_of(command).and_then(|declaration| declaration.changes) {
        Some(changes) => changes(request),
        None => command.changes,
    }
}

/// Returns true if the response may be very large. No such command waits for a registry.
pub fn reads_much(request: &Request) -> bool {
    declaration_of(request.command()).is_some_and(|declaration| declaration.reads_much)
        || request
            .get(keys::LIST_LIMIT)
            .is_some_and(|limit| limit > 100)
}

/// Returns false for a command that only asks about other commands.
pub fn is_logged(request: &Request) -> bool {
    declaration_of(request.command()).is_none_or(|declaration| declaration.is_logged)
}

/// Returns false if the answer does not depend on who has the object.
pub fn needs_fresh_transfers(request: &Request) -> bool {
    declaration_of(request.command()).is_none_or(|declaration| declaration.needs_fresh_transfers)
}

pub fn creates(request: &Request) -> bool {
    declaration_of(request.command()).is_some_and(|declaration| declaration.creates)
}

pub fn is_schedulable(request: &Request) -> bool {
    declaration_of(request.command()).is_some_and(|declaration| declaration.is_schedulable)
}

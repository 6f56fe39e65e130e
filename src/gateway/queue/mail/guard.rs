//! Keeps a quotation that was not recognised from running: a payload that its member has sent
//! before.
//!
//! A script may have used one transaction id for all its commands. So the log is searched on a
//! snapshot, and the store's writer looks only at the commands that have come since.

use std::collections::{HashMap, HashSet};

use eppgate_payload_spec::{Request, ResultCode};
use registrar::accounts::{Member, members};
use store::{Result, Store, Transaction};

use super::item::Item;
use crate::command_log::sent;
use crate::command_log::sent::{Earlier, Fingerprint};
use crate::queue::Gateway;

/// These refusals say that the sender is unknown, or ask for the same payload again later.
const FORGOTTEN_REFUSALS: [ResultCode; 4] = [
    ResultCode::AUTHENTICATION_ERROR,
    ResultCode::COMMAND_FAILED,
    ResultCode::SESSION_LIMIT_EXCEEDED,
    ResultCode::SERVER_SHUTTING_DOWN,
];

impl Gateway {
    /// Notes that an authenticated request was refused on another transport, as a mail may quote
    /// it.
    pub(in crate::queue) async fn remember_refusal(&self, request: &Request, code: ResultCode) {
        if !FORGOTTEN_REFUSALS.contains(&code) {
            let fingerprint = Fingerprint::of(request);
            self.0
                .store
                .write_behind(move |tx| sent::remember_refused(tx, fingerprint, code))
                .await;
        }
    }
}

#[derive(Default)]
pub(super) struct Guard {
    /// The members who have authenticated in this mail.
    members: Vec<Member>,
    /// The newest command of each fingerprint in the mail that the snapshot has.
    commands: HashMap<Fingerprint, i64>,
    /// The newest command under each name in the snapshot, whatever its content.
    newest: HashMap<LogName, i64>,
}

/// Where the log would have a payload.
#[derive(PartialEq, Eq, Hash)]
struct LogName {
    /// The member's id, in the sender's letter case.
    member: String,
    transaction_id: String,
}

impl Guard {
    pub async fn prepare(store: &Store, items: &[Item]) -> Result<Self> {
        if !items.iter().any(|item| item.envelope.may_repeat) {
            return Ok(Self::default());
        }
        let senders = items
            .iter()
            .filter_map(|item| item.envelope.sender.as_ref());
        let members: Vec<_> = senders.map(|sender| sender.member.clone()).collect();
        let mut guard = Self {
            members,
            ..Self::default()
        };
        let sought = items.iter().filter(|item| guard.member_of(item).is_some());
        let (names, fingerprints): (HashSet<_>, HashSet<_>) =
            sought.filter_map(log_identity).unzip();
        // A read is logged after it is answered.
        store.catch_up().await?;
        let searching = store.scan(move |tx| {
            for name in names {
                let mut newest = 0;
                name.each_command(tx, 0, |command, fingerprint| {
                    newest = newest.max(command);
                    if fingerprints.contains(&fingerprint) {
                        let known = guard.commands.entry(fingerprint).or_default();
                        *known = command.max(*known);
                    }
                })?;
                guard.newest.insert(name, newest);
            }
            Ok(guard)
        });
        searching.await
    }

    /// Returns the member whom a payload names, if that member has authenticated in any payload of
    /// the mail.
    pub fn member_of(&self, item: &Item) -> Option<&Member> {
        let named = item.envelope.credentials.member.as_deref()?;
        self.members
            .iter()
            .find(|member| member.id.eq_ignore_ascii_case(named))
    }

    pub fn find(&self, tx: &Transaction<'_>, item: &Item) -> Result<Option<Earlier>> {
        let Some(identity) = &item.identity else {
            return Ok(None);
        };
        if self.member_of(item).is_none() {
            return Ok(None);
        }
        if let Some((name, fingerprint)) = log_identity(item) {
            if let Some(command) = self.find_command(tx, &name, fingerprint)? {
                return Ok(Some(Earlier::Logged(command)));
            }
            match sent::recall(tx, fingerprint)? {
                // Admission recognises a unique command too, and still has its whole response.
                Some(Earlier::Pruned(_))
                    if identity.is_unique && item.envelope.sender.is_some() =>
                {
                    return Ok(None);
                }
                Some(earlier) => return Ok(Some(earlier)),
                None => {}
            }
        }
        sent::recall(tx, identity.of_text)
    }

    fn find_command(
        &self,
        tx: &Transaction<'_>,
        name: &LogName,
        fingerprint: Fingerprint,
    ) -> Result<Option<i64>> {
        let mut found = self.commands.get(&fingerprint).copied();
        let searched = self.newest.get(name).copied().unwrap_or_default();
        name.each_command(tx, searched, |command, other| {
            if other == fingerprint {
                found = found.max(Some(command));
            }
        })?;
        match found {
            // The command may have been pruned since the snapshot.
            Some(command) if sent::is_logged(tx, command)? => Ok(Some(command)),
            _ => Ok(None),
        }
    }
}

impl LogName {
    fn each_command(
        &self,
        tx: &Transaction<'_>,
        after: i64,
        visit: impl FnMut(i64, Fingerprint),
    ) -> Result<()> {
        let Some(member) = members::find(tx, &self.member)? else {
            return Ok(());
        };
        sent::each_command(tx, &member.id, &self.transaction_id, after, visit)
    }
}

/// Returns where and how the log would have the payload. A fingerprint covers the sender, so naming
/// another effective member finds none of that member's own commands.
fn log_identity(item: &Item) -> Option<(LogName, Fingerprint)> {
    let identity = item.identity.as_ref()?;
    let member = identity
        .effective_member
        .clone()
        .or_else(|| item.envelope.credentials.member.clone())?;
    let transaction_id = item.envelope.reply.transaction_id()?.to_owned();
    Some((
        LogName {
            member,
            transaction_id,
        },
        identity.of_request?,
    ))
}

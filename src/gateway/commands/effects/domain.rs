//! The effects of a domain's frames.

use eppgate_epp_client::domain::{Create, Delete, Renew, Transfer, Update};
use eppgate_epp_client::grace::{self, Restore};
use eppgate_epp_client::{
    AuthInfo, Period, Status, TransferOperation, auction, dnssec, eligibility, launch,
};
use jiff::Timestamp;
use jiff::tz::Offset;
use registrar::objects::{Domain, pending};
use store::clock::{days_after, years_after};

use super::{replace, shift, shift_statuses};
use crate::commands::engine::{Effect, Occasion, Verb};
use crate::commands::registration::standing::is_deleted;

impl Effect<Domain> for Create {
    fn verb(&self) -> Verb {
        Verb::Create
    }

    fn leaves(&self, before: Option<Domain>, occasion: &Occasion<'_>) -> Option<Domain> {
        before.or_else(|| {
            let mut domain = Domain {
                registrant: self.registrant.clone(),
                contacts: self.contacts.clone(),
                name_servers: self.name_servers.clone(),
                dnssec: self.dnssec.clone(),
                ..registered(self.period, occasion)
            };
            if domain.name_servers.is_empty() {
                domain.statuses = vec![Status::Inactive.into()];
            }
            Some(domain)
        })
    }

    fn auth_info(&self) -> Option<&AuthInfo> {
        Some(&self.auth_info)
    }
}

/// Returns what any new registration has.
pub(super) fn registered(period: Option<Period>, occasion: &Occasion<'_>) -> Domain {
    let Occasion {
        backend,
        name,
        time,
    } = *occasion;
    let has_grace = backend.policy.add_grace_days > 0;
    let mut domain = Domain {
        name: name.into(),
        repository_id: pending::unseen_id(name),
        statuses: vec![Status::Ok.into()],
        sponsor: backend.client_id.clone(),
        creator: Some(backend.client_id.clone()),
        created: Some(time),
        grace_statuses: has_grace
            .then_some(grace::Status::AddPeriod)
            .into_iter()
            .collect(),
        ..Domain::default()
    };
    extend(&mut domain, time, period);
    domain
}

pub fn extend(domain: &mut Domain, from: Timestamp, period: Option<Period>) {
    let years = period.map_or(1, |period| period.months() / 12);
    let expires = years_after(from, u8::try_from(years).unwrap_or(u8::MAX));
    domain.expires = Some(expires);
    domain.expiry_day = Some(Offset::UTC.to_datetime(expires).date());
}

impl Effect<Domain> for Renew {
    fn leaves(&self, before: Option<Domain>, _: &Occasion<'_>) -> Option<Domain> {
        let mut domain = before?;
        if let (Some(expires), Some(day)) = (domain.expires, domain.expiry_day)
            && day <= self.current_expiry_day
        {
            extend(&mut domain, expires, self.period);
            shift(
                &mut domain.grace_statuses,
                &[grace::Status::RenewPeriod],
                &[],
            );
        }
        Some(domain)
    }
}

impl Effect<Domain> for Update {
    /// A registry may take its time over a restore, and need not add a year.
    fn verb(&self) -> Verb {
        if self.restore.is_some() {
            Verb::Request
        } else {
            Verb::Change
        }
    }

    fn leaves(&self, before: Option<Domain>, occasion: &Occasion<'_>) -> Option<Domain> {
        let mut domain = before?;
        let Self { add, remove, .. } = self;
        if !(add.name_servers.is_empty() && remove.name_servers.is_empty()) {
            delegate(&mut domain, self);
        }
        shift(&mut domain.contacts, &add.contacts, &remove.contacts);
        shift_statuses(&mut domain.statuses, &add.statuses, &remove.statuses);
        replace(&mut domain.registrant, &self.registrant);
        sign(&mut domain.dnssec, &self.dnssec);
        let needs_report = occasion.backend.policy.restore_needs_report;
        match self.restore.as_ref().filter(|_| is_deleted(&domain)) {
            Some(Restore::Request) if needs_report => {
                domain.grace_statuses = vec![grace::Status::PendingRestore];
            }
            Some(_) => restore(&mut domain),
            None => {}
        }
        Some(domain)
    }

    fn auth_info(&self) -> Option<&AuthInfo> {
        self.auth_info.as_ref()
    }
}

fn delegate(domain: &mut Domain, update: &Update) {
    let [mut names, add, remove] = [
        &domain.name_servers,
        &update.add.name_servers,
        &update.remove.name_servers,
    ]
    .map(|servers| servers.names().map(str::to_owned).collect::<Vec<_>>());
    shift(&mut names, &add, &remove);
    if domain.name_servers.names().eq(&names) {
        return;
    }
    let inactive = [Status::Inactive.into()];
    if names.is_empty() {
        shift_statuses(&mut domain.statuses, &inactive, &[]);
    } else {
        shift_statuses(&mut domain.statuses, &[], &inactive);
    }
    domain.name_servers = names.into();
}

fn sign(data: &mut dnssec::Data, update: &dnssec::Update) {
    let remove = if update.remove_all {
        data.clone()
    } else {
        update.remove.clone()
    };
    shift(&mut data.signers, &update.add.signers, &remove.signers);
    shift(&mut data.keys, &update.add.keys, &remove.keys);
    replace(
        &mut data.max_signature_life_seconds,
        &update.max_signature_life_seconds,
    );
}

pub fn restore(domain: &mut Domain) {
    shift_statuses(&mut domain.statuses, &[], &[Status::PendingDelete.into()]);
    domain.grace_statuses.clear();
    if let Some(expires) = domain.expires {
        extend(domain, expires, None);
    }
}

impl Effect<Domain> for Delete {
    fn verb(&self) -> Verb {
        Verb::DeleteOrTransfer
    }

    fn leaves(&self, before: Option<Domain>, occasion: &Occasion<'_>) -> Option<Domain> {
        let mut domain = before?;
        let policy = &occasion.backend.policy;
        if is_deleted(&domain) {
            return Some(domain);
        }
        let grace_end = domain
            .created
            .map(|created| days_after(created, policy.add_grace_days));
        let is_in_grace = policy.add_grace_days > 0 && grace_end > Some(occasion.time);
        if is_in_grace || policy.redemption_days == 0 {
            return None;
        }
        shift_statuses(&mut domain.statuses, &[Status::PendingDelete.into()], &[]);
        domain.grace_statuses = vec![grace::Status::RedemptionPeriod];
        domain.updated = Some(occasion.time);
        Some(domain)
    }
}

impl Effect<Domain> for Transfer {
    fn verb(&self) -> Verb {
        match self.operation {
            TransferOperation::Reject => Verb::Change,
            _ => Verb::DeleteOrTransfer,
        }
    }

    fn leaves(&self, before: Option<Domain>, _: &Occasion<'_>) -> Option<Domain> {
        let mut domain = before.filter(|_| self.operation != TransferOperation::Approve)?;
        if self.operation == TransferOperation::Reject {
            shift_statuses(&mut domain.statuses, &[], &[Status::PendingTransfer.into()]);
        }
        Some(domain)
    }
}

/// A registry may take an application for a registration.
impl Effect<Domain> for launch::Apply {
    fn verb(&self) -> Verb {
        Verb::Create
    }

    fn leaves(&self, before: Option<Domain>, occasion: &Occasion<'_>) -> Option<Domain> {
        self.0.leaves(before, occasion)
    }

    fn auth_info(&self) -> Option<&AuthInfo> {
        self.0.auth_info()
    }
}

/// A bid leaves the domain of its name as it is, for now.
impl Effect<Domain> for auction::Bid {
    fn verb(&self) -> Verb {
        Verb::Request
    }

    fn leaves(&self, before: Option<Domain>, _: &Occasion<'_>) -> Option<Domain> {
        before
    }
}

/// A pre-authentication leaves the domain of its name as it is, for now.
impl Effect<Domain> for eligibility::PreauthCreate {
    fn verb(&self) -> Verb {
        Verb::Request
    }

    fn leaves(&self, before: Option<Domain>, _: &Occasion<'_>) -> Option<Domain> {
        before
    }
}

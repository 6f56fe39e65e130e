//! A domain's update, which waits for a test if it changes what the DNS delegates.

use eppgate_epp_client::dnslu::{Event, Extension, Notice};
use eppgate_epp_client::domain::Update;
use eppgate_epp_client::{ResultCode, Status, StatusEntry};

use super::examination::Purpose;
use super::probe::Findings;
use super::{ensure_no_extension, examination};
use crate::model::context::{Context, Outcome, answer, done};
use crate::model::dnslu::{Origin, Pending};
use crate::model::domain::{Domain, host_objects};
use crate::model::object::{Kind, Object};

const OBSTACLES: &[Status] = &[
    Status::ServerUpdateProhibited,
    Status::PendingCreate,
    Status::PendingUpdate,
    Status::PendingDelete,
];

pub fn update(
    context: &Context<'_>,
    mut command: Update,
    extension: Option<Extension>,
    origin: &Origin,
) -> Outcome {
    let mut domain = Object::<Domain>::load_own(context, &command.name)?;
    domain.ensure_none_of(OBSTACLES)?;
    ensure_offered(&command)?;
    if let Some(Extension::DomainUpdate { add, remove }) = extension {
        command
            .add
            .statuses
            .extend(add.into_iter().map(StatusEntry::from));
        command
            .remove
            .statuses
            .extend(remove.into_iter().map(StatusEntry::from));
    }
    if command.is_empty() {
        return Err(Domain::element("add").missing("say what to add or remove"));
    }
    let Update { add, remove, .. } = &command;
    let old_hosts = host_objects(&remove.name_servers)?;
    let new_hosts = host_objects(&add.name_servers)?;
    let mut setup = domain.setup();
    setup.change_statuses(&remove.statuses, &add.statuses)?;
    setup.change_contacts(context, &remove.contacts, &add.contacts)?;
    setup.change_hosts(context, old_hosts, new_hosts)?;
    setup.check(context)?;

    let keeps_delegation = domain.is_active() && old_hosts.is_empty() && new_hosts.is_empty();
    if keeps_delegation || !setup.is_active() {
        domain.apply(setup);
        domain.store_update(context)?;
        return done(());
    }
    domain.set_pending(Some(Pending::Update {
        origin: origin.clone(),
        setup,
    }));
    domain.store_update(context)?;
    examination::order(context, domain.number, Purpose::Domain, None)?;
    answer(ResultCode::ACTION_PENDING, ())
}

/// Refuses the parts of a standard update that the dialect lacks.
fn ensure_offered(command: &Update) -> Outcome<()> {
    let Update {
        dnssec,
        restore,
        fee,
        ..
    } = command;
    ensure_no_extension(!dnssec.is_empty() || restore.is_some() || fee.is_some())?;
    if command.registrant.is_some() || command.auth_info.is_some() || command.remove_auth_info {
        let reason = "a domain has no authInfo here, and a trade changes its holder; leave it out";
        return Err(Domain::element("chg").against_policy("", reason));
    }
    Ok(())
}

impl Object<Domain> {
    /// Ends the pending create or update.
    pub(super) fn conclude_pending(
        mut self,
        context: &Context<'_>,
        findings: Findings,
    ) -> store::Result<()> {
        let (origin, setup) = match self.set_pending(None) {
            Some(Pending::Update { origin, setup }) => (origin, setup),
            Some(Pending::Create { origin, .. }) => {
                return self.conclude_create(context, origin, findings);
            }
            None => return Ok(()),
        };
        let event = if findings.is_empty() {
            self.apply(setup);
            self.updated = Some(context.now());
            Event::DomainUpdated
        } else {
            Event::DomainUpdateFailed
        };
        self.store(context)?;
        self.notify(
            context,
            &self.sponsor,
            Notice {
                name_servers: findings,
                ..origin.notice(event)
            },
        )
    }

    /// Fails the pending update, if there is one. The caller stores the domain.
    pub(super) fn drop_update(&mut self, context: &Context<'_>, reason: &str) -> store::Result<()> {
        let Some(Pending::Update { origin, .. }) = self.set_pending(None) else {
            return Ok(());
        };
        examination::withdraw(context, self.number, Purpose::Domain)?;
        let notice = Notice {
            reason: Some(reason.into()),
            ..origin.notice(Event::DomainUpdateFailed)
        };
        self.notify(context, &self.sponsor, notice)
    }
}

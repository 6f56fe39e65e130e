//! A domain's check, info and creation.

use eppgate_epp_client::dnslu::{DomainData, DomainDetails, Event, Extension, Notice, Terms};
use eppgate_epp_client::domain::{Check, CheckData, Create, CreateData, Hosts, Info, InfoData};
use eppgate_epp_client::{Period, ResultCode, Status};
use store::clock::years_after;

use super::examination::Purpose;
use super::probe::Findings;
use super::state::{TRADE_PROHIBITED, ensure_funds};
use super::{element, ensure_no_extension, examination, scope};
use crate::flows::check as standard;
use crate::model::billing;
use crate::model::context::{Context, Outcome, answer, done};
use crate::model::dnslu::{Origin, Pending, Setup};
use crate::model::domain::{Domain, host_objects};
use crate::model::object::{Kind, Object};

const SHORTEST_LABEL: usize = 3;

pub fn check(context: &Context<'_>, command: Check) -> Outcome {
    let mut results = standard::check(context, Domain::NAME, command.names, |context, name| {
        Ok(standard::domain(context, name)?.or(flaw(context, &name.to_ascii_lowercase())))
    })?;
    let rules = &context.policy().embedded.core_rules;
    for result in results
        .iter_mut()
        .filter(|result| rules.is_village(&result.name.to_ascii_lowercase()))
    {
        match result.reason.as_deref() {
            None => result.reason = Some("Village name".into()),
            Some("In use") => result.reason = Some("Village name, in use".into()),
            Some(_) => {}
        }
    }
    done(CheckData {
        results,
        ..CheckData::default()
    })
}

/// Returns what the dialect has against a name that a standard registry would take.
fn flaw(context: &Context<'_>, name: &str) -> Option<&'static str> {
    if name.starts_with("xn--") && !context.policy().embedded.core_rules.idn {
        return Some("IDNs are not offered");
    }
    name.find('.')
        .filter(|length| *length < SHORTEST_LABEL)
        .map(|_| "Shorter than 3 characters")
}

fn in_unicode(name: &str) -> Option<String> {
    name.starts_with("xn--")
        .then(|| idna::domain_to_unicode(name).0)
}

pub fn check_idn(name: &str, given: Option<&str>) -> Outcome<()> {
    match (in_unicode(name), given) {
        (expected, given) if expected.as_deref() == given => Ok(()),
        (Some(expected), None) => Err(element("idn").missing(format!("give {expected} in <idn>"))),
        (Some(expected), Some(given)) => {
            Err(element("idn").against_policy(given, format!("{name} stands for {expected}")))
        }
        (None, _) => Err(element("idn").against_policy("", "this is no IDN; leave it out")),
    }
}

pub fn ensure_no_period(period: Option<Period>) -> Outcome<()> {
    if period.is_some() {
        let reason = "domains run for a year and renew by themselves; leave it out";
        return Err(Domain::element("period").against_policy("", reason));
    }
    Ok(())
}

pub fn info(context: &Context<'_>, command: Info) -> Outcome {
    let domain = Object::<Domain>::load(context, &command.name)?;
    let state = &domain.details.profile_state;
    let (dialect_statuses, statuses) = domain
        .shown_statuses(None)
        .into_iter()
        .partition::<Vec<_>, _>(|entry| matches!(entry.status, Status::Other(_)));
    let mut details = DomainDetails {
        idn: in_unicode(&domain.name),
        statuses: dialect_statuses
            .into_iter()
            .map(|entry| entry.status)
            .collect(),
        ..DomainDetails::default()
    };
    let mut data = InfoData {
        name: domain.name.clone(),
        repository_id: domain.repository_id(),
        statuses,
        sponsor: domain.sponsor.clone(),
        creator: Some(domain.creator.clone()),
        created: Some(domain.created),
        expires: domain.details.expires(),
        ..InfoData::default()
    };
    if domain.sponsor == context.client {
        show_to_sponsor(context, &domain, &mut data, &mut details)?;
    } else if let Some(moving) = state
        .open_move()
        .filter(|moving| moving.requester == context.client)
    {
        moving.setup.show(context, &mut data)?;
        data.statuses.retain(|entry| entry.status != Status::Ok);
        data.statuses.push(Status::PendingTransfer.into());
    }
    if matches!(command.hosts, Hosts::Subordinate | Hosts::None) {
        data.name_servers = Default::default();
    }
    if matches!(command.hosts, Hosts::All | Hosts::Subordinate) {
        data.subordinate_hosts = scope::hosts_under(context, &domain.name)?;
    }
    done(DomainData {
        domain: data,
        details,
    })
}

/// Adds what only the domain's sponsor may see.
fn show_to_sponsor(
    context: &Context<'_>,
    domain: &Object<Domain>,
    data: &mut InfoData,
    details: &mut DomainDetails,
) -> Outcome<()> {
    let state = &domain.details.profile_state;
    domain.setup().show(context, data)?;
    data.updater = domain.updater.clone();
    data.updated = domain.updated;
    data.transferred = domain.transferred;
    details.create_requester = Some(domain.creator.clone());
    details.create_requested = state.requested;
    details.delete_requested = state.delete.as_ref().map(|delete| delete.requested);
    details.delete_date = state.delete.as_ref().map(|delete| delete.date);
    Ok(())
}

pub fn create(
    context: &Context<'_>,
    command: Create,
    extension: Option<Extension>,
    origin: &Origin,
) -> Outcome {
    let name = registrable_name(context, &command.name)?;
    ensure_no_extension(!command.dnssec.is_empty() || command.fee.is_some())?;
    ensure_no_period(command.period)?;
    let (idn, statuses) = match extension {
        Some(Extension::DomainCreate { idn, statuses }) => (idn, statuses),
        _ => Default::default(),
    };
    check_idn(&name, idn.as_deref())?;
    let terms = Terms {
        name_servers: host_objects(&command.name_servers)?.to_vec(),
        registrant: command.registrant,
        contacts: command.contacts,
        statuses,
        ..Terms::default()
    };
    let setup = Setup::new(context, &terms, None)?;
    ensure_funds(context, context.registry.prices.create, &name)?;

    let number = Object::create(context, &name, None, &Domain::default())?;
    let mut domain = Object::<Domain>::by_number(context, number)?;
    let awaits_operator = context.policy().embedded.core_rules.is_village(&name);
    domain.details.profile_state.requested = Some(context.now());
    domain.set_pending(Some(Pending::Create {
        origin: origin.clone(),
        awaits_operator,
    }));
    domain.apply(setup);
    domain.store(context)?;
    if !awaits_operator {
        examination::order(context, number, Purpose::Domain, None)?;
    }
    answer(
        ResultCode::ACTION_PENDING,
        CreateData {
            name,
            created: context.now(),
            ..Default::default()
        },
    )
}

/// Returns the name as it is stored, if the name is well-formed, unused and allowed.
fn registrable_name(context: &Context<'_>, given: &str) -> Outcome<String> {
    let name = context
        .registry
        .domain_name(given)
        .map_err(|flaw| Domain::NAME.flawed(given, flaw))?;
    Object::<Domain>::ensure_unused_name(context, &name)?;
    let objection = if context.registry.reserves(&name) {
        Some("Reserved")
    } else {
        flaw(context, &name)
    };
    if let Some(objection) = objection {
        let reason = format!("{objection}; choose another name");
        return Err(Domain::NAME.against_policy(name, reason));
    }
    Ok(name)
}

impl Object<Domain> {
    /// Ends a pending create. The name is the registrar's whatever the test has found, and its year
    /// starts now.
    pub(super) fn conclude_create(
        &mut self,
        context: &Context<'_>,
        origin: Origin,
        findings: Findings,
    ) -> store::Result<()> {
        if !findings.is_empty() {
            self.statuses.push(Status::Inactive.into());
        }
        if context.policy().embedded.core_rules.is_village(&self.name) {
            self.statuses
                .push(Status::from_name(TRADE_PROHIBITED).into());
        }
        let sql = "UPDATE registry_objects SET created = ?2 WHERE number = ?1";
        context
            .transaction
            .execute(sql, &[&self.number, &context.now()])?;
        self.begin_year(context);
        self.store(context)?;
        let price = context.registry.prices.create;
        billing::post(context, &self.sponsor, -price, "create", &self.name)?;
        let event = if self.is_active() {
            Event::CreatedActive
        } else {
            Event::CreatedReserved
        };
        let expires = self.details.expires();
        let notice = Notice {
            expires,
            name_servers: findings,
            ..origin.notice(event)
        };
        self.notify(context, &self.sponsor, notice)
    }

    pub(super) fn begin_year(&mut self, context: &Context<'_>) {
        self.details.registration.expires = years_after(context.now(), 1_u8);
    }
}

//! `domain.modify`: the request replaces each group that it names, and the registry gets the
//! difference.

use eppgate_epp_client::AuthInfo;
use eppgate_epp_client::domain::Update;
use eppgate_payload_spec::{Payload, catalogue, keys};
use futures_util::FutureExt;
use registrar::objects::{Domain, Kind, LocalData};
use serde::{Deserialize, Serialize};

use super::name_servers::{Delegation, HostWork, shortfall};
use super::prerequisites::{self, Prerequisites};
use super::telhosting::Rehosting;
use super::{dnssec, idn, update};
use crate::commands::contact::autosync::Copy;
use crate::commands::declaration::Declaration;
use crate::commands::drivers;
use crate::commands::eligibility::verification;
use crate::commands::engine::{CommandError, Context, Outcome, Receipt, Target};
use crate::commands::lock_set::Survey;
use crate::commands::registration::contacts::{Contacts, check_registrant_is_free};
use crate::commands::shared::create::check_new_auth_info;
use crate::commands::shared::fields::without;
use crate::commands::shared::pending::is_updating;
use crate::commands::shared::statuses::Action;
use crate::commands::shared::{fields, statuses};

pub static COMMANDS: &[Declaration] = &[Declaration::new(
    &catalogue::DOMAIN_MODIFY,
    |context| run(context).boxed(),
    locks,
)];

fn locks(survey: &mut Survey<'_>) -> Result<(), CommandError> {
    let request = survey.request();
    if request.updates("telhosting") {
        let is_meant = request
            .get(keys::UPDATE)
            .or(request.get(keys::TH_USER_NAME))
            .is_some();
        survey.zones_changed_if(is_meant);
    }
    survey.object(Kind::Domain)
}

#[derive(Serialize, Deserialize)]
struct Plan {
    copies: Vec<Copy>,
    hosts: Vec<HostWork>,
    frame: Update,
    #[serde(rename = "extras")]
    local_data: LocalData,
    #[serde(default)]
    rehosting: Option<Rehosting>,
}

pub async fn run(context: &Context) -> Result<Outcome, CommandError> {
    let domain = Target::<Domain>::named_by(context).await?;
    let plan = context.plan(plan(&domain)).await?;

    let mut prerequisites = Prerequisites::default();
    prerequisites.make_contacts(&domain, &plan.copies).await?;
    prerequisites.work_on_hosts(&domain, &plan.hosts).await?;
    if let Some(rehosting) = &plan.rehosting {
        Box::pin(prerequisites.make_house_hosts(&domain, &rehosting.new_hosts)).await?;
    }
    let updated = match prerequisites.refusal.take() {
        Some(refusal) => Err(refusal),
        None if plan.frame.is_empty() => Ok(Receipt::default()),
        None => CommandError::split_refusal(domain.apply("update", &plan.frame).await)?,
    };
    match updated {
        Ok(mut receipt) => {
            let version = domain.version(plan.local_data).await?;
            receipt.is_pending |= prerequisites.is_pending
                || version
                    .as_ref()
                    .is_some_and(|version| is_updating(&domain, &version.info));
            let told = verification::after_change(&domain, &receipt, version.as_ref()).await?;
            let info = version.as_ref().map(|version| &version.info);
            let body = verification::or_known(told, &domain, info).await?;
            let outcome = prerequisites
                .recorded_by(Outcome::confirmed(&receipt, body))
                .saving(version);
            let outcome = prerequisites::awaiting(outcome, &domain, &plan.frame.add.name_servers);
            Ok(match plan.rehosting {
                Some(rehosting) => rehosting.recorded_by(outcome, &domain),
                None => outcome,
            })
        }
        Err(refusal) => {
            let mut remains = None;
            if context.was_refused("update") {
                remains = Box::pin(update::remains(&domain, &plan.frame)).await?;
            }
            let state = match remains {
                Some(_) => {
                    "the registry made only a part of the change, which domain.inquire shows"
                }
                None if prerequisites.is_empty() => return Ok(Outcome::refused(refusal)),
                None => "its hosts and contacts are ready, but the domain is unchanged",
            };
            let outcome =
                Outcome::success(Payload::new()).short_of(shortfall(Some(refusal), state));
            Ok(prerequisites.recorded_by(outcome).saving(remains))
        }
    }
}

async fn plan(domain: &Target<'_, Domain>) -> Result<Plan, CommandError> {
    let request = &domain.context.request;
    let found = domain.find_billed().await?;
    statuses::check(&found, Action::Update)?;
    let current = &found.info;
    let current_contacts = Contacts::of(&found.info, &found.local_data);
    let mut local_data = fields::replaced_local_data(domain.context, found.local_data.clone());
    let mut frame = Update {
        name: domain.name.clone(),
        ..Default::default()
    };
    let mut hosts = Vec::new();
    let mut copies = Vec::new();

    if request.updates("contacts") {
        let (wanted, needed_copies) = Contacts::read(domain, &current_contacts).await?;
        copies = needed_copies;
        frame.add.contacts = without(&wanted.standard(), &current_contacts.standard());
        frame.remove.contacts = without(&current_contacts.standard(), &wanted.standard());
        let registrant = wanted.registrant();
        frame.registrant =
            (registrant != current.registrant).then(|| registrant.unwrap_or_default());
        local_data.other_contacts = drivers::of(domain.backend)
            .replace_contacts(domain, &current_contacts, &wanted, &copies)
            .await?;
        if frame.registrant.is_some() {
            check_registrant_is_free(domain, &found)?;
        }
    }
    let current_servers: Vec<_> = current
        .name_servers
        .names()
        .map(str::to_lowercase)
        .collect();
    let mut servers = current_servers.clone();
    if request.updates("nameservers") {
        let delegation = Delegation::read(domain).await?;
        servers = delegation.names;
        hosts = delegation.work;
        local_data.is_redelegated = true;
    }
    let rehosting = Box::pin(Rehosting::plan(
        domain,
        &found.local_data,
        &local_data,
        &mut servers,
    ))
    .await?;
    frame.add.name_servers = without(&servers, &current_servers).into();
    frame.remove.name_servers = without(&current_servers, &servers).into();
    if request.updates("dnssec") {
        let is_urgent = request.get(keys::DNSSEC_URGENT) == Some(true);
        frame.dnssec = dnssec::difference(&current.dnssec, &dnssec::read(request)?, is_urgent);
    }
    check_new_auth_info(domain)?;
    idn::keep_table(domain, &found.local_data, &mut local_data)?;
    let auth_info = request.get(keys::DOMAIN_AUTHINFO).map(AuthInfo::from);
    // A registry that hides an authinfo may also have let it lapse.
    let is_hidden = found.local_data.is_auth_info_hidden();
    frame.auth_info =
        auth_info.filter(|wanted| is_hidden || current.auth_info.as_ref() != Some(wanted));
    drivers::of(domain.backend).adapt_domain_update(
        domain,
        &found,
        &servers,
        &mut frame,
        &mut local_data,
    )?;
    super::advertising::check_update(domain, &local_data, &frame)?;
    Ok(Plan {
        copies,
        hosts,
        frame,
        local_data,
        rehosting,
    })
}

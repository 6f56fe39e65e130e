//! `domain.create`

use common::money::Money;
use eppgate_epp_client::domain::{Associations, Check, Create, Update};
use eppgate_epp_client::grace::Status::AddPeriod;
use eppgate_epp_client::{AuthInfo, Extended, Period, Status, launch};
use eppgate_payload_spec::{Payload, Refusal, catalogue, keys};
use futures_util::FutureExt;
use jiff::Timestamp;
use registrar::billing;
use registrar::objects::pending::PendingCreate;
use registrar::objects::{Domain, Kind, LocalData, pending};
use registrar::ownership::Version;
use serde::{Deserialize, Serialize};

use super::name_servers::{Delegation, HostWork, shortfall};
use super::prerequisites::{self, Prerequisites};
use super::{dnssec, idn};
use crate::commands::contact::autosync::Copy;
use crate::commands::declaration::Declaration;
use crate::commands::eligibility::{admission, verification};
use crate::commands::engine::{Change, CommandError, Context, Outcome, Receipt, Target};
use crate::commands::registration::contacts::Contacts;
use crate::commands::registration::price::{Order, Price};
use crate::commands::registration::{availability, period, price};
use crate::commands::shared::{authorship, create, describe, fields, statuses};

pub static COMMANDS: &[Declaration] = &[Declaration::new(
    &catalogue::DOMAIN_CREATE,
    |context| run(context).boxed(),
    |survey| survey.object(Kind::Domain),
)
.creating()];

const LACKS_OWN_HOSTS: &str =
    "the domain is registered, but lacks the name servers under it; add them with domain.modify";

#[derive(Serialize, Deserialize)]
pub struct Plan {
    pub copies: Vec<Copy>,
    pub external_hosts: Vec<HostWork>,
    pub frame: Extended<Create>,
    /// Hosts under the domain can be made, and added to it, only once it exists.
    pub own_hosts: Vec<HostWork>,
    #[serde(rename = "extras")]
    pub local_data: LocalData,
    pub price: Money,
}

async fn run(context: &Context) -> Result<Outcome, CommandError> {
    let domain = Target::<Domain>::named_by(context).await?;
    let plan = context.plan(plan(&domain)).await?;

    // Contacts and outside hosts must exist before the domain that names them.
    let mut prerequisites = Prerequisites::default();
    prerequisites.make_contacts(&domain, &plan.copies).await?;
    prerequisites
        .work_on_hosts(&domain, &plan.external_hosts)
        .await?;

    let created = prerequisites
        .and_then(&domain, "create", &plan.frame)
        .await?;
    let mut receipt = match created {
        Ok(receipt) => receipt,
        Err(refusal) => return Ok(prerequisites.recorded_by(Outcome::refused(refusal))),
    };

    // The domain now exists and is billed, whatever becomes of the hosts under it.
    let refusal = add_own_hosts(&domain, &mut prerequisites, &plan.own_hosts).await?;

    let local_data = with_charge(&domain, plan.local_data, plan.price, &receipt);
    let (mut body, version) = first_version(&domain, &mut receipt, local_data, plan.price).await?;
    body.extend(verification::after_change(&domain, &receipt, version.as_ref()).await?);

    let outcome = Outcome::confirmed(&receipt, body).short_of(shortfall(refusal, LACKS_OWN_HOSTS));
    let outcome = prerequisites.recorded_by(outcome).saving(version);
    let outcome = prerequisites::awaiting(outcome, &domain, &plan.frame.command.name_servers);
    Ok(outcome.charging(context, plan.price, &domain.name))
}

/// Makes the hosts under the new domain and delegates the domain to them. Returns the refusal that
/// stopped this, if any.
async fn add_own_hosts(
    domain: &Target<'_, Domain>,
    prerequisites: &mut Prerequisites,
    hosts: &[HostWork],
) -> Result<Option<Refusal>, CommandError> {
    prerequisites.work_on_hosts(domain, hosts).await?;
    let refusal = prerequisites.refusal.take();
    if refusal.is_some() || hosts.is_empty() {
        return Ok(refusal);
    }
    let delegated = domain
        .apply("delegate", &delegation_to(domain, hosts))
        .await;
    Ok(CommandError::split_refusal(delegated)?.err())
}

/// Notes the registration's charge, which a delete in the add grace period takes back.
pub fn with_charge(
    domain: &Target<'_, Domain>,
    mut local_data: LocalData,
    price: Money,
    receipt: &Receipt,
) -> LocalData {
    let member = &domain.context.member.id;
    let charge = billing::charge(domain.backend, AddPeriod, member, price, receipt.sent);
    local_data.term.charges = vec![charge];
    local_data
}

/// Returns the new domain's fields and first version. If the registry has yet to decide, the
/// version is marked as pending.
pub async fn first_version(
    domain: &Target<'_, Domain>,
    receipt: &mut Receipt,
    local_data: LocalData,
    price: Money,
) -> Result<(Payload, Option<Version<Domain>>), CommandError> {
    let Some(mut version) = domain.version(local_data).await? else {
        return Ok((describe::names(&keys::DOMAIN, &domain.name), None));
    };
    // The receipt for a lost reply does not say whether the create is pending.
    receipt.is_pending |= statuses::has(&version.info, &Status::PendingCreate);
    if receipt.is_pending {
        version.local_data.pending_create = Some(Box::new(PendingCreate {
            price,
            transaction_id: domain.context.request.transaction_id().into(),
            registry_transaction_id: receipt.transaction_id.clone(),
        }));
        // A registry may hide a domain for as long as it decides.
        if std::mem::take(&mut version.local_data.is_presumed) {
            version.info = pending::unseen(&domain.name, &domain.backend.client_id);
        }
    }
    Ok((describe::term(&version.info), Some(version)))
}

async fn plan(domain: &Target<'_, Domain>) -> Result<Plan, CommandError> {
    let auth_info = create::auth_info(domain.context, domain.backend, Kind::Domain)?;
    let form = super::launch::registration(domain).await?;
    plan_with(domain, auth_info, form).await
}

/// Plans all that an application has in common with a registration.
pub async fn plan_with(
    domain: &Target<'_, Domain>,
    auth_info: AuthInfo,
    form: Option<launch::Create>,
) -> Result<Plan, CommandError> {
    let context = domain.context;
    let backend = domain.backend;
    let years = period::years(&context.request, backend)?;
    create::check_new_auth_info(domain)?;
    let idn = idn::read(domain)?;
    let dnssec = dnssec::read(&context.request)?;
    domain.check_unowned().await?;
    let (contacts, copies) = Contacts::read(domain, &Contacts::default()).await?;
    let Delegation { mut names, work } = Delegation::read(domain).await?;
    let (own_hosts, external_hosts): (Vec<_>, Vec<_>) = work
        .into_iter()
        .partition(|host| backend.domain_of(&host.name).is_some());
    names.retain(|name| !own_hosts.iter().any(|host| host.name == *name));

    let (admission, discount) = Box::pin(admission::of_create(domain)).await?;
    let mut local_data = LocalData {
        other_contacts: contacts.others(),
        ..fields::new_local_data(context)
    };
    let [Price { charge: price, fee }] = price::reserve_with(
        domain,
        [Order::Create { years }],
        discount,
        &mut local_data.term.costs,
    )
    .await?;
    let create = Create {
        name: domain.name.clone(),
        period: Some(Period::Years(years)),
        name_servers: names.into(),
        registrant: contacts.registrant(),
        contacts: contacts.standard(),
        auth_info,
        dnssec,
        fee,
    };
    let mut frame = Extended::from(create);
    frame.extensions.idn = idn;
    frame.extensions.launch = form.map(launch::Form::Create);
    frame.extensions.admission = admission;
    frame.extensions.consent = availability::consent(domain).await?;
    Ok(Plan {
        copies,
        external_hosts,
        frame,
        own_hosts,
        local_data,
        price,
    })
}

fn delegation_to(domain: &Target<'_, Domain>, hosts: &[HostWork]) -> Update {
    let names: Vec<_> = hosts.iter().map(|host| host.name.clone()).collect();
    let add = Associations {
        name_servers: names.into(),
        ..Default::default()
    };
    Update {
        name: domain.name.clone(),
        add,
        ..Default::default()
    }
}

impl Change<Domain> for Extended<Create> {
    type Frame = Self;

    fn frame(&self) -> &Self {
        self
    }

    async fn foresee(&self, domain: &Target<'_, Domain>) -> Result<(), CommandError> {
        let check = Check {
            names: vec![domain.name.clone()],
            fees: None,
        };
        let answers = domain.backend.send(&check).await?.data.results;
        let has_consent = self.extensions.consent.is_some();
        Ok(availability::check(domain, answers, has_consent)?)
    }

    async fn has_landed(
        &self,
        target: &Target<'_, Domain>,
        sent: Timestamp,
    ) -> Result<bool, CommandError> {
        let Create {
            auth_info,
            registrant,
            ..
        } = &self.command;
        let has_its_data = |shown: &Domain| {
            let shown = shown.registrant.as_ref()?;
            let ordered = registrant.as_ref()?;
            Some(shown.eq_ignore_ascii_case(ordered))
        };
        let order = authorship::Order {
            sent,
            auth_info: Some(auth_info),
            has_its_data,
        };
        Ok(authorship::made_by(target, order).await?.is_some())
    }
}

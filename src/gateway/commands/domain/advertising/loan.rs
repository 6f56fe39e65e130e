//! What a domain has while a partner has it, and what it gets back.

use eppgate_epp_client::contact;
use eppgate_epp_client::domain::{Contact, Update};
use eppgate_payload_spec::{Refusal, keys};
use registrar::objects::advertising::{Advertising, Loan, Setup};
use registrar::objects::{Domain, Host, uses};
use registrar::services::partners::Partner;
use serde::{Deserialize, Serialize};

use super::super::{dnssec, house};
use crate::commands::contact::create::generate_id;
use crate::commands::engine::{CommandError, Target};
use crate::commands::shared::create::generate_auth_info;
use crate::commands::shared::fields::{against_policy, without};

/// An update of the domain, and the objects that come and go with it.
#[derive(Default, Serialize, Deserialize)]
pub struct Swap {
    pub new_hosts: Vec<String>,
    pub new_contact: Option<contact::Create>,
    pub frame: Update,
    pub old_contact: Option<String>,
}

/// Returns the partner with this `id`, or the first partner if there is no `id`.
pub fn partner_named<'a>(
    domain: &Target<'a, Domain>,
    id: Option<&str>,
) -> Result<&'a Partner, Refusal> {
    let registry = &domain.backend.id;
    let partners = &domain.backend.partners;
    let is_meant = |partner: &&Partner| id.is_none_or(|id| partner.id.eq_ignore_ascii_case(id));
    partners.iter().find(is_meant).ok_or_else(|| {
        let ids: Vec<_> = partners.iter().map(|partner| partner.id.as_str()).collect();
        let advice = match ids[..] {
            [] => format!("{registry} has no advertising partner: ask the operator for one"),
            _ => format!("name one of the partners at {registry}: {}", ids.join(", ")),
        };
        let refusal = against_policy(&keys::ADVERTISING_PARTNER, advice);
        match id {
            Some(id) => refusal.value(id),
            None => refusal,
        }
    })
}

/// Plans the handover to the partner. The DNSSEC data is removed too, because nobody could validate
/// the partner's answers against it.
pub async fn lend(
    domain: &Target<'_, Domain>,
    original: Setup,
    advertising: &Advertising,
) -> Result<(Swap, Loan), CommandError> {
    let partner = partner_named(domain, Some(&advertising.partner))?;
    let details = partner
        .contact
        .as_ref()
        .filter(|_| advertising.replaces_contacts);
    let new_contact =
        details.map(|details| details.frame(generate_id(), generate_auth_info(domain.backend)));
    let stand_in = new_contact.as_ref().map(|contact| contact.id.clone());

    let name_servers = partner.name_servers.clone();
    let mut wanted = Setup {
        name_servers,
        dnssec: Default::default(),
        ..original.clone()
    };
    if let Some(id) = &stand_in {
        wanted.registrant = wanted.registrant.map(|_| id.clone());
        for held in std::mem::take(&mut wanted.contacts) {
            let replaced = Contact {
                id: id.clone(),
                ..held
            };
            wanted
                .contacts
                .extend(without(&[replaced], &wanted.contacts));
        }
    }
    let mut host_ids = Vec::new();
    for name in &original.name_servers {
        let record = domain.sibling::<Host>(name, &domain.key).record().await?;
        host_ids.push(
            record
                .map(|record| record.repository_id)
                .unwrap_or_default(),
        );
    }
    let new_hosts = house::missing_hosts(domain, &wanted.name_servers).await?;
    let swap = Swap {
        new_hosts,
        new_contact,
        frame: difference(&original, &wanted),
        old_contact: None,
    };
    let loan = Loan {
        original,
        host_ids,
        stand_in,
    };
    Ok((swap, loan))
}

/// Plans the return to what the domain had before the `loan`.
pub async fn take_back(
    domain: &Target<'_, Domain>,
    current: &Setup,
    loan: Loan,
) -> Result<Swap, CommandError> {
    let Loan {
        original: mut wanted,
        host_ids,
        stand_in,
    } = loan;
    for (name, id) in wanted.name_servers.iter_mut().zip(host_ids) {
        let registry = domain.backend.id.clone();
        let known_as = name.clone();
        let finding = domain
            .context
            .store
            .read(move |tx| uses::host_once_named(tx, &registry, &known_as, &id));
        if let Some(host) = finding.await? {
            *name = host.name.to_lowercase();
        }
    }
    // The gateway cannot stop another registrar from deleting its host. Only an external host can
    // be made again.
    let missing = house::missing_hosts(domain, &wanted.name_servers).await?;
    let (new_hosts, lost): (Vec<_>, Vec<_>) = missing
        .into_iter()
        .partition(|name| domain.backend.domain_of(name).is_none());
    wanted.name_servers = without(&wanted.name_servers, &lost);
    let frame = difference(current, &wanted);
    Ok(Swap {
        new_hosts,
        new_contact: None,
        frame,
        old_contact: stand_in,
    })
}

fn difference(current: &Setup, wanted: &Setup) -> Update {
    let mut frame = Update::default();
    frame.add.name_servers = without(&wanted.name_servers, &current.name_servers).into();
    frame.remove.name_servers = without(&current.name_servers, &wanted.name_servers).into();
    frame.add.contacts = without(&wanted.contacts, &current.contacts);
    frame.remove.contacts = without(&current.contacts, &wanted.contacts);
    frame.registrant = (wanted.registrant != current.registrant)
        .then(|| wanted.registrant.clone().unwrap_or_default());
    frame.dnssec = dnssec::difference(&current.dnssec, &wanted.dnssec, false);
    frame
}

//! How to tell that a domain's update was carried out.

use eppgate_epp_client::domain::{Associations, NameServers, Update};
use eppgate_epp_client::{StatusEntry, dnssec};
use jiff::Timestamp;
use registrar::objects::Domain;
use registrar::ownership::Version;

use crate::commands::engine::{Change, CommandError, Found, Target};
use crate::commands::shared::fields::{reflects, without};
use crate::commands::shared::pending::is_updating;

impl Change<Domain> for Update {
    type Frame = Self;

    fn frame(&self) -> &Self {
        self
    }

    fn sets_only_auth_info(&self) -> bool {
        Self {
            auth_info: None,
            ..self.clone()
        }
        .is_empty()
    }

    async fn has_landed(
        &self,
        target: &Target<'_, Domain>,
        _: Timestamp,
    ) -> Result<bool, CommandError> {
        let shown = target.sponsored_info().await?;
        Ok(shown.is_some_and(|shown| shows(&shown, self) || is_updating(target, &shown)))
    }
}

/// Returns whether the domain shows `update`. A frame is carried out as a whole, so its plainest
/// part decides. A registry may hide the authinfo and drop DNSSEC data, and setting either again
/// does no harm.
pub fn shows(shown: &Domain, update: &Update) -> bool {
    let Update {
        add,
        remove,
        registrant,
        dnssec,
        auth_info,
        ..
    } = update;
    if !(add.is_empty() && remove.is_empty() && registrant.is_none()) {
        return shows_associations(shown, update);
    }
    if !dnssec.is_empty() {
        return shows_dnssec(&shown.dnssec, dnssec);
    }
    auth_info.is_none() || *auth_info == shown.auth_info
}

/// Returns the domain if its registry has kept a part of an update that it refused, although RFC
/// 5730 forbids that.
pub async fn remains(
    domain: &Target<'_, Domain>,
    refused: &Update,
) -> Result<Option<Version<Domain>>, CommandError> {
    let Update {
        add,
        remove,
        registrant,
        dnssec,
        auth_info,
        ..
    } = refused.clone();
    let mut parts: Vec<_> = singly(add)
        .map(|add| Update {
            add,
            ..Update::default()
        })
        .collect();
    parts.extend(singly(remove).map(|remove| Update {
        remove,
        ..Update::default()
    }));
    parts.push(Update {
        registrant,
        ..Update::default()
    });
    parts.push(Update {
        dnssec,
        ..Update::default()
    });
    parts.retain(|part| !part.is_empty());
    if !domain.backend.is_remote() || parts.len() + usize::from(auth_info.is_some()) < 2 {
        return Ok(None);
    }
    let Found {
        info, local_data, ..
    } = match domain.find_own().await {
        Ok(found) => found,
        Err(error @ CommandError::Store(_)) => return Err(error),
        Err(_) => return Ok(None),
    };
    let is_changed = parts.iter().any(|part| shows(&info, part));
    Ok(is_changed
        .then(|| Version::new(domain.backend, &domain.context.member.id, info, local_data)))
}

/// Splits one side of an update into a part for each name server and each contact.
fn singly(side: Associations) -> impl Iterator<Item = Associations> {
    let names: Vec<_> = side.name_servers.names().map(str::to_owned).collect();
    let server = |name| Associations {
        name_servers: vec![name].into(),
        ..Default::default()
    };
    let contact = |contact| Associations {
        contacts: vec![contact],
        ..Default::default()
    };
    names
        .into_iter()
        .map(server)
        .chain(side.contacts.into_iter().map(contact))
}

fn shows_associations(shown: &Domain, update: &Update) -> bool {
    let Update { add, remove, .. } = update;
    let names = |servers: &NameServers| servers.names().map(str::to_lowercase).collect::<Vec<_>>();
    let statuses = |entries: &[StatusEntry]| {
        entries
            .iter()
            .map(|entry| entry.status.clone())
            .collect::<Vec<_>>()
    };
    let registrant = shown.registrant.as_deref().unwrap_or_default();
    let shows_servers = reflects(
        &names(&shown.name_servers),
        &names(&add.name_servers),
        &names(&remove.name_servers),
    );
    let shows_contacts = reflects(
        &comparable(&shown.contacts),
        &comparable(&add.contacts),
        &comparable(&remove.contacts),
    );
    let shows_statuses = reflects(
        &statuses(&shown.statuses),
        &statuses(&add.statuses),
        &statuses(&remove.statuses),
    );
    let shows_registrant = update
        .registrant
        .as_ref()
        .is_none_or(|new| new.eq_ignore_ascii_case(registrant));
    shows_servers && shows_contacts && shows_statuses && shows_registrant
}

fn shows_dnssec(shown: &dnssec::Data, update: &dnssec::Update) -> bool {
    let dnssec::Update {
        add,
        remove,
        max_signature_life_seconds: life,
        ..
    } = update;
    // A registry need not keep the key that came with a DS record.
    let digests = |data: &dnssec::Data| -> Vec<_> {
        data.signers
            .iter()
            .map(|signer| (signer.key_tag, signer.digest.to_lowercase()))
            .collect()
    };
    let removed = without(&digests(remove), &digests(add));
    let is_of_records = removed.len() + remove.keys.len() + add.keys.len() > 0
        || !without(&digests(add), &digests(remove)).is_empty();
    if is_of_records {
        return reflects(&digests(shown), &digests(add), &removed)
            && reflects(&shown.keys, &add.keys, &remove.keys);
    }
    reflects(&shown.signers, &add.signers, &remove.signers)
        && (life.is_none() || *life == shown.max_signature_life_seconds)
}

fn comparable(contacts: &[eppgate_epp_client::domain::Contact]) -> Vec<String> {
    contacts
        .iter()
        .map(|contact| {
            format!(
                "{} {}",
                contact.role.unwrap_or_default(),
                contact.id.to_lowercase()
            )
        })
        .collect()
}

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
        let now = target.sponsored_info().await?;
        Ok(now.is_some_and(|now| shows(&now, self) || is_updating(target, &now)))
    }
}

/// A frame that is carried out is so as a whole, and its plainest part decides. A registry may hide
/// the authinfo and drop DNSSEC data, and to set either again does no harm.
pub fn shows(now: &Domain, update: &Update) -> bool {
    let Update {
        add,
        remove,
        registrant,
        dnssec,
        auth_info,
        ..
    } = update;
    if !(add.is_empty() && remove.is_empty() && registrant.is_none()) {
        return shows_associations(now, update);
    }
    if !dnssec.is_empty() {
        return shows_dnssec(&now.dnssec, dnssec);
    }
    auth_info.is_none() || *auth_info == now.auth_info
}

/// The domain, if its registry has kept a part of an update that it refused. RFC 5730 forbids that.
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
        Err(stop @ CommandError::Store(_)) => return Err(stop),
        Err(_) => return Ok(None),
    };
    let is_changed = parts.iter().any(|part| shows(&info, part));
    Ok(is_changed
        .then(|| Version::new(domain.backend, &domain.context.member.id, info, local_data)))
}

/// Each name server and each contact by itself.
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

fn shows_associations(now: &Domain, update: &Update) -> bool {
    let Update { add, remove, .. } = update;
    let names = |servers: &NameServers| servers.names().map(str::to_lowercase).collect::<Vec<_>>();
    let statuses = |entries: &[StatusEntry]| {
        entries
            .iter()
            .map(|entry| entry.status.clone())
            .collect::<Vec<_>>()
    };
    let registrant = now.registrant.as_deref().unwrap_or_default();
    reflects(
        &names(&now.name_servers),
        &names(&add.name_servers),
        &names(&remove.name_servers),
    ) && reflects(
        &folded(&now.contacts),
        &folded(&add.contacts),
        &folded(&remove.contacts),
    ) && reflects(
        &statuses(&now.statuses),
        &statuses(&add.statuses),
        &statuses(&remove.statuses),
    ) && update
        .registrant
        .as_ref()
        .is_none_or(|new| new.eq_ignore_ascii_case(registrant))
}

fn shows_dnssec(now: &dnssec::Data, update: &dnssec::Update) -> bool {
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
        return reflects(&digests(now), &digests(add), &removed)
            && reflects(&now.keys, &add.keys, &remove.keys);
    }
    reflects(&now.signers, &add.signers, &remove.signers)
        && (life.is_none() || *life == now.max_signature_life_seconds)
}

fn folded(contacts: &[eppgate_epp_client::domain::Contact]) -> Vec<String> {
    let each = contacts.iter();
    each.map(|contact| {
        format!(
            "{} {}",
            contact.role.unwrap_or_default(),
            contact.id.to_lowercase()
        )
    })
    .collect()
}

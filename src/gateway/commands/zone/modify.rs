//! `zone.modify`

use eppgate_payload_spec::{Payload, Request, catalogue, keys};
use futures_util::FutureExt;
use hickory_proto::rr::RecordType;
use registrar::zones::Deployment;
use registrar::zones::text::write_type;
use registrar::zones::{Content, Zone, records, settings};
use store::Transaction;

use super::fields::{self, Groups};
use super::{name_servers, target};
use crate::commands::declaration::Declaration;
use crate::commands::engine::{CommandError, Context, Outcome};
use crate::commands::shared::fields::against_policy;

pub static COMMANDS: &[Declaration] = &[Declaration::new(
    &catalogue::ZONE_MODIFY,
    |context| run(context).boxed(),
    |survey| survey.zones(),
)];

async fn run(context: &Context) -> Result<Outcome, CommandError> {
    let request = context.request.clone();
    let member = context.member.clone();
    let room = fields::reserve_room(&request).await;
    let reading = context.store.scan(move |tx| {
        let mut zone = target(tx, &member.id, &request)??;
        let groups = replaced(&request, member.convenience);
        let mut content = fields::apply(&request, groups, &mut zone, &settings::current(tx)?)?;
        if let Some(content) = content.as_mut().filter(|_| zone.master.is_none()) {
            if !groups.name_servers && zone.name_servers.is_empty() {
                carry_over(tx, &zone, RecordType::NS, content)?;
            }
            if member.convenience && request.get(keys::UPDATE).is_none() {
                carry_over(tx, &zone, RecordType::SOA, content)?;
            }
        }
        Ok::<_, CommandError>((zone, content))
    });
    let (changed, content) = reading.await?;

    let request = context.request.clone();
    Ok(Outcome::decided_by(move |tx| {
        let _room = room;
        let Zone {
            member,
            name_servers,
            notifications,
            master,
            ..
        } = changed;
        // A transfer from the master may have moved the zone on meanwhile.
        let zone = match target(tx, &member, &request)? {
            Ok(zone) => Zone {
                name_servers,
                notifications,
                master,
                ..zone
            },
            Err(refusal) => return Ok(refusal.into()),
        };
        match zone.clone().deploy(tx, content)? {
            Deployment::Accepted => Ok(response(tx, &zone)?.into()),
            Deployment::Refused(refusal) => Ok(refusal.into()),
        }
    }))
}

/// Returns the groups that the request replaces. Without `update`, the specification replaces all,
/// while convenience mode keeps what is left out.
fn replaced(request: &Request, is_convenient: bool) -> Groups {
    let meant = if is_convenient {
        Groups::given_in(request)
    } else {
        Groups::ALL
    };
    if request.get(keys::UPDATE).is_none() {
        return meant;
    }
    Groups {
        name_servers: request.updates("ns"),
        content: request.updates("content"),
        ..meant
    }
}

/// Keeps the records of this type at the zone's top, unless the new content has its own.
fn carry_over(
    tx: &Transaction<'_>,
    zone: &Zone,
    kind: RecordType,
    content: &mut Content,
) -> Result<(), CommandError> {
    if content.has_at_top(kind) {
        return Ok(());
    }
    for record in records::given_at_top(tx, zone)?
        .into_iter()
        .filter(|old| old.kind == kind)
    {
        content.add(record).map_err(|flaw| {
            let kind = write_type(kind);
            against_policy(
                &keys::RR,
                format!("leave room for the zone's {kind} records: {flaw}"),
            )
        })?;
    }
    Ok(())
}

/// Names the zone's servers, since a request that names none may have replaced them.
fn response(tx: &Transaction<'_>, zone: &Zone) -> store::Result<Payload> {
    let numbered = (1..).zip(name_servers(tx, zone)?);
    Ok(numbered
        .map(|(index, name)| (String::from(keys::NS_N_NAME.at(index)), name))
        .collect())
}

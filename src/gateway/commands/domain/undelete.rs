//! `domain.undelete`: gives a member back a domain that was restored without the gateway.

use eppgate_payload_spec::{Refusal, ResultCode, catalogue, keys};
use futures_util::FutureExt;
use registrar::objects::{Domain, Kind, LocalData};
use registrar::ownership;

use crate::commands::declaration::Declaration;
use crate::commands::engine::{CommandError, Context, Outcome, Target};
use crate::commands::registration::standing::is_deleted;
use crate::commands::shared::{describe, fields};

pub static COMMANDS: &[Declaration] = &[Declaration::new(
    &catalogue::DOMAIN_UNDELETE,
    |context| run(context).boxed(),
    |survey| survey.object(Kind::Domain),
)];

async fn run(context: &Context) -> Result<Outcome, CommandError> {
    if !context.is_by_secretariat() {
        let advice = "only the secretariat may undelete: use domain.restore";
        return Err(Refusal::new(ResultCode::AUTHORIZATION_ERROR, advice)
            .key(keys::REQUEST_TYPE)
            .into());
    }
    let domain = Target::<Domain>::named_by(context).await?;
    let mut local_data = fields::amended_local_data(context, deleted_local_data(&domain).await?);
    local_data.term.restart(None);
    let version = domain
        .version(local_data)
        .await?
        .ok_or_else(|| domain.missing())?;
    if is_deleted(&version.info) {
        let advice = "the registry has not restored the domain: use domain.restore";
        return Err(domain
            .refusal(ResultCode::OBJECT_STATUS_PROHIBITS_OPERATION, advice)
            .into());
    }
    Ok(Outcome::success(describe::registration(&domain.name, Some(&version))).saving([version]))
}

/// Returns what the gateway kept of the domain, if it has recorded the domain as deleted and as the
/// member's.
async fn deleted_local_data(domain: &Target<'_, Domain>) -> Result<LocalData, CommandError> {
    let record = domain.record().await?;
    let registry = domain.backend.id.clone();
    let name = domain.name.clone();
    let is_gone = record.is_none();
    let reading = domain.context.store.read(move |tx| match record {
        Some(record) => {
            Ok::<_, store::Error>(Some((record.member.clone(), record.local_data(tx)?)))
        }
        None => ownership::last_owner(tx, &registry, Kind::Domain, &name),
    });
    let refusal = match reading.await? {
        None => domain.refusal(
            ResultCode::OBJECT_DOES_NOT_EXIST,
            "no member has ever had this domain: import it",
        ),
        Some((member, _)) if member != domain.context.member.id => {
            let advice =
                format!("the domain was {member}'s: name that member in effective.member.id");
            domain.refusal(ResultCode::AUTHORIZATION_ERROR, advice)
        }
        Some((_, local_data)) if is_gone || local_data.term.deleted.is_some() => {
            return Ok(local_data);
        }
        Some(_) => domain.refusal(
            ResultCode::OBJECT_STATUS_PROHIBITS_OPERATION,
            "the domain is not deleted in the gateway",
        ),
    };
    Err(refusal.into())
}

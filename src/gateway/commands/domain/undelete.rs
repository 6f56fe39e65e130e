//! `domain.undelete`: gives a member back a domain that was restored without the gateway.

use eppgate_payload_spec::{Refusal, ResultCode};

use crate::gateway::commands::engine::{Context, Outcome, Stop, Target};
use crate::gateway::commands::registration::standing::is_deleted;
use crate::gateway::commands::shared::{describe, fields};
use crate::registrar::objects::{Domain, Extras, Kind};
use crate::registrar::ownership;
use crate::store;

pub async fn run(context: &Context) -> Result<Outcome, Stop> {
    if !context.is_by_secretariat() {
        let advice = "only the secretariat may undelete: use domain.restore";
        return Err(Refusal::new(ResultCode::AUTHORIZATION_ERROR, advice)
            .key("request.type")
            .into());
    }
    let domain = Target::<Domain>::named_by(context).await?;
    let mut extras = fields::amended_extras(context, deleted_extras(&domain).await?);
    extras.term.restart(None);
    let version = domain.version(extras).await?.ok_or_else(|| domain.missing())?;
    if is_deleted(&version.info) {
        let advice = "the registry has not restored the domain: use domain.restore";
        return Err(domain.refusal(ResultCode::OBJECT_STATUS_PROHIBITS_OPERATION, advice).into());
    }
    Ok(Outcome::success(describe::registration(&domain.name, Some(&version))).saving([version]))
}

/// What the gateway kept of the domain, if it has it down as deleted and as the member's.
async fn deleted_extras(domain: &Target<'_, Domain>) -> Result<Extras, Stop> {
    let (record, registry, name) =
        (domain.record().await?, domain.backend.id.clone(), domain.name.clone());
    let is_gone = record.is_none();
    let reading = domain.context.store.read(move |tx| match record {
        Some(record) => Ok::<_, store::Error>(Some((record.member.clone(), record.extras(tx)?))),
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
        Some((_, extras)) if is_gone || extras.term.deleted.is_some() => return Ok(extras),
        Some(_) => domain.refusal(
            ResultCode::OBJECT_STATUS_PROHIBITS_OPERATION,
            "the domain is not deleted in the gateway",
        ),
    };
    Err(refusal.into())
}

//! `verification.state`: how far a domain's registrant has been checked.

use eppgate_epp_client::eligibility::VerificationInfo;
use eppgate_epp_client::namespace;
use eppgate_payload_spec::Payload;
use eppgate_payload_spec::keys;
use registrar::objects;
use registrar::objects::{Domain, Kind};
use registrar::ownership::Version;

use super::ask;
use crate::commands::engine::{CommandError, Receipt, Target};

/// Asks for the state, if the registry verifies every registrant. No frame goes to any other
/// registry.
pub async fn asked(
    domain: &Target<'_, Domain>,
    info: Option<&Domain>,
) -> Result<Payload, CommandError> {
    let backend = domain.backend;
    let mut fields = Payload::new();
    if backend.policy.embedded.eligibility.verify_registrants
        && let Some(id) = info.and_then(|info| info.registrant.clone())
        && backend.offers(namespace::EPPGATE).await?
        && let Ok(answer) =
            CommandError::split_refusal(ask(domain, &VerificationInfo { id }).await)?
    {
        fields.push_opt(keys::VERIFICATION_STATE, answer.data.state);
    }
    Ok(fields)
}

/// Does what [`asked`] does, after a change that stands whether or not the registry answers.
pub async fn after_change(
    domain: &Target<'_, Domain>,
    receipt: &Receipt,
    version: Option<&Version<Domain>>,
) -> Result<Payload, CommandError> {
    let info = version.map(|version| &version.info);
    Ok(domain
        .ask_after(receipt, || asked(domain, info))
        .await?
        .unwrap_or_default())
}

/// Returns the `fields` that the registry has just given, or else the state that it last reported.
pub async fn or_known(
    mut fields: Payload,
    domain: &Target<'_, Domain>,
    info: Option<&Domain>,
) -> Result<Payload, CommandError> {
    let registrant = info.and_then(|info| info.registrant.clone());
    if let Some(id) = registrant.filter(|_| fields.is_empty()) {
        let registry = domain.backend.id.clone();
        let reading = domain.context.store.read(move |tx| {
            objects::find(tx, &registry, Kind::Contact, &id)?
                .map(|record| record.local_data(tx))
                .transpose()
        });
        fields.push_opt(
            keys::VERIFICATION_STATE,
            reading
                .await?
                .and_then(|local_data| local_data.verification),
        );
    }
    Ok(fields)
}

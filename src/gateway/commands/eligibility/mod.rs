//! Pre-authentications and promotions, and what they and a registrant's verification mean for a
//! domain's commands.

pub mod admission;
pub mod create;
pub mod inquire;
pub mod verification;

use std::sync::Arc;

use eppgate_epp_client::eligibility::PreauthInfo;
use eppgate_epp_client::{Command, Response, namespace};
use eppgate_payload_spec::{Refusal, Request, ResultCode, keys};
use registrar::backend;
use registrar::backend::Backend;
use registrar::objects::Domain;

use super::engine::{CommandError, Context, Target, chosen_registry, registry_of_domain};

/// Returns the one registry that `registry.id` and the domains under these keys point to, if any
/// does.
fn named_registry<'a>(
    context: &'a Context,
    keys: &[String],
) -> Result<Option<&'a Arc<Backend>>, Refusal> {
    let request = &context.request;
    let registries = &context.registries;
    let mut chosen = chosen_registry(registries, request)?;
    for key in keys {
        if let Some(name) = request.text(key) {
            chosen = Some(registry_of_domain(registries, chosen, key, name)?);
        }
    }
    Ok(chosen)
}

async fn check_offered(backend: &Backend) -> Result<(), CommandError> {
    if backend.offers(namespace::EPPGATE).await? {
        return Ok(());
    }
    let advice = format!(
        "{} has no pre-authentications or promotions: choose another registry",
        backend.id
    );
    Err(
        Refusal::new(ResultCode::UNIMPLEMENTED_OBJECT_SERVICE, advice)
            .key(keys::REGISTRY_ID)
            .into(),
    )
}

/// Sends a question. A refusal names the field behind it.
async fn ask<C: Command>(
    target: &Target<'_, Domain>,
    question: &C,
) -> Result<Response<C::Data>, CommandError> {
    target
        .backend
        .send(question)
        .await
        .map_err(|error| match error {
            backend::Error::Refused(refusal) => target.refused(&refusal).into(),
            other => other.into(),
        })
}

/// Returns what the request asks about the pre-authentication `id`.
fn question(request: &Request, id: &str, name: Option<&str>) -> PreauthInfo {
    PreauthInfo {
        id: id.into(),
        key: text(request, &keys::ENS_AUTH_KEY),
        name: name.map(str::to_owned),
        registration_type: text(request, &keys::REGISTRATION_TYPE),
        time: request.get(keys::REFERENCE_DATE),
    }
}

fn text(request: &Request, key: &str) -> Option<String> {
    request.text(key).map(str::to_owned)
}

//! `ens.auth.apply` and `ens.auth.create`

use std::sync::Arc;

use eppgate_epp_client::eligibility::{Credentials, Detail, Holder, PreauthCreate, PreauthInfo};
use eppgate_payload_spec::{Payload, Refusal, Request, ResultCode, catalogue, keys};
use futures_util::FutureExt;
use registrar::backend;
use registrar::backend::Backend;
use registrar::objects::{Domain, preauths};
use store::lease::Fence;

use super::{check_offered, named_registry, text};
use crate::commands::declaration::Declaration;
use crate::commands::engine::{Change, CommandError, Context, Evidence, Outcome, Receipt, Target};
use crate::commands::shared::fields::against_policy;

pub static COMMANDS: &[Declaration] = &[
    Declaration::new(
        &catalogue::ENS_AUTH_APPLY,
        |context| apply(context).boxed(),
        |survey| survey.pre_authentications(),
    ),
    Declaration::new(
        &catalogue::ENS_AUTH_CREATE,
        |context| create(context).boxed(),
        |survey| survey.pre_authentications(),
    )
    .creating(),
];

/// The most names that the frame's schema allows.
const MOST_NAMES: usize = 100;
/// The most professional bodies, and the most further sites, that a registrant may list.
const MOST_ITEMS: usize = 3;
const DEFAULT_ENSO: &str = "sita";

async fn apply(context: &Context) -> Result<Outcome, CommandError> {
    let request = &context.request;
    let given = |key: &str| text(request, key).unwrap_or_default();
    let holder = Holder {
        name: given(&keys::ENS_AUTH_NAME),
        organization: text(request, &keys::ENS_AUTH_ORGANIZATION),
        email: given(&keys::ENS_AUTH_EMAIL),
        fax: text(request, &keys::ENS_AUTH_FAX),
    };
    let credentials = Some(Credentials {
        issuer: request.get(keys::ENSO_ID).unwrap_or(DEFAULT_ENSO).into(),
        applicant_type: given(&keys::APPLICANT_TYPE),
        code: given(&keys::CREDENTIALS_CODE),
        value: given(&keys::CREDENTIALS_VALUE),
    });
    let draft = PreauthCreate {
        holder,
        credentials,
        ..Default::default()
    };
    send(context, draft).await
}

async fn create(context: &Context) -> Result<Outcome, CommandError> {
    let request = &context.request;
    let holder = Holder {
        name: text(request, &keys::REG_NAME).unwrap_or_default(),
        organization: None,
        email: text(request, &keys::ADMIN_EMAIL).unwrap_or_default(),
        fax: text(request, &keys::REG_FAX),
    };
    let draft = PreauthCreate {
        holder,
        details: details(request)?,
        ..Default::default()
    };
    send(context, draft).await
}

/// Returns all that the request says of the registrant, its administrator and the submitter.
fn details(request: &Request) -> Result<Vec<Detail>, Refusal> {
    let mut details = Vec::new();
    let is_party = |key: &&str| {
        [keys::REG, keys::ADMIN, keys::SUBMITTER]
            .iter()
            .any(|party| party.covers(key))
    };
    for pattern in request
        .command()
        .fields()
        .map(|field| field.key)
        .filter(is_party)
    {
        let keys = match pattern.split_once(".#") {
            Some((list, ending)) => keys_of(request, list, ending, MOST_ITEMS)?,
            None => vec![pattern.to_owned()],
        };
        let given = |name: String| {
            Some(Detail {
                value: text(request, &name)?,
                name,
            })
        };
        details.extend(keys.into_iter().filter_map(given));
    }
    Ok(details)
}

/// Returns the keys `{list}.N{ending}` for the indexes that the request has, up to the `most` allowed.
fn keys_of(
    request: &Request,
    list: &str,
    ending: &str,
    most: usize,
) -> Result<Vec<String>, Refusal> {
    let indexes = request.indexes(list);
    if let Some(extra) = indexes.get(most) {
        return Err(against_policy(
            &format!("{list}.{extra}"),
            format!("give at most {most}"),
        ));
    }
    Ok(indexes
        .iter()
        .map(|index| format!("{list}.{index}{ending}"))
        .collect())
}

async fn send(context: &Context, draft: PreauthCreate) -> Result<Outcome, CommandError> {
    let keys = keys_of(&context.request, &keys::DOMAIN_NAME, "", MOST_NAMES)?;
    let backend = named_registry(context, &keys)?.unwrap_or(context.registries.first());
    let target = Target::<Domain>::new(context, backend, &backend.id, &keys::REGISTRY_ID);
    let frame = context.plan(plan(&target, draft, &keys)).await?;
    let receipt = target.apply("create", &frame).await?;

    let id = receipt.assigned_id.clone().unwrap_or_default();
    let query = PreauthInfo {
        id: id.clone(),
        ..Default::default()
    };
    let ask = || async { Ok(backend.send(&query).await?.data) };
    let record = target.ask_after(&receipt, ask).await?;
    let mut body = Payload::new();
    body.push(keys::ENS_AUTH_APPLICATION_ID, &id);
    let mut ids = vec![id];
    if let Some(record) = record {
        body.push(keys::ENS_AUTH_STATUS, record.status);
        body.push_opt(keys::ENS_AUTH_ID, record.auth_id.as_ref());
        body.push_opt(keys::ENS_AUTH_KEY, record.key);
        ids.extend(record.auth_id);
    }
    let member = context.member.id.clone();
    let registry = backend.id.clone();
    Ok(Outcome::confirmed(&receipt, body).then(move |tx| {
        for id in &ids {
            preauths::add(tx, &member, id, &registry)?;
        }
        Ok(())
    }))
}

async fn plan(
    target: &Target<'_, Domain>,
    draft: PreauthCreate,
    keys: &[String],
) -> Result<PreauthCreate, CommandError> {
    let context = target.context;
    let backend = target.backend;
    check_offered(backend).await?;
    let is_restricted =
        draft.credentials.is_none() && backend.policy.embedded.eligibility.require_preauth;
    if is_restricted && !context.is_by_secretariat() {
        let advice = format!(
            "at {} this is for the secretariat: send ens.auth.apply",
            backend.id
        );
        return Err(Refusal::new(ResultCode::AUTHORIZATION_ERROR, advice)
            .key(keys::REQUEST_TYPE)
            .into());
    }
    let names = keys
        .iter()
        .filter_map(|key| text(&context.request, key))
        .collect();
    Ok(PreauthCreate {
        reference: hex::encode(rand::random::<[u8; 16]>()),
        names,
        ..draft
    })
}

impl Change<Domain> for PreauthCreate {
    type Frame = Self;

    fn frame(&self) -> &Self {
        self
    }

    async fn deliver(
        &self,
        backend: &Backend,
        fence: Option<Arc<dyn Fence>>,
    ) -> Result<Receipt, backend::Error> {
        let response = backend.send_fenced(self, fence).await?;
        Ok(Receipt {
            assigned_id: Some(response.data.id.clone()),
            ..Receipt::of(&response)
        })
    }

    /// The frame can be repeated under its reference, and the answer tells what became of the
    /// first.
    fn evidence(&self) -> Evidence {
        Evidence::Repeated
    }
}

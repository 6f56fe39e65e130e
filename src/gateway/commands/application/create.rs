//! `domain.apply` and `application.create`

use std::sync::Arc;

use eppgate_epp_client::launch::{Apply, Form, Handle, Phase};
use eppgate_epp_client::{AuthInfo, Status, namespace};
use eppgate_payload_spec::{Refusal, ResultCode, catalogue, format_instant, keys};
use futures_util::FutureExt;
use registrar::backend;
use registrar::backend::Backend;
use registrar::objects::applications::{Application, Details, Order};
use registrar::objects::{Domain, Kind, applications};
use serde::{Deserialize, Serialize};
use store::lease::Fence;

use super::refuse_glue;
use crate::commands::declaration::Declaration;
use crate::commands::domain;
use crate::commands::domain::create::{first_version, with_charge};
use crate::commands::domain::launch;
use crate::commands::domain::prerequisites::Prerequisites;
use crate::commands::engine::{Change, CommandError, Context, Evidence, Outcome, Receipt, Target};
use crate::commands::names::pattern::new_reference;
use crate::commands::shared::{create, describe, fields};

pub static COMMANDS: &[Declaration] = &[
    Declaration::new(
        &catalogue::DOMAIN_APPLY,
        |context| run(context, Variant::DomainApply).boxed(),
        |survey| survey.object(Kind::Domain),
    ),
    Declaration::new(
        &catalogue::APPLICATION_CREATE,
        |context| run(context, Variant::ApplicationCreate).boxed(),
        |survey| survey.object(Kind::Domain),
    )
    .creating(),
];

#[derive(Serialize, Deserialize)]
struct Plan {
    create: domain::create::Plan,
    phase: Phase,
}

/// The two commands that make an application.
#[derive(Clone, Copy, PartialEq, Eq)]
enum Variant {
    DomainApply,
    ApplicationCreate,
}

async fn run(context: &Context, variant: Variant) -> Result<Outcome, CommandError> {
    let mut domain = Target::<Domain>::named_by(context).await?;
    let Plan {
        create: plan,
        phase,
    } = context.plan(plan(&domain, variant)).await?;

    let mut prerequisites = Prerequisites::default();
    let frame = Apply(plan.frame);
    prerequisites.make_contacts(&domain, &plan.copies).await?;
    prerequisites
        .work_on_hosts(&domain, &plan.external_hosts)
        .await?;
    let applied = match prerequisites.refusal.take() {
        Some(refusal) => Err(refusal),
        None => CommandError::split_refusal(domain.apply("apply", &frame).await)?,
    };
    let mut receipt = match applied {
        Ok(receipt) => receipt,
        Err(refusal) => return Ok(prerequisites.recorded_by(Outcome::refused(refusal))),
    };
    let mut local_data = plan.local_data;
    let price = plan.price;
    let outcome = if let Some(id) = receipt.assigned_id.clone() {
        domain.form = Some(Form::Update(Handle {
            phase: phase.clone(),
            id: id.clone(),
        }));
        let shown = domain
            .ask_after(&receipt, || domain.info())
            .await?
            .flatten();
        let auth_info = frame.0.command.auth_info.clone();
        let mut shown = shown.unwrap_or_else(|| as_ordered(&domain, frame, &id));
        local_data.remember(&auth_info, &shown);
        local_data.complete(&mut shown);
        let details = Details {
            domain: shown,
            local_data,
            phase,
            price,
            ..Details::default()
        };
        recording(&domain, variant, receipt, id, details)
    } else {
        // The registry has taken the application for a registration.
        let local_data = applications::inherited(local_data);
        let local_data = with_charge(&domain, local_data, price, &receipt);
        let (body, version) = first_version(&domain, &mut receipt, local_data, price).await?;
        Outcome::confirmed(&receipt, body).saving(version)
    };
    Ok(prerequisites
        .recorded_by(outcome)
        .charging(context, price, &domain.name))
}

async fn plan(domain: &Target<'_, Domain>, variant: Variant) -> Result<Plan, CommandError> {
    let (phase, form) = launch::application(domain).await?;
    check_round(domain, &phase)?;
    let auth_info = auth_info(domain, variant)?;
    for key in [keys::APPLICATION_AUTHINFO.as_str(), keys::AUTHINFO.as_str()] {
        create::check_auth_info_in(domain, key)?;
    }
    let mut create = domain::create::plan_with(domain, auth_info, Some(form)).await?;
    refuse_glue(domain, &create.own_hosts)?;
    let is_extended = domain.backend.offers(namespace::EPPGATE).await?;
    create.frame.extensions.reference = new_reference(is_extended);
    Ok(Plan { create, phase })
}

/// Refuses a round that names a phase other than the application's. A round such as `1` is only
/// stored.
fn check_round(domain: &Target<'_, Domain>, phase: &Phase) -> Result<(), Refusal> {
    for key in [keys::ENS_SUNRISE.as_str(), keys::PHASE.as_str()] {
        let Some(round) = domain.context.request.text(key).map(str::to_lowercase) else {
            continue;
        };
        if round != phase.label() && domain.backend.policy.phases.named(&round).is_some() {
            let advice = format!("the {} phase is running: name that, or none", phase.label());
            return Err(fields::against_policy(key, advice).value(round));
        }
    }
    Ok(())
}

fn auth_info(domain: &Target<'_, Domain>, variant: Variant) -> Result<AuthInfo, Refusal> {
    let context = domain.context;
    let request = &context.request;
    let prefixed = request
        .get(keys::DOMAIN_AUTHINFO)
        .or(request.text(&keys::APPLICATION_AUTHINFO));
    match (prefixed, request.get(keys::AUTHINFO)) {
        (Some(one), Some(other)) if one != other => {
            let refusal = Refusal::new(ResultCode::PARAMETER_VALUE_CONFLICT, "give only one");
            Err(refusal.key(keys::DOMAIN_AUTHINFO).key(keys::AUTHINFO))
        }
        (Some(given), _) | (_, Some(given)) => Ok(given.into()),
        _ if variant == Variant::DomainApply || context.member.convenience || request.is_old() => {
            Ok(create::generate_auth_info(domain.backend))
        }
        _ => Err(fields::required(
            &keys::APPLICATION_AUTHINFO,
            "give a secret of 4 to 89 characters",
        )),
    }
}

/// Returns the domain as it was ordered, for a registry that does not show the application that it
/// has just taken.
fn as_ordered(domain: &Target<'_, Domain>, Apply(frame): Apply, id: &str) -> Domain {
    let create = frame.command;
    Domain {
        name: create.name,
        repository_id: id.into(),
        statuses: vec![Status::PendingCreate.into()],
        registrant: create.registrant,
        contacts: create.contacts,
        name_servers: create.name_servers,
        auth_info: Some(create.auth_info),
        sponsor: domain.backend.client_id.clone(),
        created: Some(domain.backend.now()),
        ..Domain::default()
    }
}

/// Returns the outcome that stores the new application.
fn recording(
    domain: &Target<'_, Domain>,
    variant: Variant,
    receipt: Receipt,
    id: String,
    mut details: Details,
) -> Outcome {
    let context = domain.context;
    details.order = Some(Order {
        transaction_id: context.request.transaction_id().into(),
        registry_transaction_id: receipt.transaction_id.clone(),
        is_application_create: variant == Variant::ApplicationCreate,
    });
    let mut body = describe::identity(&details.domain);
    body.push(keys::APPLICATION_ID, &id);
    body.push(keys::LAUNCH_PHASE, details.phase.label());
    body.push_opt(
        keys::CREATION_DATE,
        details.domain.created.map(format_instant),
    );
    body.push_opt(
        keys::EXPIRATION_DATE,
        details.domain.expires.map(format_instant),
    );
    let registry = domain.backend.id.clone();
    let member = context.member.id.clone();
    let receipt = Receipt {
        is_pending: false,
        ..receipt
    };
    Outcome::confirmed(&receipt, body)
        .then(move |tx| Application::insert(tx, registry, id, member, details))
}

impl Change<Domain> for Apply {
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
        let receipt = Receipt::of(&response);
        Ok(Receipt {
            assigned_id: response.data.handle.map(|handle| handle.id),
            ..receipt
        })
    }

    async fn foresee(&self, domain: &Target<'_, Domain>) -> Result<(), CommandError> {
        self.0.foresee(domain).await
    }

    /// The registry cannot be asked about an application without its id. A frame with a reference
    /// can be repeated, and the answer tells what became of the first.
    fn evidence(&self) -> Evidence {
        if self.0.extensions.reference.is_some() {
            Evidence::Repeated
        } else {
            Evidence::None
        }
    }
}

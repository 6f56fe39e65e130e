//! `application.inquire` and `domain.apply.inquire`

use eppgate_epp_client::domain::Info;
use eppgate_epp_client::launch::{Form, Inquire, State};
use eppgate_payload_spec::{Payload, catalogue, format_instant, keys};
use futures_util::FutureExt;
use registrar::backend;
use registrar::objects::applications;
use registrar::objects::applications::Application;
use store::Transaction;

use super::Case;
use crate::commands::declaration::Declaration;
use crate::commands::domain::inquire::host;
use crate::commands::engine::{CommandError, Context, Found, Outcome};
use crate::commands::registration::contacts::Contacts;
use crate::commands::shared::describe::Access;
use crate::commands::shared::{describe, statuses};

pub static COMMANDS: &[Declaration] = &[
    Declaration::new(
        &catalogue::DOMAIN_APPLY_INQUIRE,
        |context| applied_domain(context).boxed(),
        |survey| survey.application(),
    ),
    Declaration::new(
        &catalogue::APPLICATION_INQUIRE,
        |context| application(context).boxed(),
        |survey| survey.application(),
    ),
];

async fn application(context: &Context) -> Result<Outcome, CommandError> {
    let (Application { details, .. }, mut body) = show(context, &keys::APPLICATION).await?;
    if body.get(&keys::ENS_SUNRISE).is_none() {
        body.push(keys::ENS_SUNRISE, details.phase.label());
    }
    let state = match details.state {
        _ if is_disputed(&details.local_data.statuses) => "dispute",
        State::PendingValidation | State::PendingAllocation => "pending",
        State::Validated | State::Allocated => "accepted",
        State::Invalid | State::Custom => "review",
        State::Rejected => "rejected",
    };
    body.push(keys::ENS_APPLICATION_STATE, state);
    Ok(Outcome::success(body))
}

async fn applied_domain(context: &Context) -> Result<Outcome, CommandError> {
    let (application, mut body) = show(context, &keys::DOMAIN).await?;
    let Application {
        id, ended, details, ..
    } = application;
    let status = match details.state {
        State::PendingValidation | State::Invalid | State::Custom => "INITIAL",
        State::Validated | State::PendingAllocation => "ACCEPTED",
        State::Allocated => "ACTIVATED",
        State::Rejected => "REJECTED",
    };
    body.push(keys::DOMAIN_CODE, id);
    body.push(keys::DOMAIN_APPLY_STATUS, status);
    body.push_opt(
        keys::DOCS_RECEIVED_DATE,
        details.examined.map(format_instant),
    );
    let activated = ended.filter(|_| details.state == State::Allocated);
    body.push_opt(keys::ACTIVATION_DATE, activated.map(format_instant));
    body.push(keys::DOMAIN_ADR, is_disputed(&details.local_data.statuses));
    Ok(Outcome::success(body))
}

fn is_disputed(statuses: &[String]) -> bool {
    statuses.iter().any(|name| name == "under-dispute")
}

/// Returns the application and the fields that both commands show, with the statuses and the
/// authinfo under `prefix`. A registry need not keep a decided application, so one that has ended
/// is shown from the store.
async fn show(
    context: &Context,
    prefix: &keys::Key<keys::Object>,
) -> Result<(Application, Payload), CommandError> {
    let Case {
        mut application,
        target,
    } = Case::open(context, Form::Update).await?;
    let mut body = Payload::new();
    if application.ended.is_none() {
        let domain = Info {
            name: target.name.clone(),
            ..Info::default()
        };
        let inquiry = Inquire {
            domain,
            form: application.handle().into(),
        };
        let answer = target.backend.send(&inquiry).await;
        let is_decided = match &answer {
            Ok(response) => response.data.standing.state.is_some_and(State::is_final),
            Err(error) => matches!(error, backend::Error::Refused(_)),
        };
        // A decision counts only once polling has brought the domain or the refund.
        if is_decided && target.backend.is_remote() {
            let registry = application.registry.clone();
            let name = target.name.clone();
            let asking = move |tx: &Transaction<'_>| applications::make_due(tx, &registry, &name);
            context.store.write_unflushed(asking).await?;
        }
        let response = answer?;
        body.push(
            keys::REGISTRY_TRANSACTION_ID,
            response.server_transaction_id,
        );
        if !is_decided {
            application
                .details
                .note(&response.data.standing, target.backend.now());
            application.details.domain = response.data.domain;
        }
    }
    let details = &application.details;
    let found = Found::stored(details.domain.clone(), details.local_data.clone());
    let shown = match application.ended {
        None => statuses::shown(&found),
        Some(_) => vec![details.state.as_str()],
    };
    body.push(keys::APPLICATION_ID, &application.id);
    body.extend(describe::identity(&found.info));
    body.push(keys::SPONSOR_MEMBER_ID, &application.member);
    for (key, value) in describe::standing(&found, Access::Owner, &shown).iter() {
        if key == keys::DOMAIN_STATUS.as_str() {
            body.push(prefix.status(), value);
        } else if key == keys::DOMAIN_AUTHINFO.as_str() {
            body.push(prefix.authinfo(), value);
        } else {
            body.push(key, value);
        }
    }
    body.extend(Contacts::of(&found.info, &found.local_data).write());
    for (index, name) in (1..).zip(found.info.name_servers.names()) {
        body.extend(host(&target, &keys::NS_N.at(index), name, true).await?);
    }
    body.push(keys::LAUNCH_PHASE, details.phase.label());
    body.push(keys::LAUNCH_STATUS, details.state);
    body.push_opt(keys::LAUNCH_REASON, details.reason.as_ref());
    Ok((application, body))
}

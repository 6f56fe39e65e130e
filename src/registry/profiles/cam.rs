//! An embedded registry like .CAM: where its launch is narrower than RFC 8334, and its own texts.

use dialects::Phase;
use dialects::profiles::cam::LIMITED;
use eppgate_epp_client::fee::Version;
use eppgate_epp_client::launch::{CreateKind, Form, State};
use eppgate_epp_client::namespace::{
    BALANCE, CONTACT, DNSSEC, DOMAIN, GRACE, HOST, LAUNCH, LOW_BALANCE, SIGNED_MARK,
};
use eppgate_epp_client::server::{Action, Data};
use eppgate_epp_client::{Extensions, Response, ResultCode, TransferStatus};

use crate::flows::dispatch;
use crate::model::application::{Application, News};
use crate::model::behaviour::Behaviour;
use crate::model::context::{Context, Element, Outcome};
use crate::model::transfer::Transfer;

pub const BEHAVIOUR: Behaviour = Behaviour {
    objects: &[DOMAIN, HOST, CONTACT, BALANCE, LOW_BALANCE],
    extensions: &[DNSSEC, GRACE, LAUNCH],
    fee_version: |_| Some(Version::V0_7),
    run_command,
    transfer_text,
    application_news,
    ..super::STANDARD
};

/// Runs the standard flow, if the command is in one of the forms that the registry has.
fn run_command(context: &Context<'_>, action: Action, extended: &Extensions) -> Outcome {
    // A foreign extension is refused before anything is said of the form.
    super::ensure_no_foreign_extension(extended)?;
    let Some(form) = &extended.launch else {
        return dispatch::run_command(context, action, extended);
    };
    ensure_offered(context, form)?;
    let response = dispatch::run_command(context, action, extended)?;
    Ok(echo_phase(response, form))
}

fn ensure_offered(context: &Context<'_>, form: &Form) -> Outcome<()> {
    let is_open = || {
        context
            .policy()
            .phases
            .at(context.now())
            .is_ok_and(|phase| phase.name == Phase::OPEN)
    };
    let (element, reason) = match form {
        Form::Update(_) => (
            Element(LAUNCH, "update"),
            "an application cannot change; delete it and apply again",
        ),
        Form::Info(info) if info.include_mark => (
            Element(LAUNCH, "info"),
            "marks are not shown; set includeMark to false",
        ),
        Form::Create(create) if !create.plain_marks.is_empty() || create.has_long_lines => (
            Element(SIGNED_MARK, "encodedSignedMark"),
            "send the mark in Base64, in lines of at most 76 characters",
        ),
        Form::Create(create) if create.kind == Some(CreateKind::Application) && is_open() => (
            Element(LAUNCH, "phase"),
            "the launch is over; register the name",
        ),
        _ => return Ok(()),
    };
    Err(element.refuse(ResultCode::UNIMPLEMENTED_OPTION, "", reason))
}

/// Answers an application with the phase as it was sent, and with 1000 in the limited period.
fn echo_phase(mut response: Response<Data>, form: &Form) -> Response<Data> {
    if let (Data::Applied(applied), Form::Create(create)) = (&mut response.data, form)
        && let Some(handle) = &mut applied.handle
    {
        if handle.phase.label() == LIMITED {
            response.code = ResultCode::SUCCESS;
        }
        handle.phase = create.phase.clone();
    }
    response
}

/// Words the news of an application. The loser of a landrush is shown its application.
fn application_news(application: &Application, standard: News) -> News {
    let Application {
        state,
        phase,
        reason,
        ..
    } = application;
    let text = match (state, reason) {
        (State::Allocated, _) => "DOMAIN_APPLICATION_SUCCESSFUL".into(),
        (State::Rejected, Some(why)) => format!("DOMAIN_APPLICATION_FAILED; {why}"),
        (State::Rejected, None) => "DOMAIN_APPLICATION_FAILED".into(),
        _ => standard.text,
    };
    let has_lost_landrush = *state == State::Rejected && phase == "landrush";
    News {
        text,
        shows_application: standard.shows_application || has_lost_landrush,
        server_transaction_id: "UNDEF".into(),
    }
}

/// Words the end of a transfer, which is reported even to the party that caused it.
fn transfer_text(transfer: &Transfer, kind: &str) -> Option<String> {
    let Transfer {
        status,
        losing,
        gaining,
        ..
    } = transfer;
    let end = match status {
        TransferStatus::Pending => return None,
        TransferStatus::ClientApproved | TransferStatus::ServerApproved => "SUCCESSFUL",
        _ => "FAILED",
    };
    Some(format!(
        "{}_TRANSFER_{end}; TRANSFER {losing} to {gaining}",
        kind.to_uppercase()
    ))
}

//! Where the launch of .CAM is narrower than RFC 8334, or answers in its own way.

use eppgate_epp_client::launch::{CreateKind, Form};
use eppgate_epp_client::namespace::{LAUNCH, SIGNED_MARK};
use eppgate_epp_client::server::Data;
use eppgate_epp_client::{Extensions, Response, ResultCode};

use crate::registry::flow::{Context, Element, Outcome};
use crate::registry::{Phase, Profile};

/// The limited registration period, a custom phase.
const LIMITED: &str = "lrp";

/// Runs `flow` for a command in one of the forms that the registry has.
pub fn around(
    context: &Context<'_>,
    extended: &Extensions,
    flow: impl FnOnce() -> Outcome,
) -> Outcome {
    let is_cam = context.policy().profile == Profile::Cam;
    let Some(form) = extended.launch.as_ref().filter(|_| is_cam) else { return flow() };
    ensure_offered(context, form)?;
    flow().map(|response| echo_phase(response, form))
}

fn ensure_offered(context: &Context<'_>, form: &Form) -> Outcome<()> {
    let is_open =
        || context.policy().phases.at(context.now()).is_ok_and(|it| it.name == Phase::OPEN);
    let (element, reason) = match form {
        Form::Update(_) => {
            (Element(LAUNCH, "update"), "an application cannot change; delete it and apply again")
        }
        Form::Info(info) if info.include_mark => {
            (Element(LAUNCH, "info"), "marks are not shown; set includeMark to false")
        }
        Form::Create(create) if !create.plain_marks.is_empty() || create.has_long_lines => (
            Element(SIGNED_MARK, "encodedSignedMark"),
            "send the mark in Base64, in lines of at most 76 characters",
        ),
        Form::Create(create) if create.kind == Some(CreateKind::Application) && is_open() => {
            (Element(LAUNCH, "phase"), "the launch is over; register the name")
        }
        _ => return Ok(()),
    };
    Err(element.refuse(ResultCode::UNIMPLEMENTED_OPTION, "", reason))
}

/// An application is answered with the phase as it was sent, and with 1000 in the limited period.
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

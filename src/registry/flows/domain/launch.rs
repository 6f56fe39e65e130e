//! What the running phase asks of a create, and the claims check (RFC 8334).

use std::borrow::Cow;

use dialects::names::first_label;
use dialects::phases::Phase;
use eppgate_epp_client::domain::Check;
use eppgate_epp_client::launch::{
    CheckKind, Claim, ClaimKey, Claims, CreateKind, Form, Notice, PhaseKind, SignedMark,
};
use eppgate_epp_client::namespace::{LAUNCH, SIGNED_MARK};
use eppgate_epp_client::{Extensions, launch};
use jiff::SignedDuration;
use store::clock::after;

use crate::flows::check;
use crate::model::context::{Context, Element, Outcome, done};
use crate::model::domain::Domain;
use crate::model::object::Kind;

const PHASE: Element = Element(LAUNCH, "phase");
const MARK: Element = Element(SIGNED_MARK, "encodedSignedMark");
const NOTICE: Element = Element(LAUNCH, "noticeID");

/// How long an accepted notice holds.
const NOTICE_LIFE: SignedDuration = SignedDuration::from_hours(48);
/// How far a registrar's clock may be ahead.
const CLOCK_ERROR: SignedDuration = SignedDuration::from_mins(5);

/// Lets a create into the running phase. Returns that phase's name if the create is an application.
pub fn admit(context: &Context<'_>, name: &str, extended: &Extensions) -> Outcome<Option<String>> {
    let form = create_form(extended);
    let phase = running(context, name)?;
    if let Some(form) = form {
        ensure_running(&phase, &form.phase)?;
    }
    let is_application = match form.map(|form| form.kind) {
        None => false,
        Some(None) => !phase.takes_registrations(),
        Some(Some(kind)) => kind == CreateKind::Application,
    };
    let refuse = |advice| PHASE.against_policy("", format!("the {} phase {advice}", phase.name));
    if is_application && !phase.takes_applications() {
        return Err(refuse("takes no applications; register the name"));
    }
    if !is_application && !phase.takes_registrations() {
        return Err(refuse("takes only applications; apply for the name"));
    }
    Ok(is_application.then(|| phase.name.clone()))
}

/// Checks the marks and notices of a create.
pub fn check_evidence(context: &Context<'_>, name: &str, extended: &Extensions) -> Outcome<()> {
    let form = create_form(extended);
    let phase = running(context, name)?;
    check_marks(context, &phase, first_label(name), form)?;
    check_notices(
        context,
        &phase,
        first_label(name),
        form.map_or(&[], |form| &form.notices),
    )
}

fn create_form(extended: &Extensions) -> Option<&launch::Create> {
    match &extended.launch {
        Some(Form::Create(form)) => Some(form),
        _ => None,
    }
}

fn running<'a>(context: &'a Context<'_>, name: &str) -> Outcome<Cow<'a, Phase>> {
    let phase = context.policy().phases.at(context.now());
    phase.map_err(|closed| Domain::NAME.against_policy(name, closed))
}

/// Refuses a phase other than the running one. Any phase that has trademark claims also goes by the
/// name `claims`.
fn ensure_running(running: &Phase, given: &launch::Phase) -> Outcome<()> {
    let names_this = |name: &str| name == Phase::OPEN && running.takes_registrations();
    let is_claims = given.kind == PhaseKind::Claims && given.name.as_deref().is_none_or(names_this);
    if given.label() == running.name || (is_claims && running.has_claims()) {
        return Ok(());
    }
    let reason = format!(
        "the registry is in its {} phase; name that one",
        running.name
    );
    Err(PHASE.against_policy(given.label(), reason))
}

/// Checks only the dates and labels of marks. The operator finds out whether a mark is genuine.
fn check_marks(
    context: &Context<'_>,
    phase: &Phase,
    label: &str,
    form: Option<&launch::Create>,
) -> Outcome<()> {
    let mut marks = form
        .map(|form| form.plain_marks.clone())
        .unwrap_or_default();
    for encoded in form.iter().flat_map(|form| &form.encoded_marks) {
        marks.push(SignedMark::decode(encoded).map_err(|flaw| {
            MARK.malformed(
                "",
                format!("this is no signed mark ({flaw}); send it as it was issued"),
            )
        })?);
    }
    if marks.is_empty() && phase.needs_mark() {
        return Err(MARK.missing(format!("the {} phase needs a signed mark", phase.name)));
    }
    for SignedMark {
        id,
        not_before,
        not_after,
        labels,
    } in marks
    {
        let reason = if !(not_before..=not_after).contains(&context.now()) {
            format!("the mark holds from {not_before} to {not_after}; send one that holds now")
        } else if !labels.iter().any(|covered| covered == label) {
            format!("the mark does not cover the label {label}; send one that does")
        } else {
            continue;
        };
        return Err(MARK.against_policy(id, reason));
    }
    Ok(())
}

fn check_notices(
    context: &Context<'_>,
    phase: &Phase,
    label: &str,
    notices: &[Notice],
) -> Outcome<()> {
    let is_claimed =
        phase.has_claims() && context.policy().embedded.claimed_labels.contains_key(label);
    // The holder of a mark needs no notice of it.
    if is_claimed && notices.is_empty() && !phase.needs_mark() {
        let reason = "the name matches a trademark; send the notice that its registrant accepted";
        return Err(NOTICE.missing(reason));
    }
    let now = context.now();
    for Notice {
        id,
        not_after,
        accepted,
        ..
    } in notices
    {
        if *not_after <= now {
            let reason = format!("the notice {id} has expired; have a new one accepted");
            return Err(Element(LAUNCH, "notAfter").against_policy(not_after, reason));
        }
        if !(after(now, -NOTICE_LIFE)..=after(now, CLOCK_ERROR)).contains(accepted) {
            let reason = format!("the notice {id} must have been accepted in the last 48 hours");
            return Err(Element(LAUNCH, "acceptedDate").against_policy(accepted, reason));
        }
    }
    Ok(())
}

pub fn check(
    context: &Context<'_>,
    command: Check,
    form: &launch::Check,
    extended: &Extensions,
) -> Outcome {
    let policy = context.policy();
    let running = policy.phases.at(context.now()).ok();
    if form.kind == CheckKind::Availability {
        if let Some((running, given)) = running.zip(form.phase.as_ref()) {
            ensure_running(&running, given)?;
        }
        return check::domains(context, command, extended);
    }
    let limit = policy.max_check_names;
    if let Some(excess) = command.names.get(limit) {
        return Err(Domain::NAME.against_policy(excess, format!("check at most {limit} at once")));
    }
    let applies =
        form.kind == CheckKind::Trademark || running.is_some_and(|phase| phase.has_claims());
    let claim = |name: String| {
        let ascii = context
            .registry
            .domain_name(&name)
            .map_err(|flaw| Domain::NAME.flawed(&name, flaw))?;
        let key = policy
            .embedded
            .claimed_labels
            .get(first_label(&ascii))
            .filter(|_| applies);
        let keys = key.map(|key| ClaimKey {
            key: key.clone(),
            validator: None,
        });
        Ok(Claim {
            name,
            exists: key.is_some(),
            keys: keys.into_iter().collect(),
        })
    };
    let results = command
        .names
        .into_iter()
        .map(claim)
        .collect::<Outcome<_>>()?;
    done(Claims {
        phase: form.phase.clone(),
        results,
    })
}

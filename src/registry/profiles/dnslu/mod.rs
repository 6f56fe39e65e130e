//! The profile `dnslu`, which behaves like the registry of `.lu`.
//!
//! Its objects are the standard ones, each with a state of this profile's beside it. Where the
//! dialect agrees with EPP, the standard flow runs.

mod approval;
mod contact;
mod deletion;
mod domain;
mod events;
mod examination;
mod host;
mod moves;
mod notice;
mod probe;
mod rdds;
mod scope;
mod setup;
mod state;
mod update;

use eppgate_epp_client as epp;
use eppgate_epp_client::dnslu::{Deletion, Extension, Move, MoveKind};
use eppgate_epp_client::server::Action;
use eppgate_epp_client::{Extensions, Refusal, Response, ResultCode, namespace};

pub use self::approval::{APPROVAL_PATH, Question};
pub use self::examination::Examiner;
use crate::flows::{check, poll};
use crate::model::behaviour::Behaviour;
use crate::model::context::{Context, Element, Failure, Outcome};
use crate::model::dnslu::Origin;
use crate::{flows, profiles};

pub const BEHAVIOUR: Behaviour = Behaviour {
    objects: &[namespace::DOMAIN, namespace::HOST, namespace::CONTACT],
    extensions: &[namespace::DNSLU],
    fee_version: |_| None,
    run_command,
    run_event: events::run_event,
    object_key: scope::key,
    report_change: Some(notice::report_change),
    operator_statuses: &state::OPERATOR_STATUSES,
    // DNS-LU does not publish what is in quarantine.
    publishes_deleted_domains: false,
    scoped_host: Some(rdds::host),
    published_contact: rdds::contact,
    ..profiles::STANDARD
};

pub fn run_command(context: &Context<'_>, action: Action, extended: &Extensions) -> Outcome {
    let origin = Origin::new(context.command_id.map(String::from));
    let response = run(context, action, own_extension(extended)?, &origin)?;
    Ok(Response {
        server_transaction_id: origin.server_id,
        ..response
    })
}

/// Returns this profile's extension and refuses all others. A session that reaches several
/// registries may bring extensions that are meant for another.
fn own_extension(extended: &Extensions) -> Outcome<Option<Extension>> {
    let mut others = extended.clone();
    let own = others.dnslu.take();
    ensure_no_extension(others != Extensions::default())?;
    Ok(own)
}

fn ensure_no_extension(has_one: bool) -> Outcome<()> {
    if has_one {
        let reason = "this registry offers no extension but its own; remove the others";
        return Err(Refusal::new(ResultCode::UNIMPLEMENTED_EXTENSION, reason).into());
    }
    Ok(())
}

fn run(
    context: &Context<'_>,
    action: Action,
    extension: Option<Extension>,
    origin: &Origin,
) -> Outcome {
    match action {
        Action::ContactCheck(command) => check::contacts(context, command),
        Action::ContactInfo(command) => contact::info(context, &command.id),
        Action::ContactCreate(command) => contact::create(context, command, extension),
        Action::ContactUpdate(command) => contact::update(context, command, extension),
        Action::ContactDelete(command) => flows::contact::delete(context, command),
        Action::HostCheck(command) => check::hosts(context, command),
        Action::HostInfo(command) => flows::host::info(context, command),
        Action::HostCreate(command) => host::create(context, command),
        Action::HostUpdate(command) => host::update(context, command, origin),
        Action::HostDelete(command) => host::delete(context, command),
        Action::DomainCheck(command) => domain::check(context, command),
        Action::DomainInfo(command) => domain::info(context, command),
        Action::DomainCreate(command) => domain::create(context, command, extension, origin),
        Action::DomainUpdate(command) => update::update(context, command, extension, origin),
        Action::DomainDelete(command) => {
            let when = match extension {
                Some(Extension::DomainDelete(when)) => when,
                _ => Deletion::Immediate,
            };
            deletion::delete(context, &command.name, when, origin)
        }
        Action::DnsLuRestore(command) => deletion::restore(context, &command.name),
        Action::DomainTransfer(command) => {
            moves::run(context, as_move(command, extension)?, origin)
        }
        Action::DnsLuMove(command) => moves::run(context, command, origin),
        Action::PollRequest(_) => poll::request(context),
        Action::PollAcknowledge(command) => {
            let mut response = poll::acknowledge(context, command)?;
            if response.message_queue.is_none() {
                response.code = ResultCode::NO_MESSAGES;
            }
            Ok(response)
        }
        Action::DomainRenew(_) => Err(unoffered("domains renew by themselves, each year")),
        _ => Err(unoffered(
            "this registry does not offer the command; see its greeting",
        )),
    }
}

fn as_move(command: epp::domain::Transfer, extension: Option<Extension>) -> Outcome<Move> {
    ensure_no_extension(command.fee.is_some())?;
    domain::ensure_no_period(command.period)?;
    let terms = match extension {
        Some(Extension::DomainTransfer(terms)) => terms,
        _ => Default::default(),
    };
    Ok(Move {
        kind: MoveKind::Transfer,
        operation: command.operation,
        name: command.name,
        terms,
    })
}

fn unoffered(reason: &str) -> Failure {
    Refusal::new(ResultCode::UNIMPLEMENTED_COMMAND, reason).into()
}

/// Names an element in the dialect's namespace.
const fn element(name: &'static str) -> Element {
    Element(namespace::DNSLU, name)
}

/// Refuses this profile's extension at a registry of another profile.
pub fn ensure_extension_absent(extended: &Extensions) -> Outcome<()> {
    if extended.dnslu.is_some() {
        let reason = "the registry of this object does not offer the dnslu extension; remove it";
        return Err(Refusal::new(ResultCode::UNIMPLEMENTED_EXTENSION, reason).into());
    }
    Ok(())
}

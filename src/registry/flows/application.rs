//! What a registrar does with its applications.

use eppgate_epp_client::domain::{CreateData, Delete, Info, Update, UpdateData};
use eppgate_epp_client::launch::{Applied, Handle};
use eppgate_epp_client::namespace::{EPPGATE, LAUNCH};
use eppgate_epp_client::{Extensions, Response, ResultCode, launch, server};
use jiff::Timestamp;

use super::{domain, fees};
use crate::allocation::auction;
use crate::eligibility::reviews;
use crate::model::application::{Application, rivals_for};
use crate::model::context::{Context, Element, Outcome, answer, done};
use crate::model::domain::{Domain, dnssec};
use crate::model::links::Targets;
use crate::model::object::{Kind, Object, next_number, repository_id};
use crate::model::registration::{Order, Registered};
use crate::model::{links, statuses, variants};

/// The most applications for one name. The limit bounds the work of a decision, which rejects all
/// rivals at once.
const MAX_RIVALS: usize = 1000;

/// Stores and charges the application for a domain that has passed the checks of a create.
pub fn open(
    context: &Context<'_>,
    phase: String,
    domain_name: String,
    order: Order,
    domain: Domain,
    extended: &Extensions,
) -> Outcome {
    if rivals_for(context, &domain_name)?.len() >= MAX_RIVALS {
        let reason = format!("this name has {MAX_RIVALS} applications already; choose another");
        return Err(Domain::NAME.against_policy(domain_name, reason));
    }
    reviews::ensure_eligible(context, domain.holder_number())?;
    auction::admit(context, &domain_name, &phase)?;
    let paid = order.pay::<Domain>(context, &domain_name)?;
    let number = next_number(context)?;
    let domain_number = next_number(context)?;
    let base = variants::base(context, &domain_name);
    context.transaction.execute(
        "INSERT INTO registry_applications (number, registry, domain, reference, base, is_open)
         VALUES (?1, ?2, ?3, ?4, ?5, 1)",
        &[
            &number,
            &context.registry.id,
            &domain_name,
            &reference(context, extended),
            &base,
        ],
    )?;
    links::replace(context, number, &Targets::new(), &domain.links())?;
    let id = repository_id::<Application>(number);
    let years = order.years;
    let application = Application {
        domain_name,
        phase,
        years,
        paid,
        preauth: extended
            .admission
            .as_ref()
            .and_then(|admission| admission.auth_id.clone()),
        domain_number,
        domain,
        ..Default::default()
    };
    Object::insert(
        context,
        number,
        &id,
        order.password.as_deref(),
        &application,
    )?;
    applied(id, context.now(), application)
}

/// Returns the answer to an earlier create with this reference, if there was one.
pub fn earlier(
    context: &Context<'_>,
    name: &str,
    extended: &Extensions,
) -> Outcome<Option<Response<server::Data>>> {
    let Some(reference) = reference(context, extended) else {
        return Ok(None);
    };
    let found: Option<(i64, String)> = context.transaction.optional(
        "SELECT number, domain FROM registry_applications WHERE registry = ?1 AND reference = ?2",
        &[&context.registry.id, &reference],
    )?;
    let Some((number, domain)) = found else {
        return Ok(None);
    };
    if domain != name {
        let reason = format!("this reference has made an application for {domain}; choose another");
        return Err(Element(EPPGATE, "reference").against_policy("", reason));
    }
    let application = Object::<Application>::load(context, &repository_id::<Application>(number))?;
    applied(application.name, application.created, application.details).map(Some)
}

fn reference(context: &Context<'_>, extended: &Extensions) -> Option<String> {
    extended
        .reference
        .as_ref()
        .map(|reference| format!("{}\n{reference}", context.client))
}

fn applied(id: String, created: Timestamp, application: Application) -> Outcome {
    let handle = Some(Handle {
        phase: launch::Phase::named(&application.phase),
        id,
    });
    let domain = CreateData {
        name: application.domain_name,
        created,
        ..CreateData::default()
    };
    answer(ResultCode::ACTION_PENDING, Applied { domain, handle })
}

pub fn info(
    context: &Context<'_>,
    command: Info,
    form: &launch::Info,
    extended: &Extensions,
) -> Outcome {
    let Some(id) = &form.application_id else {
        return domain::info(context, command, extended);
    };
    done(load(context, &command.name, &form.phase, id)?.show(context)?)
}

pub fn update(context: &Context<'_>, command: Update, handle: &Handle) -> Outcome {
    let mut application = load_open(context, &command.name, handle)?;
    if command.is_empty() || command.restore.is_some() {
        return Err(Domain::empty_update());
    }
    fees::ensure_none(command.fee.as_ref())?;
    let Update {
        add,
        remove,
        registrant,
        ..
    } = &command;
    application.update_statuses(&remove.statuses, &add.statuses)?;
    let domain = &mut application.details.domain;
    let links_before = domain.links();
    domain.registration.change_contacts::<Domain>(
        context,
        registrant.as_deref(),
        &remove.contacts,
        &add.contacts,
    )?;
    if registrant.is_some() {
        reviews::ensure_eligible(context, domain.holder_number())?;
    }
    domain.change_name_servers(context, &remove.name_servers, &add.name_servers)?;
    dnssec::change(context, &mut domain.dnssec, command.dnssec)?;
    links::replace(context, application.number, &links_before, &domain.links())?;
    application.change_password(context, command.auth_info, command.remove_auth_info)?;
    application.save_update(context)?;
    done(UpdateData::default())
}

pub fn delete(context: &Context<'_>, command: Delete, handle: &Handle) -> Outcome {
    let mut application = load_open(context, &command.name, handle)?;
    application.ensure_none_of(statuses::DELETE)?;
    auction::leave(context, &application)?;
    application.undo(context)?;
    application.delete(context)?;
    done(())
}

/// Loads one of the client's applications. Another registrar learns nothing of an application, not
/// even the name that it is for.
fn load(
    context: &Context<'_>,
    name: &str,
    phase: &launch::Phase,
    id: &str,
) -> Outcome<Object<Application>> {
    let application = Object::<Application>::load_own(context, id)?;
    let Application {
        domain_name,
        phase: its_phase,
        ..
    } = &application.details;
    if !domain_name.eq_ignore_ascii_case(name) {
        let reason = format!("the application {id} is for {domain_name}; give that name");
        return Err(Domain::NAME.refuse(ResultCode::OBJECT_DOES_NOT_EXIST, name, reason));
    }
    // A trademark claims form may have made the application, and a custom phase need not be named
    // again.
    let is_vague = matches!(phase.label(), "claims" | "custom");
    if phase.label() != its_phase && !is_vague {
        let reason = format!("the application {id} is of the {its_phase} phase; name that one");
        return Err(Element(LAUNCH, "phase").against_policy(phase.label(), reason));
    }
    Ok(application)
}

fn load_open(context: &Context<'_>, name: &str, handle: &Handle) -> Outcome<Object<Application>> {
    let application = load(context, name, &handle.phase, &handle.id)?;
    application.ensure_open()?;
    Ok(application)
}

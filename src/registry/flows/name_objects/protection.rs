//! Creates, shows, changes and deletes a protection.

use eppgate_epp_client::domain;
use eppgate_epp_client::protection::{Create, CreateData, Delete, Info, Trademark, Update};

use crate::allocation::rights;
use crate::allocation::rights::Wish;
use crate::model::context::{Context, Outcome, done};
use crate::model::interests as claims;
use crate::model::object::{Kind, Object};
use crate::model::pattern::Pattern;
use crate::model::protection::{Protection, data};
use crate::model::registration::{Order, Registered};

const MOST_LABELS: usize = 2;

/// Names that are registered already stay so.
pub fn create(context: &Context<'_>, command: Create) -> Outcome {
    let pattern = Pattern::new::<Protection>(context, &command.name, MOST_LABELS, command.targets)?;
    let (name, reference) = (pattern.text.clone(), command.reference.as_deref());
    let answer = |data: domain::CreateData| {
        done(CreateData {
            name: name.clone(),
            repository_id: data.name.clone(),
            ..data.into()
        })
    };
    if let Some(data) = pattern.earlier_create::<Protection>(context, reference)? {
        return answer(data);
    }
    if let Some(obstacle) = rights::protection_obstacle(context, &pattern)? {
        return Err(obstacle.refusal(Wish::Block, Protection::element("name"), &name));
    }
    let order = Order::new::<Protection>(context, command.period, command.auth_info)?;

    let mut protection = Protection {
        pattern,
        ..Protection::default()
    };
    let registrant = command.registrant.as_deref();
    protection
        .registration
        .replace_contacts::<Protection>(context, registrant, command.admin)?;
    if protection.pattern.matches_domains() {
        rights::ensure_may_block(context, protection.registration.registrant)?;
    }
    change_trademark(&mut protection.trademark, command.trademark)?;

    let (number, data) = order.fill(context, None, protection)?;
    claims::add::<Protection>(context, &name, number, reference)?;
    answer(data)
}

/// What a check says against protecting `name` for all targets.
pub fn obstacle(context: &Context<'_>, name: &str) -> Outcome<Option<&'static str>> {
    let Ok(pattern) = Pattern::new::<Protection>(context, name, MOST_LABELS, Vec::new()) else {
        return Ok(Some("Not one or two valid labels"));
    };
    Ok(rights::protection_obstacle(context, &pattern)?.map(|obstacle| obstacle.summary()))
}

fn change_trademark(trademark: &mut Trademark, new: Trademark) -> Outcome<()> {
    let Trademark {
        name,
        country,
        date,
    } = new;
    if let Some(code) = country
        .as_ref()
        .filter(|it| !it.bytes().all(|byte| byte.is_ascii_alphabetic()))
    {
        return Err(Protection::element("tmCountry").malformed(code, "use two letters, such as GB"));
    }
    trademark.name = name.or(trademark.name.take());
    trademark.country = country.or(trademark.country.take());
    trademark.date = date.or(trademark.date);
    Ok(())
}

pub fn info(context: &Context<'_>, command: Info) -> Outcome {
    let protection = Object::<Protection>::load(context, &command.id)?;
    let all = protection.shows_all(context, command.auth_info.as_ref())?;
    done(data(context, &protection, all)?)
}

pub fn update(context: &Context<'_>, command: Update) -> Outcome {
    let mut protection = Object::<Protection>::load_own(context, &command.id)?;
    if command.is_empty() {
        return Err(Protection::empty_update());
    }
    protection.update_statuses(&command.remove, &command.add)?;
    let links_before = protection.details.links();
    let Protection {
        registration,
        pattern,
        trademark,
    } = &mut protection.details;
    if command.registrant.is_some() || command.admin.is_some() {
        let registrant = command.registrant.as_deref();
        registration.replace_contacts::<Protection>(context, registrant, command.admin)?;
    }
    let matched_domains = pattern.matches_domains();
    pattern.change_targets(command.targets)?;
    if pattern.matches_domains() && !matched_domains {
        if let Some(obstacle) = rights::pattern_obstacle(context, pattern)? {
            return Err(obstacle.refusal(Wish::Block, Protection::element("name"), &pattern.text));
        }
        rights::ensure_may_block(context, registration.registrant)?;
    }
    change_trademark(trademark, command.trademark)?;
    protection.change_password(context, command.auth_info, command.remove_auth_info)?;
    protection.save_relinked(context, &links_before)?;
    done(())
}

pub fn delete(context: &Context<'_>, command: Delete) -> Outcome {
    let mut protection = Object::<Protection>::load_own(context, &command.id)?;
    protection.delete_at_once(context, &protection.details.pattern.text.clone())?;
    done(())
}

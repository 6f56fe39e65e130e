//! Creates, shows, changes and deletes a protection.

use eppgate_epp_client::domain;
use eppgate_epp_client::protection::{Create, CreateData, Delete, Info, Trademark, Update};

use super::{SharedUpdate, create_for_pattern, delete_object, update_object};
use crate::allocation::rights;
use crate::allocation::rights::Wish;
use crate::model::context::{Context, Outcome, done};
use crate::model::object::{Kind, Object};
use crate::model::pattern::Pattern;
use crate::model::protection::{Protection, data};
use crate::model::registration::Order;

const MOST_LABELS: usize = 2;

/// Creates a protection. Names that are registered already stay registered.
pub fn create(context: &Context<'_>, command: Create) -> Outcome {
    let pattern = Pattern::new::<Protection>(context, &command.name, MOST_LABELS, command.targets)?;
    let name = pattern.text.clone();
    let reference = command.reference.as_deref();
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

    answer(create_for_pattern(
        context, order, protection, &name, reference,
    )?)
}

/// Returns what a check says against protecting `name` for all targets.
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
        .filter(|code| !code.bytes().all(|byte| byte.is_ascii_alphabetic()))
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
    let shared = SharedUpdate {
        name: &command.id,
        is_empty: command.is_empty(),
        remove_statuses: &command.remove,
        add_statuses: &command.add,
        auth_info: command.auth_info,
        remove_auth_info: command.remove_auth_info,
    };
    update_object::<Protection>(context, shared, |protection| {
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
                return Err(obstacle.refusal(
                    Wish::Block,
                    Protection::element("name"),
                    &pattern.text,
                ));
            }
            rights::ensure_may_block(context, registration.registrant)?;
        }
        change_trademark(trademark, command.trademark)?;
        Ok(())
    })
}

pub fn delete(context: &Context<'_>, command: Delete) -> Outcome {
    delete_object::<Protection>(context, &command.id, |protection| {
        protection.details.pattern.text.clone()
    })?;
    done(())
}

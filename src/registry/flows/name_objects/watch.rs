//! Creates, shows, changes and deletes a watch.

use eppgate_epp_client::watch::{Create, CreateData, Delete, Info, Update};
use eppgate_epp_client::{ResultCode, domain};

use super::{SharedUpdate, create_for_pattern, delete_object, update_object};
use crate::model::context::{Context, Outcome, done};
use crate::model::mailbox::Mailbox;
use crate::model::object::{Kind, Object};
use crate::model::pattern::Pattern;
use crate::model::registration::Order;
use crate::model::watch::{Schedule, Watch, data};

pub fn create(context: &Context<'_>, command: Create) -> Outcome {
    let pattern = Pattern::new::<Watch>(context, &command.name, 1, command.targets)?;
    let name = pattern.text.clone();
    let reference = command.reference.as_deref();
    let answer = |data: domain::CreateData| {
        done(CreateData {
            name: name.clone(),
            repository_id: data.name.clone(),
            ..data.into()
        })
    };
    if let Some(data) = pattern.earlier_create::<Watch>(context, reference)? {
        return answer(data);
    }
    let order = Order::new::<Watch>(context, command.period, command.auth_info)?;

    let report_to = Mailbox::new(context, Watch::element("rptTo"), command.report.address)?;
    let every = command.report_every.unwrap_or(1);
    let schedule = Schedule {
        frequency: command.report.frequency,
        every,
    };
    let mut watch = Watch {
        pattern,
        report_to,
        schedule,
        ..Watch::default()
    };
    watch
        .registration
        .replace_contacts::<Watch>(context, Some(&command.registrant), None)?;

    answer(create_for_pattern(context, order, watch, &name, reference)?)
}

/// Shows a watch only to its sponsor or with its password, because who watches what is private.
pub fn info(context: &Context<'_>, command: Info) -> Outcome {
    let watch = Object::<Watch>::load(context, &command.id)?;
    if !watch.shows_all(context, command.auth_info.as_ref())? {
        let reason = "another registrar sponsors this watch; send its authInfo";
        return Err(Watch::NAME.refuse(ResultCode::AUTHORIZATION_ERROR, command.id, reason));
    }
    done(data(context, &watch)?)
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
    update_object::<Watch>(context, shared, |watch| {
        let Watch {
            registration,
            pattern,
            report_to,
            schedule,
            report_due,
        } = &mut watch.details;
        if let Some(registrant) = &command.registrant {
            registration.replace_contacts::<Watch>(context, Some(registrant), None)?;
        }
        pattern.change_targets(command.targets)?;
        if let Some(report) = command.report {
            *report_to = Mailbox::new(context, Watch::element("rptTo"), report.address)?;
            *schedule = Schedule {
                frequency: report.frequency,
                every: 1,
            };
        }
        schedule.every = command.report_every.unwrap_or(schedule.every);
        *report_due = report_due.map(|_| schedule.next(watch.created, context.now()));
        Ok(())
    })
}

/// Deletes a watch, and at once mails what it has seen since its last report.
pub fn delete(context: &Context<'_>, command: Delete) -> Outcome {
    let watch = delete_object::<Watch>(context, &command.id, |watch| {
        watch.details.pattern.text.clone()
    })?;
    watch.mail_sightings(context)?;
    done(())
}

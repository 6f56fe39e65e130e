//! `contact.inquire.historical` and its likes, which ask no registry.

use eppgate_payload_spec::{Payload, Refusal, Request, ResultCode, format_instant, keys};
use jiff::Timestamp;
use registrar::objects::history::{Past, Sought};
use registrar::objects::{Kind, Object, history};
use store::Transaction;

use super::describe::{self, Access};
use super::statuses;
use crate::commands::engine::{CommandError, Context, Found, Outcome, chosen_registry, name_in};

/// A registry at an instant.
pub struct Moment<'a> {
    tx: &'a Transaction<'a>,
    registry: &'a str,
    instant: Timestamp,
}

impl Moment<'_> {
    pub fn find<O: Object>(&self, sought: &Sought) -> store::Result<Option<Past<O>>> {
        history::at(self.tx, self.registry, sought, self.instant)
    }
}

/// Writes the fields that are peculiar to one kind of object.
type Details<O> = fn(&Found<O>, &Moment<'_>) -> store::Result<Payload>;

pub async fn run<O: Object>(
    context: &Context,
    details: Details<O>,
) -> Result<Outcome, CommandError> {
    let request = &context.request;
    let member = context.member.clone();
    let chosen = chosen_registry(&context.registries, request)?;
    let registries = context.registries.iter().map(|backend| backend.id.clone());
    let registries: Vec<_> = registries
        .filter(|id| chosen.is_none_or(|chosen| chosen.id == *id))
        .collect();
    let (key, sought) = sought(request, O::KIND);
    let instant = request
        .get(keys::REF_DATE)
        .map_or(Timestamp::MAX, end_of_its_tenth);
    let name = name_in(request, O::KIND, O::KIND.name());

    let reading = context.store.read(move |tx| {
        let mut answers = Vec::new();
        for registry in &registries {
            let moment = Moment {
                tx,
                registry,
                instant,
            };
            if let Some(past) = moment
                .find(&sought)?
                .filter(|past| past.member == member.id)
            {
                if let (Sought::RepositoryId(id), Some(name)) = (&sought, &name)
                    && !history::has_borne::<O>(tx, registry, id, name)?
                {
                    return Err(misnamed(O::KIND, id).into());
                }
                answers.push(write(past, &moment, details)?);
            }
        }
        Ok::<_, CommandError>(answers)
    });
    let mut answers = reading.await?.into_iter();
    let (code, advice) = match (answers.next(), answers.next()) {
        (Some(body), None) => return Ok(Outcome::success(body)),
        (None, _) => (
            ResultCode::OBJECT_DOES_NOT_EXIST,
            format!(
                "you had no such {} at that time: check it and the date",
                O::KIND
            ),
        ),
        _ => (
            ResultCode::OBJECT_NAME_AMBIGUOUS,
            "you had one at several registries: add registry.id".into(),
        ),
    };
    Err(Refusal::new(code, advice)
        .key(key)
        .key(keys::REF_DATE)
        .into())
}

fn sought(request: &Request, kind: Kind) -> (String, Sought) {
    let prefix = kind.keys();
    let id_key = String::from(prefix.id());
    let name_key = kind.name_key(&prefix);
    match request.text(&id_key).map(str::to_owned) {
        Some(id) if kind == Kind::Contact => (id_key, Sought::Name(id)),
        Some(id) => (id_key, Sought::RepositoryId(id)),
        None => {
            let name = name_in(request, kind, kind.name()).unwrap_or_default();
            (name_key, Sought::Name(name))
        }
    }
}

fn misnamed(kind: Kind, id: &str) -> Refusal {
    let advice = format!("{id} never had this name: give only the name or the id");
    let refusal = Refusal::new(ResultCode::PARAMETER_VALUE_CONFLICT, advice);
    refusal
        .key(kind.name_key(kind.name()))
        .key(kind.keys().id())
}

/// Dates go out cut to tenths of a second, so one that comes back must cover all of its tenth.
fn end_of_its_tenth(instant: Timestamp) -> Timestamp {
    let last_millisecond = instant.as_millisecond().div_euclid(100) * 100 + 99;
    Timestamp::from_millisecond(last_millisecond).unwrap_or(instant)
}

fn write<O: Object>(
    past: Past<O>,
    moment: &Moment<'_>,
    details: Details<O>,
) -> store::Result<Payload> {
    let mut body = Payload::new();
    body.push(keys::VALID_FROM, format_instant(past.since));
    body.push_opt(keys::VALID_TO, past.until.map(format_instant));
    body.push(keys::SPONSOR_MEMBER_ID, past.member);
    let found = Found::stored(past.info, past.local_data);
    // The registry's other statuses come and go without a new version.
    let mut shown = statuses::of(&found);
    shown.extend(found.local_data.term.deleted.map(|_| "pendingDelete"));
    let shown = if shown.is_empty() { vec!["ok"] } else { shown };
    body.extend(describe::standing(&found, Access::Owner, &shown));
    body.extend(details(&found, moment)?);
    Ok(body)
}

//! `domain.list` and its likes, and the paging that every list has.

use std::fmt::Display;
use std::str::FromStr;

use eppgate_payload_spec::{
    Fault, Payload, Refusal, Request, ResultCode, catalogue, format_instant, keys,
};
use futures_util::FutureExt;
use registrar::objects::listing::{Cursor, Page};
use registrar::objects::pending::known_id;
use registrar::objects::{Kind, Record};

use crate::commands::declaration::Declaration;
use crate::commands::engine::{CommandError, Context, Outcome, chosen_registry};

pub static COMMANDS: &[Declaration] = &[
    Declaration::new(
        &catalogue::CONTACT_LIST,
        |context| run(context, Kind::Contact).boxed(),
        |survey| survey.object(Kind::Contact),
    ),
    Declaration::new(
        &catalogue::HOST_LIST,
        |context| run(context, Kind::Host).boxed(),
        |survey| survey.object(Kind::Host),
    ),
    Declaration::new(
        &catalogue::DOMAIN_LIST,
        |context| run(context, Kind::Domain).boxed(),
        |survey| survey.object(Kind::Domain),
    ),
    Declaration::new(
        &catalogue::EMAIL_LIST,
        |context| run(context, Kind::Email).boxed(),
        |survey| survey.object(Kind::Email),
    ),
    Declaration::new(
        &catalogue::WATCH_LIST,
        |context| run(context, Kind::Watch).boxed(),
        |survey| survey.object(Kind::Watch),
    ),
    Declaration::new(
        &catalogue::PROTECTION_LIST,
        |context| run(context, Kind::Protection).boxed(),
        |survey| survey.object(Kind::Protection),
    ),
];

const DEFAULT_LIMIT: usize = 100;

pub struct Paging<C> {
    pub after: C,
    limit: usize,
}

impl<C: FromStr + Default + Display> Paging<C> {
    pub fn read(request: &Request) -> Result<Self, Refusal> {
        let after = match request.get(keys::LIST_AFTER) {
            None => C::default(),
            Some(text) => {
                let advice = "give the list.next of the page before, or leave this field out";
                let fault = Fault::new(ResultCode::PARAMETER_VALUE_SYNTAX_ERROR, advice);
                let faults = vec![fault.key(keys::LIST_AFTER).value(text)];
                let code = ResultCode::PAYLOAD_SPECIFICATION_VIOLATION;
                text.parse().map_err(|_| Refusal { code, faults })?
            }
        };
        let limit = request
            .get(keys::LIST_LIMIT)
            .and_then(|limit| limit.try_into().ok());
        Ok(Self {
            after,
            limit: limit.unwrap_or(DEFAULT_LIMIT),
        })
    }

    /// Returns one more than is shown. The extra row tells whether there is another page.
    pub fn rows_to_read(&self) -> usize {
        self.limit + 1
    }

    pub fn answer<T>(
        &self,
        rows: &[T],
        cursor: impl Fn(&T) -> C,
        write: impl Fn(usize, &T) -> Payload,
    ) -> Outcome {
        let shown = rows.get(..self.limit).unwrap_or(rows);
        let mut body = Payload::new();
        body.push(keys::LIST_COUNT, shown.len());
        body.push_opt(
            keys::LIST_NEXT,
            shown.last().filter(|_| rows.len() > self.limit).map(cursor),
        );
        for (index, row) in (1..).zip(shown) {
            body.extend(write(index, row));
        }
        Outcome::success(body)
    }
}

async fn run(context: &Context, kind: Kind) -> Result<Outcome, CommandError> {
    let request = &context.request;
    let paging = Paging::<Cursor>::read(request)?;
    let first = request
        .get(keys::EXPIRATION_SINCE)
        .map(Cursor::before)
        .unwrap_or_default();
    let page = Page {
        member: context.member.id.clone(),
        kind,
        registry: chosen_registry(&context.registries, request)?.map(|backend| backend.id.clone()),
        after: paging.after.max(first),
        expires_before: request.get(keys::EXPIRATION_BEFORE),
        limit: paging.rows_to_read(),
    };
    let records = context.store.scan(move |tx| page.read(tx)).await?;
    Ok(paging.answer(&records, Cursor::at, |index, record| {
        write(kind, index, record)
    }))
}

fn write(kind: Kind, index: usize, record: &Record) -> Payload {
    let prefix = kind.keys().numbered(index);
    let mut fields = kind.naming(&prefix, &record.name);
    if !kind.is_named_by_id() {
        fields.push_opt(prefix.id(), known_id(&record.repository_id));
    }
    fields.push(prefix.registry_id(), &record.registry);
    fields.push_opt(prefix.expiration_date(), record.expires.map(format_instant));
    fields
}

//! The rows of objects as they are stored, before any overdue event has run.

use jiff::Timestamp;
use store::{FromRow, Json, Row};

use super::{Kind, Object};
use crate::model::context::Context;

/// The query for the objects that meet a condition.
macro_rules! select {
    ($condition:literal) => {
        concat!(
            "SELECT number, COALESCE(spelling, name), creator, created, sponsor, updater, updated,
                    transferred, password, statuses, transfer, details
             FROM registry_objects WHERE ",
            $condition
        )
    };
}

impl<K: Kind> FromRow for Object<K> {
    fn from_row(row: &Row<'_>) -> store::Result<Self> {
        Ok(Self {
            number: row.get(0)?,
            name: row.get(1)?,
            creator: row.get(2)?,
            created: row.get(3)?,
            sponsor: row.get(4)?,
            updater: row.get(5)?,
            updated: row.get(6)?,
            transferred: row.get(7)?,
            password: row.get(8)?,
            statuses: row
                .get::<Option<Json<_>>>(9)?
                .map(|json| json.0)
                .unwrap_or_default(),
            transfer: row.get::<Option<Json<_>>>(10)?.map(|json| json.0),
            details: row.get::<Json<K>>(11)?.0,
        })
    }
}

impl<K: Kind> Object<K> {
    /// Stores a new object that the client sponsors, and returns its number.
    pub fn create(
        context: &Context<'_>,
        name: &str,
        password: Option<&str>,
        details: &K,
    ) -> store::Result<i64> {
        let number = next_number(context)?;
        Self::insert(context, number, name, password, details)?;
        Ok(number)
    }

    /// Works like [`Self::create`], with a number from [`next_number`].
    pub fn insert(
        context: &Context<'_>,
        number: i64,
        name: &str,
        password: Option<&str>,
        details: &K,
    ) -> store::Result<()> {
        let key = key::<K>(context, name);
        context.transaction.execute(
            "INSERT INTO registry_objects (number, registry, kind, name, spelling, creator, sponsor,
                                           created, password, details, parent, due)
             VALUES (?1, ?2, ?3, ?4, ?5, ?6, ?6, ?7, ?8, ?9, ?10, ?11)",
            &[
                &number,
                &context.registry.id,
                &K::KIND,
                &key,
                &(key != name).then_some(name),
                &context.client,
                &context.now(),
                &password,
                &Json(details),
                &details.parent(),
                &details.deadline(),
            ],
        )?;
        Ok(())
    }

    pub fn find(context: &Context<'_>, name: &str) -> store::Result<Option<Self>> {
        context.transaction.optional(
            select!("registry = ?1 AND kind = ?2 AND name = ?3"),
            &[&context.registry.id, &K::KIND, &key::<K>(context, name)],
        )
    }

    /// Reads only the number, the sponsor and the next deadline.
    pub fn find_head(
        context: &Context<'_>,
        name: &str,
    ) -> store::Result<Option<(i64, String, Option<Timestamp>)>> {
        context.transaction.optional(
            "SELECT number, sponsor, due FROM registry_objects
             WHERE registry = ?1 AND kind = ?2 AND name = ?3",
            &[&context.registry.id, &K::KIND, &key::<K>(context, name)],
        )
    }

    /// Visits all objects of this kind, by name. `visit` must not use the transaction.
    pub fn each(context: &Context<'_>, visit: impl FnMut(Self)) -> store::Result<()> {
        let sql = select!("registry = ?1 AND kind = ?2 ORDER BY name");
        context
            .transaction
            .each(sql, &[&context.registry.id, &K::KIND], visit)
    }

    pub fn by_number(context: &Context<'_>, number: i64) -> store::Result<Self> {
        context.transaction.one(select!("number = ?1"), &[&number])
    }

    /// Stores a change that the client made.
    pub fn save_update(&mut self, context: &Context<'_>) -> store::Result<()> {
        self.updater = Some(context.client.to_owned());
        self.updated = Some(context.now());
        self.save(context)
    }

    /// Stores everything but the name.
    pub fn save(&self, context: &Context<'_>) -> store::Result<()> {
        context.transaction.execute(
            "UPDATE registry_objects
             SET sponsor = ?2, updater = ?3, updated = ?4, transferred = ?5, password = ?6,
                 statuses = ?7, transfer = ?8, details = ?9, parent = ?10, due = ?11
             WHERE number = ?1",
            &[
                &self.number,
                &self.sponsor,
                &self.updater,
                &self.updated,
                &self.transferred,
                &self.password,
                &(!self.statuses.is_empty()).then_some(Json(&self.statuses)),
                &self.transfer.as_ref().map(Json),
                &Json(&self.details),
                &self.details.parent(),
                &self.next_deadline(),
            ],
        )?;
        Ok(())
    }

    pub fn forget_review(&self, context: &Context<'_>) -> store::Result<()> {
        let sql = "DELETE FROM registry_reviews WHERE object = ?1";
        context.transaction.execute(sql, &[&self.number])?;
        Ok(())
    }

    pub fn delete(&self, context: &Context<'_>) -> store::Result<()> {
        self.forget_review(context)?;
        let sql = "DELETE FROM registry_objects WHERE number = ?1";
        context.transaction.execute(sql, &[&self.number])?;
        Ok(())
    }
}

pub fn next_number(context: &Context<'_>) -> store::Result<i64> {
    context.transaction.next_number("registry_objects")
}

/// Returns the name under which the store has an object.
fn key<K: Kind>(context: &Context<'_>, name: &str) -> String {
    (context.registry.behaviour.object_key)(context, K::KIND, name)
}

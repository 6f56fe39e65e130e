//! Whose each application for a domain is, and what was paid for it. Several can have one name, so
//! they are kept apart from the objects.

use common::money::Money;
use eppgate_epp_client::launch::{Handle, Phase, Standing, State};
use eppgate_payload_spec::keys;
use jiff::{SignedDuration, Timestamp};
use serde::{Deserialize, Serialize};
use store::clock::after;
use store::{FromRow, Json, Result, Row, Transaction};

use super::uses::User;
use super::{Domain, LocalData};

/// The least time between two questions to a remote registry about an undecided application.
const SHORTEST_PAUSE: SignedDuration = SignedDuration::from_mins(1);
const LONGEST_PAUSE: SignedDuration = SignedDuration::from_hours(24);

#[derive(Clone, Debug)]
pub struct Application {
    pub number: i64,
    pub registry: String,
    pub id: String,
    pub member: String,
    /// When the application was decided.
    pub ended: Option<Timestamp>,
    pub details: Details,
}

#[derive(Clone, Debug, Default, Serialize, Deserialize)]
#[serde(default)]
pub struct Details {
    /// The domain as the registry last showed it.
    pub domain: Domain,
    #[serde(rename = "extras")]
    pub local_data: LocalData,
    pub phase: Phase,
    pub state: State,
    pub reason: Option<String>,
    /// When the registry first said whether the application meets the rules.
    pub examined: Option<Timestamp>,
    pub price: Money,
    pub order: Option<Order>,
}

/// The command that made an application.
#[derive(Clone, Debug, Serialize, Deserialize)]
pub struct Order {
    pub transaction_id: String,
    pub registry_transaction_id: Option<String>,
    #[serde(default)]
    pub is_application_create: bool,
}

impl FromRow for Application {
    fn from_row(row: &Row<'_>) -> Result<Self> {
        let (number, registry, id, member, ended, Json(details)) = FromRow::from_row(row)?;
        Ok(Self {
            number,
            registry,
            id,
            member,
            ended,
            details,
        })
    }
}

macro_rules! select {
    ($condition:literal) => {
        concat!(
            "SELECT number, registry, id, member, ended, details FROM applications WHERE ",
            $condition
        )
    };
}

pub fn find(tx: &Transaction<'_>, registry: &str, id: &str) -> Result<Option<Application>> {
    tx.optional(select!("id = ?1 AND registry = ?2"), &[&id, &registry])
}

pub fn numbered(tx: &Transaction<'_>, number: i64) -> Result<Option<Application>> {
    tx.optional(select!("number = ?1"), &[&number])
}

/// Returns the applications in all registries that have this id, or else those whose domain has it.
pub fn identified(tx: &Transaction<'_>, id: &str) -> Result<Vec<Application>> {
    let found = tx.all(select!("id = ?1"), &[&id])?;
    if found.is_empty() {
        tx.all(select!("repository_id = ?1"), &[&id])
    } else {
        Ok(found)
    }
}

/// Returns a member's applications below the number `before`, newest first.
pub fn page(
    tx: &Transaction<'_>,
    member: &str,
    before: i64,
    limit: usize,
) -> Result<Vec<Application>> {
    let sql = select!("member = ?1 AND number < ?2 ORDER BY number DESC LIMIT ?3");
    tx.all(sql, &[&member, &before, &limit])
}

/// Returns the registry's undecided applications. This reads the whole table.
pub fn undecided(tx: &Transaction<'_>, registry: &str) -> Result<Vec<Application>> {
    tx.all(select!("registry = ?1 AND ended IS NULL"), &[&registry])
}

/// Returns an undecided application about which its registry is to be asked, and since when.
pub fn first_due(tx: &Transaction<'_>, registry: &str) -> Result<Option<(Application, Timestamp)>> {
    let first = tx.optional(
        "SELECT number, due FROM applications
         WHERE registry = ?1 AND due <= ?2 AND ended IS NULL ORDER BY due LIMIT 1",
        &[&registry, &tx.now()],
    )?;
    let Some((number, due)) = first else {
        return Ok(None);
    };
    Ok(numbered(tx, number)?.map(|application| (application, due)))
}

/// Makes the undecided applications for `name` due, so that the registry is asked about them now.
pub fn make_due(tx: &Transaction<'_>, registry: &str, name: &str) -> Result<()> {
    let sql =
        "UPDATE applications SET due = ?3 WHERE registry = ?1 AND name = ?2 AND ended IS NULL";
    tx.execute(sql, &[&registry, &name.to_ascii_lowercase(), &tx.now()])?;
    Ok(())
}

impl Application {
    pub fn insert(
        tx: &Transaction<'_>,
        registry: String,
        id: String,
        member: String,
        details: Details,
    ) -> Result<()> {
        let number = tx.next_number("objects")?;
        Self {
            number,
            registry,
            id,
            member,
            ended: None,
            details,
        }
        .save(tx)
    }

    pub fn handle(&self) -> Handle {
        Handle {
            phase: self.details.phase.clone(),
            id: self.id.clone(),
        }
    }

    pub fn name(&self) -> &str {
        &self.details.domain.name
    }

    /// Returns the pause before the next question. Each pause is as long as all before it. `now` is
    /// the registry's time.
    pub fn pause(&self, now: Timestamp) -> SignedDuration {
        let age = self
            .details
            .domain
            .created
            .map(|created| now.duration_since(created));
        age.unwrap_or(LONGEST_PAUSE)
            .clamp(SHORTEST_PAUSE, LONGEST_PAUSE)
    }

    /// Moves the next question from `due` to `next`, unless something has called for one meanwhile.
    pub fn put_off(&self, tx: &Transaction<'_>, due: Timestamp, next: Timestamp) -> Result<()> {
        tx.execute(
            "UPDATE applications SET due = ?3, name = ?4 WHERE number = ?1 AND due = ?2",
            &[&self.number, &due, &next, &self.name().to_ascii_lowercase()],
        )?;
        Ok(())
    }

    pub fn as_user(&self) -> User<'_> {
        User {
            id: self.number,
            registry: &self.registry,
            member: &self.member,
        }
    }

    pub fn save(self, tx: &Transaction<'_>) -> Result<()> {
        match self.ended {
            None => self
                .as_user()
                .link(tx, &self.details.domain, &self.details.local_data)?,
            Some(_) => self.as_user().unlink(tx)?,
        }
        let Self {
            number,
            registry,
            id,
            member,
            ended,
            details,
        } = &self;
        tx.execute(
            "INSERT INTO applications
                 (number, registry, id, repository_id, member, ended, details, name, due)
             VALUES (?1, ?2, ?3, ?4, ?5, ?6, ?7, ?8, ?9)
             ON CONFLICT (number) DO UPDATE SET repository_id = ?4, ended = ?6, details = ?7",
            &[
                number,
                registry,
                id,
                &details.domain.repository_id,
                member,
                ended,
                &Json(details),
                &self.name().to_ascii_lowercase(),
                &after(tx.now(), SHORTEST_PAUSE),
            ],
        )?;
        Ok(())
    }

    /// Deletes the application, and returns whether it was still there and undecided.
    pub fn withdraw(&self, tx: &Transaction<'_>) -> Result<bool> {
        self.as_user().unlink(tx)?;
        let sql = "DELETE FROM applications WHERE number = ?1 AND ended IS NULL";
        Ok(tx.execute(sql, &[&self.number])? > 0)
    }
}

/// Returns an application's local data as its domain keeps it.
pub fn inherited(mut local_data: LocalData) -> LocalData {
    for (key, _) in &mut local_data.kept {
        if key == keys::APPLICATION_MAINTAINER.as_str() {
            *key = keys::DOMAIN_MAINTAINER.into();
        }
    }
    local_data
}

impl Details {
    /// Returns whether `domain.apply` made the application. It then goes by its domain's id, and
    /// its end is reported like that of a create.
    pub fn is_from_domain_apply(&self) -> bool {
        self.order
            .as_ref()
            .is_some_and(|order| !order.is_application_create)
    }

    /// Takes over what the registry says at `now`.
    pub fn note(&mut self, standing: &Standing, now: Timestamp) {
        self.state = standing.state.unwrap_or(self.state);
        self.reason = standing.reason.clone();
        if matches!(self.state, State::Validated | State::Invalid) {
            self.examined.get_or_insert(now);
        }
    }
}

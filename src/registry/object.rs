//! What all kinds of object have in common, and their rows.

use eppgate_epp_client::change::Change;
use eppgate_epp_client::poll::Message;
use eppgate_epp_client::{AuthInfo, ResultCode, Status, StatusEntry};
use jiff::Timestamp;
use serde::Serialize;
use serde::de::DeserializeOwned;
use subtle::ConstantTimeEq;

use super::dnslu::key;
use super::eligibility::reviews;
use super::flow::{Context, Element, Outcome};
use super::life_cycle::catch_up;
use super::transfer::Transfer;
use crate::store::{self, FromRow, Json, Row};

const PASSWORD_CHARACTERS: std::ops::RangeInclusive<usize> = 4..=255;

/// The details that only one kind of object has.
pub trait Kind: Serialize + DeserializeOwned {
    /// The kind in the store and in reasons.
    const KIND: &'static str;
    /// The first letter of its ROIDs.
    const LETTER: char;
    /// The element that names an object.
    const NAME: Element;
    /// The statuses that a sponsor may set.
    const CLIENT_STATUSES: &'static [Status];

    /// An element of this kind's mapping.
    fn element(name: &'static str) -> Element {
        Element(Self::NAME.0, name)
    }

    /// The number of the domain that the object lies under.
    fn parent(&self) -> Option<i64> {
        None
    }

    fn expires(&self) -> Option<Timestamp> {
        None
    }

    /// When the next thing happens to the object by itself, a transfer aside.
    fn deadline(&self) -> Option<Timestamp> {
        None
    }

    /// Whether the object is deleted and not yet purged.
    fn is_deleted(&self) -> bool {
        false
    }

    /// The poll message that shows the object with a change (RFC 8590).
    fn report(
        context: &Context<'_>,
        object: &Object<Self>,
        change: Change,
    ) -> store::Result<Message>;
}

pub struct Object<K> {
    pub number: i64,
    /// The name, or a contact's id as its creator spelled it.
    pub name: String,
    pub creator: String,
    pub created: Timestamp,
    pub sponsor: String,
    pub updater: Option<String>,
    pub updated: Option<Timestamp>,
    pub transferred: Option<Timestamp>,
    pub password: Option<String>,
    /// The statuses that someone set, without those that follow from the object's state.
    pub statuses: Vec<StatusEntry>,
    pub transfer: Option<Transfer>,
    pub details: K,
}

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
            statuses: row.get::<Option<Json<_>>>(9)?.map(|json| json.0).unwrap_or_default(),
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
        Self::insert(context, number, name, password, details).map(|()| number)
    }

    /// Like [`Self::create`], with a number from [`next_number`].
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

    /// The number and sponsor of the object of this name, in any letter case.
    pub fn locate(context: &Context<'_>, name: &str) -> Outcome<Option<(i64, String)>> {
        let found: Option<(i64, String, Option<Timestamp>)> = context.transaction.optional(
            "SELECT number, sponsor, due FROM registry_objects
             WHERE registry = ?1 AND kind = ?2 AND name = ?3",
            &[&context.registry.id, &K::KIND, &key::<K>(context, name)],
        )?;
        let Some((number, sponsor, due)) = found else { return Ok(None) };
        if context.has_reached(due) && catch_up(context, number)? {
            return Self::locate(context, name);
        }
        Ok(Some((number, sponsor)))
    }

    pub fn ensure_unused_name(context: &Context<'_>, name: &str) -> Outcome<()> {
        if Self::locate(context, name)?.is_none() {
            return Ok(());
        }
        let reason = format!("{} {name} exists already; choose another {}", K::KIND, K::NAME.1);
        Err(K::NAME.refuse(ResultCode::OBJECT_EXISTS, name, reason))
    }

    /// The object that a command is about, after all that was due to happen to it.
    pub fn load(context: &Context<'_>, name: &str) -> Outcome<Self> {
        let found = context.transaction.optional(
            select!("registry = ?1 AND kind = ?2 AND name = ?3"),
            &[&context.registry.id, &K::KIND, &key::<K>(context, name)],
        )?;
        let object: Self = found.ok_or_else(|| {
            let reason = format!("{} {name} does not exist; check the {}", K::KIND, K::NAME.1);
            K::NAME.refuse(ResultCode::OBJECT_DOES_NOT_EXIST, name, reason)
        })?;
        // A host changes its sponsor with the domain above it.
        let overdue = context.has_reached(object.next_deadline()).then_some(object.number);
        match overdue.or(object.details.parent()) {
            Some(number) if catch_up(context, number)? => Self::load(context, name),
            _ => Ok(object),
        }
    }

    /// The object that a command is about, which only its sponsor may send.
    pub fn load_own(context: &Context<'_>, name: &str) -> Outcome<Self> {
        let object = Self::load(context, name)?;
        if object.sponsor != context.client {
            let reason = format!("another registrar sponsors {} {name}; ask it instead", K::KIND);
            return Err(K::NAME.refuse(ResultCode::AUTHORIZATION_ERROR, name, reason));
        }
        Ok(object)
    }

    /// Visits all of this kind, by name. `visit` must not use the transaction.
    pub fn each(context: &Context<'_>, visit: impl FnMut(Self)) -> store::Result<()> {
        let sql = select!("registry = ?1 AND kind = ?2 ORDER BY name");
        context.transaction.each(sql, &[&context.registry.id, &K::KIND], visit)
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

    pub fn delete(&self, context: &Context<'_>) -> store::Result<()> {
        reviews::forget(context, self.number)?;
        let sql = "DELETE FROM registry_objects WHERE number = ?1";
        context.transaction.execute(sql, &[&self.number]).map(drop)
    }

    fn next_deadline(&self) -> Option<Timestamp> {
        let answer = self.pending_transfer().map(|transfer| transfer.action_time);
        answer.into_iter().chain(self.details.deadline()).min()
    }

    pub fn repository_id(&self) -> String {
        repository_id::<K>(self.number)
    }

    /// The password, which only the sponsor is shown.
    pub fn shown_auth_info(&self, context: &Context<'_>) -> Option<AuthInfo> {
        self.password.as_deref().filter(|_| self.sponsor == context.client).map(AuthInfo::from)
    }

    /// Sets the password if one is given, or else removes it if asked to.
    pub fn change_password(
        &mut self,
        context: &Context<'_>,
        new: Option<AuthInfo>,
        remove: bool,
    ) -> Outcome<()> {
        if let Some(auth_info) = new {
            self.password = new_password::<K>(context, auth_info)?;
        } else if remove {
            self.password = None;
        }
        Ok(())
    }

    /// Nothing matches where no password is set.
    pub fn has_password(&self, offered: &AuthInfo) -> bool {
        let matches = |own: &String| own.as_bytes().ct_eq(offered.password.as_bytes()).into();
        self.password.as_ref().is_some_and(matches)
    }

    pub fn verify_password(&self, offered: &AuthInfo) -> Outcome<()> {
        if self.has_password(offered) {
            return Ok(());
        }
        let reason = format!("this is not the password of {}; ask its holder for it", self.name);
        Err(K::element("pw").refuse(ResultCode::INVALID_AUTH_INFO, "", reason))
    }
}

pub fn next_number(context: &Context<'_>) -> store::Result<i64> {
    context.transaction.next_number("registry_objects")
}

pub fn repository_id<K: Kind>(number: i64) -> String {
    format!("{}{number}-EPPGATE", K::LETTER)
}

/// The password to store. An empty one is none (RFC 9154).
pub fn new_password<K: Kind>(
    context: &Context<'_>,
    auth_info: AuthInfo,
) -> Outcome<Option<String>> {
    if let Some(advice) = context.policy().password_advice(&auth_info.password) {
        return Err(K::element("pw").against_policy("", advice));
    }
    match auth_info.password.chars().count() {
        0 => Ok(None),
        length if PASSWORD_CHARACTERS.contains(&length) => Ok(Some(auth_info.password)),
        _ => {
            let (least, most) = PASSWORD_CHARACTERS.into_inner();
            let reason = format!("choose a password of {least} to {most} characters");
            Err(K::element("pw").against_policy("", reason))
        }
    }
}

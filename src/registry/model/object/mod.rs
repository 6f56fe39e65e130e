//! What all kinds of object have in common, and how a command loads one.

mod notice;
mod password;
mod table;

use eppgate_epp_client::change::Change;
use eppgate_epp_client::poll::Message;
use eppgate_epp_client::{ResultCode, Status, StatusEntry};
use jiff::Timestamp;
use serde::Serialize;
use serde::de::DeserializeOwned;

pub use self::notice::Notice;
pub use self::password::new_password;
pub use self::table::next_number;
use super::context::{Context, Element, Failure, Outcome};
use super::deadlines::catch_up;
use super::transfer::Transfer;

/// The details that only one kind of object has.
pub trait Kind: Serialize + DeserializeOwned {
    /// The kind's name, as the store and the reasons of refusals spell it.
    const KIND: &'static str;
    /// The first letter of this kind's repository object ids (ROIDs).
    const LETTER: char;
    /// The element that names an object.
    const NAME: Element;
    /// The statuses that a sponsor may set.
    const CLIENT_STATUSES: &'static [Status];

    /// Returns an element of this kind's mapping.
    fn element(name: &'static str) -> Element {
        Element(Self::NAME.0, name)
    }

    /// Returns the refusal of an update that names no change.
    fn empty_update() -> Failure {
        Self::element("chg").missing("say what to add, remove or change")
    }

    /// Returns the number of the domain that the object lies under.
    fn parent(&self) -> Option<i64> {
        None
    }

    fn expires(&self) -> Option<Timestamp> {
        None
    }

    /// Returns the time of the object's next automatic event, apart from a transfer's.
    fn deadline(&self) -> Option<Timestamp> {
        None
    }

    /// Returns whether the object is deleted and not yet purged.
    fn is_deleted(&self) -> bool {
        false
    }

    /// Returns the poll message that shows the object with a change (RFC 8590).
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

impl<K: Kind> Object<K> {
    /// Returns the number and sponsor of the object of this name, in any letter case.
    pub fn locate(context: &Context<'_>, name: &str) -> Outcome<Option<(i64, String)>> {
        let Some((number, sponsor, due)) = Self::find_head(context, name)? else {
            return Ok(None);
        };
        if context.has_reached(due) && catch_up(context, number)? {
            return Self::locate(context, name);
        }
        Ok(Some((number, sponsor)))
    }

    pub fn ensure_unused_name(context: &Context<'_>, name: &str) -> Outcome<()> {
        if Self::locate(context, name)?.is_none() {
            return Ok(());
        }
        let reason = format!(
            "{} {name} exists already; choose another {}",
            K::KIND,
            K::NAME.1
        );
        Err(K::NAME.refuse(ResultCode::OBJECT_EXISTS, name, reason))
    }

    /// Returns the object that a command is about, after running its overdue events.
    pub fn load(context: &Context<'_>, name: &str) -> Outcome<Self> {
        let object = Self::find(context, name)?.ok_or_else(|| {
            let reason = format!("{} {name} does not exist; check the {}", K::KIND, K::NAME.1);
            K::NAME.refuse(ResultCode::OBJECT_DOES_NOT_EXIST, name, reason)
        })?;
        // A host changes its sponsor with the domain above it.
        let overdue = context
            .has_reached(object.next_deadline())
            .then_some(object.number);
        match overdue.or(object.details.parent()) {
            Some(number) if catch_up(context, number)? => Self::load(context, name),
            _ => Ok(object),
        }
    }

    /// Returns the object that a command is about, and refuses any client but the sponsor.
    pub fn load_own(context: &Context<'_>, name: &str) -> Outcome<Self> {
        let object = Self::load(context, name)?;
        if object.sponsor != context.client {
            let reason = format!(
                "another registrar sponsors {} {name}; ask it instead",
                K::KIND
            );
            return Err(K::NAME.refuse(ResultCode::AUTHORIZATION_ERROR, name, reason));
        }
        Ok(object)
    }

    fn next_deadline(&self) -> Option<Timestamp> {
        let answer = self.pending_transfer().map(|transfer| transfer.action_time);
        answer.into_iter().chain(self.details.deadline()).min()
    }

    pub fn repository_id(&self) -> String {
        repository_id::<K>(self.number)
    }
}

pub fn repository_id<K: Kind>(number: i64) -> String {
    format!("{}{number}-EPPGATE", K::LETTER)
}

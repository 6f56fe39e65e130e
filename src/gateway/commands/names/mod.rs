//! E-mail addresses, watches and protections. Their creates, modifies and inquiries differ only in
//! a few fields. The rest of their life is that of any registration.

pub mod create;
mod email;
pub mod inquire;
pub mod modify;
pub mod pattern;
mod protection;
mod watch;

use eppgate_epp_client::{AuthInfo, Period};
use eppgate_payload_spec::{Payload, catalogue};
use futures_util::FutureExt;
use registrar::objects::{Email, Kind, Protection};
use serde::Serialize;
use serde::de::DeserializeOwned;

use super::engine::{Change, CommandError, Context, Outcome, Target};
use super::registration::Billable;
use super::registration::contacts::Contacts;
use super::shared::mirror::Mirrored;
use super::shared::status_modify;
use crate::commands::declaration::Declaration;

pub static COMMANDS: &[Declaration] = &[
    Declaration::new(
        &catalogue::EMAIL_STATUS_MODIFY,
        |context| modify_statuses::<Email>(context).boxed(),
        |survey| survey.object(Kind::Email),
    ),
    Declaration::new(
        &catalogue::PROTECTION_STATUS_MODIFY,
        |context| modify_statuses::<Protection>(context).boxed(),
        |survey| survey.object(Kind::Protection),
    ),
];

/// What is peculiar to one of the three kinds.
pub trait Service: Billable {
    type Create: Change<Self> + Serialize + DeserializeOwned + Send;
    type Modify: Change<Self> + Serialize + DeserializeOwned + Send;

    /// Returns the create that the request asks for.
    fn create(
        target: &Target<'_, Self>,
        wanted: Wanted<'_>,
        period: Period,
    ) -> impl Future<Output = Result<Self::Create, CommandError>> + Send;

    /// Returns the update that the request asks for, or `None` if it would change nothing.
    fn modify(
        &self,
        target: &Target<'_, Self>,
        wanted: Wanted<'_>,
    ) -> impl Future<Output = Result<Option<Self::Modify>, CommandError>> + Send;

    /// Returns the fields of an inquiry that only this kind has.
    fn details(&self) -> Payload;
}

/// The part of a create or modify that is the same for all kinds.
pub struct Wanted<'a> {
    contacts: &'a Contacts,
    auth_info: AuthInfo,
}

async fn modify_statuses<O: Service + Mirrored>(
    context: &Context,
) -> Result<Outcome, CommandError> {
    let target = Target::<O>::named_by(context).await?;
    let (outcome, _) = status_modify::carry_out(&target, target.find_billed()).await?;
    Ok(outcome)
}

/// Returns `wanted`, unless that is `current` already.
fn changed<T: PartialEq>(wanted: T, current: Option<&T>) -> Option<T> {
    (current != Some(&wanted)).then_some(wanted)
}

/// Returns whether a value that an update sets, if it sets one, is what the registry shows `now`.
fn is_set<T: PartialEq>(new: &Option<T>, now: &Option<T>) -> bool {
    new.is_none() || new == now
}

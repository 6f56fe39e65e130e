//! Transfers: in from another registrar, out to one, and between two members.
//!
//! Each command notes its own part in the transfer, and then plans and takes the next [`step`].

pub mod admission;
pub mod cancel;
mod former;
mod frames;
mod handover;
pub mod inquire;
pub mod internal;
mod next;
mod outside;
mod progress;
pub mod reply;
pub mod request;
pub mod step;
pub mod successors;

use eppgate_epp_client::{AuthInfo, Command, domain};
use eppgate_payload_spec::{Refusal, ResultCode, keys};
use registrar::transfers::{Direction, Side, Transfer};

use super::Billable;
use super::contacts::Contacts;
use crate::commands::engine::{Change, CommandError, Effect, Target};
use crate::commands::shared::mirror::Mirrored;

/// The frames that move a registration to another registrar or member.
pub trait Transferable: Billable + Mirrored<Update: Change<Self>> {
    type Transfer: Command<Data: Send> + Effect<Self> + Clone;

    /// Returns the frame that says of this kind what `frame` says of a domain.
    fn transfer(frame: domain::Transfer) -> Self::Transfer;

    fn report(data: <Self::Transfer as Command>::Data) -> domain::TransferData;

    /// Gives the object other contacts and a new authinfo.
    fn reassign(
        name: String,
        current: &Contacts,
        wanted: &Contacts,
        auth_info: AuthInfo,
    ) -> Self::Update;

    /// Refuses a gaining member who may not have the object, whatever its holder says.
    fn admit(
        target: &Target<'_, Self>,
        gaining: &str,
    ) -> impl Future<Output = Result<(), CommandError>> + Send;
}

impl<O: Transferable> Target<'_, O> {
    async fn latest_transfer(&self) -> Result<Option<Transfer>, CommandError> {
        let registry = self.backend.id.clone();
        let name = self.name.clone();
        Ok(self
            .context
            .store
            .read(move |tx| Transfer::latest(tx, &registry, &name))
            .await?)
    }

    pub async fn pending_transfer(&self) -> Result<Option<Transfer>, CommandError> {
        Ok(self.latest_transfer().await?.filter(Transfer::is_pending))
    }

    /// Returns the member's part in `transfer`. The losing side has none until it is asked.
    pub fn side_in(&self, transfer: &Transfer) -> Option<Side> {
        let member = &self.context.member;
        let is_losing = match transfer.member(Side::Losing) {
            Some(losing) => losing == member.id,
            None => member.is_secretariat && transfer.direction != Direction::Incoming,
        };
        if transfer.member(Side::Gaining) == Some(&member.id) {
            return Some(Side::Gaining);
        }
        (is_losing && transfer.stage() == Side::Losing).then_some(Side::Losing)
    }

    pub fn not_pending(&self, advice: &str) -> Refusal {
        self.refusal(ResultCode::OBJECT_NOT_PENDING_TRANSFER, advice)
    }

    /// Refuses what a registry does not offer, rather than do something else.
    fn check_operation(&self) -> Result<(), Refusal> {
        if self.context.request.get(keys::OPERATION) != Some("trade") {
            return Ok(());
        }
        let advice = format!(
            "{} has no trades: transfer, then modify the registrant",
            self.backend.id
        );
        Err(Refusal::new(ResultCode::UNIMPLEMENTED_OPTION, advice)
            .key(keys::OPERATION)
            .value("trade"))
    }
}

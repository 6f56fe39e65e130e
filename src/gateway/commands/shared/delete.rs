//! What every delete needs.

use eppgate_epp_client::{Command, Status};
use eppgate_payload_spec::{Payload, ResultCode};
use jiff::Timestamp;
use registrar::objects::Object;
use registrar::ownership;
use serde::{Deserialize, Serialize};

use super::statuses;
use crate::commands::engine::{Change, CommandError, Effect, Found, Outcome, Receipt, Target};

/// The plan of a delete.
#[derive(Serialize, Deserialize)]
pub struct Deletion<F> {
    frame: F,
    repository_id: String,
}

impl<F: Command<Data: Send> + Clone> Deletion<F> {
    pub fn of<O: Object>(found: &Found<O>, frame: F) -> Self {
        Self {
            frame,
            repository_id: found.info.header().repository_id.into(),
        }
    }

    pub async fn carry_out<O: Object>(
        &self,
        target: &Target<'_, O>,
    ) -> Result<Outcome, CommandError>
    where
        F: Effect<O>,
    {
        forgetting(self.send(target).await?, target).await
    }

    /// Sends the delete, and never reports it as pending. A registry may keep the object for a
    /// while, but its member's part is done.
    pub async fn send<O: Object>(&self, target: &Target<'_, O>) -> Result<Outcome, CommandError>
    where
        F: Effect<O>,
    {
        let receipt = Receipt {
            is_pending: false,
            ..target.apply("delete", self).await?
        };
        Ok(Outcome::confirmed(&receipt, Payload::new()))
    }
}

/// Makes `outcome` end the record of the object.
pub async fn forgetting<O: Object>(
    outcome: Outcome,
    target: &Target<'_, O>,
) -> Result<Outcome, CommandError> {
    let record = target.record().await?;
    Ok(outcome.then(move |tx| match record {
        Some(record) => ownership::retire(tx, &record),
        None => Ok(()),
    }))
}

impl<O: Object, F: Command<Data: Send> + Effect<O> + Clone> Change<O> for Deletion<F> {
    type Frame = F;

    fn frame(&self) -> &F {
        &self.frame
    }

    async fn foresee(&self, target: &Target<'_, O>) -> Result<(), CommandError> {
        if !target
            .info()
            .await?
            .is_some_and(|info| statuses::has(&info, &Status::Linked))
        {
            return Ok(());
        }
        let advice = format!("a domain has this {}: replace it there first", O::KIND);
        Err(target
            .refusal(ResultCode::OBJECT_ASSOCIATION_PROHIBITS_OPERATION, advice)
            .into())
    }

    async fn has_landed(&self, target: &Target<'_, O>, _: Timestamp) -> Result<bool, CommandError> {
        // An object that another registrar has taken over meanwhile was not deleted.
        Ok(target.open_info().await?.is_none_or(|info| {
            let header = info.header();
            header.repository_id != self.repository_id
                || header
                    .statuses
                    .iter()
                    .any(|entry| entry.status == Status::PendingDelete)
        }))
    }
}

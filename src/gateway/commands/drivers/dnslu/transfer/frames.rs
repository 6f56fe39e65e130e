//! The frames of a move, and how to tell that one was carried out.

use eppgate_epp_client::dnslu::{Move, MoveData, MoveKind, Terms};
use eppgate_epp_client::{ResultCode, TransferOperation, TransferStatus, contact};
use jiff::Timestamp;
use registrar::backend;
use registrar::backend::Backend;
use registrar::objects::{Contact, Domain};
use registrar::transfers::Procedure;

use crate::commands::engine::{Change, CommandError, Evidence, Target};

pub struct Frame<'a> {
    command: Move,
    procedure: &'a Procedure,
}

impl<'a> Frame<'a> {
    pub fn request(name: &str, procedure: &'a Procedure, terms: Terms) -> Self {
        let command = Move {
            terms,
            ..bare(TransferOperation::Request, name, procedure)
        };
        Self { command, procedure }
    }

    pub fn cancel(name: &str, procedure: &'a Procedure) -> Self {
        Self {
            command: bare(TransferOperation::Cancel, name, procedure),
            procedure,
        }
    }
}

fn bare(operation: TransferOperation, name: &str, procedure: &Procedure) -> Move {
    Move {
        kind: procedure.kind,
        operation,
        name: name.into(),
        terms: Terms::default(),
    }
}

/// Returns the gateway's latest move of this kind, as long as the registry shows it.
pub async fn query(
    backend: &Backend,
    name: &str,
    procedure: &Procedure,
) -> Result<Option<MoveData>, CommandError> {
    const NOTHING_TO_SHOW: [ResultCode; 3] = [
        ResultCode::NOT_PENDING_TRANSFER,
        ResultCode::AUTHORIZATION_ERROR,
        ResultCode::OBJECT_DOES_NOT_EXIST,
    ];
    let is_ours = |shown: &MoveData| shown.requester.eq_ignore_ascii_case(&backend.client_id);
    match backend
        .send(&bare(TransferOperation::Query, name, procedure))
        .await
    {
        Ok(response) => Ok(response.data.filter(is_ours)),
        Err(backend::Error::Refused(refusal)) if NOTHING_TO_SHOW.contains(&refusal.code) => {
            Ok(None)
        }
        Err(backend::Error::Refused(refusal)) => Err(CommandError::Lost(refusal.message)),
        Err(error) => Err(error.into()),
    }
}

/// Returns whether the domain is as the move would leave it. Call this after [`query`], or a move
/// that is carried out in between passes for one that vanished.
pub async fn is_done(
    domain: &Target<'_, Domain>,
    procedure: &Procedure,
) -> Result<bool, CommandError> {
    Ok(domain.sponsored_info().await?.is_some_and(|now| {
        procedure.kind != MoveKind::Trade
            || now
                .registrant
                .is_some_and(|id| id.eq_ignore_ascii_case(&procedure.holder))
    }))
}

impl Change<Domain> for Frame<'_> {
    type Frame = Move;

    fn frame(&self) -> &Move {
        &self.command
    }

    /// The gateway has one move of a domain at a time, so an open one is this command's.
    async fn has_landed(
        &self,
        domain: &Target<'_, Domain>,
        _: Timestamp,
    ) -> Result<bool, CommandError> {
        let shown = query(domain.backend, &domain.name, self.procedure).await?;
        let is_open = shown.is_some_and(|shown| {
            matches!(
                shown.status,
                TransferStatus::Pending | TransferStatus::ClientApproved
            )
        });
        let stands = is_open || is_done(domain, self.procedure).await?;
        Ok(stands == (self.command.operation == TransferOperation::Request))
    }
}

/// Deletes a copy that a failed move left. The registry would not show it, so it is just resent.
pub struct Discard(pub contact::Delete);

impl Change<Contact> for Discard {
    type Frame = contact::Delete;

    fn frame(&self) -> &contact::Delete {
        &self.0
    }

    fn evidence(&self) -> Evidence {
        Evidence::Repeated
    }
}

//! The decisions of people: the administrative contact's on a move, and the operator's.

use common::actions::Actor;
use common::mail::public_url;
use common::mail::{Mail, outbox};
use eppgate_epp_client::dnslu::{Event, MoveKind, Notice};
use eppgate_epp_client::domain::Role;
use eppgate_epp_client::{ResultCode, TransferStatus};
use sha2::{Digest, Sha256};
use store::Transaction;

use super::examination;
use super::examination::Purpose;
use crate::model::contact;
use crate::model::contact::Contact;
use crate::model::context::{Context, Failure, Outcome};
use crate::model::dnslu::{Moving, Pending};
use crate::model::domain::Domain;
use crate::model::object::Object;
use crate::service::Registry;

/// The start of an approval link's path. A link consists of the public URL, this path, the domain,
/// a slash and a secret.
pub const APPROVAL_PATH: &str = "/approval/";

/// The question that an approval link puts to the administrative contact.
pub struct Question {
    pub text: String,
    pub status: TransferStatus,
}

impl Registry {
    /// Shows the move that `secret` is for. If `approval` is given and the move is still unanswered,
    /// the answer is recorded first.
    pub async fn visit_link(
        &self,
        name: String,
        secret: &str,
        approval: Option<bool>,
    ) -> store::Result<Option<Question>> {
        let visit = || {
            let registry = self.settings.clone();
            let name = name.clone();
            let digest = digest(secret);
            move |transaction: &Transaction<'_>| -> Outcome<_> {
                let context = &Context::unasked(transaction, &registry);
                visit_move(
                    context,
                    &name,
                    &digest,
                    approval.filter(|_| !transaction.is_read_only()),
                )
            }
        };
        // Only a link that is genuine gets to write.
        let outcome = match self.store.read(visit()).await {
            Ok(Some(_)) if approval.is_some() => self.store.write(visit()).await,
            Err(Failure::Overdue) => self.store.write(visit()).await,
            outcome => outcome,
        };
        match outcome {
            Err(Failure::Refused(_)) => Ok(None),
            outcome => outcome.map_err(Failure::into_store_error),
        }
    }

    /// Answers a move for its administrative contact, or decides the creation of a village name.
    pub async fn answer(
        &self,
        actor: Actor,
        name: String,
        approval: bool,
        reason: String,
    ) -> anyhow::Result<()> {
        let deed = format!(
            "{} the request for {name}",
            if approval { "approved" } else { "rejected" }
        );
        let deciding = self.decide(actor, deed, move |context| {
            let mut domain = Object::<Domain>::load(context, &name)?;
            if domain.answer_move(context, approval, &reason)?
                || domain.answer_create(context, approval, &reason)?
            {
                return Ok(());
            }
            Err(domain.refusal(
                ResultCode::NOT_PENDING_TRANSFER,
                "nothing waits for a decision",
            ))
        });
        deciding.await
    }
}

/// Records `approval`, if given, and shows the move. Returns `None` unless the domain's latest move
/// has this `digest`.
fn visit_move(
    context: &Context<'_>,
    name: &str,
    digest: &str,
    approval: Option<bool>,
) -> Outcome<Option<Question>> {
    let mut domain = Object::<Domain>::load(context, name)?;
    let moving = domain.details.profile_state.moving.as_ref();
    let Some(moving) = moving.filter(|moving| moving.digest == digest) else {
        return Ok(None);
    };
    let text = domain.question(context, moving)?;
    if let Some(approval) = approval {
        domain.answer_move(context, approval, "Refused by the administrative contact")?;
    }
    Ok(domain.details.profile_state.moving.map(|moving| Question {
        text,
        status: moving.status,
    }))
}

fn digest(secret: &str) -> String {
    hex::encode(Sha256::digest(secret))
}

impl Object<Domain> {
    /// Approves or rejects the open move. Returns false if no move waits for an answer.
    fn answer_move(
        &mut self,
        context: &Context<'_>,
        approval: bool,
        reason: &str,
    ) -> store::Result<bool> {
        let moving = self.details.profile_state.moving.as_mut();
        let Some(moving) = moving.filter(|moving| moving.status == TransferStatus::Pending) else {
            return Ok(false);
        };
        if approval {
            moving.status = TransferStatus::ClientApproved;
            moving.action_time = context.now();
            examination::order(context, self.number, Purpose::Move, moving.date)?;
        } else {
            self.end_move(context, TransferStatus::ClientRejected, reason)?;
        }
        self.store(context)?;
        Ok(true)
    }

    /// Approves or rejects the creation. Returns false if no creation waits for the operator.
    fn answer_create(
        &mut self,
        context: &Context<'_>,
        approval: bool,
        reason: &str,
    ) -> store::Result<bool> {
        let pending = self.details.profile_state.pending.as_deref_mut();
        let Some(Pending::Create {
            origin,
            awaits_operator: awaits @ true,
        }) = pending
        else {
            return Ok(false);
        };
        if approval {
            *awaits = false;
            examination::order(context, self.number, Purpose::Domain, None)?;
            self.store(context)?;
            return Ok(true);
        }
        let notice = Notice {
            reason: Some(reason.into()),
            ..origin.clone().notice(Event::CreateRejected)
        };
        self.notify(context, &self.sponsor, notice)?;
        self.discard(context)?;
        Ok(true)
    }

    fn question(&self, context: &Context<'_>, moving: &Moving) -> store::Result<String> {
        let holder = person(context, moving.setup.holder)?
            .map(|(name, _)| name)
            .unwrap_or_default();
        let name = &self.name;
        let registrar = &moving.requester;
        let wish = match moving.kind {
            MoveKind::Transfer => format!("to manage {name}"),
            MoveKind::Trade => format!("to give {name} a new holder"),
            MoveKind::TransferTrade => format!("to manage {name} and to give it a new holder"),
            MoveKind::TransferRestore => format!("to restore and manage {name}"),
        };
        Ok(format!(
            "The registrar {registrar} asks {wish}. The holder would be {holder}."
        ))
    }

    /// Mails the approval link to the administrative contact, and records the address and the
    /// secret's digest in `moving`.
    pub(super) fn ask_admin(
        &self,
        context: &Context<'_>,
        moving: &mut Moving,
    ) -> store::Result<()> {
        let admin = person(context, self.setup().contact(Role::Admin))?;
        let secret = hex::encode(rand::random::<[u8; 16]>());
        moving.digest = digest(&secret);
        moving.asked = admin.map(|(_, email)| email).unwrap_or_default();
        let way = match public_url::read(context.transaction)? {
            Some(url) => format!(
                "on this page:\n\n{url}{APPROVAL_PATH}{}/{secret}",
                self.name
            ),
            None => "by writing to the registry.".into(),
        };
        let body = format!(
            "{}\n\nYou are the domain's administrative contact. Nothing changes unless you agree \
             by {:.0}. Approve or reject the request {way}\n",
            self.question(context, moving)?,
            moving.action_time,
        );
        mail(
            context,
            &moving.asked,
            format!("Your approval for {}", self.name),
            body,
        )
    }

    pub(super) fn mail_cancellation(
        &self,
        context: &Context<'_>,
        moving: &Moving,
        reason: &str,
    ) -> store::Result<()> {
        let subject = format!("The request for {} is closed", self.name);
        mail(
            context,
            &moving.asked,
            subject,
            format!("{reason}. You need not do anything.\n"),
        )
    }

    pub(super) fn mail_former_tech(&self, context: &Context<'_>) -> store::Result<()> {
        let tech = self
            .setup()
            .contact(Role::Tech)
            .filter(|_| self.is_active());
        let Some((_, email)) = person(context, tech)? else {
            return Ok(());
        };
        let body = "You were its technical contact. If it is no longer delegated to your name \
                    servers, remove its zone from them.\n";
        mail(
            context,
            &email,
            format!("{} has changed hands", self.name),
            body.into(),
        )
    }
}

/// Returns a contact's name and e-mail address.
fn person(context: &Context<'_>, number: Option<i64>) -> store::Result<Option<(String, String)>> {
    let Some(number) = number else {
        return Ok(None);
    };
    let data = contact::shown(context, &Object::<Contact>::by_number(context, number)?)?;
    Ok(data
        .postal_infos
        .into_iter()
        .next()
        .map(|postal| (postal.name, data.email)))
}

fn mail(context: &Context<'_>, to: &str, subject: String, body: String) -> store::Result<()> {
    outbox::enqueue(
        context.transaction,
        &Mail {
            to: to.into(),
            subject,
            body,
            thread: None,
        },
    )
}

//! Forms of authorisation: who is asked, the links that they get, and what their answers add up to.

use common::mail::outbox;
use common::mail::public_url;
use jiff::Timestamp;
use serde::{Deserialize, Serialize};
use sha2::{Digest, Sha256};
use store::{Json, Result, Transaction};

use super::{Decision, Role, Side, Transfer, wording};
use crate::objects;
use crate::objects::{Contact, Kind, Registration};

/// A link is the public URL, this, and a secret.
pub const PATH: &str = "/transfer/";

/// Someone who gets a form.
#[derive(Clone, Serialize, Deserialize)]
pub struct Signer {
    pub role: Role,
    pub name: String,
    pub email: String,
}

#[derive(Clone, Serialize, Deserialize)]
pub struct Form {
    pub side: Side,
    pub signer: Signer,
    pub decision: Decision,
}

/// Returns the object's registrant and first admin contact, as far as they are `shown` or the
/// gateway's own.
pub fn signers(
    tx: &Transaction<'_>,
    registry: &str,
    info: &impl Registration,
    shown: &[Contact],
) -> Result<Vec<Signer>> {
    let mut signers = Vec::new();
    for role in [Role::Registrant, Role::Admin] {
        let holder = info.contacts().find(|(held, _)| *held == role.to_string());
        let Some((_, id)) = &holder else { continue };
        let contact = match objects::find(tx, registry, Kind::Contact, id)? {
            Some(record) => Some(record.info::<Contact>(tx)?),
            None => shown
                .iter()
                .find(|contact| contact.id.eq_ignore_ascii_case(id))
                .cloned(),
        };
        let Some(Contact {
            postal_infos,
            email,
            ..
        }) = contact
        else {
            continue;
        };
        let name = postal_infos
            .into_iter()
            .next()
            .map(|postal| postal.name)
            .unwrap_or_default();
        signers.push(Signer { role, name, email });
    }
    Ok(signers)
}

pub(super) fn issue(tx: &Transaction<'_>, transfer: &Transfer, signers: &[Signer]) -> Result<()> {
    let Some(url) = public_url::read(tx)? else {
        tracing::warn!(
            transfer.name,
            "no form is mailed: set public_url, or listen for HTTP"
        );
        return Ok(());
    };
    let party = if transfer.stage() == Side::Gaining {
        &transfer.gaining
    } else {
        &transfer.losing
    };
    for signer in signers.iter().cloned() {
        let form = Form {
            side: transfer.stage(),
            signer,
            decision: Decision::Undecided,
        };
        let secret = hex::encode(rand::random::<[u8; 16]>());
        tx.execute(
            "INSERT INTO transfer_forms (digest, registry, name, details) VALUES (?1, ?2, ?3, ?4)",
            &[
                &digest(&secret),
                &transfer.registry,
                &transfer.name,
                &Json(&form),
            ],
        )?;
        let mail = wording::form_mail(transfer, &form, &format!("{url}{PATH}{secret}"));
        match &party.member {
            Some(member) => outbox::enqueue_for(tx, member, &mail)?,
            None => outbox::enqueue(tx, &mail)?,
        }
    }
    Ok(())
}

pub(super) fn discard(tx: &Transaction<'_>, transfer: &Transfer) -> Result<()> {
    let sql = "DELETE FROM transfer_forms WHERE registry = ?1 AND name = ?2";
    tx.execute(sql, &[&transfer.registry, &transfer.name])?;
    Ok(())
}

fn digest(secret: &str) -> Vec<u8> {
    Sha256::digest(secret).to_vec()
}

/// Returns the forms of one side, the registrant's first.
pub fn of(tx: &Transaction<'_>, transfer: &Transfer, side: Side) -> Result<Vec<Form>> {
    let sql = "SELECT details FROM transfer_forms WHERE registry = ?1 AND name = ?2";
    let all: Vec<Json<Form>> = tx.all(sql, &[&transfer.registry, &transfer.name])?;
    let mut forms: Vec<_> = all
        .into_iter()
        .map(|Json(form)| form)
        .filter(|form| form.side == side)
        .collect();
    forms.sort_by_key(|form| form.signer.role);
    Ok(forms)
}

/// Returns the answer that counts among `forms`, which are in the order of their rank.
pub fn decisive(forms: &[Form]) -> Option<&Form> {
    forms
        .iter()
        .find(|form| form.decision != Decision::Undecided)
}

/// Returns what the answers so far say of the transfer's present stage.
pub fn overall_decision(transfer: &Transfer, forms: &[Form]) -> Decision {
    let contacts = decisive(forms).map_or(Decision::Undecided, |form| form.decision);
    if transfer.stage() == Side::Gaining || contacts == Decision::Reject {
        return contacts;
    }
    match (transfer.member_decision, forms.first()) {
        (Decision::Approve, Some(highest)) => highest.decision,
        (member, _) => member,
    }
}

/// What a link leads to.
pub struct Visit {
    pub transfer: Transfer,
    pub form: Form,
    /// Whether the time for an answer, or the need for one, has passed.
    pub is_closed: bool,
}

pub fn visit(tx: &Transaction<'_>, secret: &str) -> Result<Option<Visit>> {
    let sql = "SELECT registry, name, details FROM transfer_forms WHERE digest = ?1";
    let found: Option<(String, String, Json<Form>)> = tx.optional(sql, &[&digest(secret)])?;
    let Some((registry, name, Json(form))) = found else {
        return Ok(None);
    };
    Ok(
        Transfer::latest(tx, &registry, &name)?.map(|transfer| Visit {
            is_closed: !takes_answers(&transfer, form.side, tx.now()),
            transfer,
            form,
        }),
    )
}

fn takes_answers(transfer: &Transfer, side: Side, now: Timestamp) -> bool {
    transfer.is_pending() && transfer.stage() == side && now < transfer.deadline
}

/// Records the first answer to a form that is open, and has the transfer go on.
pub fn answer(tx: &Transaction<'_>, secret: &str, decision: Decision) -> Result<Option<Visit>> {
    let Some(mut visit) = visit(tx, secret)? else {
        return Ok(None);
    };
    let Visit {
        transfer,
        form,
        is_closed,
    } = &mut visit;
    if !*is_closed && form.decision == Decision::Undecided {
        form.decision = decision;
        let sql = "UPDATE transfer_forms SET details = ?2 WHERE digest = ?1";
        tx.execute(sql, &[&digest(secret), &Json(&*form)])?;
        transfer.tell_answer(
            tx,
            form,
            overall_decision(transfer, &of(tx, transfer, form.side)?),
        )?;
        transfer.proceed(tx)?;
    }
    Ok(Some(visit))
}

//! The verification of registrants and the validation of domains, and the hold that follows from
//! them.

use eppgate_epp_client::eligibility::{ValidationState, Verification, VerificationState};
use eppgate_epp_client::poll::Message;
use eppgate_epp_client::{Status, StatusEntry};
use jiff::Timestamp;

use crate::model::contact::Contact;
use crate::model::context::{Context, Outcome};
use crate::model::domain::Domain;
use crate::model::object::{Kind, Object};
use crate::model::poll;

/// The reason that tells this `serverHold` from one that the operator has set for another cause.
const HOLD_REASON: &str = "Eligibility is under review";
/// A domain that nobody has looked at yet.
const UNVALIDATED: &str = "pending";

/// A contact or domain that awaits the operator.
pub struct Review {
    pub name: String,
    pub sponsor: String,
    pub state: String,
    pub since: Timestamp,
}

/// Starts the reviews of the domain with this number, which has just been stored.
pub fn begin(context: &Context<'_>, number: i64, registrant: Option<i64>) -> Outcome<()> {
    if context.policy().embedded.eligibility.defer_validation {
        set::<Domain>(context, number, UNVALIDATED)?;
    }
    if holds_domains(accept_registrant(context, registrant)?) {
        let mut domain = Object::<Domain>::by_number(context, number)?;
        follow(context, &mut domain)?;
        domain.save(context)?;
    }
    Ok(())
}

/// Updates the reviews of a domain that has got another registrant, and is about to be saved.
pub fn change_registrant(context: &Context<'_>, domain: &mut Object<Domain>) -> Outcome<()> {
    accept_registrant(context, domain.details.holder_number())?;
    follow(context, domain)?;
    Ok(())
}

/// Refuses an application whose registrant has failed for good. A registrant is not reviewed until
/// it has the domain.
pub fn ensure_eligible(context: &Context<'_>, registrant: Option<i64>) -> Outcome<()> {
    if let Some(number) = registrant {
        unless_refused(context, number)?;
    }
    Ok(())
}

/// Refuses a registrant whose domains would be held or revoked.
pub fn ensure_verified(context: &Context<'_>, registrant: i64) -> Outcome<()> {
    let state = unless_refused(context, registrant)?;
    let is_unseen = state.is_none() && context.policy().embedded.eligibility.verify_registrants;
    if !is_unseen && !holds_domains(state) {
        return Ok(());
    }
    let id = Object::<Contact>::by_number(context, registrant)?.name;
    let reason = "only a verified registrant can block a name; have the registry verify this one, \
                  or register the domain";
    Err(Domain::element("registrant").against_policy(id, reason))
}

/// Returns the state of a contact that has not failed for good.
fn unless_refused(context: &Context<'_>, number: i64) -> Outcome<Option<VerificationState>> {
    let state = verification(context, number)?;
    if state != Some(VerificationState::Refused) {
        return Ok(state);
    }
    let id = Object::<Contact>::by_number(context, number)?.name;
    let reason = "the registry has refused this registrant; name another";
    Err(Domain::element("registrant").against_policy(id, reason))
}

/// Refuses a contact that has failed for good, and starts the verification of a new one.
fn accept_registrant(
    context: &Context<'_>,
    number: Option<i64>,
) -> Outcome<Option<VerificationState>> {
    let Some(number) = number else {
        return Ok(None);
    };
    match unless_refused(context, number)? {
        None if context.policy().embedded.eligibility.verify_registrants => {
            let contact = Object::<Contact>::by_number(context, number)?;
            set_verification(context, &contact, VerificationState::Pending)?;
            Ok(Some(VerificationState::Pending))
        }
        state => Ok(state),
    }
}

fn holds_domains(state: Option<VerificationState>) -> bool {
    matches!(
        state,
        Some(VerificationState::Pending | VerificationState::AbleToAppeal)
    )
}

/// Holds the domain for as long as a review calls for it. Returns whether that changed its
/// statuses.
pub fn follow(context: &Context<'_>, domain: &mut Object<Domain>) -> store::Result<bool> {
    let registrant = domain
        .details
        .holder_number()
        .map(|number| verification(context, number));
    let is_due = holds_domains(registrant.transpose()?.flatten())
        || state(context, domain.number)?.as_deref() == Some(ValidationState::Hold.as_str());
    let hold = StatusEntry {
        status: Status::ServerHold,
        reason: Some(HOLD_REASON.into()),
    };
    let count_before = domain.statuses.len();
    if !is_due {
        domain.statuses.retain(|entry| *entry != hold);
    } else if domain
        .statuses
        .iter()
        .all(|entry| entry.status != Status::ServerHold)
    {
        domain.statuses.push(hold);
    }
    Ok(domain.statuses.len() != count_before)
}

pub fn verification(
    context: &Context<'_>,
    contact: i64,
) -> store::Result<Option<VerificationState>> {
    Ok(state(context, contact)?
        .as_deref()
        .and_then(VerificationState::from_name))
}

/// Sets the state of a contact's verification, and tells its sponsor.
pub fn set_verification(
    context: &Context<'_>,
    contact: &Object<Contact>,
    state: VerificationState,
) -> store::Result<()> {
    set::<Contact>(context, contact.number, state.as_str())?;
    let message = Message::Verification(Verification {
        id: contact.name.clone(),
        state: Some(state),
    });
    let text = format!("Verification of contact {}: {state}", contact.name);
    poll::enqueue(context, &contact.sponsor, &text, &message)
}

pub fn state(context: &Context<'_>, object: i64) -> store::Result<Option<String>> {
    context.transaction.optional(
        "SELECT state FROM registry_reviews WHERE object = ?1",
        &[&object],
    )
}

pub fn set<K: Kind>(context: &Context<'_>, object: i64, state: &str) -> store::Result<()> {
    context.transaction.execute(
        "INSERT INTO registry_reviews (object, registry, kind, state, since)
         VALUES (?1, ?2, ?3, ?4, ?5) ON CONFLICT (object) DO UPDATE SET state = ?4, since = ?5",
        &[
            &object,
            &context.registry.id,
            &K::KIND,
            &state,
            &context.now(),
        ],
    )?;
    Ok(())
}

/// Returns the reviews of the oldest objects that are neither cleared nor failed for good.
pub fn open<K: Kind>(context: &Context<'_>, limit: usize) -> store::Result<Vec<Review>> {
    let rows = context.transaction.all(
        "SELECT COALESCE(spelling, name), sponsor, state, since
         FROM registry_reviews AS review JOIN registry_objects ON number = object
         WHERE review.registry = ?1 AND review.kind = ?2
           AND state <> 'verified' AND state <> 'refused' ORDER BY object LIMIT ?3",
        &[&context.registry.id, &K::KIND, &limit],
    )?;
    let review = |(name, sponsor, state, since)| Review {
        name,
        sponsor,
        state,
        since,
    };
    Ok(rows.into_iter().map(review).collect())
}

//! What a registry has found of a registrant or a domain, and the domains that it took away.

use eppgate_epp_client::eligibility::{Validation, VerificationState};
use eppgate_payload_spec::{Payload, format_instant, keys};
use registrar::accounts::ledger::Entry;
use registrar::objects::changes::Notice;
use registrar::objects::{Contact, Domain, Object, Registration, Term};
use registrar::{billing, ownership};
use store::Result;

use super::case::Case;

pub(super) fn verified(
    mut case: Case<'_, Contact>,
    state: Option<VerificationState>,
) -> Result<()> {
    case.local_data.verification = state;
    if case.live.is_some() {
        case.save()?;
    }
    let mut fields = Payload::new();
    fields.push_opt(keys::MSG_CONTACT_VERIFICATION_STATE, state);
    case.notice().post(
        case.tx,
        &case.record.member,
        "contact.verification.change",
        fields,
    )
}

/// A deletion is reported once more, as a revocation, which settles the money.
pub(super) fn validated(case: Case<'_, Domain>, validation: &Validation) -> Result<()> {
    let Some((member, _)) = holder(&case, &validation.repository_id)? else {
        return Ok(());
    };
    if case.live.is_some() {
        case.save()?;
    }
    let mut fields = Payload::new();
    fields.push(keys::MSG_DOMAIN_ID, &validation.repository_id);
    fields.push(keys::MSG_VALIDATION_DATE, format_instant(validation.time));
    fields.push(keys::MSG_VALIDATION_STATUS, validation.state);
    Notice {
        expires: None,
        ..case.notice()
    }
    .post(case.tx, &member, "domain.dv.notification", fields)
}

/// The registry has refunded the grace periods that it shows.
pub(super) fn revoked<O: Registration>(case: Case<'_, O>, shown: &O) -> Result<()> {
    let id = shown.header().repository_id;
    let Some((member, term)) = holder(&case, id)? else {
        return Ok(());
    };
    let record = &case.record;
    let charges = billing::refundable(case.backend, shown, &term);
    let entry = Entry::about(&record.name);
    let posted = billing::refund(case.tx, &record.registry, O::KIND, &charges, &member, entry)?;
    Notice {
        posted,
        expires: None,
        ..case.notice()
    }
    .post_change(case.tx, &member, "delete")?;
    if id == record.repository_id {
        case.retire()
    } else {
        Ok(())
    }
}

/// Returns who has or had the object, and what was paid. A revoked name is free at once, so a
/// member may have registered it anew before the message is read.
fn holder<O: Object>(case: &Case<'_, O>, repository_id: &str) -> Result<Option<(String, Term)>> {
    if repository_id == case.record.repository_id {
        return Ok(Some((
            case.record.member.clone(),
            case.local_data.term.clone(),
        )));
    }
    let last = ownership::last_holder(
        case.tx,
        &case.record.registry,
        &case.record.name,
        repository_id,
    )?;
    Ok(last.map(|(member, local_data)| (member, local_data.term)))
}

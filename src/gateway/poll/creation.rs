//! The end of a domain's create that was answered as pending (10100).

use eppgate_epp_client::PendingResult;
use eppgate_epp_client::grace::Status::AddPeriod;
use registrar::objects::Domain;
use registrar::objects::pending::{CreateResult, PendingCreate};
use registrar::{billing, ownership};
use store::Result;

use super::case::Case;
use super::decisions;

/// A `panData` does not say which command it ends, except by its transaction id.
pub(super) fn decided(mut case: Case<'_, Domain>, result: &PendingResult) -> Result<()> {
    let id = Some(result.server_transaction_id.clone());
    let is_meant = |pending: &mut PendingCreate| {
        result.approved || case.live.is_none() || pending.registry_transaction_id == id
    };
    let Some(pending) = case
        .local_data
        .pending_create
        .take_if(|pending| is_meant(pending))
    else {
        return decisions::of_registration(case, result);
    };
    let is_done = result.approved;
    let time = result.decided;
    if is_done {
        // The grace period begins with the registration, which the registry may not show yet.
        let member = &case.record.member;
        let charge = billing::charge(case.backend, AddPeriod, member, pending.price, Some(time));
        case.local_data
            .term
            .charges
            .retain(|charge| charge.grace != AddPeriod);
        case.local_data.term.charges.insert(0, charge);
        case.local_data.is_presumed = case.live.is_none() && case.record.is_unseen();
    }
    conclude(
        case,
        &pending,
        CreateResult {
            is_done,
            time,
            registry_transaction_id: id,
            reason: None,
        },
    )
}

/// Ends a pending create. The caller has taken `pending` from the local data of `case`.
pub fn conclude(
    case: Case<'_, Domain>,
    pending: &PendingCreate,
    create_result: CreateResult,
) -> Result<()> {
    let is_done = create_result.is_done;
    pending.conclude(
        case.tx,
        &case.record,
        case.live.as_ref().filter(|_| is_done),
        create_result,
    )?;
    if !is_done {
        return case.retire();
    }
    if case.record.is_unseen() && case.live.is_some() {
        ownership::retire(case.tx, &case.record)?;
    }
    case.save()?;
    if case.live.is_none() && case.local_data.is_presumed {
        case.look_again_soon()
    } else {
        Ok(())
    }
}

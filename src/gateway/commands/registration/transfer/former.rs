//! The record of an object that left unnoticed. It must not pass for its former member's when it
//! comes back, and a stranger's request must not end the record of one that is still there.

use eppgate_payload_spec::ResultCode;
use jiff::Timestamp;
use registrar::objects::{Object, Record};
use registrar::transfers::{departed, stated};
use store::Transaction;

use super::{Transferable, progress};
use crate::commands::engine::{CommandError, Found, Target};

/// To whom the registry says that an object has gone, and when.
struct Departure {
    sponsor: String,
    time: Option<Timestamp>,
}

impl Departure {
    fn shown_in(info: &impl Object) -> Self {
        let header = info.header();
        Self {
            sponsor: header.sponsor.into(),
            time: header.transferred,
        }
    }
}

/// Ends the record of an object that is `found` at another registrar, or that the registry refuses
/// to show.
pub async fn end_record<O: Transferable>(
    target: &Target<'_, O>,
    found: Option<&Found<O>>,
    auth_info: &str,
) -> Result<(), CommandError> {
    let is_same =
        |record: &Record| found.is_none_or(|found| record.is_of(found.info.header().repository_id));
    let Some(record) = target.record().await?.filter(is_same) else {
        return Ok(());
    };
    let stored = record.clone();
    let local_data = target
        .context
        .store
        .read(move |tx| stored.local_data(tx))
        .await?;
    let departure = match found {
        // The registry may still show it as it was before it came.
        _ if local_data.is_presumed => None,
        Some(found) => Some(Departure::shown_in(&found.info)),
        None => seek_proof(target, auth_info).await?,
    };
    let Some(Departure { sponsor, time }) = departure else {
        let advice = format!(
            "{} does not show who has the {}: check the authinfo and try again later, or ask the \
             secretariat",
            target.backend.id,
            O::KIND
        );
        return Err(target
            .refusal(ResultCode::AUTHORIZATION_ERROR, advice)
            .into());
    };
    if target.context.request.is_dry_run() {
        return Ok(());
    }
    let backend = target.backend.clone();
    let ending = move |tx: &Transaction<'_>| departed(tx, &backend, &record, Some(&sponsor), time);
    Ok(target.context.store.write(ending).await?)
}

/// The authinfo may open the object, or its latest transfer.
async fn seek_proof<O: Transferable>(
    target: &Target<'_, O>,
    auth_info: &str,
) -> Result<Option<Departure>, CommandError> {
    let answer = target
        .backend
        .send(&O::query(&target.name, Some(auth_info.into())))
        .await;
    if let Ok(response) = CommandError::split_refusal(answer.map_err(CommandError::from))? {
        let info = response.data;
        return Ok((!target.is_sponsored(&info)).then(|| Departure::shown_in(&info)));
    }
    let answer = progress::query(target, Some(auth_info)).await;
    let Ok(report) = CommandError::split_refusal(answer.map_err(CommandError::from))? else {
        return Ok(None);
    };
    let has_left = progress::is_approved(&report) && !progress::may_be_ours(target, &report);
    Ok(has_left.then(|| Departure {
        time: stated(report.action_time),
        sponsor: report.requester,
    }))
}

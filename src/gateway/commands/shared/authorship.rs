//! Whether an object is the one that a create of uncertain outcome made. All members share the
//! gateway's client id, so only its date, its authinfo and its data can tell.

use eppgate_epp_client::AuthInfo;
use jiff::{SignedDuration, Timestamp};
use registrar::alerts;
use registrar::objects::{Kind, Object, auth_info};
use store::Transaction;
use store::clock::after;

use crate::commands::engine::{CLOCK_ERROR, CommandError, Target};

/// How far a date may be off where the authinfo or the data speak for the object. The date may be
/// in any time zone, or give only a day.
const ZONE_ERROR: SignedDuration = SignedDuration::from_hours(26);

/// What is known of a create, to hold against an object of its name.
pub struct Order<'a, F> {
    pub sent: Timestamp,
    pub auth_info: Option<&'a AuthInfo>,
    /// Whether an object has the data that only this create would have given it, if that can be
    /// told.
    pub has_its_data: F,
}

/// Returns the object, if the create has made it. Tells the operator of a namesake that nobody
/// owns.
pub async fn made_by<O: Object>(
    target: &Target<'_, O>,
    order: Order<'_, impl Fn(&O) -> Option<bool>>,
) -> Result<Option<O>, CommandError> {
    let Some(info) = target.sponsored_info().await? else {
        return Ok(None);
    };
    let header = info.header();
    let agrees = match header.auth_info.zip(order.auth_info) {
        Some((shown, set)) if shown.password == set.password => Some(true),
        Some((shown, _)) if !auth_info::is_mask(shown) && shows_auth_info(target).await? => {
            Some(false)
        }
        _ => (order.has_its_data)(&info),
    };
    let tolerance = if agrees == Some(true) {
        ZONE_ERROR
    } else {
        CLOCK_ERROR
    };
    let is_new = header
        .created
        .is_none_or(|created| created >= after(order.sent, -tolerance));
    if is_new && agrees != Some(false) {
        return Ok(Some(info));
    }
    if target.record().await?.is_none() {
        report_namesake(target).await?;
    }
    Ok(None)
}

/// Returns true if the registry is known to show an authinfo as it was set.
async fn shows_auth_info<O: Object>(target: &Target<'_, O>) -> store::Result<bool> {
    let registry = target.backend.id.clone();
    let reading = target.context.store.read(move |tx: &Transaction<'_>| {
        for kind in [O::KIND, Kind::Contact] {
            if let Some(known) = auth_info::latest(tx, &registry, kind)? {
                return Ok(!known.is_hidden);
            }
        }
        Ok(false)
    });
    reading.await
}

async fn report_namesake<O: Object>(target: &Target<'_, O>) -> store::Result<()> {
    let registry = target.backend.id.clone();
    let name = target.name.clone();
    let text = format!(
        "The answer to a create of {} was lost. The registrar now has this {}, but its date or its \
         data say that the create did not make it, so no member owns or has paid for it. If it is \
         the member's after all, give it with eppgate import.",
        target.context.member.id,
        O::KIND
    );
    target
        .context
        .store
        .write(move |tx| alerts::raise(tx, &registry, O::KIND, &name, &text))
        .await
}

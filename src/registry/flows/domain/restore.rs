//! Brings a deleted domain back, by a request and, if the policy requires one, a report (RFC 3915,
//! section 4.2.5).

use eppgate_epp_client::domain::{Update, UpdateData};
use eppgate_epp_client::grace::Restore;
use eppgate_epp_client::{ResultCode, Status, fee};

use crate::flows::fees;
use crate::model::billing;
use crate::model::context::{Context, Outcome, done};
use crate::model::domain::Domain;
use crate::model::domain::redemption::Phase;
use crate::model::object::{Kind, Object};
use crate::model::registration::period;

/// Takes one step of a restore. `clientUpdateProhibited` is no obstacle, since nobody could remove
/// it from a deleted domain.
pub fn restore(
    context: &Context<'_>,
    mut domain: Object<Domain>,
    step: &Restore,
    rest: &Update,
) -> Outcome {
    if !rest.is_empty() {
        let reason = "a restore changes nothing else; send other changes once it is complete";
        return Err(Domain::element("chg").against_policy("", reason));
    }
    domain.ensure_none_of(&[Status::ServerUpdateProhibited])?;
    ensure_phase(&domain, step)?;
    let prices = context.registry.prices_of(&domain.name);
    let agreed = rest.fee.as_ref();
    if *step == Restore::Request {
        fees::ensure_agreed(context, &domain.name, fee::Action::Restore, None, agreed)?;
        billing::charge::<Domain>(context, prices.restore, "restore", &domain.name)?;
    } else {
        fees::ensure_none(agreed)?;
    }
    if *step == Restore::Request && context.policy().restore_needs_report {
        domain.details.enter(context, Phase::PendingRestore);
    } else {
        billing::charge::<Domain>(context, prices.renew, "renew", &domain.name)?;
        let expires = &mut domain.details.registration.expires;
        *expires = period::capped(context, *expires, 1);
        domain.details.deletion = None;
    }
    domain.save_update(context)?;
    done(UpdateData {
        grace_statuses: domain.details.grace_statuses(context.now()),
    })
}

fn ensure_phase(domain: &Object<Domain>, step: &Restore) -> Outcome<()> {
    let reason = match (domain.details.deletion.map(|deletion| deletion.phase), step) {
        (Some(Phase::Redemption), Restore::Request)
        | (Some(Phase::PendingRestore), Restore::Report(_)) => return Ok(()),
        (Some(Phase::Redemption), Restore::Report(_)) => "send a restore request before the report",
        (Some(Phase::PendingRestore), Restore::Request) => {
            "a restore is requested already; complete it with a report"
        }
        (Some(Phase::PendingDelete), _) => {
            "the redemption period is over; create the domain anew once it is purged"
        }
        (None, _) => "the domain is not deleted, so it needs no restore",
    };
    Err(Domain::NAME.refuse(ResultCode::STATUS_PROHIBITS_OPERATION, &domain.name, reason))
}

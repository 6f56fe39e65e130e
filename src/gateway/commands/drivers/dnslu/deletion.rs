//! `domain.delete` that sets a date, or withdraws it.

use eppgate_epp_client::Extended;
use eppgate_epp_client::dnslu::{Deletion, DomainInfo, Extension};
use eppgate_epp_client::domain::Delete;
use eppgate_payload_spec::{Payload, Refusal, ResultCode, format_instant, keys};
use jiff::Timestamp;
use registrar::objects::{Domain, LocalData, Object};

use crate::commands::engine::{Change, CommandError, Outcome, Receipt, Target};
use crate::commands::registration::standing::is_deleted;
use crate::commands::shared::fields::against_policy;
use crate::commands::shared::statuses::Action;
use crate::commands::shared::{fields, statuses};

struct Scheduling {
    frame: Extended<Delete>,
    date: Option<Timestamp>,
}

pub async fn run(domain: &Target<'_, Domain>) -> Result<Outcome, CommandError> {
    // The registry keeps whole seconds.
    let date = domain.context.request.get(keys::DELETION_DATE);
    let date = date.and_then(|date| Timestamp::from_second(date.as_second()).ok());
    let local_data = domain.context.plan(plan(domain, date)).await?;
    let mut frame = Extended::from(Delete {
        name: domain.name.clone(),
    });
    let deletion = date.map_or(Deletion::Cancel, Deletion::At);
    frame.extensions.dnslu = Some(Extension::DomainDelete(deletion));
    let receipt = domain
        .apply("schedule", &Scheduling { frame, date })
        .await?;

    let mut body = Payload::new();
    body.push_opt(keys::DELETION_DATE, date.map(format_instant));
    let outcome = Outcome::confirmed(
        &Receipt {
            is_pending: false,
            ..receipt
        },
        body,
    );
    Ok(outcome.saving(domain.version(local_data).await?))
}

async fn plan(
    domain: &Target<'_, Domain>,
    date: Option<Timestamp>,
) -> Result<LocalData, CommandError> {
    let context = domain.context;
    if date.is_some() && context.request.get(keys::DELETION_CANCEL) == Some(true) {
        let advice = "either set a date or cancel it: keep one of these";
        let conflict = Refusal::new(ResultCode::PARAMETER_VALUE_CONFLICT, advice);
        return Err(conflict
            .key(keys::DELETION_DATE)
            .key(keys::DELETION_CANCEL)
            .into());
    }
    let found = domain.find_billed().await?;
    let prohibited = |advice| domain.refusal(ResultCode::OBJECT_STATUS_PROHIBITS_OPERATION, advice);
    if is_deleted(&found.info) {
        let advice = "the domain is deleted already: domain.restore brings it back";
        return Err(prohibited(advice).into());
    }
    if let Some(date) = date {
        if date <= domain.backend.now() {
            let advice = "name a time to come, or none to delete at once";
            return Err(against_policy(keys::DELETION_DATE.as_str(), advice).into());
        }
        statuses::check(&found, Action::Delete)?;
    } else if scheduled(domain).await?.is_none() {
        let advice = "no deletion is scheduled, so there is nothing to cancel";
        return Err(prohibited(advice).into());
    }
    let mut local_data = fields::amended_local_data(context, found.local_data);
    local_data.retained().deletion = date;
    Ok(local_data)
}

pub(super) async fn scheduled(
    domain: &Target<'_, Domain>,
) -> Result<Option<Timestamp>, CommandError> {
    let query = DomainInfo(Domain::query(&domain.name, None));
    Ok(domain.backend.send(&query).await?.data.details.delete_date)
}

impl Change<Domain> for Scheduling {
    type Frame = Extended<Delete>;

    fn frame(&self) -> &Self::Frame {
        &self.frame
    }

    async fn has_landed(
        &self,
        domain: &Target<'_, Domain>,
        _: Timestamp,
    ) -> Result<bool, CommandError> {
        match domain.sponsored_info().await? {
            Some(now) if !is_deleted(&now) => Ok(scheduled(domain).await? == self.date),
            // The date has come meanwhile.
            _ => Ok(self.date.is_some()),
        }
    }
}

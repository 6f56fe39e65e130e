//! `domain.restore`: one frame and no report. A new year begins.

use common::money::Money;
use eppgate_epp_client::dnslu::Restore;
use eppgate_payload_spec::ResultCode;
use jiff::Timestamp;
use registrar::objects::{Domain, LocalData, Term};

use crate::commands::domain::restore;
use crate::commands::engine::{Change, CommandError, Outcome, Target};
use crate::commands::registration::price;
use crate::commands::registration::price::Order;
use crate::commands::registration::standing::is_deleted;
use crate::commands::shared::statuses::Action;
use crate::commands::shared::{describe, fields, statuses};

pub async fn run(domain: &Target<'_, Domain>) -> Result<Outcome, CommandError> {
    let (local_data, price) = domain.context.plan(plan(domain)).await?;
    let frame = Restore {
        name: domain.name.clone(),
    };
    let receipt = domain.apply("restore", &frame).await?;
    let version = domain.version(local_data).await?;
    let body = describe::registration(&domain.name, version.as_ref());
    let outcome = Outcome::confirmed(&receipt, body);
    Ok(outcome
        .saving(version)
        .charging(domain.context, price, &domain.name))
}

async fn plan(domain: &Target<'_, Domain>) -> Result<(LocalData, Money), CommandError> {
    restore::check_affirmations(&domain.context.request)?;
    let found = domain.find_own().await?;
    statuses::check(&found, Action::Update)?;
    if !is_deleted(&found.info) {
        let advice = "the domain is not deleted, so there is nothing to restore";
        return Err(domain
            .refusal(ResultCode::OBJECT_STATUS_PROHIBITS_OPERATION, advice)
            .into());
    }
    let [fee, year] = price::reserve(domain, [Order::Restore, Order::RestoredYear]).await?;
    let mut local_data = fields::amended_local_data(domain.context, found.local_data);
    local_data.term = Term::default();
    local_data.retained().deletion = None;
    Ok((local_data, fee.charge + year.charge))
}

impl Change<Domain> for Restore {
    type Frame = Self;

    fn frame(&self) -> &Self {
        self
    }

    async fn has_landed(
        &self,
        domain: &Target<'_, Domain>,
        _: Timestamp,
    ) -> Result<bool, CommandError> {
        Ok(domain
            .sponsored_info()
            .await?
            .is_some_and(|now| !is_deleted(&now)))
    }
}

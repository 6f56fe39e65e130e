//! A pre-authentication and its row.

use dialects::embedded::eligibility::is_within;
use eppgate_epp_client::ResultCode;
use eppgate_epp_client::eligibility::{PreauthCreate, PreauthStatus, Usability};
use jiff::Timestamp;
use rand::distr::{Alphanumeric, SampleString};
use serde::{Deserialize, Serialize};
use store::Json;
use store::clock::days_after;
use subtle::ConstantTimeEq;

use super::element;
use crate::model::context::{Context, Outcome};

const ID_ENDING: &str = "-EPPGATE";
const KEY_LENGTH: usize = 16;

#[derive(Serialize, Deserialize)]
pub struct Preauth {
    number: i64,
    pub creator: String,
    pub created: Timestamp,
    pub status: PreauthStatus,
    pub request: PreauthCreate,
    /// The grant, which outlasts a denial, so that its holder can be told why the key no longer
    /// works.
    grant: Option<Grant>,
    /// How many domains were registered under the grant, and how many are being applied for.
    pub uses: u32,
}

#[derive(Serialize, Deserialize)]
struct Grant {
    key: String,
    from: Timestamp,
    until: Option<Timestamp>,
    max_domains: Option<u32>,
}

/// The limits of a grant, where they are not the policy's.
#[derive(Clone, Copy, Default)]
pub struct Terms {
    pub valid_days: Option<u16>,
    pub max_domains: Option<u32>,
}

impl Preauth {
    pub fn application_id(&self) -> String {
        format!("A{}{ID_ENDING}", self.number)
    }

    /// Returns the id to register under, and its key.
    pub fn credentials(&self) -> Option<(String, &str)> {
        Some((
            format!("E{}{ID_ENDING}", self.number),
            &self.grant.as_ref()?.key,
        ))
    }

    /// Returns what was sent to support the pre-authentication, for a person to judge.
    pub fn evidence(&self) -> Vec<(&str, &str)> {
        let PreauthCreate {
            holder,
            names,
            credentials,
            details,
            ..
        } = &self.request;
        let mut facts = vec![("name", &*holder.name), ("email", &*holder.email)];
        facts.extend(
            holder
                .organization
                .as_deref()
                .map(|text| ("organization", text)),
        );
        facts.extend(holder.fax.as_deref().map(|text| ("fax", text)));
        if let Some(given) = credentials {
            facts.extend([
                ("enso", &*given.issuer),
                ("applicant type", &*given.applicant_type),
            ]);
            facts.extend([("credentials", &*given.code), ("value", &*given.value)]);
        }
        facts.extend(names.iter().map(|name| ("domain", &**name)));
        facts.extend(details.iter().map(|detail| (&*detail.name, &*detail.value)));
        facts
    }

    pub(crate) fn new(context: &Context<'_>, request: PreauthCreate) -> store::Result<Self> {
        Ok(Self {
            number: context.transaction.next_number("registry_preauths")?,
            creator: context.client.into(),
            created: context.now(),
            status: PreauthStatus::Pending,
            request,
            grant: None,
            uses: 0,
        })
    }

    /// Returns the number in an id of either kind, if a registry like this one could have issued
    /// it.
    pub(crate) fn number_in(id: &str) -> Option<i64> {
        let id = id.to_ascii_uppercase();
        id.strip_suffix(ID_ENDING)?
            .strip_prefix(['A', 'E'])?
            .parse()
            .ok()
    }

    pub(crate) fn find(context: &Context<'_>, id: &str) -> store::Result<Option<Self>> {
        let sql = "SELECT record FROM registry_preauths WHERE number = ?1 AND registry = ?2";
        let found = context
            .transaction
            .optional(sql, &[&Self::number_in(id), &context.registry.id])?;
        Ok(found.map(|Json(preauth)| preauth))
    }

    pub(crate) fn load(context: &Context<'_>, id: &str) -> Outcome<Self> {
        Self::find(context, id)?.ok_or_else(|| {
            let reason = format!("pre-authentication {id} does not exist; check the id");
            element("authId").refuse(ResultCode::OBJECT_DOES_NOT_EXIST, id, reason)
        })
    }

    pub(crate) fn by_reference(
        context: &Context<'_>,
        reference: &str,
    ) -> store::Result<Option<Self>> {
        let found = context.transaction.optional(
            "SELECT record FROM registry_preauths WHERE registry = ?1 AND creator = ?2 AND reference = ?3",
            &[&context.registry.id, &context.client, &reference],
        )?;
        Ok(found.map(|Json(preauth)| preauth))
    }

    /// Returns the oldest pre-authentications that await a decision.
    pub(crate) fn pending(context: &Context<'_>, limit: usize) -> store::Result<Vec<Self>> {
        let rows = context.transaction.all(
            "SELECT record FROM registry_preauths WHERE registry = ?1 AND status = 'pending'
             ORDER BY number LIMIT ?2",
            &[&context.registry.id, &limit],
        )?;
        Ok(rows.into_iter().map(|Json(preauth)| preauth).collect())
    }

    pub(crate) fn save(&self, context: &Context<'_>) -> store::Result<()> {
        let Self {
            number,
            creator,
            request,
            status,
            ..
        } = self;
        context.transaction.execute(
            "INSERT INTO registry_preauths (number, registry, creator, reference, status, record)
             VALUES (?1, ?2, ?3, ?4, ?5, ?6)
             ON CONFLICT (number) DO UPDATE SET status = ?5, record = ?6",
            &[
                number,
                &context.registry.id,
                creator,
                &request.reference,
                &status.as_str(),
                &Json(self),
            ],
        )?;
        Ok(())
    }

    /// Grants the pre-authentication. Each grant has a new key, and starts its count and its term
    /// afresh.
    pub(crate) fn grant(&mut self, context: &Context<'_>, terms: Terms) {
        let rules = &context.policy().embedded.eligibility;
        let from = context.now();
        self.status = PreauthStatus::Granted;
        self.uses = 0;
        self.grant = Some(Grant {
            key: Alphanumeric.sample_string(&mut rand::rng(), KEY_LENGTH),
            from,
            until: terms
                .valid_days
                .or(rules.valid_days)
                .map(|days| days_after(from, days)),
            max_domains: terms.max_domains.or(rules.max_domains),
        });
    }

    pub(crate) fn verify_key(&self, offered: &str) -> Outcome<()> {
        let matches = |grant: &Grant| grant.key.as_bytes().ct_eq(offered.as_bytes()).into();
        if self.grant.as_ref().is_some_and(matches) {
            return Ok(());
        }
        let reason = "this is not the key of the pre-authentication; ask its holder for it";
        Err(element("pw").refuse(ResultCode::INVALID_AUTH_INFO, "", reason))
    }

    pub(crate) fn covers(&self, name: &str) -> bool {
        self.request.names.is_empty() || self.request.names.iter().any(|own| own == name)
    }

    /// Returns whether the grant can be used at `time`, without regard to any name.
    pub(crate) fn usability(&self, time: Timestamp) -> Usability {
        let Some(Grant {
            from,
            until,
            max_domains,
            ..
        }) = self.grant
        else {
            return Usability::default();
        };
        Usability {
            from: Some(from),
            until,
            is_current: is_within(time, Some(from), until),
            has_uses_left: max_domains.is_none_or(|most| self.uses < most),
            covers_name: None,
        }
    }
}

/// What the operator decides on a pre-authentication.
#[derive(Clone, Copy)]
pub enum PreauthDecision {
    Grant(Terms),
    /// Denies the application, or withdraws a grant. The domains registered under the grant stay.
    Deny,
}

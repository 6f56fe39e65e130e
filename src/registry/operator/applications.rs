//! The operator's decisions on applications.

use anyhow::ensure;
use common::actions::Actor;
use eppgate_epp_client::launch::State;
use jiff::Timestamp;
use store::Transaction;

use crate::allocation::decision::ApplicationDecision;
use crate::model::application::Application;
use crate::model::context::Context;
use crate::model::object::Object;
use crate::service::Registry;

const MAX_REASON_CHARACTERS: usize = 1000;

/// An application that waits for a decision.
pub struct OpenApplication {
    pub id: String,
    pub domain: String,
    pub phase: String,
    pub state: State,
    pub registrar: String,
    pub registrant: Option<String>,
    pub created: Timestamp,
}

impl Registry {
    /// Returns the first `limit` undecided applications for the names from `from` on, rivals side
    /// by side.
    pub fn open_applications(
        &self,
        transaction: &Transaction<'_>,
        from: &str,
        limit: usize,
    ) -> store::Result<Vec<OpenApplication>> {
        let context = &Context::unasked(transaction, &self.settings);
        let numbers: Vec<i64> = transaction.all(
            "SELECT number FROM registry_applications
             WHERE registry = ?1 AND domain >= ?2 AND is_open = 1 ORDER BY domain, number LIMIT ?3",
            &[&self.settings.id, &from, &limit],
        )?;
        let describe = |number| {
            let application = Object::<Application>::by_number(context, number)?;
            let id = application.name.clone();
            let created = application.created;
            let phase = application.details.phase.clone();
            let state = application.details.state;
            let shown = application.show(context)?.domain;
            let domain = shown.name;
            let registrar = shown.sponsor;
            let registrant = shown.registrant;
            Ok(OpenApplication {
                id,
                domain,
                phase,
                state,
                registrar,
                registrant,
                created,
            })
        };
        numbers.into_iter().map(describe).collect()
    }

    pub async fn has_application(&self, id: &str) -> anyhow::Result<bool> {
        let id = id.to_owned();
        Ok(self
            .operate(move |context| Object::<Application>::locate(context, &id))
            .await?
            .is_some())
    }

    /// Decides an application, and returns the name that it is for.
    pub async fn decide_application(
        &self,
        actor: Actor,
        id: String,
        decision: ApplicationDecision,
        reason: Option<String>,
    ) -> anyhow::Result<String> {
        let length = reason.as_ref().map_or(0, |text| text.chars().count());
        ensure!(
            length <= MAX_REASON_CHARACTERS,
            "keep the reason to {MAX_REASON_CHARACTERS} characters"
        );
        let deed = format!("made the application {id} {}", decision.state());
        let deciding = self.decide(actor, deed, move |context| {
            let application = Object::<Application>::load(context, &id)?;
            let name = application.details.domain_name.clone();
            application.decide(context, decision, reason.as_deref())?;
            Ok(name)
        });
        deciding.await
    }
}

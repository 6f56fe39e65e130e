//! Runs the survey of names in short commits, between the events that fall due.

use store::Transaction;

use crate::allocation::rights::Survey;
use crate::model::context::{Context, Failure};
use crate::service::Registry;

impl Registry {
    /// Surveys some more names, and returns whether there were any.
    pub(crate) async fn continue_survey(&self) -> store::Result<bool> {
        loop {
            let survey = self.survey.lock().clone();
            if let Survey::Done = survey {
                return Ok(false);
            }
            let names = self.names_to_survey(survey.clone()).await?;
            let last = names.last().cloned();
            let has_any = last.is_some();
            if has_any {
                self.survey_names(survey.clone(), names).await?;
            }
            *self.survey.lock() = survey.beyond(last);
            if has_any {
                return Ok(true);
            }
        }
    }

    async fn names_to_survey(&self, survey: Survey) -> store::Result<Vec<String>> {
        let registry = self.settings.clone();
        let listing = move |transaction: &Transaction<'_>| {
            survey.next_names(&Context::unasked(transaction, &registry))
        };
        self.store.read(listing).await
    }

    async fn survey_names(&self, survey: Survey, names: Vec<String>) -> store::Result<()> {
        let registry = self.settings.clone();
        let visiting = move |transaction: &Transaction<'_>| {
            let context = Context::unasked(transaction, &registry);
            for name in &names {
                survey.visit(&context, name)?;
            }
            Ok(())
        };
        self.store
            .write(visiting)
            .await
            .map_err(Failure::into_store_error)
    }
}

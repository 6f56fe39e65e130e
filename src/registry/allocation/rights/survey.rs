//! Goes through the claims and the open applications once after each start. An earlier release or
//! other language tables may have left them with stale bases, or waiting for a name that is taken.

use store::Transaction;

use super::Rights;
use crate::model::application;
use crate::model::context::Context;
use crate::model::context::Failure;
use crate::model::context::Outcome;
use crate::service::Registry;
use crate::model::interests as claims;

/// Bounds how long commands wait for the store's writer.
const NAMES_PER_COMMIT: usize = 100;

/// How far the survey has come.
#[derive(Clone)]
pub enum Survey {
    Claims { after: String },
    Applications { after: String },
    Done,
}

impl Default for Survey {
    fn default() -> Self {
        Self::Claims {
            after: String::new(),
        }
    }
}

impl Survey {
    fn next_names(&self, context: &Context<'_>) -> store::Result<Vec<String>> {
        match self {
            Self::Claims { after } if context.policy().idn_tables.has_variants() => {
                claims::names_after(context, after, NAMES_PER_COMMIT)
            }
            Self::Applications { after } => {
                application::names_after(context, after, NAMES_PER_COMMIT)
            }
            Self::Claims { .. } | Self::Done => Ok(Vec::new()),
        }
    }

    fn visit(&self, context: &Context<'_>, name: &str) -> Outcome<()> {
        if let Self::Claims { .. } = self {
            return Ok(claims::renew_base(context, name)?);
        }
        application::renew_base(context, name)?;
        let rights = Rights::in_domain(context, name)?;
        if rights.holder()?.is_some() {
            application::reject_overtaken(context, rights.applications)?;
        }
        Ok(())
    }

    /// Where it goes on after the name `last`, or after finding none.
    fn beyond(&self, last: Option<String>) -> Self {
        match (self, last) {
            (Self::Claims { .. }, Some(after)) => Self::Claims { after },
            (Self::Claims { .. }, None) => Self::Applications {
                after: String::new(),
            },
            (Self::Applications { .. }, Some(after)) => Self::Applications { after },
            _ => Self::Done,
        }
    }
}

impl Registry {
    /// Surveys some more names, and tells whether there were any.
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
            names
                .iter()
                .try_for_each(|name| survey.visit(&context, name))
        };
        self.store
            .write(visiting)
            .await
            .map_err(Failure::into_store_error)
    }
}

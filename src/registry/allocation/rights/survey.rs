//! Goes through the claims and the open applications once after each start. An earlier release or
//! other language tables may have left them with stale bases, or waiting for a name that is taken.

use super::Rights;
use crate::allocation::decision::reject_overtaken;
use crate::model::context::{Context, Outcome};
use crate::model::{application, interests as claims};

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
    pub fn next_names(&self, context: &Context<'_>) -> store::Result<Vec<String>> {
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

    pub fn visit(&self, context: &Context<'_>, name: &str) -> Outcome<()> {
        if let Self::Claims { .. } = self {
            return Ok(claims::renew_base(context, name)?);
        }
        application::renew_base(context, name)?;
        let rights = Rights::in_domain(context, name)?;
        if rights.holder()?.is_some() {
            reject_overtaken(context, rights.applications)?;
        }
        Ok(())
    }

    /// Where it goes on after the name `last`, or after finding none.
    pub fn beyond(&self, last: Option<String>) -> Self {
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

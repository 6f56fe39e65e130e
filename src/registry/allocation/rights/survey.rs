//! The survey goes through the interests and the open applications once after each start. An
//! earlier release or other language tables may have left them with stale bases, or waiting for a
//! name that is taken.

use super::Rights;
use crate::allocation::decision::reject_overtaken;
use crate::model::context::{Context, Outcome};
use crate::model::{application, interests};

/// The size of a batch, which bounds how long commands wait for the store's writer.
const NAMES_PER_COMMIT: usize = 100;

/// How far the survey has come.
#[derive(Clone)]
pub enum Survey {
    Interests { after: String },
    Applications { after: String },
    Done,
}

impl Default for Survey {
    fn default() -> Self {
        Self::Interests {
            after: String::new(),
        }
    }
}

impl Survey {
    pub fn next_names(&self, context: &Context<'_>) -> store::Result<Vec<String>> {
        match self {
            Self::Interests { after } if context.policy().idn_tables.has_variants() => {
                interests::names_after(context, after, NAMES_PER_COMMIT)
            }
            Self::Applications { after } => {
                application::names_after(context, after, NAMES_PER_COMMIT)
            }
            Self::Interests { .. } | Self::Done => Ok(Vec::new()),
        }
    }

    pub fn visit(&self, context: &Context<'_>, name: &str) -> Outcome<()> {
        if let Self::Interests { .. } = self {
            return Ok(interests::renew_base(context, name)?);
        }
        application::renew_base(context, name)?;
        let rights = Rights::in_domain(context, name)?;
        if rights.holder()?.is_some() {
            reject_overtaken(context, rights.applications)?;
        }
        Ok(())
    }

    /// Returns where the survey goes on after the name `last`, or after finding none.
    pub fn beyond(&self, last: Option<String>) -> Self {
        match (self, last) {
            (Self::Interests { .. }, Some(after)) => Self::Interests { after },
            (Self::Interests { .. }, None) => Self::Applications {
                after: String::new(),
            },
            (Self::Applications { .. }, Some(after)) => Self::Applications { after },
            _ => Self::Done,
        }
    }
}

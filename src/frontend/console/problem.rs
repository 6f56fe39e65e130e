//! Why a page cannot be shown or a form was not carried out.

use std::fmt::Display;

use common::{actions, password_hash};
use hyper::StatusCode;
use maud::html;
use registrar::accounts;
use registrar::accounts::Denial;

use super::{Content, ROOT, Reply, view};

pub struct Problem {
    pub(super) status: StatusCode,
    /// A sentence that says what to do.
    pub(super) advice: String,
}

impl Problem {
    pub fn new(status: StatusCode, advice: impl Display) -> Self {
        let mut advice = format!("{advice}.");
        if let Some(initial) = advice.get_mut(..1) {
            initial.make_ascii_uppercase();
        }
        Self { status, advice }
    }

    pub(super) fn invalid(advice: impl Display) -> Self {
        Self::new(StatusCode::UNPROCESSABLE_ENTITY, advice)
    }

    pub(super) fn missing(advice: impl Display) -> Self {
        Self::new(StatusCode::NOT_FOUND, advice)
    }

    pub(super) fn forbidden(advice: impl Display) -> Self {
        Self::new(StatusCode::FORBIDDEN, advice)
    }
}

impl From<store::Error> for Problem {
    fn from(error: store::Error) -> Self {
        tracing::error!(%error, "the console cannot use the store");
        Self::new(
            StatusCode::SERVICE_UNAVAILABLE,
            "the store cannot be used now: try again later",
        )
    }
}

impl From<password_hash::Error> for Problem {
    fn from(error: password_hash::Error) -> Self {
        accounts::Error::from(error).into()
    }
}

impl From<actions::Error> for Problem {
    fn from(error: actions::Error) -> Self {
        accounts::Error::from(error).into()
    }
}

impl From<accounts::Error> for Problem {
    fn from(error: accounts::Error) -> Self {
        match error {
            accounts::Error::Store(error) => error.into(),
            accounts::Error::UnknownMember(_) => Self::missing(error),
            _ => Self::invalid(error),
        }
    }
}

impl From<Denial> for Problem {
    fn from(denial: Denial) -> Self {
        match denial {
            Denial::Store(error) => error.into(),
            Denial::Wrong => Self::invalid("the member id or the console password is wrong"),
            Denial::Disabled => Self::forbidden(denial),
            _ => Self::new(StatusCode::TOO_MANY_REQUESTS, denial),
        }
    }
}

impl From<Problem> for Reply {
    fn from(problem: Problem) -> Self {
        let body = html! { (view::alert(&problem)) p { a href=(ROOT) { "Go to the console" } } };
        let title = problem.status.canonical_reason().unwrap_or_default();
        Content::Page(problem.status, view::layout::outside(title, body)).into()
    }
}

//! One call by a member who is signed in.

use std::net::IpAddr;

use common::actions::Actor;
use gateway::queue::Gateway;
use maud::{Markup, html};
use registrar::accounts::members::Changes;
use registrar::accounts::{Member, actions};
use store::Transaction;

use super::fields::{self, Fields};
use super::routes::Done;
use super::view::Input;
use super::{Problem, Result};

pub struct Visit {
    pub gateway: Gateway,
    pub member: Member,
    /// Whose account the page shows. Only an operator's can differ from `member`.
    pub subject: Member,
    pub page: &'static str,
    pub query: Fields,
    /// The fields of the form, if one was sent.
    pub form: Fields,
    pub secret: String,
    pub peer: IpAddr,
}

impl Visit {
    pub fn is_own(&self) -> bool {
        self.subject.id == self.member.id
    }

    /// Returns the member for whom an operator's commands act, or "" on one's own account.
    pub fn effective_member(&self) -> &str {
        if self.is_own() { "" } else { &self.subject.id }
    }

    /// Returns the address of a page about the same subject.
    pub fn link(&self, page: &str, pairs: &[(&str, &str)]) -> String {
        let subject = (!self.is_own()).then_some(("member", self.subject.id.as_str()));
        let pairs: Vec<_> = subject.into_iter().chain(pairs.iter().copied()).collect();
        link(page, &pairs)
    }

    /// Returns a form that is posted to this page. `deed` tells the page's forms apart.
    pub fn post(&self, deed: &str, content: Markup) -> Markup {
        html! {
            form method="post" {
                (fields::guard(&self.secret))
                input type="hidden" name="deed" value=(deed);
                (content)
            }
        }
    }

    /// Returns a form that asks for this page again, with other parameters.
    pub fn filter(&self, content: Markup) -> Markup {
        html! {
            form.filter action=(self.page) {
                @if !self.is_own() { input type="hidden" name="member" value=(self.subject.id); }
                (content)
            }
        }
    }

    pub fn search(&self, label: &str) -> Markup {
        let input = Input::new(label, "search")
            .kind("search")
            .value(self.query.exact("search"));
        self.filter(html! { (input) button { "Search" } })
    }

    /// Returns an input that shows what was typed if its form was refused, and else `usual`.
    pub fn input<'a>(&self, deed: &str, label: &'a str, name: &'a str, usual: &str) -> Input<'a> {
        Input::new(label, name).value(if self.deed() == deed {
            self.form.exact(name)
        } else {
            usual
        })
    }

    pub fn deed(&self) -> &str {
        self.form.exact("deed")
    }

    pub fn actor(&self) -> Actor {
        Actor::Console {
            member: self.member.id.clone(),
            form: self.form.digest(),
        }
    }

    pub async fn change(&self, changes: Changes) -> Result<Done> {
        let id = self.subject.id.clone();
        self.write(move |tx, actor| actions::change(&actor, tx, &id, changes))
            .await?;
        Ok(Done::Saved)
    }

    pub async fn write<T: Send + 'static, E>(
        &self,
        work: impl FnOnce(&Transaction<'_>, Actor) -> std::result::Result<T, E> + Send + 'static,
    ) -> Result<T>
    where
        Problem: From<E>,
    {
        let actor = self.actor();
        self.gateway
            .store()
            .write(move |tx| work(tx, actor).map_err(Problem::from))
            .await
    }
}

pub fn link(page: &str, pairs: &[(&str, &str)]) -> String {
    let query = fields::encode(pairs.iter().copied().filter(|(_, value)| !value.is_empty()));
    if query.is_empty() {
        page.to_owned()
    } else {
        format!("{page}?{query}")
    }
}

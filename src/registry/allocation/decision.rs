//! The registry's decisions on applications.

use common::money::Discount;
use eppgate_epp_client::change::Change;
use eppgate_epp_client::launch::{Report, State};
use eppgate_epp_client::poll::Message;
use eppgate_epp_client::{PendingResult, ResultCode};

use super::auction;
use super::rights::Rights;
use crate::eligibility;
use crate::eligibility::reviews;
use crate::model::application::{Application, News, rivals_for};
use crate::model::context::{Context, Outcome};
use crate::model::domain::Domain;
use crate::model::object::{Kind, Object};
use crate::model::registration::Order;
use crate::model::{billing, poll, variants};

/// What the registry can say of an application.
#[derive(Clone, Copy, Debug, PartialEq, Eq, clap::ValueEnum)]
pub enum ApplicationDecision {
    /// It meets the rules, and waits for its allocation
    Validate,
    /// It does not, but may be corrected
    Invalidate,
    /// It becomes the domain, and its rivals are rejected
    Allocate,
    /// It ends, and is refunded
    Reject,
}

impl ApplicationDecision {
    /// Returns the state that the decision leads to.
    pub fn state(self) -> State {
        match self {
            Self::Validate => State::Validated,
            Self::Invalidate => State::Invalid,
            Self::Allocate => State::Allocated,
            Self::Reject => State::Rejected,
        }
    }
}

impl Object<Application> {
    pub fn ensure_open(&self) -> Outcome<()> {
        if !self.details.state.is_final() {
            return Ok(());
        }
        let reason = format!(
            "the application {} is {}, which is final",
            self.name, self.details.state
        );
        Err(Application::NAME.refuse(ResultCode::STATUS_PROHIBITS_OPERATION, &self.name, reason))
    }

    /// Closes an application that brings no domain, and gives back its money and its use of a
    /// pre-authentication.
    pub fn undo(&mut self, context: &Context<'_>) -> store::Result<()> {
        self.close(context)?;
        let Application {
            paid,
            domain_name,
            preauth,
            ..
        } = &self.details;
        if let Some(id) = preauth {
            eligibility::give_back(context, id, self.created)?;
        }
        billing::refund(
            context,
            &self.sponsor,
            *paid,
            Application::KIND,
            domain_name,
        )
    }

    /// Carries out `decision` and tells the sponsor.
    pub fn decide(
        mut self,
        context: &Context<'_>,
        decision: ApplicationDecision,
        reason: Option<&str>,
    ) -> Outcome<()> {
        self.ensure_open()?;
        auction::before_decision(context, &self, decision)?;
        let sponsor = self.sponsor.clone();
        let context = &Context {
            client: &sponsor,
            ..*context
        };
        self.details.reason = reason.map(String::from);
        self.details.state = decision.state();
        match decision {
            ApplicationDecision::Allocate => self.allocate(context)?,
            ApplicationDecision::Reject => {
                self.undo(context)?;
                self.password = None;
            }
            ApplicationDecision::Validate | ApplicationDecision::Invalidate => {}
        }
        self.updated = Some(context.now());
        self.save(context)?;
        self.tell(context)?;
        if decision == ApplicationDecision::Allocate {
            let rivals = rivals_for(context, &self.details.domain_name)?;
            reject_all(context, rivals, "Another application has won")?;
        }
        Ok(())
    }

    /// Turns the application into its domain. Any refusal comes before the first change, because
    /// the end of an auction goes on after a refusal.
    fn allocate(&mut self, context: &Context<'_>) -> Outcome<()> {
        let name = self.details.domain_name.clone();
        let rights = Rights::in_domain(context, &name)?;
        if rights.holder()?.is_some() {
            let reason = format!("{name} has been taken meanwhile; reject the application");
            return Err(Domain::NAME.refuse(ResultCode::OBJECT_EXISTS, name, reason));
        }
        let holder = self.details.domain.holder_number();
        reviews::ensure_eligible(context, holder)?;
        let domain = self.close(context)?;
        let Application {
            years,
            paid,
            domain_number,
            ..
        } = self.details;
        let order = Order {
            years,
            password: self.password.take(),
            discount: Discount::NONE,
        };
        order.deliver(context, domain_number, name.clone(), domain, paid)?;
        variants::block(context, domain_number, &name)?;
        if !self.statuses.is_empty() {
            let mut domain = Object::<Domain>::by_number(context, domain_number)?;
            domain.statuses = std::mem::take(&mut self.statuses);
            domain.save(context)?;
        }
        reviews::begin(context, domain_number, holder)?;
        rights.interests.tell_watches(context, domain_number, &name)
    }

    fn tell(&self, context: &Context<'_>) -> store::Result<()> {
        let Application {
            domain_name, state, ..
        } = &self.details;
        let standard = News {
            text: format!("Application {state}: {domain_name}"),
            shows_application: !state.is_final(),
            server_transaction_id: self.name.clone(),
        };
        let News {
            text,
            shows_application,
            server_transaction_id,
        } = (context.registry.behaviour.application_news)(&self.details, standard);
        let message = if shows_application {
            Application::report(context, self, Change::default())?
        } else {
            let result = PendingResult {
                name: domain_name.clone(),
                approved: *state == State::Allocated,
                client_transaction_id: None,
                server_transaction_id,
                decided: context.now(),
            };
            Message::Application(Report::Decided(result, self.standing().into()))
        };
        poll::enqueue(context, &self.sponsor, &text, &message)
    }
}

/// Rejects and refunds the applications for a name that has been taken in another way.
pub fn reject_overtaken(
    context: &Context<'_>,
    applications: Vec<Object<Application>>,
) -> Outcome<()> {
    reject_all(context, applications, "The name has gone to somebody else")
}

/// Rejects the applications and cancels their auctions, since no bid binds for a name that is gone.
fn reject_all(
    context: &Context<'_>,
    applications: Vec<Object<Application>>,
    reason: &str,
) -> Outcome<()> {
    auction::cancel_among(context, &applications)?;
    for application in applications {
        application.decide(context, ApplicationDecision::Reject, Some(reason))?;
    }
    Ok(())
}

//! How a command ends: its response, and what is committed together with it.

use common::money::Money;
use eppgate_payload_spec::{Fault, Payload, Refusal, Request, ResultCode, keys};
use registrar::accounts::ledger;
use registrar::accounts::ledger::Hold;
use registrar::accounts::ledger::{Entry, Posted};
use registrar::notify;
use registrar::objects::Object;
use registrar::ownership::Version;
use store::Transaction;

use super::{Context, Receipt, Refusable};

/// A response before it is spelled out for its request.
#[derive(Clone, Debug)]
pub enum Answer {
    Fields {
        code: ResultCode,
        faults: Vec<Fault>,
        body: Payload,
    },
    /// The stored response of another command, as `status` gives it.
    Recalled(String),
}

impl Answer {
    pub fn text(self, request: &Request) -> String {
        match self {
            Self::Fields { code, faults, body } => {
                let faults = request.respell(Refusal { code, faults }).faults;
                request.reply().respond(code, &faults, &body)
            }
            Self::Recalled(response) => request.reply().status_of(&response),
        }
    }
}

/// Work for the final commit. It gets the command's number and may add fields to the response.
type CommitWork = Box<dyn FnOnce(&Transaction<'_>, i64, &mut Answer) -> store::Result<()> + Send>;

/// A command's answer, and the work that is committed together with it.
pub struct Outcome {
    pub answer: Answer,
    effects: Vec<CommitWork>,
}

impl From<Answer> for Outcome {
    fn from(answer: Answer) -> Self {
        Self {
            answer,
            effects: Vec::new(),
        }
    }
}

impl From<Payload> for Answer {
    fn from(body: Payload) -> Self {
        Self::Fields {
            code: ResultCode::SUCCESS,
            faults: Vec::new(),
            body,
        }
    }
}

impl From<Refusal> for Answer {
    fn from(Refusal { code, faults }: Refusal) -> Self {
        Self::Fields {
            code,
            faults,
            body: Payload::new(),
        }
    }
}

impl Outcome {
    pub fn success(body: Payload) -> Self {
        Answer::from(body).into()
    }

    /// Returns a refusal that has effects to record.
    pub fn refused(refusal: Refusal) -> Self {
        Answer::from(refusal).into()
    }

    /// Returns the success of a command whose main frame got this receipt.
    pub fn confirmed(receipt: &Receipt, fields: Payload) -> Self {
        let mut body = Payload::new();
        body.push_opt(
            keys::REGISTRY_TRANSACTION_ID,
            receipt.transaction_id.as_ref(),
        );
        body.extend(fields);
        let code = if receipt.is_pending {
            ResultCode::ACCEPTED
        } else {
            ResultCode::SUCCESS
        };
        Answer::Fields {
            code,
            faults: Vec::new(),
            body,
        }
        .into()
    }

    /// Adds to a failure the id by which the registry's support can find its refusal.
    pub fn traced_to(mut self, registry_transaction_id: String) -> Self {
        if let Answer::Fields { code, body, .. } = &mut self.answer
            && !code.is_success()
            && body.get(&keys::REGISTRY_TRANSACTION_ID).is_none()
        {
            body.push(keys::REGISTRY_TRANSACTION_ID, registry_transaction_id);
        }
        self
    }

    /// Turns a success into 20105 (command executed partially) if anything is `missing`.
    pub fn short_of(mut self, missing: Vec<Fault>) -> Self {
        if !missing.is_empty()
            && let Answer::Fields { code, faults, .. } = &mut self.answer
        {
            *code = ResultCode::COMMAND_EXECUTED_PARTIALLY;
            *faults = missing;
        }
        self
    }

    /// Returns an outcome that is decided inside the final commit.
    pub fn decided_by(
        decide: impl FnOnce(&Transaction<'_>) -> store::Result<Answer> + Send + 'static,
    ) -> Self {
        let mut outcome = Self::success(Payload::new());
        outcome.effects.push(Box::new(|tx, _, answer| {
            *answer = decide(tx)?;
            Ok(())
        }));
        outcome
    }

    /// Adds work to the final commit.
    pub fn then(
        mut self,
        effect: impl FnOnce(&Transaction<'_>) -> store::Result<()> + Send + 'static,
    ) -> Self {
        self.effects.push(Box::new(|tx, _, _| effect(tx)));
        self
    }

    /// Queues commands of the gateway's own in the final commit. A dry run queues none.
    pub fn queueing(
        self,
        context: &Context,
        requests: impl FnOnce(&Transaction<'_>) -> store::Result<Vec<Request>> + Send + 'static,
    ) -> Self {
        let Ok(claim) = context.claim() else {
            return self;
        };
        let registries = context.registries.clone();
        self.then(move |tx| {
            for request in requests(tx)? {
                claim.enqueue_follow_up(tx, &registries, &request)?;
            }
            Ok(())
        })
    }

    pub fn saving<O: Object>(
        self,
        versions: impl IntoIterator<Item = Version<O>> + Send + 'static,
    ) -> Self {
        self.then(|tx| {
            for version in versions {
                version.save(tx)?;
            }
            Ok(())
        })
    }

    /// Bills the member `price` for `object`.
    pub fn charging(self, context: &Context, price: Money, object: &str) -> Self {
        let member = context.member.id.clone();
        let cause = context.request.command().name;
        self.moving_money(context, object, move |tx, entry| {
            let entry = Entry {
                change: -price,
                cause,
                ..entry
            };
            if price > Money::ZERO {
                notify::post_and_warn(tx, &member, entry).map(Some)
            } else {
                Ok(None)
            }
        })
    }

    /// Tells the member what `post` did to its account. `post` gets an entry for this command and
    /// `object`, in which it must set the amount and the cause.
    pub fn moving_money(
        mut self,
        context: &Context,
        object: &str,
        post: impl FnOnce(&Transaction<'_>, Entry<'_>) -> store::Result<Option<Posted>> + Send + 'static,
    ) -> Self {
        let request = context.request.clone();
        let object = object.to_owned();
        self.effects.push(Box::new(move |tx, command, answer| {
            let transaction_id = Some(request.transaction_id());
            let entry = Entry {
                transaction_id,
                command: Some(command),
                ..Entry::about(&object)
            };
            if let (Some(posted), Answer::Fields { body, .. }) = (post(tx, entry)?, answer) {
                body.extend(notify::account_fields(&keys::ACCOUNT, posted));
            }
            Ok(())
        }));
        self
    }

    /// Makes the outcome depend on a hold of `price` in the final commit. This is for a billable
    /// command that sends no frame, and so has had no funds held.
    pub fn if_affordable(self, context: &Context, price: Money) -> Self {
        let member = context.member.id.clone();
        let mut outcome = Self::from(self.answer.clone());
        let request = context.request.clone();
        outcome.effects.push(Box::new(move |tx, command, answer| {
            *answer = match ledger::hold(tx, &member, command, price)? {
                Hold::Placed => self.settle(tx, command)?,
                Hold::InsufficientFunds { available } => {
                    super::context::unaffordable(&request, price, available).into()
                }
            };
            Ok(())
        }));
        outcome
    }

    /// Does `work` first in the final commit. If that refuses, no other effect takes place.
    pub fn provided(
        self,
        work: impl FnOnce(&Transaction<'_>) -> store::Result<Refusable<()>> + Send + 'static,
    ) -> Self {
        let mut outcome = Self::from(self.answer.clone());
        outcome.effects.push(Box::new(move |tx, command, answer| {
            *answer = match work(tx)? {
                Ok(()) => self.settle(tx, command)?,
                Err(refusal) => refusal.into(),
            };
            Ok(())
        }));
        outcome
    }

    /// Does the work of the final commit.
    pub fn settle(self, tx: &Transaction<'_>, command: i64) -> store::Result<Answer> {
        let Self {
            mut answer,
            effects,
        } = self;
        for effect in effects {
            effect(tx, command, &mut answer)?;
        }
        Ok(answer)
    }
}

//! What watches and protections share: a pattern, its targets, an id that only the answer to
//! their create tells, and the way to tell that an update has landed.

use std::sync::Arc;

use eppgate_epp_client::names::Target as Scope;
use eppgate_epp_client::{Command, Response, namespace};
use eppgate_payload_spec::{DomainName, Payload, Refusal, ResultCode};
use jiff::Timestamp;
use registrar::backend;
use registrar::backend::Backend;
use registrar::objects::{Kind, Object};
use serde::{Deserialize, Serialize};
use store::lease::Fence;

use super::is_set;
use crate::commands::engine::{Change, CommandError, Effect, Evidence, Receipt, Target};
use crate::commands::shared::fields::against_policy;

const ALL: [Scope; 2] = [Scope::Domain, Scope::Email];

/// A create that can carry a reference, under which the registry carries it out only once.
pub trait Referenced: Command<Data: Send> + Sync {
    fn has_reference(&self) -> bool;

    fn assigned_id(data: Self::Data) -> String;
}

/// The create of a watch or protection. A plan stores it as the bare frame.
#[derive(Serialize, Deserialize)]
#[serde(transparent)]
pub struct Creation<F>(pub F);

impl<O: Object, F: Referenced + Effect<O> + Clone> Change<O> for Creation<F> {
    type Frame = F;

    fn frame(&self) -> &F {
        &self.0
    }

    async fn deliver(
        &self,
        backend: &Backend,
        fence: Option<Arc<dyn Fence>>,
    ) -> Result<Receipt, backend::Error> {
        let response: Response<_> = backend.send_fenced(&self.0, fence).await?;
        let receipt = Receipt::of(&response);
        Ok(Receipt {
            assigned_id: Some(F::assigned_id(response.data)),
            ..receipt
        })
    }

    /// Nothing can be asked without the id. With a reference, the repeated frame is the question.
    fn evidence(&self) -> Evidence {
        if self.0.has_reference() {
            Evidence::Repeated
        } else {
            Evidence::None
        }
    }
}

/// An update that can be compared with its object.
pub trait Comparable<O: Object>: Command<Data: Send> + Effect<O> + Clone + Sync {
    /// Returns true if `object` has all that the update sets, apart from the authinfo.
    fn is_shown_by(&self, object: &O) -> bool;
}

/// The update of a watch or protection. A plan stores it as the bare frame.
#[derive(Serialize, Deserialize)]
#[serde(transparent)]
pub struct Revision<F>(F);

impl<F> Revision<F> {
    /// Returns `None` if `update` would leave `current` as it is.
    pub fn of<O: Object>(current: &O, update: F) -> Option<Self>
    where
        F: Comparable<O>,
    {
        let is_needed = update.auth_info().is_some() || !update.is_shown_by(current);
        is_needed.then_some(Self(update))
    }
}

impl<O: Object, F: Comparable<O>> Change<O> for Revision<F> {
    type Frame = F;

    fn frame(&self) -> &F {
        &self.0
    }

    /// An authinfo that the registry hides is set again, which does no harm.
    async fn has_landed(&self, target: &Target<'_, O>, _: Timestamp) -> Result<bool, CommandError> {
        let Some(now) = target.sponsored_info().await? else {
            return Ok(false);
        };
        Ok(self.0.is_shown_by(&now) && is_set(&self.0.auth_info(), &now.header().auth_info))
    }
}

/// What a create or modify says of the names to match.
pub struct Pattern {
    pub text: String,
    /// The list is empty where the registry offers no choice of targets.
    pub targets: Vec<Scope>,
    /// Whether the registry has the extension for references, targets and longer intervals.
    pub is_extended: bool,
}

impl Pattern {
    /// Reads the pattern of a create, which may have up to `most_labels` labels.
    pub async fn new<O: Object>(
        target: &Target<'_, O>,
        most_labels: usize,
        advice: &str,
    ) -> Result<Self, CommandError> {
        let text = &target.name;
        if text.split('.').count() > most_labels || target.backend.domain_of(text).is_some() {
            return Err(against_policy(&target.key, advice).value(text).into());
        }
        Self::with_targets(target, text).await
    }

    /// Reads the pattern of a modify. It must be `current`, since no registry changes a pattern.
    pub async fn repeated<O: Object>(
        target: &Target<'_, O>,
        current: &str,
    ) -> Result<Self, CommandError> {
        let key = O::KIND.keys().pattern_match();
        let given = target.context.request.text(&key).unwrap_or_default();
        if !given.eq_ignore_ascii_case(current) {
            let advice = format!(
                "a pattern cannot change: repeat {current}, or create another {}",
                O::KIND
            );
            return Err(against_policy(&key, advice).value(given).into());
        }
        Self::with_targets(target, current).await
    }

    async fn with_targets<O: Object>(
        target: &Target<'_, O>,
        text: &str,
    ) -> Result<Self, CommandError> {
        let is_extended = target.backend.offers(namespace::EPPGATE).await?;
        let key = O::KIND.keys().targets();
        let given = target.context.request.list(&key);
        let targets: Vec<_> = ALL
            .into_iter()
            .filter(|scope| given.contains(&scope.as_str()))
            .collect();
        if !is_extended && targets != ALL {
            let advice = format!("{} takes only both: write domain,email", target.backend.id);
            return Err(Refusal::new(ResultCode::UNIMPLEMENTED_OPTION, advice)
                .key(key)
                .into());
        }
        if text.contains('.') && targets == [Scope::Domain] {
            let advice = "a pattern of two labels matches only addresses: add email";
            return Err(against_policy(&key, advice).into());
        }
        let targets = if is_extended { targets } else { Vec::new() };
        Ok(Self {
            text: text.into(),
            targets,
            is_extended,
        })
    }
}

pub fn new_reference(is_extended: bool) -> Option<String> {
    is_extended.then(|| hex::encode(rand::random::<[u8; 16]>()))
}

/// Returns whether an update with the targets `wanted` would leave `current` as they are.
pub fn has_targets(current: &[Scope], wanted: &[Scope]) -> bool {
    let applies = |scope: &Scope| current.is_empty() || current.contains(scope);
    wanted.is_empty()
        || ALL
            .iter()
            .all(|scope| applies(scope) == wanted.contains(scope))
}

/// Returns the fields in which an inquiry shows the pattern and its targets.
pub fn write(kind: Kind, pattern: &str, targets: &[Scope]) -> Payload {
    let shown = ALL
        .iter()
        .filter(|scope| targets.is_empty() || targets.contains(scope));
    let mut fields = Payload::new();
    fields.push(
        kind.keys().targets(),
        shown
            .map(|scope| scope.as_str())
            .collect::<Vec<_>>()
            .join(","),
    );
    fields.push(kind.keys().pattern_type(), "literal");
    fields.push(kind.keys().pattern_match(), pattern);
    let parsed = DomainName::parse(pattern).ok();
    fields.push_opt(
        kind.keys().unicode_pattern_match(),
        parsed.as_ref().map(DomainName::unicode),
    );
    fields
}

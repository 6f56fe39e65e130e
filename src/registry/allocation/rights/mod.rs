//! Who may take or block a name. Every create, check and allocation asks here.
//!
//! A name goes to whoever asks first, unless it is held, set aside, contested or protected. An
//! address under an unregistered domain and a protection both block a domain without buying it. So
//! they are allowed only where anybody could register that domain now, at the list price, with no
//! evidence, and without costing an applicant its chance. All spellings of a name count as one.
//!
//! These rules do not touch existing registrations, so a renewal, a restore and a transfer skip
//! them.

mod obstacle;
mod survey;

use dialects::names::first_label;
use dialects::phases::Phase;

pub use self::obstacle::Obstacle;
pub use self::survey::Survey;
use super::auction;
use crate::eligibility::reviews;
use crate::model::application::Application;
use crate::model::context::{Context, Outcome};
use crate::model::domain::Domain;
use crate::model::interests::Interests;
use crate::model::object::{Kind, Object};
use crate::model::pattern::Pattern;
use crate::model::protection::Protection;
use crate::model::{application, interests, variants};

/// What is asked of a domain's name.
#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Wish {
    Registration,
    Application,
    /// A block by an address under the domain, or by a protection.
    Block,
}

/// All who have a say in one domain's name.
pub struct Rights<'a> {
    context: &'a Context<'a>,
    name: &'a str,
    pub interests: Interests,
    /// The undecided applications, in all spellings.
    pub applications: Vec<Object<Application>>,
}

impl<'a> Rights<'a> {
    pub fn in_domain(context: &'a Context<'a>, name: &'a str) -> Outcome<Self> {
        let interests = Interests::on_domain(context, name)?;
        let applications = application::rivals_for(context, name)?;
        Ok(Self {
            context,
            name,
            interests,
            applications,
        })
    }

    /// Returns what keeps the domain from being registered or applied for.
    pub fn obstacle(&self, wish: Wish, consent: Option<&str>) -> Outcome<Option<Obstacle>> {
        if let Some(holder) = self.holder()? {
            return Ok(Some(holder));
        }
        Ok(self
            .restriction(wish)?
            .or_else(|| protection(&self.interests, consent)))
    }

    /// Returns who has the name already. Only a holder can stop an application that has won.
    pub fn holder(&self) -> Outcome<Option<Obstacle>> {
        if Object::<Domain>::locate(self.context, self.name)?.is_some() {
            return Ok(Some(Obstacle::InUse));
        }
        let variant = variants::holder(self.context, self.name)?.map(Obstacle::Variant);
        Ok(variant.or_else(|| self.interests.shared.clone().map(Obstacle::Shared)))
    }

    /// Returns what the policy and the applicants have against `wish`.
    fn restriction(&self, wish: Wish) -> Outcome<Option<Obstacle>> {
        if let Some(obstacle) = self.set_aside(wish) {
            return Ok(Some(obstacle));
        }
        let phase = match self.context.policy().phases.at(self.context.now()) {
            Ok(phase) => phase,
            Err(closed) => return Ok(Some(Obstacle::Closed(closed))),
        };
        let lacking = if wish == Wish::Block {
            self.evidence_needed(&phase)
        } else {
            None
        };
        Ok(lacking.or(self.contest(wish, &phase)?))
    }

    fn set_aside(&self, wish: Wish) -> Option<Obstacle> {
        let registry = self.context.registry;
        let is_premium = registry.policy.premium_of(self.name).is_some();
        if registry.reserves(self.name) {
            Some(Obstacle::Reserved)
        } else if registry.policy.withholds(self.name) {
            Some(Obstacle::Withheld)
        } else if is_premium {
            (wish == Wish::Block).then_some(Obstacle::Premium)
        } else {
            registry
                .is_spelled_like_premium(self.name)
                .then_some(Obstacle::PremiumVariant)
        }
    }

    /// Returns what a registration would have to show. An address or protection cannot show
    /// anything.
    fn evidence_needed(&self, phase: &Phase) -> Option<Obstacle> {
        let policy = self.context.policy();
        if !phase.is_open_to_all() {
            Some(Obstacle::Launch(phase.name.clone()))
        } else if phase.has_claims()
            && policy
                .embedded
                .claimed_labels
                .contains_key(first_label(self.name))
        {
            Some(Obstacle::Trademark)
        } else {
            policy
                .embedded
                .eligibility
                .require_preauth
                .then_some(Obstacle::Preauthentication)
        }
    }

    /// Returns what the applicants have against `wish`. An application of the open phase yields to
    /// a registration until its auction starts, or else a name could be held for nothing.
    fn contest(&self, wish: Wish, phase: &Phase) -> Outcome<Option<Obstacle>> {
        if auction::runs_among(self.context, &self.applications)? {
            return Ok(Some(Obstacle::Auctioned));
        }
        let comes_first = |application: &Object<Application>| {
            wish == Wish::Block
                || (phase.takes_registrations() && application.details.phase != Phase::OPEN)
        };
        Ok(self
            .applications
            .iter()
            .any(comes_first)
            .then_some(Obstacle::AppliedFor))
    }
}

/// Returns what keeps the client from a new address under `domain`. `interests` are those in the
/// address.
pub fn address_obstacle(
    context: &Context<'_>,
    domain: &str,
    interests: &Interests,
    consent: Option<&str>,
) -> Outcome<Option<Obstacle>> {
    // Whoever has a domain decides on its addresses, whatever is protected.
    if let Some((number, sponsor)) = Object::<Domain>::locate(context, domain)? {
        if sponsor != context.client {
            return Ok(Some(Obstacle::ForeignDomain));
        }
        let own = Object::<Domain>::by_number(context, number)?;
        let is_leaving = own.details.is_deleted() || own.pending_transfer().is_some();
        return Ok(is_leaving.then_some(Obstacle::LeavingDomain));
    }
    let rights = Rights::in_domain(context, domain)?;
    let obstacle = match rights.holder()? {
        // Only the first address takes the domain from those who protect it.
        Some(Obstacle::Shared(shared)) if shared == domain => rights.restriction(Wish::Block)?,
        Some(Obstacle::Shared(variant)) => Some(Obstacle::Variant(variant)),
        Some(holder) => Some(holder),
        None if !context.policy().has_idn_table_for(domain) => Some(Obstacle::NoLanguage),
        None => rights
            .restriction(Wish::Block)?
            .or_else(|| protection(&rights.interests, consent)),
    };
    Ok(obstacle.or_else(|| protection(interests, consent)))
}

/// Returns what keeps the client from a new protection.
pub fn protection_obstacle(context: &Context<'_>, pattern: &Pattern) -> Outcome<Option<Obstacle>> {
    if interests::exists_in_any_spelling::<Protection>(context, &pattern.text)? {
        return Ok(Some(Obstacle::InUse));
    }
    pattern_obstacle(context, pattern)
}

/// Returns what keeps a protection from blocking all that `pattern` matches. A name that is held
/// counts too, since the protection would outlast its holder.
pub fn pattern_obstacle(context: &Context<'_>, pattern: &Pattern) -> Outcome<Option<Obstacle>> {
    match context.policy().phases.at(context.now()) {
        Err(closed) => return Ok(Some(Obstacle::Closed(closed))),
        Ok(phase) if !phase.is_open_to_all() => {
            return Ok(Some(Obstacle::Launch(phase.name.clone())));
        }
        Ok(_) => {}
    }
    if !pattern.matches_domains() {
        return Ok(None);
    }
    for tld in &context.registry.tlds {
        let name = format!("{}.{tld}", pattern.text);
        if let Some(obstacle) = Rights::in_domain(context, &name)?.restriction(Wish::Block)? {
            return Ok(Some(obstacle));
        }
    }
    Ok(None)
}

/// Checks the registrant of an object that blocks a domain. A domain can be held or revoked after a
/// review, and a block cannot, so the review comes first.
pub fn ensure_may_block(context: &Context<'_>, registrant: Option<i64>) -> Outcome<()> {
    if let Some(number) = registrant {
        reviews::ensure_verified(context, number)?;
    }
    Ok(())
}

fn protection(interests: &Interests, consent: Option<&str>) -> Option<Obstacle> {
    let id = interests.protection_without(consent)?.to_owned();
    Some(Obstacle::Protected {
        id,
        is_consent_wrong: consent.is_some(),
    })
}

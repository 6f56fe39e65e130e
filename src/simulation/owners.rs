//! Whose each contact and domain is, going by the frames that the registry carried out.

use super::model::Model;
use super::outcomes::Outcome;
use super::{member_id, xml};

/// A member who got a domain by a transfer.
pub struct Gainer {
    pub member: String,
    /// When the transfer was approved, by word or by silence.
    pub due: i64,
    /// From when the member knew.
    pub told: i64,
}

pub type Moment = fn(&Gainer) -> Option<i64>;

impl Model<'_> {
    /// Returns the member that last created or inherited the object, within the first `frames`.
    pub fn owner_after(&self, frames: usize, kind: &str, name: &str) -> Option<String> {
        self.owner_among(kind, name, |index| index < frames)
    }

    /// `moment` says from when a handover counts, if not from its frame.
    pub fn owner_at(&self, domain: &str, time: i64, moment: Moment) -> Option<String> {
        self.owner_among("domain", domain, |index| {
            self.gainers
                .get(&index)
                .and_then(moment)
                .unwrap_or(self.applied()[index].time)
                <= time
        })
    }

    fn owner_among(
        &self,
        kind: &str,
        name: &str,
        counts: impl Fn(usize) -> bool,
    ) -> Option<String> {
        let as_registrant = format!("registrant>{name}<");
        let creation = format!("<{kind}:create");
        for (index, applied) in self.applied().iter().enumerate().rev() {
            let frame = &applied.frame;
            if !counts(index) || !frame.contains(name) {
                continue;
            }
            let is_named = xml::object(frame) == name;
            match self.gainers.get(&index) {
                Some(gainer) if is_named || frame.contains(&as_registrant) => {
                    return Some(gainer.member.clone());
                }
                _ if is_named && frame.contains(&creation) => {
                    return self
                        .outcome_behind(frame)
                        .map(|outcome| member_id(outcome.member));
                }
                _ => {}
            }
        }
        None
    }

    /// Finds the order behind a frame. The frame must hold a secret, which no other order has.
    pub fn outcome_behind(&self, frame: &str) -> Option<&Outcome<'_>> {
        let is_behind = |texts: &Vec<String>| texts.iter().all(|text| frame.contains(text));
        self.outcomes
            .iter()
            .find(|outcome| outcome.order.frames.iter().any(is_behind))
    }
}

/// Auctions have a rule of their own, and so have the registry's clones of contacts.
pub async fn check(model: &mut Model<'_>) {
    let sql = "SELECT kind, name, member FROM objects WHERE kind IN ('contact', 'domain')
               AND name NOT IN (SELECT name FROM bidders)";
    for (kind, name, member) in model.rows::<(String, String, String)>(sql).await {
        let owner = model.owner_after(usize::MAX, &kind, &name);
        if owner.as_ref() != Some(&member) && !name.starts_with(super::stranger::CLONE_PREFIX) {
            model
                .findings
                .push(format!("{name} is {member}'s, but should be {owner:?}'s"));
        }
    }
}

//! Whose each contact and domain is, going by the frames that the registry carried out.

use super::deeds::Deed;
use super::model::Model;
use super::{member_id, xml};

/// A member who got a domain by a transfer.
pub struct Heir {
    pub member: String,
    /// When the transfer was approved, by word or by silence.
    pub due: i64,
    /// From when the member knew.
    pub told: i64,
}

pub type Moment = fn(&Heir) -> Option<i64>;

impl Model<'_> {
    /// The member that last created or inherited the object, within the first `frames`.
    pub fn owner_after(&self, frames: usize, kind: &str, name: &str) -> Option<String> {
        self.owner_among(kind, name, |index| index < frames)
    }

    /// `moment` says from when a handover counts, if not from its frame.
    pub fn owner_at(&self, domain: &str, time: i64, moment: Moment) -> Option<String> {
        self.owner_among("domain", domain, |index| {
            self.heirs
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
            match self.heirs.get(&index) {
                Some(heir) if is_named || frame.contains(&as_registrant) => {
                    return Some(heir.member.clone());
                }
                _ if is_named && frame.contains(&creation) => {
                    return self.deed_behind(frame).map(|deed| member_id(deed.member));
                }
                _ => {}
            }
        }
        None
    }

    /// For a frame with a secret, which no other order has.
    pub fn deed_behind(&self, frame: &str) -> Option<&Deed<'_>> {
        let is_behind = |texts: &Vec<String>| texts.iter().all(|text| frame.contains(text));
        self.deeds
            .iter()
            .find(|deed| deed.order.frames.iter().any(is_behind))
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

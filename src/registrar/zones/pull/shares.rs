//! Whose zone is pulled next. Members take turns, and so do each member's masters.

use std::collections::HashMap;

use store::{Result, Transaction};

use crate::zones::{Zone, table};

const AT_ONCE: usize = 64;
const AT_ONCE_FOR_A_MEMBER: usize = 16;
/// Each member has its own count, since a master may be silent for one member's zones alone.
const AT_ONCE_FROM_A_MASTER: usize = 4;

/// The pulls that this process has under way, and who was served last.
#[derive(Clone, Default)]
pub struct Shares {
    pulls: Vec<Pull>,
    turns: HashMap<String, Turn>,
    started: u64,
}

/// A zone that is due, with its master as the store groups it.
pub struct Choice {
    pub zone: Zone,
    master: String,
}

#[derive(Clone)]
struct Pull {
    zone: i64,
    member: String,
    master: String,
}

/// A member's latest pull.
#[derive(Clone)]
struct Turn {
    number: u64,
    master: String,
}

impl Shares {
    /// Returns the next zone of one of `members`. Members who can start nothing are struck from the
    /// list.
    pub fn choose(
        &self,
        tx: &Transaction<'_>,
        members: &mut Vec<String>,
    ) -> Result<Option<Choice>> {
        members.retain(|member| self.admits_member(member));
        members.sort_by_cached_key(|member| {
            let last_turn = self.turns.get(member).map(|turn| turn.number);
            std::cmp::Reverse((self.of_member(member).count(), last_turn))
        });
        while let Some(member) = members.last() {
            if let Some(choice) = self.choose_for(tx, member)? {
                return Ok(Some(choice));
            }
            members.pop();
        }
        Ok(None)
    }

    /// Goes round the member's masters, from the one after that of its last turn.
    fn choose_for(&self, tx: &Transaction<'_>, member: &str) -> Result<Option<Choice>> {
        let last = self.turns.get(member).map(|turn| turn.master.as_str());
        for start in last.into_iter().chain([""]) {
            let mut after = start.to_owned();
            while let Some((master, zone)) = table::next_due(tx, member, &after)? {
                if self.admits_master(member, &master) {
                    return Ok(Some(Choice { zone, master }));
                }
                after = master;
            }
        }
        Ok(None)
    }

    fn admits_member(&self, member: &str) -> bool {
        let own = self.of_member(member).count();
        own < AT_ONCE_FOR_A_MEMBER && self.pulls.len() < usable(AT_ONCE, own)
    }

    fn admits_master(&self, member: &str, master: &str) -> bool {
        let own = self
            .of_member(member)
            .filter(|pull| pull.master == master)
            .count();
        own < AT_ONCE_FROM_A_MASTER
            && self.of_member(member).count() < usable(AT_ONCE_FOR_A_MEMBER, own)
    }

    fn of_member(&self, member: &str) -> impl Iterator<Item = &Pull> {
        self.pulls.iter().filter(move |pull| pull.member == member)
    }

    pub fn start(&mut self, Choice { zone, master }: &Choice) {
        self.started += 1;
        let turn = Turn {
            number: self.started,
            master: master.clone(),
        };
        self.turns.insert(zone.member.clone(), turn);
        let member = zone.member.clone();
        self.pulls.push(Pull {
            zone: zone.number,
            member,
            master: master.clone(),
        });
    }

    /// Forgets one pull of the zone. A zone that was modified meanwhile may have a second pull,
    /// which stays.
    pub fn finish(&mut self, zone: i64) {
        if let Some(index) = self.pulls.iter().position(|pull| pull.zone == zone) {
            self.pulls.remove(index);
        }
    }
}

/// Returns how much of `limit` is open to one that has `held` pulls. Half is kept for those who
/// have none, so that a newcomer need not wait.
fn usable(limit: usize, held: usize) -> usize {
    if held == 0 { limit } else { limit / 2 }
}

//! What the mail senders of one process know of each other.

use std::collections::HashSet;

use parking_lot::Mutex;

/// With this many of its mails stalled, the rest of a queue waits for one of them.
const STALLED_PER_QUEUE: usize = 2;

pub(super) struct Team {
    /// What each sender is working on, by its number.
    work: Mutex<Vec<Option<Work>>>,
    /// Mail that has left, though the store may not say so yet.
    unrecorded: Mutex<HashSet<i64>>,
}

#[derive(Clone)]
struct Work {
    queues: Vec<String>,
    has_stalled: bool,
}

/// Counts a mail sender as being at work until it is dropped.
pub(super) struct Duty<'a> {
    team: &'a Team,
    number: usize,
}

impl Team {
    pub fn new(size: usize) -> Self {
        Self {
            work: Mutex::new(vec![None; size]),
            unrecorded: Mutex::default(),
        }
    }

    pub fn size(&self) -> usize {
        self.work.lock().len()
    }

    pub fn at_work(&self) -> usize {
        self.work.lock().iter().flatten().count()
    }

    /// Returns whether this mail sender is to look for mail. While any senders are idle, at least
    /// one of them looks.
    pub fn needs(&self, number: usize) -> bool {
        number <= self.at_work()
    }

    /// Returns the queues that get no further mail sender now. Once half of the team has stalled,
    /// the other half is kept for the queues that had no part in that.
    pub fn occupied_queues(&self) -> Vec<String> {
        let work = self.work.lock();
        let queues = |has_stalled: bool| {
            let chosen = work
                .iter()
                .flatten()
                .filter(move |work| work.has_stalled == has_stalled);
            chosen.flat_map(|work| &work.queues)
        };
        let is_half_stalled = queues(true).count() * 2 >= work.len();
        let has_its_share = |queue: &&String| {
            is_half_stalled
                || queues(true).filter(|other| other == queue).count() >= STALLED_PER_QUEUE
        };
        queues(false)
            .chain(queues(true).filter(has_its_share))
            .cloned()
            .collect()
    }

    pub fn begin(&self, number: usize, queues: &[String]) -> Duty<'_> {
        self.work.lock()[number] = Some(Work {
            queues: queues.to_vec(),
            has_stalled: false,
        });
        Duty { team: self, number }
    }

    pub fn has_sent(&self, mail: i64) -> bool {
        self.unrecorded.lock().contains(&mail)
    }

    pub fn note_sent(&self, mail: i64) {
        self.unrecorded.lock().insert(mail);
    }

    pub fn note_recorded(&self, mails: &[i64]) {
        self.unrecorded.lock().retain(|mail| !mails.contains(mail));
    }
}

impl Duty<'_> {
    pub fn stall(&self) {
        if let Some(work) = &mut self.team.work.lock()[self.number] {
            work.has_stalled = true;
        }
    }
}

impl Drop for Duty<'_> {
    fn drop(&mut self) {
        self.team.work.lock()[self.number] = None;
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn stalled_queues_get_two_senders_each_and_no_second_beyond_half_of_the_team() {
        let team = Team::new(8);
        let stall = |number, queue: &str| {
            let duty = team.begin(number, &[queue.into()]);
            assert!(team.occupied_queues().contains(&queue.into()));
            duty.stall();
            duty
        };

        let _first = [stall(0, "M-1"), stall(1, "M-2")];
        assert!(team.occupied_queues().is_empty());
        let _second = stall(2, "M-1");
        assert_eq!(team.occupied_queues(), ["M-1", "M-1"]);
        let last = stall(3, "M-3");
        assert_eq!(team.occupied_queues(), ["M-1", "M-2", "M-1", "M-3"]);
        drop(last);
        assert_eq!(team.occupied_queues(), ["M-1", "M-1"]);
    }
}

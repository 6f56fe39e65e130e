//! What members, the network and the calendar do in a run. It is drawn before the run begins.

use std::ops::Range;

use rand::rngs::StdRng;
use rand::seq::IndexedRandom;
use rand::{RngExt, SeedableRng};

use super::MEMBERS;
use super::mix::{self, Draw, Maker, Memory, Order, contacts};
use super::rival::Act;
use super::stranger::Character;
use super::wire::Ambush;
use super::world::Faults;

/// Around the ends of the grace periods, of redemption and of a year.
const LEAPS_DAYS: [i64; 6] = [4, 6, 29, 44, 364, 367];
/// Within and beyond the grace periods, and the time to answer a transfer.
const OUTAGES_DAYS: [i64; 2] = [3, 6];

#[derive(Clone, Debug)]
pub enum Event {
    /// Sends the batch with this index, perhaps not for the first time.
    Send(usize),
    PauseMilliseconds(u64),
    /// Moves the clock, whatever is under way.
    LeapDays(i64),
    /// Moves the clock to a few minutes before this domain expires.
    Eve(String),
    /// Sets an ambush, which lasts until the next calm.
    Ambush(Ambush),
    Rival(Act),
    /// The operator decides the contested applications.
    Allocate,
    /// The operator opens an auction of this name.
    Auction(String),
    LinkDown(bool),
    Poison(Option<&'static str>),
    Faults(Faults),
    /// Waits until nothing is left to do.
    Settle,
    /// Lets days pass until there is one on which the registry does nothing by itself. By then the
    /// gateway must have noticed all that a registry does not report.
    QuietDay,
}

#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Delivery {
    Alone,
    Stream,
    Mail,
}

/// Orders that one member sends together.
#[derive(Clone, Debug)]
pub struct Batch {
    pub member: usize,
    pub orders: Range<usize>,
    pub delivery: Delivery,
    pub is_unique: bool,
    pub uses_otp: bool,
}

pub struct Script {
    pub seed: u64,
    pub character: Character,
    pub orders: Vec<Order>,
    pub batches: Vec<Batch>,
    pub events: Vec<Event>,
    /// Runs of orders of which each must succeed if those before it have.
    pub promises: Vec<Range<usize>>,
    pub rng: StdRng,
    pub memory: Memory,
}

impl Script {
    /// Gives each of the first `members` its registrant.
    pub fn opening(seed: u64, members: usize) -> Self {
        let mut script = Self {
            seed,
            character: Character::Embedded,
            orders: Vec::new(),
            batches: Vec::new(),
            events: Vec::new(),
            promises: Vec::new(),
            rng: StdRng::seed_from_u64(!seed),
            memory: Memory::default(),
        };
        for member in 0..members {
            script.send(
                member,
                Delivery::Alone,
                &[|draw| contacts::creation(draw, &contacts::registrant(draw))],
            );
        }
        script.events.push(Event::Settle);
        script
    }

    pub fn random(seed: u64, character: Character, events: usize) -> Self {
        let mut script = Self {
            character,
            ..Self::opening(seed, MEMBERS)
        };
        script.events.push(Event::Rival(Act::Open));
        let mut rate = |rates: [u32; 3]| *rates.choose(&mut script.rng).unwrap();
        let commit = rate([0, 20, 80]);
        let frame = rate([5, 15, 40]);
        let crash = rate([0, 3, 12]);
        script.events.push(Event::Faults(Faults {
            commit,
            frame,
            crash,
            crash_at: None,
        }));
        for _ in 0..events {
            script.add_random_event();
        }
        script
            .events
            .extend([Event::Faults(Faults::default()), Event::Settle]);
        // Silence ends the transfers that are still pending.
        script
            .events
            .extend([Event::LeapDays(6), Event::Settle, Event::QuietDay]);
        script
    }

    pub fn send(&mut self, member: usize, delivery: Delivery, makers: &[Maker]) {
        let first = self.orders.len();
        let mut draw = Draw {
            rng: &mut self.rng,
            member,
            memory: &mut self.memory,
        };
        self.orders
            .extend(makers.iter().map(|maker| draw.make(maker)));
        let orders = first..self.orders.len();
        self.events.push(Event::Send(self.batches.len()));
        self.batches.push(Batch {
            member,
            orders,
            delivery,
            is_unique: true,
            uses_otp: false,
        });
    }

    pub fn any_member(&mut self) -> usize {
        self.rng.random_range(0..MEMBERS)
    }

    pub fn other_member(&mut self, member: usize) -> usize {
        (member + self.rng.random_range(1..MEMBERS)) % MEMBERS
    }

    /// The orders from `first` on must succeed.
    pub fn promise(&mut self, first: usize) {
        self.promises.push(first..self.orders.len());
    }

    /// Sometimes moves the clock to the eve of the domain's expiry, and returns whether it did.
    pub fn perhaps_await_expiry(&mut self, domain: &str) -> bool {
        let is_eve = self.rng.random_ratio(1, 3);
        if is_eve {
            self.events
                .extend([Event::Settle, Event::Eve(domain.into()), Event::Settle]);
        }
        is_eve
    }

    /// Sometimes sets an ambush for the next command.
    pub fn perhaps_lay_ambush(&mut self, is_eve: bool) {
        if is_eve && self.rng.random_ratio(3, 4) {
            let frames = self.rng.random_range(0..8);
            self.events.push(Event::Ambush(Ambush::Expiry { frames }));
        } else if self.rng.random_ratio(1, 5) {
            let days = *OUTAGES_DAYS.choose(&mut self.rng).unwrap();
            self.events.push(Event::Ambush(Ambush::Outage { days }));
        }
    }

    /// Mostly lets what was sent finish, and else lets the next command race it.
    pub fn wait_perhaps(&mut self) {
        let pause = Event::PauseMilliseconds(self.rng.random_range(0..400));
        self.events.push(if self.rng.random_ratio(2, 3) {
            Event::Settle
        } else {
            pause
        });
    }

    fn add_random_event(&mut self) {
        let pause = Event::PauseMilliseconds(self.rng.random_range(0..120));
        match self.rng.random_range(0..100) {
            0..4 => {
                let leap = Event::LeapDays(*LEAPS_DAYS.choose(&mut self.rng).unwrap());
                self.events.extend([Event::Settle, leap]);
            }
            4..8 => self.events.push(Event::LeapDays(3)),
            8..11 => {
                let outage = Event::PauseMilliseconds(self.rng.random_range(0..600));
                self.events
                    .extend([Event::LinkDown(true), outage, Event::LinkDown(false)]);
            }
            11..13 => self.cut_the_link_for_days(),
            13..17 => {
                let domain = mix::domains::usual_name(&mut self.rng);
                let is_eve = self.perhaps_await_expiry(&domain);
                self.perhaps_lay_ambush(is_eve);
                self.send_a_random_batch();
            }
            17..29 => self.repeat_a_recent_batch(),
            29..49 => mix::any(&mut self.rng, |family| family.stories)(self),
            _ => self.send_a_random_batch(),
        }
        self.events.push(pause);
    }

    fn cut_the_link_for_days(&mut self) {
        let days = *OUTAGES_DAYS.choose(&mut self.rng).unwrap();
        let pause = Event::PauseMilliseconds(200);
        self.events.push(Event::LinkDown(true));
        self.send_a_random_batch();
        self.events.extend([
            pause.clone(),
            Event::LeapDays(days),
            pause,
            Event::LinkDown(false),
        ]);
    }

    fn send_a_random_batch(&mut self) {
        let delivery = *[
            Delivery::Alone,
            Delivery::Alone,
            Delivery::Stream,
            Delivery::Mail,
        ]
        .choose(&mut self.rng)
        .unwrap();
        let count = if delivery == Delivery::Alone {
            1
        } else {
            self.rng.random_range(2..5)
        };
        let makers: Vec<_> = (0..count)
            .map(|_| mix::any(&mut self.rng, |family| family.commands))
            .collect();
        let member = self.any_member();
        self.send(member, delivery, &makers);
        let batch = self.batches.last_mut().unwrap();
        batch.is_unique = self.rng.random_ratio(1, 3);
        batch.uses_otp = self.rng.random_ratio(1, 5);
    }

    /// Sends a batch again whose unique ids, OTPs or mail must keep it from running twice.
    fn repeat_a_recent_batch(&mut self) {
        let is_guarded =
            |batch: &Batch| batch.is_unique || batch.uses_otp || batch.delivery == Delivery::Mail;
        let recent = self
            .batches
            .iter()
            .enumerate()
            .rev()
            .filter(|(_, batch)| is_guarded(batch));
        let chosen = recent
            .map(|(index, _)| index)
            .nth(self.rng.random_range(0..3));
        self.events.extend(chosen.map(Event::Send));
    }
}

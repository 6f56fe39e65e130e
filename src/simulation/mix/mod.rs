//! The commands that members send. A new kind of object joins with a file and a row in [`FAMILIES`].

pub mod advertising;
pub mod applications;
pub mod auctions;
mod composites;
pub mod contacts;
pub mod domains;
pub mod eligibility;
mod hosts;
pub mod lives;
mod names;
mod outsiders;
mod statuses;
mod transfer_ends;
mod transfers;
pub mod users;
pub mod zones;

use rand::rngs::StdRng;
use rand::seq::IndexedRandom;

use super::MEMBERS;
use super::model::Model;
use super::script::Script;

pub const FAMILIES: &[Family] = &[
    contacts::FAMILY,
    hosts::FAMILY,
    domains::FAMILY,
    applications::FAMILY,
    eligibility::FAMILY,
    auctions::FAMILY,
    names::FAMILY,
    statuses::FAMILY,
    transfers::FAMILY,
    outsiders::FAMILY,
    lives::FAMILY,
    users::FAMILY,
    zones::FAMILY,
    composites::FAMILY,
    advertising::FAMILY,
    Family::of(&[(2, |_| {
        Order::new("poll.request", "msg.autoack: true".into())
    })]),
];

/// Commands that belong together, and what must be true of them beyond what holds for all.
pub struct Family {
    /// The weight of each command, and the function that makes it.
    pub commands: &'static [(u32, Maker)],
    /// The same for sequences that chance alone would seldom give.
    pub stories: &'static [(u32, Story)],
    /// Each row that one of these queries gives after a run is a finding.
    pub rules: &'static [&'static str],
    /// A check for what a query cannot express.
    pub check: fn(&mut Model<'_>),
}

impl Family {
    const fn of(commands: &'static [(u32, Maker)]) -> Self {
        Self {
            commands,
            stories: &[],
            rules: &[],
            check: |_| {},
        }
    }
}

pub type Maker = fn(&mut Draw<'_>) -> Order;
pub type Story = fn(&mut Script);

/// Draws one of the commands or stories of all families.
pub fn any<T: Copy>(rng: &mut StdRng, table: fn(&Family) -> &[(u32, T)]) -> T {
    let all: Vec<_> = FAMILIES.iter().flat_map(table).collect();
    all.choose_weighted(rng, |(weight, _)| *weight).unwrap().1
}

/// A command, and what must be true if it succeeds.
#[derive(Default)]
pub struct Order {
    pub request_type: &'static str,
    /// A label that tells uses of one request type apart, each of which must succeed at times.
    pub variant: &'static str,
    /// The lines of its own fields.
    pub fields: String,
    /// The frames that the registry carries out for it, each as the texts that tell it from others.
    /// Orders with the same texts are counted together.
    pub frames: Vec<Vec<String>>,
    pub cost: Cost,
    /// A composite's subrequests.
    pub parts: Vec<Order>,
}

#[derive(Clone, Copy, Debug, Default)]
pub enum Cost {
    #[default]
    Free,
    Units(i64),
    Refund,
    /// A refund of this much, which a message reports as well.
    Returned(i64),
    /// Perhaps the refund of an automatic renewal, which a message reports as well.
    Released,
}

impl Order {
    fn new(request_type: &'static str, fields: String) -> Self {
        Self {
            request_type,
            fields,
            ..Self::default()
        }
    }

    fn deletion(request_type: &'static str, key: &str, name: &str) -> Self {
        let tag = format!("<{}", request_type.replace('.', ":"));
        Self::new(request_type, format!("{key}: {name}")).applying(&[&tag, &format!(">{name}<")])
    }

    fn applying(mut self, texts: &[&str]) -> Self {
        self.frames
            .push(texts.iter().map(|&text| text.into()).collect());
        self
    }

    fn costing(self, units: i64) -> Self {
        Self {
            cost: Cost::Units(units),
            ..self
        }
    }

    pub fn label(&self) -> String {
        format!("{} {}", self.request_type, self.variant)
            .trim_end()
            .into()
    }

    pub fn is_read(&self) -> bool {
        self.request_type.ends_with(".inquire") || self.request_type.ends_with(".check")
    }
}

/// What an order is made from.
pub struct Draw<'a> {
    pub rng: &'a mut StdRng,
    pub member: usize,
    pub memory: &'a mut Memory,
}

/// What earlier orders named. Without it most orders would find no object.
#[derive(Default)]
pub struct Memory {
    /// No other order has this number, so values made from it mark the order's frames.
    number: usize,
    spare_contact: u32,
    hosts: [Option<String>; MEMBERS],
    deleted_domains: [Option<String>; MEMBERS],
    /// The latest address that another member may ask for, and its authinfo.
    address: (String, String),
    /// The latest name that several members apply for.
    contested: String,
    /// The latest name that is auctioned.
    auctioned: String,
    offer: transfers::Offer,
    advertised: String,
    promoted: String,
    /// How many premium names are taken.
    premium_names: usize,
    /// The latest new name server that several members use.
    shared_server: String,
}

impl Draw<'_> {
    pub fn make(&mut self, maker: impl FnOnce(&mut Self) -> Order) -> Order {
        self.memory.number += 1;
        maker(self)
    }

    fn secret(&self) -> String {
        format!("Secret-{}-of-a-member", self.memory.number)
    }

    pub fn address(&self) -> String {
        format!("2001:db8::1:{}:1", self.memory.number)
    }
}

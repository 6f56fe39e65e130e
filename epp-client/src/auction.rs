//! Auctions between the applications for one name, in [`EPPGATE`]. Amounts are whole units of the
//! registry's currency.

use jiff::Timestamp;

use crate::Command;
use crate::client::{Body, Payload};
use crate::namespace::EPPGATE;
use crate::sections::Sections;
use crate::xml::{ANY, Encode, Fault, LABEL, Node, SOME, Writer};

/// The highest bid that the schema carries.
pub const MAX_AMOUNT: u32 = 999_999_999;

record! {
    /// Reads the auction that an application takes part in.
    pub struct Info {
        /// The name that is auctioned.
        pub name: String,
        /// The id of one of the client's applications.
        pub application: String,
        /// Whether to list each change of the price.
        pub with_history: bool,
    }
}

record! {
    /// Lets the registry bid for an application. Each maximum must exceed the application's last,
    /// so a repeat is refused.
    pub struct Bid {
        /// The name that is auctioned.
        pub name: String,
        /// The id of one of the client's applications.
        pub application: String,
        /// The most that the applicant will pay.
        pub maximum: u32,
    }
}

keywords! {
    /// Why a message is sent.
    pub enum Event {
        /// The auction has opened.
        #[default]
        Started = "started",
        /// The price has risen.
        Notify = "notify",
        /// The application has lost the lead.
        Outbid = "outbid",
        /// A late bid has put off the end.
        Extended = "extended",
        /// The application gets the name, at the price.
        Won = "won",
        /// The application is out.
        Lost = "lost",
    }
}

record! {
    /// An application in an auction. Only its sponsor is told more than the alias.
    pub struct Bidder {
        /// The name by which the other bidders know the application.
        pub alias: String,
        /// Its id.
        pub application: Option<String>,
        /// The id of its registrant.
        pub registrant: Option<String>,
    }
}

record! {
    /// A change of the price.
    pub struct Step {
        /// When it happened.
        pub time: Timestamp,
        /// The new price.
        pub price: u32,
        /// The bidder who led at this price.
        pub leader: Bidder,
    }
}

record! {
    /// An auction as one application sees it: the answer to [`Info`] and [`Bid`], or a message.
    pub struct State {
        /// The name that is auctioned.
        pub name: String,
        /// The cause of a poll message; absent in an answer.
        pub event: Option<Event>,
        /// A number that grows with each change, and so tells an old message from a new answer.
        pub revision: u32,
        /// The launch phase of the applications.
        pub phase: String,
        /// When the auction began.
        pub opened: Timestamp,
        /// When it was first meant to end.
        pub closes: Timestamp,
        /// The end that late bids have given it.
        pub extended: Option<Timestamp>,
        /// The ISO 4217 code of all amounts.
        pub currency: String,
        /// What the leader pays if it ends now.
        pub price: u32,
        /// The least that the application can bid. Absent once it is out, or the auction over.
        pub least_bid: Option<u32>,
        /// The application's latest bid.
        pub maximum: Option<u32>,
        /// The application itself.
        pub bidder: Bidder,
        /// Absent until there is a bid or a winner.
        pub leader: Option<Bidder>,
        /// The changes of the price, oldest first, if they were asked for.
        pub history: Vec<Step>,
    }
}

impl Command for Info {
    type Data = State;

    fn is_read(&self) -> bool {
        true
    }
}

impl Encode for Info {
    fn write(&self, out: &mut Writer) {
        out.element("info", |out| {
            out.scope(EPPGATE, "auctionInfo", |out| {
                out.leaf("name", &self.name);
                out.leaf("application", &self.application);
                if self.with_history {
                    out.leaf("history", true);
                }
            });
        });
    }
}

impl Info {
    pub(crate) fn read(node: Node) -> Result<Self, Fault> {
        Ok(Self {
            name: node.required("name")?.token(LABEL)?,
            application: node.required("application")?.token(LABEL)?,
            with_history: node.optional("history", Node::keyword)?.unwrap_or_default(),
        })
    }
}

impl Command for Bid {
    type Data = State;
}

impl Encode for Bid {
    fn write(&self, out: &mut Writer) {
        out.element("create", |out| {
            out.scope(EPPGATE, "bidCreate", |out| {
                out.leaf("name", &self.name);
                out.leaf("application", &self.application);
                out.leaf("maximum", self.maximum);
            });
        });
    }
}

impl Bid {
    pub(crate) fn read(node: Node) -> Result<Self, Fault> {
        Ok(Self {
            name: node.required("name")?.token(LABEL)?,
            application: node.required("application")?.token(LABEL)?,
            maximum: amount(node.required("maximum")?)?,
        })
    }
}

impl Payload for State {
    fn read(body: Body) -> Result<Self, Fault> {
        let node = body.data(EPPGATE, "auctionData")?;
        Ok(Self {
            event: node.optional("event", Node::keyword)?,
            name: node.required("name")?.token(LABEL)?,
            revision: node.required("revision")?.number(0..=u32::MAX)?,
            phase: node.required("phase")?.token(SOME)?,
            opened: node.required("opened")?.time()?,
            closes: node.required("closes")?.time()?,
            extended: node.optional_time("extended")?,
            currency: node.required("currency")?.token(SOME)?,
            price: amount(node.required("price")?)?,
            least_bid: node.optional("leastBid", amount)?,
            maximum: node.optional("maximum", amount)?,
            bidder: Bidder::read(node.required("bidder")?)?,
            leader: node.optional("leader", Bidder::read)?,
            history: node.list("step", ANY, Step::read)?,
        })
    }
}

impl State {
    /// Returns whether the application leads, or has won.
    pub fn is_leading(&self) -> bool {
        self.leader
            .as_ref()
            .is_some_and(|leader| leader.alias == self.bidder.alias)
    }

    pub(crate) fn write(&self, sections: &mut Sections) {
        sections.data(EPPGATE, "auctionData", |out| {
            out.leaves("event", self.event);
            out.leaf("name", &self.name);
            out.leaf("revision", self.revision);
            out.leaf("phase", &self.phase);
            out.leaf("opened", self.opened);
            out.leaf("closes", self.closes);
            out.leaves("extended", self.extended);
            out.leaf("currency", &self.currency);
            out.leaf("price", self.price);
            out.leaves("leastBid", self.least_bid);
            out.leaves("maximum", self.maximum);
            self.bidder.write(out, "bidder");
            if let Some(leader) = &self.leader {
                leader.write(out, "leader");
            }
            for step in &self.history {
                step.write(out);
            }
        });
    }
}

impl Bidder {
    fn read(node: Node) -> Result<Self, Fault> {
        Ok(Self {
            alias: node.required("alias")?.token(SOME)?,
            application: node.optional_token("application"),
            registrant: node.optional_token("registrant"),
        })
    }

    fn write(&self, out: &mut Writer, name: &str) {
        out.element(name, |out| {
            out.leaf("alias", &self.alias);
            out.leaves("application", &self.application);
            out.leaves("registrant", &self.registrant);
        });
    }
}

impl Step {
    fn read(node: Node) -> Result<Self, Fault> {
        Ok(Self {
            time: node.required("time")?.time()?,
            price: amount(node.required("price")?)?,
            leader: Bidder::read(node.required("leader")?)?,
        })
    }

    fn write(&self, out: &mut Writer) {
        out.element("step", |out| {
            out.leaf("time", self.time);
            out.leaf("price", self.price);
            self.leader.write(out, "leader");
        });
    }
}

fn amount(node: Node) -> Result<u32, Fault> {
    node.number(0..=MAX_AMOUNT)
}

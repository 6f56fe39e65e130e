//! Auctions between the applications for one name.

use super::field::{field, integer, unicode_twin};
use super::{Command, Fields, Kind};

pub static COMMANDS: [Command; 3] = [
    Command::reading(
        "domain.auction.inquire",
        "Shows the auction that an application takes part in.",
        &[BIDDER],
    ),
    Command::reading(
        "domain.auction.history",
        "Shows how an auction's price rose.",
        &[BIDDER],
    ),
    Command::changing(
        "domain.auction.bid.create",
        "Lets the registry bid for an application, up to a maximum.",
        &[BIDDER, BID],
    ),
];

const BIDDER: Fields = &[
    field("domain.id", Kind::Id, "The id of your application.").required(),
    field(
        "domain.name",
        Kind::Name { max: 131 },
        "The name that it is for, as a cross-check.",
    ),
    unicode_twin("domain.name.i15d"),
];

const BID: Fields = &[integer(
    "bid.value",
    1,
    999_999_999,
    "The most that you will pay on top of the application; by default the least possible bid.",
)];

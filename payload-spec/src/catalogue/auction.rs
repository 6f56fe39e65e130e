//! Auctions between the applications for one name.

use super::field::{field, integer, unicode_twin};
use super::{Command, Fields, Kind};
use crate::keys;

commands!(
    pub static DOMAIN_AUCTION_INQUIRE: Command = Command::reading(
        "domain.auction.inquire",
        "Shows the auction that an application takes part in.",
        &[BIDDER],
    );

    pub static DOMAIN_AUCTION_HISTORY: Command = Command::reading(
        "domain.auction.history",
        "Shows how an auction's price rose.",
        &[BIDDER],
    );

    pub static DOMAIN_AUCTION_BID_CREATE: Command = Command::changing(
        "domain.auction.bid.create",
        "Lets the registry bid for an application, up to a maximum.",
        &[BIDDER, BID],
    );
);

const BIDDER: Fields = &[
    field(&keys::DOMAIN_ID, Kind::Id, "The id of your application.").required(),
    field(
        &keys::DOMAIN_NAME,
        Kind::Name { max: 131 },
        "The name that it is for, as a cross-check.",
    ),
    unicode_twin(&keys::DOMAIN_NAME_I15D),
];

const BID: Fields = &[integer(
    &keys::BID_VALUE,
    1,
    999_999_999,
    "The most that you will pay on top of the application; by default the least possible bid.",
)];

request_keys! {
    BID_VALUE: Integer = "bid.value";
}

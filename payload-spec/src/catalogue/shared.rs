//! Fields that commands on several kinds of object take.

use super::field::{field, group, integer, text, unicode_twin};
use super::{Field, Fields, Kind};

pub const AUTHINFO: Kind = Kind::Password { min: 4, max: 89 };
pub const HOST_NAME: Kind = Kind::Name { max: 132 };

/// For text that only the size of a payload limits.
pub const UNLIMITED: usize = usize::MAX;

/// What every request has.
pub const ENVELOPE: Fields = &[
    field("request.type", Kind::RequestType, "The command.").required(),
    field(
        "payload.version",
        Kind::Id,
        "The version of this format: 2.0.",
    )
    .required(),
    field(
        "member.id",
        Kind::CaselessId,
        "The member who sends the request.",
    )
    .required(),
    field(
        "effective.member.id",
        Kind::CaselessId,
        "The member for whom the secretariat acts.",
    ),
    field(
        "transaction.id",
        Kind::Verbatim,
        "The sender's own name for the request.",
    )
    .required(),
    field(
        "transaction.atp",
        Kind::Credential,
        "The member's any-time password.",
    ),
    field(
        "transaction.otp",
        Kind::Credential,
        "One of the member's one-time passwords.",
    ),
    field(
        "transaction.unique",
        Kind::Flag,
        "Run at most once for this member and transaction id.",
    ),
    field(
        "transaction.dryrun",
        Kind::Flag,
        "Check and price the request, but change nothing.",
    ),
    field(
        "registry.id",
        Kind::CaselessId,
        "The registry, by its id or a top-level domain.",
    ),
    field(
        "machine.user.id",
        Kind::Id,
        "The program or person behind the request, for the log.",
    ),
    text(
        "provider.chain.#.spec",
        255,
        "A reseller through whom the object is ordered.",
    )
    .kept(),
    text(
        "provider.chain.#.type",
        255,
        "That reseller's part, such as billing.",
    )
    .kept(),
];

pub const ADDONS: Fields = &[
    text("addon.*", UNLIMITED, "Free fields for added services.")
        .group("addons")
        .kept(),
];

pub const PERIOD: Fields = &[
    integer("period.value", 1, 99, "How many units the period lasts.").required(),
    field(
        "period.unit",
        Kind::Choice(&["y", "m"]),
        "Years, which is the default, or months.",
    ),
];

/// What every billable command has.
pub const PRICE: Fields = &[field(
    "price.max",
    Kind::Amount,
    "The most that it may cost. A premium name needs it.",
)];

pub const CONSENT: Fields = &[field(
    "consent.id",
    Kind::Password { min: 1, max: 89 },
    "For a protected name: the authinfo of the protection.",
)];

pub const NAME_SERVERS: Fields = &group(
    "nameservers",
    [
        field("ns.#.name", HOST_NAME, "A name server.")
            .required_with("ns.#")
            .or("ns.#.id"),
        unicode_twin("ns.#.name.i15d"),
        field("ns.#.id", Kind::Id, "A name server, by the id of its host."),
        field(
            "ns.#.address.#.value",
            Kind::Address,
            "An address of a server under the domain.",
        )
        .required_with("ns.#.address.#"),
        field(
            "ns.#.address.#.type",
            Kind::Choice(&["v4", "v6"]),
            "The family of that address.",
        ),
    ],
);

const ROLES: &[&str] = &[
    "registrant",
    "admin",
    "tech",
    "billing",
    "zone",
    "onsite",
    "ced",
    "opn",
    "agent",
];

pub const CONTACTS: Fields = &group(
    "contacts",
    [
        field("contact.#.id", Kind::Id, "A contact of the object.").required_with("contact.#"),
        field("contact.#.type", Kind::Choice(ROLES), "Its role.").required_with("contact.#"),
    ],
);

pub const fn maintainer(key: &'static str) -> Field {
    text(
        key,
        128,
        "The id or URL of the reseller who looks after the object.",
    )
    .kept()
}

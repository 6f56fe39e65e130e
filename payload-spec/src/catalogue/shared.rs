//! Fields that commands on several kinds of object take.

use super::field::{field, group, integer, text, unicode_twin};
use super::{Field, Fields, Kind};
use crate::keys::{self, Key};

pub(super) const AUTHINFO: Kind = Kind::Password { min: 4, max: 89 };
pub(super) const HOST_NAME: Kind = Kind::Name { max: 132 };

/// The greatest length of text that only the size of a payload limits.
pub(super) const UNLIMITED: usize = usize::MAX;

/// What every request has.
pub(super) const ENVELOPE: Fields = &[
    field(&keys::REQUEST_TYPE, Kind::RequestType, "The command.").required(),
    field(
        &keys::PAYLOAD_VERSION,
        Kind::Id,
        "The version of this format: 2.0.",
    )
    .required(),
    field(
        &keys::MEMBER_ID,
        Kind::CaselessId,
        "The member who sends the request.",
    )
    .required(),
    field(
        &keys::EFFECTIVE_MEMBER_ID,
        Kind::CaselessId,
        "The member for whom the secretariat acts.",
    ),
    field(
        &keys::TRANSACTION_ID,
        Kind::Verbatim,
        "The sender's own name for the request.",
    )
    .required(),
    field(
        &keys::TRANSACTION_ATP,
        Kind::Credential,
        "The member's any-time password.",
    ),
    field(
        &keys::TRANSACTION_OTP,
        Kind::Credential,
        "One of the member's one-time passwords.",
    ),
    field(
        &keys::TRANSACTION_UNIQUE,
        Kind::Flag,
        "Run at most once for this member and transaction id.",
    ),
    field(
        &keys::TRANSACTION_DRYRUN,
        Kind::Flag,
        "Check and price the request, but change nothing.",
    ),
    field(
        &keys::REGISTRY_ID,
        Kind::CaselessId,
        "The registry, by its id or a top-level domain.",
    ),
    field(
        &keys::MACHINE_USER_ID,
        Kind::Id,
        "The program or person behind the request, for the log.",
    ),
    text(
        &keys::PROVIDER_CHAIN_N_SPEC,
        255,
        "A reseller through whom the object is ordered.",
    )
    .kept(),
    text(
        &keys::PROVIDER_CHAIN_N_TYPE,
        255,
        "That reseller's part, such as billing.",
    )
    .kept(),
];

pub(super) const ADDONS: Fields = &[text(
    &keys::ADDON_ANY,
    UNLIMITED,
    "Free fields for added services.",
)
.group("addons")
.kept()];

pub(super) const PERIOD: Fields = &[
    integer(
        &keys::PERIOD_VALUE,
        1,
        99,
        "How many units the period lasts.",
    )
    .required(),
    field(
        &keys::PERIOD_UNIT,
        Kind::Choice(&["y", "m"]),
        "Years, which is the default, or months.",
    ),
];

/// What every billable command has.
pub(super) const PRICE: Fields = &[field(
    &keys::PRICE_MAX,
    Kind::Amount,
    "The most that it may cost. A premium name needs it.",
)];

pub(super) const CONSENT: Fields = &[field(
    &keys::CONSENT_ID,
    Kind::Password { min: 1, max: 89 },
    "For a protected name: the authinfo of the protection.",
)];

pub(super) const NAME_SERVERS: Fields = &group(
    "nameservers",
    [
        field(&keys::NS_N_NAME, HOST_NAME, "A name server.")
            .required_with("ns.#")
            .or(&keys::NS_N_ID),
        unicode_twin(&keys::NS_N_NAME_I15D),
        field(
            &keys::NS_N_ID,
            Kind::Id,
            "A name server, by the id of its host.",
        ),
        field(
            &keys::NS_N_ADDRESS_N_VALUE,
            Kind::Address,
            "An address of a server under the domain.",
        )
        .required_with("ns.#.address.#"),
        field(
            &keys::NS_N_ADDRESS_N_TYPE,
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

pub(super) const CONTACTS: Fields = &group(
    "contacts",
    [
        field(&keys::CONTACT_N_ID, Kind::Id, "A contact of the object.").required_with("contact.#"),
        field(&keys::CONTACT_N_TYPE, Kind::Choice(ROLES), "Its role.").required_with("contact.#"),
    ],
);

pub(super) const fn maintainer(key: &'static Key) -> Field {
    text(
        key,
        128,
        "The id or URL of the reseller who looks after the object.",
    )
    .kept()
}

pub(super) const fn status_changes(remove: &'static Key, add: &'static Key) -> [Field; 2] {
    [
        text(remove, 1024, "Statuses to remove, or * for all."),
        text(add, 1024, "Statuses to add."),
    ]
}

request_keys! {
    ADDON_ANY: Wildcard = "addon.*";
    CONSENT_ID: Text = "consent.id";
    CONTACT_N_ID: Indexed<Text> = "contact.#.id";
    CONTACT_N_TYPE: Indexed<Text> = "contact.#.type";
    EFFECTIVE_MEMBER_ID: Text = "effective.member.id";
    MACHINE_USER_ID: Text = "machine.user.id";
    MEMBER_ID: Text = "member.id";
    NS_N_ADDRESS_N_TYPE: Indexed<Indexed<Text>> = "ns.#.address.#.type";
    NS_N_ADDRESS_N_VALUE: Indexed<Indexed<Address>> = "ns.#.address.#.value";
    NS_N_ID: Indexed<Text> = "ns.#.id";
    NS_N_NAME: Indexed<Name> = "ns.#.name";
    NS_N_NAME_I15D: Indexed<Text> = "ns.#.name.i15d";
    PAYLOAD_VERSION: Text = "payload.version";
    PERIOD_UNIT: Text = "period.unit";
    PERIOD_VALUE: Integer = "period.value";
    PRICE_MAX: Text = "price.max";
    PROVIDER_CHAIN_N_SPEC: Indexed<Text> = "provider.chain.#.spec";
    PROVIDER_CHAIN_N_TYPE: Indexed<Text> = "provider.chain.#.type";
    REGISTRY_ID: Text = "registry.id";
    REQUEST_TYPE: Text = "request.type";
    TRANSACTION_ATP: Text = "transaction.atp";
    TRANSACTION_DRYRUN: Flag = "transaction.dryrun";
    TRANSACTION_ID: Text = "transaction.id";
    TRANSACTION_OTP: Text = "transaction.otp";
    TRANSACTION_UNIQUE: Flag = "transaction.unique";
}

//! Domains.

use super::dnssec::{DELEGATION_SIGNERS, URGENCY};
use super::eligibility::{ADMISSION, PRIOR_RIGHTS, PROMOTION, TRADEMARK, USE};
use super::field::{field, group, kept, text, unicode_twin};
use super::launch::PROOF;
use super::shared::{ADDONS, AUTHINFO, CONSENT, CONTACTS, NAME_SERVERS, PERIOD, PRICE, maintainer};
use super::{Command, Field, Fields, Kind};

pub static COMMANDS: [Command; 8] = [
    Command::reading(
        "domain.check",
        "Says which names are available.",
        &[CANDIDATES, PHASE],
    ),
    Command::changing(
        "domain.create",
        "Registers a domain.",
        &[
            NEW,
            PHASE,
            PROOF,
            CONSENT,
            PERIOD,
            PRICE,
            CONTACTS,
            NAME_SERVERS,
            DELEGATION_SIGNERS,
            VARIANTS,
            NOTES,
            ADMISSION,
            PROMOTION,
            USE,
            TRADEMARK,
            PRIOR_RIGHTS,
            ADDONS,
        ],
    ),
    Command::reading("domain.inquire", "Shows a domain.", &[TARGET, &[PASSWORD]]),
    Command::changing(
        "domain.modify",
        "Replaces the data of a domain, group by group.",
        &[
            TARGET,
            CHANGE,
            CONTACTS,
            NAME_SERVERS,
            DELEGATION_SIGNERS,
            URGENCY,
            VARIANTS,
            NOTES,
            USE,
            TRADEMARK,
            PRIOR_RIGHTS,
            TELHOSTING,
            ADDONS,
        ],
    ),
    Command::changing(
        "domain.renew",
        "Extends a registration.",
        &[TARGET, PERIOD, PRICE, CURRENT_EXPIRY, PROMOTION],
    ),
    Command::changing("domain.delete", "Deletes a domain.", &[TARGET, SCHEDULE]),
    Command::changing(
        "domain.restore",
        "Brings a deleted domain back from redemption.",
        &[DELETED, RESTORE_REPORT, PRICE],
    ),
    Command::changing(
        "domain.undelete",
        "Gives a member back a domain that was restored at the registry. For the secretariat.",
        &[DELETED],
    ),
];

pub const NAME: Field =
    field("domain.name", Kind::Name { max: 131 }, "The domain's name.").required();
pub const UNICODE_NAME: Field = unicode_twin("domain.name.i15d");
pub const PASSWORD: Field = field("domain.authinfo", AUTHINFO, "The domain's password.");

/// The password is optional here only because convenience mode makes one.
const NEW: Fields = &[NAME, UNICODE_NAME, PASSWORD];

const SCHEDULE: Fields = &[
    field(
        "deletion.date",
        Kind::Instant,
        "At DNS-LU: when to delete; at once by default.",
    ),
    field(
        "deletion.cancel",
        Kind::Flag,
        "At DNS-LU: withdraws that date, and deletes nothing.",
    ),
];

pub const TARGET: Fields = &[
    NAME.or("domain.id"),
    UNICODE_NAME,
    field("domain.id", Kind::Id, "The domain's id at the registry."),
];

const PHASE: Fields = &[field(
    "launch.phase",
    Kind::Word,
    "The registry's phase: claims, or open (also ga, general and general-availability).",
)];

const DELETED: Fields = &[NAME, UNICODE_NAME];

const RESTORE_REASONS: &[&str] = &["registranterror", "registrarerror", "legal", "other"];

const RESTORE_REPORT: Fields = &[
    field(
        "rgp.restore.reason",
        Kind::Choice(RESTORE_REASONS),
        "Why; registranterror by default.",
    ),
    field(
        "rgp.restore.comment",
        Kind::Word,
        "More about the reason; none by default.",
    ),
    field(
        "rgp.truedata",
        Kind::Flag,
        "Affirms that the report is accurate; true by default.",
    ),
    field(
        "rgp.validuse",
        Kind::Flag,
        "Affirms that ICANN's rules are kept; true by default.",
    ),
];

const CANDIDATES: Fields = &[
    field("domain.#.name", Kind::Name { max: 255 }, "A name to check.")
        .required()
        .required_with("domain.#"),
    unicode_twin("domain.#.name.i15d"),
    field(
        "domain.#.name.language",
        Kind::Language,
        "The language of that name.",
    ),
];

const GROUPS: &[&str] = &[
    "nameservers",
    "contacts",
    "authinfo",
    "maintainer",
    "addons",
    "idn",
    "ens",
    "dnssec",
    "telhosting",
];

const CHANGE: Fields = &[
    field(
        "update",
        Kind::Choices(GROUPS),
        "The groups to replace. Left out, all are replaced.",
    ),
    PASSWORD.required().group("authinfo"),
];

pub const CURRENT_EXPIRY: Fields = &[field(
    "expiration.date",
    Kind::Instant,
    "The expiry date before the renewal, so that a repeated request renews only once.",
)];

pub const VARIANTS: Fields = &kept(group(
    "idn",
    [
        field(
            "domain.name.language",
            Kind::Language,
            "The language of the name.",
        ),
        field(
            "domain.variant.#.name",
            Kind::Label { max: 67 },
            "Another spelling of the name.",
        ),
        unicode_twin("domain.variant.#.name.i15d"),
    ],
));

const NOTES: Fields = &kept([
    maintainer("domain.maintainer").group("maintainer"),
    field(
        "whois.type",
        Kind::Choice(&["legal", "natural"]),
        "The kind of person that holds it.",
    )
    .group("contacts"),
    field(
        "whois.publish",
        Kind::Flag,
        "Whether WHOIS may show a natural person's data.",
    )
    .group("contacts"),
]);

const SERVER_COUNTS: &[&str] = &[
    "auto", "2", "3", "4", "5", "6", "7", "8", "9", "10", "11", "12", "13",
];

const TELHOSTING: Fields = &kept(group(
    "telhosting",
    [
        text(
            "th.user.name",
            32,
            "The TelHosting user who gets the domain's zone.",
        ),
        text("th.instance", 32, "That user's TelHosting system.").required_with("th.user.name"),
        field(
            "th.ns.number",
            Kind::Choice(SERVER_COUNTS),
            "How many name servers to use.",
        ),
    ],
));

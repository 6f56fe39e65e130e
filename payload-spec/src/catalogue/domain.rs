//! Domains.

use super::dnssec::{DELEGATION_SIGNERS, URGENCY};
use super::eligibility::{ADMISSION, PRIOR_RIGHTS, PROMOTION, TRADEMARK, USE};
use super::field::{field, group, kept, text, unicode_twin};
use super::launch::PROOF;
use super::shared::{ADDONS, AUTHINFO, CONSENT, CONTACTS, NAME_SERVERS, PERIOD, PRICE, maintainer};
use super::{Command, Field, Fields, Kind};
use crate::keys;

commands!(
    pub static DOMAIN_CHECK: Command = Command::reading(
        "domain.check",
        "Says which names are available.",
        &[CANDIDATES, PHASE],
    );

    pub static DOMAIN_CREATE: Command = Command::changing(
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
    );

    pub static DOMAIN_INQUIRE: Command =
        Command::reading("domain.inquire", "Shows a domain.", &[TARGET, &[PASSWORD]]);

    pub static DOMAIN_MODIFY: Command = Command::changing(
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
    );

    pub static DOMAIN_RENEW: Command = Command::changing(
        "domain.renew",
        "Extends a registration.",
        &[TARGET, PERIOD, PRICE, CURRENT_EXPIRY, PROMOTION],
    );

    pub static DOMAIN_DELETE: Command =
        Command::changing("domain.delete", "Deletes a domain.", &[TARGET, SCHEDULE]);

    pub static DOMAIN_RESTORE: Command = Command::changing(
        "domain.restore",
        "Brings a deleted domain back from redemption.",
        &[DELETED, RESTORE_REPORT, PRICE],
    );

    pub static DOMAIN_UNDELETE: Command = Command::changing(
        "domain.undelete",
        "Gives a member back a domain that was restored at the registry. For the secretariat.",
        &[DELETED],
    );
);

pub(super) const NAME: Field = field(
    &keys::DOMAIN_NAME,
    Kind::Name { max: 131 },
    "The domain's name.",
)
.required();
pub(super) const UNICODE_NAME: Field = unicode_twin(&keys::DOMAIN_NAME_I15D);
pub(super) const PASSWORD: Field =
    field(&keys::DOMAIN_AUTHINFO, AUTHINFO, "The domain's password.");

/// The password is optional here only because convenience mode makes one.
const NEW: Fields = &[NAME, UNICODE_NAME, PASSWORD];

const SCHEDULE: Fields = &[
    field(
        &keys::DELETION_DATE,
        Kind::Instant,
        "At DNS-LU: when to delete; at once by default.",
    ),
    field(
        &keys::DELETION_CANCEL,
        Kind::Flag,
        "At DNS-LU: withdraws that date, and deletes nothing.",
    ),
];

pub(super) const TARGET: Fields = &[
    NAME.or(&keys::DOMAIN_ID),
    UNICODE_NAME,
    field(
        &keys::DOMAIN_ID,
        Kind::Id,
        "The domain's id at the registry.",
    ),
];

const PHASE: Fields = &[field(
    &keys::LAUNCH_PHASE,
    Kind::Word,
    "The registry's phase: claims, or open (also ga, general and general-availability).",
)];

const DELETED: Fields = &[NAME, UNICODE_NAME];

const RESTORE_REASONS: &[&str] = &["registranterror", "registrarerror", "legal", "other"];

const RESTORE_REPORT: Fields = &[
    field(
        &keys::RGP_RESTORE_REASON,
        Kind::Choice(RESTORE_REASONS),
        "Why; registranterror by default.",
    ),
    field(
        &keys::RGP_RESTORE_COMMENT,
        Kind::Word,
        "More about the reason; none by default.",
    ),
    field(
        &keys::RGP_TRUEDATA,
        Kind::Flag,
        "Affirms that the report is accurate; true by default.",
    ),
    field(
        &keys::RGP_VALIDUSE,
        Kind::Flag,
        "Affirms that ICANN's rules are kept; true by default.",
    ),
];

const CANDIDATES: Fields = &[
    field(
        &keys::DOMAIN_N_NAME,
        Kind::Name { max: 255 },
        "A name to check.",
    )
    .required()
    .required_with("domain.#"),
    unicode_twin(&keys::DOMAIN_N_NAME_I15D),
    field(
        &keys::DOMAIN_N_NAME_LANGUAGE,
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
        &keys::UPDATE,
        Kind::Choices(GROUPS),
        "The groups to replace. Left out, all are replaced.",
    ),
    PASSWORD.required().group("authinfo"),
];

pub(super) const CURRENT_EXPIRY: Fields = &[field(
    &keys::EXPIRATION_DATE,
    Kind::Instant,
    "The expiry date before the renewal, so that a repeated request renews only once.",
)];

pub(super) const VARIANTS: Fields = &kept(group(
    "idn",
    [
        field(
            &keys::DOMAIN_NAME_LANGUAGE,
            Kind::Language,
            "The language of the name.",
        ),
        field(
            &keys::DOMAIN_VARIANT_N_NAME,
            Kind::Label { max: 67 },
            "Another spelling of the name.",
        ),
        unicode_twin(&keys::DOMAIN_VARIANT_N_NAME_I15D),
    ],
));

const NOTES: Fields = &kept([
    maintainer(&keys::DOMAIN_MAINTAINER).group("maintainer"),
    field(
        &keys::WHOIS_TYPE,
        Kind::Choice(&["legal", "natural"]),
        "The kind of person that holds it.",
    )
    .group("contacts"),
    field(
        &keys::WHOIS_PUBLISH,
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
            &keys::TH_USER_NAME,
            32,
            "The TelHosting user who gets the domain's zone.",
        ),
        text(&keys::TH_INSTANCE, 32, "That user's TelHosting system.")
            .required_with("th.user.name"),
        field(
            &keys::TH_NS_NUMBER,
            Kind::Choice(SERVER_COUNTS),
            "How many name servers to use.",
        ),
    ],
));

request_keys! {
    DELETION_CANCEL: Flag = "deletion.cancel";
    DELETION_DATE: Instant = "deletion.date";
    DOMAIN_N_NAME: Indexed<Name> = "domain.#.name";
    DOMAIN_N_NAME_I15D: Indexed<Text> = "domain.#.name.i15d";
    DOMAIN_N_NAME_LANGUAGE: Indexed<Text> = "domain.#.name.language";
    DOMAIN_AUTHINFO: Text = "domain.authinfo";
    DOMAIN_ID: Text = "domain.id";
    DOMAIN_MAINTAINER: Text = "domain.maintainer";
    DOMAIN_NAME: Name = "domain.name";
    DOMAIN_NAME_I15D: Text = "domain.name.i15d";
    DOMAIN_NAME_LANGUAGE: Text = "domain.name.language";
    DOMAIN_VARIANT_N_NAME: Indexed<Name> = "domain.variant.#.name";
    DOMAIN_VARIANT_N_NAME_I15D: Indexed<Text> = "domain.variant.#.name.i15d";
    EXPIRATION_DATE: Instant = "expiration.date";
    LAUNCH_PHASE: Text = "launch.phase";
    RGP_RESTORE_COMMENT: Text = "rgp.restore.comment";
    RGP_RESTORE_REASON: Text = "rgp.restore.reason";
    RGP_TRUEDATA: Flag = "rgp.truedata";
    RGP_VALIDUSE: Flag = "rgp.validuse";
    TH_INSTANCE: Text = "th.instance";
    TH_NS_NUMBER: Text = "th.ns.number";
    TH_USER_NAME: Text = "th.user.name";
    UPDATE: Text = "update";
    WHOIS_PUBLISH: Flag = "whois.publish";
    WHOIS_TYPE: Text = "whois.type";
}

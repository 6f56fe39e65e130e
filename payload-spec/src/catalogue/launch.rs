//! Applications for domains, and what launch phases ask for.

use super::domain::{NAME, UNICODE_NAME, VARIANTS};
use super::eligibility::{ADMISSION, PRIOR_RIGHTS, PROMOTION, TRADEMARK, USE};
use super::field::{field, integer, kept, text};
use super::records::status_changes;
use super::shared::{AUTHINFO, CONSENT, CONTACTS, NAME_SERVERS, PRICE, UNLIMITED, maintainer};
use super::{Command, Field, Fields, Kind};

pub static COMMANDS: [Command; 7] = [
    Command::changing(
        "domain.apply",
        "Applies for a domain, on the grounds of a prior right.",
        &[
            NEW,
            DOMAIN_PASSWORD,
            PROOF,
            CONSENT,
            PRICE,
            CONTACTS,
            NAME_SERVERS,
            VARIANTS,
            RIGHT,
            PRIOR_RIGHTS,
            ADMISSION,
            PROMOTION,
        ],
    ),
    Command::reading(
        "domain.apply.inquire",
        "Shows how far an application has come.",
        &[&[field("domain.id", Kind::Id, "The id that domain.apply gave.").required()]],
    ),
    Command::changing(
        "application.create",
        "Applies for a domain.",
        &[
            NEW,
            &[
                PASSWORD,
                MAINTAINER,
                text("ens.sunrise", 20, "The round of the sunrise.").kept(),
            ],
            PROOF,
            CONSENT,
            PRICE,
            CONTACTS,
            NAME_SERVERS,
            VARIANTS,
            ADMISSION,
            PROMOTION,
            USE,
            TRADEMARK,
        ],
    ),
    Command::reading("application.inquire", "Shows an application.", &[TARGET]),
    Command::changing(
        "application.modify",
        "Replaces the data of an undecided application.",
        &[
            TARGET,
            &[NAME, UNICODE_NAME, PASSWORD.required(), MAINTAINER],
            CONTACTS,
            NAME_SERVERS,
            VARIANTS,
            USE,
        ],
    ),
    Command::changing(
        "application.status.modify",
        "Removes and adds statuses of an undecided application.",
        &[TARGET, status_changes!("application")],
    ),
    Command::changing(
        "application.delete",
        "Withdraws an application, with a refund.",
        &[TARGET],
    ),
];

const TARGET: Fields = &[field("application.id", Kind::Id, "The application.").required()];

const NEW: Fields = &[
    NAME,
    UNICODE_NAME,
    integer(
        "period.value",
        1,
        99,
        "For how many years the domain is registered; 1 by default.",
    ),
    field(
        "launch.phase",
        Kind::CaselessId,
        "The phase to apply in; by default the running one.",
    ),
];

const PASSWORD: Field = field(
    "application.authinfo",
    AUTHINFO,
    "The password, also of the domain.",
);
const MAINTAINER: Field = maintainer("application.maintainer");

const DOMAIN_PASSWORD: Fields = &[
    field(
        "domain.authinfo",
        AUTHINFO,
        "The domain's password. Left out, one is made.",
    ),
    field("authinfo", AUTHINFO, "Another key for the same."),
];

/// What a phase may ask for with an application or a registration.
pub const PROOF: Fields = &[
    text(
        "launch.smd",
        UNLIMITED,
        "A signed mark: its Base64, or its whole file in quotes.",
    ),
    field(
        "launch.notice.id",
        Kind::Id,
        "The claims notice that the registrant has accepted.",
    )
    .required_with("launch.notice"),
    field(
        "launch.notice.notafter",
        Kind::Instant,
        "When that notice expires.",
    )
    .required_with("launch.notice"),
    field(
        "launch.notice.accepted",
        Kind::Instant,
        "When it was accepted.",
    )
    .required_with("launch.notice"),
    field(
        "launch.notice.validator",
        Kind::Id,
        "Who issued it, if not the Trademark Clearinghouse.",
    ),
];

const RIGHTS: &[&str] = &[
    "PUBLICBODY",
    "REG-TM-NAT",
    "REG-TM-COM-INTL",
    "GEO-DOO",
    "COMP-ID",
    "UNREG-TM",
    "TITLE-ART",
    "TITLES-ART",
    "OTHER",
];

const SENDERS: &[&str] = &["applicant", "registrar", "thirdparty"];

const RIGHT: Fields = &kept([
    text("phase", 20, "The round of the sunrise."),
    field(
        "domain.right.type",
        Kind::Choice(RIGHTS),
        "The kind of right to the name.",
    ),
    text(
        "domain.right.name",
        255,
        "The name as that right spells it.",
    ),
    field(
        "domain.right.country",
        Kind::Country,
        "Where the right holds.",
    ),
    field(
        "domain.evidence.type",
        Kind::Choice(SENDERS),
        "Who sends the evidence.",
    ),
    field("domain.evidence.lang", Kind::Language, "Its language."),
    field(
        "domain.evidence.thirdpartyemail",
        Kind::Email,
        "The third party who sends it.",
    )
    .required_when("domain.evidence.type", "thirdparty"),
    field(
        "ipr.countrycode",
        Kind::Country,
        "Where the mark is registered.",
    ),
    field("ipr.applied", Kind::Date, "When the mark was applied for."),
    field("ipr.registered", Kind::Date, "When it was registered."),
    text("ipr.class", 32, "Its class of goods or services."),
    text(
        "ipr.entitlement",
        32,
        "What the applicant is to it, such as owner.",
    ),
    text("ipr.form", 32, "The applicant's legal form."),
    text(
        "ipr.pre.verified",
        128,
        "The code of an earlier verification.",
    ),
]);

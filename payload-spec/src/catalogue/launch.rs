//! Applications for domains, and what launch phases ask for.

use super::domain::{NAME, UNICODE_NAME, VARIANTS};
use super::eligibility::{ADMISSION, PRIOR_RIGHTS, PROMOTION, TRADEMARK, USE};
use super::field::{field, integer, kept, text};
use super::shared::{
    AUTHINFO, CONSENT, CONTACTS, NAME_SERVERS, PRICE, UNLIMITED, maintainer, status_changes,
};
use super::{Command, Field, Fields, Kind};
use crate::keys;

commands!(
    pub static DOMAIN_APPLY: Command = Command::changing(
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
    );

    pub static DOMAIN_APPLY_INQUIRE: Command = Command::reading(
        "domain.apply.inquire",
        "Shows how far an application has come.",
        &[&[field(&keys::DOMAIN_ID, Kind::Id, "The id that domain.apply gave.").required()]],
    );

    pub static APPLICATION_CREATE: Command = Command::changing(
        "application.create",
        "Applies for a domain.",
        &[
            NEW,
            &[
                PASSWORD,
                MAINTAINER,
                text(&keys::ENS_SUNRISE, 20, "The round of the sunrise.").kept(),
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
    );

    pub static APPLICATION_INQUIRE: Command =
        Command::reading("application.inquire", "Shows an application.", &[TARGET]);

    pub static APPLICATION_MODIFY: Command = Command::changing(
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
    );

    pub static APPLICATION_STATUS_MODIFY: Command = Command::changing(
        "application.status.modify",
        "Removes and adds statuses of an undecided application.",
        &[
            TARGET,
            &status_changes(
                &keys::APPLICATION_STATUS_REMOVE,
                &keys::APPLICATION_STATUS_ADD,
            ),
        ],
    );

    pub static APPLICATION_DELETE: Command = Command::changing(
        "application.delete",
        "Withdraws an application, with a refund.",
        &[TARGET],
    );
);

const TARGET: Fields = &[field(&keys::APPLICATION_ID, Kind::Id, "The application.").required()];

const NEW: Fields = &[
    NAME,
    UNICODE_NAME,
    integer(
        &keys::PERIOD_VALUE,
        1,
        99,
        "For how many years the domain is registered; 1 by default.",
    ),
    field(
        &keys::LAUNCH_PHASE,
        Kind::CaselessId,
        "The phase to apply in; by default the running one.",
    ),
];

const PASSWORD: Field = field(
    &keys::APPLICATION_AUTHINFO,
    AUTHINFO,
    "The password, also of the domain.",
);
const MAINTAINER: Field = maintainer(&keys::APPLICATION_MAINTAINER);

const DOMAIN_PASSWORD: Fields = &[
    field(
        &keys::DOMAIN_AUTHINFO,
        AUTHINFO,
        "The domain's password. Left out, one is made.",
    ),
    field(&keys::AUTHINFO, AUTHINFO, "Another key for the same."),
];

/// What a phase may ask for with an application or a registration.
pub(super) const PROOF: Fields = &[
    text(
        &keys::LAUNCH_SMD,
        UNLIMITED,
        "A signed mark: its Base64, or its whole file in quotes.",
    ),
    field(
        &keys::LAUNCH_NOTICE_ID,
        Kind::Id,
        "The claims notice that the registrant has accepted.",
    )
    .required_with("launch.notice"),
    field(
        &keys::LAUNCH_NOTICE_NOTAFTER,
        Kind::Instant,
        "When that notice expires.",
    )
    .required_with("launch.notice"),
    field(
        &keys::LAUNCH_NOTICE_ACCEPTED,
        Kind::Instant,
        "When it was accepted.",
    )
    .required_with("launch.notice"),
    field(
        &keys::LAUNCH_NOTICE_VALIDATOR,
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
    text(&keys::PHASE, 20, "The round of the sunrise."),
    field(
        &keys::DOMAIN_RIGHT_TYPE,
        Kind::Choice(RIGHTS),
        "The kind of right to the name.",
    ),
    text(
        &keys::DOMAIN_RIGHT_NAME,
        255,
        "The name as that right spells it.",
    ),
    field(
        &keys::DOMAIN_RIGHT_COUNTRY,
        Kind::Country,
        "Where the right holds.",
    ),
    field(
        &keys::DOMAIN_EVIDENCE_TYPE,
        Kind::Choice(SENDERS),
        "Who sends the evidence.",
    ),
    field(&keys::DOMAIN_EVIDENCE_LANG, Kind::Language, "Its language."),
    field(
        &keys::DOMAIN_EVIDENCE_THIRDPARTYEMAIL,
        Kind::Email,
        "The third party who sends it.",
    )
    .required_when(&keys::DOMAIN_EVIDENCE_TYPE, "thirdparty"),
    field(
        &keys::IPR_COUNTRYCODE,
        Kind::Country,
        "Where the mark is registered.",
    ),
    field(
        &keys::IPR_APPLIED,
        Kind::Date,
        "When the mark was applied for.",
    ),
    field(&keys::IPR_REGISTERED, Kind::Date, "When it was registered."),
    text(&keys::IPR_CLASS, 32, "Its class of goods or services."),
    text(
        &keys::IPR_ENTITLEMENT,
        32,
        "What the applicant is to it, such as owner.",
    ),
    text(&keys::IPR_FORM, 32, "The applicant's legal form."),
    text(
        &keys::IPR_PRE_VERIFIED,
        128,
        "The code of an earlier verification.",
    ),
]);

request_keys! {
    APPLICATION_AUTHINFO: Text = "application.authinfo";
    APPLICATION_ID: Text = "application.id";
    APPLICATION_MAINTAINER: Text = "application.maintainer";
    APPLICATION_STATUS_ADD: Text = "application.status.add";
    APPLICATION_STATUS_REMOVE: Text = "application.status.remove";
    AUTHINFO: Text = "authinfo";
    DOMAIN_EVIDENCE_LANG: Text = "domain.evidence.lang";
    DOMAIN_EVIDENCE_THIRDPARTYEMAIL: Text = "domain.evidence.thirdpartyemail";
    DOMAIN_EVIDENCE_TYPE: Text = "domain.evidence.type";
    DOMAIN_RIGHT_COUNTRY: Text = "domain.right.country";
    DOMAIN_RIGHT_NAME: Text = "domain.right.name";
    DOMAIN_RIGHT_TYPE: Text = "domain.right.type";
    ENS_SUNRISE: Text = "ens.sunrise";
    IPR_APPLIED: Instant = "ipr.applied";
    IPR_CLASS: Text = "ipr.class";
    IPR_COUNTRYCODE: Text = "ipr.countrycode";
    IPR_ENTITLEMENT: Text = "ipr.entitlement";
    IPR_FORM: Text = "ipr.form";
    IPR_PRE_VERIFIED: Text = "ipr.pre.verified";
    IPR_REGISTERED: Instant = "ipr.registered";
    LAUNCH_NOTICE_ACCEPTED: Instant = "launch.notice.accepted";
    LAUNCH_NOTICE_ID: Text = "launch.notice.id";
    LAUNCH_NOTICE_NOTAFTER: Instant = "launch.notice.notafter";
    LAUNCH_NOTICE_VALIDATOR: Text = "launch.notice.validator";
    LAUNCH_SMD: Text = "launch.smd";
    PHASE: Text = "phase";
}

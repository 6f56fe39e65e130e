//! Evidence that some registries want of a right to a name. The gateway keeps it.

use super::field::{field, group, integer, kept, text};
use super::{Fields, Kind};
use crate::keys;

const ENTITY_TYPES: &[&str] = &[
    "naturalPerson",
    "corporation",
    "cooperative",
    "partnership",
    "government",
    "politicalParty",
    "society",
    "institution",
    "other",
];

const IDENTIFICATION_FORMS: &[&str] = &[
    "passport",
    "certificate",
    "legislation",
    "societyRegistry",
    "politicalPartyRegistry",
    "other",
];

const NEXUS_PURPOSES: &[&str] = &["P1", "P2", "P3", "P4", "P5"];
const NEXUS_CATEGORIES: &[&str] = &["C11", "C12", "C21", "C31", "C32"];

pub(super) const CONTACT_ELIGIBILITY: Fields = &kept([
    field(
        &keys::NEXUS_PURPOSE,
        Kind::Choice(NEXUS_PURPOSES),
        "What the contact's domains are for.",
    ),
    field(
        &keys::NEXUS_CATEGORY,
        Kind::Choice(NEXUS_CATEGORIES),
        "The tie to the United States.",
    ),
    field(
        &keys::NEXUS_VALIDATOR,
        Kind::Country,
        "The home country, for categories C31 and C32.",
    ),
    field(
        &keys::SPONSOR_EMAIL,
        Kind::Email,
        "The address to use when the contact sponsors a domain.",
    ),
    field(
        &keys::CED_ENTITY_LOCATION_COUNTRYCODE,
        Kind::Country,
        "The legal entity's country.",
    ),
    text(
        &keys::CED_ENTITY_LOCATION_STATE,
        255,
        "Its state or province.",
    ),
    text(&keys::CED_ENTITY_LOCATION_CITY, 255, "Its city."),
    field(
        &keys::CED_ENTITY_TYPE,
        Kind::Choice(ENTITY_TYPES),
        "Its legal form.",
    ),
    text(
        &keys::CED_ENTITY_TYPE_OTHER,
        255,
        "A legal form that is not listed.",
    )
    .required_when(&keys::CED_ENTITY_TYPE, "other"),
    field(
        &keys::CED_IDENTIFICATION_FORM,
        Kind::Choice(IDENTIFICATION_FORMS),
        "What identifies it.",
    ),
    text(
        &keys::CED_IDENTIFICATION_FORM_OTHER,
        255,
        "A document that is not listed.",
    )
    .required_when(&keys::CED_IDENTIFICATION_FORM, "other"),
    text(
        &keys::CED_IDENTIFICATION_NUMBER,
        255,
        "The number of that document.",
    ),
]);

/// The grounds of a registration. They are in no group, as no modification changes them.
pub(super) const ADMISSION: Fields = &[
    field(
        &keys::ENS_SPONSOR_1,
        Kind::Email,
        "A sponsor. There is one, or there are three.",
    )
    .required_with("ens.sponsor")
    .kept(),
    field(&keys::ENS_SPONSOR_2, Kind::Email, "The second sponsor.")
        .required_with("ens.sponsor.3")
        .kept(),
    field(&keys::ENS_SPONSOR_3, Kind::Email, "The third sponsor.")
        .required_with("ens.sponsor.2")
        .kept(),
    text(
        &keys::ENS_AUTH_ID,
        20,
        "The pre-authentication record to register under.",
    )
    .kept(),
    field(
        &keys::ENS_AUTH_KEY,
        Kind::Password { min: 1, max: 20 },
        "That record's password.",
    ),
    text(
        &keys::ENS_REFURL,
        255,
        "A web page that shows the registrant to be eligible.",
    )
    .kept(),
    text(
        &keys::REGISTRATION_TYPE,
        128,
        "The registry's category for the registration.",
    )
    .kept(),
];

pub(super) const PROMOTION: Fields = &kept([
    text(
        &keys::ENS_PROMOTION_CODE,
        20,
        "The code of a promotion, which lowers the price.",
    ),
    text(
        &keys::UIN,
        255,
        "The registrant's unique identification number.",
    ),
]);

pub(super) const USE: Fields = &kept(group(
    "ens",
    [
        text(
            &keys::ENS_INTENDED_USE,
            1000,
            "What the domain will be used for.",
        ),
        integer(
            &keys::ENTRYCOUNT,
            1,
            i64::MAX,
            "How many entries to make in a draw for the name.",
        ),
    ],
));

pub(super) const TRADEMARK: Fields = &kept(group(
    "ens",
    [
        text(&keys::TRADEMARK_NAME, 128, "The mark."),
        text(&keys::TRADEMARK_NUMBER, 128, "Its number."),
        text(
            &keys::TRADEMARK_COUNTRYCODE,
            128,
            "Where it is registered, as a code or a name.",
        ),
        text(&keys::TRADEMARK_CLASS, 3, "Its class of goods or services."),
        field(
            &keys::TRADEMARK_TYPE,
            Kind::Choice(&["application", "registration"]),
            "How far it got.",
        ),
        field(
            &keys::TRADEMARK_APPLICANTCAPACITY,
            Kind::Choice(&["owner", "licensee"]),
            "Who claims it.",
        ),
        field(&keys::TRADEMARK_DATE, Kind::Date, "When it was issued."),
        field(
            &keys::TRADEMARK_APPDATE,
            Kind::Date,
            "When it was applied for.",
        ),
        field(&keys::TRADEMARK_REGDATE, Kind::Date, "When it was granted."),
        field(
            &keys::TRADEMARK_APP_FILINGDATE,
            Kind::Date,
            "When it was filed at the USPTO.",
        ),
        field(
            &keys::TRADEMARK_APP_SERIALNUM,
            Kind::Digits { min: 8, max: 8 },
            "That filing's number.",
        ),
        field(
            &keys::TRADEMARK_REG_DATE,
            Kind::Date,
            "When the USPTO registered it.",
        ),
        field(
            &keys::TRADEMARK_REG_NUM,
            Kind::Digits { min: 7, max: 7 },
            "That registration's number.",
        ),
        text(&keys::TRADEMARK_OWNER_NAME, 64, "Its owner."),
        text(
            &keys::TRADEMARK_OWNER_ADDRESS_STREET_1,
            64,
            "The owner's street.",
        ),
        text(
            &keys::TRADEMARK_OWNER_ADDRESS_STREET_2,
            64,
            "A second street line.",
        ),
        text(
            &keys::TRADEMARK_OWNER_ADDRESS_STREET_3,
            64,
            "A third street line.",
        ),
        text(&keys::TRADEMARK_OWNER_ADDRESS_CITY, 64, "The owner's city."),
        text(
            &keys::TRADEMARK_OWNER_ADDRESS_STATE,
            64,
            "The owner's state or province.",
        ),
        text(
            &keys::TRADEMARK_OWNER_ADDRESS_POSTALCODE,
            16,
            "The owner's postal code.",
        ),
        field(
            &keys::TRADEMARK_OWNER_ADDRESS_COUNTRYCODE,
            Kind::Country,
            "The owner's country.",
        ),
    ],
));

pub(super) const PRIOR_RIGHTS: Fields = &kept(group(
    "ens",
    [
        text(&keys::IPR_NAME, 128, "The registered mark or entity name."),
        text(&keys::IPR_NUMBER, 128, "Its number."),
        field(&keys::IPR_APPDATE, Kind::Date, "When it was applied for."),
        field(&keys::IPR_REGDATE, Kind::Date, "When it was registered."),
        field(
            &keys::IPR_CCLOCALITY,
            Kind::Country,
            "Where the right holds.",
        ),
        field(
            &keys::IPR_TYPE,
            Kind::Choice(&["sunrise", "landrush"]),
            "The phase of the claim.",
        ),
    ],
));

request_keys! {
    CED_ENTITY_LOCATION_CITY: Text = "ced.entity.location.city";
    CED_ENTITY_LOCATION_COUNTRYCODE: Text = "ced.entity.location.countrycode";
    CED_ENTITY_LOCATION_STATE: Text = "ced.entity.location.state";
    CED_ENTITY_TYPE: Text = "ced.entity.type";
    CED_ENTITY_TYPE_OTHER: Text = "ced.entity.type.other";
    CED_IDENTIFICATION_FORM: Text = "ced.identification.form";
    CED_IDENTIFICATION_FORM_OTHER: Text = "ced.identification.form.other";
    CED_IDENTIFICATION_NUMBER: Text = "ced.identification.number";
    ENS_AUTH_ID: Text = "ens.auth.id";
    ENS_AUTH_KEY: Text = "ens.auth.key";
    ENS_INTENDED_USE: Text = "ens.intended.use";
    ENS_PROMOTION_CODE: Text = "ens.promotion.code";
    ENS_REFURL: Text = "ens.refurl";
    ENS_SPONSOR_1: Text = "ens.sponsor.1";
    ENS_SPONSOR_2: Text = "ens.sponsor.2";
    ENS_SPONSOR_3: Text = "ens.sponsor.3";
    ENTRYCOUNT: Integer = "entrycount";
    IPR_APPDATE: Instant = "ipr.appdate";
    IPR_CCLOCALITY: Text = "ipr.cclocality";
    IPR_NAME: Text = "ipr.name";
    IPR_NUMBER: Text = "ipr.number";
    IPR_REGDATE: Instant = "ipr.regdate";
    IPR_TYPE: Text = "ipr.type";
    NEXUS_CATEGORY: Text = "nexus.category";
    NEXUS_PURPOSE: Text = "nexus.purpose";
    NEXUS_VALIDATOR: Text = "nexus.validator";
    REGISTRATION_TYPE: Text = "registration.type";
    SPONSOR_EMAIL: Text = "sponsor.email";
    TRADEMARK_APP_FILINGDATE: Instant = "trademark.app.filingdate";
    TRADEMARK_APP_SERIALNUM: Text = "trademark.app.serialnum";
    TRADEMARK_APPDATE: Instant = "trademark.appdate";
    TRADEMARK_APPLICANTCAPACITY: Text = "trademark.applicantcapacity";
    TRADEMARK_CLASS: Text = "trademark.class";
    TRADEMARK_COUNTRYCODE: Text = "trademark.countrycode";
    TRADEMARK_DATE: Instant = "trademark.date";
    TRADEMARK_NAME: Text = "trademark.name";
    TRADEMARK_NUMBER: Text = "trademark.number";
    TRADEMARK_OWNER_ADDRESS_CITY: Text = "trademark.owner.address.city";
    TRADEMARK_OWNER_ADDRESS_COUNTRYCODE: Text = "trademark.owner.address.countrycode";
    TRADEMARK_OWNER_ADDRESS_POSTALCODE: Text = "trademark.owner.address.postalcode";
    TRADEMARK_OWNER_ADDRESS_STATE: Text = "trademark.owner.address.state";
    TRADEMARK_OWNER_ADDRESS_STREET_1: Text = "trademark.owner.address.street.1";
    TRADEMARK_OWNER_ADDRESS_STREET_2: Text = "trademark.owner.address.street.2";
    TRADEMARK_OWNER_ADDRESS_STREET_3: Text = "trademark.owner.address.street.3";
    TRADEMARK_OWNER_NAME: Text = "trademark.owner.name";
    TRADEMARK_REG_DATE: Instant = "trademark.reg.date";
    TRADEMARK_REG_NUM: Text = "trademark.reg.num";
    TRADEMARK_REGDATE: Instant = "trademark.regdate";
    TRADEMARK_TYPE: Text = "trademark.type";
    UIN: Text = "uin";
}

//! Evidence that some registries want of a right to a name. The gateway keeps it.

use super::field::{field, group, integer, kept, text};
use super::{Fields, Kind};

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

pub const CONTACT_ELIGIBILITY: Fields = &kept([
    field(
        "nexus.purpose",
        Kind::Choice(NEXUS_PURPOSES),
        "What the contact's domains are for.",
    ),
    field(
        "nexus.category",
        Kind::Choice(NEXUS_CATEGORIES),
        "The tie to the United States.",
    ),
    field(
        "nexus.validator",
        Kind::Country,
        "The home country, for categories C31 and C32.",
    ),
    field(
        "sponsor.email",
        Kind::Email,
        "The address to use when the contact sponsors a domain.",
    ),
    field(
        "ced.entity.location.countrycode",
        Kind::Country,
        "The legal entity's country.",
    ),
    text("ced.entity.location.state", 255, "Its state or province."),
    text("ced.entity.location.city", 255, "Its city."),
    field(
        "ced.entity.type",
        Kind::Choice(ENTITY_TYPES),
        "Its legal form.",
    ),
    text(
        "ced.entity.type.other",
        255,
        "A legal form that is not listed.",
    )
    .required_when("ced.entity.type", "other"),
    field(
        "ced.identification.form",
        Kind::Choice(IDENTIFICATION_FORMS),
        "What identifies it.",
    ),
    text(
        "ced.identification.form.other",
        255,
        "A document that is not listed.",
    )
    .required_when("ced.identification.form", "other"),
    text(
        "ced.identification.number",
        255,
        "The number of that document.",
    ),
]);

/// The grounds of a registration. They are in no group, as no modification changes them.
pub const ADMISSION: Fields = &[
    field(
        "ens.sponsor.1",
        Kind::Email,
        "A sponsor. There is one, or there are three.",
    )
    .required_with("ens.sponsor")
    .kept(),
    field("ens.sponsor.2", Kind::Email, "The second sponsor.")
        .required_with("ens.sponsor.3")
        .kept(),
    field("ens.sponsor.3", Kind::Email, "The third sponsor.")
        .required_with("ens.sponsor.2")
        .kept(),
    text(
        "ens.auth.id",
        20,
        "The pre-authentication record to register under.",
    )
    .kept(),
    field(
        "ens.auth.key",
        Kind::Password { min: 1, max: 20 },
        "That record's password.",
    ),
    text(
        "ens.refurl",
        255,
        "A web page that shows the registrant to be eligible.",
    )
    .kept(),
    text(
        "registration.type",
        128,
        "The registry's category for the registration.",
    )
    .kept(),
];

pub const PROMOTION: Fields = &kept([
    text(
        "ens.promotion.code",
        20,
        "The code of a promotion, which lowers the price.",
    ),
    text("uin", 255, "The registrant's unique identification number."),
]);

pub const USE: Fields = &kept(group(
    "ens",
    [
        text(
            "ens.intended.use",
            1000,
            "What the domain will be used for.",
        ),
        integer(
            "entrycount",
            1,
            i64::MAX,
            "How many entries to make in a draw for the name.",
        ),
    ],
));

pub const TRADEMARK: Fields = &kept(group(
    "ens",
    [
        text("trademark.name", 128, "The mark."),
        text("trademark.number", 128, "Its number."),
        text(
            "trademark.countrycode",
            128,
            "Where it is registered, as a code or a name.",
        ),
        text("trademark.class", 3, "Its class of goods or services."),
        field(
            "trademark.type",
            Kind::Choice(&["application", "registration"]),
            "How far it got.",
        ),
        field(
            "trademark.applicantcapacity",
            Kind::Choice(&["owner", "licensee"]),
            "Who claims it.",
        ),
        field("trademark.date", Kind::Date, "When it was issued."),
        field("trademark.appdate", Kind::Date, "When it was applied for."),
        field("trademark.regdate", Kind::Date, "When it was granted."),
        field(
            "trademark.app.filingdate",
            Kind::Date,
            "When it was filed at the USPTO.",
        ),
        field(
            "trademark.app.serialnum",
            Kind::Digits { min: 8, max: 8 },
            "That filing's number.",
        ),
        field(
            "trademark.reg.date",
            Kind::Date,
            "When the USPTO registered it.",
        ),
        field(
            "trademark.reg.num",
            Kind::Digits { min: 7, max: 7 },
            "That registration's number.",
        ),
        text("trademark.owner.name", 64, "Its owner."),
        text(
            "trademark.owner.address.street.1",
            64,
            "The owner's street.",
        ),
        text(
            "trademark.owner.address.street.2",
            64,
            "A second street line.",
        ),
        text(
            "trademark.owner.address.street.3",
            64,
            "A third street line.",
        ),
        text("trademark.owner.address.city", 64, "The owner's city."),
        text(
            "trademark.owner.address.state",
            64,
            "The owner's state or province.",
        ),
        text(
            "trademark.owner.address.postalcode",
            16,
            "The owner's postal code.",
        ),
        field(
            "trademark.owner.address.countrycode",
            Kind::Country,
            "The owner's country.",
        ),
    ],
));

pub const PRIOR_RIGHTS: Fields = &kept(group(
    "ens",
    [
        text("ipr.name", 128, "The registered mark or entity name."),
        text("ipr.number", 128, "Its number."),
        field("ipr.appdate", Kind::Date, "When it was applied for."),
        field("ipr.regdate", Kind::Date, "When it was registered."),
        field("ipr.cclocality", Kind::Country, "Where the right holds."),
        field(
            "ipr.type",
            Kind::Choice(&["sunrise", "landrush"]),
            "The phase of the claim.",
        ),
    ],
));

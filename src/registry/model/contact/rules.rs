//! What a contact's data must look like, beyond the schema that its frame has met.

use eppgate_epp_client::contact::{Form, Phone, PostalInfo};

use super::Contact;
use crate::model::context::Outcome;
use crate::model::object::Kind;

const MAX_EXTENSION_CHARACTERS: usize = 64;
const MAX_EMAIL_BYTES: usize = 254;

/// ISO 3166-1, and XK, which is in general use for Kosovo.
const COUNTRIES: &str = "\
    AD AE AF AG AI AL AM AO AQ AR AS AT AU AW AX AZ BA BB BD BE BF BG BH BI BJ BL BM BN BO BQ BR \
    BS BT BV BW BY BZ CA CC CD CF CG CH CI CK CL CM CN CO CR CU CV CW CX CY CZ DE DJ DK DM DO DZ \
    EC EE EG EH ER ES ET FI FJ FK FM FO FR GA GB GD GE GF GG GH GI GL GM GN GP GQ GR GS GT GU GW \
    GY HK HM HN HR HT HU ID IE IL IM IN IO IQ IR IS IT JE JM JO JP KE KG KH KI KM KN KP KR KW KY \
    KZ LA LB LC LI LK LR LS LT LU LV LY MA MC MD ME MF MG MH MK ML MM MN MO MP MQ MR MS MT MU MV \
    MW MX MY MZ NA NC NE NF NG NI NL NO NP NR NU NZ OM PA PE PF PG PH PK PL PM PN PR PS PT PW PY \
    QA RE RO RS RU RW SA SB SC SD SE SG SH SI SJ SK SL SM SN SO SR SS ST SV SX SY SZ TC TD TF TG \
    TH TJ TK TL TM TN TO TR TT TV TW TZ UA UG UM US UY UZ VA VC VE VG VI VN VU WF WS XK YE YT ZA \
    ZM ZW";

impl Contact {
    /// Returns the contact without its empty optional values, if all the rest is valid.
    pub fn checked(mut self) -> Outcome<Self> {
        check_forms(self.postal_infos.iter().map(|postal| postal.form))?;
        for postal in &mut self.postal_infos {
            tidy(postal);
            check_postal(postal)?;
        }
        for (element, phone) in [("voice", &mut self.voice), ("fax", &mut self.fax)] {
            phone.take_if(|phone| phone.number.is_empty());
            if let Some(phone) = phone {
                check_extension(element, phone)?;
            }
        }
        check_email(&self.email)?;
        Ok(self)
    }
}

pub fn check_forms(forms: impl Iterator<Item = Form>) -> Outcome<()> {
    let mut seen = Vec::new();
    for form in forms {
        if seen.contains(&form) {
            let reason = "give at most one postalInfo of type int and one of type loc";
            return Err(Contact::element("postalInfo").malformed(form, reason));
        }
        seen.push(form);
    }
    Ok(())
}

fn tidy(postal: &mut PostalInfo) {
    let address = &mut postal.address;
    for optional in [
        &mut postal.organization,
        &mut address.province,
        &mut address.postal_code,
    ] {
        optional.take_if(|text| text.trim().is_empty());
    }
    address.streets.retain(|street| !street.trim().is_empty());
    address.country_code.make_ascii_uppercase();
}

fn check_postal(postal: &PostalInfo) -> Outcome<()> {
    let PostalInfo { form, address, .. } = postal;
    let line = |element, text: &String| check_line(*form, element, text);
    line("name", &postal.name)?;
    if let Some(text) = &postal.organization {
        line("org", text)?;
    }
    for text in &address.streets {
        line("street", text)?;
    }
    line("city", &address.city)?;
    if let Some(text) = &address.province {
        line("sp", text)?;
    }
    if let Some(text) = &address.postal_code {
        line("pc", text)?;
    }
    if !COUNTRIES
        .split(' ')
        .any(|country| country == address.country_code)
    {
        let reason = "use a two-letter country code of ISO 3166-1, such as LU";
        return Err(Contact::element("cc").malformed(&address.country_code, reason));
    }
    Ok(())
}

fn check_line(form: Form, name: &'static str, text: &str) -> Outcome<()> {
    let element = Contact::element(name);
    if text.trim().is_empty() {
        return Err(element.missing(format!("the postalInfo of type {form} needs a {name}")));
    }
    if form == Form::International && !text.is_ascii() {
        let reason = "a postalInfo of type int holds only ASCII; use type loc for other letters";
        return Err(element.malformed(text, reason));
    }
    Ok(())
}

fn check_extension(name: &'static str, phone: &Phone) -> Outcome<()> {
    if phone
        .extension
        .as_ref()
        .is_some_and(|extension| extension.chars().count() > MAX_EXTENSION_CHARACTERS)
    {
        let reason = format!("keep the extension to {MAX_EXTENSION_CHARACTERS} characters");
        return Err(Contact::element(name).against_policy(&phone.number, reason));
    }
    Ok(())
}

fn check_email(email: &str) -> Outcome<()> {
    let deliverable = |address: lettre::Address| address.domain().contains('.');
    if email.len() > MAX_EMAIL_BYTES || !email.parse().is_ok_and(deliverable) {
        let reason = "give one address, such as name@example.org";
        return Err(Contact::element("email").malformed(email, reason));
    }
    Ok(())
}

//! Shows a domain (RFC 5731, section 3.1.2).

use eppgate_epp_client::domain::{Annotated, Info};
use eppgate_epp_client::fee::Version;
use eppgate_epp_client::{Extensions, idn};

use crate::flows::fees;
use crate::model::context::{Context, Outcome, done};
use crate::model::domain::{Domain, shown};
use crate::model::object::Object;

/// Every registrar sees what the DNS and WHOIS would tell. Seeing the rest needs the password.
pub fn info(context: &Context<'_>, command: Info, extended: &Extensions) -> Outcome {
    let domain = Object::<Domain>::load(context, &command.name)?;
    let all = domain.shows_all(context, command.auth_info.as_ref())?;
    let mut answer = Annotated::default();
    answer.info = shown(context, &domain, command.hosts, all)?;
    let unicode_name = || Some(idna::domain_to_unicode(&domain.name).0);
    answer.idn = domain.details.idn_table.map(|table| idn::Data {
        table,
        unicode_name: unicode_name(),
    });
    let quote = extended
        .fee_info
        .as_ref()
        .map(|question| fees::quote(context, Version::V0_7, question));
    answer.quote = quote.transpose()?;
    done(Box::new(answer))
}

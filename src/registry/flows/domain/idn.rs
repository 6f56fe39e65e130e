//! Admits an internationalized name under one language table (idn-1.0).

use dialects::idn::unicode_label;
use eppgate_epp_client::{idn, namespace};

use crate::model::context::{Context, Element, Outcome};
use crate::model::domain::Domain;
use crate::model::object::Kind;

const TABLE: Element = Element(namespace::IDN, "table");

/// Checks the name of a new domain, and returns the tag of its table.
pub(crate) fn admit(
    context: &Context<'_>,
    name: &str,
    data: Option<&idn::Data>,
) -> Outcome<Option<String>> {
    let policy = context.policy();
    let (label, data) = match (
        unicode_label(name).filter(|_| policy.uses_idn_tables()),
        data,
    ) {
        (Some(label), Some(data)) => (label, data),
        (None, None) => return Ok(None),
        (Some(_), None) => return Err(TABLE.missing("name the language table in <idn:data>")),
        (None, Some(data)) => {
            return Err(TABLE.against_policy(&data.table, "this name takes no table; leave it out"));
        }
    };
    let unicode = idna::domain_to_unicode(name).0;
    if let Some(given) = data
        .unicode_name
        .as_ref()
        .filter(|given| given.to_lowercase() != unicode)
    {
        let reason = format!("{name} is {unicode} in Unicode; correct one of the two");
        return Err(Element(namespace::IDN, "uname").malformed(given, reason));
    }
    let tag = policy.idn_tag(&data.table).ok_or_else(|| {
        let tags: Vec<_> = policy.idn_tags().collect();
        TABLE.against_policy(&data.table, format!("choose one of {}", tags.join(", ")))
    })?;
    match policy.idn_advice(tag, &label) {
        Some(advice) => Err(Domain::NAME.against_policy(name, advice)),
        None => Ok(Some(tag.to_owned())),
    }
}

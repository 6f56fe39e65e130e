//! A domain's info with the extensions for which it has no field.

use super::InfoData;
use crate::sections::Sections;
use crate::{fee, idn, namespace};

/// What a server answers to an info. A client reads it as its [`InfoData`].
#[derive(Debug, Clone, Default, PartialEq, Eq)]
#[non_exhaustive]
pub struct Annotated {
    /// The domain.
    pub info: InfoData,
    /// The language table of its name.
    pub idn: Option<idn::Data>,
    /// The answer to [`Extensions::fee_info`](crate::Extensions).
    pub quote: Option<fee::Quote>,
}

impl Annotated {
    pub(crate) fn write(&self, sections: &mut Sections) {
        self.info.write(sections);
        if let Some(idn) = &self.idn {
            sections.extension(namespace::IDN, |out| idn.write(out));
        }
        if let Some(quote) = &self.quote {
            sections.extension(namespace::FEE_0_7, |out| {
                fee::v0_7::write_info_data(out, quote)
            });
        }
    }
}

//! Decides where in a response each piece of data goes.

use crate::refusal::write_explained;
use crate::services::Services;
use crate::xml::Writer;

/// The parts of a response that can hold data, in their order.
#[derive(Clone, Copy, PartialEq, Eq)]
pub(crate) enum Section {
    /// In `<result>`: a poll message's data outside the login services (RFC 9038, section 6).
    Unhandled,
    Data,
    Extension,
}

/// The writer of one section of a response. All data is offered once for each section, and is
/// written only in the section where it belongs.
pub(crate) struct Sections<'a> {
    pub out: &'a mut Writer,
    pub current: Section,
    pub services: &'a Services,
    pub is_poll: bool,
}

impl Sections<'_> {
    /// Offers the element of an object.
    pub fn data(&mut self, namespace: &str, name: &str, content: impl FnOnce(&mut Writer)) {
        self.offer(Section::Data, namespace, |out| {
            out.scope(namespace, name, content)
        });
    }

    /// Offers the element of an extension, which `element` writes whole.
    pub fn extension(&mut self, namespace: &str, element: impl FnOnce(&mut Writer)) {
        self.offer(Section::Extension, namespace, element);
    }

    fn offer(&mut self, home: Section, namespace: &str, element: impl FnOnce(&mut Writer)) {
        let was_asked_for = home == Section::Data && !self.is_poll;
        if was_asked_for || self.services.contains(namespace) {
            if self.current == home {
                element(self.out);
            }
        } else if self.is_poll && self.current == Section::Unhandled {
            write_explained(
                self.out,
                element,
                &format!("{namespace} not in login services"),
            );
        }
    }
}

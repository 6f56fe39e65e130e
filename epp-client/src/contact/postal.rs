//! A contact's name and address.

use crate::xml::{Bounds, Fault, Node, Writer};

keywords! {
    /// The two forms in which a contact can have its name and address.
    pub enum Form {
        /// In ASCII only.
        #[default]
        International = "int",
        /// In any script.
        Local = "loc",
    }
}

record! {
    /// A name and address in one form.
    pub struct PostalInfo {
        /// The form.
        pub form: Form,
        /// The person or role.
        pub name: String,
        /// The organization.
        pub organization: Option<String>,
        /// The address.
        pub address: Address,
    }
}

record! {
    /// A postal address.
    pub struct Address {
        /// Up to three lines.
        pub streets: Vec<String>,
        /// The city.
        pub city: String,
        /// The state or province.
        pub province: Option<String>,
        /// The postal code.
        pub postal_code: Option<String>,
        /// The two-letter code of the country.
        pub country_code: String,
    }
}

record! {
    /// A change of one form. What is `None` stays.
    pub struct PostalChange {
        /// The form.
        pub form: Form,
        /// The new name.
        pub name: Option<String>,
        /// The new organization; an empty one removes it.
        pub organization: Option<String>,
        /// The new address, whole.
        pub address: Option<Address>,
    }
}

impl PostalChange {
    /// Returns whether nothing is changed.
    pub fn is_empty(&self) -> bool {
        self.name.is_none() && self.organization.is_none() && self.address.is_none()
    }
}

const LINE: Bounds = 1..=255;
const OPTIONAL_LINE: Bounds = 0..=255;

impl Form {
    pub(super) fn read(element: Node) -> Result<Self, Fault> {
        element.required_attribute("type")?.keyword()
    }

    pub(super) fn write(self, out: &mut Writer, name: &str, content: impl FnOnce(&mut Writer)) {
        out.element_with(name, &[("type", Some(self.as_str()))], content);
    }
}

impl PostalInfo {
    pub(super) fn read_all(parent: Node) -> Result<Vec<Self>, Fault> {
        parent.list("postalInfo", 1..=2, |node| {
            let form = match Form::read(node) {
                Err(_) if !node.is_strict() && !node.mixed_text().is_ascii() => Form::Local,
                form => node.or_default_if_lenient(form)?,
            };
            Ok(Self {
                form,
                name: needed_line(node, "name")?,
                organization: filled_line(node, "org")?,
                address: node
                    .or_default_if_lenient(node.required("addr").and_then(Address::read))?,
            })
        })
    }

    pub(super) fn write_all(out: &mut Writer, infos: &[Self]) {
        for info in infos {
            info.form.write(out, "postalInfo", |out| {
                out.leaf("name", &info.name);
                out.leaves("org", &info.organization);
                info.address.write(out);
            });
        }
    }
}

impl PostalChange {
    pub(super) fn read(node: Node) -> Result<Self, Fault> {
        Ok(Self {
            form: Form::read(node)?,
            name: node.optional("name", |name| name.line(LINE))?,
            organization: node.optional("org", |name| name.line(OPTIONAL_LINE))?,
            address: node.optional("addr", Address::read)?,
        })
    }

    pub(super) fn write(&self, out: &mut Writer) {
        if self.is_empty() {
            return;
        }
        self.form.write(out, "postalInfo", |out| {
            out.leaves("name", &self.name);
            out.leaves("org", &self.organization);
            if let Some(address) = &self.address {
                address.write(out);
            }
        });
    }
}

impl Address {
    fn read(node: Node) -> Result<Self, Fault> {
        let mut streets = node.list("street", 0..=3, |street| street.line(OPTIONAL_LINE))?;
        streets.retain(|street| !street.is_empty());
        Ok(Self {
            streets,
            city: needed_line(node, "city")?,
            province: filled_line(node, "sp")?,
            postal_code: node
                .optional("pc", |code| code.token(0..=16))?
                .filter(|code| !code.is_empty()),
            country_code: node
                .or_default_if_lenient(node.required("cc").and_then(|code| code.token(2..=2)))?,
        })
    }

    fn write(&self, out: &mut Writer) {
        out.element("addr", |out| {
            out.leaves("street", &self.streets);
            out.leaf("city", &self.city);
            out.leaves("sp", &self.province);
            out.leaves("pc", &self.postal_code);
            out.leaf("cc", &self.country_code);
        });
    }
}

/// Reads a line that the schema requires. The line is empty if a server leaves it out.
fn needed_line(parent: Node, name: &str) -> Result<String, Fault> {
    parent.or_default_if_lenient(parent.required(name).and_then(|line| line.line(LINE)))
}

/// Reads an optional line. An empty line counts as absent.
fn filled_line(parent: Node, name: &str) -> Result<Option<String>, Fault> {
    Ok(parent
        .optional(name, |line| line.line(OPTIONAL_LINE))?
        .filter(|line| !line.is_empty()))
}

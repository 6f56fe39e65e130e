//! A contact's exceptions to the registry's disclosure policy.

use super::Form;
use crate::mapping::flag;
use crate::xml::{Fault, Node, Writer};

record! {
    /// The fields that are to be published, or to be withheld.
    pub struct Disclose {
        /// Whether the named fields are published (`true`) or withheld.
        pub allow: bool,
        /// The forms of the name.
        pub name: Vec<Form>,
        /// The forms of the organization.
        pub organization: Vec<Form>,
        /// The forms of the address.
        pub address: Vec<Form>,
        /// The telephone number.
        pub voice: bool,
        /// The fax number.
        pub fax: bool,
        /// The e-mail address.
        pub email: bool,
    }
}

impl Disclose {
    pub(super) fn read_optional(parent: Node) -> Result<Option<Self>, Fault> {
        let disclose = parent.optional("disclose", |node| {
            let forms = |name| node.readable_list(name, 0..=2, Form::read);
            let has = |name| node.child(name).map(Node::mixed_text).is_some();
            Ok(Self {
                allow: node.required_attribute("flag")?.keyword()?,
                name: forms("name")?,
                organization: forms("org")?,
                address: forms("addr")?,
                voice: has("voice"),
                fax: has("fax"),
                email: has("email"),
            })
        });
        parent.or_default_if_lenient(disclose)
    }

    pub(super) fn write_optional(out: &mut Writer, disclose: &Option<Self>) {
        let Some(Self {
            allow,
            name,
            organization,
            address,
            voice,
            fax,
            email,
        }) = disclose
        else {
            return;
        };
        out.element_with("disclose", &[("flag", flag(*allow))], |out| {
            for (field, forms) in [("name", name), ("org", organization), ("addr", address)] {
                for form in forms {
                    form.write(out, field, |_| {});
                }
            }
            for (field, is_named) in [("voice", voice), ("fax", fax), ("email", email)] {
                if *is_named {
                    out.empty(field);
                }
            }
        });
    }
}

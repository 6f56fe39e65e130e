//! Telephone numbers.

use crate::xml::{Fault, Node, Writer};

record! {
    /// A telephone number. `"+352.123456".into()` makes one.
    pub struct Phone {
        /// A plus, the country code, a dot and the number.
        pub number: String,
        /// The extension.
        pub extension: Option<String>,
    }
}

impl From<&str> for Phone {
    fn from(number: &str) -> Self {
        Self {
            number: number.to_owned(),
            extension: None,
        }
    }
}

impl Phone {
    /// Reads the number in the child `name` as it stands, even if empty.
    pub(super) fn read_change(parent: Node, name: &str) -> Result<Option<Self>, Fault> {
        parent.optional(name, |node| {
            let number = node.collapsed_text().into_owned();
            if node.is_strict() && !number.is_empty() && !is_number(&number) {
                return Err(node.malformed(
                    "must be a plus, the country code, a dot and the number, such as +352.123456, \
                     in at most 17 characters",
                ));
            }
            Ok(Self {
                number,
                extension: node.attribute_token("x"),
            })
        })
    }

    /// Reads the number in the child `name`; an empty one counts as absent.
    pub(super) fn read(parent: Node, name: &str) -> Result<Option<Self>, Fault> {
        Ok(Self::read_change(parent, name)?.filter(|phone| !phone.number.is_empty()))
    }

    pub(super) fn write_both(out: &mut Writer, voice: &Option<Self>, fax: &Option<Self>) {
        for (name, phone) in [("voice", voice), ("fax", fax)] {
            let Some(phone) = phone else { continue };
            out.leaf_with(name, &[("x", phone.extension.as_deref())], &phone.number);
        }
    }
}

fn is_number(text: &str) -> bool {
    let digits = |part: &str, most| {
        (1..=most).contains(&part.len()) && part.bytes().all(|byte| byte.is_ascii_digit())
    };
    let parts = text.strip_prefix('+').and_then(|rest| rest.split_once('.'));
    text.len() <= 17
        && parts.is_some_and(|(country, local)| digits(country, 3) && digits(local, 14))
}

//! Signed marks (RFC 7848), as far as they say when and for what they hold.

use base64::Engine;
use base64::engine::general_purpose::STANDARD;
use jiff::Timestamp;

use crate::namespace;
use crate::xml::{Document, Fault, Node};

const BEGIN: &str = "-----BEGIN ENCODED SMD-----";
const END: &str = "-----END ENCODED SMD-----";

record! {
    /// What a signed mark says. Reading one does not verify its signature.
    pub struct SignedMark {
        /// The id that its issuer gave it.
        pub id: String,
        /// The start of its validity.
        pub not_before: Timestamp,
        /// The end of its validity.
        pub not_after: Timestamp,
        /// The labels that it gives a right to, in lower case.
        pub labels: Vec<String>,
    }
}

impl SignedMark {
    /// Returns the bare Base64 of a mark that may have white space, or be a whole signed mark data
    /// (SMD) file.
    pub fn bare(text: &str) -> String {
        let text = text.split_once(BEGIN).map_or(text, |(_, rest)| rest);
        text.split_once(END)
            .map_or(text, |(mark, _)| mark)
            .split_whitespace()
            .collect()
    }

    /// Reads an encoded mark. The error says what is wrong with it.
    pub fn decode(text: &str) -> Result<Self, String> {
        let xml = STANDARD
            .decode(Self::bare(text))
            .map_err(|_| "it is not in Base64")?;
        let xml = crate::frame_text(&xml);
        let document = Document::lenient(&xml).map_err(|fault| fault.reason)?;
        let root = document
            .root()
            .filter(|root| root.is(namespace::SIGNED_MARK, "signedMark"));
        Self::read(root.ok_or("it holds no <signedMark>")?).map_err(|fault| fault.reason)
    }

    pub(super) fn read(node: Node) -> Result<Self, Fault> {
        // All content counts as read: the rest is for whoever verifies the signature.
        node.visit().mixed_text();
        let marks = node
            .child_in(namespace::MARK, "mark")
            .into_iter()
            .flat_map(Node::elements);
        let labels = marks.flat_map(|mark| mark.children("label"));
        Ok(Self {
            id: node.optional_token("id").unwrap_or_default(),
            not_before: node.required("notBefore")?.time()?,
            not_after: node.required("notAfter")?.time()?,
            labels: labels
                .map(|label| label.collapsed_text().to_ascii_lowercase())
                .collect(),
        })
    }
}

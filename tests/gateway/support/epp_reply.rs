//! A frame from an EPP server. Elements are found by their local names.

use roxmltree::{Document, Node};

#[derive(Clone, Debug)]
pub struct EppReply(pub String);

impl EppReply {
    fn collect(&self, name: &str, value: impl Fn(Node) -> Option<String>) -> Vec<String> {
        let document = Document::parse(&self.0).unwrap();
        document
            .descendants()
            .filter(|node| node.has_tag_name(name))
            .filter_map(value)
            .collect()
    }

    /// Returns the text of each element of this name.
    pub fn all(&self, name: &str) -> Vec<String> {
        self.collect(name, |node| Some(node.text().unwrap_or_default().into()))
    }

    /// Returns the attribute of each element of this name.
    pub fn attributes(&self, name: &str, attribute: &str) -> Vec<String> {
        self.collect(name, |node| node.attribute(attribute).map(String::from))
    }

    /// Returns the text of the first element of this name.
    #[track_caller]
    pub fn get(&self, name: &str) -> String {
        let first = self.all(name).into_iter().next();
        first.unwrap_or_else(|| panic!("there is no <{name}> in {}", self.0))
    }

    pub fn code(&self) -> u16 {
        self.attributes("result", "code").concat().parse().unwrap()
    }

    #[track_caller]
    pub fn assert_code(self, expected: u16) -> Self {
        assert_eq!(self.code(), expected, "{}", self.0);
        self
    }
}

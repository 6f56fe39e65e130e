//! Which object an answer shows and whose it is, for a client that has to fill in gaps.

use jiff::Timestamp;

/// The two fields of an info's data that a server may have left empty, and what else it said of
/// them. A client that keeps records may know better than this crate can guess.
#[derive(Debug)]
#[non_exhaustive]
pub struct Identity<'a> {
    /// The namespace of the object.
    pub namespace: &'static str,
    /// The name or id by which commands know it.
    pub name: String,
    /// The registry's id of the object (ROID).
    pub repository_id: &'a mut String,
    /// The registrar that manages it.
    pub sponsor: &'a mut String,
    /// When it was last transferred.
    pub transferred: Option<Timestamp>,
    pub(crate) creator: Option<&'a str>,
    /// Whether the answer shows a secret although the command gave none. Only the sponsor may be
    /// shown that.
    pub(crate) is_sponsors_view: bool,
}

impl Identity<'_> {
    /// Returns whether the rest of the answer shows that `client_id`, who asked, is the sponsor: it
    /// was shown the secret without giving it, or it created the object and no transfer is named.
    pub fn points_to(&self, client_id: &str) -> bool {
        let is_creator = self
            .creator
            .is_some_and(|creator| creator.eq_ignore_ascii_case(client_id));
        self.is_sponsors_view || (is_creator && self.transferred.is_none())
    }
}

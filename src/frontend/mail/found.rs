//! What a mail, or a part of one, turns out to hold.

#[derive(Default)]
pub(super) struct Found {
    pub payloads: Vec<String>,
    pub has_prose: bool,
    /// Whether it has a quotation, or a payload after prose that may introduce one.
    pub may_repeat: bool,
    /// How many orders stand in quotations, in attached messages or below a signature.
    pub passed_over: usize,
}

impl Found {
    /// Adds what a later part holds.
    pub fn append(&mut self, mut later: Self) {
        self.may_repeat |= later.may_repeat || self.has_prose && !later.payloads.is_empty();
        self.has_prose |= later.has_prose;
        self.passed_over += later.passed_over;
        self.payloads.append(&mut later.payloads);
    }
}

//! The card that verifications and validations share.

use maud::{Markup, html};
use registry::eligibility::Review;

use crate::console::view::{Input, Tone, badge, card, checkbox};
use crate::console::visit::Visit;
use crate::console::{Problem, Result, view};

pub struct Reviews<'a> {
    pub title: &'a str,
    pub subject: &'a str,
    pub deed: &'a str,
    /// States and their buttons. The last deletes domains.
    pub choices: &'a [(&'a str, &'a str)],
    pub warning: &'a str,
}

impl Reviews<'_> {
    pub fn card(&self, visit: &Visit, open: &[Review]) -> Markup {
        let headings = [self.subject, "Registrar", "Since", "State", ""];
        let rows = open.iter().map(|review| self.row(visit, review));
        let form = html! {
            (Input::new(self.subject, "name").required())
            (checkbox(self.warning, "certain", false))
            @for (state, label) in self.choices { button name="state" value=(state) { (label) } }
        };
        let table = view::table(&headings, rows, "Nothing awaits a decision.");
        card(self.title, html! { (table) (visit.post(self.deed, form)) })
    }

    /// A row offers only the first choice, which passes the review.
    fn row(&self, visit: &Visit, review: &Review) -> Markup {
        let form = html! {
            input type="hidden" name="name" value=(review.name);
            @if let Some((state, label)) = self.choices.first() {
                button name="state" value=(state) { (label) }
            }
        };
        html! {
            td { strong { (review.name) } }
            td { (review.sponsor) }
            td { (view::moment(review.since)) }
            td { (badge(Tone::Warning, &review.state)) }
            td.number { (visit.post(self.deed, form)) }
        }
    }
}

pub fn ensure_certain(visit: &Visit, deletes: bool) -> Result<()> {
    if deletes && !visit.form.is_checked("certain") {
        return Err(Problem::invalid(
            "this deletes domains for good: tick the box to confirm",
        ));
    }
    Ok(())
}

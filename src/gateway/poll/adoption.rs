//! Brings a record into line with what its registry shows, with the member's message and money.

use eppgate_epp_client::Status;
use eppgate_payload_spec::format_instant;
use registrar::billing;
use registrar::billing::{Sighting, is_deleted};
use registrar::objects::changes::Notice;
use registrar::objects::{
    Contact, Domain, Email, Host, Kind, Object, Protection, Registration, Watch,
};
use store::Result;

use super::Poller;
use super::case::Case;

impl Poller {
    /// Asks the registry about a member's object, and adopts what has happened to it unreported.
    /// Returns false if that has to wait.
    pub async fn adopt(&self, kind: Kind, name: String) -> Result<bool> {
        match kind {
            Kind::Contact => self.open::<Contact>(None, name, adopt_object).await,
            Kind::Host => self.open::<Host>(None, name, adopt_object).await,
            Kind::Domain => self.open::<Domain>(None, name, adopt_registration).await,
            Kind::Email => self.open::<Email>(None, name, adopt_registration).await,
            Kind::Watch => self.open::<Watch>(None, name, adopt_registration).await,
            Kind::Protection => {
                self.open::<Protection>(None, name, adopt_registration)
                    .await
            }
        }
    }
}

/// Adopts `case.live`. An object that the registry has yet to show stays its member's.
pub fn adopt_object<O: Object>(case: Case<'_, O>) -> Result<()> {
    let Some(live) = &case.live else {
        return if case.local_data.is_presumed {
            Ok(())
        } else {
            case.end("delete")
        };
    };
    if case.local_data.is_presumed {
        return case.save();
    }
    let stored = case.record.info::<O>(case.tx)?;
    if differs(&stored, live) {
        case.tell("update")?;
    }
    let mut completed = live.clone();
    case.local_data.complete(&mut completed);
    let is_unchanged = serde_json::to_value(completed)? == serde_json::to_value(stored)?;
    if is_unchanged && case.local_data == case.record.local_data(case.tx)? {
        return Ok(());
    }
    case.save()
}

/// Like [`adopt_object`], but also settles the money. A pending create ends only with the
/// registry's decision.
pub fn adopt_registration<O: Registration>(mut case: Case<'_, O>) -> Result<()> {
    if case.local_data.pending_create.is_some() {
        return Ok(());
    }
    let Some(live) = case.live.clone() else {
        let is_awaited = case.local_data.is_presumed && case.local_data.term.deleted.is_none();
        return if is_awaited {
            Ok(())
        } else {
            case.end_unreported()
        };
    };
    if case.catch_up()? {
        return case.save();
    }
    let is_running = case.local_data.term.deleted.is_none() && !case.local_data.is_presumed;
    if let Some(expires) = live.header().expires
        && is_running
        && Some(expires) < case.record.expires
    {
        let posted = case.bill().remove_years(O::KIND, expires)?;
        Notice {
            posted,
            ..case.notice()
        }
        .post_change(case.tx, &case.record.member, "update")?;
        return case.save();
    }
    adopt_object(case)
}

/// Returns whether a member would want to hear of the difference. Some statuses only follow from
/// links.
fn differs<O: Object>(stored: &O, live: &O) -> bool {
    let outline = |info: &O| {
        let header = info.header();
        let statuses = header.statuses.iter().map(|entry| &entry.status);
        let mut parts: Vec<String> = statuses
            .filter(|status| ![Status::Ok, Status::Linked, Status::Inactive].contains(status))
            .map(Status::as_str)
            .chain(info.name_servers())
            .map(str::to_owned)
            .collect();
        parts.sort();
        (parts, header.expires)
    };
    outline(stored) != outline(live)
}

impl<O: Registration> Case<'_, O> {
    /// Settles a deletion, a restore or automatic renewals that `live` shows. Returns whether there
    /// were any, in which case the member has been told.
    pub(super) fn catch_up(&mut self) -> Result<bool> {
        let Some(live) = self.live.clone() else {
            return Ok(false);
        };
        if self.bill().check_presumed_year(&live)? {
            return Ok(true);
        }
        let term = &self.local_data.term;
        match (term.deleted.is_some(), is_deleted(&live)) {
            (false, true) => {
                let time = live.header().updated.unwrap_or(self.backend.now());
                self.note_deletion(&live, time)?;
                Ok(true)
            }
            (false, false) => self.note_renewals(&live),
            (true, false) if term.pending_restore().is_some() => {
                self.bill().finish_restore(&live)?;
                self.note_renewals(&live)?;
                Ok(true)
            }
            (true, false) if !term.awaits_deletion() => {
                self.note_return(&live)?;
                Ok(true)
            }
            (true, _) => Ok(false),
        }
    }

    /// Returns whether a year was billed.
    fn note_renewals(&mut self, live: &O) -> Result<bool> {
        if !billing::runs_past_its_bill(&self.record, &self.local_data.term, live.header().expires)
        {
            return Ok(false);
        }
        self.bill_auto_renewals(Sighting::of(self.backend, live))
    }

    /// The refusal of a pending delete may still follow, so that stays pending.
    fn note_return(&mut self, live: &O) -> Result<()> {
        let term = &mut self.local_data.term;
        term.paid_until = live.header().expires;
        let deleted = term.deleted.take().map(format_instant).unwrap_or_default();
        self.alert(&format!(
            "It was deleted at {deleted} and is back, though not by the gateway's order. {} has it \
             again, and has not been billed for a restore. Debit the member if it is to pay.",
            self.record.member
        ))?;
        self.tell("restore")
    }
}

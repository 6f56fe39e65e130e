//! Watches (nameWatch-1.0), which report the registration of matching names.

mod reports;

use common::money::Money;
use common::money::prices::Prices;
use eppgate_epp_client::change::Change;
use eppgate_epp_client::domain::Role;
use eppgate_epp_client::poll::Message;
use eppgate_epp_client::watch::{InfoData, Report};
use eppgate_epp_client::{Status, namespace};
use jiff::Timestamp;
use serde::{Deserialize, Serialize};

pub use self::reports::{Schedule, note};
use super::context::{Context, Element};
use super::mailbox::Mailbox;
use super::object::{Kind, Object};
use super::pattern::Pattern;
use super::registration;
use super::registration::{Purchase, Registered, Registration};

/// A watch's details. A watch is named by its repository object id (ROID).
#[derive(Default, Serialize, Deserialize)]
pub struct Watch {
    pub registration: Registration,
    pub pattern: Pattern,
    pub report_to: Mailbox,
    pub schedule: Schedule,
    /// The time of the next report. It is set only while there is something to report, so that a
    /// quiet watch costs nothing.
    pub(crate) report_due: Option<Timestamp>,
}

impl Kind for Watch {
    const KIND: &'static str = "watch";
    const LETTER: char = 'W';
    const NAME: Element = Element(namespace::WATCH, "roid");
    const CLIENT_STATUSES: &'static [Status] = registration::CLIENT_STATUSES;

    fn expires(&self) -> Option<Timestamp> {
        Some(self.registration.expires)
    }

    fn deadline(&self) -> Option<Timestamp> {
        self.report_due.into_iter().chain(self.expires()).min()
    }

    fn report(
        context: &Context<'_>,
        watch: &Object<Self>,
        change: Change,
    ) -> store::Result<Message> {
        Ok(Message::WatchInfo(
            data(context, watch)?.into(),
            Some(change),
        ))
    }
}

impl Registered for Watch {
    const ROLES: &'static [Role] = &[];

    fn registration(&self) -> &Registration {
        &self.registration
    }

    fn registration_mut(&mut self) -> &mut Registration {
        &mut self.registration
    }

    fn yearly_price(prices: &Prices, _: Purchase) -> Money {
        prices.watch
    }
}

pub fn data(context: &Context<'_>, watch: &Object<Watch>) -> store::Result<InfoData> {
    let Watch {
        pattern,
        report_to,
        schedule,
        ..
    } = &watch.details;
    Ok(InfoData {
        name: pattern.text.clone(),
        targets: pattern.targets.clone(),
        report: Some(Report {
            address: report_to.as_given(),
            frequency: schedule.frequency,
        }),
        report_every: Some(schedule.every),
        ..watch.shared_data(context, true)?.into()
    })
}

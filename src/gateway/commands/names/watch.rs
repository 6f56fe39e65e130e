//! What is peculiar to watches.

use eppgate_epp_client::watch::{Create, CreateData, Delete, Frequency, Renew, Report, Update};
use eppgate_epp_client::{Period, fee};
use eppgate_payload_spec::{Payload, Refusal, ResultCode, keys};
use jiff::civil::Date;
use registrar::objects::{Kind, Watch, address};

use super::pattern::{self, Comparable, Creation, Pattern, Referenced, Revision};
use super::{Service, Wanted, changed, is_set};
use crate::commands::engine::{CommandError, Target};
use crate::commands::registration::Billable;
use crate::commands::registration::contacts::missing_role;

const UNITS: [(&str, Frequency); 3] = [
    ("d", Frequency::Daily),
    ("w", Frequency::Weekly),
    ("m", Frequency::Monthly),
];

impl Service for Watch {
    type Create = Creation<Create>;
    type Modify = Revision<Update>;

    async fn create(
        target: &Target<'_, Self>,
        wanted: Wanted<'_>,
        period: Period,
    ) -> Result<Self::Create, CommandError> {
        let Pattern {
            text,
            targets,
            is_extended,
        } = Pattern::new(target, 1, "a watch takes one label: leave out the dots").await?;
        let (report, report_every) = reporting(target, is_extended)?;
        Ok(Creation(Create {
            name: text,
            registrant: registrant(target, &wanted)?,
            report,
            report_every,
            period: Some(period),
            auth_info: wanted.auth_info,
            targets,
            reference: pattern::new_reference(is_extended),
        }))
    }

    async fn modify(
        &self,
        target: &Target<'_, Self>,
        wanted: Wanted<'_>,
    ) -> Result<Option<Self::Modify>, CommandError> {
        let Pattern {
            targets,
            is_extended,
            ..
        } = Pattern::repeated(target, &self.name).await?;
        let (report, report_every) = reporting(target, is_extended)?;
        let update = Update {
            id: self.repository_id.clone(),
            registrant: changed(registrant(target, &wanted)?, self.registrant.as_ref()),
            report: Some(report),
            report_every,
            targets,
            auth_info: changed(wanted.auth_info, self.auth_info.as_ref()),
            ..Default::default()
        };
        Ok(Revision::of(self, update))
    }

    fn details(&self) -> Payload {
        let mut fields = pattern::write(Kind::Watch, &self.name, &self.targets);
        let Some(report) = &self.report else {
            return fields;
        };
        fields.push_opt(
            keys::WATCH_REPORT_PERIOD_UNIT,
            UNITS
                .iter()
                .find(|(_, frequency)| *frequency == report.frequency)
                .map(|(unit, _)| *unit),
        );
        fields.push(
            keys::WATCH_REPORT_PERIOD_VALUE,
            self.report_every.unwrap_or(1),
        );
        fields.push(keys::WATCH_REPORT_ADDRESS, &report.address);
        fields
    }
}

fn registrant(target: &Target<'_, Watch>, wanted: &Wanted<'_>) -> Result<String, Refusal> {
    wanted
        .contacts
        .registrant()
        .ok_or_else(|| missing_role(&target.context.request, "registrant"))
}

/// Returns where the reports go, and the number of units between two if that is more than one.
fn reporting(
    target: &Target<'_, Watch>,
    is_extended: bool,
) -> Result<(Report, Option<u16>), Refusal> {
    let request = &target.context.request;
    let count = request
        .get(keys::WATCH_REPORT_PERIOD_VALUE)
        .and_then(|count| count.try_into().ok())
        .filter(|count| *count > 1);
    if count.is_some() && !is_extended {
        let advice = format!(
            "{} reports each day, week or month: give 1",
            target.backend.id
        );
        return Err(Refusal::new(ResultCode::UNIMPLEMENTED_OPTION, advice)
            .key(keys::WATCH_REPORT_PERIOD_VALUE));
    }
    let given_unit = request.text(&keys::WATCH_REPORT_PERIOD_UNIT);
    let frequency = UNITS
        .into_iter()
        .find(|(unit, _)| given_unit == Some(*unit))
        .map(|(_, frequency)| frequency)
        .unwrap_or_default();
    let address = address::in_punycode(
        request
            .text(&keys::WATCH_REPORT_ADDRESS)
            .unwrap_or_default(),
    );
    Ok((Report { address, frequency }, count))
}

impl Comparable<Watch> for Update {
    fn is_shown_by(&self, watch: &Watch) -> bool {
        is_set(&self.registrant, &watch.registrant)
            && is_set(&self.report, &watch.report)
            && self.report_every.unwrap_or(1) == watch.report_every.unwrap_or(1)
            && pattern::has_targets(&watch.targets, &self.targets)
    }
}

impl Referenced for Create {
    fn has_reference(&self) -> bool {
        self.reference.is_some()
    }

    fn assigned_id(data: CreateData) -> String {
        data.repository_id
    }
}

impl Billable for Watch {
    type Renew = Renew;
    type Delete = Delete;

    fn renew(id: String, expiry_day: Date, period: Period, _: Option<fee::Price>) -> Renew {
        Renew {
            id,
            current_expiry_day: expiry_day,
            period: Some(period),
        }
    }

    fn delete(id: String) -> Delete {
        Delete { id }
    }
}

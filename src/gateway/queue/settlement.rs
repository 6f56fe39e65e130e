//! Lets the operator end a command whose outcome stays unknown.

use common::actions::Actor;
use registrar::accounts;
use store::Error;

use super::{Gateway, composite, oversight, table};
use crate::commands::Verdict;

/// What came of a verdict.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Settlement {
    Taken,
    /// The outcome is known by now.
    TooLate,
    /// The verdict must name the id that the registry gave the new object.
    LacksId,
    /// The command's next frame has not left, and so cannot have been carried out.
    NotSent,
}

impl Gateway {
    /// Has the command go on according to the operator's verdict. An attempt that is under way can
    /// commit nothing afterwards.
    pub async fn settle(
        &self,
        command: i64,
        verdict: Verdict,
        operator: Actor,
    ) -> Result<Settlement, accounts::Error> {
        let lease = self.0.membership.lease().ok_or(Error::Closed)?;
        let settling = self.0.store.write(move |tx| {
            let Some(pending) = oversight::if_unknown(tx, command)? else {
                return Ok(Settlement::TooLate);
            };
            match (&verdict, &pending.open_step) {
                (Verdict::CarriedOut { .. }, None) => return Ok(Settlement::NotSent),
                (Verdict::CarriedOut { assigned_id: None }, Some(step)) if step.awaits_id => {
                    return Ok(Settlement::LacksId);
                }
                _ => {}
            }
            let entry = table::seize(tx, command, &lease)?;
            let request = composite::parse(&entry.request)?;
            let request = match &entry.dependencies.progress {
                Some(progress) => progress.subrequest(tx, command, &request)?,
                None => request,
            };
            let name = request.command().name;
            let id = request.transaction_id();
            let not = if verdict == Verdict::NotCarriedOut {
                "not "
            } else {
                ""
            };
            let deed = format!("settled {name} ({id}) as {not}carried out");
            operator.record(tx, Some(&pending.member), &deed)?;
            let journal = verdict.noted_in(entry.journal.as_deref().unwrap_or_default())?;
            table::restart(tx, command, &journal)?;
            Ok::<_, accounts::Error>(Settlement::Taken)
        });
        let settlement = settling.await?;
        self.0.lanes.changed.notify_one();
        Ok(settlement)
    }
}

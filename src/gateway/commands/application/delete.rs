//! `application.delete`

use common::money::Money;
use eppgate_epp_client::domain::Delete;
use eppgate_epp_client::launch::Form;
use eppgate_payload_spec::catalogue;
use futures_util::FutureExt;
use registrar::accounts::ledger::Entry;
use registrar::notify::post_and_warn;

use super::Case;
use crate::commands::declaration::Declaration;
use crate::commands::engine::{CommandError, Context, Outcome};
use crate::commands::shared::delete::Deletion;
use crate::commands::shared::statuses::Action;

pub static COMMANDS: &[Declaration] = &[Declaration::new(
    &catalogue::APPLICATION_DELETE,
    |context| run(context).boxed(),
    |survey| survey.application(),
)];

async fn run(context: &Context) -> Result<Outcome, CommandError> {
    let case = Case::open(context, Form::Delete).await?;
    let planning = async {
        let found = case.find_for(Action::Delete).await?;
        let name = case.target.name.clone();
        Ok(Deletion::of(&found, Delete { name }))
    };
    let outcome = context.plan(planning).await?.send(&case.target).await?;
    let Case {
        application,
        target,
    } = case;
    Ok(
        outcome.moving_money(context, &target.name, move |tx, entry| {
            let change = application.details.price;
            let is_refund_due = application.withdraw(tx)? && change > Money::ZERO;
            if !is_refund_due {
                return Ok(None);
            }
            let refund = Entry {
                change,
                cause: "refund",
                ..entry
            };
            post_and_warn(tx, &application.member, refund).map(Some)
        }),
    )
}

//! Shows a registrar its account.

use eppgate_epp_client::balance::InfoData;

use crate::model::balance::{account, credit};
use crate::model::context::{Context, Outcome, done};

pub fn info(context: &Context<'_>) -> Outcome {
    let (balance, limit) = account(context, context.client)?;
    done(InfoData {
        balance: balance.decimal(),
        credit: credit(context, balance, limit),
    })
}

//! `contact.inquire`

use eppgate_payload_spec::ResultCode;

use super::details;
use crate::commands::engine::{Context, Outcome, Stop, Target};
use crate::commands::shared::describe::{self, Access};
use crate::objects::Contact;

pub async fn run(context: &Context) -> Result<Outcome, Stop> {
    let contact = Target::<Contact>::named_by(context).await?;
    let found = contact.find(context.request.text("contact.authinfo")).await?;
    let access = Access::to(&contact, &found)?;
    if access == Access::Public {
        let advice = "this contact is not yours: add its contact.authinfo to read it";
        return Err(contact.refusal(ResultCode::AUTHORIZATION_ERROR, advice).into());
    }
    let mut body = describe::common(&found, access, &[]);
    body.extend(details::write(&found.info, &found.extras));
    Ok(Outcome::success(body))
}

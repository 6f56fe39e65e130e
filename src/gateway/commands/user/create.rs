//! `user.create`

use common::mail::{Mail, outbox};
use eppgate_payload_spec::{Payload, catalogue, keys};
use futures_util::FutureExt;
use registrar::telhosting::users::User;

use super::{free_name, password};
use crate::commands::declaration::Declaration;
use crate::commands::engine::{CommandError, Context, Outcome, chosen_registry};
use crate::commands::shared::list_price;

pub static COMMANDS: &[Declaration] = &[Declaration::new(
    &catalogue::USER_CREATE,
    |context| run(context).boxed(),
    |survey| survey.zones(),
)
.creating()];

async fn run(context: &Context) -> Result<Outcome, CommandError> {
    let request = &context.request;
    let registries = &context.registries;
    let backend = chosen_registry(registries, request)?.unwrap_or(registries.first());
    let given = password::given(request)?;
    let name = free_name(context, keys::TH_USER_NAME.as_str(), None).await?;
    let price = list_price::reserve(context, backend.prices.user)?;
    let secret = given.map_or_else(password::generate, str::to_owned);
    let user = User {
        number: 0,
        member: context.member.id.clone(),
        name: name.clone(),
        instance: request
            .text(&keys::TH_INSTANCE)
            .unwrap_or(&backend.telhosting.instance)
            .into(),
        permissions: request
            .text(&keys::TH_USER_PERMISSIONS)
            .unwrap_or_default()
            .into(),
        email: request
            .text(&keys::TH_USER_EMAIL)
            .unwrap_or_default()
            .into(),
        password: password::hash(context.hasher, &secret).await?,
    };

    let generated = given.is_none().then_some(secret);
    let mail = generated.as_ref().map(|secret| welcome(&user, secret));
    let member = user.member.clone();
    let mut body = Payload::new();
    body.push_opt(keys::TH_USER_PASSWORD, generated);
    let outcome = Outcome::success(body).then(move |tx| {
        User {
            number: tx.next_number("hosting_users")?,
            ..user
        }
        .save(tx)?;
        if let Some(mail) = mail {
            outbox::enqueue_for(tx, &member, &mail)?;
        }
        Ok(())
    });
    Ok(list_price::if_affordable(
        outcome.charging(context, price, &name),
        context,
        price,
    ))
}

/// Writes the mail for a new user. The member's free text stays out, or the member could send
/// anyone anything in the gateway's name.
fn welcome(user: &User, password: &str) -> Mail {
    let User { member, name, .. } = user;
    let body = format!(
        "Your provider, {member}, has made a TelHosting account for you.\n\n\
         User name: {name}\nPassword: {password}\n\n\
         Keep the password to yourself. Your provider can set a new one.\n"
    );
    Mail {
        to: user.email.clone(),
        subject: "Your TelHosting account".into(),
        body,
        thread: None,
    }
}

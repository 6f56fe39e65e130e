//! `contact.create`

use eppgate_epp_client::contact::Create;
use eppgate_payload_spec::{Payload, catalogue, keys};
use futures_util::FutureExt;
use jiff::Timestamp;
use rand::distr::{Alphanumeric, SampleString};
use registrar::objects::{Contact, Kind, LocalData};
use registrar::ownership::Version;

use super::{details, disclosure};
use crate::commands::declaration::Declaration;
use crate::commands::drivers;
use crate::commands::engine::{
    Change, CommandError, Context, Outcome, Receipt, Target, chosen_registry,
};
use crate::commands::shared::{authorship, create, fields};

pub static COMMANDS: &[Declaration] = &[Declaration::new(
    &catalogue::CONTACT_CREATE,
    |context| run(context).boxed(),
    |survey| survey.object(Kind::Contact),
)
.creating()];

async fn run(context: &Context) -> Result<Outcome, CommandError> {
    let registries = &context.registries;
    let backend = chosen_registry(registries, &context.request)?.unwrap_or(registries.first());
    let target = |id: &str| Target::<Contact>::new(context, backend, id, keys::CONTACT_ID.as_str());
    let planning = async {
        let id = context
            .request
            .get(keys::CONTACT_ID)
            .map_or_else(generate_id, str::to_owned);
        target(&id).check_unowned().await?;
        create::check_new_auth_info(&target(&id))?;
        disclosure::check(&target(&id))?;
        Ok(details::read(&target(&id), &id)?)
    };
    let frame: Create = context.plan(planning).await?;

    let local_data = fields::new_local_data(context);
    let (receipt, version) = make(&target(&frame.id), "create", &frame, local_data).await?;

    let mut body = Payload::new();
    body.push(keys::CONTACT_ID, &frame.id);
    Ok(Outcome::confirmed(&receipt, body).saving(version))
}

pub(super) async fn make(
    contact: &Target<'_, Contact>,
    step: &str,
    frame: &Create,
    mut local_data: LocalData,
) -> Result<(Receipt, Option<Version<Contact>>), CommandError> {
    let driver = drivers::of(contact.backend);
    let receipt =
        if let Some(creating) = driver.create_contact(contact, step, frame, &mut local_data) {
            creating.await?
        } else {
            let disclose =
                disclosure::preference(frame, &local_data).or_else(|| frame.disclose.clone());
            contact
                .apply(
                    step,
                    &Create {
                        disclose,
                        ..frame.clone()
                    },
                )
                .await?
        };
    Ok((receipt, contact.version(local_data).await?))
}

/// Returns a new contact id. The id is random, so that it says nothing of other members' contacts
/// and needs no check.
pub fn generate_id() -> String {
    format!(
        "C-{}",
        Alphanumeric
            .sample_string(&mut rand::rng(), 14)
            .to_uppercase()
    )
}

impl Change<Contact> for Create {
    type Frame = Self;

    fn frame(&self) -> &Self {
        self
    }

    async fn has_landed(
        &self,
        target: &Target<'_, Contact>,
        sent: Timestamp,
    ) -> Result<bool, CommandError> {
        // Data that differ prove nothing, as registries respell them.
        let has_its_data = |shown: &Contact| {
            shown
                .email
                .eq_ignore_ascii_case(&self.email)
                .then_some(true)
        };
        let order = authorship::Order {
            sent,
            auth_info: Some(&self.auth_info),
            has_its_data,
        };
        Ok(authorship::made_by(target, order).await?.is_some())
    }
}

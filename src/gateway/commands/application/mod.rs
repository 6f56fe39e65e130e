//! Applications for domains. Each is handled as its domain would be, with a launch form beside
//! every frame.

pub mod create;
pub mod delete;
pub mod inquire;
pub mod modify;
pub mod status;

use eppgate_epp_client::domain::Update;
use eppgate_epp_client::launch::{Form, Handle};
use eppgate_payload_spec::{Refusal, Request, ResultCode, keys};
use registrar::backend::Registries;
use registrar::objects::applications::Application;
use registrar::objects::{Domain, LocalData, applications};
use store::Transaction;

use super::domain::name_servers::HostWork;
use super::engine::{
    CommandError, Context, Effect, Found, Occasion, Receipt, Target, chosen_registry,
};
use super::shared::fields::against_policy;
use super::shared::statuses::{self, Action};

/// Returns the key of the field that names the application.
fn key(request: &Request) -> &'static str {
    if request.get(keys::APPLICATION_ID).is_some() {
        keys::APPLICATION_ID.as_str()
    } else {
        keys::DOMAIN_ID.as_str()
    }
}

/// Returns the application that a request names, if it is the member's.
pub fn named_by(
    tx: &Transaction<'_>,
    registries: &Registries,
    request: &Request,
    member: &str,
) -> Result<Application, CommandError> {
    let key = key(request);
    let chosen = chosen_registry(registries, request)?;
    let id = request.text(key).unwrap_or_default();
    let mut all = applications::identified(tx, id)?;
    all.retain(|application| registries.named(&application.registry).is_some());
    all.retain(|application| chosen.is_none_or(|chosen| chosen.id == application.registry));
    let (mut own, others): (Vec<_>, Vec<_>) = all
        .into_iter()
        .partition(|application| application.member == member);
    let (code, advice) = match own.pop() {
        Some(only) if own.is_empty() => return Ok(only),
        Some(_) => (
            ResultCode::OBJECT_NAME_AMBIGUOUS,
            "several registries have it: add registry.id",
        ),
        None if others.is_empty() => (
            ResultCode::OBJECT_DOES_NOT_EXIST,
            "there is no application with this id: check it",
        ),
        None => (
            ResultCode::AUTHORIZATION_ERROR,
            "the application is not yours: name one that is",
        ),
    };
    Err(Refusal::new(code, advice).key(key).value(id).into())
}

/// A member's application, and its domain at the registry.
struct Case<'a> {
    application: Application,
    target: Target<'a, Domain>,
}

impl<'a> Case<'a> {
    /// Finds the application that the request names. `form` makes the launch form for the frames
    /// that change it.
    async fn open(context: &'a Context, form: fn(Handle) -> Form) -> Result<Self, CommandError> {
        let registries = context.registries.clone();
        let request = context.request.clone();
        let member = context.member.clone();
        let reading = context
            .store
            .read(move |tx| named_by(tx, &registries, &request, &member.id));
        let application = reading.await?;
        let registries = &context.registries;
        let backend = registries
            .named(&application.registry)
            .unwrap_or(registries.first());
        let mut target = Target::new(context, backend, application.name(), key(&context.request));
        target.form = Some(form(application.handle()));
        Ok(Self {
            application,
            target,
        })
    }

    /// Returns the domain as it is applied for. Refuses once the application is decided.
    async fn find(&self) -> Result<Found<Domain>, CommandError> {
        let Application { ended, details, .. } = &self.application;
        let info = if ended.is_none() {
            self.target.info().await?
        } else {
            None
        };
        let advice = "the application is decided, so it cannot change: see application.inquire";
        let decided = || self.refusal(ResultCode::OBJECT_STATUS_PROHIBITS_OPERATION, advice);
        let mut info = info.ok_or_else(decided)?;
        details.local_data.complete(&mut info);
        Ok(Found::stored(info, details.local_data.clone()))
    }

    /// Does what [`Self::find`] does, but also refuses if a status forbids `action`.
    async fn find_for(&self, action: Action) -> Result<Found<Domain>, CommandError> {
        let found = self.find().await?;
        let Err(Refusal { code, .. }) = statuses::check(&found, action) else {
            return Ok(found);
        };
        let advice = format!(
            "its statuses ({}) forbid this: remove yours with application.status.modify",
            statuses::shown(&found).join(", ")
        );
        Err(self.refusal(code, advice).into())
    }

    fn check_changeable(&self) -> Result<(), Refusal> {
        if self.target.backend.policy.profile.changes_applications {
            return Ok(());
        }
        let advice =
            "this registry changes no application: send application.delete and apply again";
        Err(self.refusal(ResultCode::UNIMPLEMENTED_OPTION, advice))
    }

    fn refusal(&self, code: ResultCode, advice: impl Into<String>) -> Refusal {
        Refusal::new(code, advice)
            .key(&self.target.key)
            .value(&self.application.id)
    }

    /// Returns the application as it is after `update`, with `local_data` as its local data.
    async fn refreshed(
        self,
        receipt: &Receipt,
        update: &Update,
        mut local_data: LocalData,
    ) -> Result<Application, CommandError> {
        let Self {
            mut application,
            target,
        } = self;
        let shown = target.ask_after(receipt, || target.info()).await?.flatten();
        let occasion = Occasion {
            backend: target.backend,
            name: &target.name,
            time: target.backend.now(),
        };
        let presumed = || update.leaves(Some(application.details.domain.clone()), &occasion);
        if let Some(mut domain) = shown.or_else(presumed) {
            if let Some(set) = &update.auth_info {
                local_data.remember(set, &domain);
            }
            local_data.complete(&mut domain);
            application.details.domain = domain;
        }
        application.details.local_data = local_data;
        Ok(application)
    }
}

/// Refuses a host under the domain, because it can be made only once the domain exists.
fn refuse_glue<'a>(
    domain: &Target<'_, Domain>,
    hosts: impl IntoIterator<Item = &'a HostWork>,
) -> Result<(), Refusal> {
    let is_glue = |host: &&HostWork| domain.backend.domain_of(&host.name).is_some();
    let Some(host) = hosts.into_iter().find(is_glue) else {
        return Ok(());
    };
    let advice = "a name server under the domain must wait for it: add it later with domain.modify";
    Err(against_policy(&host.key, advice).value(&host.name))
}

//! One object at one registry, as a command sees it. This file decides who owns the object.

use std::marker::PhantomData;
use std::sync::Arc;

use eppgate_epp_client::launch::{Form, InForm};
use eppgate_epp_client::{self as epp, AuthInfo};
use eppgate_payload_spec::{Refusal, ResultCode, keys};
use registrar::backend::Backend;
use registrar::objects::{LocalData, Object, Record};
use registrar::{backend, objects, ownership};

use super::blame::key_behind;
use super::routing::{Place, Router, chosen_registry};
use super::{CommandError, Context, error};

pub struct Target<'a, O> {
    pub context: &'a Context,
    pub backend: &'a Arc<Backend>,
    pub name: String,
    /// The field that named the object, for refusals.
    pub key: String,
    /// The launch form of the changing frames, if an application for the name is meant.
    pub form: Option<Form>,
    kind: PhantomData<O>,
}

/// An object that exists at its registry.
pub struct Found<O> {
    pub info: O,
    /// The gateway's record, which is absent if no member owns the object.
    pub record: Option<Record>,
    pub local_data: LocalData,
    pub transaction_id: String,
}

impl<O> Found<O> {
    /// Wraps a version that no registry has just been asked for.
    pub fn stored(info: O, local_data: LocalData) -> Self {
        Self {
            info,
            record: None,
            local_data,
            transaction_id: String::new(),
        }
    }
}

impl<'a, O: Object> Target<'a, O> {
    pub fn new(context: &'a Context, backend: &'a Arc<Backend>, name: &str, key: &str) -> Self {
        Self {
            context,
            backend,
            name: name.into(),
            key: key.into(),
            form: None,
            kind: PhantomData,
        }
    }

    /// Returns the object that the request is about.
    pub async fn named_by(context: &'a Context) -> Result<Self, CommandError> {
        // The command whose verdict is checked may have ended the record that led to its object.
        let earlier = context
            .place
            .lock()
            .clone()
            .filter(|_| context.finding.is_some());
        if let Some(Place {
            registry,
            name,
            key,
        }) = earlier
            && let Some(backend) = context.registries.named(&registry)
        {
            return Ok(Self::new(context, backend, &name, &key));
        }
        let target = Self::routed(context, None, O::KIND.name().into()).await?;
        let Self {
            backend, name, key, ..
        } = &target;
        *context.place.lock() = Some(Place {
            registry: backend.id.clone(),
            name: name.clone(),
            key: key.clone(),
        });
        Ok(target)
    }

    /// Returns the object at the same registry that the fields `{prefix}.name` and `{prefix}.id`
    /// name.
    pub async fn referred_to<S: Object>(
        &self,
        prefix: String,
    ) -> Result<Target<'a, S>, CommandError> {
        Target::routed(
            self.context,
            self.context.registries.named(&self.backend.id),
            prefix,
        )
        .await
    }

    async fn routed(
        context: &'a Context,
        at: Option<&Arc<Backend>>,
        prefix: String,
    ) -> Result<Self, CommandError> {
        let registries = context.registries.clone();
        let request = context.request.clone();
        let member = context.member.clone();
        let at = at.cloned();
        let locked = context.locked.clone();
        let routing = context.store.read(move |tx| {
            let chosen = match &at {
                Some(at) => Some(at),
                None => chosen_registry(&registries, &request)?,
            };
            let router = Router {
                registries: &registries,
                chosen,
                request: &request,
                member: &member.id,
                locked: &locked,
            };
            router.route(tx, O::KIND, &prefix)
        });
        let route = routing.await?;
        let backend = context
            .registries
            .named(&route.backend.id)
            .unwrap_or(context.registries.first());
        Ok(Self {
            context,
            backend,
            name: route.name,
            key: route.key,
            form: None,
            kind: PhantomData,
        })
    }

    /// Returns another object at the same registry.
    pub fn sibling<S: Object>(&self, name: &str, key: &str) -> Target<'a, S> {
        Target::new(self.context, self.backend, name, key)
    }

    /// Returns the gateway's record for this name, which the registry has not confirmed.
    pub async fn record(&self) -> Result<Option<Record>, CommandError> {
        let registry = self.backend.id.clone();
        let name = self.name.clone();
        Ok(self
            .context
            .store
            .read(move |tx| objects::find(tx, &registry, O::KIND, &name))
            .await?)
    }

    /// Returns what the gateway keeps with its record for this name.
    pub(super) async fn stored_local_data(&self) -> Result<LocalData, CommandError> {
        let Some(record) = self.record().await? else {
            return Ok(LocalData::default());
        };
        Ok(self
            .context
            .store
            .read(move |tx| record.local_data(tx))
            .await?)
    }

    /// Returns what the registry says of the object, if it exists.
    pub async fn info(&self) -> Result<Option<O>, CommandError> {
        Ok(self
            .ask(&self.name, None)
            .await?
            .map(|response| response.data))
    }

    /// Returns what the registry says of the object, if the gateway is the object's registrar.
    pub(super) async fn shown(&self) -> Result<Option<O>, CommandError> {
        Ok(self
            .open_info()
            .await?
            .filter(|info| self.is_sponsored(info)))
    }

    /// Works like [`Self::info`], but also returns `None` for another registrar's object that is
    /// not shown.
    pub async fn open_info(&self) -> Result<Option<O>, CommandError> {
        self.check_offered().await?;
        let shown = ownership::shown_by(self.backend, || self.query(&self.name, None)).await;
        shown.map_err(|error| self.command_error(error))
    }

    /// Refuses a kind of object that the registry does not have.
    pub async fn check_offered(&self) -> Result<(), CommandError> {
        let Some(mapping) = O::KIND.optional_mapping() else {
            return Ok(());
        };
        if self.backend.offers(mapping).await? {
            return Ok(());
        }
        let advice = format!(
            "{} has no {} objects: choose another registry",
            self.backend.id,
            O::KIND
        );
        Err(
            Refusal::new(ResultCode::UNIMPLEMENTED_OBJECT_SERVICE, advice)
                .key(keys::REGISTRY_ID)
                .into(),
        )
    }

    async fn ask(
        &self,
        name: &str,
        auth_info: Option<AuthInfo>,
    ) -> Result<Option<epp::Response<O>>, CommandError> {
        self.check_offered().await?;
        match self.query(name, auth_info).await {
            Err(backend::Error::Refused(refusal))
                if refusal.code == epp::ResultCode::OBJECT_DOES_NOT_EXIST =>
            {
                Ok(None)
            }
            answer => answer.map(Some).map_err(|error| self.command_error(error)),
        }
    }

    async fn query(
        &self,
        name: &str,
        auth_info: Option<AuthInfo>,
    ) -> Result<epp::Response<O>, backend::Error> {
        let query = O::query(name, auth_info);
        match &self.form {
            Some(Form::Update(handle) | Form::Delete(handle)) => {
                let form = Form::Info(handle.clone().into());
                Box::pin(self.backend.send(&InForm(&query, &form))).await
            }
            _ => self.backend.send(&query).await,
        }
    }

    fn command_error(&self, error: backend::Error) -> CommandError {
        match error {
            backend::Error::Refused(refusal) => self.refused(&refusal).into(),
            error => error.into(),
        }
    }

    /// Returns the object, whoever owns it. `auth_info` opens one that another registrar sponsors.
    pub async fn find(&self, auth_info: Option<&str>) -> Result<Found<O>, CommandError> {
        let record = self.record().await?;
        let auth_info = auth_info.filter(|_| record.is_none()).map(AuthInfo::from);
        let name = record.as_ref().map_or(&self.name, |record| &record.name);
        let response = self
            .ask(name, auth_info)
            .await?
            .ok_or_else(|| self.missing())?;
        let mut info = response.data;
        // A record may outlive its object until the registry's message about it is read.
        let record = record
            .filter(|record| record.is_of(info.header().repository_id) && self.is_sponsored(&info));
        let mut local_data = match record.clone() {
            Some(record) => {
                self.context
                    .store
                    .read(move |tx| record.local_data(tx))
                    .await?
            }
            None => LocalData::default(),
        };
        local_data.note_echo(&info);
        local_data.complete(&mut info);
        Ok(Found {
            info,
            record,
            local_data,
            transaction_id: response.server_transaction_id,
        })
    }

    /// Returns the object, if it is the member's.
    pub async fn find_own(&self) -> Result<Found<O>, CommandError> {
        let found = self.find(None).await?;
        if !self.is_own(&found) {
            return Err(self.foreign().into());
        }
        Ok(found)
    }

    /// Makes sure that the object is the member's, without a frame where the gateway knows it is.
    /// Returns the name as the registry spells it.
    pub async fn check_own(&self) -> Result<String, CommandError> {
        match self.record().await? {
            Some(record) if record.member == self.context.member.id => Ok(record.name),
            Some(_) => Err(self.foreign().into()),
            None => Ok(self.find_own().await?.info.header().name.into()),
        }
    }

    /// Makes sure that no member owns an object of this name, so that one found after a lost reply
    /// can only be the command's own.
    pub async fn check_unowned(&self) -> Result<(), CommandError> {
        let is_taken = match self.record().await? {
            Some(record) => {
                // A registry may not show yet what it has confirmed to another member.
                let is_anothers = record.member != self.context.member.id;
                self.sibling::<O>(&record.name, &self.key)
                    .shown()
                    .await?
                    .is_some()
                    || (is_anothers && self.stored_local_data().await?.is_presumed)
            }
            None => false,
        };
        // In a dry run no create will tell of another registrar's object.
        if is_taken || (self.context.request.is_dry_run() && self.exists().await?) {
            let advice = format!(
                "the {} {} exists already: choose another",
                O::KIND,
                self.name
            );
            return Err(self.refusal(ResultCode::OBJECT_EXISTS, advice).into());
        }
        Ok(())
    }

    async fn exists(&self) -> Result<bool, CommandError> {
        match self.info().await {
            Err(CommandError::Refused(refusal))
                if refusal.code == ResultCode::AUTHORIZATION_ERROR =>
            {
                Ok(true)
            }
            info => Ok(info?.is_some()),
        }
    }

    /// Returns true if the object is the member's. An object of the gateway's that no member owns
    /// counts as the secretariat's.
    pub fn is_own(&self, found: &Found<O>) -> bool {
        match &found.record {
            Some(record) => record.member == self.context.member.id,
            None => self.context.member.is_secretariat && self.is_sponsored(&found.info),
        }
    }

    pub fn is_sponsored(&self, info: &O) -> bool {
        ownership::is_sponsored(self.backend, info)
    }

    pub fn refusal(&self, code: ResultCode, advice: impl Into<String>) -> Refusal {
        Refusal::new(code, advice).key(&self.key).value(&self.name)
    }

    pub fn missing(&self) -> Refusal {
        let kind = O::KIND;
        let name = &self.name;
        let registry = &self.backend.id;
        let advice =
            format!("{registry} has no {kind} {name}: check the spelling, or create it first");
        self.refusal(ResultCode::OBJECT_DOES_NOT_EXIST, advice)
    }

    /// Returns the refusal for an object that is not the member's.
    pub fn foreign(&self) -> Refusal {
        let advice = format!(
            "the {} {} is not yours: name one of your own",
            O::KIND,
            self.name
        );
        self.refusal(ResultCode::AUTHORIZATION_ERROR, advice)
    }

    /// Translates a registry's refusal, and adds the fields behind the elements that it names.
    pub fn refused(&self, refusal: &epp::Refusal) -> Refusal {
        error::translate(refusal, |value| {
            let key = value.and_then(|value| key_behind(&self.context.request, O::KIND, value));
            key.or_else(|| Some(self.key.clone()))
        })
    }
}

//! `contact.create.autosync`, and the copies that convenience mode makes on the fly.

use eppgate_epp_client::AuthInfo;
use eppgate_epp_client::contact::Create;
use eppgate_payload_spec::{Payload, Refusal, ResultCode, catalogue, keys};
use futures_util::FutureExt;
use registrar::backend::Backend;
use registrar::objects;
use registrar::objects::{Contact, Kind, LocalData, Record, copies};
use registrar::ownership::Version;
use serde::{Deserialize, Serialize};
use store::Transaction;

use super::create::{generate_id, make};
use crate::commands::declaration::Declaration;
use crate::commands::engine::{CommandError, Context, Outcome, Receipt, Target, chosen_registry};
use crate::commands::lock_set::Survey;
use crate::commands::shared::create::generate_auth_info;
use crate::commands::shared::fields::against_policy;

pub static COMMANDS: &[Declaration] = &[Declaration::new(
    &catalogue::CONTACT_CREATE_AUTOSYNC,
    |context| run(context).boxed(),
    locks,
)];

fn locks(survey: &mut Survey<'_>) -> Result<(), CommandError> {
    let master_id = survey.request().get(keys::AUTOSYNC_MASTER_ID);
    survey.copy_of(master_id.unwrap_or_default())
}

/// The contact that stands for a master at one registry.
#[derive(Serialize, Deserialize)]
#[serde(rename_all = "snake_case")]
pub enum StandIn {
    Existing(String),
    New(Box<Copy>),
}

/// A copy that has yet to be made.
#[derive(Serialize, Deserialize)]
pub struct Copy {
    master: i64,
    key: String,
    frame: Create,
    #[serde(rename = "extras")]
    local_data: LocalData,
}

/// A copy that the registry has, and the gateway has yet to record.
pub struct Made {
    master: i64,
    registry: String,
    version: Option<Version<Contact>>,
}

async fn run(context: &Context) -> Result<Outcome, CommandError> {
    let request = &context.request;
    let registries = &context.registries;
    let backend = chosen_registry(registries, request)?.unwrap_or(registries.first());
    let master = Target::<Contact>::new(
        context,
        backend,
        request.text(&keys::AUTOSYNC_MASTER_ID).unwrap_or_default(),
        keys::AUTOSYNC_MASTER_ID.as_str(),
    );
    let stand_in = context.plan(plan(&master)).await?;
    let mut body = Payload::new();
    body.push(keys::CONTACT_ID, stand_in.id());
    let StandIn::New(copy) = stand_in else {
        return Ok(Outcome::success(body));
    };
    let (receipt, made) = copy.make(&master).await?;
    Ok(Outcome::confirmed(&receipt, body).then(move |tx| made.save(tx)))
}

async fn plan(master: &Target<'_, Contact>) -> Result<StandIn, CommandError> {
    let context = master.context;
    let home = context.request.get(keys::AUTOSYNC_REGISTRY_ID).map(|id| {
        let advice = || format!("this gateway serves {}", context.registries.describe());
        let unsupported = || {
            Refusal::new(ResultCode::REGISTRY_UNSUPPORTED, advice())
                .key(keys::AUTOSYNC_REGISTRY_ID)
                .value(id)
        };
        context
            .registries
            .named(id)
            .map(|backend| backend.id.as_str())
            .ok_or_else(unsupported)
    });
    let home = home.transpose()?;
    if let Some(stand_in) = StandIn::of(master, home).await? {
        return Ok(stand_in);
    }
    if home.is_none_or(|home| home == master.backend.id) && master.record().await?.is_some() {
        master.check_own().await?;
        let advice =
            "the master is at this registry already: use it, or name another in registry.id";
        return Err(against_policy(&keys::AUTOSYNC_MASTER_ID, advice)
            .value(&master.name)
            .into());
    }
    let advice = "the gateway knows no such contact: check the id, or create it first";
    Err(master
        .refusal(ResultCode::OBJECT_DOES_NOT_EXIST, advice)
        .into())
}

impl StandIn {
    /// Returns the stand-in at `wanted`'s registry, if a contact at another registry has `wanted`'s
    /// id. `home` narrows the search to one registry.
    pub async fn of(
        wanted: &Target<'_, Contact>,
        home: Option<&str>,
    ) -> Result<Option<Self>, CommandError> {
        let context = wanted.context;
        let id = wanted.name.clone();
        let mut masters = context
            .store
            .read(move |tx| objects::named(tx, Kind::Contact, &id))
            .await?;
        masters.retain(|master| {
            master.registry != wanted.backend.id && home.is_none_or(|home| home == master.registry)
        });
        let (own, foreign): (Vec<_>, Vec<_>) = masters
            .into_iter()
            .partition(|master| master.member == context.member.id);
        let master = match (own.as_slice(), foreign.is_empty()) {
            ([], true) => return Ok(None),
            ([], false) => return Err(wanted.foreign().into()),
            ([master], _) => master.clone(),
            _ => {
                let advice = "you have this id at several registries: name one in the autosync.registry.id of \
                              contact.create.autosync";
                return Err(wanted
                    .refusal(ResultCode::OBJECT_NAME_AMBIGUOUS, advice)
                    .into());
            }
        };
        let registry = wanted.backend.id.clone();
        let key = wanted.key.clone();
        let backend = wanted.backend.clone();
        let reading = context.store.read(move |tx| {
            if let Some(copy) = copies::of(tx, &master)?
                .into_iter()
                .find(|copy| copy.registry == registry)
            {
                return Ok(Self::Existing(copy.name));
            }
            let (mut frame, kept) = likeness(tx, &master, generate_id())?;
            if !suits(&frame.auth_info, &backend) {
                frame.auth_info = generate_auth_info(&backend);
            }
            let local_data = LocalData {
                creator: Some(master.member),
                kept,
                ..LocalData::default()
            };
            Ok::<_, CommandError>(Self::New(
                Copy {
                    master: master.id,
                    key,
                    frame,
                    local_data,
                }
                .into(),
            ))
        });
        reading.await.map(Some)
    }

    pub fn id(&self) -> &str {
        match self {
            Self::Existing(id) => id,
            Self::New(copy) => &copy.frame.id,
        }
    }
}

/// Returns the master's data under another id, and its kept fields. Both are read from the store,
/// so the master's registry need not be up.
pub(super) fn likeness(
    tx: &Transaction<'_>,
    master: &Record,
    id: String,
) -> store::Result<(Create, Vec<(String, String)>)> {
    let info = master.info::<Contact>(tx)?;
    let local_data = master.local_data(tx)?;
    let postal_infos = info
        .postal_infos
        .into_iter()
        .filter(|postal| Some(postal.form) != local_data.dropped_form);
    let frame = Create {
        id,
        postal_infos: postal_infos.collect(),
        voice: info.voice,
        fax: info.fax,
        email: info.email,
        auth_info: info.auth_info.unwrap_or_default(),
        ..Default::default()
    };
    Ok((frame, local_data.kept))
}

/// Returns true if a master's authinfo is known, and may be its copy's at `backend`.
pub(super) fn suits(auth_info: &AuthInfo, backend: &Backend) -> bool {
    !auth_info.password.is_empty()
        && backend
            .policy
            .password_advice(&auth_info.password)
            .is_none()
}

impl Copy {
    /// Returns what the gateway will keep of the contact `id`, if that is this copy.
    pub fn local_data_of(&self, id: &str) -> Option<&LocalData> {
        (self.frame.id == id).then_some(&self.local_data)
    }

    /// Makes the copy at the registry of `beside`.
    pub async fn make<O: objects::Object>(
        &self,
        beside: &Target<'_, O>,
    ) -> Result<(Receipt, Made), CommandError> {
        let copy = beside.sibling::<Contact>(&self.frame.id, &self.key);
        let step = format!("copy {}", copy.name);
        let (receipt, version) = make(&copy, &step, &self.frame, self.local_data.clone()).await?;
        Ok((
            receipt,
            Made {
                master: self.master,
                registry: copy.backend.id.clone(),
                version,
            },
        ))
    }
}

impl Made {
    pub fn save(&self, tx: &Transaction<'_>) -> store::Result<()> {
        let Some(version) = &self.version else {
            return Ok(());
        };
        version.save(tx)?;
        let copy = objects::find(tx, &self.registry, Kind::Contact, &version.info.id)?;
        if let Some(copy) = copy {
            copies::link(tx, self.master, &copy)?;
        }
        Ok(())
    }
}

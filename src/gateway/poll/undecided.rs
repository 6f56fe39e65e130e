//! Asks a remote registry about undecided applications, in case it has given their names away
//! without a word.

use eppgate_epp_client::domain::{Delete, Info};
use eppgate_epp_client::launch::{Form, InForm, Inquire, Standing, State};
use eppgate_epp_client::{ResultCode, ResultOnly, Status};
use jiff::{SignedDuration, Timestamp};
use registrar::backend::{Backend, Error};
use registrar::objects::applications::Application;
use registrar::objects::{Domain, Kind, Record, applications};
use registrar::{objects, ownership};
use store::clock::after;
use store::{Result, Transaction};

use super::applications::take_note;
use super::{Gate, Poller};

/// This pause is long enough for a command or a message about the name to end.
const SHORT_PAUSE: SignedDuration = SignedDuration::from_secs(5);
const TAKEN: &str = "The name has gone to somebody else";

/// What has become of an application.
enum Fate {
    Open,
    /// The application has won. This holds the domain, if that is still there to be recorded.
    Won(Option<Box<Domain>>),
    /// The application has lost, for this reason.
    Lost(Option<String>),
}

impl Poller {
    /// Returns whether an application was due.
    pub(super) async fn look_at_undecided(&self) -> Result<bool> {
        if !self.backend.is_remote() || self.backend.is_down() {
            return Ok(false);
        }
        let registry = self.backend.id.clone();
        let reading = self.store.read(move |tx| first_due(tx, &registry));
        let Some(Due {
            application,
            time,
            record,
        }) = reading.await?
        else {
            return Ok(false);
        };

        let gate = Gate::new(None, &self.backend.id, Kind::Domain, application.name());
        let fate = if self.may_pass(&gate).await? {
            match fate(&self.backend, &application, record.as_ref()).await {
                Ok(fate) => Some(fate),
                Err(Error::Refused(_)) => Some(Fate::Open),
                Err(Error::Unreachable(_) | Error::Lost(_)) => None,
            }
        } else {
            None
        };
        let backend = self.backend.clone();
        let concluding = self.store.write_unflushed(move |tx| {
            let is_settled = match fate {
                Some(fate) => gate.pass(tx, || conclude(tx, &backend, &application, fate))?,
                None => false,
            };
            let pause = if is_settled {
                application.pause(backend.now())
            } else {
                SHORT_PAUSE
            };
            application.put_off(tx, time, after(tx.now(), pause))
        });
        concluding.await?;
        Ok(true)
    }
}

struct Due {
    application: Application,
    time: Timestamp,
    /// The record of the domain that has the application's name.
    record: Option<Record>,
}

fn first_due(tx: &Transaction<'_>, registry: &str) -> Result<Option<Due>> {
    let Some((application, time)) = applications::first_due(tx, registry)? else {
        return Ok(None);
    };
    let record = objects::find(tx, registry, Kind::Domain, application.name())?;
    Ok(Some(Due {
        application,
        time,
        record,
    }))
}

/// Finds out what has become of an application. The registry's word on it counts first. Failing
/// that, whoever has the name decides it.
async fn fate(
    backend: &Backend,
    application: &Application,
    record: Option<&Record>,
) -> Result<Fate, Error> {
    let domain = Info {
        name: application.name().into(),
        ..Info::default()
    };
    let inquiry = Inquire {
        domain,
        form: application.handle().into(),
    };
    let standing = match backend.send(&inquiry).await {
        Ok(response) => response.data.standing,
        // A registry need not keep a decided application.
        Err(Error::Refused(_)) => Standing::default(),
        Err(error) => return Err(error),
    };
    match standing.state {
        Some(State::Rejected) => Ok(Fate::Lost(standing.reason)),
        Some(State::Allocated) if record.is_some() => Ok(Fate::Won(None)),
        Some(State::Allocated) => {
            let won = ownership::sponsored(backend, application.name()).await?;
            Ok(Fate::Won(won.map(Box::new)))
        }
        Some(_) => match fate_of_name(backend, application, record).await? {
            lost @ Fate::Lost(_) => {
                withdraw(backend, application).await?;
                Ok(lost)
            }
            Fate::Open | Fate::Won(_) => Ok(Fate::Open),
        },
        None => fate_of_name(backend, application, record).await,
    }
}

async fn fate_of_name(
    backend: &Backend,
    application: &Application,
    record: Option<&Record>,
) -> Result<Fate, Error> {
    let lost = Fate::Lost(Some(TAKEN.into()));
    let query = Info {
        name: application.name().into(),
        ..Info::default()
    };
    let domain = match backend.send(&query).await {
        Ok(response) => response.data,
        // It exists, and only its own registrar may see it.
        Err(Error::Refused(refusal)) if record.is_none() && is_forbidden(refusal.code) => {
            backend.ensure_admitted().await?;
            return Ok(lost);
        }
        Err(error) => return Err(error),
    };
    // Some registries show a name that is only applied for.
    if domain
        .statuses
        .iter()
        .any(|entry| entry.status == Status::PendingCreate)
    {
        return Ok(Fate::Open);
    }
    if !ownership::is_sponsored(backend, &domain) {
        return Ok(lost);
    }
    let applied = &application.details.domain;
    let has_its_id = domain.repository_id == applied.repository_id;
    // A contact is one member's, so the registrant tells whose domain it is.
    let registrants = domain.registrant.as_ref().zip(applied.registrant.as_ref());
    let has_its_registrant = registrants.map(|(shown, own)| shown.eq_ignore_ascii_case(own));
    Ok(match (record, has_its_registrant) {
        (Some(record), _) if has_its_id && record.member == application.member => Fate::Won(None),
        (Some(_), _) | (None, Some(false)) => lost,
        (None, None) if !has_its_id => Fate::Open,
        (None, _) => Fate::Won(Some(domain.into())),
    })
}

fn is_forbidden(code: ResultCode) -> bool {
    [
        ResultCode::AUTHORIZATION_ERROR,
        ResultCode::INVALID_AUTH_INFO,
    ]
    .contains(&code)
}

/// Makes the registry refund too, and keeps the application from winning once the name is free
/// again. A repeat does no harm, so this needs no journal. The member is refunded even if the
/// registry refuses, as it has paid for a name that is gone.
async fn withdraw(backend: &Backend, application: &Application) -> Result<(), Error> {
    let delete = Delete {
        name: application.name().into(),
    };
    let form = Form::Delete(application.handle());
    match backend.send(&ResultOnly(&InForm(&delete, &form))).await {
        Ok(_) => Ok(()),
        Err(Error::Refused(refusal)) => {
            let registry = &backend.id;
            let application = &application.id;
            tracing::warn!(registry, application, %refusal, "an overtaken application stays there");
            Ok(())
        }
        Err(error) => Err(error),
    }
}

fn conclude(
    tx: &Transaction<'_>,
    backend: &Backend,
    application: &Application,
    fate: Fate,
) -> Result<()> {
    let (state, reason, won) = match fate {
        Fate::Open => return Ok(()),
        Fate::Won(domain) => (State::Allocated, None, domain.map(|domain| *domain)),
        Fate::Lost(reason) => (State::Rejected, reason, None),
    };
    let standing = Standing {
        application_id: Some(application.id.clone()),
        state: Some(state),
        reason,
        ..Standing::default()
    };
    let decided = won
        .as_ref()
        .and_then(|domain| domain.created)
        .unwrap_or_else(|| backend.now());
    take_note(tx, backend, &standing, won, decided)
}

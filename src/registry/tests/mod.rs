//! The registry's rules, tested through frames and a real store.

mod contacts;
mod dnssec;
mod domains;
mod hosts;
mod life_cycle;
mod protocol;
mod statuses;
mod transfers;

use std::sync::Arc;

use common::money::prices::Prices;
use dialects::Policy;
use eppgate_epp_client::{
    Command, Error, Refusal, Response, contact, decode, domain, encode, host, poll,
};
use jiff::SignedDuration;
use store::Store;
use tempfile::TempDir;

use crate::service::{Registry, Session};

const PASSWORD: &str = "open-sesame";

/// A registrar at a registry for `example` and `co.example`.
struct Client {
    registry: Arc<Registry>,
    session: Session,
    folder: Arc<TempDir>,
}

impl Client {
    /// Returns the registrar `alpha`, with the contact `Holder` and the domain `one.example`.
    async fn start() -> Self {
        let client = Self::with_policy(Policy::default()).await;
        client.ok(new_domain("one.example")).await;
        client
    }

    /// Returns the registrar `alpha`, with the contact `Holder`.
    async fn with_policy(policy: Policy) -> Self {
        let (store, folder) = Store::temporary().await.unwrap();
        let tlds = ["example".into(), "co.example".into()];
        let registry = Arc::new(Registry::new(
            store,
            "dotExample",
            &tlds,
            policy,
            Prices::default(),
        ));
        let client = Self {
            registry,
            session: Session::in_process("alpha"),
            folder: folder.into(),
        };
        client.ok(new_contact("Holder")).await;
        client
    }

    fn other(&self, id: &str) -> Self {
        let session = Session::in_process(id);
        Self {
            registry: self.registry.clone(),
            session,
            folder: self.folder.clone(),
        }
    }

    fn wait_days(&self, days: i64) {
        self.registry
            .store
            .clock()
            .advance(SignedDuration::from_hours(24 * days));
    }

    async fn exchange(&self, frame: &str) -> String {
        self.registry
            .exchange(&self.session, frame.as_bytes())
            .await
            .unwrap()
    }

    async fn response<C: Command>(&self, command: C) -> Response<C::Data> {
        let frame = encode(&command, "test-1");
        let answer = self.exchange(&frame).await;
        decode::<C>(answer.as_bytes()).unwrap_or_else(|error| panic!("{error}\n{frame}"))
    }

    async fn ok<C: Command>(&self, command: C) -> C::Data {
        self.response(command).await.data
    }

    async fn refused<C: Command>(&self, command: C, code: u16, element: &str) -> Refusal {
        self.refused_frame(&encode(&command, "test-1"), code, element)
            .await
    }

    /// Expects a refusal that has a reason, names `element` and echoes the transaction id.
    async fn refused_frame(&self, frame: &str, code: u16, element: &str) -> Refusal {
        let answer = self.exchange(frame).await;
        let Err(Error::Refused(refusal)) = decode::<domain::Delete>(answer.as_bytes()) else {
            panic!("not refused: {frame}");
        };
        let named = refusal
            .details
            .iter()
            .find_map(|detail| detail.value.as_ref());
        let named = named.map(|value| value.element.as_str());
        assert_eq!(
            (refusal.code.0, named),
            (code, Some(element)),
            "{frame}\n{answer}"
        );
        assert!(
            refusal.reasons().any(|reason| !reason.is_empty()),
            "{answer}"
        );
        assert_eq!(refusal.client_transaction_id.as_deref(), Some("test-1"));
        refusal
    }

    /// Empties the poll queue.
    async fn messages(&self) -> Vec<poll::Message> {
        let mut messages = Vec::new();
        while let Response {
            data: Some(message),
            message_queue: Some(queue),
            ..
        } = self.response(poll::Request).await
        {
            messages.push(message);
            self.ok(poll::Acknowledge {
                message_id: queue.id,
            })
            .await;
        }
        messages
    }

    async fn contact(&self, id: &str) -> contact::InfoData {
        self.ok(contact::Info {
            id: id.into(),
            auth_info: None,
        })
        .await
    }

    async fn host(&self, name: &str) -> host::InfoData {
        self.ok(host::Info { name: name.into() }).await
    }

    async fn domain(&self, name: &str) -> domain::InfoData {
        self.ok(domain::Info {
            name: name.into(),
            ..Default::default()
        })
        .await
    }
}

/// Returns `value` as `edit` has changed it.
fn with<T>(mut value: T, edit: impl FnOnce(&mut T)) -> T {
    edit(&mut value);
    value
}

fn strings(items: &[&str]) -> Vec<String> {
    items.iter().map(ToString::to_string).collect()
}

fn status_names(statuses: &[eppgate_epp_client::StatusEntry]) -> Vec<&str> {
    statuses.iter().map(|entry| entry.status.as_str()).collect()
}

fn new_contact(id: &str) -> contact::Create {
    let address = contact::Address {
        streets: strings(&["1 Sample Lane"]),
        city: "Sampleton".into(),
        country_code: "LU".into(),
        ..Default::default()
    };
    let name = "Example Holder".into();
    contact::Create {
        id: id.into(),
        postal_infos: vec![contact::PostalInfo {
            name,
            address,
            ..Default::default()
        }],
        voice: Some("+352.2012345".into()),
        email: "holder@example.org".into(),
        auth_info: "contact-secret".into(),
        ..Default::default()
    }
}

fn new_host(name: &str, addresses: &[&str]) -> host::Create {
    let addresses = addresses
        .iter()
        .map(|address| address.parse().unwrap())
        .collect();
    host::Create {
        name: name.into(),
        addresses,
    }
}

fn new_domain(name: &str) -> domain::Create {
    domain::Create {
        name: name.into(),
        registrant: Some("Holder".into()),
        auth_info: PASSWORD.into(),
        ..Default::default()
    }
}

/// Returns an update of `one.example`.
fn domain_update(edit: impl FnOnce(&mut domain::Update)) -> domain::Update {
    with(
        domain::Update {
            name: "one.example".into(),
            ..Default::default()
        },
        edit,
    )
}

/// Returns an update of `Holder`.
fn contact_update(edit: impl FnOnce(&mut contact::Update)) -> contact::Update {
    with(
        contact::Update {
            id: "Holder".into(),
            ..Default::default()
        },
        edit,
    )
}

fn host_update(name: &str, edit: impl FnOnce(&mut host::Update)) -> host::Update {
    with(
        host::Update {
            name: name.into(),
            ..Default::default()
        },
        edit,
    )
}

fn delegation(hosts: &[&str]) -> domain::Update {
    domain_update(|draft| draft.add.name_servers = strings(hosts).into())
}

fn renewal(domain: &domain::InfoData, years: u8) -> domain::Renew {
    domain::Renew {
        name: domain.name.clone(),
        current_expiry_day: domain.expiry_day.unwrap(),
        period: Some(eppgate_epp_client::Period::Years(years)),
        ..Default::default()
    }
}

fn domain_delete() -> domain::Delete {
    domain::Delete {
        name: "one.example".into(),
    }
}

//! Joins the gateway to the registries that are embedded in its process.
//!
//! The gateway sees only a [`Link`] that carries frames. The listeners and the operator's pages
//! reach the registry behind it through [`MaybeEmbedded`].

use std::any::Any;
use std::path::PathBuf;
use std::sync::Arc;

use dialects::IN_PROCESS_ID;
use eppgate_epp_client::link::{Exchange, Observer};
use futures_util::FutureExt;
use futures_util::future::BoxFuture;
use registrar::backend::{Backend, Error, Link, LinkSetup, Registries, RegistryConfig, RemoteLink};
use registry::{Registry, Session, registrars};
use store::lease::Fence;
use store::{Store, Transaction};

/// Returns the configured registries, each embedded unless its configuration says where it is.
pub fn registries(
    store: &Store,
    configs: &[RegistryConfig],
    trace_folder: Option<PathBuf>,
) -> anyhow::Result<Registries> {
    Registries::new(
        store,
        configs,
        trace_folder,
        &|setup| match &setup.config.remote {
            Some(remote) => Box::new(RemoteLink::new(&setup, remote)),
            None => Box::new(EmbeddedLink::new(setup)),
        },
    )
}

pub trait MaybeEmbedded {
    /// Returns the registry itself, if it is embedded.
    fn core(&self) -> Option<&Arc<Registry>>;
}

impl MaybeEmbedded for Backend {
    fn core(&self) -> Option<&Arc<Registry>> {
        self.link().embedded()?.downcast_ref()
    }
}

pub struct EmbeddedLink {
    core: Arc<Registry>,
    session: Session,
    trace: Option<Arc<dyn Observer>>,
}

impl EmbeddedLink {
    pub fn new(setup: LinkSetup<'_>) -> Self {
        let LinkSetup {
            store,
            config,
            tlds,
            trace,
        } = setup;
        let core = Registry::new(
            store.clone(),
            &config.id,
            tlds,
            config.policy.clone(),
            config.prices,
        );
        Self {
            core: core.into(),
            session: Session::in_process(IN_PROCESS_ID),
            trace,
        }
    }
}

impl Link for EmbeddedLink {
    fn exchange<'a>(
        &'a self,
        call: &'a mut dyn Exchange,
        fence: Option<Arc<dyn Fence>>,
    ) -> BoxFuture<'a, Result<(), Error>> {
        async move {
            if let Some(trace) = &self.trace {
                trace.sending(call.frame());
            }
            let fenced = fence.map(|fence| self.session.fenced(fence));
            let answer = self
                .core
                .exchange(fenced.as_ref().unwrap_or(&self.session), call.frame())
                .await;
            let answer = answer.map_err(|error| Error::Lost(error.to_string()))?;
            if let Some(trace) = &self.trace {
                trace.answered(call.frame(), answer.as_bytes());
            }
            call.take_answer(answer.as_bytes())?;
            Ok(())
        }
        .boxed()
    }

    fn offers<'a>(&'a self, uri: &'a str) -> BoxFuture<'a, Result<bool, Error>> {
        async move { Ok(self.core.offers(uri)) }.boxed()
    }

    /// The operator may give the gateway's id a password, for another gateway in front of this one.
    fn has_other_client(&self, tx: &Transaction<'_>) -> store::Result<bool> {
        Ok(registrars::find(tx, IN_PROCESS_ID)?.is_some())
    }

    fn embedded(&self) -> Option<&dyn Any> {
        Some(&self.core)
    }
}

#[cfg(test)]
mod tests {
    use eppgate_epp_client::{Status, host};
    use gateway::poll::Poller;
    use registry::{ObjectKind, StatusChange};

    use super::*;

    #[tokio::test]
    async fn a_node_that_loses_a_message_to_another_goes_on_to_the_next() {
        let (store, _folder) = Store::temporary().await.unwrap();
        let backend = registries(&store, &[Default::default()], None)
            .unwrap()
            .first()
            .clone();
        let name = String::from("ns.example.net");
        backend
            .send(&host::Create {
                name: name.clone(),
                addresses: Vec::new(),
            })
            .await
            .unwrap();
        let add = vec![Status::ServerDeleteProhibited.into()];
        let change = StatusChange {
            kind: ObjectKind::Host,
            name,
            remove: Vec::new(),
            add,
        };
        backend
            .core()
            .unwrap()
            .change_statuses(change)
            .await
            .unwrap();

        // The writer is held up until both have seen the message.
        let (release, released) = std::sync::mpsc::channel::<()>();
        store
            .write_behind(move |_| released.recv().or(Ok(())))
            .await;
        let [one, other] = [(); 2].map(|()| Poller::new(store.clone(), backend.clone()));
        let (first, second, ()) =
            tokio::join!(biased; one.take_one(), other.take_one(), async { drop(release) });
        assert!(first.unwrap() && second.unwrap());
        assert!(!other.take_one().await.unwrap());
    }
}

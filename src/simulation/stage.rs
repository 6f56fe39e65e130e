//! Plays a script. Each life of the gateway has a runtime of its own, and a crash drops it with all
//! its tasks.

use std::sync::Arc;
use std::time::Duration;

use jiff::SignedDuration;
use tokio::time::sleep;
use tokio_util::sync::CancellationToken;

use super::deeds::Answer;
use super::mix::auctions;
use super::script::{Event, Script};
use super::wire::Wire;
use super::world::{self, World};
use super::{ATP, MEMBERS, has_convenience, member_id, model, opening_balance, senders};
use crate::accounts::{members, otp};
use crate::appointments::Diary;
use crate::backend::{Registries, RegistryConfig};
use crate::clock::Clock;
use crate::inbox::Inbox;
use crate::money::Money;
use crate::queue::{Gateway, Limits};
use crate::scheduler::{self, Chore};
use crate::store::{Location, Store, Transaction};

const TICK: Duration = Duration::from_millis(10);
/// In virtual time.
const PATIENCE: Duration = Duration::from_secs(300);

pub struct Report {
    /// What is wrong.
    pub findings: Vec<String>,
    pub trace: Vec<String>,
    /// By order, if it was stored.
    pub answers: Vec<Option<Answer>>,
}

struct Stage<'a> {
    script: &'a Script,
    store: Store,
    /// By batch, a payload for each order.
    payloads: Vec<Vec<String>>,
    next_event: usize,
}

pub fn play(script: &Script) -> Report {
    // No power is cut, so a flush to a real disk would only cost time.
    let folder = tempfile::tempdir_in("/dev/shm").or_else(|_| tempfile::tempdir()).unwrap();
    let location = Location::Sqlite(folder.path().join("store.db"));
    let mut stage = runtime().block_on(Stage::set(script, location));
    let registries = stage.registries();
    World::begin(script.seed, Wire::to(registries.first().core().unwrap().clone()));
    while runtime().block_on(stage.live()).is_none() {}
    let world = World::end();

    runtime().block_on(async {
        let (mut findings, answers) = model::check(&stage.store, script, &world).await;
        findings.extend(crate::audit::run(&stage.store, &registries).await.unwrap());
        Report { findings, answers, trace: world.trace }
    })
}

fn runtime() -> tokio::runtime::Runtime {
    tokio::runtime::Builder::new_current_thread().enable_time().start_paused(true).build().unwrap()
}

impl<'a> Stage<'a> {
    async fn set(script: &'a Script, location: Location) -> Self {
        let clock = Clock::frozen_at("2030-01-10T12:00:00Z".parse().unwrap());
        let store = Store::open(location, clock).await.unwrap();
        for member in 0..MEMBERS {
            let (id, funds) = (member_id(member), Money::whole(opening_balance(member)));
            members::add_for_test(&store, &id, ATP, funds).await;
            let convenience = Some(has_convenience(member));
            let changes = members::Changes { convenience, ..<_>::default() };
            store.write(move |tx| members::change(tx, &id, changes)).await.unwrap();
        }
        let mut payloads = Vec::new();
        for batch in &script.batches {
            let (id, count) = (member_id(batch.member), batch.orders.len());
            let mut otps = Vec::new();
            if batch.uses_otp {
                otps = store.write(move |tx| otp::issue(tx, &id, count)).await.unwrap();
            }
            let payload = |number| {
                senders::payload(batch, number, &script.orders[number], otps.pop().as_deref())
            };
            payloads.push(batch.orders.clone().map(payload).collect());
        }
        Self { script, store, payloads, next_event: 0 }
    }

    fn registries(&self) -> Registries {
        let mut config = RegistryConfig::default();
        // Few domains of a run get old enough for a transfer otherwise.
        config.policy.transfer_lock_days = 0;
        config.policy.eligibility = toml::from_str(super::mix::eligibility::RULES).unwrap();
        config.policy.auction.days = auctions::DAYS.try_into().unwrap();
        config.prices.zone = Money::whole(super::mix::zones::PRICE);
        config.prices.user = Money::whole(super::mix::users::PRICE);
        config.prices.advertising = Money::whole(super::mix::advertising::PRICE);
        Registries::new(&self.store, &[config], None).unwrap()
    }

    /// `None` if the gateway crashed before the script's end.
    async fn live(&mut self) -> Option<()> {
        let crashed = CancellationToken::new();
        world::with(|world| world.crashed = crashed.clone());
        let gateway = self.start_gateway().await;
        let playing = async {
            while let Some(event) = self.script.events.get(self.next_event) {
                world::note(format!("{event:?}"));
                // A crash ends a pause, but not the wait for calm.
                self.next_event += usize::from(!matches!(event, Event::Settle));
                self.act(event, &gateway).await;
                self.next_event += usize::from(matches!(event, Event::Settle));
            }
        };
        tokio::select! {
            biased;
            () = crashed.cancelled() => None,
            () = playing => Some(()),
        }
    }

    async fn start_gateway(&self) -> Gateway {
        let (store, registries) = (self.store.clone(), self.registries());
        let backend = registries.first().clone();
        let diary = Arc::new(Diary { store: store.clone(), registries: registries.clone() });
        let gateway = Gateway::new(store.clone(), registries, Limits::default());
        world::with(|world| world.is_aside = true);
        for member in 0..MEMBERS {
            senders::introduce(&gateway, member).await;
        }
        world::with(|world| world.is_aside = false);
        let core = backend.core().unwrap().clone();
        let chores: Vec<Arc<dyn Chore>> =
            vec![core, Arc::new(Inbox::new(store.clone(), backend)), diary];
        tokio::spawn(scheduler::run(chores, false, CancellationToken::new()));
        let running = gateway.clone();
        tokio::spawn(async move { running.run(CancellationToken::new()).await });
        tokio::spawn(async move {
            loop {
                sleep(TICK).await;
                store.clock().advance(TICK.try_into().unwrap());
            }
        });
        gateway
    }

    async fn act(&self, event: &Event, gateway: &Gateway) {
        match *event {
            Event::Send(index) => {
                let (batch, mut payloads) = (&self.script.batches[index], Vec::new());
                for payload in self.payloads[index].clone() {
                    let filling = auctions::with_application_id(&self.store, batch.member, payload);
                    payloads.push(world::aside(filling));
                }
                tokio::spawn(senders::send(gateway.clone(), batch.clone(), payloads));
            }
            Event::PauseMilliseconds(length) => sleep(Duration::from_millis(length)).await,
            Event::LeapDays(days) => {
                self.store.clock().advance(SignedDuration::from_hours(24 * days));
            }
            Event::Allocate => {
                let registry = world::with(|world| world.wire.registry.clone());
                world::aside(super::mix::applications::allocate(self.store.clone(), registry));
            }
            Event::Auction(ref name) => {
                let registry = world::with(|world| world.wire.registry.clone());
                world::aside(auctions::open(registry, name.clone()));
            }
            Event::LinkDown(is_down) => world::with(|world| world.wire.is_down = is_down),
            Event::Poison(poison) => world::with(|world| world.wire.poison = poison),
            Event::Faults(faults) => world::with(|world| (world.faults, world.steps) = (faults, 0)),
            // If calm never comes, the model tells what is left.
            Event::Settle => drop(tokio::time::timeout(PATIENCE, self.calm()).await),
        }
    }

    async fn calm(&self) {
        let sql = "SELECT 1 FROM queue UNION ALL SELECT 1 FROM registry_messages
                   UNION ALL SELECT 1 FROM inbox WHERE state = 'pending'
                   UNION ALL SELECT 1 FROM appointments WHERE due <= ?1
                   UNION ALL SELECT 1 FROM registry_auctions WHERE due <= ?1
                   UNION ALL SELECT 1 FROM registry_objects WHERE due <= ?1";
        let is_busy = move |tx: &Transaction<'_>| tx.exists(sql, &[&tx.now()]);
        loop {
            sleep(10 * TICK).await;
            if !self.store.read(is_busy).await.unwrap() {
                return;
            }
        }
    }
}

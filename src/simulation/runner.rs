//! Plays a script. Each life of the gateway has a runtime of its own, and a crash drops it with all
//! its tasks.

use std::cell::Cell;
use std::sync::Arc;
use std::time::Duration;

use common::money::Money;
use common::password_hash::{AtpHash, Hasher};
use gateway::poll::Poller;
use gateway::queue::{Gateway, Limits, ScheduledCommands};
use jiff::Timestamp;
use registrar::accounts::{members, otp};
use registrar::backend::Registries;
use registry::{Registry, registrars};
use store::clock::Clock;
use store::scheduler::Job;
use store::{Location, Store, Transaction, scheduler};
use tokio::time::sleep;
use tokio_util::sync::CancellationToken;

use super::core::{self, Core};
use super::mix::auctions;
use super::outcomes::Answer;
use super::script::{Event, Script};
use super::stranger::{Character, Stranger};
use super::world::{self, World};
use super::{
    ATP, MEMBERS, calendar, has_convenience, member_id, model, opening_balance, senders, settings,
    wire,
};

const TICK: Duration = Duration::from_millis(10);
/// How long a run waits for calm, in virtual time.
const PATIENCE: Duration = Duration::from_secs(600);

pub struct Report {
    /// What is wrong.
    pub findings: Vec<String>,
    pub trace: Vec<String>,
    /// The response to each order that has a stored one.
    pub answers: Vec<Option<Answer>>,
}

/// How one life of the gateway ended.
#[derive(PartialEq)]
enum Ending {
    Crashed,
    Finished,
}

struct Runner<'a> {
    script: &'a Script,
    store: Store,
    /// By batch, a payload for each order.
    payloads: Vec<Vec<String>>,
    next_event: usize,
    /// How long calm has been awaited, over all lives of the gateway.
    waited: Cell<Duration>,
}

pub fn play(script: &Script) -> Report {
    // No power is cut, so a flush to a real disk would only cost time.
    let folder = tempfile::tempdir_in("/dev/shm")
        .or_else(|_| tempfile::tempdir())
        .unwrap();
    let location = Location::Sqlite(folder.path().join("store.db"));
    let mut runner = runtime().block_on(Runner::new(script, location));
    World::begin(
        script.seed,
        Stranger::new(script.character.clone(), script.seed),
        runner.core(),
    );
    world::note(format!("{:?}", script.character));
    let registries = runner.registries();
    while runtime().block_on(runner.live()) == Ending::Crashed {}
    let world = World::end();

    runtime().block_on(async {
        let (mut findings, answers) = model::check(&runner.store, script, &world).await;
        findings.extend(
            crate::server::audit::run(&runner.store, &registries)
                .await
                .unwrap(),
        );
        if runner.is_stuck() {
            findings.push("the gateway never came to rest".into());
        }
        Report {
            findings,
            answers,
            trace: world.trace,
        }
    })
}

fn runtime() -> tokio::runtime::Runtime {
    tokio::runtime::Builder::new_current_thread()
        .enable_time()
        .start_paused(true)
        .build()
        .unwrap()
}

impl<'a> Runner<'a> {
    async fn new(script: &'a Script, location: Location) -> Self {
        let clock = Clock::frozen_at("2030-01-10T12:00:00Z".parse().unwrap());
        let store = Store::open(location, clock).await.unwrap();
        store.intercept_writes(Box::new(super::disk::Disk));
        for member in 0..MEMBERS {
            let id = member_id(member);
            let funds = Money::whole(opening_balance(member));
            members::add_for_test(&store, &id, ATP, funds)
                .await
                .unwrap();
            let convenience = Some(has_convenience(member));
            let changes = members::Changes {
                convenience,
                ..Default::default()
            };
            store
                .write(move |tx| members::change(tx, &id, changes))
                .await
                .unwrap();
        }
        if script.character != Character::Embedded {
            let id = script.character.client_id();
            let adding =
                store.write(move |tx| registrars::add(tx, id, &AtpHash::cheap(ATP).unwrap(), None));
            adding.await.unwrap();
        }
        let mut payloads = Vec::new();
        for batch in &script.batches {
            let id = member_id(batch.member);
            let count = batch.orders.len();
            let mut otps = Vec::new();
            if batch.uses_otp {
                otps = store
                    .write(move |tx| otp::issue(tx, &id, count))
                    .await
                    .unwrap();
            }
            let payload = |number| {
                senders::payload(batch, number, &script.orders[number], otps.pop().as_deref())
            };
            payloads.push(batch.orders.clone().map(payload).collect());
        }
        Self {
            script,
            store,
            payloads,
            next_event: 0,
            waited: Cell::default(),
        }
    }

    fn core(&self) -> Core {
        let config = settings::of_registry(&self.script.character);
        let store = self.store.clone();
        let policy = config.policy.clone();
        let registry = Registry::new(store, &config.id, &config.tlds, policy, config.prices);
        Core::new(registry.into(), self.store.clone())
    }

    fn registries(&self) -> Registries {
        Registries::new(
            &self.store,
            &[settings::of_gateway(&self.script.character)],
            None,
            &wire::connect,
        )
        .unwrap()
    }

    /// Starts a gateway, and plays the script until it ends or the gateway crashes.
    async fn live(&mut self) -> Ending {
        let crashed = CancellationToken::new();
        world::with(|world| world.crashed = crashed.clone());
        let gateway = self.start_gateway().await;
        let playing = async {
            // If calm never comes the run ends, and the model tells what is left.
            while let Some(event) = self.script.events.get(self.next_event)
                && !self.is_stuck()
            {
                world::note(format!("{event:?}"));
                // A crash ends a pause, but not the wait for calm.
                let is_wait = matches!(event, Event::Settle | Event::QuietDay);
                self.next_event += usize::from(!is_wait);
                self.act(event, &gateway).await;
                self.next_event += usize::from(is_wait);
            }
        };
        tokio::select! {
            biased;
            () = crashed.cancelled() => Ending::Crashed,
            () = playing => Ending::Finished,
        }
    }

    async fn start_gateway(&self) -> Gateway {
        let store = self.store.clone();
        let registries = self.registries();
        let backend = registries.first().clone();
        let scheduled = Arc::new(ScheduledCommands {
            store: store.clone(),
            registries: registries.clone(),
        });
        let gateway =
            Gateway::with_hasher(store.clone(), registries, Limits::default(), Hasher::Cheap);
        world::with(|world| world.is_fault_free = true);
        for member in 0..MEMBERS {
            senders::authenticate_once(&gateway, member).await;
        }
        world::with(|world| world.is_fault_free = false);
        let core = world::with(|world| world.core.registry.clone());
        let jobs: Vec<Arc<dyn Job>> = vec![
            core,
            Arc::new(Poller::new(store.clone(), backend)),
            scheduled,
        ];
        tokio::spawn(scheduler::run(jobs, false, CancellationToken::new()));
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
                let batch = &self.script.batches[index];
                let mut payloads = Vec::new();
                for payload in self.payloads[index].clone() {
                    let filling = auctions::with_application_id(&self.store, batch.member, payload);
                    payloads.push(world::without_faults(filling));
                }
                tokio::spawn(senders::send(gateway.clone(), batch.clone(), payloads));
            }
            Event::PauseMilliseconds(length) => sleep(Duration::from_millis(length)).await,
            Event::LeapDays(days) if days < 300 => calendar::leap(calendar::days(days)),
            Event::LeapDays(days) => {
                let end = core::now() + calendar::days(days);
                self.see_decisions_through().await;
                calendar::leap(end.duration_since(core::now()));
            }
            Event::Eve(ref domain) => {
                self.see_decisions_through().await;
                calendar::leap_to_the_eve_of_expiry(domain);
            }
            Event::Ambush(ambush) => world::with(|world| world.wire.ambush = Some(ambush)),
            Event::Rival(ref act) => act.perform(),
            Event::Allocate => {
                let registry = world::with(|world| world.core.registry.clone());
                world::without_faults(super::mix::applications::allocate(
                    self.store.clone(),
                    registry,
                ));
            }
            Event::Auction(ref name) => {
                let registry = world::with(|world| world.core.registry.clone());
                world::without_faults(auctions::open(registry, name.clone()));
            }
            Event::LinkDown(is_down) => {
                let end = if is_down {
                    Timestamp::MAX
                } else {
                    Timestamp::MIN
                };
                world::with(|world| world.wire.stay_down_until(end));
            }
            Event::Poison(poison) => world::with(|world| world.wire.poison = poison),
            Event::Faults(faults) => world::with(|world| {
                world.faults = faults;
                world.steps = 0;
            }),
            Event::Settle => self.await_calm().await,
            Event::QuietDay => loop {
                let is_quiet = !calendar::has_deadline_within(calendar::days(1));
                calendar::leap(calendar::days(1));
                self.await_calm().await;
                if is_quiet || self.is_stuck() {
                    break;
                }
            },
        }
    }

    /// Lets open auctions and transfers end before a leap of a year. No real gateway is away for
    /// that long, and this one must not first hear of a domain after the registry has renewed it.
    async fn see_decisions_through(&self) {
        if calendar::has_open_decision() {
            calendar::leap(calendar::days(6));
            self.await_calm().await;
        }
    }

    fn is_stuck(&self) -> bool {
        self.waited.get() > PATIENCE
    }

    async fn await_calm(&self) {
        // An object that the registry has yet to show is looked at again within seconds.
        let sql =
            "SELECT 1 FROM queue UNION ALL SELECT 1 FROM registry_messages WHERE client <> 'rival'
                   UNION ALL SELECT 1 FROM inbox WHERE state = 'pending'
                   UNION ALL SELECT 1 FROM objects WHERE due <= ?1 + 10000
                   UNION ALL SELECT 1 FROM appointments WHERE due <= ?1
                   UNION ALL SELECT 1 FROM registry_auctions WHERE due <= ?1
                   UNION ALL SELECT 1 FROM registry_objects WHERE due <= ?1";
        let is_busy = move |tx: &Transaction<'_>| tx.exists(sql, &[&tx.now()]);
        while !self.is_stuck() {
            sleep(10 * TICK).await;
            self.waited.update(|waited| waited + 10 * TICK);
            let now = core::now();
            if world::with(|world| world.stranger.is_calm(now))
                && !self.store.read(is_busy).await.unwrap()
            {
                self.waited.take();
                return world::with(|world| world.wire.ambush = None);
            }
        }
    }
}

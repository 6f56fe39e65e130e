//! The pool of sessions as a library, without the gateway.

use std::time::Duration;

use eppgate_epp_client::domain::Check;
use eppgate_epp_client::link::{Pool, Settings, Tls};
use futures_util::future::join_all;

use super::{CHECK, LOGIN};
use crate::support::scripted::{Act, CLIENT_ID, Fate, PASSWORD, Scripted, xml};

fn pool_of(registry: &Scripted, sessions: usize) -> Pool {
    let authority = std::fs::read(registry.certificates.path("ca.pem")).unwrap();
    let tls = Tls::new("localhost", Some(&authority), None).unwrap();
    let mut settings = Settings::new(&registry.address, tls, CLIENT_ID, PASSWORD);
    settings.sessions = sessions;
    Pool::new(settings)
}

async fn check(pool: &Pool, name: String) {
    let answer = pool
        .send(
            &Check {
                names: vec![name.clone()],
                ..Check::default()
            },
            &name,
        )
        .await;
    assert_eq!(answer.unwrap().data.results[0].name, name);
}

async fn check_many(pool: &Pool) {
    join_all((0..20).map(|index| check(pool, format!("n{index:02}.shop")))).await;
}

#[tokio::test]
async fn commands_get_a_session_in_the_order_of_asking() {
    let registry = Scripted::start();

    check_many(&pool_of(&registry, 1)).await;

    let names: Vec<_> = registry
        .received(CHECK)
        .iter()
        .map(|frame| xml::texts(frame, "name"))
        .collect();
    assert!(names.len() == 20 && names.is_sorted(), "{names:?}");
}

#[tokio::test]
async fn the_session_of_a_cancelled_command_is_not_used_again() {
    let registry = Scripted::start();
    registry.once(CHECK, Act::Stall(Fate::Dropped));
    let pool = pool_of(&registry, 1);
    let arrival = async {
        while registry.received(CHECK).is_empty() {
            tokio::time::sleep(Duration::from_millis(5)).await;
        }
    };

    tokio::select! {
        () = check(&pool, "first.shop".into()) => panic!("nobody answered"),
        () = arrival => {}
    }
    check(&pool, "second.shop".into()).await;

    assert_eq!(registry.connections_of(CHECK), [1, 2]);
}

#[tokio::test]
async fn a_command_that_is_withdrawn_while_it_waits_for_a_session_is_not_sent() {
    let registry = Scripted::start();
    let pool = pool_of(&registry, 0);
    let may_send = std::cell::Cell::new(true);
    let create = eppgate_epp_client::host::Create {
        name: "ns.example.net".into(),
        addresses: vec![],
    };
    let withdrawal = async {
        assert!(pool.is_awaited());
        may_send.set(false);
        pool.resize(1).await;
    };

    let (answer, ()) =
        tokio::join!(biased; pool.send_if(&create, "late", || may_send.get()), withdrawal);

    assert!(matches!(
        answer,
        Err(eppgate_epp_client::link::Error::Unreachable(_))
    ));
    assert!(registry.received("<host:create").is_empty());
}

#[tokio::test]
async fn the_number_of_sessions_can_be_changed() {
    let registry = Scripted::start();
    let pool = pool_of(&registry, 1);
    let open = || registry.received(LOGIN).len() - registry.received("<logout").len();

    for sessions in [3, 1, 2] {
        pool.resize(sessions).await;
        check_many(&pool).await;
        assert_eq!(open(), sessions);
    }
    pool.close().await;
    assert_eq!(open(), 0);
}

#[tokio::test]
async fn the_registrys_time_is_its_own() {
    let registry = Scripted::start();
    registry.greet_with(xml::greeting_at(
        "2001-02-03T04:05:06+01:00",
        &[xml::DOMAIN],
        &[],
    ));
    let pool = pool_of(&registry, 1);
    assert_eq!(pool.registry_time(), None);

    assert_eq!(pool.offers(xml::HOST).await, Ok(false));

    assert!(
        pool.registry_time()
            .unwrap()
            .to_string()
            .starts_with("2001-02-03T03:0")
    );
    assert_eq!(pool.offers(xml::DOMAIN).await, Ok(true));
}

//! The greeting, limits, races, the audit and registries that share a store.

use std::collections::BTreeSet;

use dialects::ContactRole;
use eppgate_epp_client::{Greeting, HELLO, summarize};

use super::*;
use crate::audit::Sponsored;
use crate::sponsored;

#[tokio::test]
async fn a_hello_gets_the_time_and_a_broken_frame_a_syntax_error() {
    let alpha = Client::start().await;
    alpha.wait_days(400);
    let earliest = alpha.registry.store.clock().now();
    let greeting = Greeting::parse(alpha.exchange(HELLO).await.as_bytes()).unwrap();
    assert!(greeting.time >= earliest && greeting.objects.len() == 7);
    for frame in ["", "<epp", "<other/>"] {
        assert_eq!(
            summarize(alpha.exchange(frame).await.as_bytes())
                .unwrap()
                .code
                .0,
            2001
        );
    }
}

#[tokio::test]
async fn a_check_is_bounded() {
    let alpha = Client::with_policy(Policy {
        max_check_names: 2,
        ..Policy::default()
    })
    .await;
    let check = |count| domain::Check {
        names: vec!["a.example".into(); count],
        ..Default::default()
    };
    assert_eq!(alpha.ok(check(2)).await.results.len(), 2);
    alpha.refused(check(3), 2306, "name").await;
}

#[tokio::test]
async fn of_racing_creates_one_wins() {
    let alpha = Client::start().await;
    let frame = encode(&new_domain("two.example"), "race");
    let answers = futures_util::future::join_all((0..20).map(|_| alpha.exchange(&frame))).await;
    let count = |code| {
        answers
            .iter()
            .filter(|answer| summarize(answer.as_bytes()).unwrap().code.0 == code)
            .count()
    };
    assert_eq!((count(1000), count(2302)), (1, 19));
}

#[tokio::test]
async fn registries_share_a_store_but_no_object_and_no_repository_id() {
    let alpha = Client::start().await;
    let store = alpha.registry.store.clone();
    let registry = Arc::new(Registry::new(
        store,
        "dotTest",
        &["test".into()],
        Policy::default(),
        Prices::default(),
    ));
    let elsewhere = Client {
        registry,
        ..alpha.other("alpha")
    };
    elsewhere
        .refused(new_domain("one.test"), 2303, "registrant")
        .await;
    elsewhere.ok(new_contact("Holder")).await;
    let mut ids = BTreeSet::from([
        alpha.contact("Holder").await.repository_id,
        elsewhere.contact("Holder").await.repository_id,
    ]);
    for _ in 0..2 {
        alpha.ok(domain_delete()).await;
        alpha.ok(new_domain("one.example")).await;
        ids.insert(alpha.domain("one.example").await.repository_id);
    }
    assert_eq!(ids.len(), 4);
}

#[tokio::test]
async fn the_audit_sees_what_one_registrar_sponsors() {
    let alpha = Client::start().await;
    alpha.ok(new_host("ns.example.net", &[])).await;
    alpha.other("beta").ok(new_contact("foreign")).await;
    let listing = alpha.registry.store.scan(|transaction| {
        let mut seen = Vec::new();
        sponsored(transaction, "dotExample", "alpha", |object| {
            seen.push(object)
        })?;
        Ok::<_, store::Error>(seen)
    });
    let seen = listing.await.unwrap();
    let names: Vec<_> = seen
        .iter()
        .map(|object| (object.kind, object.name.as_str()))
        .collect();
    assert_eq!(
        names,
        [
            ("contact", "Holder"),
            ("host", "ns.example.net"),
            ("domain", "one.example")
        ]
    );
    let domain::InfoData {
        name,
        repository_id,
        expires,
        ..
    } = alpha.domain("one.example").await;
    assert_eq!(
        seen[2],
        Sponsored {
            kind: "domain",
            name,
            repository_id,
            expires
        }
    );
}

#[test]
fn a_policy_is_read_with_defaults_and_without_unknown_keys() {
    let policy: Policy = toml::from_str(r#"required_contacts = ["admin"]"#).unwrap();
    assert_eq!(
        policy,
        Policy {
            required_contacts: vec![ContactRole::Admin],
            ..Policy::default()
        }
    );
    assert!(toml::from_str::<Policy>("max_year = 5").is_err());
}

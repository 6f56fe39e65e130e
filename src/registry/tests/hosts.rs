//! Hosts: their addresses, their parents and renames.

use eppgate_epp_client::host::{Check, Delete, Update};

use super::*;

fn rename(name: &str, new_name: &str) -> Update {
    host_update(name, |draft| draft.new_name = Some(new_name.into()))
}

#[tokio::test]
async fn only_internal_hosts_have_addresses_and_they_need_a_parent_of_their_sponsor() {
    let alpha = Client::start().await;
    alpha
        .refused(new_host("ns.example.net", &["192.0.2.1"]), 2306, "addr")
        .await;
    alpha
        .refused(new_host("ns.absent.example", &["192.0.2.1"]), 2303, "name")
        .await;
    alpha
        .other("beta")
        .refused(new_host("ns.one.example", &["192.0.2.1"]), 2201, "name")
        .await;

    let create = new_host("A.NS.One.example", &["192.0.2.1", "2001:db8::1"]);
    alpha.ok(create.clone()).await;
    alpha.refused(create.clone(), 2302, "name").await;
    assert_eq!(
        alpha.other("beta").host("a.ns.one.example").await.addresses,
        create.addresses
    );
    assert_eq!(
        alpha.domain("one.example").await.subordinate_hosts,
        ["a.ns.one.example"]
    );
    alpha.refused(domain_delete(), 2305, "name").await;
}

#[tokio::test]
async fn bad_addresses_are_refused() {
    let alpha = Client::start().await;
    for address in [
        "127.0.0.1",
        "0.0.0.0",
        "224.0.0.1",
        "255.255.255.255",
        "::",
        "::1",
        "fe80::1",
    ] {
        alpha
            .refused(new_host("ns.one.example", &[address]), 2306, "addr")
            .await;
    }
    alpha
        .refused(
            new_host("ns.one.example", &["192.0.2.1", "192.0.2.1"]),
            2306,
            "addr",
        )
        .await;
    for (good, bad) in [
        ("192.0.2.1", "256.1.1.1"),
        ("192.0.2.1", "2001:db8::1"),
        ("2001:db8::1", "192.0.2.1"),
    ] {
        let frame = encode(&new_host("ns.one.example", &[good]), "test-1").replace(good, bad);
        alpha.refused_frame(&frame, 2005, "addr").await;
    }
}

#[tokio::test]
async fn a_malformed_name_is_neither_available_nor_created() {
    let alpha = Client::start().await;
    for name in [
        "ns",
        "-ns.example.net",
        "n_s.example.net",
        "ns..net",
        "192.0.2.1",
        "co.example",
    ] {
        assert!(
            !alpha
                .ok(Check {
                    names: strings(&[name])
                })
                .await
                .results[0]
                .available,
            "{name}"
        );
        alpha.refused(new_host(name, &[]), 2005, "name").await;
    }
    assert!(
        alpha
            .ok(Check {
                names: strings(&["ns.example.net"])
            })
            .await
            .results[0]
            .available
    );
}

#[tokio::test]
async fn the_sponsor_adds_only_new_addresses_and_removes_only_present_ones() {
    let alpha = Client::start().await;
    let old = vec!["192.0.2.1".parse().unwrap()];
    let new = vec!["192.0.2.2".parse().unwrap()];
    alpha.ok(new_host("ns.one.example", &["192.0.2.1"])).await;
    let change = |remove: &[_], add: &[_]| {
        host_update("ns.one.example", |draft| {
            draft.remove.addresses = remove.to_vec();
            draft.add.addresses = add.to_vec();
        })
    };
    alpha.refused(change(&[], &old), 2306, "addr").await;
    alpha.refused(change(&new, &[]), 2306, "addr").await;
    alpha
        .other("beta")
        .refused(change(&old, &new), 2201, "name")
        .await;
    alpha
        .other("beta")
        .refused(
            Delete {
                name: "ns.one.example".into(),
            },
            2201,
            "name",
        )
        .await;
    alpha.ok(change(&old, &new)).await;
    assert_eq!(alpha.host("ns.one.example").await.addresses, new);
}

#[tokio::test]
async fn domains_and_the_parent_follow_a_rename_and_a_refused_one_leaves_no_trace() {
    let alpha = Client::start().await;
    alpha.ok(new_host("ns.one.example", &["192.0.2.1"])).await;
    alpha.ok(new_host("taken.example.net", &[])).await;
    alpha.ok(delegation(&["ns.one.example"])).await;
    alpha
        .refused(rename("ns.one.example", "taken.example.net"), 2302, "name")
        .await;
    alpha
        .refused(rename("ns.one.example", "ns.absent.example"), 2303, "name")
        .await;
    let outward = rename("ns.one.example", "ns.example.net");
    alpha.refused(outward.clone(), 2306, "addr").await;

    let addresses = alpha.host("ns.one.example").await.addresses;
    alpha
        .ok(with(outward, |draft| draft.remove.addresses = addresses))
        .await;
    let domain = alpha.domain("one.example").await;
    assert_eq!(domain.name_servers, strings(&["ns.example.net"]).into());
    assert!(domain.subordinate_hosts.is_empty());
}

#[tokio::test]
async fn an_external_host_that_another_registrar_uses_keeps_its_name_and_stays() {
    let alpha = Client::start().await;
    let beta = alpha.other("beta");
    let delete = || Delete {
        name: "ns.example.net".into(),
    };
    beta.ok(new_host("ns.example.net", &[])).await;
    alpha.ok(delegation(&["ns.example.net"])).await;
    assert_eq!(
        status_names(&beta.host("ns.example.net").await.statuses),
        ["ok", "linked"]
    );
    beta.refused(rename("ns.example.net", "ns.example.org"), 2305, "name")
        .await;
    beta.refused(delete(), 2305, "name").await;
    alpha.ok(domain_delete()).await;
    beta.ok(delete()).await;
    beta.refused(delete(), 2303, "name").await;
}

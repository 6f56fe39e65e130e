//! Domains: names, periods, renewals, updates and what other registrars see.

use dialects::ContactRole;
use eppgate_epp_client::Period;
use eppgate_epp_client::domain::{Check, Contact, Hosts, Info, NameServer, NameServers, Role};
use jiff::Timestamp;
use jiff::civil::date;

use super::*;

/// Returns a registrar whose clock has moved on to noon of 29 February 2088.
async fn on_a_leap_day() -> Client {
    let alpha = Client::with_policy(Policy::default()).await;
    let clock = alpha.registry.store.clock();
    let noon: Timestamp = "2088-02-29T12:00:00Z".parse().unwrap();
    clock.advance(noon.duration_since(clock.now()));
    alpha
}

#[tokio::test]
async fn a_domain_comes_back_as_it_was_created() {
    let alpha = Client::start().await;
    alpha.ok(new_host("ns.example.net", &[])).await;
    let create = with(new_domain("Two.CO.example"), |draft| {
        draft.name_servers = strings(&["NS.example.net"]).into();
        draft.contacts = vec![Contact::new(Role::Admin, "HOLDER")];
    });
    let created = alpha.ok(create).await;
    let shown = alpha.domain("two.co.example").await;
    assert_eq!(
        (shown.name.as_str(), status_names(&shown.statuses)),
        ("two.co.example", vec!["ok"])
    );
    assert_eq!(
        (shown.created, shown.expires),
        (Some(created.created), created.expires)
    );
    assert_eq!(shown.name_servers, strings(&["ns.example.net"]).into());
    assert_eq!(shown.contacts, [Contact::new(Role::Admin, "Holder")]);
    assert_eq!(
        (shown.registrant, shown.auth_info),
        (Some("Holder".into()), Some(PASSWORD.into()))
    );
    let bare = alpha
        .ok(Info {
            name: shown.name,
            hosts: Hosts::None,
            auth_info: None,
        })
        .await;
    assert!(bare.name_servers.is_empty());
    assert_eq!(
        status_names(&alpha.domain("one.example").await.statuses),
        ["inactive"]
    );
}

#[tokio::test]
async fn a_malformed_or_taken_name_is_neither_available_nor_created() {
    let alpha = Client::start().await;
    let long = format!("{}.example", "a".repeat(64));
    let malformed = [
        &long,
        "xx--a.example",
        "-a.example",
        "a-.example",
        "a_b.example",
        "bücher.example",
        ".example",
        "a.example.",
        "example",
        "co.example",
        // These labels hold invalid Punycode, plain ASCII, a capital letter, an emoji, and a middle
        // dot out of context.
        "xn--0.example",
        "xn--abc-.example",
        "xn--bcher-2pa.example",
        "xn--ls8h.example",
        "xn--ab-0ea.example",
    ];
    let others = [
        ("ONE.example", 2302),
        ("a.test", 2306),
        ("a.one.example", 2306),
    ];
    for (name, code) in malformed.map(|name| (name, 2005)).into_iter().chain(others) {
        let result = alpha
            .ok(Check {
                names: strings(&[name]),
                ..Default::default()
            })
            .await
            .results
            .remove(0);
        assert!(!result.available && result.reason.is_some(), "{name}");
        alpha.refused(new_domain(name), code, "name").await;
    }
    let valid = [
        "xn--bcher-kva.example",
        "xn--fa-hia.example",
        "xn--ll-0ea.example",
        &long[1..],
    ];
    for name in valid {
        assert!(
            alpha
                .ok(Check {
                    names: strings(&[name]),
                    ..Default::default()
                })
                .await
                .results[0]
                .available,
            "{name}"
        );
        alpha.ok(new_domain(name)).await;
    }
}

#[tokio::test]
async fn a_period_is_one_to_ten_whole_years_and_a_leap_day_falls_back() {
    let alpha = on_a_leap_day().await;
    let create = |name, period| with(new_domain(name), |draft| draft.period = Some(period));
    alpha
        .refused(create("a.example", Period::Years(11)), 2306, "period")
        .await;
    alpha
        .refused(create("a.example", Period::Months(18)), 2306, "period")
        .await;
    let frame = encode(&create("a.example", Period::Years(7)), "test-1");
    alpha
        .refused_frame(&frame.replace(">7<", ">-1<"), 2004, "period")
        .await;
    alpha
        .refused_frame(&frame.replace(">7<", ">1.5<"), 2005, "period")
        .await;
    for (name, period, day) in [
        ("a.example", Period::Years(1), date(2089, 2, 28)),
        ("b.example", Period::Months(48), date(2092, 2, 29)),
        ("c.example", Period::Years(10), date(2098, 2, 28)),
    ] {
        assert_eq!(alpha.ok(create(name, period)).await.expiry_day, Some(day));
    }
}

#[tokio::test]
async fn a_renewal_adds_its_period_once_and_never_passes_ten_years() {
    let alpha = on_a_leap_day().await;
    alpha.ok(new_domain("one.example")).await;
    let first = alpha.domain("one.example").await;
    alpha.refused(renewal(&first, 10), 2306, "period").await;
    alpha
        .other("beta")
        .refused(renewal(&first, 1), 2201, "name")
        .await;
    let renewed = alpha.ok(renewal(&first, 9)).await;
    assert_eq!(renewed.expiry_day, Some(date(2098, 2, 28)));
    alpha.refused(renewal(&first, 1), 2306, "curExpDate").await;
    let second = alpha.domain("one.example").await;
    assert_eq!(second.expires, renewed.expires);
    alpha.refused(renewal(&second, 1), 2306, "period").await;
}

#[tokio::test]
async fn hosts_and_contacts_must_exist_and_meet_the_policy() {
    let required_contacts = vec![ContactRole::Registrant, ContactRole::Tech];
    let policy = Policy {
        min_name_servers: 1,
        max_name_servers: 1,
        required_contacts,
        ..Policy::default()
    };
    let alpha = Client::with_policy(policy).await;
    alpha.ok(new_host("a.example.net", &[])).await;
    alpha.ok(new_host("b.example.net", &[])).await;
    let good = with(new_domain("one.example"), |draft| {
        draft.name_servers = strings(&["a.example.net"]).into();
        draft.contacts = vec![Contact::new(Role::Tech, "Holder")];
    });
    type Edit = fn(&mut domain::Create);
    let cases: &[(Edit, u16, &str)] = &[
        (|draft| draft.registrant = None, 2003, "registrant"),
        (
            |draft| draft.registrant = Some("nobody".into()),
            2303,
            "registrant",
        ),
        (|draft| draft.contacts.clear(), 2003, "contact"),
        (|draft| draft.contacts[0].role = None, 2003, "contact"),
        (
            |draft| draft.contacts[0].id = "nobody".into(),
            2303,
            "contact",
        ),
        (
            |draft| draft.name_servers = NameServers::default(),
            2306,
            "ns",
        ),
        (
            |draft| draft.name_servers = strings(&["c.example.net"]).into(),
            2303,
            "hostObj",
        ),
        (
            |draft| draft.name_servers = strings(&["a.example.net", "b.example.net"]).into(),
            2306,
            "hostObj",
        ),
    ];
    for (edit, code, element) in cases {
        alpha
            .refused(with(good.clone(), edit), *code, element)
            .await;
    }
    let attributes = vec![NameServer {
        name: "a.example.net".into(),
        addresses: Vec::new(),
    }];
    let create = with(good.clone(), |draft| {
        draft.name_servers = NameServers::Attributes(attributes)
    });
    alpha.refused(create, 2102, "hostName").await;

    alpha.ok(good.clone()).await;
    alpha
        .refused(
            domain_update(|draft| draft.remove.contacts = good.contacts),
            2003,
            "contact",
        )
        .await;
    alpha
        .refused(
            domain_update(|draft| draft.registrant = Some("".into())),
            2003,
            "registrant",
        )
        .await;
    alpha
        .ok(with(delegation(&["b.example.net"]), |draft| {
            draft.remove.name_servers = good.name_servers
        }))
        .await;
    assert_eq!(
        status_names(&alpha.host("a.example.net").await.statuses),
        ["ok"]
    );
    assert_eq!(
        status_names(&alpha.host("b.example.net").await.statuses),
        ["ok", "linked"]
    );
}

#[tokio::test]
async fn an_update_adds_only_what_is_absent_and_removes_only_what_is_present() {
    let alpha = Client::start().await;
    alpha.ok(new_host("ns.example.net", &[])).await;
    let hosts = domain::Associations {
        name_servers: strings(&["ns.example.net"]).into(),
        ..Default::default()
    };
    let contacts = vec![Contact::new(Role::Billing, "Holder")];
    let contacts = domain::Associations {
        contacts,
        ..Default::default()
    };
    for (change, element) in [(hosts, "hostObj"), (contacts, "contact")] {
        let add = domain_update(|draft| draft.add = change.clone());
        let remove = domain_update(|draft| draft.remove = change);
        alpha.refused(remove.clone(), 2306, element).await;
        alpha.ok(add.clone()).await;
        alpha.refused(add, 2306, element).await;
        alpha.ok(remove).await;
    }
    let shown = alpha.domain("one.example").await;
    assert!(shown.contacts.is_empty() && shown.name_servers.is_empty());
}

#[tokio::test]
async fn another_registrar_sees_contacts_only_with_the_password_and_can_change_nothing() {
    let alpha = Client::start().await;
    let beta = alpha.other("beta");
    let public = beta.domain("one.example").await;
    assert_eq!(
        (public.sponsor.as_str(), public.registrant, public.auth_info),
        ("alpha", None, None)
    );
    let info = |password: &str| Info {
        name: "one.example".into(),
        auth_info: Some(password.into()),
        ..Default::default()
    };
    beta.refused(info("wrong"), 2202, "pw").await;
    let full = beta.ok(info(PASSWORD)).await;
    assert_eq!(
        (full.registrant.as_deref(), full.auth_info),
        (Some("Holder"), None)
    );
    beta.refused(
        domain_update(|draft| draft.auth_info = Some("mine-now".into())),
        2201,
        "name",
    )
    .await;
    beta.refused(domain_delete(), 2201, "name").await;

    alpha
        .ok(domain_update(|draft| draft.remove_auth_info = true))
        .await;
    beta.refused(info(PASSWORD), 2202, "pw").await;
    beta.refused(info(""), 2202, "pw").await;
}

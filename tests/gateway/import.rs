//! `eppgate import` gives members what the registrar already sponsors, and nothing else.

use std::fs;

use crate::support::scripted::{Act, Fate, Scripted};
use crate::support::*;

/// An eppgate that is a registry to the others.
fn registry() -> Gateway {
    let registry = Gateway::builder().embedded().epp().start();
    for id in ["ours", "rival"] {
        registry.add_registrar(id, &[]);
    }
    registry
}

/// A system of this registrar. Two of them know nothing of each other.
fn system_of(registrar: &str, registry: &Gateway) -> Gateway {
    let address = registry.address("epp");
    let authority = registry.certificate_file();
    let remote = format!(
        "[registry.remote]\naddress = {address:?}\nserver_name = 'localhost'\nsessions = 2\n\
         ca_file = {authority:?}\nclient_id = {registrar:?}\npassword = {EPP_PASSWORD:?}"
    );
    Gateway::builder().registry(&remote).start()
}

fn import(gateway: &Gateway, list: &str) -> Finished {
    gateway.run_with_input(&["import", "-"], list)
}

fn with_glue(name: &str, contact: &str) -> Request {
    (domain_create(name, contact).with("ns.1.name", format!("ns.{name}")))
        .with("ns.1.address.1.value", "192.0.2.1")
}

#[test]
fn a_domain_is_the_secretariats_before_and_only_its_members_after() {
    let registry = registry();
    let former = system_of("ours", &registry);
    let gateway = system_of("ours", &registry);
    let clerk = former.member("clerk", 100);
    let owner = clerk.contact();
    clerk.host("ns.example.net");
    let id = clerk.send(with_glue("old.shop", &owner).with("ns.2.name", "ns.example.net"));
    clerk
        .send(host_create("spare.old.shop").with("host.addr.1.value", "192.0.2.2"))
        .assert_ok();
    let member = gateway.member("M-1", 100);
    let other = gateway.member("M-2", 100);
    let secretariat = gateway.member_with("office", &["--secretariat"]);
    member.send(domain_renew("old.shop")).assert_code(22001);
    secretariat
        .send(domain("inquire", "old.shop"))
        .assert_field("domain.authinfo", AUTHINFO);

    let summary = import(&gateway, "old.shop m-1\n").success();

    assert!(
        summary.contains("domains: 1, contacts: 1, hosts: 3;"),
        "{summary}"
    );
    member.assert_balance("100.00");
    let changes = [
        domain_modify("old.shop", "nameservers").with_name_servers(&["spare.old.shop"]),
        domain_renew("old.shop"),
        contact_modify(&owner).with("contact.address.city", "Bath"),
        host("delete", "ns.old.shop"),
        host("delete", "ns.example.net"),
    ];
    for change in changes {
        other.send(change.clone()).assert_code(22001);
        member.send(change).assert_ok();
    }
    let by_id = by_id("domain.inquire", id.get("domain.id"));
    member
        .send(by_id.clone())
        .assert_field("domain.authinfo", AUTHINFO);
    other.send(by_id).assert_hides(AUTHINFO);
    member.assert_balance("90.00");
    let again = import(&gateway, "old.shop M-1\n").success();
    assert!(
        again.contains("domains: 0, contacts: 0, hosts: 0; already there: 1"),
        "{again}"
    );
}

#[test]
fn each_failure_has_its_line_and_the_rest_is_imported() {
    let registry = registry();
    let former = system_of("ours", &registry);
    let gateway = system_of("ours", &registry);
    let rival = system_of("rival", &registry);
    let stranger = rival.member("stranger", 100);
    stranger.domain("theirs.shop");
    stranger.host("ns.rival.example");
    let clerk = former.member("clerk", 100);
    let create = domain_create("good.shop", &clerk.contact());
    clerk
        .send(create.with_name_servers(&["ns.rival.example"]))
        .assert_ok();
    let member = gateway.member("M-1", 100);
    let other = gateway.member("M-2", 100);
    other.domain("owned.shop");

    import(
        &gateway,
        "none.shop,M-1\n\ntheirs.shop,M-1\nowned.shop,M-1\ngood.shop,M-1\n",
    )
    .assert_failure("line 1: none.shop: dotShop has no such domain")
    .assert_failure("line 3: theirs.shop: another registrar")
    .assert_failure("line 4: owned.shop: it is M-2's")
    .assert_failure("domains: 1, contacts: 1, hosts: 0; already there: 0; failed: 3");

    member.send(domain_renew("good.shop")).assert_ok();
    member.send(domain_renew("owned.shop")).assert_code(22001);
    other.send(domain_renew("owned.shop")).assert_ok();
    registry.stop();
    import(&gateway, "good.shop,M-1").assert_failure("line 1: good.shop: ");
}

#[test]
fn what_domains_share_goes_to_one_member_and_stays_safe_for_the_others() {
    let registry = registry();
    let former = system_of("ours", &registry);
    let gateway = system_of("ours", &registry);
    let clerk = former.member("clerk", 100);
    let shared = clerk.contact();
    let servers = ["ns.b.shop", "ns.example.net"];
    clerk.host("ns.example.net");
    clerk.send(with_glue("b.shop", &shared)).assert_ok();
    clerk
        .send(domain_create("a.shop", &shared).with_name_servers(&servers))
        .assert_ok();
    let member = gateway.member("M-1", 100);
    let other = gateway.member("M-2", 100);
    // It delegates to the host while that is nobody's.
    other
        .send(domain_create("c.shop", &other.contact()).with_name_servers(&servers))
        .assert_ok();

    import(&gateway, "a.shop;M-1\nb.shop;M-2\nnone.shop;M-1")
        .assert_failure(&format!("line 2: b.shop: its contact {shared} stays M-1's"));

    other
        .send(domain("inquire", "b.shop"))
        .assert_hides(&shared);
    other.send(contact_modify(&shared)).assert_code(22001);
    member.send(contact_modify(&shared)).assert_ok();
    let readdress = host("modify", "ns.b.shop").with("host.addr.1.value", "192.0.2.9");
    member.send(readdress.clone()).assert_code(22001);
    other.send(readdress).assert_ok();
    let rename = host("modify", "ns.example.net").with("host.newname", "ns.elsewhere.example");
    member.send(rename.clone()).assert_code(23005);
    other
        .send(domain_modify("c.shop", "nameservers"))
        .assert_ok();
    member.send(rename).assert_ok();
}

#[test]
fn an_object_that_a_command_is_changing_is_left_for_the_next_run() {
    let registry = Scripted::before_a_real_registry("");
    let former = registry.gateway("");
    let gateway = registry.gateway("");
    let clerk = former.member("clerk", 100);
    let owner = clerk.contact();
    clerk.send(domain_create("busy.shop", &owner)).assert_ok();
    clerk.send(domain_create("calm.shop", &owner)).assert_ok();
    let member = gateway.member("M-1", 100);
    let other = gateway.member("M-2", 100);
    let stalled = [
        ("<domain:info", domain_renew("busy.shop")),
        ("<contact:info", contact_modify(&owner)),
    ];
    let ids = stalled.map(|(pattern, request)| {
        let earlier = registry.received(pattern).len();
        registry.once(pattern, Act::Stall(Fate::Dropped));
        let id = other.submit(request);
        registry.await_frames(pattern, earlier + 1);
        id
    });
    let changes =
        || ["<create>", "<update>", "<renew>", "<delete>"].map(|pattern| registry.commits(pattern));
    let changes_before = changes();
    let list = "busy.shop M-1\ncalm.shop M-1";

    import(&gateway, list)
        .assert_failure("line 1: busy.shop: a command is changing it")
        .assert_failure(&format!(
            "line 2: calm.shop: a command is changing its contact {owner}"
        ));

    registry.hang_up();
    for id in ids {
        other.outcome(&id).assert_code(22001);
    }
    assert!(
        import(&gateway, list)
            .success()
            .contains("domains: 1, contacts: 1,")
    );
    assert_eq!(changes(), changes_before, "an import only asks");
    member.send(contact_modify(&owner)).assert_ok();
}

#[test]
fn a_faulty_list_is_reported_whole_and_imports_nothing() {
    let registry = registry();
    let former = system_of("ours", &registry);
    let gateway = system_of("ours", &registry);
    former.member("clerk", 100).domain("good.shop");
    let member = gateway.member("M-1", 100);
    let _ = gateway.member("M-2", 0);
    let list = "goodshop,M-1\r\n\r\ngood.shop,M-1\r\n# note\r\nGOOD.shop,M-2\r\nb_d.shop,M-1\r\n\
                a.example,M-1\r\nns.a.shop,M-1\r\nb.shop,M-3\r\nc.shop\r\nM-1,d.shop\r\n\
                e.shop,M-1,M-2\r\n";

    import(&gateway, list)
        .assert_failure("line 1: no registry has goodshop")
        .assert_failure("line 5: line 3 gives good.shop to M-1")
        .assert_failure("line 6: `b_d.shop` is not a domain")
        .assert_failure("line 7: no registry has a.example")
        .assert_failure("line 8: ns.a.shop is a host")
        .assert_failure("line 9: there is no member `M-3`")
        .assert_failure("line 10: c.shop has no member")
        .assert_failure("line 11: the member comes first")
        .assert_failure("line 12: expected a domain and a member");
    import(
        &gateway,
        "domain,member,note\ngood.shop,M-1,\"open\nb.shop,M-1,\n",
    )
    .assert_failure("line 2: a quote is opened and never closed");
    (gateway.run_with_input(
        &["import", "-", "--member", "M-1"],
        "domain,client\ngood.shop,M-2",
    ))
    .assert_failure("line 2: M-2 stands in a column that is not headed `member`");
    import(&gateway, "domain,member\n").assert_failure("lists no domain");
    gateway
        .run_with_input(&["import", "-", "--member", "M-3"], "good.shop")
        .assert_failure("M-3");

    member.send(domain_renew("good.shop")).assert_code(22001);
}

#[test]
fn a_list_is_read_however_it_was_saved() {
    let gateway = Gateway::start();
    gateway.member("M-1", 100).domain("a.shop");
    gateway.member("M-2", 100).domain("grüße.shop");
    let texts = [
        "a.shop\ngrüße.shop M-2",
        "Domains\na.shop\nA.SHOP.\tM-1\n  xn--gre-6ka8l.shop \t m-2  # moved in May\n",
        "\u{feff}a.shop, M-1\r\rgrüße.shop\u{a0}M-2\r",
        "Our domains\n\"a.shop\", \"M-1\"\n,\n\"grüße.shop\",\"M-2\",,\n",
        "Domain name   Member ID\na.shop   M-1\ngrüße.shop   M-2",
        "sep=;\nAs of 1.5.2030, by hand;;\n;;\nNote;Member ID;Domain\n\"a; b\nc\";;a.shop\nx, y;M-2;grüße.shop",
        "member.id\tdomain.name\nM-1\ta.shop\nmember.id\tdomain.name\nM-2\tgrüße.shop\n",
        "name,domain,member\nRobin Example,a.shop,M-1\n,grüße.shop,M-2\n",
    ];
    let utf16 = "\u{feff}a.shop\tM-1\r\ngrüße.shop\tM-2"
        .encode_utf16()
        .flat_map(u16::to_le_bytes);

    for bytes in texts.map(Vec::from).into_iter().chain([utf16.collect()]) {
        let path = gateway.path("list.csv");
        fs::write(&path, &bytes).unwrap();
        let summary = gateway
            .run(&["import", path.to_str().unwrap(), "--member", "M-1"])
            .success();
        assert!(
            summary.contains("already there: 2;"),
            "{}",
            String::from_utf8_lossy(&bytes)
        );
    }
}

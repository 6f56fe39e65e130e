//! Trades among members, and transfers to and from a second gateway.

use super::*;

const NAME: &str = "moien.lu";

/// Follows the one link to `admin` that is still open.
fn answer_as_admin(registry: &Gateway, admin: &Member<'_>, decision: &str) {
    let is_open = |path: &String| {
        let page = registry.http(Http::new("GET", path, ""));
        page.status == 200 && page.body.contains("<form")
    };
    let path = wait_for("a link", || {
        let mails = registry
            .outbox()
            .into_iter()
            .filter(|mail| mail.to.contains(&admin_address(admin)));
        let link = |body: &str| Some(body[body.find("/approval/")?..].trim().to_owned());
        mails.filter_map(|mail| link(&mail.body)).find(is_open)
    });
    registry
        .http(Http::new("POST", &path, format!("decision={decision}")))
        .assert_status(200);
}

#[track_caller]
fn assert_end(member: &Member<'_>, is_done: bool) -> Response {
    assert_told(member, "transfer.end")
        .assert_field("msg.transfer.done", &is_done.to_string())
        .clone()
}

#[test]
fn the_admin_contact_decides_a_trade_and_statuses_set_meanwhile_hold() {
    let gateway = sandbox().start();
    let [member, other] = ["M-1", "M-2"].map(|id| equipped(&gateway, id));
    register(&gateway, &member, create(&member, NAME, &SERVERS));
    member.send(at_lu(holder_create("heir"))).assert_ok();
    let trade = || {
        let request = with_contacts(transfer_request(NAME), "heir", "c-M-1");
        member
            .send(request.with("operation", "trade"))
            .assert_billed("-10.00", "180.00");
        assert_told(&member, "transfer.start");
    };
    trade();
    answer_as_admin(&gateway, &member, "reject");
    assert_end(&member, false).assert_field("msg.transfer.reply.reason", "admindenied");
    trade();
    member
        .send(domain("transfer.cancel", NAME))
        .assert_billed("10.00", "190.00");
    assert_end(&member, false);
    trade();
    gateway.advance("8d");
    assert_told(&member, "transfer.invalidity").assert_mentions("did not answer");
    assert_end(&member, false).assert_field("msg.account.newbalance", "190.00");
    trade();
    change_statuses(&member, NAME, "add", "hold,member-autorenew-disabled");
    answer_as_admin(&gateway, &member, "approve");
    member
        .send(domain("transfer.inquire", NAME))
        .assert_field("transfer.admin.decision", "approve");
    gateway.advance("1m");
    assert_end(&member, true);
    let shown = assert_statuses(&member, NAME, "member-hold,member-autorenew-disabled");
    assert!(shown.contacts().contains(&("registrant", "heir")));
    assert_eq!(zone(&gateway), [""; 0]);

    let take = with_own_contacts(&other, transfer_request(NAME));
    other.send(take).assert_billed("-10.00", "190.00");
    change_statuses(&member, NAME, "remove", "hold");
    answer_as_admin(&gateway, &member, "approve");
    gateway.advance("1m");
    for side in [&member, &other] {
        assert_told(side, "transfer.start");
        assert_end(side, true);
    }
    assert!(
        assert_statuses(&other, NAME, "ok")
            .contacts()
            .contains(&("registrant", "h-M-2"))
    );
    assert_eq!(zone(&gateway).len(), 2);
    member.send(domain("delete", NAME)).assert_code(22001);
    gateway.advance("366d");
    assert_change(&other, "domain", "autorenew").assert_field("msg.account.newbalance", "180.00");
    member.assert_balance("180.00");
}

/// A registry with a member of its own, and a gateway that is its registrar `front`.
fn pair(transport: &str) -> [Gateway; 2] {
    let prices = "prices.transfer = '7.00'";
    let transport = format!("transport = '{transport}'");
    let tables = format!("{REGISTRY}{prices}\n[epp]\n{transport}");
    let registry = Gateway::builder()
        .embedded()
        .epp()
        .configuration(&tables)
        .start();
    registry.add_registrar("front", &["--credit", "100"]);
    let address = registry.address("epp");
    let ca_file = registry.certificate_file();
    let remote = format!(
        "{REGISTRY}{prices}
         [registry.remote]
         address = {address:?}
         server_name = 'dnslu.epp.localhost'
         ca_file = {ca_file:?}
         client_id = 'front'
         password = {EPP_PASSWORD:?}
         poll_seconds = 1
         {transport}"
    );
    [
        Gateway::builder().embedded().configuration(&remote).start(),
        registry,
    ]
}

#[track_caller]
fn assert_spent(registry: &Gateway, balance: &str) {
    let list = registry
        .run(&["registrar", "list", "--format", "csv"])
        .success();
    assert!(
        list.lines()
            .any(|line| line.starts_with("front") && line.contains(balance)),
        "{list}"
    );
}

#[test]
fn a_domain_comes_over_a_stream_with_copied_contacts_and_is_traded_back() {
    let [front, registry] = &pair("stream");
    let near = equipped(registry, "M-1");
    let far = equipped(front, "F-1");
    near.send(create(&near, NAME, &SERVERS)).assert_code(10100);
    assert_told(&near, "domain.create.result");
    let request = || {
        let answer =
            far.send(transfer_request(NAME).with_name_servers(&["ns.moien.lu", SERVERS[0]]));
        answer
            .assert_billed("-7.00", "193.00")
            .assert_field("transfer.operation", "transfer");
        assert_told(&far, "transfer.start").assert_field("msg.losing.client.id", "gateway");
    };
    far.host("ns.moien.lu");
    request();
    far.send(domain("transfer.cancel", NAME))
        .assert_billed("7.00", "200.00");
    assert_end(&far, false);
    request();
    answer_as_admin(registry, &near, "approve");
    assert_told(&far, "transfer.invalidity").assert_mentions("give it an address");
    assert_end(&far, true);
    assert_end(&near, true).assert_field("msg.transfer.role", "losing");
    near.send(domain("delete", NAME)).assert_code(22001);
    let shown = assert_statuses(&far, NAME, "inactive");
    let (_, admin) = shown.contacts()[0];
    far.send(contact("inquire", admin))
        .assert_field("contact.email", &admin_address(&near));
    assert_spent(registry, "93.00");

    let back = with_own_contacts(&near, transfer_request(NAME).with_name_servers(&SERVERS));
    near.send(back.with("operation", "trade"))
        .assert_field("transfer.operation", "transfer-trade");
    assert_told(&near, "transfer.start");
    registry
        .run(&["registry", "answer", NAME, "approve"])
        .success();
    assert_end(&near, true);
    assert_end(&far, true).assert_field("msg.transfer.role", "losing");
    assert_statuses(&near, NAME, "ok");
    near.assert_balance("183.00");
}

#[test]
fn a_deleted_domain_is_taken_over_after_starttls() {
    let [front, registry] = &pair("starttls");
    let near = equipped(registry, "M-1");
    let far = equipped(front, "F-1");
    for (member, name) in [(&near, NAME), (&far, "addi.lu")] {
        member
            .send(create(member, name, &SERVERS))
            .assert_code(10100);
        assert_told(member, "domain.create.result").assert_field("msg.create.done", "true");
    }
    near.send(domain("delete", NAME)).assert_ok();
    far.send(with_own_contacts(
        &far,
        transfer_request(NAME).with_name_servers(&SERVERS),
    ))
    .assert_billed("-47.00", "143.00")
    .assert_field("transfer.operation", "transfer-restore");
    assert_told(&far, "transfer.start");
    near.send(domain("restore", NAME))
        .assert_code(23004)
        .assert_free();
    answer_as_admin(registry, &near, "approve");
    assert_end(&far, true);
    assert_end(&near, true);
    assert_statuses(&far, NAME, "ok");
    assert_eq!(zone(registry).len(), 4);
    assert_spent(registry, "43.00");
}

//! Transfers and trades.

use super::*;

const NAME: &str = "moien.shop";

/// `terms` follow the name servers.
#[track_caller]
fn send(client: &mut Epp, kind: &str, operation: &str, terms: &str) -> EppReply {
    let terms = if terms.is_empty() {
        String::new()
    } else {
        servers(TWO_SERVERS) + terms
    };
    if kind != "transfer" {
        let domain = format!("<domain><name>{NAME}</name>{terms}</domain>");
        return own_command(
            client,
            &format!("<{kind} op='{operation}'>{domain}</{kind}>"),
        );
    }
    let mut command = xml::domain_transfer(operation, NAME, None);
    if !terms.is_empty() {
        command += &ext(&format!("<transfer><domain>{terms}</domain></transfer>"));
    }
    client.send(command)
}

fn setting() -> (Gateway, Epp, Epp) {
    let gateway = sandbox("");
    let mut alpha = equipped(&gateway, "alpha");
    let beta = equipped(&gateway, "beta");
    register(&gateway, &mut alpha, NAME);
    (gateway, alpha, beta)
}

fn mail_to(gateway: &Gateway, address: &str, words: &str) -> String {
    let sent = || {
        gateway
            .outbox()
            .into_iter()
            .filter(|mail| mail.to.contains(address))
    };
    wait_for(words, || sent().find(|mail| mail.body.contains(words))).body
}

#[test]
fn a_transfer_takes_the_admins_approval_and_opens_its_copies_only_then() {
    let (gateway, mut alpha, mut beta) = setting();
    let date = gateway.advance("0s") + jiff::SignedDuration::from_hours(48);
    let terms = format!(
        "{}<trDate>{date}</trDate>",
        parties("ªcopied-holder-16", "ªcopy")
    );
    send(&mut alpha, "transfer", "request", &terms).assert_code(2106);
    send(
        &mut beta,
        "transfer",
        "request",
        &parties("ªholder", "admin"),
    )
    .assert_code(2302);
    let accepted = send(&mut beta, "transfer", "request", &terms).assert_code(1001);
    assert_eq!(
        (accepted.get("reID"), accepted.get("trDate")),
        ("beta".into(), date.to_string())
    );
    send(&mut alpha, "trade", "request", &parties("holder", "admin")).assert_code(2300);
    send(&mut alpha, "transfer", "query", "").assert_code(2301);
    send(&mut alpha, "transfer", "cancel", "").assert_code(2301);
    send(&mut beta, "transfer", "approve", "").assert_code(2101);
    assert_eq!(statuses(&mut alpha, NAME), "ok");
    assert_eq!(statuses(&mut beta, NAME), "pendingTransfer");
    beta.send(contact("info", "copy", "")).assert_code(2304);
    beta.send(reserve("other.shop").replace(">admin<", ">copy<"))
        .assert_code(2304);

    let mail = mail_to(&gateway, "admin@example.org", "/approval/");
    let path = mail[mail.find("/approval/").unwrap()..].trim();
    let post = |path: &str, word| gateway.http(Http::new("POST", path, format!("decision={word}")));
    gateway.http(Http::new("GET", path, "")).assert_status(200);
    post(&format!("{path}0"), "approve").assert_status(404);
    assert_eq!(
        send(&mut beta, "transfer", "query", "").get("trStatus"),
        "pending"
    );
    post(path, "approve").assert_status(200);
    post(path, "reject").assert_status(200);
    gateway.advance("1d");
    assert_eq!(
        send(&mut beta, "transfer", "query", "").get("trStatus"),
        "clientApproved"
    );
    assert_balance(&gateway, "beta", "100.00");

    gateway.advance("1d");
    notice(&mut beta, 1, NAME);
    notice(&mut alpha, 26, NAME);
    let shown = info(&mut beta, NAME);
    assert_eq!(
        [shown.get("clID"), shown.get("registrant")],
        ["beta", "copied-holder-16"]
    );
    assert_eq!(
        beta.send(contact("info", "copy", "")).get("name"),
        "Name of admin"
    );
    alpha.send(contact("delete", "admin", "")).assert_code(1000);
    send(&mut beta, "transfer", "query", "").assert_code(2301);
    mail_to(&gateway, "tech@example.org", "technical contact");
    assert_balance(&gateway, "beta", "90.00");
}

#[test]
fn each_kind_can_be_cancelled_rejected_left_unanswered_and_carried_out() {
    let (gateway, alpha, beta) = setting();
    let mut clients = [alpha, beta];
    for client in &mut clients {
        client
            .send(contact_create("buyer", "holder_pers"))
            .assert_code(1000);
    }
    let answer = |verdict| {
        gateway
            .run(&["registry", "answer", NAME, verdict])
            .success()
    };
    let terms = parties("buyer", "admin");
    send(
        &mut clients[0],
        "trade",
        "request",
        &parties("holder", "admin"),
    )
    .assert_code(2306);
    send(
        &mut clients[0],
        "trade",
        "request",
        &parties("ªnew", "admin"),
    )
    .assert_code(2306);
    send(&mut clients[1], "trade", "request", &terms).assert_code(2303);
    send(&mut clients[1], "transferRestore", "request", &terms).assert_code(2304);
    gateway
        .run(&["registry", "status", NAME, "--add", "serverTradeProhibited"])
        .success();
    send(&mut clients[1], "transferTrade", "request", &terms).assert_code(2304);
    gateway
        .run(&[
            "registry",
            "status",
            NAME,
            "--remove",
            "serverTradeProhibited",
        ])
        .success();
    notice(&mut clients[0], 0, NAME);
    notice(&mut clients[0], 0, NAME);

    for (kind, done, requester, data) in [
        ("trade", 7, 0, "traData"),
        ("transferTrade", 4, 1, "trnTraData"),
        ("transfer", 1, 0, "trnData"),
        ("transferRestore", 10, 1, "trnResData"),
    ] {
        if kind == "transferRestore" {
            send(&mut clients[1], "transfer", "request", &terms).assert_code(1001);
            clients[0]
                .send(xml::domain("delete", NAME, ""))
                .assert_code(1000);
            assert!(
                notice(&mut clients[1], 3, NAME)
                    .get("reason")
                    .contains("deleted")
            );
        }
        let client = &mut clients[requester];
        let request = |client: &mut Epp| send(client, kind, "request", &terms).assert_code(1001);
        let state = |client: &mut Epp| send(client, kind, "query", "").get("trStatus");
        assert!(!request(client).all(data).is_empty());
        send(client, kind, "cancel", "").assert_code(1000);
        send(client, kind, "cancel", "").assert_code(2301);
        assert_eq!(state(client), "clientCancelled");
        request(client);
        answer("reject");
        notice(client, done + 1, NAME);
        request(client);
        gateway.advance("7d");
        notice(client, done + 2, NAME);
        assert_eq!(state(client), "serverCancelled");
        request(client);
        answer("approve");
        gateway.advance("1m");
        notice(client, done, NAME);
        assert_eq!(info(client, NAME).get("registrant"), "buyer");
        assert_eq!(statuses(client, NAME), "ok");
        if kind != "trade" {
            notice(&mut clients[1 - requester], 26, NAME);
        }
    }
    mail_to(&gateway, "admin@example.org", "withdrawn");
    assert_balance(&gateway, "alpha", "70.00");
    assert_balance(&gateway, "beta", "40.00");
}

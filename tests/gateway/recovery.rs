//! An acknowledged command runs exactly once, whatever happens to the connection or the process.

use std::io::{BufRead, BufReader, Write};

use crate::support::*;

const DOMAINS: usize = 12;
const RENEWALS: u32 = 3;
const COST: u32 = DOMAINS as u32 * (1 + RENEWALS) * 10;

fn names() -> Vec<String> {
    (0..DOMAINS)
        .map(|index| format!("durable-{index}.shop"))
        .collect()
}

/// A contact, and for each name a create of several frames and then renewals. Whichever of them
/// ran twice or not at all would show in a result, an expiry date or the balance.
fn orders(member: &Member<'_>) -> Vec<Request> {
    let for_domain = |name: String| {
        let create = domain_create(&name, "owner")
            .with("ns.1.name", format!("ns.{name}"))
            .with("ns.1.address.1.value", "192.0.2.53");
        [create]
            .into_iter()
            .chain((0..RENEWALS).map(move |_| domain_renew(&name)))
    };
    let orders = [contact_create("owner")]
        .into_iter()
        .chain(names().into_iter().flat_map(for_domain));
    orders.map(|order| member.sign(order)).collect()
}

#[track_caller]
fn assert_each_ran_once(member: &Member<'_>, orders: &[Request]) {
    for order in orders {
        member.outcome(order.id()).assert_ok();
    }
    for name in names() {
        let shown = member.send(domain("inquire", &name));
        shown.assert_field("ns.1.name", &format!("ns.{name}"));
        let created_in: u32 = shown.get("creation.date")[..4].parse().unwrap();
        assert_eq!(shown.expiry_year(), created_in + 1 + RENEWALS, "{name}");
    }
    member.assert_balance("100.00");
}

#[test]
fn commands_queued_while_no_server_runs_are_run_at_the_next_start() {
    let gateway = Gateway::builder().without_shortcuts().stopped();
    let member = gateway.member("M-1", COST + 100);
    let orders = orders(&member);
    let mail = member.mail(orders.clone());
    gateway.deliver(&mail).success();
    member.assert_balance(&format!("{}.00", COST + 100));

    gateway.serve();

    assert_each_ran_once(&member, &orders);
    assert_eq!(gateway.responses_to(&mail).len(), orders.len());
}

#[test]
fn commands_survive_sigkill_after_their_acknowledges_and_again_and_again() {
    let gateway = Gateway::without_shortcuts();
    let member = gateway.member("M-1", COST + 100);
    let orders = orders(&member);

    gateway.tcp().send(&orders).await_acknowledges(orders.len());
    for progress in orders.iter().step_by(2) {
        gateway.kill();
        gateway.serve();
        member.outcome(progress.id());
    }

    assert_each_ran_once(&member, &orders);
}

#[test]
fn a_mail_is_answered_in_full_after_sigkill_and_sigterm() {
    let gateway = Gateway::without_shortcuts();
    let member = gateway.member("M-1", COST + 100);
    let orders = orders(&member);
    let mail = member.mail(orders.clone());

    gateway.smtp(&mail).assert_code(250);
    gateway.kill();
    gateway.serve();
    gateway.restart();

    assert_each_ran_once(&member, &orders);
    assert_eq!(gateway.responses_to(&mail).len(), orders.len());
}

#[test]
fn commands_run_though_their_sender_hangs_up() {
    let gateway = Gateway::without_shortcuts();
    let member = gateway.member("M-1", COST + 100);
    let orders = orders(&member);

    gateway.tcp().send(&orders).await_acknowledges(orders.len());

    assert_each_ran_once(&member, &orders);
}

/// Sends `requests` on `connection`, and counts the acknowledges that come before it breaks.
fn count_acknowledges(
    mut connection: &std::net::TcpStream,
    requests: &[Request],
    on_each: impl Fn(usize),
) -> usize {
    let text: String = requests
        .iter()
        .map(|request| format!("{request}.\n"))
        .collect();
    connection.write_all(text.as_bytes()).ok();
    let lines = BufReader::new(connection).lines().map_while(Result::ok);
    let acknowledges = lines.filter(|line| line == "response.type: acknowledge");
    acknowledges
        .zip(1..)
        .inspect(|(_, count)| on_each(*count))
        .count()
}

#[test]
fn sigkill_in_the_midst_of_many_senders_loses_and_repeats_nothing() {
    const SENDERS: usize = 6;
    const ROUNDS: usize = 6;
    const FUNDS: u32 = 10_000;
    let gateway = Gateway::without_shortcuts();
    let members = ["M-1", "M-2"].map(|id| gateway.member(id, FUNDS));
    let owners = members.each_ref().map(Member::contact);
    let mut sent = Vec::new();
    for round in 0..ROUNDS {
        let connections = [(); SENDERS].map(|()| connect(&gateway.address("tcp")));
        sent.extend(race(SENDERS, |sender| {
            let member = sender % 2;
            let name = format!("r{round}-s{sender}.shop");
            let renewals = (0..8).map(|_| domain_renew(&name));
            let requests = [domain_create(&name, &owners[member])]
                .into_iter()
                .chain(renewals);
            let requests: Vec<_> = requests
                .map(|request| members[member].sign(request))
                .collect();
            let acknowledged = count_acknowledges(&connections[sender], &requests, |count| {
                if sender == 0 && count == round + 1 {
                    gateway.kill();
                }
            });
            (member, name, requests, acknowledged)
        }));
        gateway.serve();
    }

    let mut balances = [FUNDS; 2];
    for (member, name, requests, acknowledged) in sent {
        // One that was stored just before the kill runs without an acknowledge.
        let outcomes = requests
            .iter()
            .map(|request| members[member].outcome(request.id()));
        let stored: Vec<_> = outcomes
            .take_while(|outcome| outcome.code() != 23103)
            .collect();
        assert!(
            stored.len() >= acknowledged,
            "{name} lost an acknowledged command"
        );
        for outcome in &stored {
            outcome.assert_ok();
        }
        let shown = members[member].send(domain("inquire", &name));
        let created_in = shown
            .find("creation.date")
            .map(|date| date[..4].parse::<u32>().unwrap());
        let years = created_in.map_or(0, |year| shown.expiry_year() - year);
        assert_eq!(years as usize, stored.len(), "{name}");
        balances[member] -= 10 * years;
    }
    for (member, balance) in members.iter().zip(balances) {
        member.assert_balance(&format!("{balance}.00"));
    }
}

//! Several servers on one PostgreSQL store keep the promises of one.

mod sessions;
mod takeover;

use crate::support::*;

fn two_nodes() -> [Gateway; 2] {
    with_another(Gateway::start())
}

fn with_another(first: Gateway) -> [Gateway; 2] {
    let second = first.another_node();
    [first, second]
}

/// Sends each request at the same moment, to the nodes in turn, and sorts the result codes.
fn race_across(nodes: &[Gateway], member: &Member<'_>, requests: &[Request]) -> Vec<u32> {
    let send = |index: usize| {
        member
            .at(&nodes[index % nodes.len()])
            .send(requests[index].clone())
    };
    let mut codes = race(requests.len(), |index| send(index).code());
    codes.sort_unstable();
    codes
}

#[test]
#[ignore = "needs PostgreSQL"]
fn commands_on_one_object_run_in_order_whichever_node_takes_them() {
    let nodes = two_nodes();
    let member = nodes[0].member("M-1", 100);
    let owner = member.contact();
    let backlog = (0..20).map(|index| host_create(&format!("ns{index}.example.net")));
    nodes[0]
        .smtp(&member.mail(backlog.chain([domain_create("turns.shop", &owner)])))
        .assert_code(250);

    let renew = |node| member.at(node).submit(domain_renew("turns.shop"));
    let renewals: Vec<_> = nodes.iter().cycle().take(8).map(renew).collect();
    let last = member.at(&nodes[1]).send(domain_renew("turns.shop"));

    last.assert_billed("-10.00", "0.00");
    for (id, left) in renewals.iter().zip((1..=8).rev()) {
        member
            .outcome(id)
            .assert_billed("-10.00", &format!("{left}0.00"));
    }
}

#[test]
#[ignore = "needs PostgreSQL"]
fn a_one_time_password_works_on_one_node_only() {
    let nodes = two_nodes();
    let member = nodes[0].member("M-1", 0);

    for otp in member.otps::<5>() {
        let requests = [(); 4].map(|()| member_inquire().with("transaction.otp", &otp));
        assert_eq!(
            race_across(&nodes, &member, &requests),
            [10000, 22000, 22000, 22000]
        );
    }
}

#[test]
#[ignore = "needs PostgreSQL"]
fn nodes_cannot_spend_the_same_funds() {
    let nodes = two_nodes();
    let member = nodes[0].member("M-1", 40);
    let owner = member.contact();
    let creates: Vec<_> = (0..12)
        .map(|number| domain_create(&format!("n{number}.shop"), &owner))
        .collect();

    assert_eq!(
        race_across(&nodes, &member, &creates),
        [vec![10000; 4], vec![21101; 8]].concat()
    );
    member.assert_balance("0.00");
}

#[test]
#[ignore = "needs PostgreSQL"]
fn a_unique_command_runs_once_and_is_answered_on_every_node() {
    let nodes = two_nodes();
    let member = nodes[0].member("M-1", 100);
    member.domain("once.shop");
    let renewal = domain_renew("once.shop").with("transaction.unique", "true");

    let responses = race(8, |index| {
        member
            .at(&nodes[index % 2])
            .send_over(Transport::ALL[index / 4], renewal.clone())
    });

    for response in &responses {
        assert_eq!(response.assert_billed("-10.00", "80.00"), &responses[0]);
    }
    member.assert_balance("80.00");
}

#[test]
#[ignore = "needs PostgreSQL"]
fn what_falls_due_happens_once() {
    let nodes = with_another(Gateway::sandbox());
    let member = nodes[0].member("M-1", 200);
    let names: Vec<_> = (0..6).map(|index| format!("due-{index}.shop")).collect();
    for name in &names {
        member.domain(name);
    }
    let year = member.send(domain("inquire", &names[0])).expiry_year();

    nodes[1].advance("367d");

    for name in &names {
        assert_eq!(member.send(domain("inquire", name)).expiry_year(), year + 1);
        let message = member.poll();
        message.assert_field("msg.change.type", "autorenew");
    }
    member.send(poll("request")).assert_code(13000);
    member.assert_balance("80.00");
}

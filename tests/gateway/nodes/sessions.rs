//! A registry's `sessions` limit counts for all processes together.

use super::*;
use crate::support::scripted::Scripted;

/// The most sessions that were logged in at once.
fn peak(registry: &Scripted) -> i32 {
    let step = |frame: &String| {
        i32::from(frame.contains("<login>")) - i32::from(frame.contains("<logout"))
    };
    let open = registry.received("").iter().map(step).collect::<Vec<_>>();
    (0..=open.len())
        .map(|end| open[..end].iter().sum())
        .max()
        .unwrap()
}

fn check_on(nodes: &[Gateway], member: &Member<'_>) {
    let checks = [(); 18].map(|()| domain_check(&["free.shop"]));
    assert_eq!(race_across(nodes, member, &checks), [10000; 18]);
}

#[test]
#[ignore = "needs PostgreSQL"]
fn joining_nodes_and_subcommands_get_their_sessions_from_the_others() {
    let registry = Scripted::start();
    let first = registry.gateway("sessions = 3");
    let member = first.member("M-1", 0);
    check_on(std::slice::from_ref(&first), &member);

    let second = first.another_node();
    check_on(std::slice::from_ref(&second), &member);
    let list = first.file("list.txt", "absent.shop M-1");
    let asked = registry.received("<domain:info").len();
    first.run(&["import", &list]);

    assert!(registry.received("<domain:info").len() > asked);
    check_on(std::slice::from_ref(&first), &member);
    assert!((2..=3).contains(&peak(&registry)), "{}", peak(&registry));
}

#[test]
#[ignore = "needs PostgreSQL"]
fn three_nodes_take_turns_at_one_session() {
    let registry = Scripted::start();
    let first = registry.gateway("sessions = 1");
    let nodes = [first.another_node(), first.another_node(), first];

    check_on(&nodes, &nodes[0].member("M-1", 0));

    assert_eq!(peak(&registry), 1);
}

//! The console shows each member its own, and takes its answer to a transfer.

use super::transfers::{PLAIN, request};
use super::*;

#[test]
fn the_console_lists_all_three_kinds_and_approves_a_transfer() {
    let gateway = Gateway::builder().registry(PLAIN).start();
    let holder = gateway.member("M-1", 100);
    let other = gateway.member("M-2", 100);
    let own = holder.console();
    let foreign = other.console();
    for (kind, page) in KINDS.into_iter().zip(["emails", "watches", "protections"]) {
        create(&holder, kind, usual_name(kind));
        own.page(page)
            .assert_shows(usual_name(kind))
            .assert_shows(&format!("{kind}.renew"));
        foreign.page(page).assert_shows("There are none yet");
    }

    other.send(request(ADDRESS)).assert_ok();
    own.page("transfers")
        .assert_shows("email.transfer.reply")
        .assert_shows("email.address");
    let approval = [
        ("deed", "email.transfer.reply"),
        ("email.address", ADDRESS),
        ("transfer.reply", "approve"),
    ];
    own.submit("transfers", &approval).assert_shows("10000");
    foreign
        .page("emails?search=ROBIN@family.shop")
        .assert_shows("in@example.org");
}

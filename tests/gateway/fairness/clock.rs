//! A clock that is set back delays no retry.

use super::*;
use crate::support::scripted::{Fate, QUESTIONS};

#[test]
fn a_retry_keeps_its_pause_when_the_clock_goes_back_an_hour() {
    let registry = Scripted::before_a_real_registry("");
    let gateway = Gateway::builder()
        .registry(&registry.table(""))
        .flags(&["--sandbox"])
        .start();
    let member = gateway.member("M-1", 0);
    gateway.advance("1h");
    let create = registry.leave_unknown("<contact:create", Fate::Committed, || {
        member.submit(contact_create("kim"))
    });
    wait_until("a pause", || gateway.log().contains("will be tried again"));
    gateway.stop();
    gateway.change_store("UPDATE clock SET offset_milliseconds = 0");
    registry.forget(QUESTIONS);

    gateway.serve();

    member.outcome(&create).assert_ok();
    assert!(gateway.log().contains("the clock was set back"));
    assert_eq!(registry.commits("<contact:create"), 1);
}

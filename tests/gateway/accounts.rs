//! `GET /accounts`.

use serde_json::Value;

use crate::json::answer;
use crate::support::*;

fn get(path: &str, member: &Member) -> Http {
    Http::new("GET", path, "").basic(&member.id, &member.atp)
}

#[test]
fn a_member_sees_itself_and_the_secretariat_all() {
    let gateway = Gateway::start();
    let member = gateway.member("M-1", 90);
    let office = gateway.member_with("S", &["--secretariat"]);
    let printed = |id: &[&str]| -> Value {
        let arguments = [&["balance", "--format", "json"], id].concat();
        serde_json::from_str(&gateway.run(&arguments).success()).unwrap()
    };

    assert_eq!(
        answer(&gateway, get("/accounts", &office), 200),
        printed(&[])
    );
    for (path, asker) in [
        ("/accounts", &member),
        ("/accounts/m-1", &member),
        ("/accounts/M-1", &office),
    ] {
        assert_eq!(answer(&gateway, get(path, asker), 200), printed(&["M-1"]));
    }
    let foreign = |path| answer(&gateway, get(path, &member), 403);
    assert_eq!(foreign("/accounts/S"), foreign("/accounts/nobody"));
    answer(&gateway, get("/accounts/nobody", &office), 404);
    answer(&gateway, Http::new("GET", "/accounts", ""), 401);
}

#[test]
fn a_throttled_sender_is_told_how_long_to_wait() {
    let limits = "[limits.authentication]\naddress_failures = 1\naddress_seconds = 3600";
    let gateway = Gateway::builder().configuration(limits).start();
    let member = gateway.member("M-1", 0);
    member.set(&["--rate-limit", "1"]);
    let wait_seconds = |request| -> u32 {
        gateway
            .http(request)
            .assert_status(429)
            .header("retry-after")
            .unwrap()
            .parse()
            .unwrap()
    };
    let guess = |password| Http::new("GET", "/accounts", "").basic("M-1", password);

    answer(&gateway, get("/accounts", &member), 200);
    assert!((2..=60).contains(&wait_seconds(Http::post(member.sign(member_inquire())))));
    answer(&gateway, guess("wrong-one"), 401);
    assert!((61..=3600).contains(&wait_seconds(guess("wrong-two"))));
}

//! What an operator sees and does.

use super::*;
use crate::support::scripted::{Fate, Scripted};

#[test]
fn an_operator_adds_funds_limits_and_disables_a_member_on_record() {
    let gateway = Gateway::start();
    let member = gateway.member("M-1", 0);
    let operator = operator(&gateway);
    let page = "member?member=m-1";
    let funds = |amount, direction| {
        [
            ("deed", "funds"),
            ("amount", amount),
            ("direction", direction),
        ]
    };
    let credit = operator.fill(page, &funds("25.50", "credit"));
    operator.post(page, &credit).assert_status(303);
    operator.post(page, &credit).assert_shows("sent before");
    operator
        .submit(page, &funds("-5", "debit"))
        .assert_status(422);
    operator
        .submit(page, &funds("20", "debit"))
        .assert_status(303);
    member.assert_balance("5.50");
    operator
        .page("members?search=M-1")
        .assert_shows(">low<")
        .assert_hides("member=S-1");

    let terms = [
        ("deed", "terms"),
        ("credit_limit", "50"),
        ("addresses", "a@example.org, b@example.org"),
    ];
    operator.submit(page, &terms).assert_status(303);
    member.domain("on-credit.shop");
    operator.page("members").assert_hides(">low<");
    operator
        .page("statement.csv?member=M-1")
        .assert_shows("on-credit.shop,-10.00,-4.50");
    let first = |sort| {
        operator
            .page(&format!("members?sort={sort}"))
            .between("<strong>", "<")
            .to_owned()
    };
    assert_eq!(
        ["balance", "-balance", "domains", "-domains"].map(first),
        ["M-1", "S-1", "S-1", "M-1"]
    );

    operator
        .submit(page, &[("deed", "disable")])
        .assert_status(303);
    member.send(member_inquire()).assert_code(22001);
    operator
        .submit("member", &[("deed", "disable")])
        .assert_shows("lock yourself out");

    let add = |id| {
        operator.submit(
            "members",
            &[
                ("deed", "add"),
                ("id", id),
                ("addresses", "new@example.org"),
            ],
        )
    };
    add("m-1").assert_shows("exists already");
    let invitation = add("M-2").between("/console/invitation", "<").to_owned();
    let newcomer = gateway.browser();
    newcomer.choose_password(&format!("invitation{invitation}"), CONSOLE_PASSWORD);
    newcomer.get("members").assert_status(403);

    let actions = operator.page("actions");
    for deed in [
        "credited 25.50",
        "debited 20.00",
        "set the state to disabled",
        "added it",
    ] {
        actions.assert_shows(&format!("<td>S-1</td><td class=\"prose\">{deed}<"));
    }
    actions
        .assert_shows("set the credit limit to 50.00")
        .assert_shows("command line");
}

#[test]
fn an_unknown_outcome_is_settled_by_the_operators_word() {
    let registry = Scripted::before_a_real_registry("");
    let gateway = registry.gateway("poll_seconds = 1");
    let member = gateway.member("M-1", 100);
    let operator = operator(&gateway);
    member.domain("unsure.shop");
    operator.page("registries").assert_shows(">up<");

    for (verdict, code, balance) in [("undone", 24101, "90.00"), ("done", 10000, "80.00")] {
        let renew = || member.submit(domain_renew("unsure.shop"));
        let id = registry.leave_unknown("<domain:renew", Fate::Dropped, renew);
        let command = operator.unknown_command();
        let fields = [
            ("command", command.as_str()),
            ("verdict", verdict),
            ("certain", "on"),
        ];
        operator
            .submit("queue", &fields[..2])
            .assert_shows("tick the box");
        operator.submit("queue", &fields).assert_status(303);
        operator
            .submit("queue", &fields)
            .assert_shows("known by now");
        member.outcome(&id).assert_code(code);
        member
            .send(member_inquire())
            .assert_field("account.1.held", "0.00");
        member.assert_balance(balance);
        registry.forget(scripted::QUESTIONS);
    }
    operator.page("actions").assert_shows("as not carried out");
    operator
        .page("queue")
        .assert_shows("Every command has been answered");

    registry.queue(
        "7",
        &scripted::xml::data("urn:example:news-1.0", "news", "<closed>Sunday</closed>"),
    );
    wait_for("the message", || {
        operator
            .page("registries")
            .body
            .find("&lt;closed&gt;Sunday")
    });
    registry.set_down(true);
    registry.hang_up();
    wait_for("the outage", || {
        operator.page("registries").body.find(">unreachable<")
    });
}

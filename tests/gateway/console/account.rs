//! What a member sees and does.

use super::*;

const PAGES: [&str; 11] = [
    "overview",
    "statement",
    "statement.csv",
    "domains",
    "contacts",
    "hosts",
    "transfers",
    "commands",
    "messages",
    "workbench",
    "settings",
];

#[test]
fn no_page_shows_a_member_anothers_data() {
    let gateway = Gateway::start();
    let owner = gateway.member("M-1", 100);
    let other = gateway.member("M-2", 0);
    owner.set(&["--low-balance", "95"]);
    owner.domain("private.shop");
    owner.host("ns.private.example");
    let own = owner.console();
    let browser = other.console();
    let command = format!(
        "command?id={}",
        own.page("commands").between("command?id=", "\"")
    );
    own.page(&command).assert_shows("ns.private.example");
    own.page("domains?search=PRIVATE.shop")
        .assert_shows("<strong>private.shop");

    for page in PAGES {
        browser
            .page(page)
            .assert_hides("private")
            .assert_hides("90.00")
            .assert_hides("M-1");
        browser
            .get(&format!("{page}?member=M-1"))
            .assert_hides("private")
            .assert_hides("90.00");
    }
    for page in [
        "members",
        "member",
        "queue",
        "registries",
        "mail",
        "actions",
        "statement.csv?member=x",
    ] {
        browser.get(page).assert_status(403);
    }
    browser.get(&command).assert_status(404);
    browser
        .get(&format!("{command}&member=M-1"))
        .assert_status(403);
    browser
        .page("domains?search=private.shop")
        .assert_shows("There is none");
    let credit = browser.fill(
        "overview",
        &[("deed", "funds"), ("amount", "5"), ("direction", "credit")],
    );
    browser.post("member", &credit).assert_status(403);
    browser
        .submit("messages", &[("message", "1")])
        .assert_status(404);
    for key in ["member.id", "effective.member.id"] {
        let payload = domain("delete", "private.shop")
            .with(key, "M-1")
            .to_string();
        browser
            .submit("workbench", &[("payload", &payload)])
            .assert_shows("22001");
    }
    browser
        .submit(
            "settings?member=M-1",
            &[("deed", "atp"), ("atp", "taken-over")],
        )
        .assert_status(303);
    owner.send(domain("inquire", "private.shop")).assert_ok();
    other.assert_balance("0.00");

    own.page("messages").assert_shows("account.low");
    own.submit("messages", &[("message", "1")])
        .assert_status(303);
    owner.send(poll("request")).assert_code(13000);
}

#[test]
fn the_workbench_prices_a_command_and_runs_it_once() {
    let gateway = Gateway::start();
    let member = gateway.member("M-1", 100);
    member.domain("bakery.shop");
    let browser = member.console();
    let page = "workbench?command=domain.renew&domain.name=bakery.shop";
    let template = browser
        .page(page)
        .between("request.type: ", "</textarea>")
        .to_owned();
    assert_eq!(
        template,
        "domain.renew\ndomain.name: bakery.shop\nperiod.value: \n"
    );
    let payload = format!("request.type: {}2", template.trim_end_matches('\n'));

    browser
        .submit(page, &[("payload", &payload), ("dry", "1")])
        .assert_shows("<dd>20.00");
    member.assert_balance("90.00");
    let form = browser.fill(page, &[("payload", &payload)]);
    for _ in 0..2 {
        browser.post(page, &form).assert_shows("<dd>-20.00");
    }
    member.assert_balance("70.00");

    let commands = browser.page("commands");
    let create = commands
        .body
        .split_once("\">domain.create")
        .unwrap()
        .0
        .rsplit_once('"')
        .unwrap()
        .1;
    browser
        .page(create)
        .assert_shows("domain.authinfo")
        .assert_hides(AUTHINFO);
}

#[test]
fn a_member_sets_its_passwords_and_options() {
    let gateway = Gateway::start();
    let member = gateway.member("M-1", 100);
    let browser = member.console();
    let [earlier] = member.otps();
    let code = |key, password: &str| member.send(member_inquire().with(key, password)).code();

    browser
        .submit("settings", &[("deed", "atp"), ("atp", CONSOLE_PASSWORD)])
        .assert_status(422);
    let replaced = browser.submit("settings", &[("deed", "atp")]);
    assert_eq!(
        code(
            "transaction.atp",
            replaced.between("class=\"secret\">", "<")
        ),
        10000
    );
    assert_eq!(code("transaction.atp", &member.atp), 22000);

    let form = browser.fill("settings", &[("deed", "otps"), ("revoke", "on")]);
    let list = browser.post("settings", &form);
    browser.post("settings", &form).assert_shows("sent before");
    assert_eq!(code("transaction.otp", list.between("<li>", "<")), 10000);
    assert_eq!(code("transaction.otp", &earlier), 22000);

    let options = |low| {
        browser.submit(
            "settings",
            &[
                ("deed", "options"),
                ("low_balance", low),
                ("queue_mail", "on"),
            ],
        )
    };
    options("1,5")
        .assert_shows("is not an amount")
        .assert_shows("value=\"1,5\"");
    options("25").assert_status(303);
    let listed = gateway
        .run(&["member", "list", "--format", "csv"])
        .success();
    assert!(
        listed.contains("M-1,false,false,true,0.00,25.00,49"),
        "{listed}"
    );
}

#[test]
fn lists_are_paged_and_a_statement_covers_just_its_period() {
    let gateway = Gateway::sandbox();
    let member = gateway.member("M-1", 1000);
    let registrant = member.contact();
    let day = gateway.advance("2d").strftime("%F");
    for number in 0..55 {
        member
            .send(domain_create(&format!("paged-{number}.shop"), &registrant))
            .assert_ok();
    }
    let next_day = gateway.advance("1d").strftime("%F");
    gateway.advance("2d");
    gateway
        .run(&["member", "credit", "M-1", "7", "--reference", "=1+1"])
        .success();
    let browser = member.console();

    assert_eq!(
        counts(&leaf(&browser, "domains"), "<strong>paged-"),
        [50, 5]
    );
    assert_eq!(counts(&leaf(&browser, "commands"), "<td>paged-"), [50, 5]);
    let period = format!("from={day}&to={next_day}");
    let statement = leaf(&browser, &format!("statement?{period}"));
    assert_eq!(counts(&statement, "<td>paged-"), [50, 5]);
    statement[0]
        .assert_shows("went from 1000.00 to 450.00")
        .assert_hides("=1+1");
    assert_eq!(
        browser
            .page(&format!("statement.csv?{period}"))
            .body
            .lines()
            .count(),
        56
    );
    let whole = gateway
        .run(&["statement", "M-1", "--format", "csv"])
        .success();
    assert_eq!(
        browser.page("statement.csv").assert_shows("'=1+1").body,
        whole
    );

    browser
        .page("statement?from=9999-01-01")
        .assert_shows("No money moved");
    browser.page("statement?to=1970-01-01&last=-9223372036854775808");
    for nonsense in [
        "statement?from=x",
        "statement.csv?from=2030-01-02&to=2030-01-01",
        "domains?after=x",
    ] {
        browser.get(nonsense).assert_status(422);
    }
}

#[test]
fn transfers_are_withdrawn_rejected_and_approved() {
    let policy = "policy = { transfer_lock_days = 0, losing_form = false }";
    let gateway = Gateway::builder().registry(policy).start();
    let losing = gateway.member("M-1", 100);
    let gaining = gateway.member("M-2", 100);
    losing.domain("moving.shop");
    let asked = losing.console();
    let asking = gaining.console();
    let decide = |browser: &Browser<'_>, deed, reply| {
        gaining
            .send(domain("transfer.request", "moving.shop").with("domain.authinfo", AUTHINFO))
            .assert_ok();
        browser.page("transfers").assert_shows("moving.shop");
        let fields = [
            ("deed", deed),
            ("domain.name", "moving.shop"),
            ("transfer.reply", reply),
            ("transfer.reply.reason", "fraud"),
        ];
        browser
            .submit("transfers", &fields)
            .assert_shows("10000")
            .assert_shows("Nobody asks");
    };
    decide(&asking, "domain.transfer.cancel", "");
    decide(&asked, "domain.transfer.reply", "reject");
    gaining.assert_balance("100.00");
    decide(&asked, "domain.transfer.reply", "approve");
    gaining.assert_balance("90.00");
    asking.page("domains").assert_shows("moving.shop");
    asked.page("overview").assert_shows("Domains</dt><dd>0<");
}

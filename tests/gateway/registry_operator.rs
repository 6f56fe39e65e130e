//! What is done at the registry, past the gateway, reaches the member.

use crate::support::*;

#[test]
fn a_server_status_holds_until_the_operator_removes_it() {
    let gateway = Gateway::start();
    let member = gateway.member("M-1", 100);
    member.domain("bücher.shop");
    let status =
        |flags: &[&str]| gateway.run(&[&["registry", "status", "Bücher.shop"], flags].concat());

    let set = status(&["--add", "serverHold,serverRenewProhibited"]).success();
    assert_eq!(set, "serverHold\nserverRenewProhibited\n");
    member.next_message().assert_fields(&[
        ("msg.type", "domain.change"),
        ("msg.change.type", "update"),
        ("msg.domain.name", "xn--bcher-kva.shop"),
    ]);
    member
        .send(domain("inquire", "bücher.shop"))
        .assert_mentions("serverHold");
    member
        .send(domain_renew("bücher.shop"))
        .assert_code(23004)
        .assert_free();

    status(&["--add", "clientHold"]).assert_failure("only serverDeleteProhibited, serverHold");
    status(&["--add", "serverHold"]).assert_failure("there already");
    status(&["--remove", "serverRenewProhibited"]).success();
    member.send(domain_renew("bücher.shop")).assert_ok();
}

#[test]
fn the_operator_finds_hosts_and_contacts_and_must_say_which_of_two_is_meant() {
    let gateway = Gateway::start();
    let member = gateway.member("M-1", 100);
    let lock = |name: &str, flags: &[&str]| {
        gateway.run(
            &[
                &[
                    "registry",
                    "status",
                    name,
                    "--add",
                    "serverDeleteProhibited",
                ],
                flags,
            ]
            .concat(),
        )
    };
    let id = member.contact();
    lock(&id, &[]).success();
    member
        .next_message()
        .assert_field("msg.type", "contact.change");
    member.send(contact("delete", &id)).assert_code(23004);

    lock("twin.shop", &[]).assert_failure("check the name");
    member.domain("twin.shop");
    member
        .send(host_create("twin.shop").with("host.addr.1.value", "192.0.2.1"))
        .assert_ok();
    lock("twin.shop", &[]).assert_failure("--kind");
    lock("twin.shop", &["--kind", "host"]).success();
    member
        .next_message()
        .assert_field("msg.type", "host.change");
    member.send(host("delete", "twin.shop")).assert_code(23004);
}

#[test]
fn a_reserved_name_is_unavailable_and_costs_nothing() {
    let gateway = Gateway::builder()
        .registry("policy = { reserved_names = ['nic'] }")
        .start();
    let member = gateway.member("M-1", 100);
    let unavailable = [
        ("domain.1.available", "false"),
        ("domain.1.reason", "Reserved"),
    ];
    member
        .send(domain_check(&["nic.shop"]))
        .assert_fields(&unavailable);
    member
        .send(domain_create("nic.shop", &member.contact()))
        .assert_code(23006)
        .assert_free();
}

#[test]
fn the_secretariat_undeletes_a_domain_that_was_restored_past_the_gateway() {
    // It sets up its own remote registry, in every test run.
    let registry = Gateway::builder().embedded().epp();
    let registry = registry.registry("policy = { add_grace_days = 0 }").start();
    let add = ["registrar", "add", "front", "--password-stdin"];
    registry.run_with_input(&add, "example-secret\n").success();
    let remote = format!(
        "[registry.remote]\naddress = '{}'\nserver_name = 'localhost'\nca_file = {:?}\n\
         client_id = 'front'\npassword = 'example-secret'",
        registry.address("epp"),
        registry.data().join("tls/cert.pem"),
    );
    // The second stands for any other tool that has the registrar's login.
    let [gateway, tool] = [(); 2].map(|()| Gateway::builder().registry(&remote).start());
    let member = gateway.member("M-1", 100);
    let secretariat = gateway.member_with("S-1", &["--secretariat"]);
    let undelete =
        || secretariat.send(domain("undelete", "back.shop").with("effective.member.id", "M-1"));
    member.domain("back.shop");
    undelete().assert_code(23004);
    member
        .send(domain("delete", "back.shop"))
        .assert_ok()
        .assert_free();
    undelete()
        .assert_code(23004)
        .assert_mentions("domain.restore");

    let restorer = tool.member_with("S-2", &["--secretariat"]);
    restorer.credit("50");
    restorer.send(domain("restore", "back.shop")).assert_ok();
    member
        .send(domain("undelete", "back.shop"))
        .assert_code(22001);
    undelete().assert_ok().assert_free();
    member
        .send(domain_renew("back.shop"))
        .assert_billed("-10.00", "80.00");
}

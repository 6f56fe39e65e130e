//! A member's own objects and entries, page by page.

use crate::support::*;

/// The values of `pattern` on all pages of two.
fn walk(member: &Member<'_>, request: &Request, pattern: &str) -> Vec<String> {
    let mut values = Vec::new();
    let mut request = request.clone().with("list.limit", 2);
    for _ in 0..10 {
        let page = member.send(request.clone());
        page.assert_ok().assert_free();
        let value_at = |index: u32| page.find(&pattern.replace('N', &index.to_string()));
        values.extend((1..).map_while(value_at).map(String::from));
        let Some(next) = page.find("list.next") else {
            return values;
        };
        page.assert_field("list.count", "2");
        request = request.with("list.after", next);
    }
    panic!("the list has no end: {values:?}");
}

#[test]
fn domains_are_listed_by_expiry_date() {
    let gateway = Gateway::start();
    let member = gateway.member("M-1", 100);
    let other = gateway.member("M-2", 100);
    other.domain("foreign.shop");
    for name in ["c.shop", "b.shop", "a.shop", "gone.shop"] {
        member.domain(name);
    }
    member.send(domain("delete", "gone.shop")).assert_ok();
    let renewed = member.send(domain_renew("c.shop"));
    let names = |request| walk(&member, &request, "domain.N.name");
    let list = || Request::new("domain.list");

    assert_eq!(names(list()), ["b.shop", "a.shop", "c.shop"]);
    let date = renewed.get("expiration.date");
    assert_eq!(
        names(list().with("expiration.before", date)),
        ["b.shop", "a.shop"]
    );
    assert_eq!(
        names(
            list()
                .with("expiration.since", date)
                .with("registry.id", ".shop")
        ),
        ["c.shop"]
    );
    member
        .send(list().with("list.after", "b.shop"))
        .fault(20005, "list.after");
    member
        .send(list().with("list.limit", 1001))
        .fault(20004, "list.limit");
    member
        .send(list().with("registry.id", "dotNone"))
        .assert_refused(21100, "registry.id");
}

#[test]
fn contacts_hosts_and_entries_are_listed_oldest_first() {
    let gateway = Gateway::start();
    let member = gateway.member("M-1", 100);
    let other = gateway.member("M-2", 50);
    other.domain("foreign.shop");
    other.host("foreign.example.net");
    let contacts: Vec<_> = (0..4).map(|_| member.contact()).collect();
    let hosts = ["c", "b", "a"].map(|label| member.host(&format!("{label}.example.net")));
    member
        .send(domain_create("own.shop", &contacts[0]))
        .assert_ok();
    member.send(domain("delete", "own.shop")).assert_ok();

    assert_eq!(
        walk(&member, &Request::new("contact.list"), "contact.N.id"),
        contacts
    );
    assert_eq!(
        walk(&member, &Request::new("host.list"), "host.N.id"),
        hosts
    );
    let entries = |pattern| walk(&member, &Request::new("account.statement"), pattern);
    assert_eq!(entries("entry.N.change"), ["100.00", "-10.00", "10.00"]);
    assert_eq!(
        entries("entry.N.cause"),
        ["credit", "domain.create", "refund"]
    );
}

//! Quotes, grace periods and late decisions.

mod decisions;
mod doubts;
mod grace;
mod news;
mod quotes;

use jiff::{SignedDuration, Timestamp};

use crate::support::scripted::xml::{self, DOMAIN, GRACE};
use crate::support::scripted::{Act, CLIENT_ID, Scripted};
use crate::support::*;

const CHANGE_POLL: &str = "urn:ietf:params:xml:ns:changePoll-1.0";

/// A registry with these extensions, and a gateway with these settings for it.
fn deploy(extensions: &[&str], settings: &str) -> (Scripted, Gateway) {
    let registry = Scripted::start();
    registry.greet_with(xml::greeting(xml::OBJECTS, extensions));
    let gateway = Gateway::builder()
        .registry(&configuration(&registry, settings))
        .start();
    (registry, gateway)
}

fn configuration(registry: &Scripted, settings: &str) -> String {
    let table = registry.table(&format!("poll_seconds = 1\n{settings}"));
    format!("policy.required_contacts = []\n{table}")
}

fn message_id() -> String {
    Timestamp::now().as_nanosecond().to_string()
}

fn in_days(days: i64) -> Timestamp {
    Timestamp::now() + SignedDuration::from_hours(24 * days)
}

/// What the registry shows of a domain.
#[derive(Clone, Copy)]
struct Shown {
    name: &'static str,
    sponsor: &'static str,
    created: Timestamp,
    expires: Timestamp,
    status: &'static str,
    grace: &'static [&'static str],
}

impl Shown {
    fn new(name: &'static str) -> Self {
        Self {
            name,
            sponsor: CLIENT_ID,
            created: in_days(0),
            expires: in_days(365),
            status: "ok",
            grace: &[],
        }
    }

    fn extended(self, years: i64) -> Self {
        Self {
            expires: self.expires + SignedDuration::from_hours(24 * 365 * years),
            ..self
        }
    }

    fn with_status(self, status: &'static str) -> Self {
        Self { status, ..self }
    }

    fn in_grace(self, grace: &'static [&'static str]) -> Self {
        Self { grace, ..self }
    }

    fn in_redemption(self) -> Self {
        self.with_status("pendingDelete")
            .in_grace(&["redemptionPeriod"])
    }

    fn content(self, change: &str) -> String {
        let Self {
            name,
            sponsor,
            created,
            expires,
            status,
            grace,
        } = self;
        let data = format!(
            "<name>{name}</name><roid>{}-EX</roid><status s='{status}'/><clID>{sponsor}</clID>\
             <crDate>{created}</crDate><exDate>{expires}</exDate>",
            name.replace('.', "_")
        );
        let mut extension = change.to_owned();
        if !grace.is_empty() {
            let statuses = grace
                .iter()
                .map(|status| format!("<rgpStatus s='{status}'/>"));
            let statuses: String = statuses.collect();
            extension += &format!("<infData xmlns='{GRACE}'>{statuses}</infData>");
        }
        let data = xml::data(DOMAIN, "infData", &data);
        if extension.is_empty() {
            data
        } else {
            format!("{data}<extension>{extension}</extension>")
        }
    }

    fn answer(self) -> Act {
        Act::Say(xml::response(1000, &self.content("")))
    }

    fn show(self, registry: &Scripted) {
        registry.always(&info_of(self.name), self.answer());
    }

    /// For the next question only.
    fn show_once(self, registry: &Scripted) {
        registry.once(&info_of(self.name), self.answer());
    }

    /// Shows it to the next command, and after that with more years.
    fn await_renewal(self, registry: &Scripted, years: i64) -> Self {
        self.show_once(registry);
        self.extended(years).show(registry);
        self.extended(years)
    }

    /// Shows it, and queues the message that `operation` has led to that.
    fn report(self, registry: &Scripted, operation: &str) {
        self.show(registry);
        let change = format!(
            "<changeData xmlns='{CHANGE_POLL}'><operation>{operation}</operation><date>{}</date>\
             <svTRID>srv-9</svTRID><who>Support</who></changeData>",
            Timestamp::now()
        );
        registry.queue(&message_id(), &self.content(&change));
    }

    /// Shows it, and has `member` create it for 10.00.
    #[track_caller]
    fn register(self, registry: &Scripted, member: &Member<'_>) -> Self {
        self.show(registry);
        member
            .send(create(self.name))
            .assert_field("account.change", "-10.00");
        self
    }
}

/// Matches only the info frames for this domain.
fn info_of(name: &str) -> String {
    format!(">{name}</domain:name></domain:info>")
}

fn hide(registry: &Scripted, name: &str) {
    registry.always(&info_of(name), xml::say(2303));
}

fn create(name: &str) -> Request {
    domain("create", name)
        .with("domain.authinfo", AUTHINFO)
        .with("period.value", 1)
}

/// Queues the decision on the command that the registry gave this transaction id.
fn decide(registry: &Scripted, name: &str, transaction_id: &str, is_approved: bool) {
    let content = format!(
        "<name paResult='{is_approved}'>{name}</name><paTRID><svTRID xmlns='{}'>{transaction_id}\
         </svTRID></paTRID><paDate>{}</paDate>",
        xml::EPP,
        Timestamp::now()
    );
    registry.queue(&message_id(), &xml::data(DOMAIN, "panData", &content));
}

/// The member's next message, which must tell of this change.
#[track_caller]
fn next_change(member: &Member<'_>, name: &str, change: &str) -> Response {
    let message = member.next_message();
    message.assert_fields(&[("msg.domain.name", name), ("msg.change.type", change)]);
    message
}

#[track_caller]
fn assert_listed(member: &Member<'_>, expected: &[&str]) {
    let listed = member.send(Request::new("domain.list"));
    let fields = listed
        .assert_ok()
        .fields()
        .filter(|(key, _)| key.ends_with(".name"));
    let mut names: Vec<_> = fields.map(|(_, name)| name).collect();
    names.sort();
    assert_eq!(names, expected);
}

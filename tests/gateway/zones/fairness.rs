//! No member's masters hold up another's pulls.

use std::net::{Ipv4Addr, TcpListener};
use std::sync::Arc;
use std::sync::atomic::{AtomicUsize, Ordering};
use std::thread;

use hickory_proto::rr::RData;
use hickory_proto::rr::rdata::{SOA, TXT};

use super::*;

/// Masters on loopback that treat each zone as its first label says: `silent` gets nothing, `large`
/// some 50 kB, `endless` those without an end, and any other just an SOA.
struct Masters {
    port: u16,
    /// The connections that got no end.
    held: Arc<AtomicUsize>,
}

impl Masters {
    /// At 127.0.0.1 and 127.0.0.2.
    fn start() -> Self {
        let listeners = wait_for("a port that is free at both addresses", || {
            let first = TcpListener::bind("127.0.0.1:0").unwrap();
            let port = first.local_addr().unwrap().port();
            Some([
                first,
                TcpListener::bind((Ipv4Addr::new(127, 0, 0, 2), port)).ok()?,
            ])
        });
        let masters = Self {
            port: listeners[0].local_addr().unwrap().port(),
            held: Arc::default(),
        };
        for listener in listeners {
            let held = masters.held.clone();
            thread::spawn(move || {
                let mut open = Vec::new();
                for mut stream in listener.incoming().flatten() {
                    if !serve(&mut stream) {
                        held.fetch_add(1, Ordering::Relaxed);
                        open.push(stream);
                    }
                }
            });
        }
        masters
    }

    fn gateway(&self) -> Gateway {
        sandbox(
            &format!(
                "master_port = {}\nprivate_masters = ['127.0.0.0/30']",
                self.port
            ),
            "",
        )
    }

    fn held(&self) -> usize {
        self.held.load(Ordering::Relaxed)
    }
}

/// Tells whether the zone was sent to its end.
fn serve(stream: &mut TcpStream) -> bool {
    let blank = Message::from_vec(&receive(stream)).unwrap().into_response();
    let top = blank.queries[0].name.clone();
    let mut send_record = |name: Name, data| {
        let record = Record::from_rdata(name, 60, data);
        send(stream, &blank.clone().add_answer(record).to_vec().unwrap()).unwrap();
    };
    let soa = RData::SOA(SOA::new(top.clone(), top.clone(), 1, 7200, 600, 86_400, 60));
    let conduct = top.iter().next().unwrap();
    if conduct == b"silent" {
        return false;
    }
    send_record(top.clone(), soa.clone());
    if matches!(conduct, b"large" | b"endless") {
        for label in ["a", "b"] {
            let text = TXT::try_new([&[b'x'; 250][..]; 100].into_iter()).unwrap();
            send_record(top.prepend_label(label).unwrap(), RData::TXT(text));
        }
    }
    if conduct != b"endless" {
        send_record(top.clone(), soa);
    }
    conduct != b"endless"
}

fn pulled(name: &str, master: &str) -> Request {
    let request = zone_create(name, &[]).with("src.addr.value", master);
    request.with("notification", "user-deployment,transfer-failure")
}

/// A master has 20 seconds, so a zone that waited for one would come after its failure.
#[track_caller]
fn assert_pulled_first(member: &Member<'_>, name: &str, master: &str, other: &Member<'_>) {
    member.send(pulled(name, master)).assert_ok();
    event(member, "user-deployment").assert_field("msg.zone.id", name);
    other.poll().assert_code(13000);
}

#[test]
fn a_silent_master_holds_up_no_other_member_and_no_other_master() {
    let masters = Masters::start();
    let gateway = masters.gateway();
    let hindered = gateway.member("M-1", 0);
    for index in 0..20 {
        hindered
            .send(pulled(&format!("silent.{index}.shop"), "127.0.0.1"))
            .assert_ok();
    }
    wait_until("a pull", || masters.held() > 0);

    assert_pulled_first(&gateway.member("M-2", 0), "a.shop", "127.0.0.1", &hindered);
    assert_pulled_first(&hindered, "b.shop", "127.0.0.2", &hindered);
    wait_until("all pulls that one master may have", || masters.held() >= 4);
    assert_eq!(masters.held(), 4);
}

#[test]
fn members_with_silent_masters_leave_places_for_those_who_have_none() {
    let masters = Masters::start();
    let gateway = masters.gateway();
    let hindered = ["M-1", "M-2", "M-3", "M-4", "M-5"].map(|id| gateway.member(id, 0));
    for member in &hindered {
        for index in 0..8 {
            let name = format!("silent.{index}.{}.shop", member.id);
            member
                .send(pulled(&name, &format!("127.0.0.{}", 1 + index % 2)))
                .assert_ok();
        }
    }
    wait_until("half of all places to be taken", || masters.held() >= 32);

    assert_pulled_first(
        &gateway.member("M-6", 0),
        "a.shop",
        "127.0.0.1",
        &hindered[0],
    );
    assert!(
        masters.held() <= 32 + 4,
        "beyond half, each member gets one: {}",
        masters.held()
    );
}

#[test]
fn large_zones_that_never_end_leave_room_for_another_members() {
    let masters = Masters::start();
    let gateway = masters.gateway();
    let hindered = gateway.member("M-1", 0);
    for index in 0..8 {
        let name = format!("endless.{index}.shop");
        hindered
            .send(pulled(&name, &format!("127.0.0.{}", 1 + index % 2)))
            .assert_ok();
    }
    wait_until("a pull", || masters.held() >= 4);

    let member = gateway.member("M-2", 0);
    for name in ["large.a.shop", "large.b.shop"] {
        assert_pulled_first(&member, name, "127.0.0.1", &hindered);
        let answer = over_tcp(
            &mut connect(&gateway.address("dns")),
            &format!("b.{name}. TXT"),
        );
        assert_eq!(answer.answers.len(), 1);
    }
}

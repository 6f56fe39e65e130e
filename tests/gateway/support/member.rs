//! A member of a gateway, who signs and sends requests.

use serde_json::Value;

use super::{Gateway, Http, Mail, Request, Response, contact_create, domain_create, fresh};
use super::{host_create, poll, status, wait_for};

#[derive(Clone, Copy, Debug)]
pub enum Transport {
    Http,
    Tcp,
    Mail,
}

impl Transport {
    pub const ALL: [Self; 3] = [Self::Http, Self::Tcp, Self::Mail];
}

pub struct Member<'a> {
    pub(super) gateway: &'a Gateway,
    pub id: String,
    pub atp: String,
    pub address: String,
}

impl Gateway {
    /// Adds an ordinary member with this balance.
    pub fn member(&self, id: &str, funds: u32) -> Member<'_> {
        let member = self.member_with(id, &[]);
        if funds > 0 {
            member.credit(&funds.to_string());
        }
        member
    }

    /// Adds a member without funds, with more arguments for `member add`.
    pub fn member_with(&self, id: &str, flags: &[&str]) -> Member<'_> {
        let atp = fresh("any-time-password");
        let address = format!("{}@members.example", id.to_lowercase());
        if self.takes_shortcuts && flags.is_empty() {
            self.insert_member(id, &address, &atp);
        } else {
            let add = ["member", "add", id, "--email", &address, "--atp-stdin"];
            self.run_with_input(&[&add, flags].concat(), format!("{atp}\n"))
                .success();
        }
        Member {
            gateway: self,
            id: id.to_owned(),
            atp,
            address,
        }
    }
}

/// Requests.
impl Member<'_> {
    /// Returns the same member as a client of another node or of a restored gateway.
    pub fn at<'a>(&self, gateway: &'a Gateway) -> Member<'a> {
        Member {
            gateway,
            id: self.id.clone(),
            atp: self.atp.clone(),
            address: self.address.clone(),
        }
    }

    /// Adds the member's id, and its ATP unless the request has a password already.
    pub fn sign(&self, request: Request) -> Request {
        let request = request.with("member.id", &self.id);
        if request
            .get("transaction.atp")
            .or(request.get("transaction.otp"))
            .is_some()
        {
            return request;
        }
        request.with("transaction.atp", &self.atp)
    }

    /// Sends a request over HTTP, and returns its response or its refusal.
    #[track_caller]
    pub fn send(&self, request: Request) -> Response {
        self.gateway.post(self.sign(request)).response()
    }

    /// Sends a request, asserts that it is acknowledged, and returns its response.
    #[track_caller]
    pub fn send_over(&self, transport: Transport, request: Request) -> Response {
        let request = self.sign(request);
        let payloads = match transport {
            Transport::Http => self.gateway.post(&request).assert_status(200).payloads(),
            Transport::Tcp => self.gateway.tcp().send([&request]).finish(),
            Transport::Mail => self.gateway.correspond(&self.mail([request.clone()])),
        };
        let [acknowledge, response] = &payloads[..] else {
            panic!("expected an acknowledge and a response over {transport:?}: {payloads:?}");
        };
        acknowledge.assert_acknowledges(&request);
        response
            .assert_field("transaction.id", request.id())
            .clone()
    }

    /// Has the request acknowledged without waiting for it to run. Returns its transaction id.
    #[track_caller]
    pub fn submit(&self, request: Request) -> String {
        let request = self.sign(request);
        let post = Http::post(&request).header("Prefer", "respond-async");
        self.gateway
            .http(post)
            .assert_status(202)
            .only_payload()
            .assert_acknowledges(&request);
        request.id().to_owned()
    }

    /// Waits until a command has run, and returns what `status` says of it.
    #[track_caller]
    pub fn outcome(&self, transaction_id: &str) -> Response {
        let has_run = |response: &Response| response.code() != 23105;
        wait_for(transaction_id, || {
            Some(self.send(status(transaction_id))).filter(has_run)
        })
    }

    /// Writes a mail from the member that holds these requests.
    pub fn mail(&self, requests: impl IntoIterator<Item = Request>) -> Mail {
        let payloads: Vec<_> = requests
            .into_iter()
            .map(|request| self.sign(request).to_string())
            .collect();
        Mail::new(&self.address, payloads.join(".\n"))
    }
}

/// The poll queue. Each of these marks what it reads.
impl Member<'_> {
    /// Returns the oldest unread message, or result 13000 if there is none.
    #[track_caller]
    pub fn poll(&self) -> Response {
        self.send(poll("request").with("msg.autoack", true))
    }

    /// Waits for a message.
    #[track_caller]
    pub fn next_message(&self) -> Response {
        wait_for("a message", || {
            Some(self.poll()).filter(|message| message.code() != 13000)
        })
    }

    /// Waits for a message of this type. Earlier messages are dropped.
    #[track_caller]
    pub fn message(&self, message_type: &str) -> Response {
        let has_type = |message: &Response| message.find("msg.type") == Some(message_type);
        wait_for(message_type, || Some(self.poll()).filter(has_type))
    }
}

/// Objects that a test needs but is not about.
impl Member<'_> {
    /// Creates a contact and returns its id.
    #[track_caller]
    pub fn contact(&self) -> String {
        self.send(contact_create(&fresh("contact")))
            .assert_ok()
            .get("contact.id")
            .to_owned()
    }

    /// Creates a host without addresses and returns its id.
    #[track_caller]
    pub fn host(&self, name: &str) -> String {
        self.send(host_create(name))
            .assert_ok()
            .get("host.id")
            .to_owned()
    }

    /// Registers a domain for a year to a new contact and returns its id.
    #[track_caller]
    pub fn domain(&self, name: &str) -> String {
        self.send(domain_create(name, &self.contact()))
            .assert_ok()
            .get("domain.id")
            .to_owned()
    }
}

/// What the operator does for the member.
impl Member<'_> {
    pub fn set(&self, flags: &[&str]) {
        self.gateway
            .run(&[&["member", "set", &self.id], flags].concat())
            .success();
    }

    pub fn credit(&self, amount: &str) {
        self.gateway
            .run(&["member", "credit", &self.id, amount])
            .success();
    }

    /// Issues a new list of one-time passwords.
    pub fn otps<const COUNT: usize>(&self) -> [String; COUNT] {
        let list = self
            .gateway
            .run(&["member", "otp", &self.id, "--count", &COUNT.to_string()]);
        list.success()
            .lines()
            .map(str::to_owned)
            .collect::<Vec<_>>()
            .try_into()
            .unwrap()
    }

    #[track_caller]
    pub fn assert_balance(&self, expected: &str) {
        let json = self
            .gateway
            .run(&["balance", &self.id, "--format", "json"])
            .success();
        let [account]: [Value; 1] = serde_json::from_str(&json).unwrap();
        assert_eq!(account["member"], self.id);
        assert_eq!(account["balance"], expected, "the balance of {}", self.id);
    }
}

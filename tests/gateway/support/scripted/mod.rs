//! An EPP server on loopback that misbehaves on request.
//!
//! A frame that no rule matches gets the plainest answer, or goes on to a real registry if the
//! server stands in front of one. Like the fussiest registries, it hangs up on a frame that comes in
//! pieces, and refuses empty containers.

mod dialogue;
mod unknown;
pub mod wire;
pub mod xml;

use std::collections::VecDeque;
use std::net::{Shutdown, TcpListener, TcpStream};
use std::sync::{Arc, Mutex, MutexGuard};
use std::thread;

pub use self::unknown::QUESTIONS;
use self::wire::{Certificates, Upstream};
use super::{Gateway, wait_until};

pub const CLIENT_ID: &str = "acme";
pub const PASSWORD: &str = "Registrar-pw-7";

/// What to do with a frame. In XML, `{clTRID}` stands for the frame's own id.
#[derive(Clone)]
pub enum Act {
    Say(String),
    /// Answers in pieces of an odd size, of which the first ends within the header.
    Dribble(String),
    HangUp(Fate),
    /// Says nothing, and waits for the client to go away.
    Stall(Fate),
}

/// What becomes of a frame that gets no answer.
#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Fate {
    Dropped,
    Committed,
    /// The frame is committed just before the same command comes again.
    LandsLate,
}

/// Gives a habit the answer that the registry would give to a frame without that habit.
pub type Ask<'a> = &'a mut dyn FnMut(&str) -> String;
type Habit = Arc<dyn Fn(&str, Ask<'_>) -> String + Send + Sync>;

struct Rule {
    pattern: String,
    act: Act,
    is_lasting: bool,
}

#[derive(Default)]
struct Script {
    rules: Vec<Rule>,
    habits: Vec<Habit>,
    greeting: Option<String>,
    /// The encoding of answers, if it is not UTF-8.
    encode: Option<fn(&str) -> Vec<u8>>,
    resumed_handshakes: usize,
    /// Poll messages: an id, and what follows `<msgQ>`.
    messages: VecDeque<(String, String)>,
    /// A frame that will land late, with the pattern that tells its repeat.
    delayed: Option<(String, String)>,
    is_down: bool,
    has_ended: bool,
    connections: Vec<TcpStream>,
    /// Each frame with the number of its connection.
    received: Vec<(usize, String)>,
    /// The frames that the real registry carried out.
    committed: Vec<String>,
}

pub struct Scripted {
    pub address: String,
    script: Arc<Mutex<Script>>,
    pub certificates: Certificates,
    real: Option<Gateway>,
}

impl Scripted {
    pub fn start() -> Self {
        Self::serve(None, false)
    }

    pub fn demanding_a_client_certificate() -> Self {
        Self::serve(None, true)
    }

    /// Starts in front of the EPP listener of a second eppgate, whose `dotShop` has these settings.
    /// The second eppgate is not under test, so it needs no PostgreSQL.
    pub fn before_a_real_registry(settings: &str) -> Self {
        Self::before(
            Gateway::builder()
                .sqlite()
                .embedded()
                .epp()
                .registry(settings)
                .start(),
        )
    }

    /// Starts in front of this gateway's EPP listener.
    pub fn before(real: Gateway) -> Self {
        real.add_registrar_with_password(CLIENT_ID, PASSWORD, &[]);
        Self::serve(Some(real), false)
    }

    fn serve(real: Option<Gateway>, demands_certificate: bool) -> Self {
        let listener = TcpListener::bind("127.0.0.1:0").unwrap();
        let address = listener.local_addr().unwrap().to_string();
        let certificates = Certificates::new();
        let script = Arc::<Mutex<Script>>::default();
        let tls = certificates.server(demands_certificate);
        let upstream = real.as_ref().map(Upstream::of);
        let shared = script.clone();
        thread::spawn(move || dialogue::accept(&listener, &tls, &shared, upstream.as_ref()));
        Self {
            address,
            script,
            certificates,
            real,
        }
    }

    /// Returns the `[registry.remote]` table that leads here, with more settings.
    pub fn table(&self, settings: &str) -> String {
        let authority = self.certificates.path("ca.pem");
        format!(
            "[registry.remote]\naddress = '{}'\nserver_name = 'localhost'\nca_file = '{authority}'\n\
             client_id = '{CLIENT_ID}'\npassword = '{PASSWORD}'\n{settings}\n",
            self.address
        )
    }

    /// Starts a gateway whose `dotShop` is this server.
    pub fn gateway(&self, settings: &str) -> Gateway {
        Gateway::builder().registry(&self.table(settings)).start()
    }

    /// Returns the registry behind this server.
    pub fn real(&self) -> &Gateway {
        self.real.as_ref().unwrap()
    }

    fn script(&self) -> MutexGuard<'_, Script> {
        self.script.lock().unwrap()
    }
}

/// These methods tell the server what to do.
impl Scripted {
    /// Sets the act for every frame that contains `pattern`, in place of any lasting rule for it.
    pub fn always(&self, pattern: &str, act: Act) {
        let mut script = self.script();
        script
            .rules
            .retain(|rule| !(rule.is_lasting && rule.pattern == pattern));
        script.rules.push(Rule {
            pattern: pattern.into(),
            act,
            is_lasting: true,
        });
    }

    /// Sets the act for the next frame that contains `pattern`, ahead of lasting rules.
    pub fn once(&self, pattern: &str, act: Act) {
        self.script().rules.push(Rule {
            pattern: pattern.into(),
            act,
            is_lasting: false,
        });
    }

    pub fn forget(&self, pattern: &str) {
        self.script()
            .rules
            .retain(|rule| !(rule.is_lasting && rule.pattern == pattern));
    }

    /// Has `habit` answer every frame that no rule matches. It may ask the registry any frames.
    pub fn habit(&self, habit: impl Fn(&str, Ask<'_>) -> String + Send + Sync + 'static) {
        self.script().habits.push(Arc::new(habit));
    }

    /// Rewrites the answer to every frame that contains `pattern`.
    pub fn rewrite(&self, pattern: &str, edit: impl Fn(&str) -> String + Send + Sync + 'static) {
        let pattern = pattern.to_owned();
        self.habit(move |frame, ask| {
            let answer = ask(frame);
            if frame.contains(&pattern) {
                edit(&answer)
            } else {
                answer
            }
        });
    }

    pub fn drop_habits(&self) {
        self.script().habits.clear();
    }

    /// Turns every answer into bytes with `encode`.
    pub fn encode_with(&self, encode: fn(&str) -> Vec<u8>) {
        self.script().encode = Some(encode);
    }

    pub fn greet_with(&self, greeting: String) {
        self.script().greeting = Some(greeting);
    }

    /// Offers a poll message until it is acknowledged.
    pub fn queue(&self, id: &str, content: &str) {
        self.script()
            .messages
            .push_back((id.into(), content.into()));
    }

    /// While the server is down, it hangs up on every connection.
    pub fn set_down(&self, is_down: bool) {
        self.script().is_down = is_down;
        if is_down {
            self.hang_up();
        }
    }

    pub fn hang_up(&self) {
        for connection in &self.script().connections {
            connection.shutdown(Shutdown::Both).ok();
        }
    }

    /// Sends a command to the real registry as the registrar, behind the gateway's back.
    pub fn send_as_registrar(&self, command: &str) -> String {
        let (mut link, _) = Upstream::of(self.real.as_ref().unwrap()).connect().unwrap();
        wire::exchange(&mut link, &xml::login()).unwrap();
        wire::exchange(&mut link, &xml::command(command)).unwrap()
    }
}

/// These methods ask what the server saw.
impl Scripted {
    pub fn received(&self, pattern: &str) -> Vec<String> {
        self.matching(pattern)
            .into_iter()
            .map(|(_, frame)| frame)
            .collect()
    }

    /// Returns the number of the connection on which each frame with `pattern` came.
    pub fn connections_of(&self, pattern: &str) -> Vec<usize> {
        self.matching(pattern)
            .into_iter()
            .map(|(connection, _)| connection)
            .collect()
    }

    fn matching(&self, pattern: &str) -> Vec<(usize, String)> {
        self.script()
            .received
            .iter()
            .filter(|(_, frame)| frame.contains(pattern))
            .cloned()
            .collect()
    }

    pub fn connection_count(&self) -> usize {
        self.script().connections.len()
    }

    pub fn resumed_handshakes(&self) -> usize {
        self.script().resumed_handshakes
    }

    pub fn commits(&self, pattern: &str) -> usize {
        self.script()
            .committed
            .iter()
            .filter(|frame| frame.contains(pattern))
            .count()
    }

    #[track_caller]
    pub fn await_frames(&self, pattern: &str, count: usize) {
        wait_until(pattern, || self.received(pattern).len() >= count);
    }

    #[track_caller]
    pub fn await_empty_queue(&self) {
        wait_until("the poll queue to empty", || {
            self.script().messages.is_empty()
        });
    }
}

impl Drop for Scripted {
    fn drop(&mut self) {
        self.script().has_ended = true;
        self.hang_up();
        // A connection wakes the thread that accepts.
        TcpStream::connect(&self.address).ok();
    }
}

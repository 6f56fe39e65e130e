//! A mail relay whose replies a test chooses.

use std::io::{self, BufRead, BufReader, Write};
use std::net::{TcpListener, TcpStream};
use std::sync::{Arc, Mutex};
use std::thread;

use crate::support::*;

/// A mail, as far as it has come.
#[derive(Clone, Debug, Default)]
pub struct Delivery {
    /// What follows `MAIL FROM:`.
    pub sender: String,
    pub recipient: String,
    pub message: String,
    /// How many came before it on its connection.
    pub place: usize,
}

/// Gives the reply to a verb or the final dot, if it is not to be the usual one.
type Script = dyn Fn(&str, &Delivery) -> Option<Vec<u8>> + Send + Sync;
type Log = Mutex<Vec<Delivery>>;

/// It never answers QUIT.
pub struct Relay {
    url: String,
    received: Arc<Log>,
}

impl Relay {
    pub fn start(
        script: impl Fn(&str, &Delivery) -> Option<Vec<u8>> + Send + Sync + 'static,
    ) -> Self {
        let listener = TcpListener::bind("127.0.0.1:0").unwrap();
        let url = format!("smtp://{}", listener.local_addr().unwrap());
        let script = Arc::new(script);
        let received = Arc::<Log>::default();
        let log = received.clone();
        thread::spawn(move || {
            for socket in listener.incoming().flatten() {
                let script = script.clone();
                let log = log.clone();
                thread::spawn(move || converse(&socket, &*script, &log));
            }
        });
        Self { url, received }
    }

    /// A running gateway with more settings under `[mail]`.
    pub fn gateway(&self, settings: &str) -> Gateway {
        let table = format!("[mail]\nrelay = '{}'\n{settings}", self.url);
        Gateway::builder().configuration(&table).start()
    }

    /// Waits until `count` messages have come to their final dot, whatever the reply was.
    #[track_caller]
    pub fn await_messages(&self, count: usize) -> Vec<Delivery> {
        wait_for("mail at the relay", || {
            Some(self.received.lock().unwrap().clone()).filter(|all| all.len() >= count)
        })
    }
}

fn converse(mut socket: &TcpStream, script: &Script, log: &Log) -> io::Result<()> {
    let mut lines = BufReader::new(socket).lines();
    let mut delivery = Delivery::default();
    let mut verb = String::new();
    loop {
        let usual = match verb.as_str() {
            "" => "220 relay\r\n",
            "DATA" => "354 go on\r\n",
            "QUIT" => "",
            _ => "250 ok\r\n",
        };
        socket.write_all(&script(&verb, &delivery).unwrap_or(usual.into()))?;
        let mut next_line = || {
            lines
                .next()
                .unwrap_or(Err(io::ErrorKind::UnexpectedEof.into()))
        };
        delivery.place += usize::from(verb == ".");
        if verb == "DATA" {
            delivery.message.clear();
            while !delivery.message.ends_with("\n.\n") {
                delivery.message += &(next_line()? + "\n");
            }
            log.lock().unwrap().push(delivery.clone());
            verb = ".".into();
            continue;
        }
        let line = next_line()?;
        verb = line.chars().take(4).collect();
        if let Some(sender) = line.strip_prefix("MAIL FROM:") {
            delivery.sender = sender.into();
        } else if let Some(recipient) = line.strip_prefix("RCPT TO:") {
            delivery.recipient = recipient.trim_matches(['<', '>']).into();
        }
    }
}

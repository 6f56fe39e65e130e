//! The scripted server's side of each connection.

use std::io::{self, Write};
use std::net::{Shutdown, TcpListener, TcpStream};
use std::sync::{Arc, Mutex};
use std::thread;
use std::time::Duration;

use tokio_rustls::rustls::{HandshakeKind, ServerConfig, ServerConnection, StreamOwned};

use super::wire::{self, Upstream, UpstreamLink};
use super::{Act, Fate, Habit, Script, xml};

const PIECE_BYTES: usize = 1001;

pub(super) fn accept(
    listener: &TcpListener,
    tls: &Arc<ServerConfig>,
    shared: &Arc<Mutex<Script>>,
    upstream: Option<&Upstream>,
) {
    for socket in listener.incoming().map_while(Result::ok) {
        let mut script = shared.lock().unwrap();
        if script.has_ended {
            return;
        }
        script.connections.push(socket.try_clone().unwrap());
        if script.is_down {
            socket.shutdown(Shutdown::Both).ok();
            continue;
        }
        socket.set_nodelay(true).ok();
        let mut dialogue = Dialogue {
            number: script.connections.len(),
            client: StreamOwned::new(ServerConnection::new(tls.clone()).unwrap(), socket),
            script: shared.clone(),
            real: None,
        };
        let upstream = upstream.cloned();
        thread::spawn(move || {
            dialogue.run(upstream).ok();
            dialogue.client.sock.shutdown(Shutdown::Both).ok();
        });
    }
}

struct Dialogue {
    number: usize,
    client: StreamOwned<ServerConnection, TcpStream>,
    script: Arc<Mutex<Script>>,
    real: Option<UpstreamLink>,
}

impl Dialogue {
    fn run(&mut self, upstream: Option<Upstream>) -> io::Result<()> {
        let mut greeting = self.script.lock().unwrap().greeting();
        if let Some(upstream) = upstream {
            let (link, real_greeting) = upstream.connect()?;
            self.real = Some(link);
            let scripted_greeting = self.script.lock().unwrap().greeting.clone();
            greeting = scripted_greeting.unwrap_or(real_greeting);
        }
        wire::write(&mut self.client, &greeting)?;
        if self.client.conn.handshake_kind() == Some(HandshakeKind::Resumed) {
            self.script.lock().unwrap().resumed_handshakes += 1;
        }
        loop {
            let frame = wire::read_unbroken(&mut self.client)?;
            let rule = self.script.lock().unwrap().take_rule(&frame);
            // A frame without an answer counts as received once its fate is sealed.
            if let Some((pattern, Act::HangUp(fate) | Act::Stall(fate))) = &rule {
                self.seal(*fate, pattern, &frame)?;
            }
            self.script
                .lock()
                .unwrap()
                .received
                .push((self.number, frame.clone()));
            match rule.map(|(_, act)| act) {
                None => {
                    let answer = self.answer(&frame)?;
                    self.say(&xml::echoing(&answer, &frame))?;
                }
                Some(Act::Say(answer)) => self.say(&xml::echoing(&answer, &frame))?,
                Some(Act::Dribble(answer)) => self.dribble(&xml::echoing(&answer, &frame))?,
                Some(Act::HangUp(_)) => return Ok(()),
                Some(Act::Stall(_)) => {
                    io::copy(&mut self.client, &mut io::sink())?;
                    return Ok(());
                }
            }
        }
    }

    fn say(&mut self, answer: &str) -> io::Result<()> {
        let encode = self.script.lock().unwrap().encode;
        let bytes = encode.map_or_else(|| answer.into(), |encode| encode(answer));
        self.client.write_all(&wire::framed(bytes))?;
        self.client.flush()
    }

    fn seal(&mut self, fate: Fate, pattern: &str, frame: &str) -> io::Result<()> {
        match fate {
            Fate::Dropped => {}
            Fate::Committed => {
                self.answer(frame)?;
            }
            Fate::LandsLate => {
                self.script.lock().unwrap().delayed = Some((pattern.into(), frame.into()));
            }
        }
        Ok(())
    }

    fn answer(&mut self, frame: &str) -> io::Result<String> {
        let habits = self.script.lock().unwrap().habits.clone();
        self.answer_with(&habits, frame)
    }

    /// The latest habit sees a frame first.
    fn answer_with(&mut self, habits: &[Habit], frame: &str) -> io::Result<String> {
        let Some((habit, earlier)) = habits.split_last() else {
            return self.plain_or_real(frame);
        };
        let mut failure = None;
        let answer = habit(frame, &mut |frame| {
            self.answer_with(earlier, frame).unwrap_or_else(|error| {
                failure = Some(error);
                String::new()
            })
        });
        match failure {
            Some(error) => Err(error),
            None => Ok(answer),
        }
    }

    fn plain_or_real(&mut self, frame: &str) -> io::Result<String> {
        let mut script = self.script.lock().unwrap();
        if xml::has_empty_container(frame) {
            return Ok(xml::result(2001));
        }
        if frame.contains("<poll") && (self.real.is_none() || !script.messages.is_empty()) {
            return Ok(script.poll(frame));
        }
        let Some(real) = &mut self.real else {
            return Ok(script.plain_answer(frame));
        };
        let late = script
            .delayed
            .take_if(|(pattern, _)| frame.contains(&*pattern));
        drop(script);
        let mut answer = String::new();
        for frame in late.iter().map(|(_, late)| late.as_str()).chain([frame]) {
            answer = wire::exchange(real, frame)?;
            if answer.contains("code=\"100") {
                self.script.lock().unwrap().committed.push(frame.into());
            }
        }
        Ok(answer)
    }

    fn dribble(&mut self, answer: &str) -> io::Result<()> {
        let bytes = wire::framed(answer);
        let (start, rest) = bytes.split_at(2);
        for piece in [start].into_iter().chain(rest.chunks(PIECE_BYTES)) {
            self.client.write_all(piece)?;
            self.client.flush()?;
            thread::sleep(Duration::from_millis(2));
        }
        Ok(())
    }
}

impl Script {
    fn take_rule(&mut self, frame: &str) -> Option<(String, Act)> {
        let matching = self
            .rules
            .iter()
            .enumerate()
            .filter(|(_, rule)| frame.contains(&rule.pattern));
        let (index, rule) = matching.min_by_key(|(_, rule)| rule.is_lasting)?;
        let found = (rule.pattern.clone(), rule.act.clone());
        if !rule.is_lasting {
            self.rules.remove(index);
        }
        Some(found)
    }

    fn greeting(&self) -> String {
        self.greeting
            .clone()
            .unwrap_or_else(|| xml::greeting(xml::OBJECTS, &[]))
    }

    fn poll(&mut self, frame: &str) -> String {
        let Some((id, content)) = self.messages.front() else {
            return xml::result(1300);
        };
        if frame.contains("op=\"req\"") {
            let head = format!("<msgQ count='1' id='{id}'><msg>Notice {id}</msg></msgQ>");
            return xml::response(1301, &(head + content));
        }
        let is_head = frame.contains(&format!("msgID=\"{id}\""));
        if !is_head {
            return xml::result(2303);
        }
        self.messages.pop_front();
        xml::result(1000)
    }

    /// Answers as a registry in which every name is free and every change succeeds, to no effect.
    fn plain_answer(&self, frame: &str) -> String {
        if frame.contains("<hello") {
            self.greeting()
        } else if frame.contains("<domain:check") {
            xml::all_available(frame)
        } else if frame.contains("<logout") {
            xml::result(1500)
        } else if frame.contains("<info>") {
            xml::result(2303)
        } else {
            xml::result(1000)
        }
    }
}

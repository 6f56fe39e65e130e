//! A master on loopback. It lays out TSIG by itself, so that it shares no code with the gateway's.

use std::net::TcpListener;
use std::sync::{Arc, Mutex, MutexGuard};
use std::thread;

use hickory_proto::rr::rdata::SOA;
use hickory_proto::rr::{RData, RecordType};
use hmac::{Hmac, KeyInit, Mac};

use super::*;

pub const SECRET: &str = "dGhlIG1hc3RlcidzIGtleQ==";
const KEY: &[u8] = b"the master's key";
const KEY_NAME: &[u8] = b"\x03key\0";
const ALGORITHM: &[u8] = b"\x08hmac-md5\x07sig-alg\x03reg\x03int\0";
/// The class ANY and a TTL of 0.
const CLASS_AND_TTL: &[u8] = &[0, 255, 0, 0, 0, 0];

#[derive(Clone, Copy, PartialEq)]
pub enum Conduct {
    Honest,
    /// Changes a message after it has gone into the signature.
    Garbling,
    LeavingTheEndUnsigned,
    BreakingOff,
}

pub struct State {
    /// Also the last byte of the address of `www`.
    pub serial: u8,
    pub conduct: Conduct,
    pub connections: usize,
}

pub struct Master {
    pub port: u16,
    state: Arc<Mutex<State>>,
}

impl Master {
    pub fn start() -> Self {
        let listener = TcpListener::bind("127.0.0.1:0").unwrap();
        let state = State {
            serial: 1,
            conduct: Conduct::Honest,
            connections: 0,
        };
        let master = Self {
            port: listener.local_addr().unwrap().port(),
            state: Mutex::new(state).into(),
        };
        let state = master.state.clone();
        thread::spawn(move || {
            for mut stream in listener.incoming().flatten() {
                // The gateway hangs up on a serial that it knows.
                let _ = serve(&mut stream, &mut state.lock().unwrap());
            }
        });
        master
    }

    pub fn state(&self) -> MutexGuard<'_, State> {
        self.state.lock().unwrap()
    }
}

fn serve(stream: &mut TcpStream, state: &mut State) -> std::io::Result<()> {
    state.connections += 1;
    let mut query = Message::from_vec(&receive(stream)).unwrap();
    let tsig = query.take_signature().unwrap().data;
    let timers = [&tsig.time.to_be_bytes()[2..], &tsig.fudge.to_be_bytes()].concat();
    let variables = [KEY_NAME, CLASS_AND_TTL, ALGORITHM, &timers, &[0; 4]].concat();
    let mut blank = query.clone().into_response();
    if mac(&[&query.to_vec().unwrap(), &variables]) != tsig.mac {
        blank.metadata.response_code = ResponseCode::NotAuth;
        return send(stream, &blank.to_vec().unwrap());
    }

    let top = &query.queries[0].name;
    let message = |name: &Name, data| {
        let record = Record::from_rdata(name.clone(), 60, data);
        blank.clone().add_answer(record).to_vec().unwrap()
    };
    let soa = SOA::new(
        top.clone(),
        top.clone(),
        state.serial.into(),
        7200,
        600,
        86_400,
        60,
    );
    let soa = message(top, RData::SOA(soa));
    let address = RData::try_from_str(RecordType::A, &format!("192.0.2.{}", state.serial));
    let mut www = message(&top.prepend_label("www").unwrap(), address.unwrap());
    let first = mac(&[&[0, 16], &tsig.mac, &soa, &variables]);
    let last = mac(&[&[0, 16], &first, &www, &soa, &timers]);

    *www.last_mut().unwrap() += u8::from(state.conduct == Conduct::Garbling);
    send(stream, &signed(&soa, &timers, &first))?;
    send(stream, &www)?;
    match state.conduct {
        Conduct::BreakingOff => Ok(()),
        Conduct::LeavingTheEndUnsigned => send(stream, &soa),
        Conduct::Honest | Conduct::Garbling => send(stream, &signed(&soa, &timers, &last)),
    }
}

fn mac(parts: &[&[u8]]) -> Vec<u8> {
    let mac = Hmac::<md5::Md5>::new_from_slice(KEY)
        .unwrap()
        .chain_update(parts.concat());
    mac.finalize().into_bytes().to_vec()
}

fn signed(message: &[u8], timers: &[u8], mac: &[u8]) -> Vec<u8> {
    const ADDITIONAL_COUNT: usize = 11;
    let data = [ALGORITHM, timers, &[0, 16], mac, &message[..2], &[0; 4]].concat();
    let head = [KEY_NAME, &[0, 250], CLASS_AND_TTL, &[0, data.len() as u8]].concat();
    let mut signed = [message, &head, &data].concat();
    signed[ADDITIONAL_COUNT] += 1;
    signed
}

//! A client of the TCP listener.

use std::io::{BufRead, BufReader, Write};
use std::net::{Shutdown, TcpStream};

use super::{Gateway, Response, connect};

pub struct Connection {
    stream: BufReader<TcpStream>,
}

impl Gateway {
    pub fn tcp(&self) -> Connection {
        Connection {
            stream: BufReader::new(connect(&self.address("tcp"))),
        }
    }
}

impl Connection {
    /// Sends the payloads in one go, each ended by a `.` line.
    pub fn send(&mut self, payloads: impl IntoIterator<Item = impl ToString>) -> &mut Self {
        self.write(
            payloads
                .into_iter()
                .map(|text| text.to_string() + ".\n")
                .collect::<String>(),
        )
    }

    pub fn write(&mut self, bytes: impl AsRef<[u8]>) -> &mut Self {
        self.stream.get_mut().write_all(bytes.as_ref()).unwrap();
        self
    }

    /// Yields the payloads as they arrive, until the gateway hangs up.
    pub fn payloads(&mut self) -> impl Iterator<Item = Response> {
        let mut lines = (&mut self.stream).lines().map(Result::unwrap);
        std::iter::from_fn(move || Response::read(&mut lines, "."))
    }

    /// Waits for this many acknowledges, passing over responses.
    #[track_caller]
    pub fn await_acknowledges(&mut self, count: usize) {
        assert_eq!(
            self.payloads()
                .filter(Response::is_acknowledge)
                .take(count)
                .count(),
            count
        );
    }

    /// Closes the sending side and returns all that is still to come.
    pub fn finish(&mut self) -> Vec<Response> {
        self.stream.get_ref().shutdown(Shutdown::Write).unwrap();
        self.payloads().collect()
    }

    /// Closes the sending side and returns the responses that are still to come.
    pub fn responses(&mut self) -> Vec<Response> {
        self.finish()
            .into_iter()
            .filter(|payload| !payload.is_acknowledge())
            .collect()
    }
}

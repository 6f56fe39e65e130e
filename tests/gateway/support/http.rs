//! An HTTP/1.1 client that sends exactly what it is told to, one request a connection.

use std::io::{BufRead, BufReader, Read, Write};

use base64::prelude::{BASE64_STANDARD, Engine};

use super::{Gateway, Response, connect};

/// An HTTP request.
pub struct Http {
    head: String,
    body: Vec<u8>,
}

impl Http {
    pub fn new(method: &str, path: &str, body: impl Into<Vec<u8>>) -> Self {
        let body = body.into();
        let length = body.len().to_string();
        Self {
            head: format!("{method} {path} HTTP/1.1\r\n"),
            body,
        }
        .header("Host", "localhost")
        .header("Connection", "close")
        .header("Content-Length", &length)
    }

    pub fn post(payload: impl ToString) -> Self {
        Self::new("POST", "/payload", payload.to_string())
    }

    pub fn header(mut self, name: &str, value: &str) -> Self {
        self.head += &format!("{name}: {value}\r\n");
        self
    }

    pub fn basic(self, user: &str, password: &str) -> Self {
        let credentials = BASE64_STANDARD.encode(format!("{user}:{password}"));
        self.header("Authorization", &format!("Basic {credentials}"))
    }

    pub fn send_to(&self, address: &str) -> Reply {
        let mut stream = connect(address);
        // A server may refuse before it has read everything. Its reply then says why.
        stream
            .write_all(&[self.head.as_bytes(), b"\r\n", &self.body].concat())
            .ok();
        Reply::read(&mut BufReader::new(stream))
    }
}

impl Gateway {
    pub fn http(&self, request: Http) -> Reply {
        request.send_to(&self.address("http"))
    }

    /// Posts a payload as it is.
    pub fn post(&self, payload: impl ToString) -> Reply {
        self.http(Http::post(payload))
    }
}

pub struct Reply {
    pub status: u16,
    headers: Vec<String>,
    pub body: String,
}

impl Reply {
    fn read(stream: &mut impl BufRead) -> Self {
        let status = read_line(stream)
            .split(' ')
            .nth(1)
            .expect("no status line")
            .parse()
            .unwrap();
        let headers =
            std::iter::repeat_with(|| read_line(stream)).take_while(|line| !line.is_empty());
        let mut reply = Self {
            status,
            headers: headers.collect(),
            body: String::new(),
        };
        let body = match reply.header("content-length") {
            Some(length) => read_bytes(stream, length.parse().unwrap()),
            None => read_chunks(stream),
        };
        reply.body = String::from_utf8(body).unwrap();
        reply
    }

    pub fn header(&self, name: &str) -> Option<&str> {
        let mut headers = self
            .headers
            .iter()
            .filter_map(|header| header.split_once(':'));
        headers
            .find(|(found, _)| found.eq_ignore_ascii_case(name))
            .map(|(_, value)| value.trim())
    }

    #[track_caller]
    pub fn assert_status(&self, expected: u16) -> &Self {
        assert_eq!(self.status, expected, "the HTTP status of\n{}", self.body);
        self
    }

    pub fn payloads(&self) -> Vec<Response> {
        Response::read_all(&self.body, "")
    }

    /// Returns the last payload.
    #[track_caller]
    pub fn response(&self) -> Response {
        self.payloads().pop().expect("the body is empty")
    }

    #[track_caller]
    pub fn only_payload(&self) -> Response {
        assert_eq!(
            self.payloads().len(),
            1,
            "the number of payloads in\n{}",
            self.body
        );
        self.response()
    }

    /// Asserts this status and that no acknowledge came, and returns the error payload.
    #[track_caller]
    pub fn refusal(&self, status: u16) -> Response {
        self.assert_status(status).only_payload()
    }
}

fn read_line(stream: &mut impl BufRead) -> String {
    let mut line = String::new();
    stream.read_line(&mut line).unwrap();
    line.trim_end().to_owned()
}

fn read_bytes(stream: &mut impl Read, count: usize) -> Vec<u8> {
    let mut bytes = vec![0; count];
    stream.read_exact(&mut bytes).unwrap();
    bytes
}

fn read_chunks(stream: &mut impl BufRead) -> Vec<u8> {
    let mut body = Vec::new();
    loop {
        let size = usize::from_str_radix(&read_line(stream), 16).expect("the body was cut short");
        if size == 0 {
            return body;
        }
        body.extend(read_bytes(stream, size));
        read_line(stream);
    }
}

//! What one connection is doing, and what that costs.

use std::net::{IpAddr, SocketAddr};
use std::sync::Arc;
use std::task::Waker;
use std::time::Instant;

use tokio::sync::OwnedSemaphorePermit;

use super::link::Link;

/// A connection's task and the first buffers of its protocol.
const CONNECTION_BYTES: usize = 24 << 10;
/// What the buffers of HTTP and TLS can grow to. They do not shrink again.
pub(super) const BUFFER_BYTES: usize = 128 << 10;
/// What those buffers hold beside a request that is being collected.
const READ_AHEAD_BYTES: usize = 32 << 10;
/// What it takes to wait for one command's response.
pub(super) const COMMAND_BYTES: usize = 1536;
/// A larger request is an upload, which may have to wait for memory.
const ORDINARY_BYTES: usize = 32 << 10;
/// A buffer that grows by doubling takes up to twice its content.
const SLACK: usize = 2;

pub(super) struct Entry {
    pub link: Arc<Link>,
    pub address: IpAddr,
    pub listener: SocketAddr,
    pub is_admitted: bool,
    pub stage: Stage,
    pub dismissal: Option<Dismissal>,
    /// When the connection last made headway.
    pub since: Instant,
    pub request_began: Instant,
    pub has_spoken: bool,
    /// The bytes of the current request.
    pub received: usize,
    pub buffer_bytes: usize,
    /// Commands whose responses are yet to come.
    pub awaited: usize,
    pub unsent_texts: usize,
    pub unsent_bytes: usize,
    /// Whether the protocol lets a client that sends no more wait as long as it likes.
    pub may_half_close: bool,
    /// A peer that stops sending before its acknowledge has ended a payload, and not hung up.
    pub was_half_closed: bool,
    /// The reader's waker, while the connection may not read.
    pub pause: Option<Waker>,
}

/// How far the current request has come.
pub(super) enum Stage {
    Open,
    /// Complete, and waiting for the memory to parse it.
    Queued,
    /// Being parsed, authenticated and stored: with a share of the parsing memory, or with a few
    /// bytes.
    Working {
        _share: Option<OwnedSemaphorePermit>,
        bytes: usize,
    },
    Closing,
}

#[derive(Clone, Copy)]
pub(super) struct Dismissal {
    pub cause: Cause,
    /// Whether the client may be sent a refusal. It may not if the refusal could be taken for the
    /// answer to a command that runs.
    pub may_be_told: bool,
}

#[derive(Clone, Copy)]
pub(super) enum Cause {
    Connections,
    Memory,
}

/// What a connection is doing. Among phases with equally many connections, the earliest in this
/// list gives way first.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub(super) enum Phase {
    Closing,
    Silent,
    Idle,
    Receiving,
    Waiting,
    Sending,
    Working,
}

/// The resources that one or more connections use.
#[derive(Clone, Copy, Default)]
pub(super) struct Usage {
    pub bytes: usize,
    /// A part of `bytes`.
    pub upload_bytes: usize,
    pub awaited: usize,
    pub paused: usize,
}

impl Entry {
    pub fn new(link: Arc<Link>, address: IpAddr, listener: SocketAddr) -> Self {
        let now = Instant::now();
        Self {
            link,
            address,
            listener,
            is_admitted: false,
            stage: Stage::Open,
            dismissal: None,
            since: now,
            request_began: now,
            has_spoken: false,
            received: 0,
            buffer_bytes: 0,
            awaited: 0,
            unsent_texts: 0,
            unsent_bytes: 0,
            may_half_close: true,
            was_half_closed: false,
            pause: None,
        }
    }

    pub fn phase(&self) -> Phase {
        match self.stage {
            _ if self.dismissal.is_some() => Phase::Closing,
            Stage::Closing => Phase::Closing,
            Stage::Working { .. } => Phase::Working,
            _ if self.awaited > 0 => Phase::Waiting,
            _ if self.unsent_texts > 0 => Phase::Sending,
            Stage::Queued => Phase::Receiving,
            Stage::Open if self.received > 0 => Phase::Receiving,
            Stage::Open if self.has_spoken => Phase::Idle,
            Stage::Open => Phase::Silent,
        }
    }

    pub fn is_uploading(&self) -> bool {
        self.received > ORDINARY_BYTES && self.phase() != Phase::Closing
    }

    /// Returns true if the peer has most likely given up waiting, though it may only have been late
    /// to half-close.
    pub fn seems_abandoned(&self) -> bool {
        self.phase() == Phase::Waiting
            && !(self.was_half_closed && self.may_half_close)
            && self.link.is_half_closed()
    }

    /// A request counts for no more than `largest`, so that one always fits whatever its limit is.
    pub fn usage(&self, largest: usize) -> Usage {
        if self.phase() == Phase::Closing {
            return Usage::default();
        }
        let request = self.received.saturating_mul(SLACK).min(largest);
        let buffers = self.buffer_bytes.max(request.min(READ_AHEAD_BYTES));
        let parsed = if let Stage::Working { bytes, .. } = self.stage {
            bytes
        } else {
            0
        };
        let owed = self.awaited * COMMAND_BYTES + self.unsent_bytes;
        Usage {
            bytes: CONNECTION_BYTES + request + buffers + parsed + owed,
            upload_bytes: if self.is_uploading() { request } else { 0 },
            awaited: self.awaited,
            paused: self.pause.is_some().into(),
        }
    }

    /// Only each further step of an upload is headway, so that a trickle holds nothing for long.
    pub fn receive(&mut self, bytes: usize) {
        let before = self.received;
        self.received = before.saturating_add(bytes);
        if before == 0 {
            self.request_began = Instant::now();
            self.since = self.request_began;
        } else if self.received / ORDINARY_BYTES > before / ORDINARY_BYTES {
            self.since = Instant::now();
        }
    }

    pub fn end_request(&mut self) {
        let grown = self.received.saturating_mul(SLACK).min(BUFFER_BYTES);
        self.buffer_bytes = self.buffer_bytes.max(grown);
        self.has_spoken |= self.received > 0;
        self.received = 0;
        self.stage = Stage::Open;
        self.since = Instant::now();
        self.resume();
    }

    pub fn resume(&mut self) {
        if let Some(reader) = self.pause.take() {
            self.since = Instant::now();
            reader.wake();
        }
    }

    pub fn dismiss(&mut self, cause: Cause) {
        let may_be_told = matches!(self.phase(), Phase::Silent | Phase::Idle | Phase::Receiving);
        self.dismissal
            .get_or_insert(Dismissal { cause, may_be_told });
        self.link.dismissed.cancel();
    }
}

impl Usage {
    /// Updates a sum in which `before` has become `after`.
    pub fn replace(&mut self, before: Self, after: Self) {
        self.bytes = self.bytes - before.bytes + after.bytes;
        self.upload_bytes = self.upload_bytes - before.upload_bytes + after.upload_bytes;
        self.awaited = self.awaited - before.awaited + after.awaited;
        self.paused = self.paused - before.paused + after.paused;
    }
}

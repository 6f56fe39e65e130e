//! Response bodies, whole or with a part still to come.

use std::io;
use std::pin::Pin;
use std::task::{Context, Poll};

use futures_util::future::BoxFuture;
use futures_util::stream::{self, BoxStream};
use futures_util::{StreamExt, TryStreamExt};
use hyper::StatusCode;
use hyper::body::{Bytes, Frame, SizeHint};
use hyper::header::{CONTENT_TYPE, HeaderName, HeaderValue};

use crate::net::capacity::{Slot, Unsent};

pub(super) const PLAIN_TEXT: &str = "text/plain; charset=utf-8";

pub(super) type Response = hyper::Response<Body>;

/// What is sent at once, and perhaps more as it gets ready. An error breaks the connection.
pub(super) struct Body {
    first: Option<Bytes>,
    rest: Option<BoxStream<'static, io::Result<Bytes>>>,
}

pub(super) fn plain(status: StatusCode, text: impl Into<Bytes>) -> Response {
    let mut response = Response::new(Body {
        first: Some(text.into()),
        rest: None,
    });
    *response.status_mut() = status;
    response
        .headers_mut()
        .insert(CONTENT_TYPE, HeaderValue::from_static(PLAIN_TEXT));
    response
}

pub(super) fn with(mut response: Response, name: HeaderName, value: &'static str) -> Response {
    response
        .headers_mut()
        .insert(name, HeaderValue::from_static(value));
    response
}

pub(super) fn streamed(first: String, rest: BoxStream<'static, io::Result<Bytes>>) -> Response {
    let mut response = plain(StatusCode::OK, first);
    response.body_mut().rest = Some(rest);
    response
}

/// Streams two texts, with an empty line between them.
pub(super) fn in_two_parts(first: String, second: BoxFuture<'static, Option<String>>) -> Response {
    let rest = stream::once(second).flat_map(stream::iter);
    let mut response = streamed(
        first,
        rest.map(|text| Ok(["\n", &text].concat().into())).boxed(),
    );
    // This header asks nginx in front of us not to hold the first part back.
    response
        .headers_mut()
        .insert("x-accel-buffering", HeaderValue::from_static("no"));
    response
}

impl Body {
    /// Makes each part count as the connection's memory until it is written.
    pub(super) fn counted(self, slot: &Slot) -> Self {
        let first = self.first.map(|bytes| Part::counted(bytes, slot));
        let rest = self.rest.map(|rest| {
            // Between two parts, too, the connection is in the midst of a response.
            let unfinished = slot.sending(0);
            let slot = slot.clone();
            let count = move |bytes| {
                let _held = &unfinished;
                Part::counted(bytes, &slot)
            };
            rest.map_ok(count).boxed()
        });
        Self { first, rest }
    }
}

struct Part {
    bytes: Bytes,
    _unsent: Unsent,
}

impl Part {
    fn counted(bytes: Bytes, slot: &Slot) -> Bytes {
        Bytes::from_owner(Self {
            _unsent: slot.sending(bytes.len()),
            bytes,
        })
    }
}

impl AsRef<[u8]> for Part {
    fn as_ref(&self) -> &[u8] {
        &self.bytes
    }
}

impl hyper::body::Body for Body {
    type Data = Bytes;
    type Error = io::Error;

    fn poll_frame(
        mut self: Pin<&mut Self>,
        context: &mut Context<'_>,
    ) -> Poll<Option<Result<Frame<Bytes>, io::Error>>> {
        if let Some(first) = self.first.take().filter(|first| !first.is_empty()) {
            return Poll::Ready(Some(Ok(Frame::data(first))));
        }
        let Some(rest) = &mut self.rest else {
            return Poll::Ready(None);
        };
        rest.poll_next_unpin(context).map_ok(Frame::data)
    }

    fn is_end_stream(&self) -> bool {
        self.first.is_none() && self.rest.is_none()
    }

    fn size_hint(&self) -> SizeHint {
        match self.rest {
            Some(_) => SizeHint::default(),
            None => SizeHint::with_exact(self.first.as_ref().map_or(0, Bytes::len) as u64),
        }
    }
}

//! Response bodies, whole or with a part still to come.

use std::convert::Infallible;
use std::pin::Pin;
use std::task::{Context, Poll, ready};

use futures_util::future::BoxFuture;
use hyper::StatusCode;
use hyper::body::{Bytes, Frame, SizeHint};
use hyper::header::{CONTENT_TYPE, HeaderValue};

pub(super) const PLAIN_TEXT: &str = "text/plain; charset=utf-8";

pub(super) type Response = hyper::Response<Body>;

/// Text that is sent at once and, after an empty line, perhaps more when it is ready.
pub(super) struct Body {
    first: Option<Bytes>,
    second: Option<BoxFuture<'static, Option<String>>>,
}

pub(super) fn plain(status: StatusCode, text: impl Into<Bytes>) -> Response {
    let mut response = Response::new(Body { first: Some(text.into()), second: None });
    *response.status_mut() = status;
    response.headers_mut().insert(CONTENT_TYPE, HeaderValue::from_static(PLAIN_TEXT));
    response
}

pub(super) fn in_two_parts(first: String, second: BoxFuture<'static, Option<String>>) -> Response {
    let mut response = plain(StatusCode::OK, first);
    response.body_mut().second = Some(second);
    // Asks nginx in front of us not to hold the first part back.
    response.headers_mut().insert("x-accel-buffering", HeaderValue::from_static("no"));
    response
}

impl hyper::body::Body for Body {
    type Data = Bytes;
    type Error = Infallible;

    fn poll_frame(
        mut self: Pin<&mut Self>,
        context: &mut Context<'_>,
    ) -> Poll<Option<Result<Frame<Bytes>, Infallible>>> {
        if let Some(first) = self.first.take() {
            return Poll::Ready(Some(Ok(Frame::data(first))));
        }
        let Some(second) = &mut self.second else { return Poll::Ready(None) };
        let text = ready!(second.as_mut().poll(context));
        self.second = None;
        Poll::Ready(text.map(|text| Ok(Frame::data(["\n", &text].concat().into()))))
    }

    fn is_end_stream(&self) -> bool {
        self.first.is_none() && self.second.is_none()
    }

    fn size_hint(&self) -> SizeHint {
        match self.second {
            Some(_) => SizeHint::default(),
            None => SizeHint::with_exact(self.first.as_ref().map_or(0, Bytes::len) as u64),
        }
    }
}

//! One command and its answer, with the command's type hidden from what carries it.

use super::Error;
use crate::remains::Remains;
use crate::{Command, Response, Summary, decode, encode, frame_text};

/// A command of any type, as a link to a registry sees it. Only [`Call`] implements this trait.
pub trait Exchange: Send + sealed::Answerable {
    /// Returns the command's frame.
    fn frame(&self) -> &[u8];

    /// Returns the command's `clTRID`.
    fn id(&self) -> &str;

    /// Returns whether the command changes nothing, and so may be sent twice.
    fn is_read(&self) -> bool;

    /// Reads the registry's answer, and keeps it for [`Call::into_response`].
    fn take_answer(&mut self, frame: &[u8]) -> Result<Summary, crate::Error> {
        self.take(frame, None)
    }
}

pub(super) mod sealed {
    pub trait Answerable {
        /// Reads an answer. `excess` says why only a part of the frame was kept.
        fn take(
            &mut self,
            frame: &[u8],
            excess: Option<String>,
        ) -> Result<crate::Summary, crate::Error>;
    }
}

/// A command of the type `C`, written out and waiting for its answer.
#[non_exhaustive]
pub struct Call<C: Command> {
    frame: String,
    id: String,
    is_read: bool,
    response: Option<Result<Response<C::Data>, crate::Error>>,
}

impl<C: Command> Call<C> {
    /// Encodes `command`. `id` is its `clTRID`, which no other command may have.
    pub fn new(command: &C, id: &str) -> Self {
        Self {
            frame: encode(command, id),
            id: id.into(),
            is_read: command.is_read(),
            response: None,
        }
    }

    /// Returns the latest answer, which counts only if the exchange that took it has succeeded.
    pub fn into_response(self) -> Result<Response<C::Data>, Error> {
        let unanswered = || Error::Lost("no answer came".into());
        Ok(self.response.ok_or_else(unanswered)??)
    }
}

impl<C: Command> Exchange for Call<C> {
    fn frame(&self) -> &[u8] {
        self.frame.as_bytes()
    }

    fn id(&self) -> &str {
        &self.id
    }

    fn is_read(&self) -> bool {
        self.is_read
    }
}

impl<C: Command> sealed::Answerable for Call<C> {
    fn take(&mut self, frame: &[u8], excess: Option<String>) -> Result<Summary, crate::Error> {
        let response = match excess {
            None => decode::<C>(frame),
            Some(excess) => {
                Remains::of(&frame_text(frame), excess).and_then(|remains| remains.response())
            }
        };
        let (code, id) = match self.response.insert(response) {
            Ok(response) => (response.code, &response.client_transaction_id),
            Err(crate::Error::Refused(refusal)) => (refusal.code, &refusal.client_transaction_id),
            Err(unreadable) => return Err(unreadable.clone()),
        };
        Ok(Summary {
            code,
            client_transaction_id: id.clone(),
        })
    }
}

//! Keeps the responses of a composite's subrequests within the limit of one response.

use store::Result;

use super::parts::{Parts, Responses};
use crate::commands;
use crate::queue::large_responses;

pub(super) struct Tally {
    pub bytes: usize,
    pub limit: usize,
}

impl Tally {
    /// Counts a subrequest's response, or a refusal in its place if it is a read that does not fit.
    pub fn admit(
        &mut self,
        parts: &Parts<'_>,
        number: u32,
        mut response: String,
    ) -> Result<String> {
        if self.bytes + size_in_whole(number, &response) > self.limit
            && let Some(subrequest) = parts.request(number)?.drafts().next()
            && !commands::changes(&subrequest)
        {
            response = large_responses::refusal(&subrequest, self.limit);
        }
        self.bytes += size_in_whole(number, &response);
        Ok(response)
    }

    /// Returns all responses. They are counted again, since they may have been stored under a
    /// higher limit.
    pub fn gather(parts: &Parts<'_>, limit: usize) -> Result<Responses> {
        let mut tally = Self { bytes: 0, limit };
        let mut responses = Responses::new();
        for number in parts.answered()? {
            let response = parts.response(number)?.unwrap_or_default();
            responses.push((number, tally.admit(parts, number, response)?));
        }
        Ok(responses)
    }
}

fn size_in_whole(number: u32, response: &str) -> usize {
    response.len() + response.lines().count() * format!("sub.{number}.").len()
}

//! Leaves a frame's outcome unknown, and has the operator settle it.

use std::net::Shutdown;

use super::{Act, Fate, Scripted};
use crate::support::{Browser, Member, Request, Response, domain_check, wait_until};

/// The pattern of every info command.
pub const QUESTIONS: &str = "<info>";

impl Scripted {
    /// Has `submit` send a frame that meets `fate`, and answers no question until [`Self::forget`]
    /// is called with [`QUESTIONS`].
    pub fn leave_unknown<T>(&self, pattern: &str, fate: Fate, submit: impl FnOnce() -> T) -> T {
        let earlier = self.received(pattern).len();
        self.once(pattern, Act::Stall(fate));
        let submitted = submit();
        self.await_frames(pattern, earlier + 1);
        self.always(QUESTIONS, Act::HangUp(Fate::Dropped));
        // A connection that is cut in its handshake would make the registry count as down.
        let stalled = self.connections_of(pattern)[earlier];
        self.script().connections[stalled - 1]
            .shutdown(Shutdown::Both)
            .ok();
        submitted
    }

    /// Sends a command whose frame lands unanswered. The operator settles the command as done while
    /// the registry is down. Returns the response.
    #[track_caller]
    pub fn settled(
        &self,
        operator: &Browser<'_>,
        member: &Member<'_>,
        pattern: &str,
        request: Request,
    ) -> Response {
        let commits = self.commits(pattern);
        self.once(pattern, Act::Stall(Fate::Committed));
        let id = member.submit(request);
        wait_until(pattern, || self.commits(pattern) > commits);
        self.set_down(true);
        let command = operator.unknown_command();
        let fields = [
            ("command", command.as_str()),
            ("verdict", "done"),
            ("certain", "on"),
        ];
        operator.submit("queue", &fields).assert_status(303);
        let response = member.outcome(&id).assert_ok().clone();
        self.set_down(false);
        let is_back = || member.send(domain_check(&["free.shop"])).code() == 10000;
        wait_until("the registry's return", is_back);
        response
    }
}

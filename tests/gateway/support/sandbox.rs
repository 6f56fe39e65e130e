//! A gateway whose time a test controls.

use jiff::Timestamp;

use super::Gateway;

impl Gateway {
    /// Starts a sandbox with the default configuration.
    pub fn sandbox() -> Self {
        Self::builder().flags(&["--sandbox"]).start()
    }

    /// Lets `duration` pass, with all that falls due in it. Returns the new time, to the second.
    #[track_caller]
    pub fn advance(&self, duration: &str) -> Timestamp {
        let output = self.run(&["clock", "advance", duration]).success();
        output.split_whitespace().last().unwrap().parse().unwrap()
    }

    /// Advances to `instant`, or to less than a second after it.
    #[track_caller]
    pub fn advance_to(&self, instant: Timestamp) {
        let milliseconds = instant.duration_since(self.advance("0s")).as_millis();
        self.advance(&format!("{milliseconds}ms"));
    }
}

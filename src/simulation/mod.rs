//! Runs the real store, queue, commands, poller and registry under seeded faults and habits, and
//! then checks what became of every command. `docs/internals/testing.md` tells how to use it.
//!
//! A run depends on its seed alone: there is one thread of tasks, its time is virtual, and it stands
//! still while the store's writer works.
//!
//! A seed gives a [`script`], the [`runner`] plays it in a [`world`] that injects faults, and the
//! [`model`] checks the result. These words have one meaning throughout:
//!
//! | Word | Meaning |
//! |---|---|
//! | order | A command that a member sends, with what must be true if it succeeds |
//! | outcome | An order or one of its subrequests, with its stored response |
//! | mix | All the families of orders from which a script is drawn |
//! | story | A sequence of orders and events that chance alone would seldom give |
//! | promise | A run of orders of which each must succeed if those before it have |
//! | core | The real embedded registry, which carries out the frames of every run |
//! | stranger | The core posing as a remote registry, behind a set of habits |
//! | habit | One way in which a real registry differs from the core |
//! | character | Whether a run's registry is embedded or remote, and which habits it has |
//! | rival | Another registrar at the same registry |
//! | step | A point before or after a commit or a frame, at which the gateway may crash |
//! | leap | A jump of the clock |
//! | eve | The last minutes before a domain expires |
//! | ambush | An expiry or an outage that is set to strike in the middle of a command |
//! | calm | The state in which neither the gateway nor the registry has anything left to do |
//! | finding | Something that the model found to be wrong |

mod books;
mod calendar;
mod core;
mod delegations;
mod disk;
mod mix;
mod model;
mod money;
mod outcomes;
mod owners;
mod refusals;
mod rival;
mod runner;
mod script;
mod senders;
mod settings;
mod stranger;
mod tests;
mod wire;
mod world;
mod xml;

const MEMBERS: usize = 6;
const ATP: &str = "example-password";

fn member_id(member: usize) -> String {
    format!("M-{member}")
}

fn has_convenience(member: usize) -> bool {
    member % 2 == 1
}

/// The first member runs out of money early.
fn opening_balance(member: usize) -> i32 {
    if member == 0 { 45 } else { 1500 }
}

/// Reads the value of a field without the product's parser.
fn field<'a>(payload: &'a str, key: &str) -> Option<&'a str> {
    payload
        .lines()
        .find_map(|line| line.strip_prefix(key)?.strip_prefix(": "))
}

//! Runs the real store, queue, commands, inbox and registry under seeded faults and habits, and then
//! checks what became of every command. `docs/internals/testing.md` tells how to use it.
//!
//! A run depends on its seed alone: there is one thread of tasks, its time is virtual, and it stands
//! still while the store's writer works.

mod books;
mod calendar;
mod core;
mod deeds;
mod delegations;
mod disk;
mod mix;
mod model;
mod money;
mod owners;
mod refusals;
mod rival;
mod script;
mod senders;
mod settings;
mod stage;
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

/// The value of a field, read without the product's parser.
fn field<'a>(payload: &'a str, key: &str) -> Option<&'a str> {
    payload
        .lines()
        .find_map(|line| line.strip_prefix(key)?.strip_prefix(": "))
}

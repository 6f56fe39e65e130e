//! Measures the release server over HTTP and prints a table.
//! `docs/operators/performance.md` has the method.
//!
//! Arguments choose parts: `small`, `large` (which includes `small`), `backlog` and `remote`.

mod backlog;
mod client;
mod echo;
mod remote;
mod server;
mod volume;

use std::fmt::Display;

#[tokio::main(flavor = "current_thread")]
async fn main() -> anyhow::Result<()> {
    let arguments: Vec<_> = std::env::args()
        .skip(1)
        .filter(|word| word != "--bench")
        .collect();
    if let [role, folder] = &arguments[..]
        && role == echo::ROLE
    {
        let folder = folder.clone();
        return tokio::task::spawn_blocking(move || echo::serve(&folder)).await?;
    }
    let wants = |part: &str| arguments.is_empty() || arguments.iter().any(|word| word == part);
    row("Measure", "Result", "Must reach");
    row("---", "---", "---");
    if wants("small") || wants("large") {
        volume::measure(wants("large")).await?;
    }
    if wants("backlog") {
        backlog::measure().await?;
    }
    if wants("remote") {
        remote::measure().await?;
    }
    Ok(())
}

fn row(measure: &str, result: impl Display, target: &str) {
    println!(
        "| {measure:<58} | {:<28} | {target:<10} |",
        result.to_string()
    );
}

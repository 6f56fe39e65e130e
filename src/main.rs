//! The `eppgate` program.

/// This allocator also serves SQLite, and saves a sixth of a command's time.
#[global_allocator]
static ALLOCATOR: mimalloc::MiMalloc = mimalloc::MiMalloc;

fn main() -> std::process::ExitCode {
    eppgate::cli::main()
}

//! The `eppgate` program.

fn main() -> std::process::ExitCode {
    eppgate::cli::main()
}

//! The `eppgate` program.

fn main() {}

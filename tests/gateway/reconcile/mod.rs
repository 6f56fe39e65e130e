//! `eppgate reconcile`, and the server's own slow comparison with remote registries.

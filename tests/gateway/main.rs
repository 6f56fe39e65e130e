//! Black-box tests of the `eppgate` program, filed by the rule that they check.
//!
//! Each test has a gateway of its own, which must pass `eppgate audit` when the test ends.
#![cfg(test)]

mod support;

mod accounts;
mod advertising;
mod authentication;
mod autosync;
mod backup;
mod composite;
mod console;
mod contacts;
mod coregw;
mod dnssec;
mod domains;
mod dry_run;
mod epp;
mod examples;
mod full_disk;
mod history;
mod hostile_text;
mod hosts;
mod idn;
mod import;
mod isolation;
mod json;
mod lapse;
mod ledger;
mod life_cycle;
mod lists;
mod locks;
mod mail;
mod modify;
mod monitoring;
mod name_servers;
mod names;
mod nodes;
mod old_versions;
mod openapi;
mod operator;
mod ordering;
mod outbox;
mod poll;
mod postgres;
mod premium;
mod program;
mod pruning;
mod public;
mod recovery;
mod refusals;
mod registry_operator;
mod remote;
mod sandbox;
mod secrets;
mod shutdown;
mod status;
mod suggestions;
mod syntax;
mod telhosting;
mod throttling;
mod tls;
mod transfers;
mod transports;
mod unique;
mod zones;

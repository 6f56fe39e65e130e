//! What only a store in PostgreSQL does. `.ci/postgres` runs these, and all other tests, on one.

mod connecting;
mod migrate;
mod statements;

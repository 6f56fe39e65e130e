//! Spares a test the costly preparations that it is not about.
//!
//! Migrating a new store and hashing passwords would take a third of a typical test's time. The
//! shortcuts here only write data that the program could have written itself. A gateway takes none
//! if it is built with [`Builder::stopped`](super::Builder::stopped) or
//! [`Builder::without_shortcuts`](super::Builder::without_shortcuts).

use std::fs::{self, File, Permissions};
use std::io::Write;
use std::os::unix::fs::{OpenOptionsExt, PermissionsExt};
use std::process::Command;
use std::sync::{LazyLock, Once};

use argon2::password_hash::PasswordHasher;
use argon2::password_hash::phc::PasswordHash;
use argon2::{Argon2, Params};
use rusqlite::Connection;
use tempfile::TempDir;

use super::database::{psql, server_url, with_database};
use super::{Database, Gateway, eppgate, run};

const MEMORY_FOLDER: &str = "/dev/shm";
/// The room that the memory folder must have for all tests that run at once.
const NEEDED_KILOBYTES: u64 = 2_000_000;

const TEMPLATE_DATABASE: &str = "eppgate_test_template";
/// A new store takes its currency and registries from the first configuration that it meets.
const FORGET_IDENTITY: &str = "DELETE FROM store_identity";

/// The bytes of a store that the program has migrated, and that holds nothing else.
static TEMPLATE: LazyLock<Vec<u8>> = LazyLock::new(|| {
    let folder = folder_in_memory();
    run(eppgate(&["balance", "--data"]).arg(folder.path()), b"").success();
    let file = folder.path().join("store.db");
    let store = Connection::open(&file).unwrap();
    store.execute(FORGET_IDENTITY, []).unwrap();
    store.close().unwrap();
    fs::read(file).unwrap()
});

static MEMORY_HAS_ROOM: LazyLock<bool> = LazyLock::new(|| {
    free_kilobytes(MEMORY_FOLDER).is_some_and(|kilobytes| kilobytes >= NEEDED_KILOBYTES)
});

/// Makes a temporary folder in memory, or on the disk if the system has no room for that.
pub(super) fn folder_in_memory() -> TempDir {
    if *MEMORY_HAS_ROOM && let Ok(folder) = tempfile::tempdir_in(MEMORY_FOLDER) {
        return folder;
    }
    tempfile::tempdir().unwrap()
}

fn free_kilobytes(folder: &str) -> Option<u64> {
    let mut command = Command::new("df");
    let output = command.args(["-k", "--output=avail", folder]).output();
    let table = String::from_utf8(output.ok()?.stdout).ok()?;
    table.lines().nth(1)?.trim().parse().ok()
}

/// Returns a migrated store on PostgreSQL, if the run is on PostgreSQL.
pub(super) fn migrated_database() -> Option<Database> {
    static TEMPLATE_IS_MADE: Once = Once::new();
    let server = server_url()?;
    TEMPLATE_IS_MADE.call_once(|| make_template_database(&server));
    Some(Database::copy_of(&server, TEMPLATE_DATABASE))
}

fn make_template_database(server: &str) {
    // An earlier run has left its template, which may have another schema.
    let removal = format!("DROP DATABASE IF EXISTS {TEMPLATE_DATABASE}");
    psql(server, &removal).success();
    psql(server, &format!("CREATE DATABASE {TEMPLATE_DATABASE}")).success();
    let url = with_database(server, TEMPLATE_DATABASE);
    let folder = folder_in_memory();
    let configuration = format!("store = {url:?}");
    fs::write(folder.path().join("eppgate.toml"), configuration).unwrap();
    run(eppgate(&["balance", "--data"]).arg(folder.path()), b"").success();
    psql(&url, FORGET_IDENTITY).success();
}

impl Gateway {
    /// Gives the data folder a copy of SQLite's template, with the modes that the program sets.
    pub(super) fn copy_template(&self) {
        fs::create_dir_all(self.data()).unwrap();
        fs::set_permissions(self.data(), Permissions::from_mode(0o700)).unwrap();
        let mut options = File::options();
        options.write(true).create_new(true).mode(0o600);
        let mut store = options.open(self.data().join("store.db")).unwrap();
        store.write_all(&TEMPLATE).unwrap();
    }

    /// Writes the member's row that `member add` would write.
    pub(super) fn insert_member(&self, id: &str, address: &str, atp: &str) {
        let otp_key = match self.database() {
            Some(_) => "sha512(uuid_send(gen_random_uuid()))",
            None => "randomblob(64)",
        };
        let addresses = serde_json::json!([address]).to_string();
        let texts = literals(&[id, &addresses, &cheap_hash(atp)]);
        self.change_store(&format!(
            "INSERT INTO members (id, addresses, atp_hash, otp_key) VALUES ({texts}, {otp_key})"
        ));
    }

    /// Writes the row that `registrar add` would write for a registrar that is not limited.
    pub(super) fn insert_registrar(&self, id: &str, password: &str) {
        let texts = literals(&[id, &cheap_hash(password), "[]"]);
        self.change_store(&format!(
            "INSERT INTO registrars (id, password_hash, certificates, is_prepaid)
             VALUES ({texts}, 0)"
        ));
    }
}

/// Writes texts as a list of SQL literals.
fn literals(texts: &[&str]) -> String {
    let literal = |text: &&str| format!("'{}'", text.replace('\'', "''"));
    texts.iter().map(literal).collect::<Vec<_>>().join(", ")
}

/// Hashes at Argon2's lowest costs. A hash names its costs, so the program checks it as any other.
fn cheap_hash(password: &str) -> String {
    let costs = Params::new(Params::MIN_M_COST, 1, 1, None).unwrap();
    let hasher = Argon2::from(costs);
    let hash: PasswordHash = hasher.hash_password(password.as_bytes()).unwrap();
    hash.to_string()
}

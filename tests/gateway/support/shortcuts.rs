//! Spares a test the costly preparations that it is not about.
//!
//! Migrating a new store and hashing passwords would take a third of a typical test's time. The
//! shortcuts here only write data that the program could have written itself. They apply to SQLite,
//! so the run on PostgreSQL takes none, and neither does a gateway that is built with
//! [`Builder::stopped`](super::Builder::stopped) or
//! [`Builder::without_shortcuts`](super::Builder::without_shortcuts).

use std::fs::{self, File, Permissions};
use std::io::Write;
use std::os::unix::fs::{OpenOptionsExt, PermissionsExt};
use std::process::Command;
use std::sync::LazyLock;

use argon2::password_hash::PasswordHasher;
use argon2::password_hash::phc::PasswordHash;
use argon2::{Argon2, Params};
use rusqlite::Connection;
use tempfile::TempDir;

use super::{Gateway, eppgate, run};

const MEMORY_FOLDER: &str = "/dev/shm";
/// The room that the memory folder must have for all tests that run at once.
const NEEDED_KILOBYTES: u64 = 2_000_000;

/// The bytes of a store that the program has migrated, and that holds nothing else.
static TEMPLATE: LazyLock<Vec<u8>> = LazyLock::new(|| {
    let folder = folder_in_memory();
    run(eppgate(&["balance", "--data"]).arg(folder.path()), b"").success();
    let file = folder.path().join("store.db");
    let store = Connection::open(&file).unwrap();
    // A new store takes its currency and registries from the first configuration that it meets.
    store.execute("DELETE FROM store_identity", []).unwrap();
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

impl Gateway {
    /// Gives the data folder a copy of the template store, with the modes that the program sets.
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
        let sql = "INSERT INTO members (id, addresses, atp_hash, otp_key)
                   VALUES (?1, json_array(?2), ?3, randomblob(64))";
        let values = [id, address, &cheap_hash(atp)];
        self.sqlite().execute(sql, values).unwrap();
    }

    /// Writes the row that `registrar add` would write for a registrar that is not limited.
    pub(super) fn insert_registrar(&self, id: &str, password: &str) {
        let sql = "INSERT INTO registrars (id, password_hash, certificates, is_prepaid)
                   VALUES (?1, ?2, '[]', 0)";
        let values = [id, &cheap_hash(password)];
        self.sqlite().execute(sql, values).unwrap();
    }
}

/// Hashes at Argon2's lowest costs. A hash names its costs, so the program checks it as any other.
fn cheap_hash(password: &str) -> String {
    let costs = Params::new(Params::MIN_M_COST, 1, 1, None).unwrap();
    let hasher = Argon2::from(costs);
    let hash: PasswordHash = hasher.hash_password(password.as_bytes()).unwrap();
    hash.to_string()
}

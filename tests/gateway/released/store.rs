//! A release's SQL dump as the store of a gateway.

use std::fs;
use std::path::Path;

use jiff::Timestamp;
use rusqlite::Connection;

use crate::support::*;

/// A gateway that has yet to serve the store `name`. Its clock is at the release's restart.
pub fn open(release: &Path, name: &str) -> Gateway {
    // The registries' own objects are in the same store.
    let gateway = Gateway::builder()
        .embedded()
        .flags(&["--sandbox"])
        .stopped();
    fs::create_dir_all(gateway.data()).unwrap();
    let file = gateway.data().join("store.db");
    let store = Connection::open(&file).unwrap();
    load(&store, release, name);
    let restart: Timestamp = read(&release.join("restart.txt")).trim().parse().unwrap();
    let offset = restart.as_millisecond() - Timestamp::now().as_millisecond();
    store
        .execute("UPDATE clock SET offset_milliseconds = ?1", [offset])
        .unwrap();
    drop(store);

    let settings = read(&release.join("eppgate.toml"));
    let configure = |text: &str| fs::write(gateway.data().join("eppgate.toml"), text).unwrap();
    configure(&settings);
    if let Some(database) = gateway.database() {
        gateway.run(&["migrate", "--to", &database.url]).success();
        configure(&format!("store = {:?}\n{settings}", database.url));
        fs::remove_file(file).unwrap();
    }
    gateway
}

/// The commands that have a plan and a frame that is marked as sent.
pub fn in_flight(release: &Path, name: &str) -> Vec<String> {
    let store = Connection::open_in_memory().unwrap();
    load(&store, release, name);
    let sql = "SELECT request FROM queue
               WHERE journal ->> '$.plan' IS NOT NULL
                 AND journal ->> '$.steps[#-1][1].sent' IS NOT NULL";
    let mut statement = store.prepare(sql).unwrap();
    let mut commands = Vec::new();
    for request in statement
        .query_map([], |row| row.get::<_, String>(0))
        .unwrap()
    {
        let request = request.unwrap();
        let command = request
            .lines()
            .find_map(|line| line.strip_prefix("request.type: "));
        commands.push(command.unwrap().to_owned());
    }
    commands
}

pub fn rows(gateway: &Gateway, table: &str) -> u32 {
    let sql = format!("SELECT COUNT(*) FROM {table}");
    match gateway.database() {
        Some(database) => database.sql(&sql).parse().unwrap(),
        None => {
            let store = Connection::open(gateway.data().join("store.db")).unwrap();
            store.query_row(&sql, [], |row| row.get(0)).unwrap()
        }
    }
}

fn load(store: &Connection, release: &Path, name: &str) {
    store
        .execute_batch(&read(&release.join(name).with_extension("sql")))
        .unwrap();
}

fn read(file: &Path) -> String {
    fs::read_to_string(file).unwrap()
}

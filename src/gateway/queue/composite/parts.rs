//! A composite in pieces, so that each step reads and writes only its own.

use eppgate_payload_spec::Request;
use store::{Error, Json, Result, Transaction};

use crate::queue::lock_queues::Dependencies;

pub(super) type Responses = Vec<(u32, String)>;

pub(super) struct Parts<'a> {
    pub tx: &'a Transaction<'a>,
    pub command: i64,
}

impl Parts<'_> {
    pub fn split(&self, whole: &str, dependencies: &Dependencies) -> Result<()> {
        let sql = "INSERT INTO composites (command, request, place) VALUES (?1, ?2, ?3)";
        self.tx
            .execute(sql, &[&self.command, &whole, &Json(dependencies)])?;
        let sql = "INSERT INTO composite_parts (command, number, request) VALUES (?1, ?2, ?3)";
        for (number, part) in parse(whole)?.parts() {
            self.tx
                .execute(sql, &[&self.command, &number, &part.to_stored()])?;
        }
        Ok(())
    }

    pub fn answer(&self, number: u32, response: &str) -> Result<()> {
        let sql = "UPDATE composite_parts SET response = ?3 WHERE command = ?1 AND number = ?2";
        self.tx.execute(sql, &[&self.command, &number, &response])?;
        Ok(())
    }

    pub fn after(&self, number: u32) -> Result<Option<(u32, String)>> {
        let sql = "SELECT number, request FROM composite_parts WHERE command = ?1 AND number > ?2
                   ORDER BY number LIMIT 1";
        self.tx.optional(sql, &[&self.command, &number])
    }

    /// Returns the composite with this subrequest alone.
    pub fn request(&self, number: u32) -> Result<Request> {
        let sql = "SELECT request FROM composite_parts WHERE command = ?1 AND number = ?2";
        parse(&self.tx.one::<String>(sql, &[&self.command, &number])?)
    }

    pub fn answered(&self) -> Result<Vec<u32>> {
        let sql = "SELECT number FROM composite_parts WHERE command = ?1 AND response IS NOT NULL
                   ORDER BY number";
        self.tx.all(sql, &[&self.command])
    }

    pub fn response(&self, number: u32) -> Result<Option<String>> {
        let sql = "SELECT response FROM composite_parts
                   WHERE command = ?1 AND number = ?2 AND response IS NOT NULL";
        self.tx.optional(sql, &[&self.command, &number])
    }

    /// Returns the responses that subrequest `number` pastes from.
    pub fn sources(&self, composite: &Request, number: u32) -> Result<Responses> {
        let mut responses = Responses::new();
        for source in composite.sources(number) {
            responses.extend(self.response(source)?.map(|response| (source, response)));
        }
        Ok(responses)
    }

    /// Undoes the split, and returns the whole composite and its dependencies.
    pub fn join(&self) -> Result<(Request, Dependencies)> {
        let tx = self.tx;
        let command = self.command;
        let sql = "SELECT request, place FROM composites WHERE command = ?1";
        let (whole, Json(dependencies)): (String, _) = tx.one(sql, &[&command])?;
        tx.execute(
            "UPDATE queue SET request = ?2 WHERE id = ?1",
            &[&command, &whole],
        )?;
        tx.execute(
            "DELETE FROM composite_parts WHERE command = ?1",
            &[&command],
        )?;
        tx.execute("DELETE FROM composites WHERE command = ?1", &[&command])?;
        Ok((parse(&whole)?, dependencies))
    }
}

pub fn parse(stored: &str) -> Result<Request> {
    Request::from_stored(stored).map_err(|refusal| Error::Unexpected(refusal.to_string()))
}

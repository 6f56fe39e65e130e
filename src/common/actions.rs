//! The log of what people do, in the console or on the command line.

use jiff::Timestamp;
use store::Transaction;

/// Why an action was not recorded, and so must not be done.
#[derive(Debug, thiserror::Error)]
pub enum Error {
    #[error("this form was sent before and has taken effect, so nothing more was done")]
    Repeated,
    #[error(transparent)]
    Store(#[from] store::Error),
}

/// Who acts.
#[derive(Clone)]
pub enum Actor {
    CommandLine,
    /// A member who is signed in, and the digest of the form that it sent.
    Console {
        member: String,
        form: [u8; 32],
    },
}

pub struct Action {
    pub id: i64,
    pub done: Timestamp,
    /// The member who acted, or `None` for the command line.
    pub actor: Option<String>,
    pub member: Option<String>,
    pub deed: String,
}

impl Actor {
    /// Logs an action. A form counts once, so that a double click or a reload cannot credit a
    /// member twice.
    pub fn record(
        &self,
        tx: &Transaction<'_>,
        member: Option<&str>,
        deed: &str,
    ) -> Result<(), Error> {
        let (actor, form) = match self {
            Self::CommandLine => (None, None),
            Self::Console { member, form } => (Some(member), Some(form.as_slice())),
        };
        let added = tx.execute(
            "INSERT INTO actions (id, done, actor, member, deed, form)
             VALUES (?1, ?2, ?3, ?4, ?5, ?6) ON CONFLICT DO NOTHING",
            &[
                &tx.next_number("actions")?,
                &tx.now(),
                &actor,
                &member,
                &deed,
                &form,
            ],
        )?;
        if added == 1 {
            Ok(())
        } else {
            Err(Error::Repeated)
        }
    }
}

/// Returns the actions before the one numbered `before`, newest first, on one member or on all.
pub fn newest(
    tx: &Transaction<'_>,
    member: Option<&str>,
    before: i64,
    limit: usize,
) -> store::Result<Vec<Action>> {
    let rows = match member {
        Some(id) => tx.all(
            "SELECT id, done, actor, member, deed FROM actions \
             WHERE member = ?3 AND id < ?1 ORDER BY id DESC LIMIT ?2",
            &[&before, &limit, &id],
        )?,
        None => tx.all(
            "SELECT id, done, actor, member, deed FROM actions \
             WHERE id < ?1 ORDER BY id DESC LIMIT ?2",
            &[&before, &limit],
        )?,
    };
    let action = |(id, done, actor, member, deed)| Action {
        id,
        done,
        actor,
        member,
        deed,
    };
    Ok(rows.into_iter().map(action).collect())
}

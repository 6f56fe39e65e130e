//! Stored mail made ready to leave, in little memory however large it is.

use std::io::{self, BufWriter, Cursor, Seek, Write};
use std::path::{Path, PathBuf};

use lettre::address::Envelope;
use lettre::message::Mailbox;
use store::Store;
use tokio::io::AsyncRead;
use tokio::sync::Mutex;

use crate::mail::compose::{Charset, Message, compose};
use crate::mail::outbox;
use crate::mail::outbox::queues::Due;
use crate::mail::outbox::{Failure, Parcel};

/// A larger mail waits for the relay in a file.
const IN_MEMORY_BYTES: usize = 128 << 10;

pub(super) struct Letter {
    pub envelope: Envelope,
    /// All that follows DATA, the final dot included.
    pub data: Box<dyn AsyncRead + Unpin + Send>,
}

pub(super) struct Letters {
    store: Store,
    from: Mailbox,
    spool_folder: PathBuf,
    /// Reading a mail takes several times its size, so large mails are read one at a time.
    composing: Mutex<()>,
}

impl Letters {
    pub fn new(store: Store, from: Mailbox, spool_folder: PathBuf) -> Self {
        Self {
            store,
            from,
            spool_folder,
            composing: Mutex::default(),
        }
    }

    pub async fn prepare(&self, mail: Due, charset: Charset) -> Result<Letter, Failure> {
        if mail.bytes > IN_MEMORY_BYTES {
            let folder = self.spool_folder.clone();
            let spooling = move |message| {
                spool(&folder, message).map_err(|error| {
                    io::Error::other(format!("cannot spool it in {}: {error}", folder.display()))
                })
            };
            return self.compose_off_thread(mail, charset, spooling).await;
        }
        let parcel = self
            .store
            .read(move |transaction| outbox::parcel(transaction, mail.id));
        let message = message_of(&self.from, parcel.await.map_err(temporary)?, charset)?;
        let mut data = Vec::new();
        write_data(&mut data, &message).map_err(temporary)?;
        Ok(Letter {
            envelope: message.envelope().clone(),
            data: Box::new(Cursor::new(data)),
        })
    }

    /// Hands a mail's message to `write` on a thread that may block, one mail at a time.
    pub async fn compose_off_thread<T: Send + 'static>(
        &self,
        mail: Due,
        charset: Charset,
        write: impl FnOnce(Message) -> io::Result<T> + Send + 'static,
    ) -> Result<T, Failure> {
        let _alone = self.composing.lock().await;
        let parcel = self
            .store
            .scan(move |transaction| outbox::parcel(transaction, mail.id));
        let parcel = parcel.await.map_err(temporary)?;
        let from = self.from.clone();
        let writing = move || write(message_of(&from, parcel, charset)?).map_err(temporary);
        tokio::task::spawn_blocking(writing)
            .await
            .map_err(temporary)?
    }
}

fn message_of(from: &Mailbox, parcel: Parcel, charset: Charset) -> Result<Message, Failure> {
    compose(from, parcel, charset).map_err(|error| Failure::Permanent(format!("{error:#}")))
}

fn temporary(error: impl ToString) -> Failure {
    Failure::Temporary(error.to_string())
}

/// Writes a message to a temporary file. The file has no name, so nobody else reads it and no crash
/// leaves it behind.
fn spool(folder: &Path, message: Message) -> io::Result<Letter> {
    let mut writer = BufWriter::new(tempfile::tempfile_in(folder)?);
    write_data(&mut writer, &message)?;
    let mut file = writer.into_inner()?;
    file.rewind()?;
    let data = Box::new(tokio::fs::File::from_std(file));
    Ok(Letter {
        envelope: message.envelope().clone(),
        data,
    })
}

/// Doubles each dot that begins a line, and ends with a dot alone (RFC 5321 section 4.5.2).
fn write_data(target: &mut impl Write, message: &Message) -> io::Result<()> {
    message.write(|lines| {
        for line in lines.split_inclusive(|byte| *byte == b'\n') {
            if line.starts_with(b".") {
                target.write_all(b".")?;
            }
            target.write_all(line)?;
        }
        Ok(())
    })?;
    target.write_all(b".\r\n")
}

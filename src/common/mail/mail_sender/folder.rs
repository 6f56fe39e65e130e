//! The folder that takes the mail when there is no relay.

use std::fs::{DirBuilder, File};
use std::io::{self, BufWriter, Write};
use std::os::unix::fs::DirBuilderExt;
use std::path::Path;

use super::Outcome;
use super::letter::Letters;
use crate::mail::compose::{Charset, Message};
use crate::mail::outbox::queues::Due;

pub(super) async fn send(folder: &Path, letters: &Letters, mail: Due) -> Outcome {
    let target = folder.to_owned();
    let name = format!("{:012}.eml", mail.id);
    let write = move |message: Message| {
        write_whole(&target, &name, &message)
            .map_err(|error| io::Error::other(format!("{}: {error}", target.display())))
    };
    match letters.compose_off_thread(mail, Charset::Utf8, write).await {
        Ok(()) => Outcome::Sent,
        Err(failure) => Outcome::Failed(failure),
    }
}

/// Writes a mail's file at once, so that whoever watches the folder never sees half a mail. Only
/// the owner may read it: a response can hold an authinfo.
fn write_whole(folder: &Path, name: &str, message: &Message) -> io::Result<()> {
    DirBuilder::new()
        .recursive(true)
        .mode(0o700)
        .create(folder)?;
    let mut writer = BufWriter::new(tempfile::NamedTempFile::new_in(folder)?);
    message.write(|lines| writer.write_all(lines))?;
    let file = writer.into_inner()?;
    file.as_file().sync_all()?;
    file.persist(folder.join(name))?;
    File::open(folder)?.sync_all()
}

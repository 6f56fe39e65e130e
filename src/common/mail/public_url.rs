//! Where the links in mail lead. The URL is kept in the store, as any process may queue a form.

use std::fmt;

use serde::Deserialize;
use store::{Result, Store, Transaction};

/// The HTTP listener as a registrant's browser reaches it, without a final slash.
#[derive(Clone, Debug, Deserialize)]
#[serde(try_from = "String")]
pub struct PublicUrl(String);

impl TryFrom<String> for PublicUrl {
    type Error = &'static str;

    fn try_from(text: String) -> std::result::Result<Self, Self::Error> {
        let url = text.trim().trim_end_matches('/');
        let rest = url.strip_prefix("https://").or(url.strip_prefix("http://"));
        let is_stray = |character: char| character.is_whitespace() || "?#".contains(character);
        if rest.is_none_or(|rest| rest.contains(is_stray)) {
            return Err("write public_url like \"https://gateway.example.net\"");
        }
        Ok(Self(url.into()))
    }
}

impl fmt::Display for PublicUrl {
    fn fmt(&self, formatter: &mut fmt::Formatter<'_>) -> fmt::Result {
        formatter.write_str(&self.0)
    }
}

/// Stores the configured URL or else the listener's. A server with neither leaves what is there.
pub async fn publish(
    store: &Store,
    configured: Option<&PublicUrl>,
    listener: Option<String>,
) -> Result<()> {
    let url = configured.map(|url| url.0.clone()).or(listener);
    if url.is_none() || url == store.read(read).await? {
        return Ok(());
    }
    let sql = "INSERT INTO public_url (id, url) VALUES (1, ?1)
               ON CONFLICT (id) DO UPDATE SET url = ?1";
    store.write(move |tx| tx.execute(sql, &[&url])).await?;
    Ok(())
}

pub fn read(tx: &Transaction<'_>) -> Result<Option<String>> {
    tx.optional("SELECT url FROM public_url WHERE id = 1", &[])
}

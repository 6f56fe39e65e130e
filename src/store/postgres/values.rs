//! Converts values to PostgreSQL's types and back.

use std::borrow::Cow;

use bytes::BytesMut;
use tokio_postgres::Row;
use tokio_postgres::types::{IsNull, ToSql, Type, to_sql_checked};

use crate::value::Columns;
use crate::{Error, Result, Value};

/// PostgreSQL's text cannot hold NUL. It is stored as this character twice, and this character as
/// itself and the next, which keeps the order of all texts.
const ESCAPE: char = '\u{1}';

fn escape(text: &str) -> Cow<'_, str> {
    if !text.contains(['\0', ESCAPE]) {
        return text.into();
    }
    text.replace(ESCAPE, "\u{1}\u{2}")
        .replace('\0', "\u{1}\u{1}")
        .into()
}

fn unescape(text: &str) -> Cow<'_, str> {
    if !text.contains(ESCAPE) {
        return text.into();
    }
    text.replace("\u{1}\u{1}", "\0")
        .replace("\u{1}\u{2}", "\u{1}")
        .into()
}

/// Returns `None` for NULL, which fits any type.
pub(super) fn type_of(value: &Value<'_>) -> Option<Type> {
    match value {
        Value::Null => None,
        Value::Integer(_) => Some(Type::INT8),
        Value::Text(_) => Some(Type::TEXT),
        Value::Blob(_) => Some(Type::BYTEA),
    }
}

impl ToSql for Value<'_> {
    fn to_sql(
        &self,
        kind: &Type,
        out: &mut BytesMut,
    ) -> Result<IsNull, Box<dyn std::error::Error + Sync + Send>> {
        match self {
            Self::Null => Ok(IsNull::Yes),
            Self::Integer(integer) => integer.to_sql_checked(kind, out),
            Self::Text(text) => escape(text).to_sql_checked(kind, out),
            Self::Blob(bytes) => bytes.to_sql_checked(kind, out),
        }
    }

    fn accepts(_: &Type) -> bool {
        true
    }

    to_sql_checked!();
}

impl Columns for Row {
    fn value(&self, index: usize) -> Result<Value<'_>> {
        let column = self.columns().get(index);
        let column = column.ok_or_else(|| Error::Unexpected(format!("no column {index}")))?;
        let value = match *column.type_() {
            Type::INT8 => self.try_get::<_, Option<i64>>(index)?.map(Value::Integer),
            Type::INT4 => self
                .try_get::<_, Option<i32>>(index)?
                .map(|integer| Value::Integer(integer.into())),
            Type::BOOL => self
                .try_get::<_, Option<bool>>(index)?
                .map(|flag| Value::Integer(flag.into())),
            Type::BYTEA => self.try_get::<_, Option<&[u8]>>(index)?.map(Value::Blob),
            _ => self
                .try_get::<_, Option<&str>>(index)?
                .map(|text| Value::Text(unescape(text))),
        };
        Ok(value.unwrap_or(Value::Null))
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    proptest::proptest! {
        #[test]
        fn escaping_keeps_texts_and_their_order(a in "[\\x00-\\x03]{0,6}", b in "[\\x00-\\x03]{0,6}") {
            assert!(!escape(&a).contains('\0'));
            assert_eq!(unescape(&escape(&a)), a);
            assert_eq!(escape(&a).cmp(&escape(&b)), a.cmp(&b));
        }
    }
}

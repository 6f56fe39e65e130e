//! Converts Rust values to columns and back.

use std::borrow::Cow;

use jiff::Timestamp;
use serde::Serialize;
use serde::de::DeserializeOwned;

use super::{Error, Result};

/// The column types that every engine has.
#[derive(Debug)]
pub enum Value<'a> {
    Null,
    Integer(i64),
    Text(Cow<'a, str>),
    Blob(&'a [u8]),
}

/// A value that can be a parameter.
pub trait ToSql {
    fn to_sql(&self) -> Result<Value<'_>>;
}

/// A value that can be read from a column.
pub trait FromSql: Sized {
    fn from_sql(value: Value<'_>) -> Result<Self>;
}

/// A value kept as JSON in a text column.
pub struct Json<T>(pub T);

/// The error names only the type, as the value may be a secret.
fn mismatch<T>() -> Error {
    Error::Unexpected(format!("a column is not a {}", std::any::type_name::<T>()))
}

macro_rules! integers {
    ($($integer:ty),*) => {$(
        impl ToSql for $integer {
            fn to_sql(&self) -> Result<Value<'_>> {
                i64::try_from(*self).map(Value::Integer).map_err(|_| mismatch::<i64>())
            }
        }

        impl FromSql for $integer {
            fn from_sql(value: Value<'_>) -> Result<Self> {
                let Value::Integer(integer) = value else { return Err(mismatch::<Self>()) };
                Self::try_from(integer).map_err(|_| mismatch::<Self>())
            }
        }
    )*};
}
integers!(i64, u32, u64, usize);

impl ToSql for bool {
    fn to_sql(&self) -> Result<Value<'_>> {
        Ok(Value::Integer((*self).into()))
    }
}

impl FromSql for bool {
    fn from_sql(value: Value<'_>) -> Result<Self> {
        Ok(i64::from_sql(value)? != 0)
    }
}

impl ToSql for Timestamp {
    fn to_sql(&self) -> Result<Value<'_>> {
        Ok(Value::Integer(self.as_millisecond()))
    }
}

impl FromSql for Timestamp {
    fn from_sql(value: Value<'_>) -> Result<Self> {
        Self::from_millisecond(i64::from_sql(value)?).map_err(|_| mismatch::<Self>())
    }
}

impl ToSql for str {
    fn to_sql(&self) -> Result<Value<'_>> {
        Ok(Value::Text(self.into()))
    }
}

impl ToSql for String {
    fn to_sql(&self) -> Result<Value<'_>> {
        self.as_str().to_sql()
    }
}

impl FromSql for String {
    fn from_sql(value: Value<'_>) -> Result<Self> {
        let Value::Text(text) = value else {
            return Err(mismatch::<Self>());
        };
        Ok(text.into_owned())
    }
}

impl ToSql for [u8] {
    fn to_sql(&self) -> Result<Value<'_>> {
        Ok(Value::Blob(self))
    }
}

impl ToSql for Vec<u8> {
    fn to_sql(&self) -> Result<Value<'_>> {
        self.as_slice().to_sql()
    }
}

impl FromSql for Vec<u8> {
    fn from_sql(value: Value<'_>) -> Result<Self> {
        let Value::Blob(bytes) = value else {
            return Err(mismatch::<Self>());
        };
        Ok(bytes.to_vec())
    }
}

impl<T: Serialize> ToSql for Json<T> {
    fn to_sql(&self) -> Result<Value<'_>> {
        Ok(Value::Text(serde_json::to_string(&self.0)?.into()))
    }
}

impl<T: DeserializeOwned> FromSql for Json<T> {
    fn from_sql(value: Value<'_>) -> Result<Self> {
        let Value::Text(text) = value else {
            return Err(mismatch::<Self>());
        };
        Ok(Json(serde_json::from_str(&text)?))
    }
}

impl<T: ToSql + ?Sized> ToSql for &T {
    fn to_sql(&self) -> Result<Value<'_>> {
        (**self).to_sql()
    }
}

impl<T: ToSql> ToSql for Option<T> {
    fn to_sql(&self) -> Result<Value<'_>> {
        match self {
            Some(value) => value.to_sql(),
            None => Ok(Value::Null),
        }
    }
}

impl<T: FromSql> FromSql for Option<T> {
    fn from_sql(value: Value<'_>) -> Result<Self> {
        match value {
            Value::Null => Ok(None),
            value => T::from_sql(value).map(Some),
        }
    }
}

/// An engine's row.
pub(crate) trait Columns {
    fn value(&self, index: usize) -> Result<Value<'_>>;
}

/// One row of a result.
pub struct Row<'a>(pub(crate) &'a dyn Columns);

impl Row<'_> {
    /// Reads the column at `index`, counted from 0.
    pub fn get<T: FromSql>(&self, index: usize) -> Result<T> {
        T::from_sql(self.0.value(index)?)
    }
}

/// A value that can be read from a whole row.
pub trait FromRow: Sized {
    fn from_row(row: &Row<'_>) -> Result<Self>;
}

impl FromRow for () {
    fn from_row(_: &Row<'_>) -> Result<Self> {
        Ok(())
    }
}

impl<T: FromSql> FromRow for T {
    fn from_row(row: &Row<'_>) -> Result<Self> {
        row.get(0)
    }
}

macro_rules! tuples {
    ($(($($column:ident $index:literal),*))*) => {$(
        impl<$($column: FromSql),*> FromRow for ($($column,)*) {
            fn from_row(row: &Row<'_>) -> Result<Self> {
                Ok(($(row.get::<$column>($index)?,)*))
            }
        }
    )*};
}
tuples! {
    (A 0, B 1)
    (A 0, B 1, C 2)
    (A 0, B 1, C 2, D 3)
    (A 0, B 1, C 2, D 3, E 4)
    (A 0, B 1, C 2, D 3, E 4, F 5)
}

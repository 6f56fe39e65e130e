//! XML, as far as EPP needs it.
//!
//! A frame is parsed into a flat tree that borrows from it. The code that reads a type is the same
//! for both sides; the document decides how it is judged. A *lenient* document (a server's frame)
//! skips what it does not know or cannot read. A *strict* document (a client's frame) checks
//! lengths and counts, and at the end refuses whatever was not read, or not read in the order in
//! which it stands. Readers must therefore take children in the order of the schema.

mod document;
mod encoding;
mod entry;
mod fault;
mod node;
mod parser;
mod spelling;
mod text;
mod time;
mod value;
mod writer;

pub use document::Document;
pub use encoding::{Decoded, frame_text};
pub use fault::Fault;
pub use node::Node;
pub use spelling::normal_name;
pub use text::{clip, collapse, is_blank};
pub use value::Keyword;
pub use writer::{Encode, Writer};

/// The least and the most characters of a value, or occurrences of an element.
pub type Bounds = std::ops::RangeInclusive<usize>;

/// No limit.
pub const ANY: Bounds = 0..=usize::MAX;
/// At least one.
pub const SOME: Bounds = 1..=usize::MAX;
/// The name of a domain or host (`labelType`).
pub const LABEL: Bounds = 1..=255;
/// The id of a registrar or contact (`clIDType`).
pub const ID: Bounds = 3..=16;
/// The id of a transaction (`trIDStringType`).
pub const TRANSACTION_ID: Bounds = 3..=64;

//! Names as the store orders them: `www.example.shop` is `shop.example.www.`.

use std::ops::Range;

use hickory_proto::rr::Name;

/// Converts a name that has passed as a `DomainName`.
pub fn absolute(name: &str) -> Name {
    Name::from_labels(name.split('.').map(str::as_bytes)).unwrap_or_else(|_| Name::root())
}

/// Returns the path of a name. A query's labels may hold any byte, so all but the usual ones are
/// written in hexadecimal.
pub fn of(name: &Name) -> String {
    let mut path = String::with_capacity(name.len() + 1);
    for label in name.iter().rev() {
        for byte in label.iter().map(u8::to_ascii_lowercase) {
            match byte {
                b'a'..=b'z' | b'0'..=b'9' | b'-' | b'_' | b'*' => path.push(byte.into()),
                _ => path += &format!("%{byte:02x}"),
            }
        }
        path.push('.');
    }
    path
}

/// Returns the paths from the top-level domain down to `path` itself.
pub fn lineage(path: &str) -> impl DoubleEndedIterator<Item = &str> {
    path.match_indices('.')
        .filter_map(|(index, _)| path.get(..=index))
}

/// Returns the paths of `name` and of all that is below it.
pub fn subtree(name: &str) -> Range<String> {
    let path = of(&absolute(name));
    let end = end(&path);
    path..end
}

/// Returns the first text that sorts after `path` and all that is below it.
pub fn end(path: &str) -> String {
    format!("{}/", path.trim_end_matches('.'))
}

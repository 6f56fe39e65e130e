//! Which cells of a row hold the name and the member.

use super::table::Row;

/// Headings without case, blanks and punctuation, the surest first.
const NAME_HEADINGS: [&str; 6] = [
    "domain",
    "domainname",
    "domains",
    "domainnames",
    "fqdn",
    "name",
];
const MEMBER_HEADINGS: [&str; 3] = ["memberid", "member", "members"];

#[derive(Clone, Copy)]
pub enum Columns {
    /// The name, then perhaps the member, and nothing else.
    Plain,
    /// The columns are where a header says. Other columns are ignored.
    Headed { name: usize, member: Option<usize> },
}

impl Columns {
    /// Returns the columns that `row` announces, if it is a header.
    pub fn announced_by(row: &Row) -> Option<Self> {
        let mut headings: Vec<_> = row.cells.iter().map(|cell| heading(cell)).collect();
        if row.is_split_at_blanks {
            // "Domain name" and "member id" are one heading each.
            headings.dedup_by(|word, first| {
                matches!((&**first, &**word), ("domain", "name") | ("member", "id"))
            });
        }
        let find = |known: &[&str]| {
            known
                .iter()
                .find_map(|known| headings.iter().position(|heading| heading == known))
        };
        let name = find(&NAME_HEADINGS)?;
        let member = find(&MEMBER_HEADINGS);
        // A row with a dot and no heading for the member is more likely data, such as the domain
        // `domain.name`.
        let is_header = member.is_some() || !row.cells.iter().any(|cell| cell.contains('.'));
        // A title such as "Our domains" is split into words, and is no header.
        let is_title = member.is_none() && row.is_split_at_blanks && headings.len() > 1;
        let is_alone = headings
            .iter()
            .filter(|heading| !heading.is_empty())
            .count()
            == 1;
        let columns = if is_alone {
            Self::Plain
        } else {
            Self::Headed { name, member }
        };
        (is_header && !is_title).then_some(columns)
    }

    /// Whether a header hides all columns that could hold a member.
    pub fn lacks_member(self) -> bool {
        matches!(self, Self::Headed { member: None, .. })
    }

    /// Returns the row's name and, if it has one, its member.
    pub fn read(self, row: &Row) -> Result<(&str, Option<&str>), &'static str> {
        let cell = |index| {
            row.cells
                .get(index)
                .map(String::as_str)
                .filter(|text| !text.is_empty())
        };
        match self {
            Self::Headed { name, member } => Ok((
                cell(name).ok_or("the domain is missing")?,
                member.and_then(cell),
            )),
            Self::Plain => {
                let filled = (0..row.cells.len()).filter_map(cell);
                let cells: Vec<_> = filled.take_while(|cell| !cell.starts_with('#')).collect();
                match cells[..] {
                    [name] => Ok((name, None)),
                    [name, member] => Ok((name, Some(member))),
                    _ => Err(
                        "expected a domain and a member: for more columns, add a header row \
                              with `domain` and `member`",
                    ),
                }
            }
        }
    }
}

fn heading(cell: &str) -> String {
    cell.chars()
        .filter(|letter| letter.is_alphanumeric())
        .flat_map(char::to_lowercase)
        .collect()
}

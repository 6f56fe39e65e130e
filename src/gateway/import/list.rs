//! The list of domains and their members, checked as a whole.

use std::collections::HashMap;
use std::sync::Arc;

use eppgate_payload_spec::DomainName;
use registrar::backend::{Backend, Registries};

use super::Remark;
use super::columns::Columns;
use super::table::{self, Row};

/// A domain that is to become a member's.
#[derive(Clone)]
pub struct Entry {
    pub line: u64,
    /// The domain's name, in Punycode.
    pub name: String,
    pub member: String,
    pub backend: Arc<Backend>,
}

#[derive(Default)]
pub struct List {
    pub entries: Vec<Entry>,
    /// The lines that were passed over as titles.
    pub titles: Vec<u64>,
    /// The faults of the list. A list that has any must not be used.
    pub faults: Vec<Remark>,
}

/// What a list is checked against.
pub struct Reader<'a> {
    pub registries: &'a Registries,
    /// The ids of all members.
    pub members: &'a [String],
    /// The member for rows that name none.
    pub default_member: Option<&'a str>,
}

impl Reader<'_> {
    pub fn read(&self, text: &str) -> List {
        let rows = match table::rows(text) {
            Ok(rows) => rows,
            Err(fault) => {
                return List {
                    faults: vec![fault],
                    ..List::default()
                };
            }
        };
        let (titles, rows) = rows.split_at(self.count_titles(&rows));
        let mut list = List {
            titles: titles.iter().map(|row| row.line).collect(),
            ..List::default()
        };
        let mut columns = Columns::Plain;
        let mut seen = HashMap::<String, Entry>::new();
        for row in rows {
            if let Some(announced) = Columns::announced_by(row) {
                columns = announced;
                continue;
            }
            let entry = match self.entry(row, columns) {
                Ok(entry) => entry,
                Err(fault) => {
                    list.faults.push(fault);
                    continue;
                }
            };
            match seen.get(&entry.name) {
                Some(first) if first.member == entry.member => {}
                Some(first) => {
                    let fault = format!(
                        "line {} gives {} to {}: keep one of the two",
                        first.line, first.name, first.member
                    );
                    list.faults.push(Remark::new(row.line, fault));
                }
                None => {
                    seen.insert(entry.name.clone(), entry.clone());
                    list.entries.push(entry);
                }
            }
        }
        list
    }

    /// Titles stand above the header. Without a header there is at most one, of several words, so
    /// that a mistyped first name is not taken for it.
    fn count_titles(&self, rows: &[Row]) -> usize {
        let is_prose = |row: &&Row| !row.cells.iter().any(|cell| self.is_data(cell));
        let prose: Vec<_> = rows.iter().take_while(is_prose).collect();
        if let Some(header) = prose
            .iter()
            .rposition(|row| Columns::announced_by(row).is_some())
        {
            return header;
        }
        let is_title = |row: &Row| {
            let text = row.cells.join(" ");
            let mut words = text.split_whitespace();
            words.next().is_some_and(|first| !first.contains('.')) && words.next().is_some()
        };
        usize::from(prose.first().is_some_and(|row| is_title(row)))
    }

    fn is_data(&self, cell: &str) -> bool {
        let is_served = |name: DomainName| self.registries.serving(name.ascii()).is_some();
        self.member(cell).is_some() || DomainName::parse(cell).is_ok_and(is_served)
    }

    fn member(&self, id: &str) -> Option<&String> {
        self.members
            .iter()
            .find(|member| member.eq_ignore_ascii_case(id))
    }

    fn entry(&self, row: &Row, columns: Columns) -> Result<Entry, Remark> {
        let fault = |text: String| Remark::new(row.line, text);
        let (name, member) = columns.read(row).map_err(|text| fault(text.into()))?;
        if self.member(name).is_some() && member.is_some_and(|second| second.contains('.')) {
            return Err(fault(
                "the member comes first: add the header row `member,domain`".into(),
            ));
        }
        if member.is_none()
            && columns.lacks_member()
            && let Some(id) = row.cells.iter().find_map(|cell| self.member(cell))
        {
            return Err(fault(format!(
                "{id} stands in a column that is not headed `member`: rename it"
            )));
        }
        let (name, backend) = self.domain(row.line, name)?;
        let Some(id) = member.or(self.default_member) else {
            return Err(fault(format!(
                "{name} has no member: add a column `member`, or use --member"
            )));
        };
        let Some(member) = self.member(id) else {
            return Err(fault(format!(
                "there is no member `{id:.64}`: correct it, or use `eppgate member add`"
            )));
        };
        Ok(Entry {
            line: row.line,
            name,
            member: member.clone(),
            backend,
        })
    }

    fn domain(&self, line: u64, text: &str) -> Result<(String, Arc<Backend>), Remark> {
        let fault = |text: String| Remark::new(line, text);
        let name = DomainName::parse(text)
            .map_err(|error| fault(format!("`{text:.255}` is not a domain. {error}")))?;
        let Some(backend) = self.registries.serving(name.ascii()) else {
            return Err(fault(format!(
                "no registry has {name}: this gateway serves {}",
                self.registries.describe()
            )));
        };
        match backend.domain_of(name.ascii()) {
            Some(domain) if domain != name.ascii() => Err(fault(format!(
                "{name} is a host: list its domain, {domain}"
            ))),
            _ => Ok((name.to_string(), backend.clone())),
        }
    }
}

//! One table of a file, before it is known what it is for.

use super::regions::Region;
use crate::read::cells::notation::NotationClues;
use crate::read::cells::{CellKind, Cut, units};
use crate::read::labels::Role;

pub struct FoundTable<'a> {
    pub(super) region: Region<'a>,
    /// What the labels say, and the label that says it.
    pub label: Option<(Role, String)>,
    /// The name of the sheet, variable or key, if that holds no other table.
    pub title: Option<&'a str>,
    /// What the file's tables together show about its decimal mark.
    pub(super) evidence: NotationClues<'a>,
    /// The size on a line above the first table.
    pub stated_size: Option<usize>,
    /// Whether the file is being read as a tour, so that no other table will settle this one's size.
    pub(super) is_for_tour: bool,
}

impl<'a> FoundTable<'a> {
    pub fn role(&self) -> Option<Role> {
        self.label.as_ref().map(|label| label.0)
    }

    pub fn label_text(&self) -> &str {
        self.label.as_ref().map_or("", |label| &label.1)
    }

    /// What it is called, if that says more than `Sheet2` or `B`.
    pub fn caption(&self) -> Option<String> {
        let label = self.label.clone().map(|label| label.1);
        let caption = label.or(self.region.captions().next()).or(self.title.map(str::to_owned));
        caption.filter(|caption| caption.len() > 1 && !caption.ends_with(char::is_numeric))
    }

    /// The file and the line where it starts.
    pub fn place(&self) -> String {
        self.region.first_row().place()
    }

    /// How many rows it has, under any header of words.
    pub fn height(&self) -> usize {
        self.region.height
    }

    /// Whether it could have an entry for each pair of so many things, as a chart or as a list.
    pub fn may_pair(&self, things: usize) -> bool {
        self.height().min(self.region.columns.len()) + 1 >= things.max(4) || self.region.is_list()
    }

    /// Whether it is just words with a value each: `Author, Ann`, `Version, 2`.
    pub fn is_remarks(&self) -> bool {
        self.label.is_none() && self.region.is_remarks()
    }

    /// Whether it comes from a file in QAPLIB's format.
    pub fn is_literal(&self) -> bool {
        self.region.first_row().sheet.cut == Cut::BySize
    }

    /// Weighs the cells that cannot be names: a room called `1.10` says nothing about the numbers.
    pub(super) fn weigh_sure_entries(&self, evidence: &mut NotationClues<'a>) {
        let first = self.region.first_row();
        let has_corner =
            self.region.header.is_some() || first.cell(self.region.columns.start) != CellKind::Number;
        let skipped_rows = usize::from(has_corner && self.region.header.is_none());
        for row in self.region.body.iter().skip(skipped_rows) {
            let columns = row.span().skip(has_corner.into());
            for column in columns.filter(|&column| row.cell(column) == CellKind::Number) {
                evidence.weigh(row.line(), units::split(row.text(column)).0);
            }
        }
    }
}

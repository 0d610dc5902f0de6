//! Headings, paragraphs and tables that can be written for a terminal or as Markdown.

use itertools::Itertools;
use unicode_width::UnicodeWidthStr;

const TERMINAL_WIDTH: usize = 79;

/// All of its text is plain: nothing in it is ever taken as markup.
#[derive(Default)]
pub struct Document(Vec<Block>);

enum Block {
    Heading(String),
    Paragraph(String),
    Table(Table),
}

impl Document {
    pub fn heading(&mut self, text: impl Into<String>) {
        self.0.push(Block::Heading(text.into()));
    }

    pub fn paragraph(&mut self, text: impl Into<String>) {
        self.0.push(Block::Paragraph(text.into()));
    }

    pub fn table(&mut self, table: Table) {
        self.0.push(Block::Table(table));
    }

    pub fn for_terminal(&self) -> String {
        self.join(|block| match block {
            Block::Heading(text) => format!("{text}\n{}", "=".repeat(text.width().min(TERMINAL_WIDTH))),
            Block::Paragraph(text) => textwrap::fill(text, TERMINAL_WIDTH),
            Block::Table(table) => table.for_terminal(),
        })
    }

    pub fn as_markdown(&self) -> String {
        self.join(|block| match block {
            Block::Heading(text) => format!("## {}", escaped(text)),
            Block::Paragraph(text) => escaped(text),
            Block::Table(table) => table.as_markdown(),
        })
    }

    fn join(&self, write: impl Fn(&Block) -> String) -> String {
        self.0.iter().map(write).join("\n\n") + "\n"
    }
}

#[derive(Clone, Copy)]
pub enum Align {
    Left,
    Right,
}

pub struct Table {
    aligns: Vec<Align>,
    /// The titles come first. A row may stop short of the last columns.
    rows: Vec<Vec<String>>,
}

impl Table {
    pub fn new(columns: impl IntoIterator<Item = (impl Into<String>, Align)>) -> Self {
        let (titles, aligns) = columns.into_iter().map(|(title, align)| (title.into(), align)).unzip();
        Self { aligns, rows: vec![titles] }
    }

    pub fn row(&mut self, cells: impl IntoIterator<Item = String>) {
        self.rows.push(cells.into_iter().collect());
    }

    fn for_terminal(&self) -> String {
        let mut rows = self.padded(str::to_owned);
        rows.insert(1, rows[0].iter().map(|title| "-".repeat(title.width())).collect());
        rows.iter().map(|cells| cells.join("  ").trim_end().to_owned()).join("\n")
    }

    fn as_markdown(&self) -> String {
        let mut rows = self.padded(escaped);
        let rule = |(title, align): (&String, &Align)| {
            let dashes = "-".repeat(title.width().max(2) - 1);
            match align {
                Align::Left => dashes + "-",
                Align::Right => dashes + ":",
            }
        };
        rows.insert(1, rows[0].iter().zip(&self.aligns).map(rule).collect());
        rows.iter().map(|cells| format!("| {} |", cells.join(" | "))).join("\n")
    }

    /// Every cell, as wide as its column.
    fn padded(&self, write: impl Fn(&str) -> String) -> Vec<Vec<String>> {
        let mut padded = vec![Vec::new(); self.rows.len()];
        for (column, align) in self.aligns.iter().enumerate() {
            let cells: Vec<_> =
                self.rows.iter().map(|row| write(row.get(column).map_or("", |cell| cell))).collect();
            let widest = cells.iter().map(|cell| cell.width()).max().unwrap_or(0);
            for (row, cell) in padded.iter_mut().zip(cells) {
                let padding = " ".repeat(widest - cell.width());
                row.push(match align {
                    Align::Left => cell + &padding,
                    Align::Right => padding + &cell,
                });
            }
        }
        padded
    }
}

/// Disarms emphasis, code, links, HTML, formulas and the table's own bars.
fn escaped(text: &str) -> String {
    let mut escaped = String::new();
    for c in text.chars() {
        if r"\`*_[]<>|&~$#@".contains(c) {
            escaped.push('\\');
        }
        escaped.push(c);
    }
    // Some renderers make a link of any bare address.
    escaped.replace("://", r"\://").replace("www.", r"www\.")
}

/// A figure to so many decimals, or a dash where there is none.
pub fn fixed(figure: impl Into<Option<f64>>, decimals: usize) -> String {
    figure.into().map_or("-".into(), |figure| crate::text::grouped(format!("{figure:.decimals$}")))
}

#[cfg(test)]
mod tests {
    use super::*;

    fn example() -> Document {
        let mut table = Table::new([("name", Align::Left), ("n", Align::Right)]);
        table.row(["病院".into(), "12".into()]);
        table.row(["<b>|*".into()]);
        let mut document = Document::default();
        document.table(table);
        document
    }

    #[test]
    fn columns_line_up_by_the_width_on_screen() {
        assert_eq!(example().for_terminal(), "name    n\n-----  --\n病院   12\n<b>|*\n");
    }

    #[test]
    fn a_name_is_never_markup() {
        assert_eq!(example().as_markdown().lines().last(), Some(r"| \<b\>\|\* |    |"));
    }
}

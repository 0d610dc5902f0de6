//! Lays out one literal as rows of cells.

use std::borrow::Cow;

use anyhow::{Result, ensure};
use itertools::Itertools;

use super::tokens::{Group, Token};
use crate::read::cells::{CellKind, MAX_COLUMNS, Sheet, within_limit};
use crate::read::labels::{self, Role};
use crate::read::names;

/// A record is a pair or a point, with a few remarks at most.
const MAX_KEYS: usize = 20;

/// The ways in which brackets hold a table.
pub enum Literal<'a> {
    /// `[0, 4, 2, 0]`
    Flat,
    /// `[0 4; 2 0]`
    Broken,
    /// `[[0, 4], [2, 0]]`
    Nested(Vec<&'a Group<'a>>),
    /// `[{"from": "A", "to": "B", "flow": 4}]`
    Records(Vec<&'a Group<'a>>),
    /// `{"A": [0, 4], "B": [2, 0]}`, `{"A": {"B": 4}}` or `{("A", "B"): 4}`
    Keyed(Vec<Member<'a>>),
    /// `{"A,B": 4}`, since JSON has no pairs for keys.
    Joined(Vec<([String; 2], &'a Token<'a>)>),
}

/// A key and its value.
type Member<'a> = (&'a Token<'a>, &'a Token<'a>);

/// What the functions around a literal do to it.
#[derive(Clone, Copy, Default)]
pub struct Reshaping {
    transposed: bool,
    /// How many entries of a flat list make one row, before any transposing, or how many rows they make.
    row_length: Option<usize>,
    row_count: Option<usize>,
}

impl Reshaping {
    /// Adds what is done to this group. `after` are the tokens that follow it.
    pub fn around(mut self, group: &Group, after: &[Token]) -> Self {
        let counts = |group: &Group| -> Vec<usize> {
            group.tokens.iter().take(20).filter_map(|token| text_of(token).parse().ok()).collect()
        };
        let argument = |name: &str| {
            let is_named = |three: &&[Token]| text_of(&three[0]) == name && matches!(three[1], Token::Assign);
            group.tokens.windows(3).take(20).find(is_named).map(|three| text_of(&three[2]).into_owned())
        };
        let count = |name| argument(name).and_then(|text| text.parse().ok());
        let is_r_vector = |token: &Token| matches!(token, Token::Group(inner) if inner.function == "c");
        let has_keys = |token: &Token| matches!(token, Token::Group(inner) if members(inner).is_some());
        match group.function {
            "matrix" if group.tokens.iter().take(3).any(is_r_vector) => {
                let is_true = |token: &Token| matches!(&*text_of(token), "T" | "TRUE");
                let unnamed = if argument("ncol").is_none() { counts(group).first().copied() } else { None };
                let (rows, columns) = (count("nrow").or(unnamed), count("ncol"));
                // R fills a matrix column by column, unless it is told otherwise.
                if group.tokens.iter().any(is_true) {
                    (self.row_count, self.row_length) = (rows, columns);
                } else {
                    (self.row_count, self.row_length, self.transposed) = (columns, rows, !self.transposed);
                }
            }
            // So do MATLAB and Julia. NumPy's is `np.reshape`.
            "reshape" => {
                (self.row_length, self.transposed) = (counts(group).first().copied(), !self.transposed)
            }
            "t" | "transpose" | "np.transpose" | "permutedims" => self.transposed = !self.transposed,
            "cbind" | "hcat" | "data.frame" | "np.column_stack" => self.transposed = !self.transposed,
            "np.reshape" => self.transposed ^= is_in_fortran_order(group),
            "pd.DataFrame" => self.transposed ^= group.tokens.first().is_some_and(has_keys),
            _ => {}
        }
        self.transposed ^= matches!(group.suffix, "'" | ".'" | ".T");
        if let Some(Token::Group(method)) = after.first() {
            self.transposed ^= method.function == ".transpose";
            if method.function == ".reshape" {
                self.row_length = counts(method).last().copied();
                if is_in_fortran_order(method) {
                    (self.row_length, self.transposed) = (counts(method).first().copied(), !self.transposed);
                }
            }
        }
        self
    }
}

/// NumPy's `order='F'` fills column by column.
fn is_in_fortran_order(arguments: &Group) -> bool {
    matches!(arguments.tokens.last(), Some(Token::Quoted("'F'" | "\"F\"")))
}

impl<'a> Literal<'a> {
    /// `None` if the group is no table, though it may hold some.
    pub fn of(group: &'a Group<'a>) -> Option<Self> {
        if is_flat(group) {
            let is_broken = broken_rows(group).count() > 1 && group.function != "c";
            return Some(if is_broken { Self::Broken } else { Self::Flat });
        }
        if let Some(members) = members(group) {
            if let Some(pairs) = joined_pairs(&members) {
                return Some(Self::Joined(pairs));
            }
            let is_row = |&(key, value): &Member| match (key, value) {
                (Token::Group(pair), Token::Atom(_)) => is_flat(pair) && pair.tokens.len() == 2,
                (Token::Quoted(_) | Token::Atom(_), Token::Group(row)) => is_flat(row) || is_record(row),
                _ => false,
            };
            // An object with a key like `flow` holds tables, and is none.
            let names_table = |&(key, value): &Member| {
                let key = text_of(key);
                key.len() > 1
                    && matches!(labels::role_in(&key), Some(Role::Flows | Role::Distances))
                    && !matches!(value, Token::Group(record) if is_point(record))
            };
            let is_table =
                members.len() > 1 && members.iter().all(is_row) && !members.iter().take(20).any(names_table);
            return is_table.then_some(Self::Keyed(members));
        }
        let mut rows = Vec::new();
        for token in values(group) {
            match token {
                Token::Group(row) => rows.push(&**row),
                // Java's `new int[]{…}` and Rust's `vec![…]`.
                Token::Atom("new" | "int" | "double" | "vec!") => {}
                _ => return None,
            }
        }
        rows.retain(|row| !row.tokens.is_empty());
        // A function that is given one list, as in `np.array([0, 4, 2, 0])`, has no row.
        let is_wrapper = matches!(rows[..], [only] if is_flat(only) && !group.function.is_empty());
        // `(x(a) - x(b))` is a formula.
        let has_data =
            |row: &&Group| has_numbers(row) || !values(row).all(|token| matches!(token, Token::Atom(_)));
        if !rows.iter().any(has_data) || is_wrapper {
            None
        } else if rows.iter().all(|row| is_flat(row)) {
            Some(Self::Nested(rows))
        } else {
            rows.iter().all(|row| is_record(row)).then_some(Self::Records(rows))
        }
    }

    pub fn sheet(self, group: &Group, titles: Vec<String>, reshaping: Reshaping) -> Result<Sheet> {
        let line = group.line;
        let mut rows = RowWriter { sheet: Sheet::titled(titles), held: reshaping.transposed.then(Vec::new) };
        match self {
            Self::Flat => {
                let cells: Vec<_> = values(group).collect();
                let square =
                    Some(cells.len().isqrt()).filter(|side| side * side == cells.len() && has_numbers(group));
                let by_count = reshaping.row_count.and_then(|count| cells.len().checked_div(count));
                let length = reshaping.row_length.or(by_count).or(square).unwrap_or(cells.len());
                for row in cells.chunks(length.max(1)) {
                    rows.push(line, row.iter().copied().map(cell_of))?;
                }
            }
            Self::Broken => {
                broken_rows(group).try_for_each(|row| rows.push(line, row.iter().map(cell_of)))?
            }
            Self::Nested(all) => {
                all.iter().try_for_each(|row| rows.push(row.line, values(row).map(cell_of)))?
            }
            Self::Records(all) => rows.push_records(line, all.into_iter().map(|record| (None, record)))?,
            Self::Keyed(members) => rows.push_keyed(line, &members)?,
            Self::Joined(pairs) => {
                rows.push(line, ["from", "to", "amount"].map(Cow::from))?;
                for ([from, to], amount) in pairs {
                    rows.push(line, [from.into(), to.into(), cell_of(amount)])?;
                }
            }
        }
        rows.finish(line)
    }
}

/// Writes rows to a sheet, or holds them back if they are its columns.
struct RowWriter<'a> {
    sheet: Sheet,
    held: Option<Vec<Vec<Cow<'a, str>>>>,
}

impl<'a> RowWriter<'a> {
    fn push(&mut self, line: usize, cells: impl IntoIterator<Item = Cow<'a, str>>) -> Result<()> {
        let Some(held) = &mut self.held else { return self.sheet.push_row(line, cells) };
        held.push(cells.into_iter().collect());
        ensure!(
            held[0].len() == held[held.len() - 1].len(),
            "line {line}: the columns of this table differ in length"
        );
        within_limit(held.len() <= MAX_COLUMNS, line)
    }

    fn finish(mut self, line: usize) -> Result<Sheet> {
        let held = self.held.unwrap_or_default();
        for at in 0..held.first().map_or(0, Vec::len) {
            self.sheet.push_row(line, held.iter().map(|column| &column[at]))?;
        }
        Ok(self.sheet)
    }

    /// The keys of the first record head the columns. A record may have a name.
    fn push_records(
        &mut self,
        line: usize,
        records: impl Iterator<Item = (Option<&'a Token<'a>>, &'a Group<'a>)>,
    ) -> Result<()> {
        let mut keys = Vec::new();
        for (name, record) in records {
            let members = members(record).unwrap_or_default();
            if keys.is_empty() {
                keys = members.iter().map(|member| text_of(member.0)).collect();
                ensure!(
                    keys.len() <= MAX_KEYS,
                    "line {line}: these records have too many keys for a list; write the table as a list of rows"
                );
                self.push(line, name.map(|_| "name".into()).into_iter().chain(keys.clone()))?;
            }
            let value_of = |key: &Cow<str>| {
                members.iter().find(|member| text_of(member.0) == *key).map(|member| cell_of(member.1))
            };
            let cells = keys.iter().map(|key| value_of(key).unwrap_or_default());
            self.push(record.line, name.map(text_of).into_iter().chain(cells))?;
        }
        Ok(())
    }

    fn push_keyed(&mut self, line: usize, keyed: &[Member<'a>]) -> Result<()> {
        let rows = keyed.iter().filter_map(|&(key, value)| match value {
            Token::Group(row) => Some((key, &**row)),
            _ => None,
        });
        let first_record = rows.clone().find_map(|(_, row)| members(row));
        if let Some(record) = &first_record
            && rows.clone().next().is_some_and(|(_, row)| is_point(row))
            && !keyed.iter().any(|member| text_of(member.0) == text_of(record[0].0))
        {
            return self.push_records(line, rows.map(|(name, record)| (Some(name), record)));
        }
        if first_record.is_none() && rows.clone().next().is_some() {
            for (name, row) in rows {
                self.push(row.line, [text_of(name)].into_iter().chain(values(row).map(cell_of)))?;
            }
            return Ok(());
        }
        // The rest are pairs with an amount each. Transposed, they are the same pairs the other way.
        let ends = if self.held.take().is_some() { ["to", "from"] } else { ["from", "to"] };
        self.sheet.push_row(line, [ends[0], ends[1], "amount"])?;
        // A pair without an amount makes a name known, and keeps the keys' order.
        for (name, _) in rows.clone() {
            self.push(line, [text_of(name), text_of(name), "-".into()])?;
        }
        for (from, row) in rows {
            for (to, amount) in members(row).unwrap_or_default() {
                self.push(row.line, [text_of(from), text_of(to), cell_of(amount)])?;
            }
        }
        for &(key, amount) in keyed {
            if let Token::Group(pair) = key {
                self.push(pair.line, pair.tokens.iter().map(text_of).chain([cell_of(amount)]))?;
            }
        }
        Ok(())
    }
}

/// Code has many short lists. Only those count that are reshaped or square, or are called something known.
pub fn flat_list_matters(group: &Group, titles: &[String], reshaping: Reshaping) -> bool {
    let count = values(group).count();
    let name = titles.first().map_or("", String::as_str);
    if !matches!(group.function, "" | "c") {
        return false;
    }
    if !has_numbers(group) {
        return count > 1 && labels::names_in(name).is_some();
    }
    let is_reshaped = reshaping.row_length.or(reshaping.row_count).is_some();
    let is_square = count > 4 && count.isqrt().pow(2) == count && labels::names_in(name).is_none();
    is_reshaped || is_square || count > 2 && labels::role_in(name).is_some()
}

/// The lists `x` and `y` as the columns of one table.
pub fn coordinates(axes: [(&str, &Group); 2]) -> Result<Sheet> {
    let line = axes[0].1.line;
    let mut rows = RowWriter { sheet: Sheet::default(), held: Some(Vec::new()) };
    for (name, list) in axes {
        rows.push(line, [name.into()].into_iter().chain(values(list).map(cell_of)))?;
    }
    rows.finish(line)
}

fn values<'a>(group: &'a Group<'a>) -> impl Iterator<Item = &'a Token<'a>> {
    group.tokens.iter().filter(|token| !matches!(token, Token::Break))
}

fn broken_rows<'a>(group: &'a Group<'a>) -> impl Iterator<Item = &'a [Token<'a>]> {
    group.tokens.split(|token| matches!(token, Token::Break)).filter(|row| !row.is_empty())
}

fn is_flat(group: &Group) -> bool {
    values(group).all(|token| matches!(token, Token::Atom(_) | Token::Quoted(_)))
}

fn has_numbers(group: &Group) -> bool {
    values(group).take(MAX_COLUMNS).any(|token| CellKind::of(&cell_of(token)) == CellKind::Number)
}

/// Whether it has keys, and a single value for each.
fn is_record(group: &Group) -> bool {
    members(group).is_some_and(|members| !members.iter().any(|member| matches!(member.1, Token::Group(_))))
}

/// Whether it has the keys `x` and `y`, or `lat` and `lon`.
fn is_point(group: &Group) -> bool {
    members(group).is_some_and(|members| {
        labels::heads_axes(&Vec::from_iter(members.iter().map(|member| text_of(member.0))))
    })
}

/// The two ends and the amount of each member, if every key is like `"A,B"`, `"A-B"` or `"('A', 'B')"`.
fn joined_pairs<'a>(members: &[Member<'a>]) -> Option<Vec<([String; 2], &'a Token<'a>)>> {
    let pair = |&(key, amount): &Member<'a>| {
        let key = text_of(key).replace([',', '|'], "->");
        let (from, to) = names::split_pair(&key).filter(|_| !matches!(amount, Token::Group(_)))?;
        Some(([from, to].map(|end| end.trim_matches('\'').to_owned()), amount))
    };
    let pairs: Vec<_> = members.iter().map(pair).collect::<Option<_>>()?;
    // Settings like `max-steps` have no part in common.
    let has_commas = text_of(members.first()?.0).contains([',', '>']);
    (has_commas || !pairs.iter().flat_map(|pair| &pair.0).all_unique()).then_some(pairs)
}

fn members<'a>(group: &'a Group<'a>) -> Option<Vec<Member<'a>>> {
    let (mut tokens, mut members) = (values(group), Vec::new());
    while let Some(key) = tokens.next() {
        let (Token::Assign, value) = (tokens.next()?, tokens.next()?) else { return None };
        members.push((key, value));
    }
    (!members.is_empty()).then_some(members)
}

/// An atom as it stands, or a string without its quotes and escapes.
pub fn text_of<'a>(token: &Token<'a>) -> Cow<'a, str> {
    match *token {
        Token::Atom(text) => text.into(),
        Token::Quoted(text) => {
            let unescaped =
                if text.contains('\\') { serde_json::from_str::<String>(text).ok() } else { None };
            unescaped.map_or(text[1..text.len() - 1].into(), Cow::Owned)
        }
        _ => "".into(),
    }
}

/// An entry without what only a compiler needs: `1_000`, `2.5f`, `4L`, `np.inf`.
fn cell_of<'a>(token: &Token<'a>) -> Cow<'a, str> {
    match *token {
        Token::Atom("null" | "None" | "nothing" | "missing") => "".into(),
        Token::Atom(text) if text.starts_with(|c: char| c.is_ascii_digit() || c == '-') => {
            let number = text.trim_end_matches(['f', 'F', 'L', 'l', 'u', 'U']);
            if number.contains('_') { number.replace('_', "").into() } else { number.into() }
        }
        Token::Atom(text) => text.trim_start_matches("np.").trim_start_matches("math.").into(),
        _ => text_of(token),
    }
}

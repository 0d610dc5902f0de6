//! A table as a list of from, to and amount.

use std::collections::{BTreeSet, HashMap};

use anyhow::{Context, Result, bail, ensure};
use itertools::Itertools;

use super::frame::RATINGS;
use super::row_kind::{are_joined_pairs, is_list_header};
use super::{Chart, ChartEntry, FoundTable, entries};
use crate::problem::{InstanceError, MAX_SIZE};
use crate::read::cells::{CellKind, SheetRow, column_texts, has_void_diagonal, is_rating, span_of};
use crate::read::labels::{self, Role};
use crate::read::{EVERY_DISTANCE, Notices, names, quoted};

const BARE: &str = "three columns of numbers are read as a list of from, to and amount";
const SEVERAL_AMOUNTS: &str = "this list has several columns of numbers; keep only from, to and the amount";
const REPEATED: &str = "this pair has come before; the amounts of such pairs are added up";

pub struct PairList<'a> {
    table: &'a FoundTable<'a>,
    rows: Vec<SheetRow<'a>>,
    /// The columns of the two ends. They are one column if a cell holds both, as in `1-3`.
    ends: [usize; 2],
    /// Whether nothing but the shape says that this is a list.
    pub is_bare: bool,
}

impl<'a> PairList<'a> {
    pub fn find(table: &'a FoundTable<'a>) -> Option<Self> {
        let region = &table.region;
        let span = region.columns.clone();
        let is_bare = !region.is_list();
        if table.is_literal() || is_bare && span.len() != 3 {
            return None;
        }
        let mut rows: Vec<_> = region.filled().collect();
        rows.pop_if(|row| row.label().is_some_and(labels::is_total));
        if rows.is_empty() {
            return None;
        }
        let first_two = || [span.start, span.start + usize::from(!are_joined_pairs(region.filled()))];
        let ends = region.end_columns().unwrap_or_else(first_two);
        let list = Self { table, rows, ends, is_bare };
        (!is_bare || list.is_numbered_pairs()).then_some(list)
    }

    /// Three columns of numbers are a list if they are too many rows for a chart, and start with pairs.
    fn is_numbered_pairs(&self) -> bool {
        let [from, to] = self.ends;
        let is_pair = |row: &SheetRow| {
            row.filled_count() == 3
                && names::number(row.text(from)).zip(names::number(row.text(to))).is_some()
        };
        let is_chart_under_numbers = self.rows.len() == 4 && names::count_up(&self.rows[0].text_list());
        // Three cities have three roads.
        let is_triangle =
            || self.table.is_for_tour && self.is_like_roads() && !has_void_diagonal(&self.rows, from);
        (self.rows.len() > 3 && !is_chart_under_numbers || self.rows.len() == 3 && is_triangle())
            && self.rows.iter().all(is_pair)
    }

    /// Whether its ends count up or make every pair, no pair comes twice, and a city is at 0 from itself.
    pub fn is_like_roads(&self) -> bool {
        let road = |row: &SheetRow| {
            let [from, to] = self.ends.map(|column| names::number(row.text(column)));
            Some([from?, to?]).filter(|_| from != to || row.is_void(self.ends[1] + 1))
        };
        let Some(roads) = self.rows.iter().map(road).collect::<Option<Vec<_>>>() else { return false };
        let cities: BTreeSet<_> = roads.iter().flatten().copied().collect();
        let count_up = (0..2).any(|first| cities.iter().copied().eq(first..first + cities.len()));
        let has_every_pair = cities.len() > 2 && cities.len() * (cities.len() - 1) / 2 <= roads.len();
        self.is_bare && (count_up || has_every_pair) && roads.iter().all_unique()
    }

    /// Whether each city is left once and reached once.
    pub fn is_ring(&self) -> bool {
        let [from, to] = self.ends.map(|column| column_texts(&self.rows, column));
        self.is_like_roads() && names::are_same_set(&from, &to) && from != to
    }

    /// Whether the first column just numbers the rows, as in a table of coordinates.
    pub fn may_be_numbered_points(&self) -> bool {
        self.is_bare && names::count_up(&column_texts(&self.rows, self.ends[0]))
    }

    /// The chart, blank where the list has no pair, with a dash for a distance left blank.
    /// `most` is the count of the locations, if it is known.
    pub fn chart(&self, role: Role, most: Option<usize>, notices: &mut Notices) -> Result<Chart> {
        let column = self.amount_column(role, notices)?;
        let amounts = entries::read(self.table, self.rows.iter().map(|&row| Some((row, column))), notices)?;
        let (pairs, mut chart) = self.number_the_ends(most)?;
        if self.is_bare {
            notices.push(format!("{}: {BARE}", self.table.place()));
        }
        let mut first_repeat = None;
        for ((row, [i, j]), amount) in self.rows.iter().zip(pairs).zip(amounts) {
            if amount == ChartEntry::Mark && i != j {
                let advice =
                    if self.table.is_for_tour { format!(": {EVERY_DISTANCE}") } else { String::new() };
                bail!("{}{advice}", entries::not_a_number(*row, column));
            }
            let entry = &mut chart.entries[i * chart.width + j];
            match (*entry, amount) {
                (ChartEntry::Number(earlier), ChartEntry::Number(later)) if role == Role::Flows => {
                    let sum = earlier.checked_add(later).ok_or(InstanceError::Overflow);
                    *entry = ChartEntry::Number(sum.with_context(|| row.place())?);
                    first_repeat.get_or_insert(row);
                }
                (ChartEntry::Number(earlier), ChartEntry::Number(later)) if earlier != later => {
                    bail!("{}: this pair has come before, with another distance", row.place())
                }
                (_, ChartEntry::Number(_)) => *entry = amount,
                (ChartEntry::Blank, _) if role == Role::Distances => *entry = ChartEntry::Dash,
                _ => {}
            }
        }
        notices.extend(first_repeat.map(|row| format!("{}: {REPEATED}", row.place())));
        Ok(chart)
    }

    fn amount_column(&self, role: Role, notices: &mut Notices) -> Result<usize> {
        let (place, header) = (self.table.place(), self.table.region.header);
        let shift = self.table.region.header_shift();
        let heading = |column: usize| header.map_or("", |header| header.text(column.saturating_sub(shift)));
        let is_index = |column| column < self.ends[0] && names::count_up(&column_texts(&self.rows, column));
        let has_numbers = |column| self.rows.iter().any(|row| row.cell(column) == CellKind::Number);
        let columns: Vec<_> = span_of(&self.rows)
            .take(20)
            .filter(|&column| !self.ends.contains(&column) && has_numbers(column) && !is_index(column))
            .collect();
        let role_of = |column: usize| labels::role_in(heading(column));
        let mut fitting = columns.clone();
        fitting.retain(|&column| role_of(column) == Some(role));
        // A time stands for a distance only where there is no other.
        if fitting.len() > 1 && role == Role::Distances {
            fitting.retain(|&column| !labels::is_duration(heading(column)));
        }
        let is_cost = |&&column: &&usize| matches!(role_of(column), Some(Role::Costs | Role::UnitCosts));
        let cost = columns.iter().find(is_cost).filter(|_| !self.table.is_for_tour);
        match (&columns[..], &fitting[..], cost) {
            ([only], _, _) => Ok(*only),
            ([], ..) => bail!("{place}: this list has no column of amounts"),
            (_, _, Some(&cost)) => bail!(
                "{place}: the list has a column {} beside its amounts; multiply the two, and keep only the product",
                quoted(heading(cost))
            ),
            (_, [fitting], None) => {
                let heading = quoted(heading(*fitting));
                notices.push(format!("{place}: of the columns of numbers, only {heading} is read"));
                Ok(*fitting)
            }
            _ => bail!("{place}: {SEVERAL_AMOUNTS}"),
        }
    }

    /// Each row's ends as indices, and a blank chart of the things that they stand for.
    fn number_the_ends(&self, most: Option<usize>) -> Result<(Vec<[usize; 2]>, Chart)> {
        let blank =
            |size, names| Chart::square(self.table.place(), vec![ChartEntry::Blank; size * size], names);
        // Most names come again letter for letter, and then need no key.
        let (mut by_text, mut by_key, mut names) = (HashMap::new(), HashMap::new(), Vec::new());
        let mut pairs = Vec::with_capacity(self.rows.len());
        for row in &self.rows {
            let mut pair = [0; 2];
            let mut ends = self.ends.map(|column| row.text(column));
            if self.ends[0] == self.ends[1] {
                ends = names::split_pair(ends[0]).unwrap_or_default().into();
            }
            for (index, name) in pair.iter_mut().zip(ends) {
                ensure!(
                    !name.is_empty(),
                    "{}: it is not clear what the two ends of this pair are; name both",
                    row.place()
                );
                *index = *by_text.entry(name).or_insert_with(|| {
                    *by_key.entry(names::key(name)).or_insert_with(|| {
                        names.push(name);
                        names.len() - 1
                    })
                });
            }
            let count = names.len();
            ensure!(count <= MAX_SIZE, "{}: {}, or more", row.place(), InstanceError::Size(count));
            pairs.push(pair);
        }
        let Some(numbers) = names.iter().map(|name| names::number(name)).collect::<Option<Vec<_>>>() else {
            return Ok((pairs, blank(names.len(), Some(names.into_iter().map(str::to_owned).collect()))));
        };
        let mut sorted = numbers.clone();
        sorted.sort_unstable();
        sorted.dedup();
        let (first, last) = (sorted[0].min(1), sorted[sorted.len() - 1]);
        // Numbers that fit are places in the order, even if some are not used. Others are names, like 101.
        let are_places = last - first < most.unwrap_or(sorted.len());
        ensure!(
            are_places || !self.is_bare,
            "{}: the table has {} rows and 3 columns, so it is not square, and as a list of from, to and amount it \
             names a place {last} that does not exist; if it is a list, put `from,to,amount` above it",
            self.table.place(),
            self.rows.len()
        );
        let index_of =
            |number: usize| if are_places { number - first } else { sorted.partition_point(|&n| n < number) };
        let pairs = pairs.into_iter().map(|pair| pair.map(|seen| index_of(numbers[seen]))).collect();
        let size = if are_places { last + 1 - first } else { sorted.len() };
        let names = (!are_places).then(|| sorted.iter().map(usize::to_string).collect());
        Ok((pairs, blank(size, names)))
    }
}

/// A list with closeness letters for amounts has no number to be found by.
pub fn refuse_ratings(rows: &[SheetRow]) -> Result<()> {
    let is_rated = |row: SheetRow| row.span().len() == 3 && is_rating(row.text(row.span().end - 1));
    match rows.windows(2).take(MAX_SIZE).find(|pair| is_rated(pair[1]) && is_list_header(pair[0])) {
        Some(pair) => bail!("{}: {RATINGS}", pair[1].place()),
        None => Ok(()),
    }
}

//! Tells a stream of numbers from tables whose lines are their rows.

use super::division::Division;
use super::line::{Commas, Wordy};
use super::scan::{MAX_HEADER, Stream};
use crate::read::cells::CellKind;
use crate::read::cells::notation::{self, Notation};
use crate::read::decode::sample;
use crate::read::labels::{self, Role};
use crate::read::names;
use crate::read::syntax::delimited::Separator;

/// Up to this size, a count adds up by accident too often to be trusted alone.
const SMALL: usize = 6;

/// Whether a count that adds up means something. Blank cells, triangles and lists add up by accident.
pub fn confirm_stream(text: &str, separator: Separator, stream: &Stream, division: Division) -> bool {
    if announces_list(text, separator) {
        return false;
    }
    if division.header > 0 {
        // In a small file, a sparse table's first entry can pass for a size, and its headers for rows.
        let is_first_cell = !sample(text)
            .lines()
            .take(stream.line_of(0))
            .any(|line| line.starts_with(|c| separator.is_mark(c)));
        if division.has_a_row_to_a_line(stream) {
            // Numbered rows with a blank diagonal have as many numbers as bare ones.
            let first_column: Vec<_> =
                stream.numbers[division.body()].iter().step_by(division.size).take(division.size).collect();
            let is_numbered = names::count_up(&first_column) && has_marks_of_tables(text, separator);
            return (is_first_cell || division.size > 2) && !is_numbered;
        }
        return is_first_cell && (division.size > SMALL || !has_marks_of_tables(text, separator));
    }
    let line_counts: Vec<_> = division.each_matrix().map(|matrix| stream.lines_over(matrix).len()).collect();
    let wrap_alike = line_counts.iter().all(|count| count.abs_diff(line_counts[0]) <= 1);
    !division.has_a_row_to_a_line(stream) && wrap_alike && !has_marks_of_tables(text, separator)
}

/// Whether numbers that do not add up were meant as a stream, so that its complaint is the one to give.
pub fn suggest_broken_stream(text: &str, separator: Separator) -> bool {
    let commas = if separator.is_mark(',') { Commas::Separate } else { Commas::InNumbers(Notation::Comma) };
    let numbers_of = |line| {
        let fields: Vec<_> = commas.fields(line).collect();
        match Wordy::classify(line, commas) {
            Wordy::Size(size) => Some(vec![size]),
            _ => Some(fields)
                .filter(|fields| !fields.is_empty() && fields.iter().all(|field| notation::is_number(field))),
        }
    };
    let are_numbered = |rows: [&Vec<&str>; 3]| names::count_up(&rows.map(|row| row[0]));
    let opens_with_size = match &sample(text).lines().filter_map(numbers_of).take(4).collect::<Vec<_>>()[..] {
        // The columns are numbered, or the rows are.
        [_, second, _, ..] if names::count_up(second) && second.len() > 2 => false,
        [size, a, b, c] if are_numbered([a, b, c]) && names::number(size[0]) == Some(a.len() - 1) => false,
        [first, second, ..] => {
            let is_short = first.len() == 1 || first.len() < second.len();
            first.len() <= MAX_HEADER && (is_short || names::number(first[0]) == Some(second.len()))
        }
        [_] => sample(text).trim().lines().count() == 1,
        _ => false,
    };
    let is_padded =
        sample(text).lines().any(|line| line.trim_end_matches(' ').ends_with(|c| separator.is_mark(c)));
    opens_with_size && !is_padded && !has_marks_of_tables(text, separator) && !announces_list(text, separator)
}

/// Whether a line of words says that coordinates or a list of pairs follow.
fn announces_list(text: &str, separator: Separator) -> bool {
    let mut wordy_lines = sample(text).lines().filter(|line| line.contains(char::is_alphabetic));
    wordy_lines.any(|line| {
        let fields = separator.fields(line);
        labels::list_columns(&fields).is_some() && fields.len() <= 4
            || labels::coordinate_columns(&fields).is_some()
                && !fields.iter().any(|field| names::same(field, "z"))
            || fields.len() <= 4 && labels::role_in(line) == Some(Role::Coordinates) && !line.starts_with('#')
    })
}

/// Whether there are names, numbered headers, a triangle, or cells that are not bare numbers.
fn has_marks_of_tables(text: &str, separator: Separator) -> bool {
    let (mut named_rows, mut widths) = (0, Vec::new());
    for line in sample(text).lines() {
        let mut fields = separator.fields(line);
        // One separator at the end of a line is a habit, not a cell.
        fields.pop_if(|last| last.is_empty());
        let of_kind = |kind| fields.iter().filter(move |field| CellKind::of(field) == kind);
        let numbers = of_kind(CellKind::Number).count();
        let words = of_kind(CellKind::Word).filter(|field| field.contains(char::is_alphabetic)).count();
        let is_odd = |field: &&str| match CellKind::of(field) {
            CellKind::Blank | CellKind::Dash | CellKind::Mark => true,
            CellKind::Number => field.contains(' ') || !notation::is_number(field),
            CellKind::Word => false,
        };
        let is_caption = of_kind(CellKind::Word).count() > 1;
        let has_blank_corner = words > 2 && fields[0].is_empty();
        if has_blank_corner || numbers > 0 && !is_caption && fields.iter().any(is_odd) {
            return true;
        }
        if numbers > 0 && words == 0 {
            widths.push(numbers);
        }
        named_rows += usize::from(words > 0 && numbers > words);
    }
    // A last row that is one short, with an optimum under it, is no triangle.
    let has_triangle =
        widths.windows(3).any(|run| run == [1, 2, 3] || run == [3, 2, 1]) && !widths.ends_with(&[3, 3, 2, 1]);
    // A row of numbers without a corner is one shorter than the rows under it.
    let has_numbering = widths.windows(4).take(2).any(|run| run[0] > 2 && run[1..] == [run[0] + 1; 3]);
    named_rows > 1 || has_numbering || has_triangle
}

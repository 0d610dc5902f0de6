//! Says what is most likely wrong with a stream that no division fits.

use super::scan::{Line, MAX_HEADER, Stream};
use crate::problem::{InstanceError, MAX_SIZE};
use crate::read::{NO_NUMBERS, ONE_INSTANCE, ONE_TABLE, TWO_TRIANGLES};
use crate::text::{counted, grouped};

pub fn explain(stream: &Stream) -> String {
    let (Some(first), None) = (stream.lines.first(), &stream.suspect) else {
        return stream.suspect.clone().unwrap_or(NO_NUMBERS.into());
    };
    if stream.is_one_square() {
        return format!("{ONE_TABLE}. {TWO_TRIANGLES}");
    }
    let is_row =
        stream.lines.len() > 1 && first.width() > 1 && usual_width(&stream.lines) == Some(first.width());
    match stream.stated_size() {
        _ if stream.is_like_a_solution() => {
            "this looks like a solution, not an instance; the usage is `fant check INSTANCE SOLUTION`".into()
        }
        Some(size) if !is_row || size == first.width() => with_size(stream, size),
        _ if first.width() == 1 && stream.lines.get(1).is_none_or(|next| next.width() > 1) => format!(
            "line {}: the size must be a whole number from 1 to {MAX_SIZE}, and this is {}",
            first.number(),
            stream.number(0)
        ),
        _ => without_size(stream),
    }
}

fn with_size(stream: &Stream, size: usize) -> String {
    let first = stream.lines[0];
    if size > MAX_SIZE {
        return format!("line {}: {}", first.number(), InstanceError::Size(size));
    }
    let has_header_line = first.width() <= MAX_HEADER;
    let (header, rows) =
        if has_header_line { (first.width(), &stream.lines[1..]) } else { (1, &stream.lines[..]) };
    let (found, needed) = (stream.len() - header, 2 * size * size);
    if found == size * size {
        return format!("{ONE_TABLE}. {TWO_TRIANGLES}");
    }
    let next = header + needed;
    let next_size = stream.number(next).count().filter(|size| (2..=MAX_SIZE).contains(size));
    if next_size.is_some_and(|size| found > needed + 2 * size * size)
        && let Some(line) = stream.line_at(next).filter(|line| line.start() == next && line.width() == header)
    {
        return format!("line {}: another size and its matrices start here; {ONE_INSTANCE}", line.number());
    }
    match usual_width(rows) {
        Some(width) if width == size => {
            if let Some(complaint) = odd_row(rows, size) {
                return complaint;
            }
        }
        Some(width) if [1, 2, 3].contains(&(rows.len() / width)) && found.is_multiple_of(width * width) => {
            return format!(
                "line {}: the size is given as {size}, but the rows have {width} numbers; correct the size",
                first.number()
            );
        }
        _ => {}
    }
    let counts = format!("n = {size} needs {} entries, and the file has {}", grouped(needed), grouped(found));
    let last_line = stream.line_of(stream.len() - 1);
    let gap_inside_a_row =
        rows.iter().find(|line| line.after_gap && line.start().abs_diff(header) % size != 0);
    match gap_inside_a_row {
        Some(line) => format!(
            "line {}: the gap above falls inside a row ({counts}); look for a missing or extra number before it",
            line.number()
        ),
        None if found < needed => {
            format!("line {last_line}: the file ends too soon: {counts}; add what is missing")
        }
        None if found == needed => format!(
            "line {last_line}: only some rows of {size} end where lines do; look for a missing or extra number, \
             or put each row on a line"
        ),
        None => format!(
            "line {}: {counts}; remove the extra numbers, or complete the third matrix",
            stream.line_of(header + needed)
        ),
    }
}

fn without_size(stream: &Stream) -> String {
    let width = usual_width(&stream.lines).filter(|_| stream.lines.len() > 1);
    width.and_then(|width| odd_row(&stream.lines, width)).unwrap_or_else(|| {
        format!(
            "line {}: there is no size, and the {} on {} are not clearly two square matrices; \
             look for missing rows, or put the size on a line above them",
            stream.line_of(0),
            counted(stream.len() as u64, "number"),
            counted(stream.lines.len() as u64, "line")
        )
    })
}

/// The width of more than half of the lines.
fn usual_width(lines: &[Line]) -> Option<usize> {
    let mut widths: Vec<_> = lines.iter().take(3 * MAX_SIZE).map(|line| line.width()).collect();
    widths.sort_unstable();
    let median = *widths.get(widths.len() / 2)?;
    (2 * widths.iter().filter(|&&width| width == median).count() > widths.len()).then_some(median)
}

fn odd_row(rows: &[Line], size: usize) -> Option<String> {
    let odd = rows.iter().find(|line| line.width() != size)?;
    let fix = if odd.width() < size { "add what is missing" } else { "remove what is extra" };
    let found = counted(odd.width() as u64, "number");
    Some(format!("line {}: this row has {found}, and the others have {size}; {fix}", odd.number()))
}

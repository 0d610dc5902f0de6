//! Decides which numbers of a stream are its matrices.
//!
//! A count that adds up is not enough: a file that lost one entry and ends with its optimum has just
//! the right count. So each division that the count allows must also agree with the file's lines.

use std::ops::Range;

use anyhow::{Result, bail};

use super::diagnosis;
use super::scan::{MAX_HEADER, Stream};
use crate::problem::MAX_SIZE;

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Division {
    /// How many numbers come before the matrices: none, or the size and any extras.
    pub header: usize,
    pub size: usize,
    /// 2 or 3.
    pub matrices: usize,
    /// How many numbers come after the matrices: 0 or 1.
    trailer: usize,
}

impl Division {
    pub fn find(stream: &Stream) -> Result<Self> {
        let mut divisions: Vec<_> =
            Self::by_count(stream).filter(|division| division.agrees_with(stream)).collect();
        let best = divisions.iter().map(|division| division.neatness(stream)).max();
        divisions.retain(|division| Some(division.neatness(stream)) == best);
        match divisions[..] {
            [division] => Ok(division),
            [] => bail!(diagnosis::explain(stream)),
            _ => bail!(
                "line {}: it is not clear where the matrices begin and end; \
                 remove every number that is neither the size nor an entry",
                stream.line_of(0)
            ),
        }
    }

    /// Every division that accounts for all the numbers.
    fn by_count(stream: &Stream) -> impl Iterator<Item = Self> {
        let shapes =
            (0..=MAX_HEADER).flat_map(|header| [(2, 0), (2, 1), (3, 0), (3, 1)].map(|rest| (header, rest)));
        shapes.filter_map(|(header, (matrices, trailer))| {
            let entries = stream.len().checked_sub(header + trailer)?;
            let size = (entries / matrices).isqrt();
            let division = Self { header, size, matrices, trailer };
            let stated = header == 0 || stream.stated_size() == Some(size);
            (stated && (1..=MAX_SIZE).contains(&size) && division.body().len() == entries).then_some(division)
        })
    }

    /// The positions of the entries.
    pub fn body(self) -> Range<usize> {
        self.header..self.header + self.matrices * self.size * self.size
    }

    /// The positions of each matrix's entries.
    pub fn each_matrix(self) -> impl Iterator<Item = Range<usize>> {
        let entries = self.size * self.size;
        self.body().step_by(entries).map(move |start| start..start + entries)
    }

    pub fn has_a_row_to_a_line(self, stream: &Stream) -> bool {
        Stream::even_width(stream.lines_over(self.body())) == Some(self.size)
    }

    fn agrees_with(self, stream: &Stream) -> bool {
        !stream.is_one_square()
            && stream.ends_line(self.body().end)
            && self.header_is_credible(stream)
            && (self.rows_end_lines(stream, self.matrices) && !self.borrows_a_number(stream)
                || self.may_wrap_anywhere(stream))
    }

    fn header_is_credible(self, stream: &Stream) -> bool {
        let first_line = stream.lines[0].width();
        match self.header {
            0 => self.is_plain_without_size(stream),
            // A short first line is a header, and not the size run together with some entries.
            1 => {
                first_line == 1
                    || first_line > MAX_HEADER
                    || first_line == 1 + self.size && self.rows_end_lines(stream, self.matrices)
                    || stream.lines.iter().rev().skip(1).all(|line| line.width() == first_line)
            }
            // A gap one row early shows that the first line was a row, and the one after the gap numbering.
            extras if extras == self.size && self.has_gap_a_row_early(stream) => false,
            // A first line just like all the others may be the row of a file that lost another.
            extras if Stream::even_width(&stream.lines) == Some(extras) => extras == self.size,
            extras => first_line == extras || Stream::even_width(stream.lines_over(0..extras)) == Some(1),
        }
    }

    /// With no size to confirm the count, the lines must show the shape.
    fn is_plain_without_size(self, stream: &Stream) -> bool {
        let a_row_to_a_line = self.has_a_row_to_a_line(stream);
        match stream.stated_size() {
            _ if self.size == 1 => false,
            Some(first) => a_row_to_a_line && (first != self.size || self.gaps_part_matrices(stream)),
            None if self.trailer > 0 => a_row_to_a_line,
            None => {
                self.rows_end_lines(stream, self.matrices)
                    || self.gaps_part_matrices(stream)
                    || stream.lines.len() == 1
                    || Stream::even_width(&stream.lines) == Some(self.size * self.size)
            }
        }
    }

    /// Whether the very first or last entry stands alone on a line, as that of the other matrix does
    /// not. Then it is more likely an optimum, standing in for an entry that was lost.
    fn borrows_a_number(self, stream: &Stream) -> bool {
        let is_alone = |position| stream.line_at(position).is_some_and(|line| line.width() == 1);
        let (body, entries) = (self.body(), self.size * self.size);
        is_alone(body.start) && !is_alone(body.start + entries)
            || is_alone(body.end - 1) && !is_alone(body.end - 1 - entries)
    }

    /// Rows may ignore line ends only in a file that does not otherwise keep to them.
    fn may_wrap_anywhere(self, stream: &Stream) -> bool {
        let lines = stream.lines_over(self.body());
        let full = lines.iter().filter(|line| line.width() == self.size).count();
        let odd = lines.iter().filter(|line| line.width() % self.size != 0).count();
        let keeps_to_rows =
            full > odd && odd <= (full / 4).max(2) || self.size > 2 && self.rows_end_lines(stream, 1);

        let gaps = || lines.iter().filter(|line| line.after_gap);
        let double_spaced = gaps().count() > 3 && 2 * gaps().count() > lines.len();
        let gap_inside_a_row = gaps().any(|line| line.start().abs_diff(self.header) % self.size != 0);

        let is_ragged = odd > 0 && keeps_to_rows && stream.ends_line(self.header);
        stream.suspect.is_none() && !is_ragged && (double_spaced || !gap_inside_a_row)
    }

    /// Of two divisions that both agree with the file, the one that explains more of it is greater.
    fn neatness(self, stream: &Stream) -> [bool; 3] {
        let rows_end_lines = self.rows_end_lines(stream, self.matrices);
        [rows_end_lines, stream.ends_line(self.header), self.gaps_part_matrices(stream)]
    }

    /// Whether every row of the first so many matrices ends where a line does.
    fn rows_end_lines(self, stream: &Stream, matrices: usize) -> bool {
        (1..=matrices * self.size).all(|rows| stream.ends_line(self.header + rows * self.size))
    }

    fn has_gap_a_row_early(self, stream: &Stream) -> bool {
        let last_row = self.header + self.size * (self.size - 1);
        stream.line_at(last_row).is_some_and(|line| line.after_gap) && !self.gaps_part_matrices(stream)
    }

    fn gaps_part_matrices(self, stream: &Stream) -> bool {
        let mut starts = self.each_matrix().map(|matrix| matrix.start).skip(1);
        starts.all(|start| stream.line_at(start).is_some_and(|line| line.start() == start && line.after_gap))
    }
}

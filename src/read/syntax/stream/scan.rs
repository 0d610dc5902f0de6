//! The numbers of a text in order, and where its lines and gaps fall among them.

use std::ops::Range;

use anyhow::{Result, ensure};

use super::line::{Commas, Wordy};
use crate::problem::{Decimal, InstanceError, MAX_SIZE};
use crate::read::cells::notation::{self, Notation, NotationClues};
use crate::read::cells::{MAX_WORDY_ROWS, not_just_words};
use crate::read::quoted;

/// The size, and up to three numbers that are ignored.
pub const MAX_HEADER: usize = 4;

/// Three matrices of the largest size, and a few numbers around them.
const MAX_NUMBERS: usize = 3 * MAX_SIZE * MAX_SIZE + 100;

#[derive(Default)]
pub struct Stream<'a> {
    /// The text of each number.
    pub numbers: Vec<&'a str>,
    pub notation: Notation,
    /// The lines that hold them.
    pub lines: Vec<Line>,
    /// The titles, captions and comments, each with how many numbers come before it.
    captions: Vec<(usize, &'a str)>,
    /// A complaint about a line that was passed over as a title, but may be data with a typo.
    pub suspect: Option<String>,
}

/// Small, since a file may have a line for every number.
#[derive(Clone, Copy)]
pub struct Line {
    number: u32,
    start: u32,
    end: u32,
    /// Whether a blank line, a comment or a caption comes before it.
    pub after_gap: bool,
}

impl Line {
    pub fn number(self) -> usize {
        self.number as usize
    }

    /// How many numbers come before this line.
    pub fn start(self) -> usize {
        self.start as usize
    }

    pub fn end(self) -> usize {
        self.end as usize
    }

    pub fn width(self) -> usize {
        self.end() - self.start()
    }
}

impl<'a> Stream<'a> {
    /// Scans `text` and hands it to `understand`. Commas belong to numbers if all of them can. Only
    /// where a line is never more than `3,4`, and that makes no sense, do they then separate after all.
    pub fn scan_until<T>(text: &'a str, understand: impl Fn(&Self) -> Result<T>) -> Result<(Self, T)> {
        let attempt = |commas| {
            let stream = Self::scan(text, commas)?;
            understand(&stream).map(|understood| (stream, understood))
        };
        let Some((evidence, widest)) = commas_in_numbers(text) else { return attempt(Commas::Separate) };
        let first =
            evidence.notation(Notation::Point).and_then(|notation| attempt(Commas::InNumbers(notation)));
        if widest == 1 { first.or_else(|_| attempt(Commas::Separate)) } else { first }
    }

    /// Scans a list of whole numbers, in which only the first line may hold a decimal comma.
    pub fn scan_list(text: &'a str) -> Result<Self> {
        let is_list = |stream: &Self| {
            let mut rest = stream.lines.first().map_or(0, |line| line.end())..stream.len();
            ensure!(stream.len() > 1 && rest.all(|at| stream.number(at).decimals() == 0));
            Ok(())
        };
        Self::scan_until(text, is_list).map(|found| found.0).or_else(|_| Self::scan(text, Commas::Separate))
    }

    fn scan(text: &'a str, commas: Commas) -> Result<Self> {
        let mut stream = Self { notation: commas.notation(), ..Self::default() };
        let mut after_gap = false;
        for (line, number) in text.lines().zip(1..) {
            let start = stream.numbers.len() as u32;
            stream.take_numbers(line, number, commas)?;
            let end = stream.numbers.len() as u32;
            if end > start {
                stream.lines.push(Line { number, start, end, after_gap: after_gap && start > 0 });
                // The first lines may already show that the instance is too large to be worth reading on.
                if stream.lines.len() == 4 {
                    let size = Self::even_width(&stream.lines).unwrap_or(0);
                    ensure!(size <= MAX_SIZE, "line {}: {}", stream.line_of(0), InstanceError::Size(size));
                }
            } else if !line.trim().is_empty() {
                stream.captions.push((stream.len(), line));
                not_just_words(stream.captions.len(), number as usize)?;
            }
            after_gap = end == start;
        }
        Ok(stream)
    }

    fn take_numbers(&mut self, line: &'a str, number: u32, commas: Commas) -> Result<()> {
        let (start, notation) = (self.numbers.len(), commas.notation());
        for field in commas.fields(line) {
            ensure!(
                self.numbers.len() < MAX_NUMBERS,
                "line {number}: the file has more numbers than an instance of n = {MAX_SIZE}, which is the limit"
            );
            if notation == Notation::Point && notation::is_plain(field) || notation.parse(field).is_some() {
                self.numbers.push(field);
                continue;
            }
            self.numbers.truncate(start);
            match Wordy::classify(line, commas) {
                Wordy::Size(size) if start == 0 => self.numbers.push(size),
                Wordy::Size(_) | Wordy::Caption => {}
                Wordy::Typo(word) => {
                    let complaint = format!(
                        "line {number}: {} is not a number; correct it, or start the line with # if it is a caption",
                        quoted(word)
                    );
                    ensure!(start == 0, complaint);
                    self.suspect.get_or_insert(complaint);
                }
            }
            break;
        }
        Ok(())
    }

    pub fn len(&self) -> usize {
        self.numbers.len()
    }

    pub fn number(&self, position: usize) -> Decimal {
        self.numbers.get(position).and_then(|text| self.notation.parse(text)).unwrap_or_default()
    }

    /// The lines of words that stand just before the number at this position, the nearest first.
    pub fn captions_before(&self, position: usize) -> impl Iterator<Item = &'a str> {
        self.captions.iter().rev().filter(move |caption| caption.0 == position).map(|caption| caption.1)
    }

    /// The first number, if it could be a size.
    pub fn stated_size(&self) -> Option<usize> {
        self.number(0).count().filter(|&size| size > 0)
    }

    /// The line that holds the number at this position.
    pub fn line_at(&self, position: usize) -> Option<Line> {
        self.lines.get(self.lines.partition_point(|line| line.end() <= position)).copied()
    }

    /// The lines that hold any of these positions.
    pub fn lines_over(&self, positions: Range<usize>) -> &[Line] {
        let first = self.lines.partition_point(|line| line.end() <= positions.start);
        &self.lines[first..self.lines.partition_point(|line| line.start() < positions.end)]
    }

    pub fn line_of(&self, position: usize) -> usize {
        self.line_at(position).map_or(0, Line::number)
    }

    /// Whether the first `count` numbers fill whole lines.
    pub fn ends_line(&self, count: usize) -> bool {
        self.line_at(count).is_none_or(|line| line.start() == count)
    }

    /// Whether this is a size, a cost and a permutation.
    pub fn is_like_a_solution(&self) -> bool {
        let size = self.len().saturating_sub(2);
        let is_location = |at| self.number(at).count().is_some_and(|entry| entry <= size);
        size > 1 && self.stated_size() == Some(size) && (2..self.len()).all(is_location)
    }

    /// Whether there are as many lines as each has numbers.
    pub fn is_one_square(&self) -> bool {
        self.lines.len() > 1 && Self::even_width(&self.lines) == Some(self.lines.len())
    }

    /// The common width of all lines, if they have one.
    pub fn even_width(lines: &[Line]) -> Option<usize> {
        let width = lines.first()?.width();
        lines.iter().all(|line| line.width() == width).then_some(width)
    }
}

/// If the data has commas and every one can be part of a number: what those numbers say about their
/// notation, and the most fields on a line with a comma.
fn commas_in_numbers(text: &str) -> Option<(NotationClues<'_>, usize)> {
    if !text.contains(',') {
        return None;
    }
    let (mut evidence, mut widest) = (NotationClues::default(), 0);
    let (mut wordy_lines, mut numbers) = (0, 0);
    for (line, number) in text.lines().zip(1..) {
        // Past these limits, the scan refuses the text.
        if wordy_lines > MAX_WORDY_ROWS || numbers > MAX_NUMBERS {
            break;
        }
        if !Commas::Separate.fields(line).take(100).all(notation::is_number) {
            wordy_lines += 1;
            continue;
        }
        let (mut width, mut has_comma) = (0, false);
        for field in Commas::InNumbers(Notation::Comma).fields(line).take(MAX_NUMBERS) {
            if field.contains(',') {
                if field.starts_with(',') || field.ends_with(',') || !notation::is_number(field) {
                    return None;
                }
                has_comma = true;
            }
            evidence.weigh(number, field);
            width += 1;
        }
        numbers += width;
        widest = widest.max(if has_comma { width } else { 0 });
    }
    (widest > 0).then_some((evidence, widest))
}

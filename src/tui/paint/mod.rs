//! Small drawing helpers that every panel uses. None draws outside its area, or cuts a number.

mod braille;
pub mod lines;
pub mod plot;

use itertools::Itertools;
use ratatui::prelude::*;
use ratatui::symbols::merge::MergeStrategy;
use ratatui::widgets::{Block, BorderType};
use unicode_width::{UnicodeWidthChar, UnicodeWidthStr};

use super::keys::Action;
use super::look::{Role, Theme};

/// Draws a titled border, which joins any that it overlaps, and returns the space inside.
pub fn frame(theme: Theme, title: &str, area: Rect, buffer: &mut Buffer) -> Rect {
    let block = Block::bordered()
        .border_type(BorderType::Rounded)
        .border_style(theme.style(Role::Frame))
        .merge_borders(MergeStrategy::Fuzzy);
    let inner = block.inner(area);
    block.render(area, buffer);
    if !title.is_empty() {
        caption(title.to_string().bold().into(), area, 0, buffer);
    }
    inner
}

/// The same, with a free column left and right of the text inside.
pub fn text_frame(theme: Theme, title: &str, area: Rect, buffer: &mut Buffer) -> Rect {
    frame(theme, title, area, buffer).inner(Margin::new(1, 0))
}

/// Writes at the left of the top or bottom border of a frame.
pub fn caption(text: Line, frame: Rect, row: u16, buffer: &mut Buffer) {
    caption_at(clip_line(text, frame.width.saturating_sub(4).into()), frame, (1, row), buffer);
}

pub fn caption_right<'a>(text: impl Into<Line<'a>>, frame: Rect, row: u16, buffer: &mut Buffer) {
    let text = text.into();
    let left = 1 + frame.width.saturating_sub(4 + text.width() as u16);
    caption_at(text, frame, (left, row), buffer);
}

/// A caption that would cover a part of another is left out.
pub fn caption_at(mut text: Line, frame: Rect, (column, row): (u16, u16), buffer: &mut Buffer) {
    text.spans.insert(0, " ".into());
    text.spans.push(" ".into());
    let area = Rect::new(frame.x + column, frame.y + row, text.width() as u16, 1);
    let is_border = |position| "─┬┴┼".contains(buffer[position].symbol());
    if area.right() < frame.right() && row < frame.height && area.positions().all(is_border) {
        buffer.set_style(area, Style::reset());
        text.render(area, buffer);
    }
}

/// Writes on one row of `area`.
pub fn put<'a>(text: impl Into<Line<'a>>, area: Rect, row: u16, buffer: &mut Buffer) {
    put_at(text, area, (0, row), buffer);
}

pub fn put_at<'a>(text: impl Into<Line<'a>>, area: Rect, (column, row): (u16, u16), buffer: &mut Buffer) {
    if column < area.width && row < area.height {
        let room = area.width - column;
        clip_line(text.into(), room.into()).render(Rect::new(area.x + column, area.y + row, room, 1), buffer);
    }
}

/// Writes as many of `lines` as fit, from the top.
pub fn put_lines<'a>(lines: impl IntoIterator<Item = Line<'a>>, area: Rect, buffer: &mut Buffer) {
    (0..area.height).zip(lines).for_each(|(row, line)| put(line, area, row, buffer));
}

pub fn wrapped(text: &str, width: u16) -> Vec<Line<'static>> {
    // A break at its hyphen would make "iteration-best" two words.
    let options =
        textwrap::Options::new(width.max(1).into()).word_splitter(textwrap::WordSplitter::NoHyphenation);
    textwrap::wrap(text, options).into_iter().map(|line| line.into_owned().into()).collect()
}

/// The text in at most so many columns. Wide characters count as two, and a number goes whole or not at all.
pub fn clip(text: &str, columns: usize) -> String {
    if text.width() <= columns {
        return text.into();
    }
    if text.trim_end().width() <= columns {
        return text.trim_end().into();
    }
    let mut used = 1;
    let past_the_end = text.char_indices().find(|(_, character)| {
        used += character.width().unwrap_or(0);
        used > columns
    });
    let (kept, lost) = text.split_at(past_the_end.map_or(text.len(), |(at, _)| at));
    let whole_words = kept.trim_end_matches(|character| character != ' ');
    let cut_word = text[whole_words.len()..].split(' ').next().unwrap_or_default();
    let is_digit = |character: char| character.is_ascii_digit();
    let kept = if is_number(cut_word) && !lost.starts_with(' ') {
        whole_words
    } else if lost.starts_with(is_digit) {
        kept.trim_end_matches(is_digit)
    } else {
        kept
    };
    format!("{}{}", kept.trim_end(), if columns > 0 { "…" } else { "" })
}

/// `−2,164`, `2.5k` or `1e-30`, but not `Line2`.
fn is_number(word: &str) -> bool {
    word.contains(|character: char| character.is_ascii_digit())
        && word.chars().filter(|character| character.is_alphabetic()).count() <= 1
}

fn clip_line(mut line: Line, columns: usize) -> Line {
    let mut room = columns;
    for span in &mut line.spans {
        let width = span.width();
        if width > room {
            span.content = clip(&span.content, room).into();
        }
        room = room.saturating_sub(width);
    }
    line
}

/// Of several forms of a text, longest first: the first that fits, or else the last.
pub fn first_fitting(forms: impl IntoIterator<Item = String>, columns: u16) -> String {
    forms.into_iter().find_or_last(|form| form.width() <= columns.into()).unwrap_or_default()
}

/// The text in exactly so many columns.
pub fn pad(text: &str, columns: usize) -> String {
    let clipped = clip(text, columns);
    format!("{clipped}{}", " ".repeat(columns.saturating_sub(clipped.width())))
}

/// Joins items into one line, leaving out those of least importance until it fits.
pub fn fit(mut items: Vec<(u8, Line<'static>)>, gap: usize, columns: u16) -> Line<'static> {
    let needed = |items: &[(u8, Line)]| items.iter().map(|(_, item)| item.width() + gap).sum::<usize>();
    while items.len() > 1 && needed(&items) > usize::from(columns) + gap {
        let least = (0..items.len()).rev().min_by_key(|&index| items[index].0).unwrap_or(0);
        items.remove(least);
    }
    joined(items.into_iter().map(|(_, item)| item), gap)
}

/// Joins items into as many lines as they need.
pub fn flow(items: Vec<Line<'static>>, gap: usize, columns: u16) -> Vec<Line<'static>> {
    let mut lines: Vec<Line> = Vec::new();
    for item in items {
        match lines.pop_if(|line| line.width() + gap + item.width() <= columns.into()) {
            Some(line) => lines.push(joined([line, item], gap)),
            None => lines.push(item),
        }
    }
    lines
}

pub fn joined(items: impl IntoIterator<Item = Line<'static>>, gap: usize) -> Line<'static> {
    let spaced =
        items.into_iter().flat_map(|item| [Span::raw(" ".repeat(gap))].into_iter().chain(item.spans));
    spaced.skip(1).collect()
}

/// A quiet label and a bold value.
pub fn reading(theme: Theme, label: &str, value: impl ToString) -> Line<'static> {
    Line::from(vec![theme.muted(format!("{label} ")), value.to_string().bold()])
}

/// A sample of how something is drawn, and its name.
pub fn legend_entry(theme: Theme, sample: Span<'static>, name: &str) -> Line<'static> {
    Line::from(vec![sample, theme.muted(format!(" {name}"))])
}

/// `←→ step`: the keys of some actions, and a word for them.
pub fn hint(theme: Theme, actions: &[Action], word: &str) -> Line<'static> {
    let keys: String = actions.iter().map(|action| action.key_name()).collect();
    legend_entry(theme, theme.span(Role::Accent, keys), word)
}

pub fn progress_bar(share: f64, columns: u8) -> String {
    (0..columns).map(|step| if f64::from(step) < f64::from(columns) * share { '█' } else { '░' }).collect()
}

/// One column of a bar chart, standing on the bottom of `area`.
pub fn bar(fraction: f64, style: Style, area: Rect, column: u16, buffer: &mut Buffer) {
    const EIGHTHS: [&str; 8] = ["▁", "▂", "▃", "▄", "▅", "▆", "▇", "█"];
    let eighths = ((fraction * f64::from(area.height * 8)).round() as u16).max(1);
    for level in 0..eighths.div_ceil(8).min(area.height) {
        let symbol = EIGHTHS[usize::from((eighths - 8 * level).min(8) - 1)];
        put_at(Span::styled(symbol, style), area, (column, area.height - 1 - level), buffer);
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn a_number_is_never_cut_into_another() {
        let text = "τ 2,757,630 at most";
        let forms: Vec<_> = (1..=text.width()).map(|columns| clip(text, columns)).collect();
        assert!(forms.iter().all(|form| form.contains("2,757,630") || !form.contains('2')), "{forms:?}");
        assert_eq!([&forms[10], &forms[11]], ["τ…", "τ 2,757,630…"]);
    }

    #[test]
    fn a_name_with_a_digit_is_cut_like_any_other() {
        let names =
            ["Line2_Packaging_Station", "第1手術室準備エリア", "3D_printing", "Assembly1234", "Room 1234567"];
        assert_eq!(
            names.map(|name| clip(name, 10)),
            ["Line2_Pac…", "第1手術室…", "3D_printi…", "Assembly…", "Room…"]
        );
    }

    #[test]
    fn wide_characters_keep_their_columns() {
        assert_eq!(pad("放射線科", 6), "放射… ");
        assert_eq!(pad("Lab", 5), "Lab  ");
        assert_eq!(clip("Lab", 0), "");
    }
}

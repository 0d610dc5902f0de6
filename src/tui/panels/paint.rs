//! Small strokes that every panel uses. None draws outside the area that it is given.

use ratatui::buffer::Buffer;
use ratatui::layout::Rect;
use ratatui::style::{Style, Stylize};
use ratatui::symbols::merge::MergeStrategy;
use ratatui::text::{Line, Span};
use ratatui::widgets::{Block, BorderType, Widget};
use unicode_width::{UnicodeWidthChar, UnicodeWidthStr};

use crate::tui::look::{Role, Theme};

/// Draws a titled border, which joins any that it overlaps, and returns the space inside.
pub fn frame(theme: Theme, title: &str, area: Rect, buffer: &mut Buffer) -> Rect {
    let block = Block::bordered()
        .border_type(BorderType::Rounded)
        .border_style(theme.style(Role::Frame))
        .merge_borders(MergeStrategy::Fuzzy);
    let inner = block.inner(area);
    block.render(area, buffer);
    if !title.is_empty() {
        caption(Line::from(clip(title, area.width.saturating_sub(4).into()).bold()), area, 0, buffer);
    }
    inner
}

/// Writes on the top or bottom border of a frame.
pub fn caption(mut text: Line, frame: Rect, row: u16, buffer: &mut Buffer) {
    text.spans.insert(0, " ".into());
    text.spans.push(" ".into());
    let (room, width) = (frame.width.saturating_sub(2), text.width() as u16);
    let left = if text.alignment.is_some() { room.saturating_sub(width) } else { 0 };
    let area = Rect::new(frame.x + 1 + left, frame.y + row, width.min(room), 1).intersection(frame);
    buffer.set_style(area, Style::reset());
    text.render(area, buffer);
}

/// Writes on one row of `area`.
pub fn put<'a>(text: impl Into<Line<'a>>, area: Rect, row: u16, buffer: &mut Buffer) {
    put_at(text, area, (0, row), buffer);
}

pub fn put_at<'a>(text: impl Into<Line<'a>>, area: Rect, (column, row): (u16, u16), buffer: &mut Buffer) {
    if column < area.width && row < area.height {
        text.into().render(Rect::new(area.x + column, area.y + row, area.width - column, 1), buffer);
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

/// The text in at most so many columns. Wide characters count as two.
pub fn clip(text: &str, columns: usize) -> String {
    if text.width() <= columns {
        return text.into();
    }
    let mut used = 1;
    let fitting = text.chars().take_while(|character| {
        used += character.width().unwrap_or(0);
        used <= columns
    });
    fitting.chain((columns > 0).then_some('…')).collect()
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
    Line::from(vec![theme.span(Role::Muted, format!("{label} ")), value.to_string().bold()])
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
    fn wide_characters_keep_their_columns() {
        assert_eq!(pad("放射線科", 6), "放射… ");
        assert_eq!(pad("Lab", 5), "Lab  ");
        assert_eq!(clip("Lab", 0), "");
    }
}

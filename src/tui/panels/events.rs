//! Resets and changes: counted, and listed in words.

use ratatui::prelude::*;
use unicode_width::UnicodeWidthStr;

use crate::text::{counted, fitted};
use crate::tui::paint::{caption, caption_right, joined, put_lines, text_frame};
use crate::tui::state::Screen;
use crate::tui::words::{self, CHANGE, IMPROVEMENT, STAGNATION};

pub fn draw(Screen { snapshot, theme, .. }: Screen, area: Rect, buffer: &mut Buffer) {
    if area.height < 3 {
        return;
    }
    let (side, journal) = (snapshot.side(), &snapshot.side().journal);
    let inner = text_frame(theme, "Events", area, buffer);
    let counts = [
        (IMPROVEMENT, "improvement", side.resets.improvement),
        (STAGNATION, words::stagnation_name(side), side.resets.stagnation),
        (CHANGE, "change", journal.changes),
    ];
    let tally = |with_names: bool| {
        let count = |((symbol, role), name, count)| {
            let text = if with_names { counted(count, name) } else { fitted(count as f64, 4) };
            Line::from(theme.span(role, format!("{symbol} {text}")))
        };
        joined(counts.map(count), 2)
    };
    let mut lines = Vec::new();
    if tally(true).width() <= inner.width.into() && inner.height >= 4 {
        lines.push(tally(true));
    } else {
        caption_right(tally(false), area, 0, buffer);
    }
    if journal.iteration() > 0 {
        let text = match journal.iteration() - journal.tally.improved_at {
            0 => "improved just now".into(),
            since @ 1000.. if inner.width < 40 => {
                format!("improved {} iterations ago", fitted(since as f64, 4))
            }
            since => format!("improved {} ago", counted(since, "iteration")),
        };
        caption(theme.muted(text).into(), area, area.height - 1, buffer);
    }

    let digits = journal.events.back().map_or(1, |event| event.iteration.to_string().len());
    let room = usize::from(inner.width).saturating_sub(digits + 3);
    for event in journal.events.iter().rev().take(inner.height.into()) {
        let ((symbol, role), texts) = words::event(&snapshot.instance, &event.kind);
        let text = texts.into_iter().find(|text| text.width() <= room).unwrap_or_default();
        let when = theme.muted(format!("{:>digits$} ", event.iteration));
        lines.push(Line::from(vec![when, theme.span(role, format!("{symbol} ")), text.into()]));
    }
    if journal.events.is_empty() {
        lines.push(theme.muted("Events will be listed here.").into());
    }
    put_lines(lines, inner, buffer);
}

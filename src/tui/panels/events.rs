//! Resets and changes: counted, and listed in words.

use ratatui::buffer::Buffer;
use ratatui::layout::{Margin, Rect};
use ratatui::text::Line;

use super::paint::{caption, clip, frame, joined, put_lines};
use crate::text::counted;
use crate::tui::look::Role;
use crate::tui::screen::Screen;
use crate::tui::words::{self, CHANGE, IMPROVEMENT, STAGNATION, short};

pub fn draw(Screen { snapshot, theme, .. }: Screen, area: Rect, buffer: &mut Buffer) {
    if area.height < 3 {
        return;
    }
    let journal = &snapshot.side().journal;
    let inner = frame(theme, "Events", area, buffer).inner(Margin::new(1, 0));
    let counts = [
        (IMPROVEMENT, journal.tally.improvements),
        (STAGNATION, journal.tally.stagnation_resets),
        (CHANGE, journal.changes),
    ];
    let tally = |with_names: bool| {
        let count = |((symbol, role, name), count)| {
            let text = if with_names { counted(count, name) } else { u64::to_string(&count) };
            Line::from(theme.span(role, format!("{symbol} {text}")))
        };
        joined(counts.map(count), 2)
    };
    let has_room_for_names = tally(true).width() <= inner.width.into() && inner.height >= 4;
    if !has_room_for_names {
        caption(tally(false).right_aligned(), area, 0, buffer);
    }
    if journal.iteration() > 0 {
        let since = journal.iteration() - journal.tally.improved_at;
        let text = match since {
            0 => "improved just now".into(),
            1000.. if inner.width < 40 => format!("improved {} iterations ago", short(since)),
            _ => format!("improved {} ago", counted(since, "iteration")),
        };
        caption(
            theme.span(Role::Muted, clip(&text, inner.width.into())).into(),
            area,
            area.height - 1,
            buffer,
        );
    }

    let digits = journal.events.back().map_or(1, |event| event.iteration.to_string().len());
    let listed = journal.events.iter().rev().map(|event| {
        let (symbol, role, text) = words::event(&snapshot.instance, event.kind);
        let when = theme.span(Role::Muted, format!("{:>digits$} ", event.iteration));
        let text = clip(&text, usize::from(inner.width).saturating_sub(digits + 3));
        Line::from(vec![when, theme.span(role, format!("{symbol} ")), text.into()])
    });
    let none =
        journal.events.is_empty().then(|| theme.span(Role::Muted, "Resets will be listed here.").into());
    put_lines(has_room_for_names.then(|| tally(true)).into_iter().chain(listed).chain(none), inner, buffer);
}

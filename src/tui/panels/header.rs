//! The top line, and the row of tabs under it when there is room.

use ratatui::buffer::Buffer;
use ratatui::layout::Rect;
use ratatui::style::Stylize;
use ratatui::text::Line;

use super::paint::{clip, fit, put, put_at, reading};
use super::scoreboard::SIDES;
use crate::live::Pace;
use crate::tui::look::Role;
use crate::tui::screen::Screen;
use crate::tui::state::View;
use crate::tui::words::compact;

pub fn draw(Screen { snapshot, theme, .. }: Screen, area: Rect, buffer: &mut Buffer) {
    let side = snapshot.side();
    let status = match (snapshot.goal, snapshot.playback.paused) {
        (Some(_), _) => theme.badge(Role::Change, " SEEKING "),
        (None, true) => theme.badge(Role::Best, " PAUSED "),
        (None, false) => "".into(),
    };
    let algorithm = match (snapshot.sides.len(), SIDES[snapshot.focus]) {
        (1, _) => theme.badge(Role::Accent, format!(" {} ", side.settings.algorithm)),
        (_, (letter, role)) => theme.badge(role, format!(" {letter}: {} ", side.settings.algorithm)),
    };
    let rate = |rate: f64| compact(rate, rate.max(1.0) / 5.0);
    let pace = match (snapshot.playback.pace, snapshot.rate) {
        (Pace::Unlimited, None) => "max".into(),
        (Pace::Unlimited, Some(measured)) => format!("max {}/s", rate(measured)),
        (Pace::PerSecond(asked), Some(measured))
            if asked.get() >= 20 && measured < 0.7 * f64::from(asked.get()) =>
        {
            format!("{} of {asked}/s", rate(measured))
        }
        (Pace::PerSecond(asked), _) => format!("{asked}/s"),
    };
    let mut iteration = reading(theme, "iter", snapshot.iteration());
    let rewound = (snapshot.latest() > snapshot.iteration()).then(|| format!(" of {}", snapshot.latest()));
    iteration.extend(rewound.filter(|_| area.width >= 72).map(|text| theme.span(Role::Muted, text)));

    let items = vec![
        (4, Line::from(clip(snapshot.instance.name(), 20).bold())),
        (1, reading(theme, "n", snapshot.instance.size())),
        (9, algorithm.into()),
        (9, reading(theme, "R", side.best_deposit())),
        (9, reading(theme, "r", side.scene.r)),
        (9, iteration),
        (3, pace.into()),
        (2, reading(theme, "seed", snapshot.seed)),
    ];
    let gap = if area.width >= 100 { 3 } else { 2 };
    put_at(fit(items, gap, area.width - 2 - status.width() as u16), area, (1, 0), buffer);
    put(Line::from(status).right_aligned(), area, 0, buffer);
}

/// Returns where each tab came out.
pub fn draw_tabs(Screen { ui, theme, .. }: Screen, area: Rect, buffer: &mut Buffer) -> Vec<(Rect, View)> {
    let mut column = 0;
    let draw_tab = |(number, view): (u8, View)| {
        let name = format!(" {number} {view:?} ");
        let tab = if view == ui.view { name.bold().underlined() } else { theme.span(Role::Muted, name) };
        let place = Rect::new(area.x + column, area.y, tab.width() as u16, 1).intersection(area);
        column += tab.width() as u16 + 1;
        put(tab, place, 0, buffer);
        (place, view)
    };
    (1..).zip(View::ALL).map(draw_tab).collect()
}

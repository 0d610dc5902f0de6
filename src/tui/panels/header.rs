//! The top line, and the row of tabs under it when there is room.

use ratatui::prelude::*;
use strum::VariantArray;

use crate::lesson::View;
use crate::live::Snapshot;
use crate::text::counted;
use crate::tui::look::{Role, Theme};
use crate::tui::paint::{clip, fit, put, put_at, reading};
use crate::tui::state::Screen;
use crate::tui::words::{self, SIDES, compact};

/// `view` is named here where there is no row of tabs.
pub fn draw(Screen { snapshot, theme, .. }: Screen, view: Option<View>, area: Rect, buffer: &mut Buffer) {
    let side = snapshot.side();
    let status = match (snapshot.goal, snapshot.playback.paused) {
        (Some(_), _) => theme.badge(Role::Change, " SEEKING "),
        (None, true) => theme.badge(Role::Best, " PAUSED "),
        (None, false) => "".into(),
    };
    let algorithm = match (snapshot.is_comparing(), SIDES[snapshot.focus]) {
        (false, _) => theme.badge(Role::Accent, format!(" {} ", side.config.algorithm.label)),
        (true, (letter, role)) => theme.badge(role, format!(" {letter}: {} ", side.config.algorithm.label)),
    };
    let settings = words::settings(&side.config, snapshot.instance.size());
    let mut iteration = reading(theme, "iter", snapshot.iteration());
    if snapshot.latest() > snapshot.iteration() && area.width >= 72 {
        iteration += theme.muted(format!(" of {}", snapshot.latest()));
    }

    // The least important go first when there is no room.
    let mut items = vec![
        (4, Line::from(clip(snapshot.instance.name(), 20).bold())),
        (1, reading(theme, "n", snapshot.instance.size())),
        (10, algorithm.into()),
        (8, reading(theme, settings[0].0, &settings[0].1)),
    ];
    items.extend(side.r.map(|r| (7, reading(theme, "r", r))));
    let (gap, room) = (if area.width >= 100 { 3 } else { 2 }, area.width - 2 - status.width() as u16);
    let unusual: Vec<_> =
        settings[1..].iter().map(|(label, value)| (6, reading(theme, label, value))).collect();
    let needed = items[2..].iter().chain(&unusual).map(|(_, item)| item.width() + gap).sum::<usize>()
        + iteration.width();
    if needed <= room.into() || unusual.is_empty() {
        items.extend(unusual);
    } else {
        let count = counted(unusual.len() as u64, "setting");
        items.push((9, theme.span(Role::Change, format!("+{count}")).into()));
    }
    items.extend([(10, iteration), (3, pace(snapshot).into()), (2, reading(theme, "seed", snapshot.seed))]);
    items.splice(0..0, view.map(|view| (5, name(view).bold().underlined().into())));
    put_at(fit(items, gap, room), Rect { width: room + 1, ..area }, (1, 0), buffer);
    put(Line::from(status).right_aligned(), area, 0, buffer);
}

fn pace(snapshot: &Snapshot) -> String {
    let rate = |rate: f64| compact(rate, rate.max(1.0) / 5.0);
    match (snapshot.playback.pace.limit(), snapshot.rate) {
        (None, None) => "max".into(),
        (None, Some(measured)) => format!("max {}/s", rate(measured)),
        (Some(asked), Some(measured)) if asked >= 20.0 && measured < 0.7 * asked => {
            format!("{} of {asked}/s", rate(measured))
        }
        (Some(asked), _) => format!("{asked}/s"),
    }
}

fn name(view: View) -> String {
    if view == View::Runs { "Many runs".into() } else { format!("{view:?}") }
}

/// Returns where each tab came out.
pub fn draw_tabs(theme: Theme, current: Option<View>, area: Rect, buffer: &mut Buffer) -> Vec<(Rect, View)> {
    let mut column = 0;
    let draw_tab = |(number, &view): (u8, &View)| {
        let name = format!(" {number} {} ", name(view));
        let tab = if Some(view) == current { name.bold().underlined() } else { theme.muted(name) };
        let place = Rect::new(area.x + column, area.y, tab.width() as u16, 1).intersection(area);
        column += tab.width() as u16 + 1;
        put(tab, place, 0, buffer);
        (place, view)
    };
    (1..).zip(View::VARIANTS).map(draw_tab).collect()
}

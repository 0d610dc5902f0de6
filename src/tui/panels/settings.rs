//! What the settings box lists: the algorithm and each of its parameters, with what it does.

use ratatui::prelude::*;

use crate::problem::Text;
use crate::search::{ALGORITHMS, Config};
use crate::tui::look::{Role, Theme};
use crate::tui::paint::{pad, wrapped};
use crate::tui::state::{Screen, SettingsBox};

const LABEL_WIDTH: usize = 13;
const VALUE_WIDTH: usize = 12;

/// The lines, and the last of those that belong to the selected row.
pub fn lines(screen: Screen, settings: &SettingsBox, width: u16) -> (Vec<Line<'static>>, usize) {
    let Screen { snapshot, theme, .. } = screen;
    let (config, size) = (&snapshot.side().config, snapshot.instance.size());
    let label = |row: usize, text: &str| {
        if row == settings.row {
            theme.span(Role::Accent, pad(&format!("► {text}"), LABEL_WIDTH)).bold()
        } else {
            Span::raw(pad(&format!("  {text}"), LABEL_WIDTH))
        }
    };
    let explained = |head: Vec<Span<'static>>, about: Text, indent: usize| {
        let mut lines =
            wrapped(&about.in_words(snapshot.instance.words()), width.saturating_sub(indent as u16));
        for (index, line) in lines.iter_mut().enumerate() {
            let start = if index == 0 { head.clone() } else { vec![" ".repeat(indent).into()] };
            *line = start.into_iter().chain([theme.muted(line.to_string())]).collect();
        }
        lines
    };

    let being_typed = theme.span(Role::Accent, format!("{}█", settings.typed));
    let mut first_row: Line = [label(0, "algorithm")].into_iter().chain(algorithms(theme, config)).collect();
    if settings.row == 0 && !settings.typed.is_empty() {
        first_row += being_typed.clone();
    }
    let mut lines = vec![first_row];
    lines.extend(explained(vec![" ".repeat(LABEL_WIDTH).into()], config.algorithm.about, LABEL_WIDTH));
    let mut selected_ends = lines.len();
    lines.push(Line::default());
    for (row, parameter) in (1..).zip(config.parameters()) {
        let is_selected = row == settings.row;
        let value = match (is_selected, settings.typed.as_str()) {
            (true, "") => theme.badge(Role::Accent, format!(" {} ", config.show(&parameter, size))),
            (true, _) => being_typed.clone(),
            (false, _) => format!(" {} ", config.show(&parameter, size)).bold(),
        };
        let gap = " ".repeat(VALUE_WIDTH.saturating_sub(value.width())).into();
        let head = vec![label(row, parameter.label), value, gap];
        lines.extend(explained(head, parameter.about, LABEL_WIDTH + VALUE_WIDTH));
        if is_selected {
            selected_ends = lines.len();
        }
    }
    let range = match settings.parameter(config) {
        Some(parameter) => {
            format!("{}; default {}.", parameter.range_in_words(), config.default_of(&parameter))
        }
        None => "Changes apply from the next iteration.".into(),
    };
    lines.extend([Line::default(), Line::from(format!("  {}", crate::text::capitalised(&range)))]);
    (lines, selected_ends)
}

fn algorithms(theme: Theme, config: &Config) -> impl Iterator<Item = Span<'static>> {
    ALGORITHMS.into_iter().flat_map(move |algorithm| {
        let name = format!(" {} ", algorithm.label);
        let name = if algorithm == config.algorithm { theme.badge(Role::Accent, name) } else { name.into() };
        [name, " ".into()]
    })
}

//! What is written on the cells: the marks of solutions and deposits, and τ where it fits.

use ratatui::prelude::*;

use super::Heatmap;
use super::shading::{self, HeatCell};
use crate::text::fitted;
use crate::tui::paint::{joined, legend_entry, put};
use crate::tui::state::CellGrid;
use crate::tui::words::{ANT, best_name};

#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Marks {
    None,
    /// The best so far, the best since a restart, and the ants.
    Solutions,
    /// What has just been added.
    Deposits,
}

/// The one mark that a cell gets.
#[derive(Clone, Copy, PartialEq)]
enum Mark {
    Ant,
    Best,
    BestSinceRestart,
    Gain(f64),
}

/// How much a cell has room for. A number never gives up a digit for a mark.
#[derive(Clone, Copy, PartialEq, Eq)]
enum Room {
    MarkAlone,
    MarkBelowNumber,
    BracketsRoundNumber,
    OneColumnForMark,
}

impl Room {
    fn of(grid: CellGrid) -> Self {
        match (grid.has_numbers(), grid.cell.height, grid.cell.width) {
            (false, ..) => Self::MarkAlone,
            (true, 4.., _) => Self::MarkBelowNumber,
            (true, _, 6..) => Self::BracketsRoundNumber,
            (true, ..) => Self::OneColumnForMark,
        }
    }
}

impl Mark {
    fn of(Heatmap { marks, side, .. }: Heatmap, cell: HeatCell) -> Option<Self> {
        let is_building = side.scene.ant().cost.is_none();
        match marks {
            Marks::Deposits if cell.gain > 0.0 => Some(Self::Gain(cell.gain)),
            Marks::Solutions if cell.is_ant && is_building => Some(Self::Ant),
            Marks::Solutions if cell.is_best => Some(Self::Best),
            Marks::Solutions if cell.is_best_since_restart => Some(Self::BestSinceRestart),
            Marks::Solutions if cell.is_ant => Some(Self::Ant),
            _ => None,
        }
    }

    fn alone(self, width: usize) -> String {
        let inside = " ".repeat(width % 2);
        match self {
            Self::Ant => ANT.into(),
            Self::Best => format!("[{inside}]"),
            Self::BestSinceRestart => format!("({inside})"),
            Self::Gain(amount) => format!("+{}", fitted(amount, width.saturating_sub(2).max(1))),
        }
    }

    fn with_number(self, number: &str, room: Room) -> Span<'static> {
        match (self, room) {
            (Self::Ant, _) => format!("{ANT}{number}").bold(),
            (Self::Best, Room::BracketsRoundNumber) => format!("[{number}]").bold(),
            (Self::BestSinceRestart, Room::BracketsRoundNumber) => format!("({number})").bold(),
            (Self::BestSinceRestart, _) => format!("*{number}").bold(),
            (Self::Best | Self::Gain(_), _) => number.to_string().bold().underlined(),
        }
    }
}

/// τ in so many columns, or in one more if it takes that.
fn number(tau: f64, columns: usize) -> String {
    match fitted(tau, columns) {
        _ if tau == 0.0 => String::new(),
        number if !number.is_empty() => number,
        _ if tau < 1.0 => "~0".into(),
        _ => fitted(tau, columns + 1),
    }
}

pub fn write(heatmap: Heatmap, grid: CellGrid, cell: HeatCell, area: Rect, buffer: &mut Buffer) {
    let (theme, width, room) = (heatmap.theme, usize::from(area.width), Room::of(grid));
    let ink = Style::new().fg(theme.ink_on_heat(cell.level));
    // Without colour a mark replaces the shade, so a strong cell is reversed instead.
    let bold = if theme.has_color() || cell.level < 0.75 { ink.bold() } else { ink.bold().reversed() };
    // The column for a mark is also the gap between two numbers.
    let alignment = if room == Room::OneColumnForMark { Alignment::Right } else { Alignment::Center };
    let mut write = |text: Span, style, row| {
        put(Line::from(text.patch_style(style)).alignment(alignment), area, row, buffer)
    };

    let mark = Mark::of(heatmap, cell);
    let alone = || Span::raw(mark.map(|mark| mark.alone(width)).unwrap_or_default());
    match (room, mark) {
        (Room::MarkAlone, _) => write(alone(), bold, area.height.saturating_sub(1) / 2),
        (Room::MarkBelowNumber, _) => {
            write(number(cell.tau, width - 1).into(), ink, area.height.saturating_sub(2) / 2);
            write(alone(), bold, area.height / 2);
        }
        (_, None) => write(number(cell.tau, width - 1).into(), ink, 0),
        (_, Some(mark)) => {
            let number = number(cell.tau, width - if room == Room::BracketsRoundNumber { 2 } else { 1 });
            let marked = mark.with_number(&number, room);
            write(if marked.width() <= width { marked } else { number.into() }, bold, 0);
        }
    }
}

/// The legend of the marks, in the longest form that fits.
pub fn legend(heatmap @ Heatmap { theme, side, .. }: Heatmap, grid: CellGrid, width: u16) -> Line<'static> {
    let room = Room::of(grid);
    let entry = |mark: Mark, name: &str| {
        let sample = match (room, mark) {
            (Room::OneColumnForMark, _) | (Room::BracketsRoundNumber, Mark::Gain(_)) => {
                mark.with_number("τ", room)
            }
            (_, Mark::Gain(_)) => "+".bold(),
            _ => mark.alone(2).bold(),
        };
        legend_entry(theme, sample, name)
    };
    let ants = shading::marked_ants(&side.scene, heatmap.is_inside);
    let ant = match (side.scene.ants.len(), ants.len()) {
        (1, _) => "ant".into(),
        (_, 1) => format!("ant {}", ants.start + 1),
        _ => "ants".into(),
    };
    let (has_restarted, ant) = (side.scene.best_since_restart.is_some(), entry(Mark::Ant, &ant));
    let bests = |best: &str, since_restart: &str| {
        let since_restart = has_restarted.then(|| entry(Mark::BestSinceRestart, since_restart));
        [entry(Mark::Best, best)].into_iter().chain(since_restart)
    };
    let solutions = |best, since_restart| joined(bests(best, since_restart).chain([ant.clone()]), 2);
    let best = best_name(side.family());
    let notes = |texts: &[&str]| texts.iter().map(|&text| Line::from(theme.muted(text.to_owned()))).collect();
    let words = heatmap.instance.words();
    let axes = format!("{} ↓  {} →", words.row_heading, words.column_heading);
    let forms: Vec<Line> = match heatmap.marks {
        _ if grid.pool > 1 && has_restarted => {
            notes(&["the best since the restart is the diagonal", "diagonal: best since restart"])
        }
        _ if grid.pool > 1 && side.scene.best.is_some() => {
            notes(&["the best so far is the diagonal", "diagonal: the best"])
        }
        _ if !grid.has_symbols() => notes(&[&axes]),
        Marks::None => notes(&[&axes]),
        Marks::Deposits => {
            ["has just gained pheromone", "just gained"].map(|name| entry(Mark::Gain(0.0), name)).into()
        }
        Marks::Solutions => vec![
            solutions(&best, "best since restart"),
            solutions("best so far", "since restart"),
            solutions("best", "since restart"),
            solutions("best", "since ▼"),
            joined(bests("best", "since ▼"), 1),
        ],
    };
    forms.into_iter().find(|form| form.width() <= width.into()).unwrap_or_default()
}

//! The evidence behind one decision: the odds of a draw, or the algorithm's table.

use ratatui::prelude::*;

use super::choice::Choice;
use super::table;
use crate::live::Move;
use crate::search::{Evidence, Milestone};
use crate::tui::keys::Action;
use crate::tui::paint::{put_lines, text_frame, wrapped};
use crate::tui::state::Screen;

pub fn draw(screen @ Screen { snapshot, theme, .. }: Screen, area: Rect, buffer: &mut Buffer) {
    let side = snapshot.side();
    match &side.commentary.evidence {
        Evidence::Draw(lottery) => Choice::faced(&side.pheromone, lottery).draw_panel(screen, area, buffer),
        Evidence::Table(table) => table::draw(theme, table, area, buffer),
        Evidence::None => {
            let inner = text_frame(theme, "Before the first ant sets out", area, buffer);
            let [decision, phase] =
                [Milestone::Decision, Milestone::Phase].map(|stop| Action::Move(Move::Next(stop)).key_name());
            let text = format!(
                "{}\n\nPress {decision} for the first decision, or {phase} for a whole phase.",
                side.family().idea.in_words(snapshot.instance.words())
            );
            put_lines(wrapped(&text, inner.width), inner, buffer);
        }
    }
}

//! Keys in the settings box.

use crossterm::event::KeyCode;

use super::{Effect, tell};
use crate::live::{Adjustment, Command, Snapshot, Which};
use crate::search::{ALGORITHMS, Way};
use crate::tui::state::{Notice, SettingsBox, Ui};

const LONGEST_VALUE: usize = 12;

impl Ui {
    pub(super) fn press_in_settings(
        &mut self,
        settings: &mut SettingsBox,
        code: KeyCode,
        snapshot: &Snapshot,
    ) -> Vec<Effect> {
        let parameters = snapshot.side().config.algorithm.parameters;
        let mut typed = std::mem::take(&mut settings.typed);
        let adjust = |adjustment| tell(Command::Adjust(adjustment));
        // The row of the algorithm has no parameter.
        match (code, settings.row.checked_sub(1)) {
            (KeyCode::Up | KeyCode::BackTab | KeyCode::Char('k'), _) => {
                settings.row = settings.row.saturating_sub(1)
            }
            (KeyCode::Down | KeyCode::Tab | KeyCode::Char('j'), _) => {
                settings.row = (settings.row + 1).min(parameters.len())
            }
            (KeyCode::Right | KeyCode::Char('l'), None) => {
                return adjust(Adjustment::CycleAlgorithm(Way::Up));
            }
            (KeyCode::Left | KeyCode::Char('h'), None) => {
                return adjust(Adjustment::CycleAlgorithm(Way::Down));
            }
            (KeyCode::Char(digit @ '1'..='9'), None) => {
                let chosen = ALGORITHMS.get(digit as usize - '1' as usize);
                return chosen.map_or(Vec::new(), |algorithm| adjust(Adjustment::SetAlgorithm(algorithm)));
            }
            (KeyCode::Right | KeyCode::Char('l'), Some(place)) => {
                return adjust(Adjustment::Nudge(Which::Listed(place), Way::Up));
            }
            (KeyCode::Left | KeyCode::Char('h'), Some(place)) => {
                return adjust(Adjustment::Nudge(Which::Listed(place), Way::Down));
            }
            (KeyCode::Char('d'), Some(place)) if typed.is_empty() => {
                return adjust(Adjustment::UseDefault(Which::Listed(place)));
            }
            (KeyCode::Enter, Some(place)) => {
                match parameters.get(place).map(|found| (found.name, found.parse(&typed))) {
                    Some((name, Ok(value))) => return adjust(Adjustment::Set(name, value)),
                    Some((_, Err(cause))) => self.notice = Some(Notice::Failed(cause)),
                    None => {}
                }
            }
            (KeyCode::Backspace, _) => {
                typed.pop();
                settings.typed = typed;
            }
            (KeyCode::Char(character), Some(_)) if character.is_ascii_graphic() => {
                if typed.len() < LONGEST_VALUE {
                    typed.push(character);
                }
                settings.typed = typed;
            }
            _ => {}
        }
        Vec::new()
    }
}

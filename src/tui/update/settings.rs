//! Keys in the settings box. A value that is being typed gets them first.

use super::overlays::KeyOutcome;
use super::tell;
use crate::live::{Adjustment, Command, Snapshot, Which};
use crate::search::{ALGORITHMS, Config, Description, Parameter, Way};
use crate::tui::keys::KeyCode;
use crate::tui::state::{Notice, Overlay, SettingsBox, Ui};

const LONGEST_VALUE: usize = 12;
/// These are keys of the box, unless they begin or continue a value.
const LETTER_KEYS: &str = "hjkldqA";

impl Ui {
    pub(super) fn press_in_settings(
        &mut self,
        mut settings: SettingsBox,
        code: KeyCode,
        snapshot: &Snapshot,
    ) -> KeyOutcome {
        let config = &snapshot.side().config;
        let mut adjustment = None;
        match code {
            KeyCode::Char(character) if is_text(character, &settings, config) => {
                if settings.typed.len() < LONGEST_VALUE {
                    settings.typed.push(character);
                }
            }
            KeyCode::Backspace => _ = settings.typed.pop(),
            KeyCode::Char('q') => return KeyOutcome::Passed,
            KeyCode::Esc | KeyCode::Char('A') => return KeyOutcome::Used(tell(Command::Release)),
            KeyCode::Enter if settings.typed.is_empty() => return KeyOutcome::Used(tell(Command::Release)),
            // As in any form, leaving a field enters what was typed there.
            KeyCode::Enter | KeyCode::Up | KeyCode::Down | KeyCode::Tab | KeyCode::BackTab
                if !settings.typed.is_empty() =>
            {
                match read(&std::mem::take(&mut settings.typed), settings.parameter(config)) {
                    Ok(entered) => {
                        adjustment = Some(entered);
                        change_row(&mut settings, code, config);
                    }
                    Err(cause) => self.notice = Some(Notice::Failed(cause)),
                }
            }
            _ => {
                settings.typed.clear();
                adjustment = adjustment_by_key(code, settings.row);
                change_row(&mut settings, code, config);
            }
        }
        self.overlay = Some(Overlay::Settings(settings));
        KeyOutcome::Used(adjustment.and_then(|adjustment| tell(Command::Adjust(adjustment))))
    }
}

fn is_text(character: char, settings: &SettingsBox, config: &Config) -> bool {
    let is_key = match settings.parameter(config) {
        Some(parameter) => LETTER_KEYS.contains(character) && !parameter.has_word_starting_with(character),
        None => LETTER_KEYS.contains(character) || character.is_ascii_digit(),
    };
    character.is_ascii_graphic() && (!settings.typed.is_empty() || !is_key)
}

/// Without a parameter, the text names an algorithm.
fn read(typed: &str, parameter: Option<Parameter>) -> Result<Adjustment, String> {
    let text = typed.to_lowercase();
    match parameter {
        Some(parameter) => Ok(Adjustment::Set(parameter.name, parameter.parse(&text)?)),
        None => match Description::named(&text) {
            Some(algorithm) => Ok(Adjustment::SetAlgorithm(algorithm)),
            None => Err(format!("the algorithm is one of {}", Description::names())),
        },
    }
}

fn change_row(settings: &mut SettingsBox, code: KeyCode, config: &Config) {
    settings.row = match code {
        KeyCode::Up | KeyCode::BackTab | KeyCode::Char('k') => settings.row.saturating_sub(1),
        KeyCode::Down | KeyCode::Tab | KeyCode::Char('j') => {
            (settings.row + 1).min(config.parameters().count())
        }
        _ => settings.row,
    };
}

fn adjustment_by_key(code: KeyCode, row: usize) -> Option<Adjustment> {
    // The first row is the algorithm's, and has no parameter.
    Some(match (code, row.checked_sub(1).map(Which::Listed)) {
        (KeyCode::Right | KeyCode::Char('l'), None) => Adjustment::CycleAlgorithm(Way::Up),
        (KeyCode::Left | KeyCode::Char('h'), None) => Adjustment::CycleAlgorithm(Way::Down),
        (KeyCode::Char(digit @ '1'..='9'), None) => {
            Adjustment::SetAlgorithm(ALGORITHMS.get(digit as usize - '1' as usize)?)
        }
        (KeyCode::Right | KeyCode::Char('l'), Some(which)) => Adjustment::Nudge(which, Way::Up),
        (KeyCode::Left | KeyCode::Char('h'), Some(which)) => Adjustment::Nudge(which, Way::Down),
        (KeyCode::Delete | KeyCode::Char('d'), Some(which)) => Adjustment::UseDefault(which),
        _ => return None,
    })
}

//! Keeps a terminal's answer to the colour query from being taken for keys.
//!
//! Over a slow connection `ESC ] 11;rgb:ffff/ffff/ffff BEL` can come at any time, whole or in pieces.

use std::time::Duration;

use crossterm::event::{KeyCode, KeyEvent, KeyModifiers};

#[derive(Default)]
pub struct AnswerFilter {
    /// Keys that will turn out to be the user's or a part of an answer.
    held: Vec<KeyEvent>,
    /// An answer has begun, and not ended.
    is_inside: bool,
}

impl AnswerFilter {
    /// Returns the keys that are now known to be the user's.
    pub fn feed(&mut self, key: KeyEvent) -> Vec<KeyEvent> {
        let is_escaped = key.modifiers == KeyModifiers::ALT || self.holds_escape();
        match key.code {
            KeyCode::Char(']') if is_escaped => {
                self.held.pop_if(|held| held.code == KeyCode::Esc);
                self.is_inside = true;
                std::mem::take(&mut self.held)
            }
            // The two ways in which an answer ends. Its beginning may have been read by the query.
            KeyCode::Char('\\') if is_escaped => self.forget(),
            KeyCode::Char('g') if key.modifiers == KeyModifiers::CONTROL => self.forget(),
            KeyCode::Char(character)
                if key.modifiers != KeyModifiers::CONTROL && is_in_answers(character) =>
            {
                if !self.is_inside {
                    self.held.push(key);
                }
                Vec::new()
            }
            KeyCode::Esc => {
                self.held.push(key);
                Vec::new()
            }
            _ => {
                self.held.push(key);
                self.release()
            }
        }
    }

    /// How long to wait for another key before [`Self::release`]. Too short for a person to notice.
    pub fn patience(&self) -> Option<Duration> {
        (!self.held.is_empty()).then(|| Duration::from_millis(if self.holds_escape() { 30 } else { 1 }))
    }

    /// The keys that were held are the user's.
    pub fn release(&mut self) -> Vec<KeyEvent> {
        std::mem::take(self).held
    }

    fn holds_escape(&self) -> bool {
        self.held.last().is_some_and(|held| held.code == KeyCode::Esc)
    }

    fn forget(&mut self) -> Vec<KeyEvent> {
        self.release();
        Vec::new()
    }
}

fn is_in_answers(character: char) -> bool {
    character.is_ascii_hexdigit() || "rg;:/#".contains(character)
}

#[cfg(test)]
mod tests {
    use super::*;

    /// `~` gives the next key Alt, `^` gives it Ctrl, `⎋` is Esc, and a space is a long pause.
    fn passed(input: &str) -> String {
        let (mut filter, mut modifiers, mut keys) = (AnswerFilter::default(), KeyModifiers::NONE, Vec::new());
        for character in input.chars().chain([' ']) {
            match character {
                '~' => modifiers = KeyModifiers::ALT,
                '^' => modifiers = KeyModifiers::CONTROL,
                ' ' if filter.patience().is_some() => keys.extend(filter.release()),
                ' ' => {}
                _ => {
                    let code = if character == '⎋' { KeyCode::Esc } else { KeyCode::Char(character) };
                    keys.extend(
                        filter
                            .feed(KeyEvent::new(code, std::mem::replace(&mut modifiers, KeyModifiers::NONE))),
                    );
                }
            }
        }
        keys.iter().map(|key| key.code.as_char().unwrap_or('⎋')).collect()
    }

    #[test]
    fn an_answer_is_dropped_whole_in_pieces_or_without_its_beginning() {
        for answer in
            ["~]11;rgb:0a0a/ffff/ee00^g", "⎋]10;rg b:00/ 00/00 ⎋\\", "~]11;rgba:0/0/0/f~\\", "0a/ffff^g"]
        {
            assert_eq!(passed(&format!("a {answer}e")), "ae", "{answer}");
        }
    }

    #[test]
    fn the_users_keys_pass_in_order() {
        assert_eq!(passed("g500x⎋ ] a^c"), "g500x⎋]ac");
    }
}

//! Keeps a terminal's answer to the colour query from being taken for keys.
//!
//! Over a slow connection `ESC ] 11;rgb:ffff/ffff/ffff BEL` can come at any time, whole or in pieces.

use std::time::Duration;

use crossterm::event::{KeyCode, KeyEvent, KeyModifiers};

#[derive(Default)]
pub struct AnswerFilter {
    /// Keys that will turn out to be the user's or a part of an answer.
    held: Vec<KeyEvent>,
    place: Place,
}

#[derive(Clone, Copy, Default, PartialEq)]
enum Place {
    #[default]
    Outside,
    /// After `ESC ]`, which is also what Alt-] sends. Only `10;` or `11;` shows that it is an answer.
    Opened,
    Inside,
}

impl AnswerFilter {
    /// Returns the keys that are now known to be the user's.
    pub fn feed(&mut self, key: KeyEvent) -> Vec<KeyEvent> {
        let is_escaped = key.modifiers == KeyModifiers::ALT || self.holds_escape();
        match key.code {
            KeyCode::Char(']') if is_escaped => {
                self.held.pop_if(|held| held.code == KeyCode::Esc);
                self.place = Place::Opened;
                std::mem::take(&mut self.held)
            }
            // The two ways in which an answer ends. Its beginning may have been read by the query.
            KeyCode::Char('\\') if is_escaped => self.forget(),
            KeyCode::Char('g') if key.modifiers == KeyModifiers::CONTROL => self.forget(),
            KeyCode::Char(character)
                if key.modifiers != KeyModifiers::CONTROL && is_in_answers(character) =>
            {
                if self.place != Place::Inside {
                    self.held.push(key);
                }
                if self.place == Place::Opened {
                    self.look_at_opening();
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

    fn look_at_opening(&mut self) {
        let opening: String = self.held.iter().filter_map(|key| key.code.as_char()).collect();
        match opening.as_str() {
            "10;" | "11;" => (self.place, self.held) = (Place::Inside, Vec::new()),
            "1" | "10" | "11" => {}
            _ => self.place = Place::Outside,
        }
    }

    /// How long to wait for another key before [`Self::release`].
    pub fn patience(&self) -> Option<Duration> {
        let milliseconds = match self.place {
            _ if self.holds_escape() && self.place != Place::Inside => 30,
            // The rest of an answer may be late, or never come.
            Place::Inside => 2000,
            _ if self.held.is_empty() => return None,
            Place::Opened => 200,
            Place::Outside => 1,
        };
        Some(Duration::from_millis(milliseconds))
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

    /// `~` gives the next key Alt, `^` gives it Ctrl, `⎋` is Esc, a space is a short pause and `…` a long one.
    fn passed(input: &str) -> String {
        let (mut filter, mut modifiers, mut keys) = (AnswerFilter::default(), KeyModifiers::NONE, Vec::new());
        for character in input.chars().chain(['…']) {
            match character {
                '~' => modifiers = KeyModifiers::ALT,
                '^' => modifiers = KeyModifiers::CONTROL,
                ' ' if filter.patience().is_some_and(|patience| patience.as_millis() < 100) => {
                    keys.extend(filter.release())
                }
                '…' if filter.patience().is_some() => keys.extend(filter.release()),
                ' ' | '…' => {}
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
        for answer in [
            "~]11;rgb:0a0a/ffff/ee00^g",
            "⎋]10;rg b:00/ 00/00 ⎋\\",
            "~]11;rgba:0/0/0/f~\\",
            "0a/ffff^g",
            "~]…1 1;rgb:0/0/0^g",
        ] {
            assert_eq!(passed(&format!("a {answer}e")), "ae", "{answer}");
        }
    }

    #[test]
    fn the_users_keys_pass_in_order() {
        assert_eq!(passed("g500x⎋ ] a^c"), "g500x⎋]ac");
    }

    #[test]
    fn neither_alt_bracket_nor_a_broken_answer_swallows_the_keys_that_follow() {
        for keys in ["a", "g500", "1", "1 2", "10 e", "r c d"] {
            assert_eq!(passed(&format!("~] {keys}")), keys.replace(' ', ""));
        }
        assert_eq!(passed("~]11;rgb:00…ae"), "ae");
    }
}

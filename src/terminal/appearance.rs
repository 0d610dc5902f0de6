//! Finds out what the terminal can show. A flag overrides each finding.

use std::time::Duration;

use terminal_colorsaurus::{QueryOptions, ThemeMode};

use crate::tui::{Appearance, Background, ColorDepth, Glyphs};

/// What the user has insisted on.
#[derive(Clone, Copy, Debug, Default)]
pub struct Preferences {
    pub colors: Option<ColorDepth>,
    pub background: Option<Background>,
    pub glyphs: Option<Glyphs>,
}

impl Preferences {
    /// This may question the terminal, so it comes before anything else reads keys.
    pub fn resolve(self) -> Appearance {
        let environment =
            Environment { variable: &|name| std::env::var(name).ok(), is_windows: cfg!(windows) };
        let colors = self.colors.unwrap_or_else(|| environment.colors());
        let background = self
            .background
            .or_else(|| (colors != ColorDepth::None).then(ask_background).flatten())
            .unwrap_or_else(|| environment.background());
        let glyphs = self.glyphs.unwrap_or_else(|| environment.glyphs(lines_are_narrow));
        Appearance { colors, background, glyphs }
    }
}

fn ask_background() -> Option<Background> {
    let mut options = QueryOptions::default();
    options.timeout = Duration::from_millis(300);
    terminal_colorsaurus::theme_mode(options).ok().map(|mode| match mode {
        ThemeMode::Dark => Background::Dark,
        ThemeMode::Light => Background::Light,
    })
}

/// East Asian terminals may give `─` two columns. Printing one and asking for the cursor tells.
fn lines_are_narrow() -> bool {
    use crossterm::{cursor, execute, style::Print, terminal};

    let printed = execute!(std::io::stdout(), Print("\r─"));
    let position = printed.and_then(|()| cursor::position());
    _ = execute!(std::io::stdout(), Print("\r"), terminal::Clear(terminal::ClearType::CurrentLine));
    matches!(position, Ok((1, _)))
}

struct Environment<'a> {
    variable: &'a dyn Fn(&str) -> Option<String>,
    /// There every console has 24-bit colour, and often no variable says so.
    is_windows: bool,
}

impl Environment<'_> {
    fn get(&self, name: &str) -> String {
        (self.variable)(name).unwrap_or_default().to_lowercase()
    }

    /// `vt100` and its successors, but not `vte`.
    fn is_dec_terminal(&self) -> bool {
        self.get("TERM")
            .strip_prefix("vt")
            .is_some_and(|model| model.starts_with(|first: char| first.is_ascii_digit()))
    }

    fn colors(&self) -> ColorDepth {
        // SSH passes on their `TERM`, but not `COLORTERM`.
        const WITH_ALL_COLORS: [&str; 8] =
            ["-direct", "kitty", "alacritty", "ghostty", "wezterm", "foot", "vscode", "iterm"];
        let names = self.get("TERM") + " " + &self.get("TERM_PROGRAM");
        if !self.get("NO_COLOR").is_empty() || self.is_dec_terminal() {
            ColorDepth::None
        } else if matches!(self.get("COLORTERM").as_str(), "truecolor" | "24bit")
            || WITH_ALL_COLORS.iter().any(|name| names.contains(name))
            || self.is_windows
            || !self.get("WT_SESSION").is_empty()
        {
            ColorDepth::TrueColor
        } else if names.contains("256") {
            ColorDepth::Ansi256
        } else {
            ColorDepth::Ansi16
        }
    }

    /// `COLORFGBG` ends in the palette number of the background.
    fn background(&self) -> Background {
        match self.get("COLORFGBG").rsplit(';').next() {
            Some("7" | "15") => Background::Light,
            _ => Background::Dark,
        }
    }

    fn glyphs(&self, lines_are_narrow: impl FnOnce() -> bool) -> Glyphs {
        let locales = ["LC_ALL", "LC_CTYPE", "LANG"].map(|name| self.get(name));
        let locale = locales.iter().find(|locale| !locale.is_empty());
        let not_unicode = locale.is_some_and(|locale| !locale.replace('-', "").contains("utf8"));
        let east_asian =
            locale.is_some_and(|locale| ["zh", "ja", "ko_"].iter().any(|code| locale.starts_with(code)));
        // Windows names no locale here, so there the terminal is always asked.
        if not_unicode || self.is_dec_terminal() || ((east_asian || self.is_windows) && !lines_are_narrow()) {
            Glyphs::Ascii
        } else if self.get("TERM") == "linux" {
            Glyphs::Blocks
        } else {
            Glyphs::Braille
        }
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    fn detected(variables: &str, narrow: bool) -> (ColorDepth, Background, Glyphs) {
        let lookup = |name: &str| {
            variables
                .split(' ')
                .find_map(|pair| Some(pair.strip_prefix(name)?.strip_prefix('=')?.to_string()))
        };
        let environment = Environment { variable: &lookup, is_windows: variables.contains("OS=Windows_NT") };
        (environment.colors(), environment.background(), environment.glyphs(|| narrow))
    }

    #[test]
    fn colours_follow_the_environment() {
        assert_eq!(detected("TERM=xterm-256color COLORTERM=truecolor", true).0, ColorDepth::TrueColor);
        assert_eq!(detected("TERM=xterm-256color TERM_PROGRAM=Apple_Terminal", true).0, ColorDepth::Ansi256);
        assert_eq!(detected("TERM=xterm NO_COLOR=", true).0, ColorDepth::Ansi16);
        assert_eq!(detected("COLORTERM=truecolor NO_COLOR=1", true).0, ColorDepth::None);
        assert_eq!(detected("COLORFGBG=0;15", true).1, Background::Light);
    }

    #[test]
    fn capable_terminals_get_their_due_without_saying_so() {
        for variables in [
            "OS=Windows_NT",
            "OS=Windows_NT TERM_PROGRAM=vscode",
            "TERM=xterm-kitty",
            "TERM=alacritty",
            "TERM=xterm-ghostty",
        ] {
            assert_eq!(
                detected(variables, true),
                (ColorDepth::TrueColor, Background::Dark, Glyphs::Braille),
                "{variables}"
            );
        }
        assert_eq!(
            detected("TERM=vte-256color", true),
            (ColorDepth::Ansi256, Background::Dark, Glyphs::Braille)
        );
        assert_eq!(detected("TERM=vt100", true), (ColorDepth::None, Background::Dark, Glyphs::Ascii));
    }

    #[test]
    fn glyphs_follow_the_locale_and_the_width_of_lines() {
        assert_eq!(detected("LANG=de_DE.UTF-8", false).2, Glyphs::Braille);
        assert_eq!(detected("LANG=de_DE.UTF-8 LC_ALL=C", true).2, Glyphs::Ascii);
        assert_eq!(detected("LANG=zh_CN.UTF-8", false).2, Glyphs::Ascii);
        assert_eq!(detected("LANG=ja_JP.utf8", true).2, Glyphs::Braille);
        assert_eq!(detected("TERM=linux", true).2, Glyphs::Blocks);
    }
}

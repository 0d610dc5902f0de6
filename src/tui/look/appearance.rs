//! Finds out what the terminal can show. A flag overrides each finding.

use std::time::Duration;

use terminal_colorsaurus::{QueryOptions, ThemeMode};

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum ColorDepth {
    TrueColor,
    Ansi256,
    Ansi16,
    None,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Background {
    Dark,
    Light,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Glyphs {
    Braille,
    /// For fonts without braille.
    Blocks,
    Ascii,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Appearance {
    pub colors: ColorDepth,
    pub background: Background,
    pub glyphs: Glyphs,
}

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
        let environment = Environment(&|name| std::env::var(name).ok());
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

struct Environment<'a>(&'a dyn Fn(&str) -> Option<String>);

impl Environment<'_> {
    fn get(&self, name: &str) -> String {
        self.0(name).unwrap_or_default().to_lowercase()
    }

    fn colors(&self) -> ColorDepth {
        let term = self.get("TERM");
        if !self.get("NO_COLOR").is_empty() || term.starts_with("vt") {
            ColorDepth::None
        } else if matches!(self.get("COLORTERM").as_str(), "truecolor" | "24bit")
            || term.ends_with("-direct")
            || !self.get("WT_SESSION").is_empty()
        {
            ColorDepth::TrueColor
        } else if term.contains("256") || cfg!(windows) {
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
        let term = self.get("TERM");
        // Windows names no locale here, so there the terminal is always asked.
        if not_unicode || term.starts_with("vt") || ((east_asian || cfg!(windows)) && !lines_are_narrow()) {
            Glyphs::Ascii
        } else if term == "linux" || (cfg!(windows) && self.get("WT_SESSION").is_empty()) {
            Glyphs::Blocks
        } else {
            Glyphs::Braille
        }
    }
}

#[cfg(all(test, unix))]
mod tests {
    use super::*;

    fn detected(variables: &str, narrow: bool) -> (ColorDepth, Background, Glyphs) {
        let lookup = |name: &str| {
            variables
                .split(' ')
                .find_map(|pair| Some(pair.strip_prefix(name)?.strip_prefix('=')?.to_string()))
        };
        let environment = Environment(&lookup);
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
    fn glyphs_follow_the_locale_and_the_width_of_lines() {
        assert_eq!(detected("LANG=de_DE.UTF-8", false).2, Glyphs::Braille);
        assert_eq!(detected("LANG=de_DE.UTF-8 LC_ALL=C", true).2, Glyphs::Ascii);
        assert_eq!(detected("LANG=zh_CN.UTF-8", false).2, Glyphs::Ascii);
        assert_eq!(detected("LANG=ja_JP.utf8", true).2, Glyphs::Braille);
        assert_eq!(detected("TERM=linux", true).2, Glyphs::Blocks);
    }
}

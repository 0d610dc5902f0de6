//! The arguments that overrule what is detected about the terminal.

use clap::builder::{PossibleValue, PossibleValuesParser, TypedValueParser};

use crate::terminal::Preferences;
use crate::tui::{Background, ColorDepth, Glyphs};

#[derive(clap::Args)]
#[command(next_help_heading = "Appearance")]
pub struct LookArgs {
    /// How many colours to use; auto honours NO_COLOR
    #[arg(long, value_name = "DEPTH", default_value = "auto", value_parser = auto_or(COLORS))]
    color: OrAuto<ColorDepth>,

    /// The terminal's background
    #[arg(long, default_value = "auto", value_parser = auto_or(THEMES))]
    theme: OrAuto<Background>,

    /// The characters to draw with; blocks is for fonts without braille
    #[arg(long, value_name = "SET", default_value = "auto", value_parser = auto_or(GLYPHS))]
    glyphs: OrAuto<Glyphs>,

    /// Short for --glyphs ascii
    #[arg(long, conflicts_with = "glyphs")]
    ascii: bool,
}

/// `None` is `auto`. Clap would take a plain `Option` for a flag that has no default.
type OrAuto<T> = Option<T>;

/// Each value with its word, and then any other words for it.
type Words<T> = &'static [(&'static [&'static str], T)];

const COLORS: Words<ColorDepth> = &[
    (&["truecolor", "24bit"], ColorDepth::TrueColor),
    (&["256"], ColorDepth::Ansi256),
    (&["16"], ColorDepth::Ansi16),
    (&["none", "never"], ColorDepth::None),
];
const THEMES: Words<Background> = &[(&["dark"], Background::Dark), (&["light"], Background::Light)];
const GLYPHS: Words<Glyphs> =
    &[(&["braille"], Glyphs::Braille), (&["blocks"], Glyphs::Blocks), (&["ascii"], Glyphs::Ascii)];

fn auto_or<T: Copy + Send + Sync>(table: Words<T>) -> impl TypedValueParser<Value = OrAuto<T>> {
    let named = table.iter().map(|(words, _)| PossibleValue::new(words[0]).aliases(&words[1..]));
    let value_of = |word: String| Some(table.iter().find(|(words, _)| words.contains(&word.as_str()))?.1);
    PossibleValuesParser::new(["auto".into()].into_iter().chain(named)).map(value_of)
}

impl LookArgs {
    pub fn preferences(&self) -> Preferences {
        let glyphs = self.glyphs.or(self.ascii.then_some(Glyphs::Ascii));
        Preferences { colors: self.color, background: self.theme, glyphs }
    }
}

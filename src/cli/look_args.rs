//! The arguments that overrule what is detected about the terminal.

use super::word_args::{Words, one_of};
use crate::terminal::Preferences;
use crate::tui::Background::{self, Dark, Light};
use crate::tui::ColorDepth;
use crate::tui::Glyphs::{self, Ascii, Blocks, Braille};

#[derive(clap::Args)]
#[command(next_help_heading = "Appearance")]
pub struct LookArgs {
    /// How many colours to use; auto honours NO_COLOR
    #[arg(long, value_name = "DEPTH", default_value = "auto", value_parser = one_of(COLORS))]
    color: OrAuto<ColorDepth>,

    /// The terminal's background
    #[arg(long, default_value = "auto", value_parser = one_of(THEMES))]
    theme: OrAuto<Background>,

    /// The characters to draw with; blocks is for fonts without braille
    #[arg(long, value_name = "SET", default_value = "auto", value_parser = one_of(GLYPHS))]
    glyphs: OrAuto<Glyphs>,

    /// Short for --glyphs ascii
    #[arg(long, conflicts_with = "glyphs")]
    ascii: bool,
}

/// `None` is `auto`. Clap would take a plain `Option` for a flag that has no default.
type OrAuto<T> = Option<T>;

const COLORS: Words<OrAuto<ColorDepth>> = &[
    (&["auto"], None),
    (&["truecolor", "24bit"], Some(ColorDepth::TrueColor)),
    (&["256"], Some(ColorDepth::Ansi256)),
    (&["16"], Some(ColorDepth::Ansi16)),
    (&["none", "never"], Some(ColorDepth::None)),
];
const THEMES: Words<OrAuto<Background>> =
    &[(&["auto"], None), (&["dark"], Some(Dark)), (&["light"], Some(Light))];
const GLYPHS: Words<OrAuto<Glyphs>> = &[
    (&["auto"], None),
    (&["braille"], Some(Braille)),
    (&["blocks"], Some(Blocks)),
    (&["ascii"], Some(Ascii)),
];

impl LookArgs {
    pub fn preferences(&self) -> Preferences {
        let glyphs = self.glyphs.or(self.ascii.then_some(Ascii));
        Preferences { colors: self.color, background: self.theme, glyphs }
    }
}

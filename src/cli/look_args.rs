//! The arguments that overrule what is detected about the terminal.

use clap::ValueEnum;

use crate::tui::{Background, ColorDepth, Glyphs, Preferences};

#[derive(clap::Args)]
#[command(next_help_heading = "Appearance")]
pub struct LookArgs {
    /// How many colours to use; auto honours NO_COLOR
    #[arg(long, value_enum, value_name = "DEPTH", default_value_t)]
    color: ColorArg,

    /// The terminal's background
    #[arg(long, value_enum, default_value_t)]
    theme: ThemeArg,

    /// The characters to draw with; blocks is for fonts without braille
    #[arg(long, value_enum, value_name = "SET", default_value_t)]
    glyphs: GlyphsArg,

    /// Short for --glyphs ascii
    #[arg(long, conflicts_with = "glyphs")]
    ascii: bool,
}

#[derive(Clone, Copy, Default, ValueEnum)]
enum ColorArg {
    #[default]
    Auto,
    #[value(alias = "24bit")]
    Truecolor,
    #[value(name = "256")]
    Ansi256,
    #[value(name = "16")]
    Ansi16,
    #[value(alias = "never")]
    None,
}

#[derive(Clone, Copy, Default, ValueEnum)]
enum ThemeArg {
    #[default]
    Auto,
    Dark,
    Light,
}

#[derive(Clone, Copy, Default, ValueEnum)]
enum GlyphsArg {
    #[default]
    Auto,
    Braille,
    Blocks,
    Ascii,
}

impl LookArgs {
    pub fn preferences(&self) -> Preferences {
        let colors = match self.color {
            ColorArg::Auto => None,
            ColorArg::Truecolor => Some(ColorDepth::TrueColor),
            ColorArg::Ansi256 => Some(ColorDepth::Ansi256),
            ColorArg::Ansi16 => Some(ColorDepth::Ansi16),
            ColorArg::None => Some(ColorDepth::None),
        };
        let background = match self.theme {
            ThemeArg::Auto => None,
            ThemeArg::Dark => Some(Background::Dark),
            ThemeArg::Light => Some(Background::Light),
        };
        let glyphs = match self.glyphs {
            GlyphsArg::Auto => self.ascii.then_some(Glyphs::Ascii),
            GlyphsArg::Braille => Some(Glyphs::Braille),
            GlyphsArg::Blocks => Some(Glyphs::Blocks),
            GlyphsArg::Ascii => Some(Glyphs::Ascii),
        };
        Preferences { colors, background, glyphs }
    }
}

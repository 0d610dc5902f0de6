//! A colour for each meaning. No meaning rests on colour alone: each has a shape or a word too.

use ratatui::style::{Color, Modifier, Style};
use ratatui::text::Span;

use super::{Appearance, Background, ColorDepth, Glyphs};

pub type Rgb = (u8, u8, u8);

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Role {
    Muted,
    Frame,
    /// Keys, and whatever is selected.
    Accent,
    Best,
    Ant,
    /// The second of two runs side by side.
    Rival,
    Share,
    /// The chart of r.
    R,
    Improvement,
    Stagnation,
    Change,
    Ghost,
}

#[derive(Clone, Copy, Debug)]
pub struct Theme(pub Appearance);

impl Theme {
    /// For slides and print.
    pub const PAPER: Self = Self(Appearance {
        colors: ColorDepth::TrueColor,
        background: Background::Light,
        glyphs: Glyphs::Braille,
    });

    fn pick<T>(self, on_dark: T, on_light: T) -> T {
        if self.0.background == Background::Dark { on_dark } else { on_light }
    }

    pub fn has_color(self) -> bool {
        self.0.colors != ColorDepth::None
    }

    /// Whether a character can be two square pixels, `▀` in two colours.
    pub fn has_pixels(self) -> bool {
        self.has_color() && self.0.glyphs != Glyphs::Ascii
    }

    pub fn rgb(self, role: Role) -> Rgb {
        match role {
            Role::Muted => self.pick((158, 164, 180), (92, 98, 112)),
            Role::Frame => self.pick((88, 96, 118), (160, 166, 180)),
            Role::Accent => self.pick((125, 207, 255), (0, 95, 175)),
            Role::Best => self.pick((255, 184, 48), (204, 112, 0)),
            Role::Ant => self.pick((122, 178, 235), (58, 118, 190)),
            Role::Rival => self.pick((86, 200, 255), (0, 104, 190)),
            Role::Share => self.pick((72, 208, 176), (0, 135, 112)),
            Role::R => self.pick((176, 102, 104), (214, 134, 126)),
            Role::Improvement => self.pick((110, 231, 183), (0, 128, 96)),
            Role::Stagnation => self.pick((255, 107, 92), (200, 44, 32)),
            Role::Change => self.pick((203, 160, 255), (128, 62, 200)),
            Role::Ghost => self.pick((215, 190, 250), (140, 100, 190)),
        }
    }

    /// Dark grey is Solarized's background and yellow vanishes on white, so neither is used there.
    fn of_sixteen(self, role: Role) -> Color {
        match role {
            Role::Muted | Role::Frame => Color::Reset,
            Role::Accent | Role::Ant | Role::Rival => self.pick(Color::Cyan, Color::Blue),
            Role::Best => self.pick(Color::Yellow, Color::Magenta),
            Role::Share | Role::Improvement => Color::Green,
            Role::Stagnation | Role::R => Color::Red,
            Role::Change | Role::Ghost => self.pick(Color::Magenta, Color::Cyan),
        }
    }

    pub fn color(self, role: Role) -> Color {
        self.nearest(self.rgb(role), self.of_sixteen(role))
    }

    pub fn style(self, role: Role) -> Style {
        let style = Style::new().fg(self.color(role));
        match (self.color(role), role) {
            (Color::Reset, Role::Frame | Role::Ghost) => style.add_modifier(Modifier::DIM),
            (Color::Reset, Role::Accent | Role::Best) => style.add_modifier(Modifier::BOLD),
            _ => style,
        }
    }

    pub fn span(self, role: Role, text: impl Into<String>) -> Span<'static> {
        Span::styled(text.into(), self.style(role))
    }

    pub fn muted(self, text: impl Into<String>) -> Span<'static> {
        self.span(Role::Muted, text)
    }

    /// Text on a patch of the role's colour.
    pub fn badge(self, role: Role, text: impl Into<String>) -> Span<'static> {
        Span::styled(text.into(), self.style(role).add_modifier(Modifier::REVERSED | Modifier::BOLD))
    }

    /// The heatmap's scale, for a `level` from 0 to 1. Lightness alone carries it.
    pub fn heat_rgb(self, level: f64) -> Rgb {
        self.pick(colorous::VIRIDIS, colorous::YELLOW_GREEN_BLUE).eval_continuous(level).into_tuple()
    }

    pub fn heat(self, level: f64) -> Color {
        use Color::*;
        if self.0.colors == ColorDepth::Ansi256 {
            // The nearest colours to the smooth scale would be greys, and out of order.
            let on_dark = [17, 18, 19, 25, 31, 37, 42, 77, 148, 226];
            let on_light = [230, 194, 157, 115, 79, 38, 32, 26, 19, 17];
            return Indexed(step(level, self.pick(on_dark, on_light)));
        }
        let of_sixteen = self.pick([Black, Blue, Cyan, LightCyan, Gray], [White, Gray, Cyan, Blue, Black]);
        self.nearest(self.heat_rgb(level), step(level, of_sixteen))
    }

    /// A trail of this strength, from 0 to 1. It uses the part of the heatmap's scale that shows as a thin line.
    pub fn trail(self, strength: f64) -> Color {
        self.heat(self.trail_level(strength))
    }

    pub fn trail_level(self, strength: f64) -> f64 {
        self.pick(0.25 + 0.67 * strength, 0.35 + 0.6 * strength)
    }

    /// A colour that can be read on [`Self::heat`].
    pub fn ink_on_heat(self, level: f64) -> Color {
        let (black, white) =
            (self.nearest((0, 0, 0), Color::Black), self.nearest((255, 255, 255), Color::White));
        if level < 0.6 { self.pick(white, black) } else { self.pick(black, white) }
    }

    /// A faint shade of a role's colour to draw on, where the terminal has one.
    pub fn tint(self, role: Role) -> Option<Color> {
        let ((red, green, blue), paper) = (self.rgb(role), self.pick(24, 255));
        let faint = |channel: u8| ((3 * u16::from(channel) + 7 * paper) / 10) as u8;
        let has_shades = self.has_pixels() && self.0.colors != ColorDepth::Ansi16;
        has_shades.then(|| self.nearest((faint(red), faint(green), faint(blue)), Color::Reset))
    }

    fn nearest(self, (red, green, blue): Rgb, of_sixteen: Color) -> Color {
        // The 256-colour palette has a cube with the levels 0, 95, 135, 175, 215 and 255.
        let notch = |channel: u8| if channel < 48 { 0 } else { (channel.max(75) - 35) / 40 };
        match self.0.colors {
            ColorDepth::TrueColor => Color::Rgb(red, green, blue),
            ColorDepth::Ansi256 => Color::Indexed(16 + 36 * notch(red) + 6 * notch(green) + notch(blue)),
            ColorDepth::Ansi16 => of_sixteen,
            ColorDepth::None => Color::Reset,
        }
    }
}

/// The step of a scale that a `level` from 0 to 1 falls on.
pub fn step<T: Copy, const STEPS: usize>(level: f64, scale: [T; STEPS]) -> T {
    scale[((level * STEPS as f64) as usize).min(STEPS - 1)]
}

//! The one table of keys. It binds them, and the help and the hints are made from it.

use itertools::Itertools;

use crate::lesson::{Layer, View};
use crate::live::{Adjustment, Move, Which};
use crate::problem::Text;
use crate::search::{Milestone, Way};

#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Action {
    TogglePause,
    Faster,
    Slower,
    Move(Move),
    AskIteration,
    Adjust(Adjustment),
    Settings,
    Undo,
    Redo,
    Restart,
    NewSeed,
    ChooseInstance,
    ToggleCompare,
    OtherSide,
    NextView,
    PreviousView,
    Show(View),
    ToggleWindow,
    ToggleZoom,
    ToggleMarks,
    ToggleLayer(Layer),
    EditCity,
    SaveMap,
    /// Moves the cursor of the heatmap, or of a tour's map, by so many rows and columns.
    Cursor(isize, isize),
    ChooseLesson,
    NextPage,
    PreviousPage,
    Save,
    Export,
    Help,
    Dismiss,
    Suspend,
    Quit,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Key {
    Plain(KeyCode),
    Shift(KeyCode),
    Ctrl(char),
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum KeyCode {
    Char(char),
    Left,
    Right,
    Up,
    Down,
    Home,
    End,
    PageUp,
    PageDown,
    Tab,
    BackTab,
    Enter,
    Backspace,
    Delete,
    Esc,
    F1,
    /// It does nothing but close a box or a notice, as any key does.
    Other,
}

/// A line of the help. Of several keys for one action, the help shows the first.
pub struct Binding {
    keys: &'static [(Key, Action)],
    pub help: Text,
}

const fn bind(keys: &'static [(Key, Action)], help: &'static str) -> Binding {
    Binding { keys, help: Text::Fixed(help) }
}

const fn key(character: char) -> Key {
    Key::Plain(KeyCode::Char(character))
}

#[rustfmt::skip]
pub const GROUPS: [(&str, &[Binding]); 5] = {
    use Action::{Adjust, Cursor, Move as Go, Show};
    use Key::{Ctrl, Plain, Shift};
    use KeyCode::*;
    [
        ("Run and rewind", &[
            bind(&[(key(' '), Action::TogglePause)], "pause, resume"),
            bind(&[(key('+'), Action::Faster), (key('='), Action::Faster), (key('-'), Action::Slower)], "faster, slower"),
            bind(&[(Plain(Right), Go(Move::NextIteration)), (Plain(Left), Go(Move::PreviousIteration))], "one iteration forward, back"),
            bind(&[(key('.'), Go(Move::Next(Milestone::Decision))), (key(','), Go(Move::Previous(Milestone::Decision)))], "one decision forward, back"),
            bind(&[(key('t'), Go(Move::Next(Milestone::Ant))), (key('T'), Go(Move::Previous(Milestone::Ant)))], "one ant forward, back"),
            bind(&[(Plain(Enter), Go(Move::Next(Milestone::Phase))), (Plain(Backspace), Go(Move::Previous(Milestone::Phase)))], "one phase forward, back"),
            bind(&[(key('e'), Go(Move::NextReset)), (key('E'), Go(Move::PreviousReset))], "to the next ▲ or ▼, the last one"),
            bind(&[(Plain(Home), Go(Move::To(0))), (key('0'), Go(Move::To(0))), (Plain(End), Go(Move::Latest))], "to the start, the furthest point"),
            bind(&[(key('g'), Action::AskIteration)], "go to an iteration (or click the chart)"),
        ]),
        ("Change", &[
            bind(&[(key('a'), Adjust(Adjustment::SwitchAlgorithm))], "switch FANT/PFANT, AS/MMAS or RAS/ACS"),
            bind(&[(Plain(Up), Adjust(Adjustment::Nudge(Which::ByArrows, Way::Up))), (Plain(Down), Adjust(Adjustment::Nudge(Which::ByArrows, Way::Down)))], "raise, lower R; in a colony ρ; ACS q0"),
            bind(&[(key('d'), Adjust(Adjustment::UseDefault(Which::ByArrows)))], "give that its default"),
            bind(&[(key('A'), Action::Settings)], "settings: any algorithm or parameter"),
            bind(&[(key('u'), Action::Undo), (key('U'), Action::Redo)], "undo, redo a change, restart or lesson"),
            bind(&[(key('r'), Action::Restart), (key('N'), Action::NewSeed)], "restart with this seed, a new one"),
            bind(&[(key('i'), Action::ChooseInstance)], "choose a built-in instance"),
            bind(&[(key('v'), Action::EditCity)], "map: add or remove a city (or click)"),
            bind(&[(key('c'), Action::ToggleCompare)], "compare two runs side by side"),
            bind(&[(key('o'), Action::OtherSide)], "control the other side"),
        ]),
        ("Look", &[
            bind(&[(Plain(Tab), Action::NextView), (Plain(BackTab), Action::PreviousView)], "next, previous view"),
            bind(&[(key('1'), Show(View::Overview)), (key('2'), Show(View::Pheromone)), (key('3'), Show(View::Steps)),
                   (key('4'), Show(View::Map)), (key('5'), Show(View::Charts)), (key('6'), Show(View::Runs))],
                 "overview, pheromone, steps, map, charts, many runs"),
            bind(&[(key('w'), Action::ToggleWindow)], "charts: whole run or recent window"),
            Binding { keys: &[(key('z'), Action::ToggleZoom)], help: Text::Built(|words| format!("charts: zoom in on the best {}", words.cost)) },
            Binding { keys: &[(key('m'), Action::ToggleMarks)], help: Text::Built(|words| format!("heatmap: mark the {}s or not", words.solution)) },
            bind(&[(key('h'), Cursor(0, -1)), (key('j'), Cursor(1, 0)), (key('k'), Cursor(-1, 0)), (key('l'), Cursor(0, 1))], "move the cursor (or click)"),
            bind(&[(key('['), Cursor(0, -10)), (key(']'), Cursor(0, 10)), (key('{'), Cursor(-10, 0)), (key('}'), Cursor(10, 0)),
                   (Shift(Left), Cursor(0, -10)), (Shift(Down), Cursor(10, 0)), (Shift(Up), Cursor(-10, 0)), (Shift(Right), Cursor(0, 10))], "move it by ten"),
            Binding { keys: &[(key('b'), Action::ToggleLayer(Layer::Best))], help: Text::Built(|words| format!("map: show the best {} or not", words.solution)) },
            bind(&[(key('f'), Action::ToggleLayer(Layer::Ants))], "map of a tour: show the ants' tours"),
        ]),
        ("Learn and keep", &[
            bind(&[(key('L'), Action::ChooseLesson)], "lessons"),
            bind(&[(key('n'), Action::NextPage), (Plain(PageDown), Action::NextPage),
                   (key('p'), Action::PreviousPage), (Plain(PageUp), Action::PreviousPage)], "next, previous page of a lesson"),
            bind(&[(key('s'), Action::Save)], "save the run, for `fant replay`"),
            bind(&[(key('S'), Action::SaveMap)], "save the cities of a tour as CSV"),
            bind(&[(key('x'), Action::Export)], "export this view as SVG, and a CSV"),
        ]),
        ("Leave", &[
            bind(&[(key('?'), Action::Help), (Plain(F1), Action::Help)], "this help"),
            bind(&[(Plain(Esc), Action::Dismiss)], "cancel, close, leave a lesson"),
            bind(&[(Ctrl('z'), Action::Suspend)], "suspend (Unix)"),
            Binding { keys: &[(key('q'), Action::Quit), (Ctrl('c'), Action::Quit)], help: Text::Built(|words| format!("quit, and print the best {}", words.solution)) },
        ]),
    ]
};

fn all() -> impl Iterator<Item = &'static (Key, Action)> {
    GROUPS.iter().flat_map(|(_, bindings)| *bindings).flat_map(|binding| binding.keys)
}

impl Key {
    pub fn action(self) -> Option<Action> {
        all().find(|(key, _)| *key == self).map(|&(_, action)| action)
    }

    fn name(self) -> String {
        match self {
            Self::Ctrl(character) => format!("ctrl-{character}"),
            Self::Shift(code) => format!("shift-{}", Self::Plain(code).name()),
            Self::Plain(KeyCode::Char(' ')) => "space".into(),
            Self::Plain(KeyCode::Char(character)) => character.into(),
            Self::Plain(KeyCode::Left) => "←".into(),
            Self::Plain(KeyCode::Right) => "→".into(),
            Self::Plain(KeyCode::Up) => "↑".into(),
            Self::Plain(KeyCode::Down) => "↓".into(),
            Self::Plain(KeyCode::BackTab) => "shift-tab".into(),
            Self::Plain(code) => format!("{code:?}").to_lowercase(),
        }
    }
}

impl Action {
    /// The name of the first key that does this.
    pub fn key_name(self) -> String {
        all().find(|(_, action)| *action == self).map(|(key, _)| key.name()).unwrap_or_default()
    }
}

impl Binding {
    pub fn key_names(&self) -> String {
        let first_keys = self.keys.iter().map(|(_, action)| action.key_name());
        first_keys.unique().join(" ")
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn no_key_is_bound_twice() {
        for &(key, action) in all() {
            assert_eq!(key.action(), Some(action), "{key:?}");
        }
    }

    /// Apple's Terminal sends a shifted arrow as a plain one, so nobody may be told to press one.
    #[test]
    fn no_action_needs_a_modified_arrow() {
        assert!(all().all(|(_, action)| {
            !["shift-←", "shift-→", "shift-↑", "shift-↓"].contains(&action.key_name().as_str())
        }));
    }
}

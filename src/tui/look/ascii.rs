//! ASCII mode: panels draw as usual, and then each of the program's symbols gets a stand-in.

use ratatui::buffer::Buffer;

const STAND_INS: [(&str, char); 31] = [
    ("─−–", '-'),
    ("━", '='),
    ("│", '|'),
    ("╱", '/'),
    ("╲", '\\'),
    ("•", '+'),
    ("╭╮╰╯┌┐└┘├┤┬┴┼", '+'),
    ("▲↑", '^'),
    ("▼↓", 'v'),
    ("→►›", '>'),
    ("←", '<'),
    ("◆", '*'),
    ("●○", 'o'),
    ("·…", '.'),
    ("×ξ", 'x'),
    ("τ", 't'),
    ("ρ", 'p'),
    ("α", 'a'),
    ("β", 'b'),
    ("η", 'h'),
    ("÷", '/'),
    ("↔", '~'),
    ("≠", '!'),
    ("░", '.'),
    ("▒", ':'),
    ("▓", '%'),
    ("█▇▆▀■", '#'),
    ("▅▄", '='),
    ("▃▂▁", '_'),
    ("‘’", '\''),
    ("“”", '"'),
];

/// Letters in users' names are left alone: a wrong letter would be worse than an odd one.
pub fn transliterate(buffer: &mut Buffer) {
    for cell in buffer.content.iter_mut().filter(|cell| !cell.symbol().is_ascii()) {
        if let Some(&(_, stand_in)) = STAND_INS.iter().find(|(symbols, _)| symbols.contains(cell.symbol())) {
            cell.set_char(stand_in);
        }
    }
}

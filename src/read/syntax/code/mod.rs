//! Tables written as literals: JSON, and Python, NumPy, C, MATLAB, Julia or R. Nothing is run.
//!
//! The text becomes nested groups (`tokens`). This file finds those that hold tables and what they
//! are called, and `literal` lays each out as rows.

mod literal;
mod tokens;

use std::iter::repeat;

use anyhow::{Result, bail, ensure};

use self::literal::{Literal, Reshaping, text_of};
use self::tokens::{Group, Token};
use crate::read::cells::{MAX_TABLES, Sheet, shortened};
use crate::read::{Notices, labels, quoted};

/// Whether most digits stand in brackets that are assigned to something, nested, or cut into rows.
pub fn is_used_in<'a>(text: &'a str) -> bool {
    let (mut inside, mut outside, mut depth, mut is_literal) = (0, 0, 0_usize, false);
    let mut previous = ' ';
    let code = text.lines().filter(|line| !line.trim_start().starts_with(['#', '%', '/']));
    let with_line_end = |line: &'a str| {
        let parts_cells = is_one_row(line);
        // The digits of `ants = 100` or `i % 10` are no rows of a table.
        let is_statement = line.contains(['=', '%']);
        line.chars().filter(move |&c| c != ';' || !parts_cells).chain(['\n']).zip(repeat(is_statement))
    };
    for (c, is_statement) in code.flat_map(with_line_end) {
        match c {
            // Captions have parentheses too, but not after an `=`.
            '(' if depth == 0 && !matches!(previous, '=' | '-') => {}
            '[' | '{' | '(' => {
                is_literal |= depth > 0 || c == '{' || matches!(previous, '=' | ':' | '-');
                depth += 1;
            }
            ']' | '}' | ')' => depth = depth.saturating_sub(1),
            ';' | '\n' if depth > 0 => is_literal = true,
            '0'..='9' if depth > 0 => inside += 1,
            '0'..='9' if !is_statement => outside += 1,
            _ => {}
        }
        // The name of a function may stand between the `=` and its bracket.
        if !c.is_whitespace() && !c.is_alphabetic() && !matches!(c, '.' | '_') || c == '\n' {
            previous = c;
        }
    }
    is_literal && inside >= outside && (inside > 0 || text.trim_start().starts_with(['[', '{']))
}

/// `[0; 4; 18]` on a line of its own, where the semicolons part cells and not rows.
fn is_one_row(line: &str) -> bool {
    let is_one_cell = |part: &str| !part.trim_matches(['[', ']', ' ']).contains([' ', ',', '\t']);
    line.trim_start().starts_with('[')
        && line.split(']').take(1).flat_map(|row| row.split(';')).all(is_one_cell)
}

pub fn sheets(text: &str, notices: &mut Notices) -> Result<Vec<Sheet>> {
    let whole = tokens::parse(text)?;
    let mut search = Search { text, whole: &whole, sheets: Vec::new(), axes: Vec::new(), notices };
    search.among(&whole, &[], Reshaping::default())?;
    let Search { mut sheets, mut axes, .. } = search;
    // `x` and `y` may have been worked out from `lat` and `lon`.
    if axes.len() > 2 {
        axes.retain(|(name, _)| !labels::is_angle(name));
    }
    if let [(first_name, first), (second_name, second)] = &axes[..] {
        sheets.push(literal::coordinates([(first_name, first), (second_name, second)])?);
    }
    Ok(sheets)
}

struct Search<'a> {
    text: &'a str,
    whole: &'a Group<'a>,
    sheets: Vec<Sheet>,
    /// The lists `x` and `y`, or `lat` and `lon`, which make one table.
    axes: Vec<(String, &'a Group<'a>)>,
    notices: &'a mut Notices,
}

impl<'a> Search<'a> {
    /// Looks at each value in a group. `titles` are the names of the group and of those around it.
    fn among(&mut self, group: &'a Group<'a>, titles: &[String], reshaping: Reshaping) -> Result<()> {
        let (mut name, mut last_word) = (None, None);
        for (at, token) in group.tokens.iter().enumerate() {
            let rest = &group.tokens[at + 1..];
            match token {
                Token::Atom(_) | Token::Quoted(_) => last_word = Some(token),
                // In `flow: list = …` the type is not the name.
                Token::Assign if name.is_some() && last_word.is_some_and(is_type) => {}
                Token::Assign => {
                    name = last_word.take().map(|word| shortened(&text_of(word)).to_owned());
                    self.note_change(name.as_deref(), rest);
                }
                Token::Break => (name, last_word) = (None, None),
                // The brackets of `int flow[5][5] =`.
                Token::Group(_) if is_declaration(rest) && name.is_none() => {}
                Token::Group(inner) => {
                    let mut titles: Vec<_> = name.iter().chain(titles).cloned().collect();
                    if std::ptr::eq(group, self.whole) {
                        titles.extend(self.lines_above(inner));
                    }
                    let found_before = self.sheets.len();
                    self.value(inner, titles, reshaping.around(inner, rest))?;
                    if self.sheets.len() > found_before {
                        refuse_arithmetic(inner, &group.tokens[..at], rest)?;
                    }
                }
            }
        }
        Ok(())
    }

    fn value(&mut self, group: &'a Group<'a>, titles: Vec<String>, reshaping: Reshaping) -> Result<()> {
        let Some(literal) = Literal::of(group) else { return self.among(group, &titles, reshaping) };
        let name = titles.first().map_or("", String::as_str);
        if matches!(literal, Literal::Flat) {
            if labels::axis_of(name).is_some() || labels::is_angle(name) {
                self.axes.push((name.into(), group));
                return Ok(());
            }
            if !literal::flat_list_matters(group, &titles, reshaping) {
                return Ok(());
            }
        }
        ensure!(self.sheets.len() < MAX_TABLES, "the file has more than {MAX_TABLES} tables");
        self.sheets.push(literal.sheet(group, titles, reshaping)?);
        Ok(())
    }

    /// The words before a value on its line, and the comment or caption on the line above.
    fn lines_above(&self, group: &Group) -> Vec<String> {
        let before = &self.text[..group.offset];
        let near = (before.len().saturating_sub(400)..before.len()).find_map(|start| before.get(start..));
        let since_last_value = near.unwrap_or_default().rsplit([']', '}', ';']).next().unwrap_or_default();
        let mut lines = since_last_value.rsplit('\n');
        let own = lines.next().and_then(|line| line.split('=').next());
        let above = lines.find(|line| line.contains(char::is_alphabetic) && !line.starts_with("```"));
        let is_caption = |line: &&str| {
            line.trim_start().starts_with(['#', '%', '/'])
                || !line.trim_end().trim_end_matches('=').contains('=')
        };
        let lines = own.into_iter().chain(above.filter(is_caption)).map(str::trim);
        lines.filter(|line| !line.is_empty()).map(str::to_owned).collect()
    }

    /// `flow = flow + flow.T` changes a table that was found.
    fn note_change(&mut self, name: Option<&str>, value: &[Token]) {
        let is_known = self.sheets.iter().any(|sheet| sheet.titles.first().map(String::as_str) == name);
        if let (Some(name), Some(Token::Atom(_))) = (name.filter(|_| is_known).map(quoted), value.first()) {
            self.notices.push(format!("{name} is changed later in the code; only its literal is read"));
        }
    }
}

fn is_type(word: &Token) -> bool {
    matches!(word, Token::Atom(word) if ["list", "List", "ndarray", "np.ndarray", "Matrix"].contains(word))
}

/// Whether only more brackets stand between here and an `=`.
fn is_declaration(rest: &[Token]) -> bool {
    matches!(rest.iter().take(3).find(|token| !matches!(token, Token::Group(_))), Some(Token::Assign))
}

/// `[…] * 10` is not the table that stands in its brackets.
fn refuse_arithmetic(group: &Group, before: &[Token], after: &[Token]) -> Result<()> {
    let neighbours = before.last().into_iter().chain(after.first()).filter_map(|token| match token {
        Token::Atom(text) => Some(*text),
        _ => None,
    });
    // Two stars are Markdown's, around a caption.
    let is_operator =
        |text: &&str| *text == "-" || text.contains(['*', '/', '+', '^']) && !text.contains("**");
    let mut beside = neighbours.chain([group.suffix, group.function]);
    let Some(operator) = beside.find(is_operator).map(quoted) else { return Ok(()) };
    let line = group.line;
    bail!(
        "line {line}: this table is part of a calculation ({operator}), and fant runs no code; paste the result"
    )
}

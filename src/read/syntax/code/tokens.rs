//! Cuts source code into words and brackets. It knows no language, only what they have in common.

use anyhow::{Result, bail, ensure};

use crate::problem::MAX_SIZE;
use crate::read::cells::{MAX_CELLS, shortened};
use crate::text::grouped;

/// No table lies deeper than a few brackets, and the functions that walk the groups are recursive.
const MAX_DEPTH: usize = 32;

/// Each costs memory. A chart has one for each row, and only a very long list has more.
const MAX_GROUPS: usize = 500_000;

/// Names and keys beside the cells.
const MAX_TOKENS: usize = MAX_CELLS + MAX_CELLS / 4;

pub enum Token<'a> {
    /// A number, a name, or anything else that stands unquoted.
    Atom(&'a str),
    /// With its quotes.
    Quoted(&'a str),
    /// `=`, `:` or `<-`
    Assign,
    /// `;`, or the end of a line that does not go on.
    Break,
    Group(Box<Group<'a>>),
}

#[derive(Default)]
pub struct Group<'a> {
    pub tokens: Vec<Token<'a>>,
    /// The function that it is given to: `np.array`, `c`, `matrix`.
    pub function: &'a str,
    /// What clings to its closing bracket: `'`, `.T`.
    pub suffix: &'a str,
    pub line: usize,
    /// Where its opening bracket stands in the text.
    pub offset: usize,
}

/// The whole text as one group.
pub fn parse(text: &str) -> Result<Group<'_>> {
    let mut lexer = Lexer { text, rest: text, line: 1, count: 0, groups: 0 };
    Ok(Group { tokens: lexer.tokens(None, 0)?, line: 1, ..Group::default() })
}

struct Lexer<'a> {
    text: &'a str,
    rest: &'a str,
    line: usize,
    count: usize,
    groups: usize,
}

impl<'a> Lexer<'a> {
    /// The tokens up to the bracket `close`, or else to the end of the text.
    fn tokens(&mut self, close: Option<char>, depth: usize) -> Result<Vec<Token<'a>>> {
        let first_line = self.line;
        ensure!(depth <= MAX_DEPTH, "line {first_line}: brackets are nested more than {MAX_DEPTH} deep");
        let mut tokens = Vec::new();
        let mut goes_on = true;
        while let Some(next) = self.rest.chars().next() {
            let token = match next {
                '\n' if !goes_on => self.skip_as(1, Token::Break),
                ';' | '|' => self.skip_as(1, Token::Break),
                '=' | ':' => self.skip_as(1, Token::Assign),
                '<' if self.rest.starts_with("<-") => self.skip_as(2, Token::Assign),
                ']' | ')' | '}' if Some(next) == close => {
                    self.take(1);
                    tokens.shrink_to_fit();
                    return Ok(tokens);
                }
                // Prose around the code may have a `1)`.
                ')' if close.is_none() => Token::Atom(self.take(1)),
                ']' | ')' | '}' => bail!("line {}: `{next}` closes no bracket", self.line),
                '[' | '(' | '{' => self.group("", depth)?,
                '"' | '\'' => self.quoted(next),
                _ => match self.filler(close) {
                    0 => self.atom(depth)?,
                    length => {
                        goes_on |= self.take(length).starts_with([',', '.', '\\']);
                        continue;
                    }
                },
            };
            self.count += 1;
            ensure!(
                self.count <= MAX_TOKENS,
                "line {}: there is more here than an instance of n = {MAX_SIZE}, which is the limit",
                self.line
            );
            goes_on = matches!(token, Token::Break | Token::Assign);
            tokens.push(token);
        }
        ensure!(close.is_none(), "line {first_line}: a bracket here is never closed; is the file cut short?");
        Ok(tokens)
    }

    /// The length of any comma, space, comment or continuation mark that comes next.
    fn filler(&self, close: Option<char>) -> usize {
        let rest = self.rest;
        let to_end_of_line = || rest.find('\n').unwrap_or(rest.len());
        // `a[i % n]` and `print("%d" % n)` have no comment in them.
        let before = &self.text[..self.text.len() - rest.len()];
        let is_in_formula = || {
            let (before, line) = (before.trim_end_matches([' ', '\t']), shortened(rest).lines().next());
            let count = |bracket| line.map_or(0, |line| line.matches(bracket).count());
            // As a comment, it would take the closing bracket with it.
            let closes = |open, close| count(close) > count(open) && !before.ends_with([',', ';']);
            let follows_name = before.ends_with(|c: char| c.is_alphabetic() || c == ')');
            match close {
                Some(')') => follows_name || closes('(', ')'),
                Some(']') => follows_name || closes('[', ']') && !before.ends_with('\n'),
                Some(_) => closes('{', '}') && !before.ends_with('\n'),
                None => false,
            }
        };
        match rest.as_bytes() {
            [b'0'..=b'9', ..] => 0,
            [b',' | b'\\' | b'\n', ..] => 1,
            [b'%', ..] | [b'/', b'/', ..] if is_in_formula() => 0,
            [b'#' | b'%', ..] | [b'!', b' ', ..] | [b'/', b'/', ..] | [b'`', b'`', b'`', ..] => {
                to_end_of_line()
            }
            [b'/', b'*', ..] => rest.find("*/").map_or(rest.len(), |end| end + 2),
            [b'.', b'.', b'.', ..] if rest[3..].trim_start_matches(' ').starts_with('\n') => 3,
            _ => rest.find(|c: char| c == '\n' || !c.is_whitespace()).unwrap_or(rest.len()),
        }
    }

    fn atom(&mut self, depth: usize) -> Result<Token<'a>> {
        let atom = self.take(self.atom_length().max(self.rest.chars().next().map_or(0, char::len_utf8)));
        if self.rest.starts_with('(') { self.group(atom, depth) } else { Ok(Token::Atom(atom)) }
    }

    fn atom_length(&self) -> usize {
        let ends = |c: char| !c.is_ascii_digit() && (c.is_whitespace() || ",;|=:<[](){}\"#%".contains(c));
        self.rest.find(ends).unwrap_or(self.rest.len())
    }

    fn group(&mut self, function: &'a str, depth: usize) -> Result<Token<'a>> {
        let (line, offset) = (self.line, self.text.len() - self.rest.len());
        self.groups += 1;
        ensure!(
            self.groups <= MAX_GROUPS,
            "line {line}: there are more than {} brackets, which is the limit; save so long a list as CSV",
            grouped(MAX_GROUPS)
        );
        let close = match self.take(1) {
            "[" => ']',
            "(" => ')',
            _ => '}',
        };
        let mut tokens = self.tokens(Some(close), depth + 1)?;
        // `float('inf')` and `np.int64(4)` are single entries.
        let converts =
            ["float", "int"].iter().any(|name| function.trim_start_matches("np.").starts_with(name));
        if converts && tokens.len() == 1 {
            return Ok(tokens.remove(0));
        }
        let length = self.atom_length();
        let suffix = if self.rest[length..].starts_with('(') { "" } else { self.take(length) };
        Ok(Token::Group(Box::new(Group { tokens, function, suffix, line, offset })))
    }

    /// A quote that is not closed on its line is an apostrophe.
    fn quoted(&mut self, quote: char) -> Token<'a> {
        if let Some(end) = self.rest.strip_prefix(r#"""""#).and_then(|inside| inside.find(r#"""""#)) {
            return self.skip_as(end + 6, Token::Break);
        }
        let mut escaped = false;
        let end = self.rest[1..].find(|c| {
            let ends = c == '\n' || c == quote && !escaped;
            escaped = c == '\\' && !escaped;
            ends
        });
        match end {
            Some(end) if self.rest[1 + end..].starts_with(quote) => Token::Quoted(self.take(end + 2)),
            _ => Token::Atom(self.take(1)),
        }
    }

    fn skip_as(&mut self, length: usize, token: Token<'a>) -> Token<'a> {
        self.take(length);
        token
    }

    fn take(&mut self, length: usize) -> &'a str {
        let (taken, rest) = self.rest.split_at(length);
        self.line += taken.bytes().filter(|&byte| byte == b'\n').count();
        self.rest = rest;
        taken
    }
}

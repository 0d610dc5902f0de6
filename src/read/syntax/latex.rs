//! LaTeX tables and matrices.

use anyhow::{Context, Result, ensure};

use crate::read::cells::{MAX_CELLS, MAX_COLUMNS, MAX_TABLES, Sheet, shortened, within_limit};

pub fn is_used_in(text: &str) -> bool {
    next_table(text).is_some()
        || text.lines().filter(|line| line.contains('&') && line.contains(r"\\")).count() > 1
}

pub fn sheets(text: &str) -> Result<Vec<Sheet>> {
    let text = without_comments(text);
    let (mut sheets, mut rest, mut line) = (Vec::<Sheet>::new(), text.as_str(), 1);
    while let Some((start, name, arguments)) = next_table(rest) {
        let (before, opened) = rest.split_at(start);
        line += line_ends(before);
        let inside = (0..=arguments).fold(&opened[r"\begin".len()..], |text, _| argument(text).1);
        let (body, after) = inside.split_once(&format!(r"\end{{{name}}}")).with_context(|| {
            format!(r"line {line}: this table has no \end{{{name}}}; is the file cut short?")
        })?;
        line += line_ends(&opened[..opened.len() - inside.len()]);
        sheets.push(sheet(body, line, titles(before, after))?);
        within_limit(sheets.iter().map(Sheet::cell_count).sum::<usize>() <= MAX_CELLS, line)?;
        ensure!(sheets.len() <= MAX_TABLES, "the file has more than {MAX_TABLES} tables");
        line += line_ends(body);
        rest = after;
    }
    if sheets.is_empty() {
        // Rows that were copied without their environment.
        sheets.push(sheet(&text, 1, Vec::new())?);
    }
    Ok(sheets)
}

/// Where the next table begins, its environment, and the count of that one's arguments.
fn next_table(text: &str) -> Option<(usize, &str, usize)> {
    text.match_indices(r"\begin{").find_map(|(start, opening)| {
        let rest = shortened(&text[start + opening.len()..]);
        let (name, _) = rest.split_once('}')?;
        let arguments = match name {
            "matrix" | "smallmatrix" | "pmatrix" | "bmatrix" | "Bmatrix" | "vmatrix" | "Vmatrix" => 0,
            "tabular" | "longtable" | "array" => 1,
            "tabular*" | "tabularx" => 2,
            _ => return None,
        };
        Some((start, name, arguments))
    })
}

/// The caption of the float around a table, above it or below, and then the lines that lead up to it.
fn titles(before: &str, after: &str) -> Vec<String> {
    let in_float = before.rfind(r"\begin{table").map(|start| &before[start..]);
    let below =
        after.find(r"\end{table").map(|end| &after[..end]).filter(|below| next_table(below).is_none());
    let caption = in_float.into_iter().chain(below).find_map(|text| text.rsplit_once(r"\caption"));
    let caption = caption.map(|(_, rest)| argument(rest.trim_start_matches('*')).0);
    let lead = before.rsplit(r"\end{table").next().unwrap_or_default();
    let leading = lead.lines().rev().filter(|line| !line.trim().starts_with(r"\begin")).take(20);
    caption.into_iter().chain(leading).map(plain).filter(|title| !title.is_empty()).take(3).collect()
}

fn sheet(body: &str, mut line: usize, titles: Vec<String>) -> Result<Sheet> {
    let mut sheet = Sheet::titled(titles);
    for (count, row) in body.split(r"\\").enumerate() {
        within_limit(count <= MAX_CELLS / 4, line)?;
        let mut cells = Vec::new();
        for cell in without_options(row).replace(r"\&", "＆").split('&') {
            within_limit(cells.len() < MAX_COLUMNS, line)?;
            cells.push(plain(cell));
            let spanned =
                cell.split_once(r"\multicolumn").and_then(|(_, rest)| argument(rest).0.parse::<usize>().ok());
            cells.resize(cells.len() + spanned.unwrap_or(1).clamp(1, MAX_COLUMNS) - 1, String::new());
        }
        line += line_ends(row);
        if cells != [""] {
            sheet.push_row(line - line_ends(&row[row.trim_end().len()..]), cells)?;
        }
    }
    Ok(sheet)
}

/// What a piece of LaTeX shows.
fn plain(text: &str) -> String {
    let mut shown = String::new();
    let mut rest = shortened(text.trim());
    while let Some((before, escaped)) = rest.split_once('\\') {
        shown.extend(before.chars().filter_map(visible));
        let letters = escaped.find(|c: char| !c.is_ascii_alphabetic()).unwrap_or(escaped.len());
        let (command, after) = escaped.split_at(letters);
        rest = after;
        match command {
            "" => {
                let mut characters = after.chars();
                let escaped = characters.next().filter(|&c| !"()[]!".contains(c));
                shown.extend(escaped.map(|c| if ",;: ".contains(c) { ' ' } else { c }));
                rest = characters.as_str();
            }
            "infty" => shown.push('∞'),
            "times" => shown.push('×'),
            "cdot" | "textendash" | "textemdash" => shown.push('-'),
            "cdots" | "ldots" | "dots" | "vdots" | "ddots" => shown.push('…'),
            // These set two things apart, and run together they would make another number.
            "frac" | "tfrac" | "dfrac" | "sqrt" | "diagbox" | "backslashbox" => {
                let (first, second) = argument(after);
                shown += &format!("{first}/");
                rest = second;
            }
            // The first arguments of these are settings, and no text to show.
            "cline" | "cmidrule" | "hhline" | "label" | "caption" => rest = argument(after).1,
            "rowcolor" | "cellcolor" | "textcolor" | "rotatebox" => rest = argument(after).1,
            "multicolumn" | "multirow" => rest = argument(argument(after).1).1,
            _ => {}
        }
    }
    shown.extend(rest.chars().filter_map(visible));
    shown.trim().into()
}

fn visible(c: char) -> Option<char> {
    match c {
        '{' | '}' | '$' => None,
        '~' | '\n' => Some(' '),
        '＆' => Some('&'),
        c => Some(c),
    }
}

/// The next argument in braces, and what follows it.
fn argument(text: &str) -> (&str, &str) {
    let Some(inside) = without_options(text).trim_start().strip_prefix('{') else { return ("", text) };
    let mut depth = 1;
    let close = inside.find(|c| {
        depth += i32::from(c == '{') - i32::from(c == '}');
        depth == 0
    });
    close.map_or(("", text), |close| (&inside[..close], &inside[close + 1..]))
}

/// What follows a leading `[2pt]` or `(lr)`.
fn without_options(text: &str) -> &str {
    let close = match text.chars().next() {
        Some('[') => ']',
        Some('(') => ')',
        _ => return text,
    };
    text.split_once(close).map_or(text, |parts| parts.1)
}

fn without_comments(text: &str) -> String {
    let mut kept = String::with_capacity(text.len());
    for line in text.lines() {
        let comment = line.match_indices('%').find(|(at, _)| !line[..*at].ends_with('\\'));
        kept += comment.map_or(line, |(at, _)| &line[..at]);
        kept.push('\n');
    }
    kept
}

fn line_ends(text: &str) -> usize {
    text.bytes().filter(|&byte| byte == b'\n').count()
}

//! Reads instances and solutions from the files that people have. `docs/file-formats.md` is the grammar.
//!
//! Bytes become text (`source`, `decode`). Text becomes tables of exact decimals, either as a stream
//! of numbers (`plain`) or as cells (`sheet`). Tables become whole numbers (`scale`).
//!
//! A silent misread is the worst fault, so what is unsure is refused, with the line, the cause and a fix.

mod decode;
mod foreign;
mod lookup;
mod notation;
mod plain;
mod scale;
mod sheet;
mod solution;
mod source;
mod table;
#[cfg(test)]
mod tests;

use std::path::Path;

use anyhow::{Context, Result, ensure};

use self::lookup::Found;
use self::plain::SizeLine;
use self::sheet::Separator;
use self::source::Source;
use self::table::Tables;
use crate::qap::{Instance, InstanceError, catalog};

pub use lookup::in_qaplib_folder;
pub use solution::{Solution, Verdict};

/// What the user should be told about how a file was read.
type Notices = Vec<String>;

/// An instance, and what the user should be told about how it was read.
pub struct Loaded {
    pub instance: Instance,
    pub notices: Notices,
}

/// `spec` is a path, `-`, a built-in name, or a name in the folder `QAPLIB_DIR`.
pub fn instance(spec: &Path) -> Result<Loaded> {
    let source = match lookup::find(spec)? {
        Found::BuiltIn(instance) => return Ok(Loaded { instance, notices: Vec::new() }),
        Found::File(path) => Source::at(path),
    };
    let mut notices = Vec::new();
    let instance =
        source.parse(&mut notices, |text, notices| parse_instance(text, &source.stem(), notices))?;
    Ok(Loaded { instance, notices })
}

/// An instance from two files of one table each.
pub fn pair(flow: &Path, distance: &Path) -> Result<Loaded> {
    let (flow, distance) = (Source::at(flow), Source::at(distance));
    let mut notices = Vec::new();
    let flows = flow.parse(&mut notices, sheet::one_table)?;
    let distances = distance.parse(&mut notices, sheet::one_table)?;
    let instance = Tables::new(flows, distances, None)
        .and_then(|tables| tables.into_instance(&flow.stem(), &mut notices))
        .with_context(|| format!("{flow} and {distance}"))?;
    Ok(Loaded { instance, notices })
}

/// A solution for an instance of this size, and the notices about its file.
pub fn solution(path: &Path, size: usize) -> Result<(Solution, Notices)> {
    let mut notices = Vec::new();
    let solution =
        Source::at(path).parse(&mut notices, |text, notices| Solution::parse(text, size, notices))?;
    Ok((solution, notices))
}

/// The text of any file within the size limit, decoded, with `\n` for every line end.
pub fn text(path: &Path) -> Result<(String, Notices)> {
    let mut notices = Vec::new();
    let text = Source::at(path).parse(&mut notices, |text, _| Ok(text.to_string()))?;
    Ok((text, notices))
}

fn parse_instance(text: &str, name: &str, notices: &mut Notices) -> Result<Instance> {
    foreign::refuse_text(text)?;
    let instance = tables(text, notices)?.into_instance(name, notices)?;
    if let Some(namesake) = lookup::in_catalog(name)
        && catalog::recognise(instance.parts()).is_none_or(|found| found.name != namesake.name)
    {
        let name = &namesake.name;
        notices.push(format!(
            "these are not the matrices of QAPLIB's {name}, so its best known cost is not used"
        ));
    }
    Ok(instance)
}

/// Chooses between the two readers. The plain one passes over blank cells and names, which is safe
/// only if a size line confirms the count.
fn tables(text: &str, notices: &mut Notices) -> Result<Tables> {
    ensure!(!text.trim().is_empty(), "the file is empty");
    let separator = Separator::detect(text);
    let sheet_like = separator.finds_blanks_or_names(text);
    let mut plain_notices = Vec::new();
    match plain::tables(text, &mut plain_notices) {
        Ok((_, SizeLine::Absent)) if sheet_like => sheet::tables(text, separator, notices),
        Ok((tables, _)) => {
            notices.append(&mut plain_notices);
            Ok(tables)
        }
        Err(_) if sheet_like => sheet::tables(text, separator, notices),
        Err(too_large) if too_large.is::<InstanceError>() => Err(too_large),
        Err(error) => sheet::tables(text, separator, notices).map_err(|_| error),
    }
}

/// A piece of a user's file, cut short enough for a message.
fn quoted(text: &str) -> String {
    let start: String = text.chars().take(40).collect();
    format!("`{}{}`", crate::text::plain(&start), if start.len() < text.len() { "..." } else { "" })
}

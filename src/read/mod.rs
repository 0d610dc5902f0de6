//! Reads instances and solutions from the files that people have. `docs/file-formats.md` shows the forms.
//!
//! Every file takes one way. Its syntax yields sheets of cells (`syntax`, `cells`). The cells yield
//! tables with labels (`tables`). The tables get their roles and become an instance (`roles`).
//!
//! A silent misread is the worst fault, so what is unsure is refused, with the line, the cause and a fix.

mod cells;
mod decode;
mod foreign;
mod labels;
mod lookup;
mod messages;
mod names;
mod options;
mod pairs_once;
mod roles;
mod solution;
mod source;
mod syntax;
mod tables;
#[cfg(test)]
mod tests;

use std::collections::HashSet;
use std::path::Path;

use anyhow::{Context, Result};

use self::cells::Sheet;
use self::labels::{Named, Role};
use self::lookup::Found;
use self::messages::{NO_NUMBERS, Notices, ONE_INSTANCE, ONE_TABLE, TWO_TRIANGLES, quoted};
use self::roles::choice::{self, Chosen};
use self::source::File;
use self::syntax::Contents;
use crate::problem::{Instance, Units, catalog};

pub use lookup::in_qaplib_folder;
pub use options::{Metric, Options};
pub use roles::Loaded;
pub use solution::{Solution, StatedCost};

/// `spec` is a path, `-`, a built-in name, or a name in the folder `QAPLIB_DIR`.
pub fn instance(spec: &Path) -> Result<Loaded> {
    instance_with(spec, Options::default())
}

pub fn instance_with(spec: &Path, options: Options) -> Result<Loaded> {
    match lookup::find(spec)? {
        Found::File(path) => from_file(File::read(&path)?, options),
        Found::BuiltIn(instance) => {
            let notices = options.metric.map(|_| roles::NEEDLESS_METRIC.into()).into_iter().collect();
            finish(Loaded { instance, distance_units: Units::default(), notices }, options)
        }
    }
}

/// An instance from two files of one table each.
pub fn pair(flow: &Path, distance: &Path, options: Options) -> Result<Loaded> {
    from_pair(File::read(flow)?, File::read(distance)?, options)
}

/// A solution for this instance, and the notices about its file.
pub fn solution(path: &Path, instance: &Instance) -> Result<(Solution, Notices)> {
    let mut notices = Vec::new();
    let parse =
        |bytes, notices: &mut Notices| Solution::parse(&decode::text(bytes, notices)?, instance, notices);
    Ok((File::read(path)?.parse(&mut notices, parse)?, notices))
}

/// The text of any file within the size limit, decoded, with `\n` for every line end.
pub fn text(path: &Path) -> Result<(String, Notices)> {
    let mut notices = Vec::new();
    Ok((File::read(path)?.parse(&mut notices, decode::text)?, notices))
}

fn from_file(mut file: File, options: Options) -> Result<Loaded> {
    let mut notices = Vec::new();
    let sheets = sheets(&mut file, Contents::Instance, &mut notices)?;
    let File { title, stem, .. } = file;
    let tables = tables::find(&sheets, Contents::Instance, &mut notices)?;
    let lists = tables::name_lists(&sheets, &[Named::Facilities, Named::Locations]);
    let mut loaded = choice::within(&tables, &title, &mut notices)
        .and_then(|chosen| roles::instance(&chosen, &lists, &stem, &title, options, notices))
        .map_err(|error| tables::blame_times(&sheets, error))?;
    if let Some(name) = lookup::in_catalog(&stem).map(|namesake| &namesake.name)
        && catalog::recognise(loaded.instance.parts()).is_none_or(|found| found.name != *name)
    {
        let doubt =
            format!("these are not the matrices of QAPLIB's {name}, so its best known cost is not used");
        loaded.notices.push(format!("{title}: {doubt}"));
    }
    finish(loaded, options)
}

fn from_pair(mut flow: File, mut distance: File, options: Options) -> Result<Loaded> {
    let mut notices = Vec::new();
    let flow_sheets = sheets(&mut flow, Contents::OneTable, &mut notices)?;
    let distance_sheets = sheets(&mut distance, Contents::OneTable, &mut notices)?;
    let flow_tables = tables::find(&flow_sheets, Contents::OneTable, &mut notices)?;
    let distance_tables = tables::find(&distance_sheets, Contents::OneTable, &mut notices)?;
    let blame_times = |error| tables::blame_times(&distance_sheets, tables::blame_times(&flow_sheets, error));
    let flows = choice::only(&flow_tables, Role::Flows, &flow.title, &mut notices).map_err(blame_times)?;
    let distances = choice::only(&distance_tables, Role::Distances, &distance.title, &mut notices)
        .map_err(blame_times)?;
    let doubt = choice::contradiction(flows, &flow.stem, Role::Flows)
        .or_else(|| choice::contradiction(distances, &distance.stem, Role::Distances));
    notices.extend(doubt.clone());

    let chosen = Chosen {
        flows,
        distances,
        coordinates: None,
        others: Vec::new(),
        are_named: true,
        may_be_exchanged: doubt.is_none(),
    };
    let mut lists = tables::name_lists(&flow_sheets, &[Named::Facilities]);
    lists.extend(tables::name_lists(&distance_sheets, &[Named::Locations]));
    let files = format!("{} and {}", flow.title, distance.title);
    let loaded = roles::instance(&chosen, &lists, &flow.stem, &files, options, notices).map_err(blame_times);
    finish(if let Some(doubt) = doubt { loaded.context(doubt)? } else { loaded? }, options)
}

fn sheets(file: &mut File, contents: Contents, notices: &mut Notices) -> Result<Vec<Sheet>> {
    let mut sheets = file.parse(notices, |bytes, notices| syntax::sheets(bytes, contents, notices))?;
    for Sheet { origin, .. } in &mut sheets {
        *origin = if origin.is_empty() { file.title.clone() } else { format!("{}: {origin}", file.title) };
    }
    Ok(sheets)
}

fn finish(mut loaded: Loaded, options: Options) -> Result<Loaded> {
    if options.pairs_once {
        loaded.instance = pairs_once::apply(loaded.instance, &mut loaded.notices)?;
    }
    let mut told = HashSet::new();
    loaded.notices.retain(|notice| told.insert(notice.clone()));
    Ok(loaded)
}

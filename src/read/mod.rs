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
use self::messages::{NO_NUMBERS, Notices, ONE_TABLE, quoted};
use self::roles::choice::{self, Chosen};
use self::source::File;
use self::syntax::Contents;
use crate::qap::{Instance, Units, catalog};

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

fn from_file(file: File, options: Options) -> Result<Loaded> {
    let (title, stem) = (file.title.clone(), file.stem.clone());
    let mut notices = Vec::new();
    let sheets = sheets(file, Contents::Instance, &mut notices)?;
    let tables = tables::find(&sheets, Contents::Instance, &mut notices)?;
    let chosen = choice::within(&tables, &title, &mut notices)?;
    let lists = tables::name_lists(&sheets, &[Named::Facilities, Named::Locations]);
    let mut loaded = roles::instance(&chosen, &lists, &stem, &title, options, notices)?;
    if let Some(namesake) = lookup::in_catalog(&stem)
        && catalog::recognise(loaded.instance.parts()).is_none_or(|found| found.name != namesake.name)
    {
        let name = &namesake.name;
        loaded.notices.push(format!(
            "{title}: these are not the matrices of QAPLIB's {name}, so its best known cost is not used"
        ));
    }
    finish(loaded, options)
}

fn from_pair(flow: File, distance: File, options: Options) -> Result<Loaded> {
    let (flow_title, flow_stem) = (flow.title.clone(), flow.stem.clone());
    let (distance_title, distance_stem) = (distance.title.clone(), distance.stem.clone());
    let mut notices = Vec::new();
    let flow_sheets = sheets(flow, Contents::OneTable, &mut notices)?;
    let distance_sheets = sheets(distance, Contents::OneTable, &mut notices)?;
    let flow_tables = tables::find(&flow_sheets, Contents::OneTable, &mut notices)?;
    let distance_tables = tables::find(&distance_sheets, Contents::OneTable, &mut notices)?;
    let flows = choice::only(&flow_tables, Role::Flows, &flow_title, &mut notices)?;
    let distances = choice::only(&distance_tables, Role::Distances, &distance_title, &mut notices)?;
    let doubt = choice::contradiction(flows, &flow_stem, Role::Flows)
        .or_else(|| choice::contradiction(distances, &distance_stem, Role::Distances));
    notices.extend(doubt.clone());

    let chosen =
        Chosen { flows, distances, coordinates: None, third: None, may_be_exchanged: doubt.is_none() };
    let mut lists = tables::name_lists(&flow_sheets, &[Named::Facilities]);
    lists.extend(tables::name_lists(&distance_sheets, &[Named::Locations]));
    let files = format!("{flow_title} and {distance_title}");
    let loaded = roles::instance(&chosen, &lists, &flow_stem, &files, options, notices);
    match doubt {
        Some(doubt) => finish(loaded.context(doubt)?, options),
        None => finish(loaded?, options),
    }
}

fn sheets(file: File, contents: Contents, notices: &mut Notices) -> Result<Vec<Sheet>> {
    let title = file.title.clone();
    let mut sheets = file.parse(notices, |bytes, notices| syntax::sheets(bytes, contents, notices))?;
    for sheet in &mut sheets {
        sheet.origin =
            if sheet.origin.is_empty() { title.clone() } else { format!("{title}: {}", sheet.origin) };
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

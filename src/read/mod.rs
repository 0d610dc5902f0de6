//! Reads instances and solutions from the files that people have. `docs/file-formats.md` shows the forms.
//!
//! Every file takes one way. Its syntax yields sheets of cells (`syntax`, `cells`). The cells yield
//! tables with labels (`tables`). The tables get their roles and become an instance (`roles`). Only
//! the formats that say exactly what they hold have parsers of their own (`tsplib`, and `problem`'s `saved_map`).
//!
//! A silent misread is the worst fault, so what is unsure is refused, with the line, the cause and a fix.

mod cells;
mod decode;
mod foreign;
mod labels;
mod lookup;
mod messages;
mod named_tour;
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
mod tsplib;

use std::collections::HashSet;
use std::path::Path;

use anyhow::{Context, Result, bail, ensure};

use self::cells::{Sheet, TooLarge};
use self::labels::{Named, Role};
use self::lookup::Found;
use self::messages::{EVERY_DISTANCE, NO_NUMBERS, Notices, ONE_INSTANCE, ONE_TABLE, TWO_TRIANGLES, quoted};
use self::roles::choice::{self, Chosen};
use self::roles::tour;
use self::source::File;
use self::syntax::{Contents, Decoded};
use crate::problem::qap::Assignment;
use crate::problem::tsp::saved_map;
use crate::problem::{Instance, MAX_SIZE, Units};

pub use lookup::in_library_folder;
pub use options::{Metric, Misfit, Options};
pub use roles::Loaded;
pub use solution::{Solution, StatedCost};

const ARE_ROADS: &str = "these rows look like a list of from, to and distance";

/// `spec` is a path, `-`, a built-in name, or a name in the folder `QAPLIB_DIR` or `TSPLIB_DIR`.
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
    let decoded = file.parse(&mut notices, Decoded::of)?;
    let mut loaded = match &decoded {
        Decoded::Text(text) if foreign::is_tsplib(text) || tsplib::xml::is_used_in(text) => {
            let read = if foreign::is_tsplib(text) { tsplib::instance } else { tsplib::xml::instance };
            notices.extend(options.metric.map(|_| roles::NEEDLESS_METRIC.into()));
            let instance = file.naming(&mut notices, |notices| read(text, &file.stem, notices))?;
            Loaded { distance_units: instance.units(), instance, notices }
        }
        Decoded::Text(text) => match file.naming(&mut notices, |_| saved_map::read(text, &file.stem))? {
            Some(cities) => {
                notices.extend(options.metric.map(|_| roles::NEEDLESS_METRIC.into()));
                Loaded { distance_units: cities.units, instance: Instance::from_cities(cities)?, notices }
            }
            None => {
                let tour = options.tour || saved_map::is_signed(text);
                from_tables(&file, &decoded, Options { tour, ..options }, notices)?
            }
        },
        Decoded::Workbook(_) => from_tables(&file, &decoded, options, notices)?,
    };
    let doubt = lookup::doubt_about_name(&file.stem, &loaded.instance);
    loaded.notices.extend(doubt.map(|doubt| format!("{}: {doubt}", file.title)));
    finish(loaded, options)
}

/// Two tables are an assignment. Points alone are a tour, and with `--tour` so are distances alone.
fn from_tables(file: &File, decoded: &Decoded, options: Options, notices: Notices) -> Result<Loaded> {
    let tour = || as_tour(file, decoded, options, notices.clone());
    let assignment = || as_assignment(file, decoded, options, notices.clone());
    if options.tour {
        // The flag is at fault if the file is a sound assignment, and `finish` says so.
        let is_sound = |loaded: &Loaded| {
            !matches!(loaded.instance.size(), 2 | 3) || has_zero_diagonals(&loaded.instance)
        };
        let tour = tour().expect("--tour makes a tour of anything");
        return tour.or_else(|error| assignment().ok().filter(is_sound).ok_or(error));
    }
    let mut loaded = match assignment() {
        Ok(loaded) if (2..=(3 * MAX_SIZE).isqrt()).contains(&loaded.instance.size()) => loaded,
        // If it is too large, it is so for a tour too, and finding that out would take as long again.
        Err(error) if !error.is::<TooLarge>() => return tour().unwrap_or(Err(error)),
        settled => return settled,
    };
    // A few points or roads fill square matrices by chance, but hardly with zeros on the diagonals.
    let (title, size) = (&file.title, loaded.instance.size());
    match tour().filter(|tour| tour.as_ref().err().is_none_or(|error| error.is::<tour::Unclear>())) {
        None => {}
        Some(_) if has_zero_diagonals(&loaded.instance) => loaded.notices.push(format!(
            "{title}: these rows are read as the matrices of an assignment; \
             if they are the points or the roads of a tour, say so with --tour"
        )),
        Some(Ok(tour)) => {
            loaded = tour;
            let advice =
                format!("if these are the matrices of an assignment, put {size} on a line above them");
            loaded.notices.push(format!("{title}: {advice}"));
        }
        Some(Err(unclear)) => bail!("{unclear}. If these are two matrices, put a blank line between them"),
    }
    Ok(loaded)
}

fn has_zero_diagonals(instance: &Instance) -> bool {
    let is_zero = |parts: &Assignment, i| parts.flow[(i, i)] == 0 && parts.distance[(i, i)] == 0;
    instance.assignment().is_some_and(|parts| (0..instance.size()).all(|i| is_zero(parts, i)))
}

fn as_assignment(file: &File, decoded: &Decoded, options: Options, mut notices: Notices) -> Result<Loaded> {
    let sheets = sheets(file, decoded, Contents::Instance, &mut notices)?;
    let tables = tables::find(&sheets, Contents::Instance, &mut notices)?;
    let lists = tables::name_lists(&sheets, &[Named::Facilities, Named::Locations]);
    choice::within(&tables, &file.title, &mut notices)
        .and_then(|chosen| roles::instance(&chosen, &lists, &file.stem, &file.title, options, notices))
        .map_err(|error| tour::suggest_flag(&tables, tables::blame_times(&sheets, error)))
}

/// `None` if the file has anything but points or numbered roads, and `--tour` is not given.
fn as_tour(file: &File, decoded: &Decoded, options: Options, mut notices: Notices) -> Option<Result<Loaded>> {
    let mut is_meant = options.tour;
    let mut read = || {
        let sheets = sheets(file, decoded, Contents::Tour, &mut notices)?;
        let tables = tables::find(&sheets, Contents::Tour, &mut notices)?;
        let are_roads = !options.tour && tour::are_only_roads(&tables, options.metric);
        is_meant |= are_roads || tour::are_only_points(&tables, options.metric);
        ensure!(is_meant);
        ensure!(!are_roads, tour::Unclear(format!("{}: {ARE_ROADS}, so {ONE_TABLE}", file.title)));
        let (table, drawn) = tour::choose(&tables, &file.title, &mut notices)?;
        let lists = tables::name_lists(&sheets, &[Named::Facilities, Named::Locations, Named::Cities]);
        tour::instance(table, drawn, &lists, &file.stem, options, &mut notices)
            .map_err(|error| tables::blame_times(&sheets, error))
    };
    let read = read().map(|instance| Loaded { distance_units: instance.units(), instance, notices });
    is_meant.then_some(read)
}

fn from_pair(mut flow: File, mut distance: File, options: Options) -> Result<Loaded> {
    let mut notices = Vec::new();
    let mut sheets_of = |file: &mut File| {
        let decoded = file.parse(&mut notices, Decoded::of)?;
        sheets(file, &decoded, Contents::OneTable, &mut notices)
    };
    let (flow_sheets, distance_sheets) = (sheets_of(&mut flow)?, sheets_of(&mut distance)?);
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

fn sheets(file: &File, decoded: &Decoded, contents: Contents, notices: &mut Notices) -> Result<Vec<Sheet>> {
    let mut sheets = file.naming(notices, |notices| syntax::sheets(decoded, contents, notices))?;
    for Sheet { origin, .. } in &mut sheets {
        *origin = if origin.is_empty() { file.title.clone() } else { format!("{}: {origin}", file.title) };
    }
    Ok(sheets)
}

fn finish(mut loaded: Loaded, options: Options) -> Result<Loaded> {
    if options.tour && !loaded.instance.is_tour() {
        let name = loaded.instance.name();
        bail!(Misfit(format!(
            "--tour is for a lone table of distances, and {name} is an assignment, with flows too"
        )));
    }
    if options.pairs_once {
        loaded.instance = pairs_once::apply(loaded.instance, &mut loaded.notices)?;
    }
    let mut told = HashSet::new();
    loaded.notices.retain(|notice| told.insert(notice.clone()));
    Ok(loaded)
}

//! `fant show`

use anyhow::Result;
use itertools::Itertools;
use unicode_width::UnicodeWidthStr;

use super::console;
use super::instance_args::InstanceArgs;
use crate::problem::qap::Assignment;
use crate::problem::tsp::Surface;
use crate::problem::{Data, Matrix, Point, Units};
use crate::read::Loaded;
use crate::text::{self, counted};

const EXAMPLES: &str = "\
The tables are printed as the solver gets them: mirrored, matched by name, and in the file's units.

Examples:
  fant show plant.xlsx
  fant show roads.csv --tour
  fant show --flow trips.csv --distance sites.csv --metric manhattan";

#[derive(clap::Args)]
#[command(after_help = EXAMPLES, mut_arg("instance", |arg| arg.required_unless_present_any(["flow", "distance"])))]
pub struct Args {
    #[command(flatten)]
    instance: InstanceArgs,
}

pub fn run(args: Args) -> Result<()> {
    let Loaded { instance, distance_units, notices } = args.instance.read()?;
    let real = (0..instance.size()).filter(|&facility| !instance.is_stand_in(facility));
    let facilities: Vec<_> = real.map(|facility| (facility, instance.row_label(facility))).collect();
    let locations: Vec<_> =
        (0..instance.size()).map(|location| (location, instance.column_label(location))).collect();

    let introduce = |remark: Option<String>| {
        let known =
            instance.best_known().map(|known| format!("{} {}", known.title(), instance.amount(known.cost)));
        let name = format!("{} (n {})", instance.name(), instance.size());
        console::print([Some(name), remark, known].into_iter().flatten().join(", ") + "\n")?;
        notices.iter().try_for_each(|notice| console::print(format_args!("note: {}\n", text::plain(notice))))
    };
    match instance.data() {
        Data::Assignment(Assignment { flow, distance, linear, units, floor_plan, .. }) => {
            let empty = (locations.len() - facilities.len()) as u64;
            introduce((empty > 0).then(|| format!("{} empty", counted(empty, "location"))))?;
            let flow_units = Units { decimals: units.decimals - distance_units.decimals };
            print_matrix("Flows", flow, flow_units, &facilities, &facilities)?;
            print_matrix("Distances", distance, distance_units, &locations, &locations)?;
            if let Some(linear) = linear {
                print_matrix("Linear costs", linear, *units, &facilities, &locations)?;
            }
            floor_plan.iter().try_for_each(|plan| print_points(plan, Surface::Plane, &locations))
        }
        Data::Tour(cities) => {
            introduce(Some(instance.problem().described().into()))?;
            print_matrix("Distances", &cities.distance, cities.units, &locations, &locations)?;
            cities.positions.iter().try_for_each(|at| print_points(&at.points, at.surface, &locations))
        }
    }
}

fn print_points(points: &[Point], surface: Surface, rows: &Edge) -> Result<()> {
    // Twelve digits hide what a float adds to 0.3.
    let shown = |number: f64| format!("{number:.11e}").parse().unwrap_or(number).to_string();
    let axes = match surface {
        Surface::Plane => [(0, "x".into()), (1, "y".into())],
        Surface::Globe => [(1, "latitude".into()), (0, "longitude".into())],
    };
    print_table("Coordinates", rows, &axes, |row, axis| shown([points[row].x, points[row].y][axis]))
}

/// The index and the name of each row or column to print.
type Edge = [(usize, String)];

fn print_matrix(caption: &str, matrix: &Matrix, units: Units, rows: &Edge, columns: &Edge) -> Result<()> {
    print_table(caption, rows, columns, |i, j| units.amount(matrix[(i, j)]).to_string())
}

fn print_table(
    caption: &str,
    rows: &Edge,
    columns: &Edge,
    entry: impl Fn(usize, usize) -> String,
) -> Result<()> {
    let name_width = rows.iter().map(|(_, name)| name.width()).max().unwrap_or(0);
    let width_of = |(j, name): &(usize, String)| {
        rows.iter().map(|(i, _)| entry(*i, *j).len()).fold(name.width(), usize::max)
    };
    let widths: Vec<_> = columns.iter().map(width_of).collect();
    let line = |name: &str, cells: Vec<String>| {
        let mut line = format!("{name}{}", " ".repeat(name_width - name.width()));
        for (cell, width) in cells.iter().zip(&widths) {
            line += &" ".repeat(2 + width - cell.width());
            line += cell;
        }
        line + "\n"
    };
    let headings = line("", columns.iter().map(|(_, name)| name.clone()).collect());
    console::print(format_args!("\n{caption}\n{headings}"))?;
    for (i, name) in rows {
        console::print(line(name, columns.iter().map(|(j, _)| entry(*i, *j)).collect()))?;
    }
    Ok(())
}

//! The form of the paper's tables: each class of instances, and then its mean.

use super::document::Align::{Left, Right};
use super::document::{Table, fixed};
use crate::problem::catalog::Class;
use crate::study::paper::CLASSES;
use crate::study::statistics::mean;
use crate::study::subject::Subject;

pub struct InstanceLine<'a> {
    pub subject: &'a Subject,
    pub figures: Vec<f64>,
    /// Words that follow the figures.
    pub marks: Vec<&'static str>,
}

/// Each column of `figures` has a title and a number of decimals, and each column of `marks` a title.
pub fn by_class(figures: &[(&str, usize)], marks: &[&str], lines: &[InstanceLine]) -> Table {
    let mut columns = vec![("instance", Left)];
    columns.extend(figures.iter().map(|&(title, _)| (title, Right)));
    columns.extend(marks.iter().map(|&title| (title, Left)));
    let cells = |name: &str, values: &[f64], marks: &[&str]| {
        let mut cells = vec![format!("  {name}")];
        cells.extend(values.iter().zip(figures).map(|(&value, &(_, decimals))| fixed(value, decimals)));
        cells.extend(marks.iter().map(|&mark| mark.to_owned()));
        cells
    };

    let mut table = Table::new(columns);
    for class in CLASSES.map(Some).into_iter().chain([None]) {
        let members: Vec<_> = lines.iter().filter(|line| line.subject.class == class).collect();
        if members.is_empty() {
            continue;
        }
        table.row([title(class).into()]);
        for line in &members {
            table.row(cells(&line.subject.name, &line.figures, &line.marks));
        }
        let column = |at: usize| members.iter().map(|line| line.figures[at]).collect::<Vec<_>>();
        let means: Vec<_> = (0..figures.len()).map(|at| mean(&column(at))).collect();
        table.row(cells("mean", &means, &[]));
    }
    table
}

fn title(class: Option<Class>) -> &'static str {
    match class {
        Some(Class::Uniform) => "Class 1: uniform",
        Some(Class::Grid) => "Class 2: grid",
        Some(Class::RealLife) => "Class 3: real-life",
        Some(Class::RealLifeLike) => "Class 4: real-life-like",
        None => "No class",
    }
}

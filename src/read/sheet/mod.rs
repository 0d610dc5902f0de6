//! Spreadsheets saved as text, where a cell's place matters and names stand beside the numbers.
//!
//! The text is cut into cells (`separator`, `grid`), the sheet into a region for each table
//! (`regions`), and a region into names and entries (`frame`), which are then read (`entries`).

mod entries;
mod frame;
mod grid;
mod names;
mod numbering;
mod regions;
mod separator;

use anyhow::{Result, bail, ensure};

use self::frame::Frame;
use self::grid::{Grid, Row};
use super::table::{Table, Tables};
use super::{Notices, foreign};

pub use separator::Separator;

/// A file that holds just the flows, or just the distances.
pub fn one_table(text: &str, notices: &mut Notices) -> Result<Table> {
    foreign::refuse_text(text)?;
    let grid = Grid::read(text, Separator::detect(text))?;
    let frames = frames(&grid, notices)?;
    if let Some(second) = frames.get(1) {
        bail!(
            "line {}: a second table starts here; give a file with both tables as the instance, \
             without --flow and --distance",
            second.line
        );
    }
    entries::square(&frames[0], grid.notation(&frames)?, notices)
}

/// A sheet that holds the flows, the distances and perhaps the linear costs.
pub fn tables(text: &str, separator: Separator, notices: &mut Notices) -> Result<Tables> {
    let grid = Grid::read(text, separator)?;
    let mut frames = frames(&grid, notices)?;
    let notation = grid.notation(&frames)?;
    ensure!(
        frames.len() > 1,
        "the sheet has only one table, and an instance needs flows and distances; \
         add the other after a blank row, or give two files with --flow and --distance"
    );
    if let Some(fourth) = frames.get(3) {
        bail!("line {}: a fourth table starts here; keep the flows, distances and linear costs", fourth.line);
    }
    let says = |frame: &Frame, word, other| frame.caption.contains(word) && !frame.caption.contains(other);
    if says(&frames[0], "distan", "flow") || says(&frames[1], "flow", "distan") {
        notices.push("by the captions, the distances come first and the flows second".into());
        frames.swap(0, 1);
    }
    let flow = entries::square(&frames[0], notation, notices)?;
    let distance = entries::square(&frames[1], notation, notices)?;
    let linear = frames.get(2).map(|frame| entries::linear(frame, notation, &flow, &distance, notices));
    Tables::new(flow, distance, linear.transpose()?)
}

/// The tables of a sheet: at least one, and of the size that any size line states.
fn frames<'a>(grid: &'a Grid, notices: &mut Notices) -> Result<Vec<Frame<'a>>> {
    let mut rows: Vec<Row> = grid.rows().collect();
    let size_line = regions::take_size_line(&mut rows);
    let frames = regions::split(&rows)
        .iter()
        .map(|region| Frame::find(region, notices))
        .collect::<Result<Vec<_>>>()?;
    ensure!(!frames.is_empty(), "the file has no numbers; it should hold a square table of them");
    if let Some((line, stated)) = size_line {
        let size = frames[0].size();
        ensure!(
            stated == size,
            "line {line}: the size is given as {stated}, but the table has {size} rows; correct it"
        );
    }
    Ok(frames)
}

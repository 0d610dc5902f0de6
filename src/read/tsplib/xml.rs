//! TSPLIB's XML form: a `<vertex>` for each city, with an `<edge cost="…">` to each of the others.

use anyhow::{Context, Result, bail, ensure};
use quick_xml::Reader;
use quick_xml::events::Event;

use crate::problem::tsp::Cities;
use crate::problem::{Decimal, Instance, InstanceError, MAX_SIZE};
use crate::read::decode::sample;
use crate::read::roles::scale;
use crate::read::{EVERY_DISTANCE, Notices};

pub fn is_used_in(text: &str) -> bool {
    text.trim_start().starts_with('<') && ["<vertex", "<edge"].iter().all(|tag| sample(text).contains(tag))
}

pub fn instance(text: &str, name: &str, notices: &mut Notices) -> Result<Instance> {
    let mut xml = Reader::from_str(text);
    let rows = rows(&mut xml).with_context(|| {
        let before = text.bytes().take(xml.buffer_position() as usize);
        format!("line {}", 1 + before.filter(|&byte| byte == b'\n').count())
    })?;
    let (size, mut distances) = (rows.len(), Vec::new());
    for (from, row) in rows.iter().enumerate() {
        ensure!(
            row.len() <= size,
            "vertex {from} has an edge to {}, and there is no such vertex",
            row.len() - 1
        );
        for to in 0..size {
            let cost = row.get(to).copied().flatten().or((from == to).then(Decimal::default));
            distances
                .push(cost.with_context(|| format!("vertex {from} has no edge to {to}; {EVERY_DISTANCE}"))?);
        }
    }
    let (distance, units) = scale::tour_to_whole(distances, notices)?;
    Ok(Instance::from_cities(Cities { name: name.into(), distance, units, ..Cities::default() })?)
}

/// For each vertex, the cost of its edge to each vertex. Both count from 0.
fn rows(xml: &mut Reader<&[u8]>) -> Result<Vec<Vec<Option<Decimal>>>> {
    let mut rows: Vec<Vec<_>> = Vec::new();
    loop {
        match xml.read_event()? {
            Event::Start(tag) | Event::Empty(tag) if tag.name().0 == "vertex" => {
                ensure!(rows.len() < MAX_SIZE, "{}, or more", InstanceError::Size(MAX_SIZE + 1));
                rows.push(Vec::new());
            }
            Event::Start(tag) if tag.name().0 == "edge" => {
                let cost = tag.try_get_attribute("cost")?.and_then(|cost| cost.value.trim().parse().ok());
                let to = xml.read_text(tag.name())?.trim().parse().ok().filter(|&to: &usize| to < MAX_SIZE);
                let (Some(row), Some(cost), Some(to)) = (rows.last_mut(), cost, to) else {
                    bail!("an edge stands in a <vertex>, and is written as <edge cost=\"2.5\">3</edge>");
                };
                row.resize(row.len().max(to + 1), None);
                ensure!(row[to].replace(cost).is_none(), "the edge to {to} comes twice");
            }
            Event::Eof => return Ok(rows),
            _ => {}
        }
    }
}

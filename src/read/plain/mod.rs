//! QAPLIB's layout and its relatives: a size, then two or three matrices as a stream of numbers.

mod diagnosis;
mod layout;
mod line;
mod stream;

use anyhow::Result;

use self::layout::Layout;
use super::Notices;
use super::table::{Table, Tables};

pub use stream::Stream;

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum SizeLine {
    Present,
    Absent,
}

pub fn tables(text: &str, notices: &mut Notices) -> Result<(Tables, SizeLine)> {
    let (stream, layout) = Stream::scan_until(text, Layout::find)?;
    let Layout { header, size, matrices, .. } = layout;
    for at in (1..header).chain(layout.body().end..stream.numbers.len()) {
        notices.push(format!(
            "line {}: {} is ignored; if it is the best known cost, give it with --best-known",
            stream.line_of(at),
            stream.numbers[at]
        ));
    }
    let mut numbers = stream.numbers;
    numbers.truncate(layout.body().end);
    let mut take_last = || {
        let entries = numbers.split_off(numbers.len() - size * size);
        numbers.shrink_to_fit();
        Table { entries, names: None }
    };
    let linear = (matrices == 3).then(&mut take_last);
    let (distance, flow) = (take_last(), take_last());
    Ok((Tables::new(flow, distance, linear)?, if header == 0 { SizeLine::Absent } else { SizeLine::Present }))
}

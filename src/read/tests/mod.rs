//! A case for each kind of file, as text in and matrices or a message out.

mod encodings;
mod layouts;
mod properties;
mod sheets;
mod solutions;
mod values;

use anyhow::Result;

use super::{Loaded, parse_instance};

const FLOW: [i64; 9] = [0, 4, 18, 2, 0, 8, 14, 15, 0];
const DISTANCE: [i64; 9] = [0, 23, 25, 3, 0, 28, 7, 20, 0];

/// Reads `text`, with `<F>` and `<D>` standing for the rows of the two matrices above.
fn read(text: &str) -> Result<Loaded> {
    let text = text.replace("<F>", "0 4 18\n2 0 8\n14 15 0").replace("<D>", "0 23 25\n3 0 28\n7 20 0");
    let mut notices = Vec::new();
    Ok(Loaded { instance: parse_instance(&text, "test", &mut notices)?, notices })
}

#[track_caller]
fn loaded(text: &str) -> Loaded {
    read(text).unwrap_or_else(|error| panic!("{text:?} is refused: {error:#}"))
}

#[track_caller]
fn assert_matrices(text: &str, flow: &[i64], distance: &[i64]) {
    let instance = loaded(text).instance;
    let parts = instance.parts();
    assert_eq!((parts.flow.cells(), parts.distance.cells()), (flow, distance), "{text:?}");
    assert_eq!((&parts.linear, parts.best_known), (&None, None), "{text:?}");
}

#[track_caller]
fn assert_notice(text: &str, expected: &str) {
    let notices = loaded(text).notices;
    assert!(notices.iter().any(|notice| notice.contains(expected)), "{text:?}: {notices:?}");
}

#[track_caller]
fn assert_refused(text: &str, expected: &str) {
    let message = read(text).err().map(|error| format!("{error:#}"));
    assert!(message.as_ref().is_some_and(|message| message.contains(expected)), "{text:?}: {message:?}");
}

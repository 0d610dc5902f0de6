//! A case for each kind of file, as text in and matrices or a message out. All the data is invented.

mod charts;
mod drawn_maps;
mod encodings;
mod forms;
mod limits;
mod oddities;
mod properties;
mod roles;
mod round_trip;
mod solutions;
mod streams;
mod sums;
mod surroundings;
mod syntaxes;
mod tour_forms;
mod tour_solutions;
mod tours;
mod tsplib_forms;
mod values;
mod workbooks;
mod writers;

use anyhow::Result;

use super::source::File;
use super::{Loaded, Options};

const FLOW: [i64; 9] = [0, 4, 18, 2, 0, 8, 14, 15, 0];
const DISTANCE: [i64; 9] = [0, 23, 25, 3, 0, 28, 7, 20, 0];

const NAMED_FLOW: &str = ",A,B,C\nA,0,4,18\nB,2,0,8\nC,14,15,0";
const NAMED_DISTANCE: &str = ",X,Y,Z\nX,0,23,25\nY,3,0,28\nZ,7,20,0";

fn file(name: &str, bytes: impl Into<Vec<u8>>) -> File {
    File { title: name.into(), stem: name.into(), bytes: bytes.into() }
}

/// `<F>` and `<D>` stand for the rows of the two matrices above, and `<NF>` and `<ND>` for them with names.
fn expanded(text: &str) -> String {
    let text = text.replace("<F>", "0 4 18\n2 0 8\n14 15 0").replace("<D>", "0 23 25\n3 0 28\n7 20 0");
    text.replace("<NF>", NAMED_FLOW).replace("<ND>", NAMED_DISTANCE)
}

/// Reads one file, or two if `<AND>` parts the flows' from the distances'.
fn read_with(text: &str, options: Options) -> Result<Loaded> {
    match expanded(text).split_once("<AND>") {
        Some((flow, distance)) => super::from_pair(file("one", flow), file("two", distance), options),
        None => super::from_file(file("test", expanded(text)), options),
    }
}

fn read(text: &str) -> Result<Loaded> {
    read_with(text, Options::default())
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

/// Each text holds `FLOW` and `DISTANCE`.
#[track_caller]
fn assert_all_read(texts: &[&str]) {
    let is_right = |loaded: &Loaded| {
        let parts = loaded.instance.parts();
        (parts.flow.cells(), parts.distance.cells(), &parts.linear) == (&FLOW, &DISTANCE, &None)
    };
    let fault = |text: &&str| match read(text) {
        Ok(loaded) if is_right(&loaded) => None,
        Ok(loaded) => Some(format!("{text:?} is misread: {:?}", loaded.instance)),
        Err(error) => Some(format!("{text:?} is refused: {error:#}")),
    };
    let faults: Vec<_> = texts.iter().filter_map(fault).collect();
    assert!(faults.is_empty(), "{}", faults.join("\n"));
}

/// The facilities' names and then the locations', between commas.
#[track_caller]
fn names(text: &str) -> String {
    let parts = loaded(text).instance.parts().clone();
    parts.facility_names.into_iter().chain(parts.location_names).flatten().collect::<Vec<_>>().join(",")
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

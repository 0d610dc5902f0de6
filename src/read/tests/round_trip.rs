//! Random instances in every syntax come back as they were, or are refused.

use std::cell::Cell;

use proptest::prelude::*;
use proptest::sample::{Index, select};
use proptest::test_runner::TestRunner;
use strum::VariantArray;

use super::file;
use super::writers::{Captioned, Syntax};
use crate::problem::testing::seeded;
use crate::problem::{Matrix, Units};
use crate::read::{Loaded, Options, from_file, from_pair};

const FACILITIES: [&str; 7] = ["Saw", "Drill", "Paint", "Store", "Lab", "Office", "Dock"];
const LOCATIONS: [&str; 9] = ["A", "B", "C", "D", "E", "F", "G", "H", "I"];

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
enum Edges {
    Bare,
    Names,
    RowNames,
    ColumnNames,
    Numbers,
    NumbersUnderZero,
    ColumnNumbers,
    /// The flows as pairs, and the distances with names.
    List,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
enum Arrangement {
    Uncaptioned,
    FlowsFirst,
    DistancesFirst,
    TwoFiles,
}

#[derive(Clone, Debug)]
struct Case {
    flow: Matrix,
    distance: Matrix,
    units: Units,
    syntax: Syntax,
    edges: Edges,
    arrangement: Arrangement,
    zero: &'static str,
    diagonal: &'static str,
}

fn cases() -> impl Strategy<Value = Case> {
    use Arrangement::*;
    use Edges::*;
    let entries = || prop::collection::vec((0..10_u8, prop_oneof![1..6_i64, 1..300_i64]), 81);
    let sizes = (3..=7_usize, select(&[0, 0, 0, 1, 2][..]), select(&[2, 5, 10][..]), 0..2_u8);
    let edges = select(
        &[Bare, Bare, Names, RowNames, ColumnNames, Numbers, NumbersUnderZero, ColumnNumbers, List][..],
    );
    let arrangement = select(&[Uncaptioned, FlowsFirst, DistancesFirst, TwoFiles][..]);
    let style = (
        select(Syntax::VARIANTS),
        edges,
        arrangement,
        select(&["0", "", "", "-"][..]),
        select(&["0", "", "-", "X"][..]),
    );
    (entries(), entries(), sizes, style).prop_map(
        |(flows, distances, (size, spare, density, decimals), style)| {
            let (syntax, edges, arrangement, zero, diagonal) = style;
            let flow = Matrix::from_fn(size, |i, j| match flows[9 * i + j] {
                (chance, amount) if i != j && (chance < density || (i, j) == (1, 2)) => amount,
                _ => 0,
            });
            let distance =
                Matrix::from_fn(size + spare, |i, j| if i == j { 0 } else { distances[9 * i + j].1 });
            let has_no_blanks = syntax.is_code() || syntax == Syntax::Spaces;
            let [zero, diagonal] = [zero, diagonal]
                .map(|text| if has_no_blanks && text.is_empty() || syntax.is_code() { "0" } else { text });
            Case { flow, distance, units: Units { decimals }, syntax, edges, arrangement, zero, diagonal }
        },
    )
}

impl Case {
    fn chart(&self, matrix: &Matrix, names: &[&str]) -> Vec<Vec<String>> {
        let size = matrix.size();
        // A blank triangle means that the other is mirrored, so one that is all zeros must say so.
        let is_empty =
            |upper: bool| (0..size).all(|i| (0..size).all(|j| (i < j) != upper || matrix[(i, j)] == 0));
        let zero = if self.zero != "0" && (is_empty(true) || is_empty(false)) { "0" } else { self.zero };
        let entry = |i, j| match matrix[(i, j)] {
            _ if i == j => self.diagonal.into(),
            0 => zero.into(),
            amount => self.units.amount(amount).to_string(),
        };
        let is_numbered =
            matches!(self.edges, Edges::Numbers | Edges::NumbersUnderZero | Edges::ColumnNumbers);
        let name = |i: usize| if is_numbered { (i + 1).to_string() } else { names[i].into() };
        let has_row_names = !matches!(self.edges, Edges::Bare | Edges::ColumnNames | Edges::ColumnNumbers);
        let row = |first: String, rest: Vec<String>| {
            if has_row_names { [vec![first], rest].concat() } else { rest }
        };
        let mut rows: Vec<_> =
            (0..size).map(|i| row(name(i), (0..size).map(|j| entry(i, j)).collect())).collect();
        if !matches!(self.edges, Edges::Bare | Edges::RowNames) {
            let corner = if self.edges == Edges::NumbersUnderZero { "0" } else { "" };
            rows.insert(0, row(corner.into(), (0..size).map(name).collect()));
        }
        rows
    }

    fn list(&self) -> Vec<Vec<String>> {
        let size = self.flow.size();
        let pairs =
            (0..size).flat_map(|i| (0..size).map(move |j| (i, j))).filter(|&pair| self.flow[pair] != 0);
        let row = |(i, j): (usize, usize)| {
            vec![(i + 1).to_string(), (j + 1).to_string(), self.units.amount(self.flow[(i, j)]).to_string()]
        };
        [["from", "to", "amount"].map(String::from).into()].into_iter().chain(pairs.map(row)).collect()
    }

    fn files(&self) -> Vec<Vec<u8>> {
        let caption = |text: &str| match self.arrangement {
            Arrangement::FlowsFirst | Arrangement::DistancesFirst => text.into(),
            _ => String::new(),
        };
        let flows = if self.edges == Edges::List { self.list() } else { self.chart(&self.flow, &FACILITIES) };
        let flows: Captioned = (caption("Flows"), flows);
        let distances: Captioned = (caption("Distances"), self.chart(&self.distance, &LOCATIONS));
        match self.arrangement {
            Arrangement::TwoFiles => vec![self.syntax.write(&[flows]), self.syntax.write(&[distances])],
            Arrangement::DistancesFirst => vec![self.syntax.write(&[distances, flows])],
            _ => vec![self.syntax.write(&[flows, distances])],
        }
    }

    fn is_in(&self, loaded: &Loaded) -> bool {
        let parts = loaded.instance.parts();
        let flow_units = Units { decimals: parts.units.decimals - loaded.distance_units.decimals };
        let agrees = |read: &Matrix, units: Units, written: &Matrix| {
            let size = self.distance.size();
            let padded =
                Matrix::from_fn(size, |i, j| if i.max(j) < written.size() { written[(i, j)] } else { 0 });
            let shown = |matrix: &Matrix, units: Units| {
                matrix.cells().iter().map(|&cell| units.amount(cell).to_string()).collect::<Vec<_>>()
            };
            shown(read, units) == shown(&padded, self.units)
        };
        let has_names = matches!(self.edges, Edges::Names | Edges::RowNames | Edges::ColumnNames);
        let names_agree =
            (0..self.flow.size()).all(|i| !has_names || loaded.instance.row_label(i) == FACILITIES[i]);
        agrees(&parts.flow, flow_units, &self.flow)
            && agrees(&parts.distance, loaded.distance_units, &self.distance)
            && parts.linear.is_none()
            && names_agree
    }
}

fn read(files: &[Vec<u8>]) -> anyhow::Result<Loaded> {
    match files {
        [flow, distance] => {
            from_pair(file("one", flow.clone()), file("two", distance.clone()), Options::default())
        }
        _ => from_file(file("test", files[0].clone()), Options::default()),
    }
}

#[test]
fn an_instance_comes_back_as_it_was_or_is_refused() {
    const CASES: u32 = 4000;
    let refusals = Cell::new(0);
    let result = TestRunner::new(seeded(CASES)).run(&cases(), |case| {
        match read(&case.files()) {
            Ok(loaded) => prop_assert!(case.is_in(&loaded), "{:?}", loaded.instance),
            Err(_) => refusals.set(refusals.get() + 1),
        }
        Ok(())
    });
    result.unwrap();
    // Refusing everything would pass too.
    assert!(refusals.get() < CASES / 200, "{} of {CASES} are refused", refusals.get());
}

proptest! {
    #![proptest_config(seeded(1500))]

    #[test]
    fn no_damage_to_a_file_makes_a_reader_panic(case in cases(), at in any::<Index>(), byte in select(&b"\n\n,,  \"[]{}|&\\-0X\xff"[..]), is_cut in any::<bool>()) {
        let mut files = case.files();
        let at = at.index(files[0].len());
        if is_cut { files[0].truncate(at) } else { files[0][at] = byte }
        _ = read(&files);
    }
}

//! A new city is measured as the file's own were, and a saved map is read back whole.

use proptest::prelude::*;

use super::{file, loaded, read, read_with};
use crate::problem::testing::{seeded, tours};
use crate::problem::tsp::{Cities, CityEdit, saved_map};
use crate::problem::{Instance, Point, Recipe};
use crate::read::{Metric, Options, from_file};

const RECTANGLE: [(f64, f64); 4] = [(0.0, 0.0), (4.0, 0.0), (4.0, 3.0), (0.0, 3.0)];

fn with_city(instance: Instance, x: f64, y: f64) -> Instance {
    Recipe::of(instance).edited(CityEdit::Add(Point { x, y })).unwrap().instance()
}

fn last_distances(instance: &Instance) -> Vec<String> {
    instance.distance().row(instance.size() - 1).iter().map(|&distance| instance.show(distance)).collect()
}

/// The points in a file of each kind that has a way to measure.
fn files_of(points: &[(f64, f64)]) -> Vec<Instance> {
    let rows: String = (1..).zip(points).map(|(number, (x, y))| format!("{number} {x} {y}\n")).collect();
    let table = [Metric::Euclidean, Metric::Manhattan, Metric::Globe].map(|metric| {
        let options = Options { metric: Some(metric), ..Options::default() };
        read_with(&format!("id x y\n{rows}"), options).unwrap().instance
    });
    let tsplib = ["EUC_2D", "MAN_2D", "MAX_2D", "CEIL_2D", "ATT"].map(|kind| {
        let size = points.len();
        loaded(&format!("TYPE: TSP\nDIMENSION: {size}\nEDGE_WEIGHT_TYPE: {kind}\nNODE_COORD_SECTION\n{rows}"))
            .instance
    });
    table.into_iter().chain(tsplib).collect()
}

fn reopened(instance: &Instance) -> Instance {
    let loaded = from_file(
        file(instance.name(), saved_map::write(instance.cities().unwrap()).unwrap()),
        Options::default(),
    );
    let loaded = loaded.unwrap_or_else(|error| panic!("{error:#}"));
    assert_eq!(loaded.notices, [""; 0]);
    loaded.instance
}

#[test]
fn whole_distances_do_not_make_a_new_citys_whole() {
    let files = files_of(&RECTANGLE).into_iter().map(|instance| with_city(instance, 0.5, 3.0));
    let to_first: Vec<_> = files.map(|instance| last_distances(&instance).remove(0)).collect();
    assert_eq!(to_first, ["3.041381", "3.5", "338.182", "3", "4", "3", "4", "1"]);
}

#[test]
fn a_new_city_on_tsplibs_globe_is_measured_as_tsplib_does() {
    let geo = |size, more| {
        let heading = format!("TYPE: TSP\nDIMENSION: {size}\nEDGE_WEIGHT_TYPE: GEO\nNODE_COORD_SECTION");
        loaded(&format!("{heading}\n1 16.47 96.10\n2 -20.09 92.54\n3 52.31 13.24\n{more}")).instance
    };
    assert_eq!(with_city(geo(3, ""), -70.0, 10.0).distance(), geo(4, "4 10.00 -70.00").distance());
}

#[test]
fn a_table_beside_its_coordinates_shows_its_measure() {
    let text = "Distances,A,B,C\nA,0,7,1\nB,7,0,6\nC,1,6,0\n\nCoordinates,x,y\nA,0,0\nB,3,4\nC,1,0";
    let instance = read_with(text, Options { tour: true, ..Options::default() }).unwrap().instance;
    assert_eq!(last_distances(&with_city(instance, 2.0, 2.25)), ["4.25", "2.75", "3.25", "0"]);
}

#[test]
fn the_stored_maps_open_whole() {
    let point = Point { x: -3.125, y: 45.5 };
    for text in
        [include_str!("../../../tests/stored/map-v1.csv"), include_str!("../../../tests/stored/map-v2.csv")]
    {
        let (map, towns) = (loaded(text).instance, Instance::built_in("towns").unwrap());
        let without_new = Recipe::of(map.clone()).edited(CityEdit::Remove(5)).unwrap().instance();
        assert_eq!((map.row_name(5), without_new.row_names()), ("New 1".into(), towns.row_names()));
        let [own, theirs] = [without_new, towns].map(|instance| with_city(instance, point.x, point.y));
        assert!(own.is_same_problem(&theirs));
    }
}

#[test]
fn a_map_that_a_spreadsheet_has_changed_is_still_a_tour_and_a_later_one_is_refused() {
    let text = "Distances;A;B;C\nA;0;2;4\nB;2;0;3\nC;4;3;0\n# fant map version 2;;;\n";
    assert_eq!(loaded(text).instance.cost(&[1, 2, 0]), 9);
    let error = read(&text.replace("version 2", "version 3")).err().unwrap();
    assert!(format!("{error:#}").contains("format version 3"), "{error:#}");
}

/// Multiples of a quarter make some distances whole, and some cities twins.
fn points(count: std::ops::Range<usize>) -> impl Strategy<Value = Vec<(f64, f64)>> {
    let number = || {
        prop_oneof![
            (-8..8).prop_map(|n| f64::from(n) / 4.0),
            (-89_000..89_000).prop_map(|n| f64::from(n) / 1e3)
        ]
    };
    prop::collection::vec((number(), number()), count)
}

fn maps() -> impl Strategy<Value = Instance> {
    let built_in =
        prop::sample::select(&["towns", "europe"][..]).prop_map(|name| Instance::built_in(name).unwrap());
    let measured = (points(4..7), 0..8_usize).prop_map(|(points, kind)| files_of(&points).remove(kind));
    let name = prop_oneof![
        "[AB12]",
        "['=@ ,;\"#%-]{0,3}",
        "(x|y|total|Coordinates|New 1|# fant map version 9|Zürich)"
    ];
    let names = prop::option::of(prop::collection::vec(name, 40));
    (prop_oneof![built_in, measured, tours(1..7_usize)], names).prop_map(|(instance, names)| {
        let names = names.map(|names| names[..instance.size()].to_vec());
        Instance::from_cities(Cities { names, best_known: None, ..instance.cities().unwrap().clone() })
            .unwrap()
    })
}

proptest! {
    #![proptest_config(seeded(300))]

    #[test]
    fn adding_a_city_is_as_reading_the_file_with_that_city(points in points(5..8)) {
        let (&(x, y), others) = points.split_last().unwrap();
        // A last city that is the first again would be dropped from the file.
        prop_assume!(others[0] != (x, y) && others[0] != others[others.len() - 1]);
        for (smaller, whole) in files_of(others).into_iter().zip(files_of(&points)) {
            let drawn = with_city(smaller, x, y);
            prop_assert_eq!((drawn.distance(), drawn.units()), (whole.distance(), whole.units()));
        }
    }

    #[test]
    fn every_map_that_can_be_drawn_reopens_the_same(
        map in maps(),
        edits in prop::collection::vec(prop_oneof![
            (0..6_usize).prop_map(CityEdit::Remove),
            (-400.0..400.0, -100.0..100.0).prop_map(|(x, y)| CityEdit::Add(Point { x, y })),
        ], 0..6),
    ) {
        let drawn = edits.into_iter().fold(Recipe::of(map), |map, edit| map.edited(edit).unwrap_or(map)).instance();
        // Names that only count are as good as none.
        let with_labels = |map: &Instance| {
            let names = Some((0..map.size()).map(|city| map.row_label(city)).collect());
            Cities { names, ..map.cities().unwrap().clone() }
        };
        prop_assert_eq!(with_labels(&reopened(&drawn)), with_labels(&drawn));
    }
}

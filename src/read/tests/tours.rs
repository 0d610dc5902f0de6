//! Tours: from points, from a lone table, and from TSPLIB's format; and their solutions.

use super::{assert_notice, assert_refused, loaded, read_with};
use crate::problem::tsp::{Surface, tour_order, write};
use crate::problem::{Instance, Point};
use crate::read::{Metric, Misfit, Options, Solution, StatedCost};

pub const TOUR: Options = Options { tour: true, metric: None, pairs_once: false };

/// Four cities. The distances from the first are 5, 7 and 9.
pub const TABLE: [i64; 16] = [0, 5, 7, 9, 5, 0, 4, 6, 7, 4, 0, 8, 9, 6, 8, 0];

#[track_caller]
pub fn with_flag(text: &str) -> Instance {
    read_with(text, TOUR).unwrap_or_else(|error| panic!("{text:?} is refused: {error:#}")).instance
}

pub fn refusal(text: &str, options: Options) -> String {
    format!("{:#}", read_with(text, options).err().unwrap_or_else(|| panic!("{text:?} is read")))
}

#[test]
fn points_alone_are_a_tour_however_many_they_are() {
    for (count, separator) in (3..40).flat_map(|count| [(count, " "), (count, ",")]) {
        let row = |city: usize| format!("{}{separator}{}\n", 3 * city + 5, 4 * city + 2);
        let bare: String = (0..count).map(row).collect();
        let numbered: String =
            (0..count).map(|city| format!("{}{separator}{}", city + 1, row(city))).collect();
        let headed = format!("x{separator}y\n{bare}");
        for text in [format!("{count}\n{bare}"), headed, bare, numbered] {
            let instance = loaded(&text).instance;
            assert!(instance.is_tour() && instance.size() == count, "{text}");
            assert_eq!(instance.distance()[(0, count - 1)], 5 * (count as i64 - 1), "{text}");
        }
    }
}

#[test]
fn one_or_two_points_need_a_heading() {
    assert_eq!(["x,y\n3,4", "x,y\n3,4\n6,8"].map(|text| loaded(text).instance.size()), [1, 2]);
}

#[test]
fn totals_are_no_city_and_a_gap_among_points_is_named() {
    assert_eq!(loaded("name,x,y\nP,0,0\nQ,3,0\nR,3,4\nTotal,6,4").instance.size(), 3);
    assert_refused("name,x,y\nP,0,0\nQ,3,0\nR,3,4\n\nS,1,1\nT,2,2\nU,5,5", "blank line");
}

#[test]
fn small_matrices_stay_an_assignment() {
    for text in ["0 5\n2 0\n0 3\n4 0", "2\n1 5\n2 1\n1 3\n4 1", "1 5\n2 1\n\n1 3\n4 1"] {
        assert!(!loaded(text).instance.is_tour(), "{text:?}");
    }
    assert_refused("2\n0 5\n2 0\n0 3", "ends too soon");
    assert_notice("1 5\n2 1\n1 3\n4 1", "put 2 on a line above them");
}

#[test]
fn a_note_says_how_points_are_measured() {
    assert_notice("50 8\n51 9\n52 7\n40 3\n45 120", "--metric globe");
    for flat in ["x y\n50 8\n51 9\n52 7", "500 8\n51 9\n52 7"] {
        let notices = loaded(flat).notices.concat();
        assert!(notices.contains("straight-line") && !notices.contains("globe"), "{notices}");
    }
    assert_notice("lat lon\n50 8\n51 9\n52 7", "great circle");
}

#[test]
fn latitude_and_longitude_are_found_by_their_headings_or_else_in_that_order() {
    let globe = Options { metric: Some(Metric::Globe), ..Options::default() };
    let texts =
        ["City Lat Long\nP 10 100\nQ 20 100\nR 0 0", "lng,name,Latitude (deg)\n100,P,10\n100,Q,20\n0,R,0"];
    let headed = texts.map(|text| loaded(text).instance);
    for instance in headed.into_iter().chain([read_with("10 100\n20 100\n0 0", globe).unwrap().instance]) {
        let positions = instance.cities().unwrap().positions.clone().unwrap();
        assert_eq!((positions.surface, positions.points[0]), (Surface::Globe, Point { x: 100.0, y: 10.0 }));
        // Ten degrees of a meridian are 6371 · π ÷ 18 kilometres.
        assert_eq!(instance.show(instance.distance()[(0, 1)]), "1,111.949");
    }
    assert_refused("lat,lon\n10,20\n100,10\n5,5", "line 3: 100 is no latitude");
    assert_refused("lat,lon\n10,20\n10,-181\n5,5", "-181 is no longitude");
    assert!(refusal("100 10\n100 20\n0 0", globe).contains("no latitude"));
}

#[test]
fn a_lone_table_is_a_tour_only_with_the_flag_and_its_diagonal_means_nothing() {
    for text in [
        "0 5 7 9\n5 0 4 6\n7 4 0 8\n9 6 8 0",
        "4\n9999 5 7 9\n5 -1 4 6\n7 4 0.001 8\n9 6 8 1e30",
        ",A,B,C,D\nA,-,5,7,9\nB,,-,4,6\nC,,,-,8\nD,,,,-",
        "inf 5 7 9\n5 inf 4 6\n7 4 inf 8\n9 6 8 inf",
        "5 7 9\n4 6\n8",
        "4\n5\n7 4\n9 6 8",
        "999\n5 999\n7 4 999\n9 6 8 999",
        "0 5 7 9\n0 0 4 6\n0 0 0 8\n0 0 0 0",
        "0,1,2,3,4\n1,0,5,7,9\n2,5,0,4,6\n3,7,4,0,8\n4,9,6,8,0",
        "d = [[0, 5, 7, 9], [5, 0, 4, 6], [7, 4, 0, 8], [9, 6, 8, 0]]",
        "from,to,km\nA,B,5\nA,C,7\nA,D,9\nB,C,4\nB,D,6\nC,D,8",
    ] {
        assert_eq!(with_flag(text).distance().cells(), TABLE, "{text:?}");
        assert_refused(text, "--tour");
    }
    assert_eq!(with_flag("1 2 5\n1 3 7\n1 4 9\n2 3 4\n2 4 6\n3 4 8").distance().cells(), TABLE);
}

#[test]
fn a_missing_or_negative_distance_is_refused() {
    for (text, cause) in [
        (",A,B,C\nA,0,5,\nB,5,0,4\nC,,4,0", "from `A` to `C` is blank"),
        ("from,to,km\nA,B,5\nB,C,4", "no distance from `A` to `C`"),
        ("0 5 -7\n5 0 4\n7 4 0", "city 1 to city 3 is negative"),
    ] {
        assert!(refusal(text, TOUR).contains(cause), "{}", refusal(text, TOUR));
    }
    assert!(read_with("0 5 0\n5 0 4\n0 3 0", TOUR).unwrap().notices.concat().contains("no road"));
}

#[test]
fn a_first_city_repeated_at_the_end_is_dropped() {
    for text in [
        "0 0\n3 0\n3 4\n0 4\n0 0",
        "4\n0 0\n3 0\n3 4\n0 4\n0 0",
        "1 0 0\n2 3 0\n3 3 4\n4 0 4\n1 0 0",
        "name,x,y\nP,0,0\nQ,3,0\nR,3,4\nS,0,4\nP,0,0",
        "0 3 5 4 0\n3 0 4 5 3\n5 4 0 3 5\n4 5 3 0 4\n0 3 5 4 0",
    ] {
        let read = read_with(text, TOUR).unwrap();
        assert_eq!(read.instance.distance().row(0), [0, 3, 5, 4], "{text:?}");
        assert!(read.notices.concat().contains("the first again"), "{text:?}");
    }
    let kept = ["name,x,y\nP,0,0\nQ,3,0\nR,3,4\nS,0,0", "x,y\n1,1\n1,1\n1,1\n1,1"];
    assert_eq!(kept.map(|text| loaded(text).instance.size()), [4, 4]);
}

#[test]
fn an_option_for_the_other_problem_is_a_misfit() {
    let once = Options { pairs_once: true, ..Options::default() };
    for (text, options) in [("<F>\n\n<D>", TOUR), ("x,y\n0,0\n3,4", once)] {
        assert!(read_with(text, options).err().unwrap().is::<Misfit>(), "{text:?}");
    }
}

#[test]
fn more_than_2000_cities_are_refused() {
    let points: String = (0..2001).map(|city| format!("{city} 7\n")).collect();
    for text in [
        points.clone(),
        format!("2001\n{points}"),
        tsplib("DIMENSION : 2001\nEDGE_WEIGHT_TYPE : EUC_2D", "no more is read"),
    ] {
        assert_refused(&text, "1 to 2000");
    }
}

pub fn tsplib(keys: &str, sections: &str) -> String {
    format!("NAME : test\nTYPE : TSP\n{keys}\n{sections}\nEOF\n")
}

#[test]
fn every_tsplib_format_lists_the_same_table() {
    for (formats, numbers) in [
        ("FULL_MATRIX", "9 5 7 9 5 9\n4 6 7 4 9 8 9 6 8 9"),
        ("UPPER_ROW LOWER_COL", "5 7 9 4 6 8"),
        ("LOWER_ROW UPPER_COL", "5 7 4 9 6 8"),
        ("UPPER_DIAG_ROW LOWER_DIAG_COL", "0 5 7 9 0 4 6 0 8 0"),
        ("LOWER_DIAG_ROW UPPER_DIAG_COL", "0 5 0 7 4 0 9 6 8 0"),
    ] {
        for format in formats.split(' ') {
            let keys = format!("DIMENSION : 4\nEDGE_WEIGHT_TYPE : EXPLICIT\nEDGE_WEIGHT_FORMAT : {format}");
            let text = tsplib(&keys, &format!("EDGE_WEIGHT_SECTION\n{numbers}"));
            assert_eq!(loaded(&text).instance.distance().cells(), TABLE, "{format}");
        }
    }
}

#[test]
fn every_tsplib_measure_rounds_in_its_own_way() {
    for (measure, other, expected) in [
        ("EUC_2D", "3 4.4", 5),
        ("CEIL_2D", "3 4.4", 6),
        ("MAN_2D", "3.3 -4.3", 8),
        ("MAX_2D", "3 -4.5", 5),
        ("ATT", "30 40", 16),
        ("GEO", "0.30 0", 56),
        ("EUC_3D", "2 3 6", 7),
        ("MAN_3D", "2 3 6", 11),
        ("MAX_3D", "2 3 6", 6),
    ] {
        let origin = if measure.ends_with("3D") { "0 0 0" } else { "0 0" };
        let text = tsplib(
            &format!("DIMENSION : 2\nEDGE_WEIGHT_TYPE : {measure}"),
            &format!("NODE_COORD_SECTION\n1 {origin}\n2 {other}"),
        );
        assert_eq!(loaded(&text).instance.distance().row(0), [0, expected], "{measure}");
    }
}

#[test]
fn a_fault_in_a_tsplib_file_is_named_with_its_line() {
    let sound = tsplib("DIMENSION : 2\nEDGE_WEIGHT_TYPE : EUC_2D", "NODE_COORD_SECTION\n1 0 0\n2 3 4");
    for (old, new, cause) in [
        ("2 3 4", "1 3 4", "line 7: city 1 comes twice"),
        ("2 3 4", "3 3 4", "line 7: `3` is not the number of a city"),
        ("2 3 4", "2 3", "line 7: a row has"),
        ("2 3 4", "2 3 NaN", "line 7: `NaN` is not a coordinate"),
        ("2 3 4", "2 3 1e90", "overflow"),
        ("2 3 4", "2 3 4\n3 5 5", "DIMENSION is 2, but NODE_COORD_SECTION has 3 rows"),
        ("2 3 4", "2 3 4\nFIXED_EDGES_SECTION\n1 2\n-1", "line 8: `FIXED_EDGES_SECTION`"),
        ("2 3 4", "EOF\n2 3 4", "line 7: EOF is followed by"),
        ("EUC_2D", "XRAY1", "line 4: EDGE_WEIGHT_TYPE is `XRAY1`"),
        ("EUC_2D", "EXPLICIT", "no EDGE_WEIGHT_FORMAT"),
        ("DIMENSION : 2", "", "no DIMENSION"),
        ("DIMENSION : 2", "DIMENSION : two", "line 3: DIMENSION is a whole number"),
        ("NAME : test", "TYPE : ATSP", "line 2: `TYPE` comes a second time"),
        ("NODE_COORD", "TOUR", "this is a solution"),
    ] {
        assert_refused(&sound.replace(old, new), cause);
    }
    assert_refused(&format!("<F><AND>{sound}"), "TSPLIB");
}

fn judged(text: &str) -> Result<(Vec<usize>, StatedCost), String> {
    let instance = Instance::tour(TABLE.into()).unwrap();
    let solution = Solution::parse(text, &instance, &mut Vec::new()).map_err(|error| error.to_string())?;
    let (successors, verdict) = solution.judge(&instance);
    Ok((tour_order(&successors), verdict))
}

#[test]
fn a_tour_is_read_as_the_cities_in_their_order() {
    let written = write::tour(Instance::tour(TABLE.into()).unwrap().cities().unwrap(), &[2, 3, 1, 0]);
    for (text, verdict) in [
        (written.as_str(), StatedCost::Right),
        (&written.replace("= 26", "= 25"), StatedCost::Wrong),
        ("TOUR_SECTION\n2 4 1 3 -1 -1", StatedCost::Unstated),
        ("1 3 2 4", StatedCost::Unstated),
        ("[3, 0, 2, 1, 3]", StatedCost::Unstated),
        ("Length: 26\nTour: 1 -> 3 -> 2 -> 4 -> 1", StatedCost::Right),
        ("4 26\n1 3 2 4", StatedCost::Right),
        (r#"{"cost": 26, "permutation": [1, 3, 2, 4]}"#, StatedCost::Right),
    ] {
        assert_eq!(judged(text), Ok((vec![0, 2, 1, 3], verdict)), "{text}");
    }
    for (text, cause) in [
        ("1 3 3 4", "line 1: 3 comes twice; a tour uses each city once"),
        ("TOUR_SECTION\n1\n2\n3\n5\n-1", "line 5: 5 is not a city"),
        ("TOUR_SECTION\n1 2 3 -1", "a tour for n = 3"),
        ("TOUR_SECTION\n1 2 3 4 -1\n1 3 2 4 -1", "line 3: a second tour"),
    ] {
        assert!(judged(text).unwrap_err().contains(cause), "{text}: {:?}", judged(text));
    }
}

//! Tours that look like something else, or have more in their file than the tour.

use super::tours::{TABLE, TOUR, refusal, with_flag};
use super::{assert_all_read, assert_notice, assert_refused, loaded, read_with};
use crate::problem::Point;
use crate::problem::tsp::Surface;
use crate::read::{Metric, Misfit, Options};

const ROADS: &str = "0 1 5\n0 2 7\n0 3 9\n1 2 4\n1 3 6\n2 3 8";
const CHART: &str = "0 5 7 9\n5 0 4 6\n7 4 0 8\n9 6 8 0";

/// Each text has three points, with or without the flag: (1, 2), (4, 6) and (9, 8).
#[track_caller]
fn assert_three_points(texts: &[&str]) {
    for text in texts {
        for instance in [loaded(text).instance, with_flag(text)] {
            let points = instance.cities().and_then(|cities| cities.positions.clone()).map(|at| at.points);
            let expected = [(1.0, 2.0), (4.0, 6.0), (9.0, 8.0)].map(|(x, y)| Point { x, y });
            assert_eq!(points, Some(expected.into()), "{text:?}");
        }
    }
}

/// With the flag, each text has `TABLE` and the note. Without it, the refusal names the flag.
#[track_caller]
fn assert_table(texts: &[&str], note: &str) {
    for text in texts {
        assert_eq!(with_flag(text).distance().cells(), TABLE, "{text:?}");
        let notices = read_with(text, TOUR).unwrap().notices.concat();
        assert!(notices.contains(note), "{text:?}: {notices}");
        assert_refused(text, "--tour");
    }
}

#[test]
fn cities_may_be_called_as_the_columns_are() {
    assert_three_points(&[
        "city,x,y\nX,1,2\nY,4,6\nZ,9,8",
        ",X,Y\nW,1,2\nX,4,6\nY,9,8",
        "name x y\nY 1 2\nM 4 6\nX 9 8",
        "city,x,y\nCity,1,2\nAirport,4,6\nPort,9,8",
        "city,lon,lat\nLon,1,2\nPar,4,6\nRom,9,8",
        r#"{"X": {"x": 1, "y": 2}, "Y": {"x": 4, "y": 6}, "Z": {"x": 9, "y": 8}}"#,
    ]);
    assert_eq!(with_flag("km,X,Y\nX,0,5\nY,7,0").distance().cells(), [0, 5, 7, 0]);
    assert_eq!(with_flag(",W,X,Y\nW,9,5,7\nX,5,9,4\nY,7,4,9").distance().row(0), [0, 5, 7]);
}

#[test]
fn latitude_and_longitude_are_known_in_other_languages() {
    let headings = [
        "longitud,latitud",
        "longitudine,latitudine",
        "Längengrad,Breitengrad",
        "Länge,Breite",
        "długość geograficzna,szerokość geograficzna",
        "долгота,широта",
        "经度,纬度",
        "x (lon),y (lat)",
    ];
    let texts = headings.map(|heading| format!("name,{heading}\nP,1,2\nQ,4,6\nR,9,8"));
    for text in texts.iter().map(String::as_str).chain(["lats = [2, 6, 8]\nlons = [1, 4, 9]"]) {
        assert_three_points(&[text]);
        let instance = loaded(text).instance;
        assert_eq!(instance.cities().unwrap().positions.as_ref().unwrap().surface, Surface::Globe, "{text}");
    }
    let globe = Options { metric: Some(Metric::Globe), ..Options::default() };
    let notices = read_with("name,p,q\nA,1,2\nB,4,6\nC,9,8", globe).unwrap().notices;
    assert!(notices.concat().contains("latitude is taken to come first"));
}

#[test]
fn a_few_points_are_no_other_problem_without_a_note() {
    assert_three_points(&["1 2\n4 6\n9 8", "1 1 2\n2 4 6\n3 9 8"]);
    assert_eq!(with_flag("1 2\n0 1\n3 0").size(), 3);
    assert_eq!(loaded("[(2, 1), (1, 3), (0, 1), (3, 0)]").instance.size(), 4);
    assert_notice("0 5\n2 0\n0 3\n4 0", "points or the roads of a tour, say so with --tour");
    assert!(read_with("1 5\n3 4", TOUR).unwrap().notices.concat().contains("read as a chart"));
    assert_eq!(loaded("0 5\n2 0\n\n0 3\n4 0").notices, [""; 0]);
}

#[test]
fn the_roads_of_a_few_cities_are_no_matrices() {
    assert_table(&[ROADS, "1 2 5\n1 3 7\n1 4 9\n2 3 4\n2 4 6\n3 4 8"], "read as a list");
    for text in [
        "1 2 5\n1 3 7\n2 3 4",
        "3\n1 2 5\n1 3 7\n2 1 5\n2 3 4\n3 1 7\n3 2 4",
        "0 0 0\n0 1 5\n0 2 7\n1 0 5\n1 1 0\n1 2 4\n2 0 7\n2 1 4\n2 2 0",
    ] {
        assert_eq!(with_flag(text).distance().cells(), [0, 5, 7, 5, 0, 4, 7, 4, 0], "{text:?}");
        assert_refused(text, "--tour");
    }
    assert_refused("A,B,5\nA,C,7\nB,C,4\nB,A,5\nC,A,7\nC,B,4", "--tour");
    assert_refused("10 20 5\n10 30 7\n10 40 9\n20 30 4\n20 40 6\n30 40 8", "--tour");
    assert_refused(ROADS, "put a blank line between them");
    assert_eq!(loaded(&ROADS.replace("9\n", "9\n\n")).instance.size(), 3);
}

#[test]
fn a_ring_of_roads_is_not_taken_for_points() {
    for ring in ["1 2 73\n2 3 63\n3 4 48\n4 1 37", "u v w\n0 2 7\n1 3 6\n2 1 4\n3 4 3\n4 0 9"] {
        assert_refused(ring, "numbered points, or roads");
        assert!(refusal(ring, TOUR).contains("from,to,distance"));
    }
    assert_notice("1 2 73\n2 3 63\n3 4 48\n4 5 37", "numbered points, or roads");
    assert_eq!(loaded("city x y\n1 2 73\n2 3 63\n3 4 48\n4 1 37").instance.size(), 4);
}

#[test]
fn a_way_back_is_borrowed_with_a_note_or_not_at_all() {
    let list = |rest: &str| format!("from,to,km\nA,B,5\nB,C,4\nA,C,7\n{rest}");
    for rest in ["C,A,", "C,A,-", "B,A,6"] {
        let read = read_with(&list(rest), TOUR).unwrap();
        assert_eq!(read.instance.distance()[(2, 0)], 7);
        assert!(read.notices.concat().contains("read as the distance back"), "{rest}");
    }
    assert_eq!(read_with(&list("B,A,5"), TOUR).unwrap().notices, [""; 0]);
    for text in [&list("B,A,6\nC,A,"), r#"{"A": {"B": 5, "C": 7}, "B": {"A": 6, "C": 4}, "C": {"A": null}}"#]
    {
        assert!(refusal(text, TOUR).contains("from `C` to `A` is blank"), "{text}");
    }
}

#[test]
fn a_name_may_start_like_a_comment() {
    assert_three_points(&[
        "name,x,y\nP,1,2\nQ,4,6\n% shop,9,8",
        "name\tx\ty\n% shop\t1\t2\n! stop\t4\t6\nR\t9\t8",
        "name x y\nP 1 2\n% corner shop 4 6\n!Kung 9 8",
        "name,x,y\nP,1,2\n\"# 4 depot\",4,6\nR,9,8",
        "name,x,y\nP,1,2\n% the far ones\nQ,4,6\n# closed,5,5\nR,9,8",
    ]);
    assert_notice("name,x,y\nP,1,2\nQ,4,6\n% shop,9,8", "line 4: `% shop` is read as a name");
    assert_notice("name,x,y\nP,1,2\nQ,4,6\n# shop,9,8", "line 4: `# shop` is read as a comment");
    assert_eq!(with_flag("from,to,km\nA,% shop,5\nA,C,7\n% shop,C,4").distance().row(1), [5, 0, 4]);
}

#[test]
fn counts_may_stand_above_a_list_or_a_table() {
    let texts = [
        format!("4 6\n{ROADS}"),
        format!("4\n6\n{ROADS}"),
        format!("4 6\nfrom to km\n{ROADS}"),
        format!("4 4\n{CHART}"),
        "4 4\n0\n5 0\n7 4 0\n9 6 8 0".into(),
        "4,6\nA,B,5\nA,C,7\nA,D,9\nB,C,4\nB,D,6\nC,D,8".into(),
    ];
    assert_table(&texts.each_ref().map(String::as_str), "read as counts");
    assert_three_points(&["3 2\n1 1 2\n2 4 6\n3 9 8"]);
    assert_notice("4 2\n0 0\n3 0\n3 4\n0 4", "if it counts the rows below");
    assert!(refusal(&format!("5 6\n{ROADS}"), TOUR).contains("the size is given as 5"));
}

#[test]
fn workings_beside_the_named_distances_are_ignored() {
    let named = "Distances\n,A,B,C,D\nA,0,5,7,9\nB,5,0,4,6\nC,7,4,0,8\nD,9,6,8,0";
    for workings in [
        "My route\nStep,Town,Leg\n1,A,5\n2,B,4\n3,C,8\n4,D,9",
        "Route\nfrom,to,distance\nA,B,5\nB,C,4",
        "Visit order\n1,2,3,4\n1,3,2,4",
        "Pheromone\n1,1,1,1\n1,1,1,1\n1,1,1,1\n1,1,1,1",
    ] {
        for text in [format!("{named}\n\n{workings}"), format!("{workings}\n\n{named}")] {
            let read = read_with(&text, TOUR).unwrap_or_else(|error| panic!("{text}: {error}"));
            assert_eq!(read.instance.distance().cells(), TABLE, "{text}");
            assert!(read.notices.concat().contains("is ignored"), "{text}");
        }
    }
    assert!(read_with(&format!("Trips\n{CHART}\nDistances\n{CHART}"), TOUR).err().unwrap().is::<Misfit>());
    let unnamed = format!("city,x,y\nA,0,0\nB,1,1\nC,4,4\nD,5,0\n\n{CHART}");
    assert!(refusal(&unnamed, TOUR).contains("`Distances`"));
    assert_refused(&unnamed, "--tour");
}

#[test]
fn a_list_may_have_times_beside_its_distances() {
    let rows = "Ash,Box,50,5\nAsh,Elm,20,7\nAsh,Oak,30,9\nBox,Elm,45,4\nBox,Oak,15,6\nElm,Oak,10,8";
    let numbered = rows.replace("Ash", "1").replace("Box", "2").replace("Elm", "3").replace("Oak", "4");
    let texts = [
        format!("from,to,minutes,km\n{rows}"),
        format!("from,to,travel time,miles\n{rows}"),
        format!("stop1,stop2,time_s,distance_m\n{rows}"),
        format!("start,end,time,distance\n{rows}").replace(',', " "),
        format!("a,b,duration,distance\n{numbered}"),
    ];
    assert_table(&texts.each_ref().map(String::as_str), "of the columns of numbers, only");
    assert_eq!(with_flag("Big Oak 0 5 7\nOak Hill 5 0 4\nHill Top 7 4 0").distance().row(0), [0, 5, 7]);
    assert!(refusal(rows, TOUR).contains("several columns of numbers"));
}

#[test]
fn json_may_key_places_by_name_and_flows_by_pair() {
    assert_three_points(&[
        r#"{"P": {"lat": "2", "long": "1"}, "Q": {"lat": "6", "long": "4"}, "R": {"lat": "8", "long": "9"}}"#,
        r#"{"Traffic Circle": {"x": 1, "y": 2}, "Q": {"y": 6, "x": 4}, "R": {"x": 9, "y": 8}}"#,
    ]);
    let json = r#"{"flows": {"<A,B>": 4, "<A,C>": 18, "<B,A>": 2, "<B,C>": 8, "<C,A>": 14, "<C,B>": 15},
        "distances": [[0, 23, 25], [3, 0, 28], [7, 20, 0]]}"#;
    for (open, link, close) in [("", ",", ""), ("", "-", ""), ("", " -> ", ""), ("('", "', '", "')")] {
        let mut text = json.replace('<', open).replace('>', close);
        for from in ["A", "B", "C"] {
            text = text.replace(&format!("{from},"), &format!("{from}{link}"));
        }
        assert_all_read(&[&text, &text.replace('A', "0").replace('B', "1").replace('C', "2")]);
    }
}

#[test]
fn points_are_found_among_statements_and_in_bare_parentheses() {
    assert_three_points(&[
        "t = [(1, 2), (4, 6), (9, 8)]\nprint('%d of %d' % (1, len(t)))",
        "t = [(1, 2), (4, 6), (9, 8)]\nk = t[t[0][0] % 3]\nz = {i: f(7 % 2) % 3}\nants = 100000",
        "t = [1 2 % first (a\n 4 6 % 2) second\n 9 8]; % done :)",
        "x = [1 4 9];\ny = [2 6 8];\ngap(a,b) = sqrt((x(a)-x(b))^2 + (y(a)-y(b))^2);",
        "(1, 2)\n(4, 6)\n(9, 8)",
        "3\nP: (1, 2),\nQ: (4, 6),\nR: (9, 8)",
        "(1, 2), (4, 6), (9, 8)",
    ]);
    assert_refused("(1, 2\n(4, 6)\n(9, 8)\n(5, 5)", "line 1: `(1, 2` is no point");
    assert_all_read(&[
        "flow = (\n(0, 4, 18),\n(2, 0, 8),\n(14, 15, 0),\n)\ndist = (\n(0, 23, 25),\n(3, 0, 28),\n(7, 20, 0),\n)",
    ]);
}

#[test]
fn marks_between_the_names_of_a_header_are_no_part_of_them() {
    for text in ["Ash; Big Oak; Elm\n0; 5; 7\n5; 0; 4\n7; 4; 0", "Ash; Big Oak; Elm;\n0 5 7\n5 0 4\n7 4 0"] {
        assert_eq!(with_flag(text).row_names().unwrap(), ["Ash", "Big Oak", "Elm"]);
    }
    assert_eq!(with_flag("Ash, Oak\n0 5\n5 0").row_names().unwrap(), ["Ash", "Oak"]);
}

#[test]
fn advice_on_a_tour_fits_a_tour() {
    for (text, advice) in [
        ("city,x,y\nA,1,2\nB,3,oops\nC,4,4", "write a number"),
        ("0 5 inf\n5 0 4\ninf 4 0", "a large one"),
        ("from,to,km\nA,B,5\nB,C,4\nA,C,inf", "a large one"),
        ("0 5 7 9\n5 0 4 6\n7 4 0 8", "look for a missing row"),
        ("<html></html>", "CSV"),
    ] {
        let told = refusal(text, TOUR);
        assert!(told.contains(advice) && !told.contains("flows") && !told.contains("blank"), "{told}");
    }
}

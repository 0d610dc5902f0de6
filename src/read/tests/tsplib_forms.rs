//! TSPLIB's format as people and courses vary it.

use super::tours::tsplib;
use super::{assert_notice, assert_refused, loaded};
use crate::problem::Point;

const PLANE: &str = "DIMENSION : 3\nEDGE_WEIGHT_TYPE : EUC_2D";

#[test]
fn keywords_may_follow_a_section_and_cities_may_count_from_0() {
    let from_0 = tsplib(PLANE, "NODE_COORD_SECTION\n2 6 8\n0 0 0\n1 3 4");
    for text in [
        &tsplib("NODE_COORD_SECTION", &format!("{PLANE}\n1 0 0\n2 3 4\n3 6 8")),
        &tsplib("NODE_COORD_SECTION\n1 0 0\nCOMMENT : 2 more\n2 3 4\n3 6 8", PLANE),
        &from_0,
    ] {
        assert_eq!(loaded(text).instance.distance().row(0), [0, 5, 10], "{text}");
    }
    assert_notice(&from_0, "numbered from 0");
    assert_refused(&from_0.replace("2 6 8", "3 6 8"), "they run from 0 to 2");
}

#[test]
fn distances_that_round_to_nothing_get_a_note() {
    let text = |rows: &str| tsplib(PLANE, &format!("NODE_COORD_SECTION\n{rows}"));
    assert_notice(&text("1 0 0\n2 30 40\n3 30.1 40"), "from city 2 to city 3 just 0");
    assert_notice(&text("1 0 0\n2 0.3 0.4\n3 0.1 0").replace("EUC", "CEIL"), "CEIL_2D rounds");
    assert_eq!(loaded(&text("1 0 0\n2 30 40\n3 30 40")).notices, [""; 0]);
}

#[test]
fn coordinates_beside_listed_distances_are_drawn() {
    let keys = "DIMENSION : 2\nEDGE_WEIGHT_TYPE : EXPLICIT\nEDGE_WEIGHT_FORMAT : UPPER_ROW";
    let text = tsplib(keys, "EDGE_WEIGHT_SECTION\n7\nNODE_COORD_SECTION\n1 0 0\n2 3 4");
    let second = |text: &str| Some(loaded(text).instance.cities()?.positions.as_ref()?.points[1]);
    assert_eq!(second(&text), Some(Point { x: 3.0, y: 4.0 }));
    assert_eq!(loaded(&text).instance.distance().row(0), [0, 7]);
    assert_eq!(second(&format!("DISPLAY_DATA_TYPE : NO_DISPLAY\n{text}")), None);
    assert_notice(&text.replace("2 3 4", "2 3"), "not drawn");
}

#[test]
fn the_xml_form_has_an_edge_from_each_vertex_to_every_other() {
    let xml = r#"<?xml version="1.0"?>
<travellingSalesmanProblemInstance><graph>
<vertex><edge cost="9.999e+03">0</edge><edge cost="2.500000000000000e+00">1</edge></vertex>
<vertex><edge cost="4"> 0 </edge></vertex>
</graph></travellingSalesmanProblemInstance>"#;
    assert_eq!(loaded(xml).instance.distance().cells(), [0, 25, 40, 0]);
    for (old, new, cause) in [
        ("> 0 <", ">1<", "vertex 1 has no edge to 0"),
        ("> 0 <", ">2<", "no such vertex"),
        (">1<", ">0<", "line 3: the edge to 0 comes twice"),
        ("\"4\"", "\"far\"", "line 4: an edge"),
        ("</graph>", "</grap>", "line 5"),
    ] {
        assert_refused(&xml.replace(old, new), cause);
    }
}

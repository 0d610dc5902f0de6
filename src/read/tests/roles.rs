use super::{
    DISTANCE, FLOW, assert_all_read, assert_matrices, assert_notice, assert_refused, loaded, names, read_with,
};
use crate::read::Options;

const SYMMETRIC: [i64; 9] = [0, 4, 18, 4, 0, 8, 18, 8, 0];

#[test]
fn labels_decide_which_table_is_which() {
    assert_all_read(&[
        "3\nDistance matrix\n<D>\n\nFlow matrix\n<F>",
        "3\n# distances\n<D>\n# flows\n<F>",
        "3\nD\n0 23 25 3\n0 28 7 20\n0\nF\n0 4 18 2\n0 8 14 15\n0",
        "Distances (m)\n<D>\nTable 2\n<F>",
        "Table 1\n<D>\n\nTable 2: trips per week\n<F>",
        "Entfernungen\n<ND>\n\nMaterialfluss\n<NF>",
        "距离\n<D>\n流量\n<F>",
        "Material flow exercise\nDistances between the sites\n<D>\nLoads\n<F>",
        "distance,X,Y,Z\nX,0,23,25\nY,3,0,28\nZ,7,20,0\n<NF>",
        "Plan,,,,,,\nDistances,,,,Flows,,\n0,23,25,,0,4,18\n3,0,28,,2,0,8\n7,20,0,,14,15,0",
        "<ND>\n\nfrom,to,amount\nA,B,4\nA,C,18\nB,A,2\nB,C,8\nC,A,14\nC,B,15",
    ]);
    assert_refused("Flows\n<F>\nTrips\n<D>", "both name the flows");
}

#[test]
fn a_mention_of_the_other_word_exchanges_nothing() {
    assert_all_read(&[
        "Trips, to be multiplied by distance\n<NF>\n\n<ND>",
        "Patients (multiply by the distance)\n<F>\n\nMetres (multiply by the flow)\n<D>",
        "<NF>\n\nDistance for each unit of load\n<ND>",
        "<NF>\n\nDistance travelled per unit of flow\n<ND>",
        "Orders (distance matrix below)\n<F>\n\nRooms\n<D>",
        "Flows and distances\n<F>\n\n<D>",
        "Minimise the total distance\n<NF>\n\n<ND>",
        "Distance learning\n3\n<F>\n<D>",
        "<NF>\n\nTrip distances\n<ND>",
    ]);
}

#[test]
fn exchanged_flags_are_pointed_out() {
    assert_notice("Distances\n<D><AND><F>", "look exchanged: `Distances` is read as the flows");
    assert_notice("0,4,18\n4,0,8\n18,8,0<AND><F>", "look exchanged");
    assert_refused("x,y\n0,0\n1,5\n2,2<AND><F>", "exchanged");
    assert!(loaded("<F><AND>0,4,18\n4,0,8\n18,8,0").notices.is_empty());
}

#[test]
fn distances_in_one_triangle_are_mirrored_unless_the_flows_are_symmetric() {
    for distances in ["0,4,18\n0,0,8\n0,0,0", "-,-,-\n4,-,-\n18,8,-"] {
        assert_matrices(&format!("<F><AND>{distances}"), &FLOW, &SYMMETRIC);
        assert_notice(&format!("<F><AND>{distances}"), "mirrored");
    }
    let upper = [0, 5, 6, 0, 0, 7, 0, 0, 0];
    assert_matrices("0,4,18\n4,0,8\n18,8,0<AND>0,5,6\n0,0,7\n0,0,0", &SYMMETRIC, &upper);
    // QAPLIB's format is taken literally.
    assert_matrices("3\n<F>\n0 5 6\n0 0 7\n0 0 0", &FLOW, &upper);
}

#[test]
fn a_blank_among_distances_is_pointed_out() {
    let text = "<F><AND>,X,Y,Z\nX,0,4,18\nY,4,0,\nZ,18,8,0";
    assert_matrices(text, &FLOW, &SYMMETRIC);
    assert_notice(text, "from `Y` to `Z` is blank, and is read as the distance back");
    assert_notice("<F><AND>0,23,25\n3,0,\n7,20,0", "from `2` to `3` is blank, and is read as 0");
}

#[test]
fn a_second_table_between_facilities_is_not_linear_costs() {
    for text in [
        "<NF>\n\n<ND>\n\n,A,B,C\nA,1,2,3\nB,1,2,3\nC,1,2,3",
        "<NF>\n\n<NF>\n\n<ND>",
        "<F>\n\n<D>\n\n0 1 1\n2 0 1\n1 2 0",
        "3\nFlows\n<F>\nHandling cost per metre\n<F>\nDistances\n<D>",
        "from,to,loads,cost per load\nA,B,4,2\nB,C,8,1<AND><D>",
    ] {
        assert_refused(text, "multiply");
    }
    let linear = loaded("Linear costs\n<F>\nDistances\n<D>\nFlows\n<F>").instance.parts().linear.clone();
    assert_eq!(linear.unwrap().cells(), FLOW);
    assert_all_read(&["Flows\n<NF>\n\nCost per load\n<ND>"]);
}

#[test]
fn spare_locations_stay_empty() {
    let text = ",A,B\nA,0,4\nB,2,0\n\n<ND>";
    assert_matrices(text, &[0, 4, 0, 2, 0, 0, 0, 0, 0], &DISTANCE);
    assert_eq!(names(text), "A,B,(empty),X,Y,Z");
    assert_notice(text, "leaves 1 location empty");
    assert_eq!(names("0 4\n2 0\n\n<D>"), "1,2,(empty)");
    let instance = loaded(&format!("{text}\n\n,Z,X,Y\nA,3,1,2\nB,6,4,5")).instance;
    assert_eq!(instance.parts().linear.as_ref().unwrap().cells(), [1, 2, 3, 4, 5, 6, 0, 0, 0]);
    assert_eq!([1, 2].map(|facility| instance.is_stand_in(facility)), [false, true]);
    assert_refused("<F><AND>0,1\n1,0", "every facility needs a location");
    // These could be three pairs of a list.
    assert_refused("1,2,5\n2,3,7\n3,4,4<AND>0,5,5,5\n5,0,5,5\n5,5,0,5\n5,5,5,0", "if this is a list");
}

#[test]
fn pairs_can_be_counted_once() {
    let once = |text| read_with(text, Options { pairs_once: true, ..Options::default() });
    let cost = |text| once(text).unwrap().instance.cost(&[0, 1, 2]);
    for flows in [",4,18\n,,8\n,,<AND>0,5,6\n5,0,7\n6,7,0", "0,4,18\n0,0,8\n0,0,0<AND>0,5,6\n5,0,7\n6,7,0"] {
        assert_eq!(cost(flows), 4 * 5 + 18 * 6 + 8 * 7, "{flows:?}");
    }
    assert!(once("<F>\n<D>").is_err_and(|error| error.to_string().contains("differ between the two ways")));
    assert_notice(",4,18\n,,8\n,,<AND><D>", "--pairs-once");
}

#[test]
fn a_note_is_given_once() {
    let notices = loaded("3 7\n<F>\n<D>").notices;
    assert_eq!(notices.len(), 1);
    assert_eq!(loaded("3 7 7\n<F>\n<D>").notices, notices);
}

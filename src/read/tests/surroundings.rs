//! What stands around the two tables, and captions that say too much or too little.

use super::{assert_all_read, assert_notice, assert_refused, loaded, names};

#[test]
fn from_to_and_a_legend_are_no_part_of_a_chart() {
    assert_all_read(&[
        ",,To,,\n,,1,2,3\nFrom,1,0,4,18\n,2,2,0,8\n,3,14,15,0<AND><D>",
        ",,Hacia,,\n,,1,2,3\nDesde,1,0,4,18\n,2,2,0,8\n,3,14,15,0<AND><D>",
        "From,,A,B,C\n,A,0,4,18\n,B,2,0,8\n,C,14,15,0<AND>,0,23,25\nFrom,3,0,28\n,7,20,0",
        ",A,B,C,,Legend\nA,0,4,18,,A = Saw\nB,2,0,8,,B = Drill\nC,14,15,0,,C = Paint<AND><D>",
        ",1,2,3,,,\n1,0,4,18,,1,Saw\n2,2,0,8,,2,Drill\n3,14,15,0,,3,Paint<AND><D>",
    ]);
    assert_notice(
        ",A,B,C,,Legend\nA,0,4,18,,\nB,2,0,8,,\nC,14,15,0,,<AND><D>",
        "column 6: the legend is ignored",
    );
    // Here the blank column is a facility that receives nothing.
    let sparse = loaded(",,18,A\n2,,8,B\n14,,,C<AND><D>").instance;
    assert_eq!(sparse.parts().flow.cells(), [0, 0, 18, 2, 0, 8, 14, 0, 0]);
}

#[test]
fn a_pair_may_stand_in_one_cell() {
    let list = "1-2,4\n1-3,18\n2-1,2\n2-3,8\n3-1,14\n3-2,15";
    for link in ["-", "–", " - ", "->", " → ", " to "] {
        let list = list.replace('-', link);
        assert_all_read(&[&format!("Pair,Trips\n{list}<AND><D>"), &format!("Pair,Amount\n{list}\n\n<ND>")]);
    }
    for text in
        [list.into(), format!("Flows\n{list}"), format!("From-To,Trips\n{}", list.replace("4\n", "4\n\n"))]
    {
        assert_all_read(&[&format!("{text}<AND><D>"), &format!("{text}\n\nDistances\n<ND>")]);
    }
    for amount in ["4", "8", "15"] {
        let mistyped = format!("Pair,Trips\n{list}<AND><D>").replace(&format!(",{amount}"), ",some");
        assert_refused(&mistyped, "`some` is not a number");
    }
    assert_eq!(names("Pair,Trips\nX-ray - Lab,4\nLab - Ward,8<AND><D>"), "X-ray,Lab,Ward");
    assert_refused("Pair,Trips\nA-B,4\nB-C,8\nX-ray-A,1<AND><D>", "line 4: it is not clear");
    assert_all_read(&["<NF>\n\n<ND>\n\nBay,Area\nBay-1,40\nBay-2,35"]);
}

#[test]
fn a_caption_with_both_words_names_what_the_other_does_not() {
    assert_all_read(&[
        "Flow route length\n<ND>\n\nFlows\n<NF>",
        "Trips\n<NF>\n\nFlow route length\n<ND>",
        "Distances\n<ND>\n\nLong distance trips\n<NF>",
    ]);
    assert!(loaded("Flows\n<NF><AND>Flow route length\n<ND>").notices.is_empty());
    assert_refused("Flow summary\n<ND>\n\nTrips\n<NF>\n\nDistances\n<ND>", "both name the flows");
    assert_refused("Flow route length\n<ND>\n\nFlow travel\n<NF>", "both name the flows");
}

#[test]
fn a_caption_that_names_no_role_is_pointed_out() {
    assert_notice("Flows\n<NF>\n\nUnit cost\n<ND>", "`Unit cost` is read as the distances");
    assert_notice("<NF>\n\nAdjacency\n<ND>", "`Adjacency` is read as the distances");
    assert_notice("Staff\n<NF>\n\nDistances\n<ND>", "`Staff` is read as the flows");
    assert!(loaded("Exercise\n<NF>\n\nTable 2\n<ND>").notices.is_empty());
}

#[test]
fn a_third_table_is_linear_costs_only_if_it_can_be() {
    let (named, assignment) = ("Flows\n<NF>\n\nDistances\n<ND>", "0 1 0\n0 0 1\n1 0 0");
    for text in [format!("3\n<F>\n<D>\n{assignment}"), format!("{named}\n\n,X,Y,Z\nA,1,,\nB,,,1\nC,,1,")] {
        assert_all_read(&[&text]);
        assert_notice(&text, "is an assignment");
    }
    assert_all_read(&[&format!("{named}\n\nLast year\n<NF>\n\nStaff\n1,2,3,4\n5,6,7,8")]);
    assert_refused("3\n<F>\n<D>\n0 1 2\n1 0 3\n2 3 0", "third table is between pairs");
    for text in [
        format!("3\n<F>\n<D>\nLinear costs\n{assignment}"),
        "3\n<F>\n<D>\n1 1 0\n0 0 1\n1 0 0".into(),
        format!("{named}\n\nRent\n,X,Y,Z\nA,1,2,3\nB,4,5,6\nC,7,8,9"),
    ] {
        assert!(loaded(&text).instance.parts().linear.is_some(), "{text:?}");
    }
}

#[test]
fn a_refusal_names_the_true_cause() {
    for (text, cause) in [
        ("3\n<F>\n<D>\n3\n<F>\n<D>", "one instance"),
        ("3\n<F>\n<D>\n\n2\n0 1\n1 0\n0 2\n2 0", "one instance"),
        ("<NF>\n\n<ND>\n\n<NF>\n\n<ND>", "one instance"),
        ("Flows\n<F>\nDistances\n<D>\nFlows\n<F>\nDistances\n<D>", "one instance"),
        ("<NF>\n\n,X,Y,Z\nX,0:00,0:23,0:25\nY,0:03,0:00,0:28\nZ,0:07,0:20,0:00", "plain number of minutes"),
        ("<NF><AND>,X,Y,Z\nX,0,0:23,0:25\nY,0:03,0,0:28\nZ,0:07,0:20,0", "plain number of minutes"),
        ("<NF><AND>from,to,time\nX,Y,0:23\nX,Z,0:25\nY,Z,0:28", "plain number of minutes"),
        ("3\n<F>", "one triangle has the flows"),
        ("<NF>", "one triangle has the flows"),
    ] {
        assert_refused(text, cause);
    }
}

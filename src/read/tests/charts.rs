use super::{
    DISTANCE, FLOW, NAMED_DISTANCE, NAMED_FLOW, assert_matrices, assert_notice, assert_refused, loaded, read,
};

use crate::problem::qap::Assignment;
use crate::read::Loaded;

/// The flows in a file with one table, row by row, and then any names. Or else the error.
fn table(text: &str) -> String {
    // A file of distances has to go with it.
    let with = |distances: &str| read(&format!("{text}<AND>{distances}"));
    match with("<D>").or_else(|error| with("7").or(Err(error))) {
        Ok(Loaded { instance, .. }) => {
            let Assignment { flow, units, facility_names, .. } = instance.parts();
            let real = || (0..instance.size()).filter(|&i| !instance.is_stand_in(i));
            let entries = real().flat_map(|i| real().map(move |j| units.amount(flow[(i, j)]).to_string()));
            let names = facility_names
                .iter()
                .filter(|names| names[0] != "1")
                .flat_map(|names| real().map(|i| names[i].clone()));
            entries.chain(names).collect::<Vec<_>>().join(" ")
        }
        Err(error) => format!("{error:#}"),
    }
}

#[track_caller]
fn assert_tables(texts: &[&str], expected: &str) {
    for text in texts {
        assert_eq!(table(text), expected, "{text:?}");
    }
}

#[test]
fn names_may_head_the_rows_the_columns_or_both() {
    let texts = [
        NAMED_FLOW,
        "A,B,C\n0,4,18\n2,0,8\n14,15,0",
        "A,0,4,18\nB,2,0,8\nC,14,15,0",
        "from/to;A;B;C\nA;-;4;18\nB;2;\u{2013};8\nC;14;15;",
        "\"A\" \"B\" \"C\"\n\"A\" 0 4 18\n\"B\" 2 0 8\n\"C\" 14 15 0",
        ",A,B,C\n0,0,4,18\n1,2,0,8\n2,14,15,0",
        ",1,2,3\nA,0,4,18\nB,2,0,8\nC,14,15,0",
        ",c,a,b\nA,18,0,4\nB,8,2,0\nC,0,14,15",
        "sep=,\nFlows, per day\n,,,,,\n,,A,B,C,\n,A,0,4,18,\n\n,B,2,0,8,\n,C,14,15,0,\n,,,,,\nSource: survey,,,,,",
        ",A,B,C,Total\nA,0,4,18,22\nB,2,0,8,10\nC,14,15,0,29\nTotal,16,19,26,61",
        ",A,B,C,Remarks\n,kg,kg,kg,\nA,0,4,18,new\nB,2,0,8,\nC,14,15,0,",
    ];
    assert_tables(&texts, "0 4 18 2 0 8 14 15 0 A B C");
    assert_eq!(table(",A\nA,7"), "7 A");
    assert_eq!(table(",101,205\n101,0,4\n205,2,0"), "0 4 2 0 101 205");
}

#[test]
fn numbering_and_margins_are_not_entries() {
    let texts = [
        "0,1,2\n0,4,18\n2,0,8\n14,15,0",
        ",1,2,3\n1,,4,18\n2,2,,8\n3,14,15,",
        "3\n0 4 18\n2 0 8\n14 15 0",
        "# 3 by 3, from 2024\n,4,18\n2,,8\n14,15,",
        "0,4,18,\n2,0,8,\n14,15,0,\n,,,",
        "0,0 4,0 18,0\n2,0 0,0 8,0\n14,0 15,0 0,0",
    ];
    assert_tables(&texts, "0 4 18 2 0 8 14 15 0");
    assert_eq!(table(",4,18\n4,,8\n18,8,"), "0 4 18 4 0 8 18 8 0");
    assert_eq!(table(",4,\n,,\n5,,"), "0 4 0 0 0 0 5 0 0");
}

#[test]
fn a_blank_triangle_is_mirrored_and_a_dashed_one_is_not() {
    let texts = [
        ",4,18\n,,8\n,,",
        ",4,18\n,,8",
        "0,4,18\n,0,8\n,,0",
        ",,\n4,,\n18,8,",
        "0,,\n4,0,\n18,8,0",
        "0\n4,0\n18,8,0",
        ",1,2,3\n1,,,\n2,4,,\n3,18,8,",
    ];
    assert_tables(&texts, "0 4 18 4 0 8 18 8 0");
    let named = [",A,B,C\nA,,,\nB,4,,\nC,18,8,", ",A,B,C\nA,,4,18\nB,,,8\nC,,,", "A,B,C\n,4,18\n,,8\n,,"];
    assert_tables(&named, "0 4 18 4 0 8 18 8 0 A B C");
    assert_eq!(table("-,4,18\n-,-,8\n-,-,-"), "0 4 18 0 0 8 0 0 0");
    assert_notice(&format!("{NAMED_FLOW}\n\n,4,18\n,,8\n,,"), "line 6: one triangle of this table is blank");
}

#[test]
fn decimal_commas_and_thousands_are_told_apart() {
    let texts =
        ["0;1.200,5\n2;0", "0;1 200,5\n2;0", "0,\"1,200.5\"\n2,0", "0\t1200,5\n2\t0", "0;1'200.5\n2;0"];
    assert_tables(&texts, "0 1200.5 2 0");
    assert_eq!(table("0;1,200\n2;0"), "0 1.2 2 0");
    assert_eq!(table("0,1.200\n2,0"), "0 1.2 2 0");
}

#[test]
fn a_broken_table_is_refused_at_its_line() {
    for (text, message) in [
        ("0;1.200\n2;0", "line 1: `1.200` could be 1200"),
        ("Flows\n\n0,4,18\n2,0\n14,15,0", "line 4: this row has 2 cells"),
        ("0,4,18\n2,0,8,5\n14,15,0", "line 2: this row has 4 cells"),
        ("0,4,18\n2,0,8", "2 rows and 3 columns"),
        ("A,B,C\n0,4,18\n2,0,8", "2 rows and 3 columns"),
        (",A,B,C\nA,0,4,18\nB,2,#REF!,8\nC,14,15,0", "line 3, column 3: `#REF!` is not a number"),
        ("O,4,18\n2,0,8\n14,15,0", "line 1, column 1: `O`"),
        (",B,A,D\nA,0,4,18\nB,2,0,8\nC,14,15,0", "`C` has no single match"),
        ("4\n0,4,18\n2,0,8\n14,15,0", "the size is given as 4"),
        ("0,1\n1,0\n\n0,2\n2,0", "line 4: a second table"),
        (&"0,".repeat(2100), "larger than 2000 by 2000"),
    ] {
        assert!(table(text).contains(message), "{text:?}: {}", table(text));
    }
}

#[test]
fn one_sheet_holds_both_tables() {
    for text in [
        &format!("{NAMED_FLOW}\n{NAMED_DISTANCE}"),
        &format!("Plan 2025,,,\nFlows,,,\n{NAMED_FLOW}\n,,,\nDistances,,,\n{NAMED_DISTANCE}"),
        &format!("Distances\n{NAMED_DISTANCE}\nFlows\n{NAMED_FLOW}"),
        "Flows,,,,,Distances,,,\n,A,B,C,,,X,Y,Z\nA,0,4,18,,X,0,23,25\nB,2,0,8,,Y,3,0,28\nC,14,15,0,,Z,7,20,0",
        ",0,1,2\n0,0,4,18\n1,2,0,8\n2,14,15,0\n\n,0,1,2\n0,0,23,25\n1,3,0,28\n2,7,20,0",
        ",0,1,2\n0,0,4,18\n1,2,0,8\n2,14,15,0\n,0,1,2\n0,0,23,25\n1,3,0,28\n2,7,20,0",
        "0,4,18,,0,23,25\n2,0,8,,3,0,28\n14,15,0,,7,20,0",
        "A B C\nA 0 4 18\nB 2 0 8\nC 14 15 0\n\nX Y Z\nX 0 23 25\nY 3 0 28\nZ 7 20 0",
        // Without their blanks, these rows would make three matrices of 2 × 2.
        ",4,18\n2,,8\n14,15,\n\n,23,25\n3,,28\n7,20,",
        ",4,18\n2,,8\n14,15,\n,23,25\n3,,28\n7,20,",
    ] {
        assert_matrices(text, &FLOW, &DISTANCE);
    }
    assert_refused(NAMED_FLOW, "only one table");
}

#[test]
fn linear_costs_are_matched_to_both_sets_of_names() {
    let linear = ",Z,X,Y\nB,6,4,5\nA,3,1,2\nC,9,7,8";
    let instance = loaded(&format!("{NAMED_FLOW}\n\n{NAMED_DISTANCE}\n\n{linear}")).instance;
    assert_eq!(instance.parts().linear.as_ref().unwrap().cells(), [1, 2, 3, 4, 5, 6, 7, 8, 9]);
    assert_eq!((instance.row_name(1), instance.column_name(2)), ("B".into(), "Z".into()));
}

//! Sums at the edge of a chart, and charts that only look as if they had them.

use super::{assert_all_read, assert_matrices, assert_notice, loaded};

#[test]
fn sums_are_known_under_any_heading_or_none() {
    let both = ",A,B,C,@\nA,0,4,18,22\nB,2,0,8,10\nC,14,15,0,29\n@,16,19,26,61";
    let numbered = ",1,2,3,@\n1,,4,18,22\n2,2,,8,10\n3,14,15,,29\n@,16,19,26,61";
    let column = ",A,B,C,@\nA,0,4,18,22\nB,2,0,8,10\nC,14,15,0,29";
    let row = ",A,B,C\nA,0,4,18\nB,2,0,8\nC,14,15,0\n@,16,19,26";
    let without_header = "A,0,4,18\nB,2,0,8\nC,14,15,0\n@,16,19,26";
    for chart in [both, both.trim_end_matches("61"), numbered, column, row, without_header] {
        for heading in ["", "Suma", "Σ", "योग"] {
            let text = format!("{}<AND><D>", chart.replace('@', heading));
            assert_all_read(&[&text]);
            assert_notice(&text, "ignored, as sums");
        }
    }
    assert_all_read(&[
        "0,4,18,22\n2,0,8,10\n14,15,0,29\n16,19,26,61\n\n0,23,25,48\n3,0,28,31\n7,20,0,27\n10,43,53,106",
        "0,4,18,22\n2,0,8,10\n14,15,0,29<AND>0,23,25,48\n3,0,28,31\n7,20,0,27",
    ]);
}

#[test]
fn sums_may_be_rounded_or_stand_by_a_blank_diagonal() {
    let rounded = loaded("<F><AND>0,23.1,25.1,48.3\n3.1,0,28.1,31.2\n7.1,20.1,0,27.2\n10.2,43.2,53.3,106.7");
    assert_eq!(rounded.instance.size(), 3);
    let text = "<F><AND>,23,25,48\n23,,28,51\n25,28,,53\n48,51,53,152";
    assert_matrices(text, &super::FLOW, &[0, 23, 25, 23, 0, 28, 25, 28, 0]);
}

#[test]
fn an_edge_without_a_name_needs_only_to_add_up() {
    assert_matrices(
        ",A,B,C,\nA,0,4,0,4\nB,2,0,0,2\nC,0,5,0,5<AND><D>",
        &[0, 4, 0, 2, 0, 0, 0, 5, 0],
        &super::DISTANCE,
    );
    assert_matrices(
        ",A,B,C,\nA,-,4,0,4\nB,2,-,0,2\nC,0,5,-,5\n,2,9,0,<AND><D>",
        &[0, 4, 0, 2, 0, 0, 0, 5, 0],
        &super::DISTANCE,
    );
}

#[test]
fn two_sums_are_enough_if_the_other_table_has_no_room_for_them() {
    assert_matrices(
        ",A,B,C,Suma\nA,-,4,18,22\nB,2,-,8,10\nC,0,0,-,0\nSuma,2,4,26,<AND><D>",
        &[0, 4, 18, 2, 0, 8, 0, 0, 0],
        &super::DISTANCE,
    );
}

#[test]
fn sums_that_take_the_place_of_a_blank_facility_get_a_warning() {
    assert_notice(",,31,31\n,,,0\n,33,,33<AND><D>", "the last column is the sum of the others, but is kept");
    assert_notice(",6,\n,,\n29,,\n29,6,0<AND><D>", "the last row is the sum of the others, but is kept");
    assert_eq!(loaded("<F><AND><D>").notices, Vec::<String>::new());
}

#[test]
fn a_facility_that_happens_to_add_up_stays() {
    for (chart, size) in [
        ("0,0,0\n0,0,0\n0,0,0", 3),
        ("0,1,1\n1,0,1\n1,1,0", 3),
        (",1,1\n1,,1\n1,1,", 3),
        ("1,1\n1,1", 2),
        ("1,2,3\n2,4,6\n3,6,9", 3),
        ("-,1,1,2\n1,-,1,2\n1,1,-,2\n2,2,2,-", 4),
        ("0,4,18,22\n2,0,8,10\n14,15,0,29\n16,19,26,0", 4),
        ("0,4,18,22\n2,0,8,10\n14,15,0,29\n1,2,3,0", 4),
    ] {
        assert_eq!(loaded(&format!("{chart}<AND>{chart}")).instance.size(), size, "{chart:?}");
    }
    // A file that states its size is taken literally.
    let sums = "0 4 18 22\n2 0 8 10\n14 15 0 29\n16 19 26 61";
    assert_eq!(loaded(&format!("4\n{sums}\n{sums}")).instance.size(), 4);
}

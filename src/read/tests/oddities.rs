//! Files in which one part looks like another: names like entries, a row like a caption.

use super::{DISTANCE, FLOW, assert_all_read, assert_matrices, assert_refused};

const MIRRORED_FLOW: [i64; 9] = [0, 4, 18, 4, 0, 8, 18, 8, 0];
const MIRRORED_DISTANCE: [i64; 9] = [0, 23, 25, 23, 0, 28, 25, 28, 0];

#[test]
fn numbers_down_the_side_of_a_triangle_never_pass_for_entries() {
    for text in [
        "A,,,\nB,4,,\nC,18,8,\n,,,\n101,,,\n102,23,,\n105,25,28,",
        "<F><AND>101,,,\n102,23,,\n105,25,28,",
        "<F><AND>101\n102,23\n105,25,28",
        "1\n2,4\n3,18,8<AND><D>",
        "1\n2,4\n3,18,8<AND>1\n2,23\n3,25,28",
    ] {
        assert_refused(text, "the first column of this triangle could be names");
    }
    assert_matrices("<F><AND>101,0,,\n102,23,0,\n105,25,28,0", &FLOW, &MIRRORED_DISTANCE);
}

#[test]
fn the_distances_along_a_corridor_are_no_numbering() {
    let flow = "0,1,0,0\n0,0,0,0\n0,0,0,0\n2,0,0,0";
    let corridor = [0, 1, 2, 3, 1, 0, 1, 2, 2, 1, 0, 1, 3, 2, 1, 0];
    for distance in
        [",,,\n1,,,\n2,1,,\n3,2,1,", "0\n1,0\n2,1,0\n3,2,1,0", "A,B,C,D\n,,,\n1,,,\n2,1,,\n3,2,1,"]
    {
        let text = format!("{flow}<AND>{distance}");
        assert_matrices(&text, &[0, 1, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 2, 0, 0, 0], &corridor);
    }
}

#[test]
fn numbered_headers_are_found_in_odd_places() {
    assert_all_read(&[
        "1,2,3,\n1,0,4,18\n2,2,0,8\n3,14,15,0<AND>0,1,2,\n0,-,23,25\n1,3,-,28\n2,7,20,-",
        "3\nFlows\n# 0 1 2\n0 0 4 18\n1 2 0 8\n2 14 15 0\n\nDistances\n# 0 1 2\n0 0 23 25\n1 3 0 28\n2 7 20 0",
    ]);
    assert_matrices("A =\n0 4 7\n1 0 2\n2 3 0<AND><D>", &[0, 4, 7, 1, 0, 2, 2, 3, 0], &DISTANCE);
    assert_matrices(
        "1;2;3\n2;4;5\n;;0\n;;\n\nDistances\n0;23;25\n23;0;28\n25;28;0",
        &[2, 4, 5, 4, 0, 0, 5, 0, 0],
        &MIRRORED_DISTANCE,
    );
    assert_matrices("0;1;2\n;;\n4;;\n0;7;3<AND><D>", &[0, 4, 0, 4, 0, 7, 0, 7, 3], &DISTANCE);
    // The first row could be a size with two extra numbers, and the room numbers a row.
    assert_refused("A B C\n3 3 0\n2 3 7\n2 4 0\nTable 2\n101 102 105\n<D>", "line 9");
    // Its twelve numbers would make three matrices of 2 × 2.
    assert_refused(",A,B,C\n0,0,4,18\n1,2,0,8\n2,14,15,0", "only one table");
}

#[test]
fn triangles_may_follow_each_other_without_a_gap() {
    for text in [
        "A,,,\nB,4,,\nC,18,8,\nU,,,\nV,23,,\nW,25,28,",
        "1,2,3\n,,\n4,,\n18,8,\n1,2,3\n,,\n23,,\n25,28,",
        "A,B,C\n,,\n4,,\n18,8,\n101,102,105\n,,\n23,,\n25,28,",
    ] {
        assert_matrices(text, &MIRRORED_FLOW, &MIRRORED_DISTANCE);
    }
}

#[test]
fn rows_may_stand_in_brackets_with_any_separator() {
    assert_all_read(&[
        "Flows\n[0;4;18]\n[2;0;8]\n[14;15;0]\n\nDistances\n[0; 23; 25]\n[3; 0; 28]\n[7; 20; 0]",
        "[0 | 4 | 18]\n[2 | 0 | 8]\n[14 | 15 | 0]<AND>[0 | 23 | 25 | ]\n[3 | 0 | 28 | ]\n[7 | 20 | 0 | ]",
        "[-,4,18]\n[2,-,8]\n[14,15,-]<AND>[- 23 25]\n[3 - 28]\n[7 20 -]",
        "[0 4 18; 2 0 8; 14 15 0]<AND>[0,23,25;3,0,28;7,20,0]",
    ]);
}

#[test]
fn a_comment_may_end_any_row() {
    assert_all_read(&[
        "0,4,18,\n2,0,8, # a guess, from 2024\n14,15,0,<AND>,23,25\n3,,28\n7,20, // 5",
        "0 | 4 | 18\n2 | 0 | 8 % a b\n14 | 15 | 0<AND><D>",
        "3\n0 4 18 2 0 # note\n8 14 15 0\n\n0 23 25 3 0 // x\n28 7 20 0",
        ",# 1,# 2,# 3\n0,0,4,18\n1,2,0,8\n2,14,15,0<AND><D>",
    ]);
}

#[test]
fn rows_may_be_double_spaced() {
    let (flow, distance) =
        ("0 4 5 4\n\n9 0 5 2\n\n1 5 0 4\n\n7 9 4 0", "0 8 3 3\n\n4 0 1 2\n\n9 3 0 3\n\n3 5 2 0");
    let entries =
        |text: &str| text.split_whitespace().map(|entry| entry.parse().unwrap()).collect::<Vec<i64>>();
    assert_matrices(&format!("{flow}\n{distance}"), &entries(flow), &entries(distance));
    assert_matrices(
        &format!("Layout of the new plant\n\n{flow}\n{distance}"),
        &entries(flow),
        &entries(distance),
    );
    let padded = ",4,,3\n,,,\n4,,5,4\n,,,\n,2,,4\n,,,\n3,,2,";
    assert_matrices(
        &format!("{padded}<AND>{distance}"),
        &entries("0 4 0 3 4 0 5 4 0 2 0 4 3 0 2 0"),
        &entries(distance),
    );
    assert_matrices("<F><AND>U,,23,25\n\nV,,,28\n\nW,,,", &FLOW, &MIRRORED_DISTANCE);
    let sparse = [0, 3, 0, 0, 4, 0, 0, 0, 0, 0, 0, 2, 0, 0, 4, 0];
    assert_matrices(&format!(",3,,\n\n4,,,\n\n,,,2\n\n,,4,<AND>{distance}"), &sparse, &entries(distance));
    let triangles = "Flows\n,,\n\n4,,\n\n18,8,\nDistances\n,,\n\n23,,\n\n25,28,";
    assert_matrices(triangles, &MIRRORED_FLOW, &MIRRORED_DISTANCE);
}

#[test]
fn a_row_is_no_size_and_no_caption() {
    assert_matrices("1,,\n4,35,\n0,0,<AND><D>", &[1, 4, 0, 4, 35, 0, 0, 0, 0], &DISTANCE);
    assert_matrices("3,,\n5,,\n19,,<AND><D>", &[3, 5, 19, 5, 0, 0, 19, 0, 0], &DISTANCE);
    assert_matrices(
        "Saw,,4,18\nDrill,,,8\nLoad Bay,,,\n,,,\nU,,23,25\nV,,,28\nW,,,",
        &MIRRORED_FLOW,
        &MIRRORED_DISTANCE,
    );
    for text in [
        "A,,4,18\nB,,,8\nC,,,\nWalking time, in seconds\nU,,23,25\nV,,,28\nW,,,",
        ",,\n4,,\n18,8,<AND>Walking time, in seconds,\n,,\n23,,\n25,28,",
        "3,,\n,,\n4,,\n18,8,\n,,\n,,\n23,,\n25,28,",
        ",,,,\n,4,,,\n,18,8,,\n\n,,,,\n,23,,,\n,25,28,,",
    ] {
        assert_matrices(text, &MIRRORED_FLOW, &MIRRORED_DISTANCE);
    }
    assert_all_read(&["3\nTable 1\nA B C\n<F>\n\nTable 2\nW X Y\n<D>"]);
}

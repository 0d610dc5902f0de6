use super::{DISTANCE, FLOW, assert_matrices, assert_notice, assert_refused, loaded};

#[test]
fn rows_wrap_anywhere_with_any_separator() {
    for text in [
        "3\n0 4 18 2\n0 8 14 15\n0 0 23 25\n3 0 28 7\n20 0",
        "3 0 4\n18 2 0\n8 14 15\n0 0 23\n25 3 0\n28 7 20\n0",
        "3\n0 4\n18\n2 0\n8\n14 15\n0\n\n0 23\n25\n3 0\n28\n7 20\n0",
        "3,0,4,18,2,0,8,14,15,0,0,23,25,3,0,28,7,20,0",
        "3\n0,4,18 2,0,8 14,15,0\n0, 23, 25; 3, 0, 28; 7, 20, 0",
        "3\n\t0\t\t4\t18\n\t2\t0\t8\n\t14\t15\t0\n0|23|25\n3\u{a0}0\u{3000}28\n7;20;0;",
        "3,,\n0,4,18\n2,0,8\n14,15,0\n,,\n0,23,25\n3,0,28\n7,20,0",
        "n = 3;\nA = [0 4 18; 2 0 8; 14 15 0];\nB = [[0, 23, 25],\n[3, 0, 28],\n[7, 20, 0]]",
    ] {
        assert_matrices(text, &FLOW, &DISTANCE);
    }
    assert_matrices("2\n0,1\n2,0\n0,3\n4,0", &[0, 1, 2, 0], &[0, 3, 4, 0]);
    assert_matrices("1 3 4", &[3], &[4]);
}

#[test]
fn the_size_line_may_have_more_on_it_or_be_missing() {
    for text in [
        "3 99\n<F>\n<D>",
        "3 3 50\n<F>\n<D>",
        "3\n99\n<F>\n<D>",
        "3 99\n<F>\n<D>\n99",
        "3\n<F>\n<D>\n99",
        "<F>\n<D>",
        "<F>\n\n<D>\n\n99",
        "0 4 18 2 0\n8 14 15 0\n\n0 23 25 3 0\n28 7 20 0",
    ] {
        assert_matrices(text, &FLOW, &DISTANCE);
    }
    assert_notice("3\n<F>\n<D>\n99", "line 8: 99 is ignored");
    assert_matrices("3 1\n1 2\n\n5 6\n7 8", &[3, 1, 1, 2], &[5, 6, 7, 8]);
}

#[test]
fn titles_captions_and_comments_are_passed_over_with_their_numbers() {
    for text in [
        "Exercise 3, due 12 May 2025\n3\nMatrix 1 (3 x 3)\n<F>\nMatrix 2 (3 x 3)\n<D>\nOptimum: 99\nEOF",
        "2025 plan\nSize: 3\nA\n<F>\n-----\nB\n<D>",
        "// 1 2 3\n3 # facilities\n% 4 5\n<F> ! 6\n<D>",
        "第 3 题\n3\n流量 1\n<F>\n距离 2\n<D>",
        "```text\n3\n<F>\n<D>\n```",
    ] {
        assert_matrices(text, &FLOW, &DISTANCE);
    }
}

#[test]
fn a_third_matrix_is_linear_costs() {
    let instance = loaded("2\n0 1\n0 0\n0 10\n20 0\n0.5 300\n4000 0").instance;
    assert_eq!(instance.show(instance.cost(&[0, 1])), "10.5");
    assert_eq!(instance.show(instance.cost(&[1, 0])), "4,320");
}

#[test]
fn a_count_that_adds_up_by_accident_is_not_trusted() {
    // An entry is missing, and another number makes up for it.
    assert_refused("3\n0 4 18\n2 8\n14 15 0\n<D>\n99", "line 3: this row has 2 numbers");
    assert_refused("3 99\n0 4 18\n2 8\n14 15 0\n<D>", "line 3: this row has 2 numbers");
    assert_refused("3\n0 4 18 2\n0 8 14 15\n\n0 23 25 3\n0 28 7 20\n0\n99", "line 5: the gap above");
    assert_refused("3\n<F>\n0 23 25\n3 0 28\n7 20\n99", "line 7: this row has 2 numbers");
    assert_refused("3\n99\n4 18\n2 0 8\n14 15 0\n<D>", "line 2: this row has 1 cell");
    // With its size, a file that is one entry short has 2 × 3² numbers.
    assert_refused("3 0 4 18 2 0 8 14 15 0 0 23 25 3 0 28 7 20", "ends too soon");
    assert_refused("3 3 50\n\n<F>\n0 23 25\n3 0 28", "ends too soon");
    // With a row lost, the first looks like a header for three matrices of 2 × 2.
    assert_refused("2 0 8\n14 15 0\n<D>", "5 rows and 3 columns");
    // Half of a 6 × 6 matrix.
    assert_refused("0 1 2 3 4 5\n1 0 1 2 3 4\n2 1 0 1 2 3", "3 rows and 6 columns");
}

#[test]
fn an_extra_number_must_be_clearly_outside_the_matrices() {
    assert_refused("2 9 0 1 1 0 0 3 3 0", "remove the extra numbers");
    assert_refused("2\n9\n0\n1\n1\n0\n0\n3\n3\n0", "not clear where the matrices begin");
    assert_refused("3\n<F>\n<D> 99", "line 7: this row has 4 numbers");
    assert_refused("3\n<F>\n<D>\n1 2 3", "complete the third matrix");
}

#[test]
fn one_matrix_is_never_cut_in_two() {
    assert_refused("3\n<F>", "only one table");
    assert_refused("2 4 18\n2 0 8\n14 15 0", "only one table");
    assert_refused("2 1 1 1\n1 0 1 1\n1 1 0 1\n1 1 1 0", "only one table");
    // 1 + 7² = 2 × 5²
    assert_refused(&format!("7\n{}", "1 2 3 4 5 6 7\n".repeat(7)), "only one table");
}

#[test]
fn a_bad_size_is_named() {
    assert_refused("4\n<F>\n<D>", "line 1: the size is given as 4, but the rows have 3");
    assert_refused("n = 2\n<F>\n<D>", "the size is given as 2");
    assert_refused("0\n<F>\n<D>", "the size must be a whole number");
    assert_refused("2001\n1 2 3", "1 to 2000 facilities");
    assert_refused(&format!("{}\n", "0 ".repeat(2001)).repeat(4), "1 to 2000 facilities");
}

#[test]
fn a_typo_is_not_a_caption() {
    assert_refused("3\n0 4 18\n2 0 1O\n14 15 0\n<D>", "line 3: `1O` is not a number");
    assert_refused("O 4 18\n2 0 8\n14 15 0\n<D>", "line 1, column 1: `O` is not a number");
    // Passing over these lines would drop a whole matrix of linear costs.
    assert_refused("2\n0 1\n1 0\n0 3\n3 0\ninf 1\n1 inf", "line 6: this third table");
}

#[test]
fn other_formats_are_refused_by_name() {
    assert_refused("NAME: x\nDIMENSION: 3\nEDGE_WEIGHT_TYPE: EXPLICIT\n<F>\n<D>", "TSPLIB");
    assert_refused("<?xml version=\"1.0\"?>", "XML");
    assert_refused("6 5203\n1 2 3 4 5 6", "looks like a solution");
    assert_refused("Dear class,\nsee you on Monday.", "no table of numbers");
}

use crate::read::{Solution, StatedCost};

/// Facilities 1, 2, 3 on locations 2, 3, 1 cost 0.5 × 20 = 10, and the inverse 0.5 × 31 = 15.5.
fn judged(text: &str) -> Result<(Vec<usize>, StatedCost), String> {
    let instance = super::loaded("3\n0 0.5 0\n0 0 0\n0 0 0\n0 1 2\n3 0 20\n31 4 0").instance;
    let solution = Solution::parse(text, &instance, &mut Vec::new()).map_err(|error| error.to_string())?;
    Ok(solution.judge(&instance))
}

#[test]
fn the_size_and_the_cost_are_optional() {
    for text in
        ["3 10\n2 3 1", "3\n10.0\n2,3,\n1", "3,10\n2,3,1", "10\n1 2 0", "# mine\n3 9.999999999999998 2 3 1"]
    {
        assert_eq!(judged(text), Ok((vec![1, 2, 0], StatedCost::Right)), "{text:?}");
    }
    for text in ["2 3 1", "3\n2 3 1", "[1, 2, 0]"] {
        assert_eq!(judged(text), Ok((vec![1, 2, 0], StatedCost::Unstated)), "{text:?}");
    }
}

#[test]
fn brackets_labels_and_json_are_read() {
    let json = r#"{"instance":"test","n":3,"seed":1,"cost":10,"permutation":[2,3,1],"best_known":null}"#;
    for text in ["10 2 3 1", "10\n(2, 3, 1)", "Total cost: 10\np = [2 3 1]", json] {
        assert_eq!(judged(text), Ok((vec![1, 2, 0], StatedCost::Right)), "{text:?}");
    }
    for text in ["(2,3,1)", "{2, 3, 1}", r#"{"permutation": [1, 2, 0]}"#] {
        assert_eq!(judged(text), Ok((vec![1, 2, 0], StatedCost::Unstated)), "{text:?}");
    }
    assert!(judged(r#"{"cost": 10}"#).is_err_and(|error| error.contains("fant solve --json")));
}

#[test]
fn a_solution_may_be_as_numpy_prints_it() {
    for text in [
        "[1 2 0]",
        "[1. 2. 0.]",
        "array([1, 2, 0])",
        "array([1, 2,\n       0], dtype=int32)",
        "p = np.array([2, 3, 1])",
        "[np.int64(1), np.int64(2), np.int64(0)]",
    ] {
        assert_eq!(judged(text), Ok((vec![1, 2, 0], StatedCost::Unstated)), "{text:?}");
    }
    let scipy = "     fun: 10\n col_ind: [1 2 0]\n     nit: 4";
    assert_eq!(judged(scipy), Ok((vec![1, 2, 0], StatedCost::Right)));
}

#[test]
fn empty_locations_may_be_left_out() {
    let instance = super::loaded("0,5\n0,0<AND><D>").instance;
    for text in ["3 1", "2\n3 1", "2 35\n3 1", "35\n3 1", "3 1 2", "3 35\n3 1 2"] {
        let solution = Solution::parse(text, &instance, &mut Vec::new()).unwrap();
        assert_eq!(solution.judge(&instance).0, [2, 0, 1], "{text:?}");
    }
}

#[test]
fn only_the_stated_cost_can_invert_a_solution() {
    assert_eq!(judged("3 15,5\n2 3 1"), Ok((vec![2, 0, 1], StatedCost::RightInverted)));
    assert_eq!(judged("3 10.01\n2 3 1"), Ok((vec![1, 2, 0], StatedCost::Wrong)));
}

#[test]
fn what_is_no_permutation_is_refused() {
    for (text, message) in [
        ("3 10\n2 3\n2", "line 3: 2 comes twice"),
        ("3 10\n2 4 1", "line 2: 4 is not a location"),
        ("3 10\n0 1 3", "from 0 to 2"),
        ("3 10\n2 3 l", "line 2: `l` is not a number"),
        ("3 1\n2 3", "the file has 4 numbers"),
        ("4 10\n1 2 3 4", "a solution for n = 4"),
        ("", "the file has 0 numbers"),
    ] {
        assert!(judged(text).is_err_and(|error| error.contains(message)), "{text:?}: {:?}", judged(text));
    }
}

use super::{assert_matrices, assert_notice, assert_refused, loaded};

/// The only cost of an instance with one facility.
fn product(flow: &str, distance: &str) -> String {
    let instance = loaded(&format!("1\n{flow}\n{distance}")).instance;
    instance.amount(instance.cost(&[0])).to_string()
}

#[test]
fn costs_are_exact_in_the_files_units() {
    assert_eq!(product("0.1", "0.3"), "0.03");
    assert_eq!(product("-1.5e3", "2.5E-7"), "-0.000375");
    assert_eq!(product("1234567891", "1234567891"), "1524157877488187881");
    assert_eq!(product("\u{2212}１２", "+3"), "-36");
    assert_eq!(product("0", "0.5"), "0");
}

#[test]
fn rounding_happens_only_where_it_must_and_is_told() {
    assert_eq!(product("1.000000000000000056e-01", "2.999999999999999889e-01"), "0.03");
    assert_eq!(product("0.3333333333333333", "0.6666666666666666")[..10], *"0.22222222");
    assert_notice("1\n0.3333333333333333\n0.6666666666666666", "the flows were rounded to");
    assert!(loaded("1\n0.333333333\n0.666666666").notices.is_empty());
}

#[test]
fn what_could_overflow_is_refused_and_not_rounded_away() {
    assert_refused("1\n2e9\n2e9", "overflow");
    assert_refused("1\n1e17\n0.123456", "overflow");
    assert_refused("1\n1e400\n0", "overflow");
}

#[test]
fn a_comma_is_read_as_the_files_other_numbers_show() {
    assert_matrices("2\n0 1,5\n1.200,5 0\n0 3\n4 0", &[0, 15, 12_005, 0], &[0, 3, 4, 0]);
    assert_matrices("2\n0 1,200\n2,000,000 0\n0 3\n4 0", &[0, 1200, 2_000_000, 0], &[0, 3, 4, 0]);
    assert_eq!(product("2", "5,75"), "11.5");
    assert_refused("2\n0 1,200\n2 0\n0 3\n4 0", "line 2: `1,200` could be 1200 or a fraction");
    assert_refused("2\n0 1,5\n2.5 0\n0 3\n4 0", "line 2: `1,5` has a decimal comma, but `2.5` on line 3");
}

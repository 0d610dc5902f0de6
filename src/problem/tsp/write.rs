//! Writes instances and tours in TSPLIB's formats.

use super::{Cities, length, tour_order};

/// A `.tsp` file of points, whose distances are rounded to whole numbers.
pub fn instance(name: &str, comment: &str, points: &[(i64, i64)]) -> String {
    let rows: String = (1..).zip(points).map(|(number, (x, y))| format!("{number} {x} {y}\n")).collect();
    format!(
        "NAME : {name}\nCOMMENT : {comment}\nTYPE : TSP\nDIMENSION : {}\nEDGE_WEIGHT_TYPE : EUC_2D\n\
         NODE_COORD_SECTION\n{rows}EOF\n",
        points.len()
    )
}

/// A `.tour` file. The format has no key for the length, so that goes into the comment.
pub fn tour(cities: &Cities, successors: &[usize]) -> String {
    let rows: String = tour_order(successors).iter().map(|city| format!("{}\n", city + 1)).collect();
    format!(
        "NAME : {}.tour\nCOMMENT : Length = {}\nTYPE : TOUR\nDIMENSION : {}\nTOUR_SECTION\n{rows}-1\nEOF\n",
        cities.name,
        cities.units.amount(length(successors, &cities.distance)),
        cities.size()
    )
}

//! Tours to check, by the names and ids of their cities and with rounded lengths.

use crate::problem::tsp::tour_order;
use crate::read::Solution;
use crate::read::StatedCost::{self, Right, Unstated, Wrong};

const TOWNS: [&str; 5] = ["Ash", "New York", "York", "Dale, North", "Elm"];

/// Through rows 1, 2, 3, 5 and 4. Its length is 11 + √13 + √10 = 17.7678289…
const ORDER: [usize; 5] = [0, 1, 2, 4, 3];

fn judged(names: [&str; 5], text: &str) -> Result<(Vec<usize>, StatedCost), String> {
    let rows = names.iter().zip(["0\t0", "3\t0", "3\t4", "0\t4", "1\t7"]);
    let rows: String = rows.map(|(name, point)| format!("{name}\t{point}\n")).collect();
    let instance = super::loaded(&format!("city\tx\ty\n{rows}")).instance;
    let solution = Solution::parse(text, &instance, &mut Vec::new()).map_err(|error| error.to_string())?;
    let (successors, verdict) = solution.judge(&instance);
    Ok((tour_order(&successors), verdict))
}

#[test]
fn a_tour_may_list_names() {
    for (text, verdict) in [
        ("Ash, New York, York, Elm, Dale, North", Unstated),
        ("york -> elm -> dale north -> ash -> new york -> york", Unstated),
        ("tour         Ash, New\n             York, York, Elm, Dale, North", Unstated),
        ("1. Ash\n2. New York\n3. York\n4. Elm\n5. Dale, North\nLength: 17.77", Right),
        ("16.5\n['Ash', 'New York', 'York', 'Elm', 'Dale, North']", Wrong),
        ("# from Ash by New York to Elm\n1 2 3 5 4", Unstated),
    ] {
        assert_eq!(judged(TOWNS, text), Ok((ORDER.into(), verdict)), "{text}");
    }
    for (names, text, cause) in [
        (TOWNS, "Ash, New York, York, Elk, Dale North", "lacks `Elm`"),
        (TOWNS, "Ash, New York, Elm, York, Elm, Dale North", "`Elm` comes twice"),
        (["P", "Q", "R", "S", "Q"], "P Q R Q S", "two cities are called `Q`"),
    ] {
        assert!(judged(names, text).unwrap_err().contains(cause), "{text}");
    }
}

#[test]
fn numbers_are_ids_unless_the_file_shows_them_to_be_rows() {
    let shuffled = ["3", "1", "2", "5", "4"];
    for (ids, text, verdict) in [
        (shuffled, "3, 1, 2, 4, 5", Unstated),
        (shuffled, "tour         3, 1, 2, 4, 5", Unstated),
        (shuffled, "permutation  1 2 3 5 4", Unstated),
        (shuffled, "TOUR_SECTION\n1 2 3 5 4 -1", Unstated),
        (shuffled, r#"{"permutation": [1, 2, 3, 5, 4]}"#, Unstated),
        (shuffled, "17.77\n1 2 3 5 4", Right),
        (["10", "20", "30", "40", "50"], "10 20 30 50 40 10", Unstated),
        (["10", "20", "30", "40", "50"], "1 2 3 5 4", Unstated),
    ] {
        assert_eq!(judged(ids, text), Ok((ORDER.into(), verdict)), "{text}");
    }
}

#[test]
fn a_length_is_right_to_the_places_that_it_is_written_with() {
    for (verdict, lengths) in [
        (Right, &["17.8", "17.77", "17.767828935632369", "17.77 0", "17.767829 1", "5 17.768"][..]),
        (Wrong, &["18", "17.80", "17.76", "17.76784", "17.7 1"]),
    ] {
        for length in lengths {
            assert_eq!(
                judged(TOWNS, &format!("{length}\n0 1 2 4 3")),
                Ok((ORDER.into(), verdict)),
                "{length}"
            );
        }
    }
}

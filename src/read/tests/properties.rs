use proptest::prelude::*;
use proptest::sample::{Index, select};

use super::{file, loaded, read};
use crate::problem::qap::{Assignment, write};
use crate::problem::testing::{instances, seeded};
use crate::problem::{Instance, Matrix, Point, Units};
use crate::read::{Metric, Options, Solution, StatedCost, decode, from_file, from_pair};

/// Between `~` signs.
const PIECES: &str =
    "0~1~2~3~0~1~2~-~.~e~99999999999999999999~1e-300~ ~ ~,~,~,~;~\t~\n~\n~\n~\"~A~B~Total~#~n=~[~１";
const CODE: &str =
    "[~[~]~]~(~)~{~}~0~1~2~,~,~;~ ~\n~=~:~'~\"~\"A\"~flow~x~y~c(~matrix(~nrow=~.T~.reshape(~é~\\~/*~...";
const TYPESET: &str =
    "|~|~---~\n~\n~&~&~\\\\~0~1~ ~A~é~{~}~[~$~%~\\~\\begin{array}{c}~\\end{array}~\\multicolumn{2}~\\caption";
const CELLS: &str = "~~~0~1~2~3~-~0.5~A~B~Total~X~x~y~from~to~Flows~5 m~E~lat~lon";
const TSPLIB: &str = "\n~\n~ ~1 0 0\n~2 3 4\n~1~2~-1~1e99~é~:~\nEOF~\nNODE_COORD_SECTION\n~\nEDGE_WEIGHT_SECTION\n~\nTOUR_SECTION\n~\
                      \nDISPLAY_DATA_SECTION\n~\nEDGE_WEIGHT_FORMAT: UPPER_ROW";

fn one_of(pieces: &'static str) -> impl Strategy<Value = &'static str> {
    select(pieces.split('~').collect::<Vec<_>>())
}

/// Random bytes rarely get past the decoder, so most cases are pieces of real files, or grids.
fn any_file() -> impl Strategy<Value = Vec<u8>> {
    use prop::collection::vec;
    let row = |width| vec(one_of(CELLS), width).prop_map(|cells| cells.join(",") + "\n");
    let grid =
        (1..7_usize, 0..2_usize).prop_flat_map(move |(width, slack)| vec(row(width..=width + slack), 0..8));
    let joined = |pieces| vec(one_of(pieces), 0..40).prop_map(|pieces| pieces.concat());
    prop_oneof![
        1 => vec(any::<u8>(), 0..60),
        1 => joined(PIECES).prop_map(Vec::from),
        1 => joined(CODE).prop_map(|code| format!("d = [[0, 1], [1, 0]]\nf = [{code}]").into()),
        1 => joined(TYPESET).prop_map(Vec::from),
        1 => (select(&["GEO", "EXPLICIT"][..]), vec(one_of(TSPLIB), 0..8)).prop_map(|(kind, rest)| format!("DIMENSION: 2\nEDGE_WEIGHT_TYPE: {kind}{}", rest.concat()).into()),
        3 => (grid, select(&[",", " ", "|"][..])).prop_map(|(rows, mark)| rows.concat().replace(',', mark).into()),
    ]
}

fn matrices(instance: &Instance) -> (&Matrix, &Matrix) {
    (&instance.parts().flow, &instance.parts().distance)
}

proptest! {
    #![proptest_config(seeded(300))]

    #[test]
    fn a_written_instance_reads_back(instance in instances(1..9_usize)) {
        let (flow, distance) = matrices(&instance);
        let loaded = read(&write::instance(flow, distance)).unwrap();
        prop_assert_eq!(matrices(&loaded.instance), (flow, distance));
        prop_assert!(loaded.notices.is_empty());
    }

    /// The manual promises that this form always works, as it does for the one above.
    #[test]
    fn so_do_named_points_under_their_heading(
        places in prop::collection::vec((-3..40_i32, -3..40_i32), 1..12),
        unit in select(&[1.0, 0.125, 1000.0, 0.0][..]),
        prefix in select(&["", "P", "New town "][..]),
    ) {
        let points: Vec<_> = places.iter().map(|&(x, y)| Point { x: unit * f64::from(x), y: unit * f64::from(y) }).collect();
        let rows: String = (1..).zip(&points).map(|(number, at)| format!("{prefix}{number},{},{}\n", at.x, at.y)).collect();
        let instance = loaded(&format!("city,x,y\n{rows}")).instance;
        prop_assert_eq!(&instance.cities().unwrap().positions.as_ref().unwrap().points, &points);
    }

    #[test]
    fn an_instance_reads_back_wrapped_at_any_width(instance in instances(1..9_usize), width in 1..30_usize) {
        let (flow, distance) = matrices(&instance);
        let written = write::instance(flow, distance);
        let numbers: Vec<_> = written.split_whitespace().collect();
        let lines: Vec<_> = numbers[1..].chunks(width).map(|line| line.join(" ")).collect();
        let loaded = read(&format!("{}\n{}", numbers[0], lines.join("\n"))).unwrap();
        prop_assert_eq!(matrices(&loaded.instance), (flow, distance));
    }

    #[test]
    fn a_lost_entry_is_noticed_although_an_optimum_fills_the_count(
        instance in instances(2..9_usize), lost in any::<Index>(), in_header in any::<bool>(),
    ) {
        let (flow, distance) = matrices(&instance);
        let written = write::instance(flow, distance);
        let mut lines: Vec<_> = written.lines().collect();
        let rows: Vec<_> = (0..lines.len()).filter(|&at| lines[at].contains(' ')).collect();
        let row = *lost.get(&rows);
        lines[row] = lines[row].split_once(' ').unwrap().1;
        let text = lines.join("\n");
        let text = if in_header { text.replacen('\n', " 5203\n", 1) } else { text + "\n\n5203" };
        prop_assert!(read(&text).is_err(), "{}", text);
    }

    #[test]
    fn a_written_solution_reads_back(
        (instance, solution) in instances(1..9_usize).prop_flat_map(|instance| {
            let solution = Just(Vec::from_iter(0..instance.size())).prop_shuffle();
            (Just(instance), solution)
        }),
        decimals in 0..30_u8,
    ) {
        let instance = Instance::from_assignment(Assignment { units: Units { decimals }, ..instance.parts().clone() }).unwrap();
        let read = Solution::parse(&write::solution(instance.parts(), &solution), &instance, &mut Vec::new());
        prop_assert_eq!(read.unwrap().judge(&instance), (solution, StatedCost::Right));
    }
}

proptest! {
    #![proptest_config(seeded(5000))]

    #[test]
    fn no_bytes_make_a_reader_panic(bytes in any_file()) {
        let options = Options { metric: Some(Metric::Euclidean), ..Options::default() };
        let sound = || file("sound", "0,4,18\n2,0,8\n14,15,0");
        _ = from_file(file("any", bytes.clone()), options);
        _ = from_file(file("any", bytes.clone()), Options { tour: true, ..Options::default() });
        _ = from_pair(file("any", bytes.clone()), sound(), options);
        _ = from_pair(sound(), file("any", bytes.clone()), options);
        if let Ok(text) = decode::text(bytes, &mut Vec::new()) {
            _ = Solution::parse(&text, &read("0,5\n0,0<AND><D>").unwrap().instance, &mut Vec::new());
            _ = Solution::parse(&text, &Instance::tour(vec![1; 9]).unwrap(), &mut Vec::new());
        }
    }
}

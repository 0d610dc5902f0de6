use proptest::prelude::*;
use proptest::sample::{Index, select};

use super::read;
use crate::qap::testing::{instances, seeded};
use crate::qap::{Instance, Matrix, Parts, Units, write};
use crate::read::{Solution, Verdict, decode, sheet};

const PIECES: [&str; 30] = [
    "0",
    "1",
    "2",
    "3",
    "0",
    "1",
    "2",
    "-",
    ".",
    "e",
    "99999999999999999999",
    "1e-300",
    " ",
    " ",
    ",",
    ",",
    ",",
    ";",
    "\t",
    "\n",
    "\n",
    "\n",
    "\"",
    "A",
    "B",
    "Total",
    "#",
    "n=",
    "[",
    "１",
];

const CELLS: [&str; 12] = ["", "", "", "0", "1", "2", "3", "-", "0.5", "A", "B", "Total"];

/// Random bytes rarely get past the decoder, so most cases are pieces of real files, or grids.
fn any_file() -> impl Strategy<Value = Vec<u8>> {
    use prop::collection::vec;
    let row = |width| vec(select(&CELLS[..]), width).prop_map(|cells| cells.join(",") + "\n");
    let grid =
        (1..7_usize, 0..2_usize).prop_flat_map(move |(width, slack)| vec(row(width..=width + slack), 0..8));
    prop_oneof![
        vec(any::<u8>(), 0..60),
        vec(select(&PIECES[..]), 0..40).prop_map(|pieces| pieces.concat().into()),
        grid.prop_map(|rows| rows.concat().into()),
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

    #[test]
    fn so_does_one_wrapped_at_any_width(instance in instances(1..9_usize), width in 1..30_usize) {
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
        let instance = Instance::from_parts(Parts { units: Units { decimals }, ..instance.parts().clone() }).unwrap();
        let read = Solution::parse(&write::solution(&instance, &solution), instance.size(), &mut Vec::new());
        prop_assert_eq!(read.unwrap().judge(&instance), (solution, Verdict::Right));
    }
}

proptest! {
    #![proptest_config(seeded(5000))]

    #[test]
    fn no_bytes_make_a_reader_panic(bytes in any_file(), size in 1..4_usize) {
        let notices = &mut Vec::new();
        if let Ok(text) = decode::text(bytes, notices) {
            _ = read(&text);
            _ = sheet::one_table(&text, notices);
            _ = Solution::parse(&text, size, notices);
        }
    }
}

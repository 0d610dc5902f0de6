use super::writers::{ods, xlsx};
use super::{
    DISTANCE, FLOW, assert_all_read, assert_notice, assert_refused, expanded, file, names, read_with,
};
use crate::read::{Metric, Options, from_file};

const D: &str = "[[0, 23, 25], [3, 0, 28], [7, 20, 0]]";

#[test]
fn matrices_are_read_from_code() {
    let flows = [
        "flow = [[0, 4, 18],  # [1, 2]\n [2, 0, 8],\n [14, 15, 0],\n]",
        "import numpy as np\n\nflow: np.ndarray = np.array([[0., 4., 18.], [2., 0., 8.], [14., 15., 0.]], dtype=float)",
        "flow = np.array([0, 4, 18,\n 2, 0, 8,\n 14, 15, 0]).reshape(3, 3)",
        "flow = np.array([0, 2, 14, 4, 0, 15, 18, 8, 0]).reshape((3, 3), order='F')",
        "flow = np.array([[0, 2, 14], [4, 0, 15], [18, 8, 0]]).T",
        "flow = ((float('inf'), 4, 18), (2, np.inf, 8), (14, 15, None))",
        "flow = {(1, 2): 4, (1, 3): 18, (2, 1): 2, (2, 3): 8, (3, 1): 14, (3, 2): 15}",
        "flow = [('A', 'B', 4), ('A', 'C', 18), ('B', 'A', 2), ('B', 'C', 8), ('C', 'A', 14), ('C', 'B', 15)]",
        "# trips per day\nA = [[0, 4, 18], [2, 0, 8], [14, 15, 0]]\nfor i in range(3):\n    print(A[i % 2][0] * 2, [1, 2, 3, 4])",
        "#define N 3\nconst float flow[N][3] = {{0, 4.0f, 18}, /* 1 */ {2, 0, 8}, {14, 15, 0}};",
        "int[][] flowMatrix = new int[][] {\n{0, 4, 18},\n{2, 0, 8},\n{14, 15, 0}};",
        "% Ann's data\nF = [0, 4, ...\n 18; 2 0 8\n 14 15 0];",
        "F = [0 2 14; 4 0 15; 18 8 0]';",
        "W = reshape([0, 2, 14, 4, 0, 15, 18, 8, 0], 3, 3)",
        "flow <- matrix(c(0, 4, 18,\n 2, 0, 8,\n 14, 15, 0), nrow = 3, byrow = TRUE)",
        "flow <- matrix(c(0, 2, 14, 4, 0, 15, 18, 8, 0), 3, 3)",
        "flow <- rbind(c(0, 4, 18), c(2, 0, 8), c(14, 15, 0))",
        "flow <- cbind(c(0, 2, 14), c(4, 0, 15), c(18, 8, 0))",
    ];
    for flow in flows {
        assert_all_read(&[&format!("B = {D}\n{flow}"), &format!("{flow}<AND><D>")]);
    }
    assert_all_read(&[
        "[[ 0  4 18]\n [ 2  0  8]\n [14 15  0]]\n[[ 0 23 25]\n [ 3  0 28]\n [ 7 20  0]]",
        "[0, 4, 18]\n[2, 0, 8]\n[14, 15, 0]\n\n[0, 23, 25]\n[3, 0, 28]\n[7, 20, 0]",
        "array([[0, 4, 18], [2, 0, 8], [14, 15, 0]])<AND>[0 23 25; 3 0 28; 7 20 0]",
    ]);
}

#[test]
fn code_is_not_run() {
    assert_refused(&format!("flow = 10 * np.array({D})\ndist = {D}"), "part of a calculation");
    assert_refused(&format!("flow = [[0, 1/2], [1, 0]]\ndist = {D}"), "`1/2` is not a number");
    assert_refused(
        &format!("dist = {D}\nflow = [[0, 4, 18],\n[2, 0, 8]"),
        "line 2: a bracket here is never closed",
    );
    assert_notice(&format!("flow = {D}\ndist = {D}\nflow = flow + flow.T"), "`flow` is changed later");
}

#[test]
fn json_keys_name_the_tables() {
    let rows = r#""flow": [[0, 4, 18], [2, 0, 8], [14, 15, 0]], "departments": ["A", "R\u00f6", "C"], "sites": ["X", "Y", "Z"]"#;
    let object = |members: &str| format!(r#"{{"n": 3, "distances": {D}, "best": [3, 1, 2], {members}}}"#);
    assert_all_read(&[
        &object(rows),
        &format!(r#"{{"B": {D}, "A": [[0, 4, 18], [2, 0, 8], [14, 15, 0]]}}"#),
        &object(r#""flow": [0, 4, 18, 2, 0, 8, 14, 15, 0]"#),
        &object(r#""flow": {"A": {"C": 18, "B": 4}, "B": {"A": 2, "C": 8}, "C": {"A": 14, "B": 15}}"#),
        &object(r#""flow": {"A": [0, 4, 18], "B": [2, 0, 8], "C": [14, 15, 0]}"#),
        &object(r#""flow": {"unit": "trips", "matrix": [[null, 4, 18], [2, null, 8], [14, 15, null]]}"#),
        &object(
            r#""edges": [{"from": 1, "to": 2, "n": 4}, {"to": 3, "from": 1, "n": 18}, {"from": 2, "to": 1, "n": 2},
               {"from": 2, "to": 3, "n": 8}, {"from": 3, "to": 1, "n": 14}, {"from": 3, "to": 2, "n": 15}]"#,
        ),
    ]);
    assert_eq!(names(&object(rows)), "A,Rö,C,X,Y,Z");
}

#[test]
fn typeset_tables_are_read() {
    let markdown = "# Exercise 3\n\n## Distances\n\n| | X | Y | Z |\n|:--|--:|--:|--:|\n| **X** | 0 | 23 | 25 |\n\
                    | **Y** | 3 | 0 | 28 |\n| **Z** | 7 | 20 | 0 |\n\nThe flows, from 2024:\n\n\
                    A | B | C\n-|-|-\n- | 4 | 18\n2 | - | 8\n14 | 15 | -";
    let latex = r"\begin{table}[h] \begin{tabular}{l|r@{}rr} \toprule
        & \multicolumn{3}{c}{To} \\ \cmidrule(lr){2-4}
        & X & Y & Z \\ \midrule % 1 & 2
        \textbf{X} & -- & $23$ & 25 \\[2pt] Y & 3 & $\infty$ & 28 \\ Z & 7 & 20 & 0 \\ \bottomrule
        \end{tabular} \caption{Distances in metres} \end{table}
        \[ A = \begin{bmatrix} 0 & 4 & 18 \\ 2 & 0 & 8 \\ 14 & 15 & 0 \end{bmatrix} \]";
    assert_all_read(&[
        markdown,
        latex,
        "+---+---+----+\n| 0 | 4 | 18 |\n+---+---+----+\n| 2 | 0 | 8 |\n| 14 | 15 | 0 |\n+---+---+----+<AND><D>",
        "0 & 4 & 18 \\\\\n2 & 0 & 8 \\\\\n14 & 15 & 0<AND><D>",
    ]);
    assert_eq!(names(markdown), "A,B,C,X,Y,Z");
    assert_eq!(names(latex), "X,Y,Z");
    assert_refused(
        r"\begin{pmatrix} 0 & \frac{1}{2} \\ 1 & 0 \end{pmatrix}<AND><D>",
        "`1/2` is not a number",
    );
}

#[test]
fn a_workbook_has_a_table_on_each_sheet_or_both_on_one() {
    let sheet = |name: &str, text: &str| (name.to_owned(), expanded(text));
    for sheets in [
        vec![
            sheet("Read me", "Invented data"),
            sheet("Distances", "<ND>"),
            sheet("Flows", "<NF>"),
            sheet("Plan", "<NF>"),
        ],
        vec![
            sheet("About", "Author,Ann\nVersion,2\nRate,3"),
            sheet("Sheet1", "<NF>"),
            sheet("Sheet2", "\n,0,23,25\n,3,0,28\n,7,20,0"),
        ],
        vec![sheet("Flows", "Distances\n<ND>\n\nTrips\n<NF>")],
    ] {
        for bytes in [xlsx(&sheets), ods(&sheets)] {
            let instance = from_file(file("book", bytes), Options::default()).unwrap().instance;
            let parts = instance.parts();
            assert_eq!(
                (parts.flow.cells(), parts.distance.cells(), &parts.linear),
                (&FLOW[..], &DISTANCE[..], &None)
            );
        }
    }
    let uncomputed = xlsx(&[sheet("Flows", "0,=1+1\n2,0"), sheet("Distances", "<ND>")]);
    let error = from_file(file("book", uncomputed), Options::default()).err().unwrap().to_string();
    assert!(error.starts_with("book: sheet `Flows`: row 1, column 2: `=(formula"), "{error}");
}

#[test]
fn every_example_of_the_manual_opens() {
    let manual = include_str!("../../../docs/file-formats.md");
    let examples = manual.split_once("\n## Solutions").unwrap().0.split("```text").skip(1);
    let options = Options { metric: Some(Metric::Manhattan), ..Options::default() };
    // Each assignment's first flow is 4, and each tour's first and third city are 5 apart.
    let sample = |rest: &str| {
        let text = rest.split("```").next().unwrap();
        let tour = text.trim_start().starts_with("km,");
        let instance = read_with(text, Options { tour, ..options }).unwrap().instance;
        instance.assignment().map_or_else(|| instance.distance()[(0, 2)], |parts| parts.flow[(0, 1)])
    };
    assert_eq!(examples.map(sample).collect::<Vec<_>>(), [4, 5, 4, 4, 4, 4, 4, 4, 4, 5, 5]);
}

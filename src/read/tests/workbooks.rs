//! What only workbooks have: cells without a value, stray cells, sheets of other things, and damage.

use super::writers::{ods, ods_of, xls, xls_record, xlsx};
use super::{DISTANCE, FLOW, expanded, file};
use crate::read::{Options, from_file};

/// The notes if the workbook holds `FLOW` and `DISTANCE`, and else the error.
fn outcome(bytes: Vec<u8>) -> Result<String, String> {
    let loaded = from_file(file("book", bytes), Options::default()).map_err(|error| format!("{error:#}"))?;
    let parts = loaded.instance.parts();
    assert_eq!(
        (parts.flow.cells(), parts.distance.cells(), &parts.linear),
        (&FLOW[..], &DISTANCE[..], &None)
    );
    Ok(loaded.notices.join("\n"))
}

#[track_caller]
fn assert_refused(bytes: Vec<u8>, cause: &str) {
    let outcome = outcome(bytes);
    assert!(outcome.as_ref().is_err_and(|error| error.contains(cause)), "{cause}: {outcome:?}");
}

fn sheets(sheets: &[(&str, &str)]) -> Vec<(String, String)> {
    sheets.iter().map(|&(name, text)| (name.into(), expanded(text))).collect()
}

/// The flow from A to B is `cell`, and `below` follows the rows of the flows.
fn ods_with(cell: &str, below: &str) -> Vec<u8> {
    let number = |n: &i64| format!(r#"<table:table-cell office:value-type="float" office:value="{n}"/>"#);
    let rows = |entries: [i64; 9]| {
        let row = |row: &[i64]| {
            format!("<table:table-row>{}</table:table-row>", String::from_iter(row.iter().map(number)))
        };
        String::from_iter(entries.chunks(3).map(row))
    };
    let (flows, distances) = (rows(FLOW).replace(&number(&4), cell), rows(DISTANCE));
    ods_of(&format!(
        r#"<table:table table:name="Flows">{flows}{below}</table:table><table:table table:name="Distances">{distances}</table:table>"#
    ))
}

const FOUR: &str = r#"<table:table-cell office:value-type="float" office:value="4"/>"#;

#[test]
fn an_open_document_cell_is_its_value_or_is_refused() {
    let cell = |attributes: &str, inside: &str| {
        ods_with(&format!("<table:table-cell {attributes}>{inside}</table:table-cell>"), "")
    };
    let formula = r#"table:formula="of:=A9""#;
    let zero = format!(r#"{formula} office:value-type="float" office:value="0""#);
    for (attributes, inside, cause) in [
        (formula, "", "formula without a value"),
        (&format!(r#"{formula} office:value-type="float""#), "", "formula without a value"),
        (&format!(r#"{formula} office:value-type="string""#), "", "formula without a value"),
        (&zero, "<text:p>#DIV/0!</text:p>", "`#DIV/0!` is not a number"),
        (&zero, "<text:p>Err:502</text:p>", "`Err:502` is not a number"),
        (&zero, "<text:p>#N/A</text:p>", "only on the diagonal"),
        (&format!(r#"{zero} calcext:value-type="error""#), "<text:p>#NV</text:p>", "is not a number"),
        (r#"office:value-type="time" office:time-value="PT4M""#, "", "plain number of minutes"),
    ] {
        assert_refused(cell(attributes, inside), cause);
    }
    let comment = "<office:annotation><text:p>since 2024</text:p></office:annotation>";
    for attributes in ["", r#"office:value-type="float""#, r#"office:value-type="string""#] {
        assert!(
            outcome(cell(attributes, &format!("{comment}<text:p><text:span>4</text:span></text:p>"))).is_ok()
        );
    }
}

#[test]
fn a_row_of_formulas_without_values_is_no_caption() {
    let last_row = ",A,B,C\nA,0,4,18\nB,2,0,8\nC,=1,=2,";
    let last_column = "A,0,4,=1\nB,2,0,=2\nC,14,15,";
    for flows in [last_row, last_column, ",A,B,C\nA,=1,=1,=1\nB,=1,=1,=1\nC,=1,=1,=1"] {
        assert_refused(xlsx(&sheets(&[("Flows", flows), ("Distances", "<ND>")])), "formula without a value");
    }
    let totals = ",A,B,C,Total\nA,0,4,18,=1\nB,2,0,8,=1\nC,14,15,0,=1\nTotal,=1,=1,=1,=1";
    assert!(outcome(xlsx(&sheets(&[("Flows", totals), ("Distances", "<ND>")]))).is_ok());
}

/// The flows and the distances, with `records` in place of the first two flows.
fn xls_with(records: &[Vec<u8>], shared_texts: &[u8]) -> Vec<u8> {
    let numbers = |entries: [i64; 9], skipped| {
        let cell =
            |at: usize| xls_cell(0x203, (at as u16 / 3, at as u16 % 3), &(entries[at] as f64).to_le_bytes());
        (skipped..9).flat_map(cell).collect::<Vec<_>>()
    };
    xls(
        shared_texts,
        &[("Flows", [records.concat(), numbers(FLOW, 2)].concat()), ("Distances", numbers(DISTANCE, 0))],
    )
}

fn xls_cell(kind: u16, (row, column): (u16, u16), value: &[u8]) -> Vec<u8> {
    xls_record(kind, &[&row.to_le_bytes(), &column.to_le_bytes(), &[0, 0], value].concat())
}

/// The formula `=4` in the first row, with this saved value.
fn xls_formula(column: u16, value: [u8; 8]) -> Vec<u8> {
    xls_cell(6, (0, column), &[&value[..], &[0; 6], &[3, 0, 0x1e, 4, 0]].concat())
}

fn xls_text(place: (u16, u16), index: u32) -> Vec<u8> {
    xls_cell(0xfd, place, &index.to_le_bytes())
}

#[test]
fn an_old_excel_cell_is_its_value_or_is_refused() {
    let [lost_text, error, empty_text] = [0, 2, 3].map(|kind| [kind, 0, 7, 0, 0, 0, 0xff, 0xff]);
    let (zero, four) = (xls_formula(0, [0; 8]), xls_formula(1, 4_f64.to_le_bytes()));
    assert!(outcome(xls_with(&[xls_formula(0, empty_text), four], &[])).is_ok());
    assert_refused(xls_with(&[xls_formula(1, empty_text)], &[]), "formula without a value");
    assert_refused(xls_with(&[zero, xls_formula(1, lost_text)], &[]), "formula without a value");
    assert_refused(xls_with(&[xls_formula(1, error)], &[]), "#DIV/0!");

    // The texts `ab`, which goes on in wide characters in a second record, and `4`.
    let shared =
        [xls_record(0xfc, b"\0\0\0\0\0\0\0\0\x02\0\0a"), xls_record(0x3c, b"\x01b\0\x01\0\x004")].concat();
    assert!(outcome(xls_with(&[xls_text((0, 1), 1)], &shared)).is_ok());
    assert_refused(xls_with(&[xls_text((0, 1), 2)], &shared), "cannot be opened");
}

#[test]
fn what_a_small_workbook_stands_for_is_measured_first() {
    let rows = |count: u32, cells: &str| {
        format!(r#"<table:table-row table:number-rows-repeated="{count}">{cells}</table:table-row>"#)
    };
    let blanks = |count: u32| format!(r#"<table:table-cell table:number-columns-repeated="{count}"/>"#);
    let styled = rows(1_000_000, &(blanks(16_383) + "<table:table-cell/>"));
    assert!(outcome(ods_with(FOUR, &styled)).is_ok());
    assert!(outcome(ods_with(FOUR, &(styled + &rows(1, &(blanks(900) + FOUR))))).is_ok());
    assert_refused(
        ods_with(FOUR, &rows(1, &(blanks(16_383) + FOUR))),
        "row 4, column 16384: the workbook has more",
    );

    assert_refused(xls_with(&[xls_cell(0x203, (65_535, 255), &[0; 8])], &[]), "stray cell");
    let long_text = xls_record(0xfc, &[&[0; 8][..], &8000_u16.to_le_bytes(), &[0], &[b'a'; 8000]].concat());
    let copies: Vec<_> = (10..10_000).map(|row| xls_text((row, 0), 0)).collect();
    assert_refused(xls_with(&copies, &long_text), "more text");
}

#[test]
fn other_sheets_are_ignored_once_both_tables_are_named() {
    let orders = "A7,3\n".repeat(21_000);
    for other in [
        ("Orders", &orders[..]),
        ("Orders", &"Week\n1,2\n3,4\n".repeat(150)),
        ("Orders", "from,to,weight\nA,B,7\nB,C,9"),
        ("Orders", "from,to,rating\nA,B,E"),
        ("Shipments", "<NF>"),
        ("Notes", "1,2,3,4\n\nStaff\n1,2\n3,4\n\nShifts\n5,6,7\n8,9,1"),
    ] {
        let book = sheets(&[other, ("Flows", "<NF>\n\n1,Saw\n2,Drill"), ("Distances", "<ND>")]);
        for bytes in [xlsx(&book), ods(&book)] {
            let outcome = outcome(bytes);
            assert!(outcome.as_ref().is_ok_and(|notes| notes.contains(other.0)), "{}: {outcome:?}", other.0);
        }
    }
    assert!(
        outcome(xlsx(&sheets(&[("Plan", "Flows\n<NF>\n\nDistances\n<ND>"), ("Orders", &orders)]))).is_ok()
    );
    // Without names, or with one of its own, the long sheet may be what was meant.
    assert_refused(xlsx(&sheets(&[("1", "<NF>"), ("2", "<ND>"), ("3", &orders)])), "larger than");
    assert_refused(xlsx(&sheets(&[("F", "<NF>"), ("D", "<ND>"), ("Linear costs", &orders)])), "larger than");
}

#[test]
fn no_damage_to_an_old_workbook_makes_a_panic() {
    let sound = include_bytes!("../../../tests/sheets/unsaved-old-formula.xls");
    let mut unopened = 0;
    for at in 8..sound.len() {
        let mut flipped = sound.to_vec();
        flipped[at] ^= 0x88;
        for bytes in [flipped, sound[..at].to_vec()] {
            let error = from_file(file("book", bytes), Options::default()).err();
            unopened +=
                usize::from(error.is_some_and(|error| format!("{error:#}").contains("cannot be opened")));
        }
    }
    assert!(unopened > sound.len() / 2, "{unopened}");
}

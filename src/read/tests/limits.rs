use super::writers::{archive, ods_of};
use super::{assert_refused, file};
use crate::read::{Options, from_file};

fn refusal(bytes: Vec<u8>) -> String {
    format!("{:#}", from_file(file("book", bytes), Options::default()).err().unwrap())
}

#[test]
fn every_syntax_keeps_to_the_largest_size() {
    let row = |separator| vec!["1"; 2100].join(separator);
    for text in [
        format!("flow = [[{0}], [{0}]]", row(",")),
        format!("|{0}|\n|{0}|", row("|")),
        format!(r"\begin{{matrix}} {} \end{{matrix}}", row("&")),
    ] {
        assert_refused(&text, "larger than 2000 by 2000");
    }
    let pairs: String = (0..2001).map(|at| format!("a{at},b,1\n")).collect();
    assert_refused(&format!("from,to,n\n{pairs}<AND><D>"), "1 to 2000 facilities");
    let points: String = (0..2001).map(|at| format!("{at},7\n")).collect();
    assert_refused(&format!("<F><AND>x,y\n{points}"), "1 to 2000 facilities");
}

#[test]
fn brackets_nest_only_so_deep() {
    assert_refused(&"[".repeat(100_000), "nested more than 32 deep");
}

#[test]
fn what_cannot_be_an_instance_is_refused_before_its_end() {
    assert_refused(&"word,1\n".repeat(30_000), "line 20001: the table is larger");
    assert_refused(&"x = [1]\n".repeat(600_000), "line 500001: there are more than 500,000 brackets");
    assert_refused(&"some words\n".repeat(20_000), "line 10001: this is text");
}

#[test]
fn a_workbook_is_measured_before_it_is_unpacked() {
    let mut bytes = archive(&[("[Content_Types].xml", "<Types/>")]);
    // The unpacked size stands 24 bytes into the file's entry in the archive's directory.
    let entry = bytes.windows(4).position(|signature| signature == b"PK\x01\x02").unwrap();
    bytes[entry + 24..entry + 28].copy_from_slice(&(300_u32 << 20).to_le_bytes());
    assert!(refusal(bytes).contains("larger than the limit of 256 MB"));

    let repeated = r#"<table:table table:name="a"><table:table-row table:number-rows-repeated="9000">
        <table:table-cell table:number-columns-repeated="9000" office:value-type="float" office:value="1"/>
        </table:table-row></table:table>"#;
    assert!(refusal(ods_of(repeated)).contains("more cells than the largest instance"));
    assert!(refusal(archive(&[("notes.txt", "3")])).contains("no workbook"));
    assert!(refusal(b"PK\x03\x04 cut short".into()).contains("cannot be opened"));
}

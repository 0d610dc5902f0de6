//! Recognises other formats, so that they are refused by name and never read as loose numbers.

use anyhow::{Result, bail, ensure};

const SAVE_AS_TEXT: &str = "save it as plain text";
const UNPACK: &str = "unpack it first";
const WRITE_MATRICES: &str = "write its tables as plain numbers, or save them as CSV";

/// The first bytes of a format, its name, and what to do about it.
const SIGNATURES: [(&[u8], &str, &str); 9] = [
    (b"PK\x03\x04", "a workbook or a zip archive", SAVE_AS_TEXT),
    (b"\x1f\x8b", "a gzip archive", UNPACK),
    (b"BZh9", "a bzip2 archive", UNPACK),
    (b"\xfd7zXZ", "an xz archive", UNPACK),
    (b"7z\xbc\xaf", "a 7-Zip archive", UNPACK),
    (b"%PDF-", "a PDF document", WRITE_MATRICES),
    (b"{\\rtf", "rich text (RTF)", SAVE_AS_TEXT),
    (b"\x93NUMPY", "a NumPy array (.npy)", "write it with numpy.savetxt"),
    (b"MATLAB 5.0 MAT", "a MATLAB file (.mat)", "write it with writematrix"),
];

/// The start of a line that gives a text format away.
const KEYWORDS: [(&str, &str); 2] =
    [("%%MatrixMarket", "a Matrix Market file"), ("param ", "an AMPL data file")];

pub fn refuse_bytes(bytes: &[u8]) -> Result<()> {
    match SIGNATURES.iter().find(|(signature, ..)| bytes.starts_with(signature)) {
        Some((_, format, fix)) => bail!("this is {format}; {fix}"),
        None => Ok(()),
    }
}

pub fn refuse_text(text: &str) -> Result<()> {
    let text = text.trim_start();
    ensure!(
        !(text.starts_with('{') && text.contains("\"cell_type\"")),
        "this is a Jupyter notebook, which fant does not read; copy the cell with the tables into a text file"
    );
    ensure!(
        !is_tsplib(text),
        "this is a TSPLIB file, which is a whole instance of a tour or a solution to one"
    );
    let by_opening = text.starts_with('<').then_some("XML or HTML");
    let keyword = |line: &str| KEYWORDS.iter().find(|(keyword, _)| line.trim_start().starts_with(keyword));
    match by_opening.or_else(|| text.lines().take(50).find_map(keyword).map(|found| found.1)) {
        Some(format) => bail!("this is {format}, which fant does not read; {WRITE_MATRICES}"),
        None => Ok(()),
    }
}

/// `edge_weight_type = …` is a line of code.
pub fn is_tsplib(text: &str) -> bool {
    let telling = ["EDGE_WEIGHT_TYPE", "EDGE_WEIGHT_SECTION", "NODE_COORD_SECTION", "TOUR_SECTION"];
    text.lines().take(50).any(|line| {
        let mut words = line.split([' ', '\t', ':']).filter(|word| !word.is_empty());
        words.next().is_some_and(|key| telling.iter().any(|known| known.eq_ignore_ascii_case(key)))
            && words.next() != Some("=")
    })
}

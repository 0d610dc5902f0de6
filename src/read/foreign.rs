//! Recognises other formats, so that they are refused by name and never read as loose numbers.

use anyhow::{Result, bail, ensure};

const SAVE_AS_TEXT: &str = "save it as plain text";
const UNPACK: &str = "unpack it first";
const WRITE_MATRICES: &str =
    "write the size, the flows and the distances as plain numbers, or save them as CSV";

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
const KEYWORDS: [(&str, &str); 5] = [
    ("NODE_COORD_SECTION", "a TSPLIB file"),
    ("EDGE_WEIGHT_", "a TSPLIB file"),
    ("TOUR_SECTION", "a TSPLIB tour"),
    ("%%MatrixMarket", "a Matrix Market file"),
    ("param ", "an AMPL data file"),
];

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
    let by_opening = text.starts_with('<').then_some("XML or HTML");
    let keyword = |line: &str| KEYWORDS.iter().find(|(keyword, _)| line.trim_start().starts_with(keyword));
    match by_opening.or_else(|| text.lines().take(50).find_map(keyword).map(|found| found.1)) {
        Some(format) => bail!("this is {format}, which fant does not read; {WRITE_MATRICES}"),
        None => Ok(()),
    }
}

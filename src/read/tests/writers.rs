//! Writes tables in each syntax, for the tests to read back.

use std::io::{Cursor, Write};

use zip::write::SimpleFileOptions;
use zip::{CompressionMethod, ZipWriter};

/// A caption, which may be empty, and rows of cells.
pub type Captioned = (String, Vec<Vec<String>>);

#[derive(Clone, Copy, Debug, PartialEq, Eq, strum::VariantArray)]
pub enum Syntax {
    Commas,
    /// As a spreadsheet saves it: every line has as many cells as the longest.
    PaddedCommas,
    Semicolons,
    Tabs,
    Spaces,
    Markdown,
    Latex,
    Python,
    C,
    Matlab,
    R,
    Json,
    Xlsx,
    XlsxOnOneSheet,
    Ods,
}

impl Syntax {
    pub fn is_code(self) -> bool {
        matches!(self, Self::Python | Self::C | Self::Matlab | Self::R | Self::Json)
    }

    pub fn write(self, tables: &[Captioned]) -> Vec<u8> {
        let widest = tables.iter().flat_map(|table| &table.1).map(Vec::len).max().unwrap_or(0);
        let texts =
            || tables.iter().zip(1..).map(|(table, number)| self.table(table, number)).collect::<Vec<_>>();
        match self {
            Self::Xlsx | Self::Ods => {
                let sheet =
                    |((caption, rows), number)| (name_or(caption, "Sheet", number), joined(rows, ",", "\n"));
                let sheets: Vec<_> = tables
                    .iter()
                    .map(|(caption, rows)| (&caption[..], &rows[..]))
                    .zip(1..)
                    .map(sheet)
                    .collect();
                if self == Self::Xlsx { xlsx(&sheets) } else { ods(&sheets) }
            }
            Self::XlsxOnOneSheet => xlsx(&[("Sheet1".into(), texts().join("\n\n"))]),
            Self::PaddedCommas => {
                let pad =
                    |line: &str| format!("{line}{}\n", ",".repeat(widest - 1 - line.matches(',').count()));
                texts().join("\n\n").split('\n').map(pad).collect::<String>().into()
            }
            Self::Json => format!("{{{}}}", texts().join(",\n")).into(),
            _ => texts().join("\n\n").into(),
        }
    }

    fn table(self, (caption, rows): &Captioned, number: usize) -> String {
        let above = if caption.is_empty() { String::new() } else { format!("{caption}\n") };
        let variable = name_or(caption, "table", number).to_lowercase();
        let quote =
            |cell: &String| if cell.parse::<f64>().is_ok() { cell.clone() } else { format!("\"{cell}\"") };
        let quoted: Vec<_> = rows.iter().map(|row| row.iter().map(quote).collect()).collect();
        match self {
            Self::Semicolons => above + &joined(rows, ";", "\n").replace('.', ","),
            Self::Tabs => above + &joined(rows, "\t", "\n"),
            Self::Spaces => above + &joined(rows, "  ", "\n"),
            Self::Markdown => {
                let (header, rule) = (rows[0].join(" | "), "|---".repeat(rows[0].len()));
                format!("{above}\n| {header} |\n{rule}|\n| {} |", joined(&rows[1..], " | ", " |\n| "))
            }
            Self::Latex => format!(
                "{above}\\begin{{tabular}}{{rrr}}\n{}\n\\end{{tabular}}",
                joined(rows, " & ", " \\\\ \\hline\n")
            ),
            Self::Python => format!("{variable} = np.array([\n  [{}]])", joined(&quoted, ", ", "],\n  [")),
            Self::C => format!("double {variable}[9][9] = {{{{{}}}}};", joined(&quoted, ", ", "}, {")),
            Self::Matlab => format!("{variable} = [{}];", joined(&quoted, " ", ";\n")),
            Self::R => {
                let columns: Vec<_> =
                    (0..rows[0].len()).map(|j| quoted.iter().map(|row| row[j].clone()).collect()).collect();
                format!("{variable} <- matrix(c({}), nrow = {})", joined(&columns, ", ", ",\n"), rows.len())
            }
            Self::Json => format!("\"{variable}\": [[{}]]", joined(&quoted, ", ", "], [")),
            _ => above + &joined(rows, ",", "\n"),
        }
    }
}

fn name_or(caption: &str, stem: &str, number: usize) -> String {
    if caption.is_empty() { format!("{stem}{number}") } else { caption.into() }
}

fn joined(rows: &[Vec<String>], between_cells: &str, between_rows: &str) -> String {
    rows.iter().map(|row| row.join(between_cells)).collect::<Vec<_>>().join(between_rows)
}

/// Each sheet is a name, and cells between commas.
pub fn xlsx(sheets: &[(String, String)]) -> Vec<u8> {
    let (mut names, mut relations, mut files) = (String::new(), String::new(), Vec::new());
    for ((name, text), id) in sheets.iter().zip(1..) {
        names += &format!(r#"<sheet name="{name}" sheetId="{id}" r:id="r{id}"/>"#);
        relations +=
            &format!(r#"<Relationship Id="r{id}" Type="x/worksheet" Target="worksheets/{id}.xml"/>"#);
        let mut rows = String::new();
        for (line, row) in text.lines().zip(1..) {
            rows += &format!(r#"<row r="{row}">"#);
            for (cell, column) in line.split(',').zip('A'..).filter(|(cell, _)| !cell.is_empty()) {
                rows += &match cell.strip_prefix('=') {
                    Some(formula) => format!(r#"<c r="{column}{row}"><f>{formula}</f></c>"#),
                    None if cell.parse::<f64>().is_ok() => {
                        format!(r#"<c r="{column}{row}"><v>{cell}</v></c>"#)
                    }
                    None => format!(r#"<c r="{column}{row}" t="inlineStr"><is><t>{cell}</t></is></c>"#),
                };
            }
            rows += "</row>";
        }
        files.push((
            format!("xl/worksheets/{id}.xml"),
            format!("<worksheet><sheetData>{rows}</sheetData></worksheet>"),
        ));
    }
    let root = r#"<Relationships><Relationship Id="r" Type="x/relationships/officeDocument" Target="xl/workbook.xml"/></Relationships>"#;
    files.push(("[Content_Types].xml".into(), "<Types/>".into()));
    files.push(("_rels/.rels".into(), root.into()));
    files.push(("xl/workbook.xml".into(), format!("<workbook><sheets>{names}</sheets></workbook>")));
    files.push(("xl/_rels/workbook.xml.rels".into(), format!("<Relationships>{relations}</Relationships>")));
    archive(&files)
}

pub fn ods(sheets: &[(String, String)]) -> Vec<u8> {
    let cell = |text: &str| match text.parse::<f64>() {
        _ if text.is_empty() => "<table:table-cell/>".into(),
        Ok(_) => format!(r#"<table:table-cell office:value-type="float" office:value="{text}"/>"#),
        Err(_) => format!(
            r#"<table:table-cell office:value-type="string"><text:p>{text}</text:p></table:table-cell>"#
        ),
    };
    let row = |line: &str| {
        format!("<table:table-row>{}</table:table-row>", line.split(',').map(cell).collect::<String>())
    };
    let table = |(name, text): &(String, String)| {
        format!(
            r#"<table:table table:name="{name}">{}</table:table>"#,
            text.lines().map(row).collect::<String>()
        )
    };
    ods_of(&sheets.iter().map(table).collect::<String>())
}

pub fn ods_of(tables: &str) -> Vec<u8> {
    archive(&[
        ("mimetype", "application/vnd.oasis.opendocument.spreadsheet"),
        ("META-INF/manifest.xml", "<manifest:manifest/>"),
        ("content.xml", &format!("<office:spreadsheet>{tables}</office:spreadsheet>")),
    ])
}

/// Each sheet is a name and its records. `shared_texts` are records too.
pub fn xls(shared_texts: &[u8], sheets: &[(&str, Vec<u8>)]) -> Vec<u8> {
    let part = |records: &[u8]| [&xls_record(0x809, &[0, 6, 0, 0]), records, &xls_record(0xa, &[])].concat();
    let entry = |start: usize, name: &str| {
        xls_record(
            0x85,
            &[&(start as u32).to_le_bytes(), &[0, 0, name.len() as u8, 0], name.as_bytes()].concat(),
        )
    };
    let head_length =
        part(shared_texts).len() + sheets.iter().map(|sheet| entry(0, sheet.0).len()).sum::<usize>();
    let (mut head, mut body) = (shared_texts.to_vec(), Vec::new());
    for (name, records) in sheets {
        head.extend(entry(head_length + body.len(), name));
        body.extend(part(records));
    }
    let mut file = cfb::CompoundFile::create(Cursor::new(Vec::new())).unwrap();
    file.create_stream("Workbook").unwrap().write_all(&[part(&head), body].concat()).unwrap();
    file.into_inner().into_inner()
}

pub fn xls_record(kind: u16, data: &[u8]) -> Vec<u8> {
    [&kind.to_le_bytes(), &(data.len() as u16).to_le_bytes(), data].concat()
}

pub fn archive(files: &[(impl AsRef<str>, impl AsRef<str>)]) -> Vec<u8> {
    let mut archive = ZipWriter::new(Cursor::new(Vec::new()));
    for (name, text) in files {
        let options = SimpleFileOptions::default().compression_method(CompressionMethod::Stored);
        archive.start_file(name.as_ref(), options).unwrap();
        archive.write_all(text.as_ref().as_bytes()).unwrap();
    }
    archive.finish().unwrap().into_inner()
}

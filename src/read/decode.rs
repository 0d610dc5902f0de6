//! Bytes to text: finds the encoding, and makes every line end `\n`.

use anyhow::{Result, ensure};
use chardetng::{EncodingDetector, Iso2022JpDetection, Utf8Detection};
use encoding_rs::{Encoding, UTF_16BE, UTF_16LE};

use super::cells::start_of;
use super::{Notices, foreign};

/// How much of a file is enough to tell what it is.
const SAMPLE: usize = 1 << 16;

pub fn text(bytes: Vec<u8>, notices: &mut Notices) -> Result<String> {
    foreign::refuse_bytes(&bytes)?;
    let marked = Encoding::for_bom(&bytes).map(|(encoding, _)| encoding);
    let mut text = match marked.or_else(|| unmarked_utf16(&bytes)) {
        Some(encoding) => encoding.decode(&bytes).0.into_owned(),
        None => String::from_utf8(bytes).unwrap_or_else(|not_utf8| {
            let encoding = guess_code_page(not_utf8.as_bytes());
            let name = encoding.name();
            notices.push(format!("not UTF-8, so read as {name}; if names look wrong, save it as UTF-8"));
            encoding.decode(not_utf8.as_bytes()).0.into_owned()
        }),
    };
    // DOS ends a file with Ctrl-Z, and some exports pad it with zeros.
    text.truncate(text.trim_end_matches(['\x1a', '\0']).len());
    let controls = text.bytes().take(SAMPLE).filter(|&byte| byte < b'\t').count();
    ensure!(
        controls * 100 <= text.len().min(SAMPLE),
        "this is not a text file; save it as CSV or plain text"
    );
    if text.contains('\r') {
        text = text.replace("\r\n", "\n");
    }
    // Files that were joined together have byte-order marks inside.
    for (odd, usual) in [('\r', "\n"), ('\u{feff}', "")] {
        if text.contains(odd) {
            text = text.replace(odd, usual);
        }
    }
    Ok(text)
}

/// In UTF-16, digits and Latin letters have a zero for one of their two bytes.
fn unmarked_utf16(bytes: &[u8]) -> Option<&'static Encoding> {
    let units = || bytes.chunks_exact(2).take(SAMPLE);
    let mostly_zero = |half: usize| {
        2 * units().filter(|unit| unit[half] == 0 && unit[1 - half] != 0).count() > units().count()
    };
    [(1, UTF_16LE), (0, UTF_16BE)].into_iter().find(|&(half, _)| mostly_zero(half)).map(|found| found.1)
}

fn guess_code_page(bytes: &[u8]) -> &'static Encoding {
    let telling_lines = bytes.split_inclusive(|&byte| byte == b'\n').filter(|line| !line.is_ascii());
    let sample: Vec<u8> = telling_lines.flatten().copied().take(SAMPLE).collect();
    let mut detector = EncodingDetector::new(Iso2022JpDetection::Deny);
    detector.feed(&sample, sample.len() < SAMPLE);
    detector.guess(None, Utf8Detection::Deny)
}

/// As much of a text as is enough to tell its syntax.
pub fn sample(text: &str) -> &str {
    start_of(text, 1 << 18)
}

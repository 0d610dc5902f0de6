use encoding_rs::{BIG5, EUC_KR, GBK, SHIFT_JIS, WINDOWS_1251, WINDOWS_1252};

use crate::read::decode;

fn decoded(bytes: impl Into<Vec<u8>>) -> (String, usize) {
    let mut notices = Vec::new();
    (decode::text(bytes.into(), &mut notices).unwrap(), notices.len())
}

#[test]
fn unicode_is_read_with_or_without_a_mark() {
    let text = "Röntgen,12\n";
    for marked in [text.to_owned(), format!("\u{feff}{text}")] {
        let utf16 = |bytes: fn(u16) -> [u8; 2]| marked.encode_utf16().flat_map(bytes).collect::<Vec<_>>();
        for bytes in [marked.clone().into_bytes(), utf16(u16::to_le_bytes), utf16(u16::to_be_bytes)] {
            assert_eq!(decoded(bytes), (text.into(), 0));
        }
    }
}

#[test]
fn a_code_page_is_guessed_with_a_notice() {
    for (encoding, text) in [
        (WINDOWS_1252, ",Röntgen,Küche,Büro\n"),
        (WINDOWS_1251, ",Приёмная,Хирургия,Аптека\n"),
        (GBK, ",急诊室,手术室,药房,病房\n"),
        (BIG5, ",急診室,手術室,藥房,病房\n"),
        (SHIFT_JIS, ",受付,手術室,薬局,レントゲン\n"),
        (EUC_KR, ",응급실,수술실,약국,병동\n"),
    ] {
        assert_eq!(decoded(encoding.encode(text).0), (text.into(), 1));
    }
}

#[test]
fn every_line_end_becomes_one_kind() {
    assert_eq!(decoded("1\r\n2\r3\n\x1a").0, "1\n2\n3\n");
}

#[test]
fn binary_files_are_refused() {
    for (bytes, message) in
        [(&b"PK\x03\x04"[..], "workbook"), (b"\x1f\x8b\x08", "gzip"), (b"\x7fELF\x02\x01\x01", "not a text")]
    {
        assert!(decode::text(bytes.into(), &mut Vec::new()).unwrap_err().to_string().contains(message));
    }
}

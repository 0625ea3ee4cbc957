//! Text in DXF files: code pages, escapes and formatting.

use encoding_rs::Encoding;

use super::records::Record;

/// The code page that the header names. It holds only for a file that is not UTF-8.
pub fn code_page(start: &str) -> Option<&'static Encoding> {
    let name = start.split_once("$DWGCODEPAGE")?.1.split_whitespace().nth(1)?.to_ascii_lowercase();
    let label = match name.trim_start_matches("ansi_").trim_start_matches("dos") {
        "932" => "shift_jis".to_owned(),
        "936" => "gbk".to_owned(),
        "949" => "euc-kr".to_owned(),
        "950" => "big5".to_owned(),
        "866" => "ibm866".to_owned(),
        number if number.starts_with(|letter: char| letter.is_ascii_digit()) => format!("windows-{number}"),
        other => other.to_owned(),
    };
    Encoding::for_label_no_replacement(label.as_bytes())
}

/// Old releases write a letter outside their code page as `\U+20AC`.
pub(super) fn unescaped(text: &str) -> String {
    let mut parts = text.split("\\U+");
    let mut plain = parts.next().unwrap_or_default().to_owned();
    for part in parts {
        match part.get(..4).and_then(|digits| char::from_u32(u32::from_str_radix(digits, 16).ok()?)) {
            Some(letter) => plain.extend([letter].into_iter().chain(part[4..].chars())),
            None => plain.extend(["\\U+", part]),
        }
    }
    plain
}

/// What a text entity shows.
pub(super) fn content(entity: &Record) -> String {
    let is_formatted = entity.kind == "MTEXT";
    let mut text =
        unescaped(&entity.all(3).filter(|_| is_formatted).chain(entity.text(1)).collect::<String>());
    for (code, sign) in [("%%c", "⌀"), ("%%d", "°"), ("%%p", "±"), ("%%u", ""), ("%%o", "")] {
        text = text.replace(code, sign).replace(&code.to_uppercase(), sign);
    }
    if is_formatted { unformatted(&text) } else { text }
}

fn unformatted(text: &str) -> String {
    let (mut plain, mut letters) = (String::new(), text.chars());
    while let Some(letter) = letters.next() {
        match (letter, if letter == '\\' { letters.next() } else { None }) {
            ('{' | '}', _) | (_, Some('L' | 'l' | 'O' | 'o' | 'K' | 'k')) => {}
            (_, Some('P' | 'N' | '~')) => plain.push(' '),
            (_, Some('S')) => {
                let stacked = letters.by_ref().take_while(|&letter| letter != ';');
                plain.extend(stacked.map(|letter| if matches!(letter, '^' | '#') { '/' } else { letter }));
            }
            (_, Some(command)) if command.is_ascii_alphabetic() => {
                _ = letters.find(|&letter| letter == ';');
            }
            (_, escaped) => plain.push(escaped.unwrap_or(letter)),
        }
    }
    plain
}

//! Binary DXF, rewritten as the lines of an ASCII file.

use crate::model::Fault;

const SENTINEL: &[u8] = b"AutoCAD Binary DXF\r\n\x1a\0";

/// `None` if it is no binary DXF. Texts keep their encoding.
pub fn as_lines(bytes: &[u8]) -> Option<Result<Vec<u8>, Fault>> {
    let body = bytes.strip_prefix(SENTINEL)?;
    Some(rewrite(body).ok_or_else(|| Fault::new("the binary DXF file is damaged or breaks off")))
}

fn rewrite(mut body: &[u8]) -> Option<Vec<u8>> {
    // Release 12 gives a code one byte, and later ones two. The first code is 0.
    let (has_long_codes, mut lines) = (body.get(1) == Some(&0), Vec::new());
    let rest = &mut body;
    while !rest.is_empty() {
        let short = if has_long_codes { None } else { Some(take::<1>(rest)?[0]).filter(|&code| code != 255) };
        let code = short.map(u16::from).or_else(|| take(rest).map(u16::from_le_bytes))?;
        let value = value(code, rest)?;
        lines.extend(code.to_string().bytes().chain(*b"\n"));
        lines.extend(value.iter().map(|&byte| if byte < b' ' { b' ' } else { byte }).chain(*b"\n"));
        if code == 0 && value == b"EOF" {
            break;
        }
    }
    Some(lines)
}

fn take<const COUNT: usize>(rest: &mut &[u8]) -> Option<[u8; COUNT]> {
    rest.split_off(..COUNT)?.try_into().ok()
}

fn value(code: u16, rest: &mut &[u8]) -> Option<Vec<u8>> {
    let number = match code {
        10..=59 | 110..=149 | 210..=239 | 460..=469 | 1010..=1059 => {
            format!("{:e}", f64::from_le_bytes(take(rest)?))
        }
        60..=79 | 170..=179 | 270..=289 | 370..=389 | 400..=409 | 1060..=1070 => {
            i16::from_le_bytes(take(rest)?).to_string()
        }
        90..=99 | 420..=429 | 440..=459 | 1071 => i32::from_le_bytes(take(rest)?).to_string(),
        160..=169 => i64::from_le_bytes(take(rest)?).to_string(),
        290..=299 => take::<1>(rest)?[0].to_string(),
        310..=319 | 1004 => {
            let length = usize::from(take::<1>(rest)?[0]);
            return rest.split_off(..length).map(|_| Vec::new());
        }
        _ => {
            let end = rest.iter().position(|&byte| byte == 0)?;
            return Some(rest.split_off(..=end)?[..end].to_vec());
        }
    };
    Some(number.into_bytes())
}

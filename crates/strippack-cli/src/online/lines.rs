//! Lines as they arrive, in UTF-8 or marked UTF-16 and with any line end. It never waits for more than one line.

use std::io::{BufReader, Bytes, Read};

use anyhow::{Result, anyhow};
use encoding_rs_io::{DecodeReaderBytes, DecodeReaderBytesBuilder};

const LONGEST_LINE: usize = 4096;

pub struct Lines<R> {
    bytes: Bytes<BufReader<DecodeReaderBytes<R, Vec<u8>>>>,
    /// A line feed now belongs to the last line's end.
    after_return: bool,
}

impl<R: Read> Lines<R> {
    pub fn new(input: R) -> Self {
        let decoded = DecodeReaderBytesBuilder::new().utf8_passthru(true).build(input);
        Self { bytes: BufReader::new(decoded).bytes(), after_return: false }
    }

    /// The outer error ends the input; the inner concerns only this line.
    pub fn read(&mut self) -> std::io::Result<Option<Result<String>>> {
        let mut line = Vec::new();
        loop {
            let byte = self.bytes.next().transpose()?;
            let after_return = std::mem::replace(&mut self.after_return, byte == Some(b'\r'));
            match byte {
                None if line.is_empty() => return Ok(None),
                Some(b'\n') if after_return => {}
                None | Some(b'\n' | b'\r') => break,
                Some(byte) => line.extend((line.len() <= LONGEST_LINE).then_some(byte)),
            }
        }
        Ok(Some(match line.len() > LONGEST_LINE {
            true => Err(anyhow!("the line is past the limit of {LONGEST_LINE} bytes")),
            false => String::from_utf8(line).map_err(|_| anyhow!("the line is not UTF-8 text")),
        }))
    }
}

//! A table's bytes as blocks of decoded text, each of whole rows, so that no file need fit in memory.

use crate::diagnostic::Diagnostic;
use crate::text::{self, MEGABYTE};
use csv::StringRecord;
use encoding_rs::{Decoder, Encoding, UTF_8};
use std::io::{BufRead, BufReader, Read};
use std::path::{Path, PathBuf};
use std::sync::{Arc, OnceLock};

const LARGEST_TABLE: u64 = 2048 * MEGABYTE;
const BLOCK: u64 = MEGABYTE / 2;
const LONGEST_ROW: usize = MEGABYTE as usize;

#[derive(Clone)]
pub(crate) struct Content {
    bytes: Bytes,
    encoding: OnceLock<&'static Encoding>,
}

#[derive(Clone)]
enum Bytes {
    File(PathBuf),
    Memory(Arc<[u8]>),
}

pub(crate) struct Block {
    first_line: usize,
    pub lines: usize,
    pub text: String,
}

impl Content {
    pub fn of_file(path: &Path) -> Content {
        Content { bytes: Bytes::File(path.to_owned()), encoding: OnceLock::new() }
    }

    pub fn of_bytes(bytes: impl Into<Arc<[u8]>>) -> Content {
        Content { bytes: Bytes::Memory(bytes.into()), encoding: OnceLock::new() }
    }

    fn reader(&self) -> Result<Box<dyn BufRead + Send + '_>, Diagnostic> {
        Ok(match &self.bytes {
            Bytes::File(path) => Box::new(BufReader::new(text::open(path, LARGEST_TABLE)?)),
            Bytes::Memory(bytes) => Box::new(&**bytes),
        })
    }

    pub fn size(&self) -> u64 {
        match &self.bytes {
            Bytes::File(path) => path.metadata().map_or(0, |facts| facts.len()),
            Bytes::Memory(bytes) => bytes.len() as u64,
        }
    }

    /// At most `limit` bytes from the start.
    pub(super) fn start(&self, name: &str, limit: u64) -> Result<Vec<u8>, Diagnostic> {
        let mut bytes = vec![];
        self.reader()?
            .take(limit)
            .read_to_end(&mut bytes)
            .map_err(|error| text::unreadable(Path::new(name), &error))?;
        Ok(bytes)
    }

    pub(super) fn is_workbook(&self, name: &str) -> Result<bool, Diagnostic> {
        match &self.start(name, 4)?[..] {
            [0xd0, 0xcf, 0x11, 0xe0] => {
                let fault = Diagnostic::error(format!("{name} is an old Excel file, or has a password"));
                Err(fault.hint("save it as .xlsx or .csv"))
            }
            start => Ok(start == b"PK\x03\x04"),
        }
    }

    /// A code page may first show far into the file.
    fn encoding(&self, name: &str) -> Result<&'static Encoding, Diagnostic> {
        let (mut reader, mut bytes, mut found) = (self.reader()?, vec![], self.encoding.get().copied());
        while found.is_none() {
            let is_start = bytes.is_empty();
            bytes.clear();
            let read = (&mut reader).take(BLOCK).read_to_end(&mut bytes);
            let read = read.and_then(|_| (&mut reader).take(BLOCK).read_until(b'\n', &mut bytes));
            read.map_err(|error| text::unreadable(Path::new(name), &error))?;
            let is_marked = is_start && Encoding::for_bom(&bytes).is_some();
            found =
                Some(text::encoding_of(&bytes)).filter(|encoding| *encoding != UTF_8 || is_marked || bytes.is_empty());
        }
        Ok(self.encoding.get_or_init(|| found.unwrap_or(UTF_8)))
    }

    pub(super) fn blocks<'c>(
        &'c self,
        name: &'c str,
    ) -> Result<impl Iterator<Item = Result<Block, Diagnostic>>, Diagnostic> {
        let (bytes, rest, decoder) = Default::default();
        let mut blocks =
            Blocks { content: self, name, reader: self.reader()?, bytes, decoder, rest, line: 1, has_ended: false };
        Ok(std::iter::from_fn(move || {
            (!blocks.has_ended).then(|| blocks.next().inspect_err(|_| blocks.has_ended = true))
        }))
    }
}

struct Blocks<'c> {
    content: &'c Content,
    name: &'c str,
    reader: Box<dyn BufRead + Send + 'c>,
    bytes: Vec<u8>,
    /// None while all has been ASCII, which saves reading the file once more for its encoding.
    decoder: Option<Decoder>,
    /// The start of a row whose end has not been read.
    rest: String,
    line: usize,
    has_ended: bool,
}

impl Blocks<'_> {
    fn decoded(&mut self) -> Result<String, Diagnostic> {
        let (is_start, bytes) = (self.bytes.is_empty(), &mut self.bytes);
        bytes.clear();
        let read = (&mut self.reader).take(BLOCK).read_to_end(bytes);
        self.has_ended = read.map_err(|error| text::unreadable(Path::new(self.name), &error))? < BLOCK as usize;
        if self.decoder.is_none() && (!bytes.is_ascii() || bytecount::count(bytes, 0) > 0) {
            let encoding = self.content.encoding(self.name)?;
            if !is_start && !encoding.is_ascii_compatible() {
                return Err(text::not_text(self.name));
            }
            self.decoder =
                Some(if is_start { encoding.new_decoder() } else { encoding.new_decoder_without_bom_handling() });
        }
        let mut text = std::mem::take(&mut self.rest);
        let Some(decoder) = &mut self.decoder else {
            return Ok(text + str::from_utf8(bytes).map_err(|_| text::not_text(self.name))?);
        };
        text.reserve(decoder.max_utf8_buffer_length(bytes.len()).unwrap_or(0));
        let (.., is_broken) = decoder.decode_to_string(bytes, &mut text, self.has_ended);
        if is_broken || text.contains('\0') { Err(text::not_text(self.name)) } else { Ok(text) }
    }

    fn next(&mut self) -> Result<Block, Diagnostic> {
        let mut text = self.decoded()?;
        if !self.has_ended {
            self.rest = text.split_off(end_of_last_row(&text));
        }
        if self.rest.len() > LONGEST_ROW {
            let fault = Diagnostic::error(format!("a row is longer than the limit of {} MB", LONGEST_ROW >> 20));
            return Err(fault.at(format!("{}, row {}", self.name, self.line).as_str()).hint("is a quote left open?"));
        }
        if bytecount::count(text.as_bytes(), b'\r') > 0 || self.has_ended {
            text = text::with_plain_line_ends(&text);
        }
        let (first_line, lines) = (self.line, bytecount::count(text.as_bytes(), b'\n'));
        self.line += lines;
        Ok(Block { first_line, lines, text })
    }
}

/// After the last line end that is outside quotes, and is not the first half of a CRLF.
fn end_of_last_row(text: &str) -> usize {
    let bytes = text.as_bytes();
    let mut quotes = bytecount::count(bytes, b'"');
    for (at, byte) in bytes.iter().enumerate().rev() {
        quotes -= usize::from(*byte == b'"');
        if quotes.is_multiple_of(2)
            && (*byte == b'\n' || *byte == b'\r' && bytes.get(at + 1).is_some_and(|next| *next != b'\n'))
        {
            return at + 1;
        }
    }
    0
}

pub(super) struct Records<'b> {
    block: &'b Block,
    reader: csv::Reader<&'b [u8]>,
    cells: StringRecord,
}

impl Block {
    pub(super) fn records(&self, delimiter: u8) -> Records<'_> {
        let mut format = csv::ReaderBuilder::new();
        let reader = format.delimiter(delimiter).has_headers(false).flexible(true).from_reader(self.text.as_bytes());
        Records { block: self, reader, cells: StringRecord::new() }
    }
}

impl Records<'_> {
    /// The line that a record starts on, and its cells.
    pub fn next(&mut self) -> Option<(usize, &StringRecord)> {
        let start = self.reader.position().clone();
        // Text in memory can neither fail to be read nor be other than UTF-8.
        self.reader.read_record(&mut self.cells).ok().filter(|is_read| *is_read)?;
        let skipped =
            self.block.text.as_bytes()[start.byte() as usize..].iter().take_while(|byte| **byte == b'\n').count();
        Some((self.block.first_line + start.line() as usize - 1 + skipped, &self.cells))
    }
}

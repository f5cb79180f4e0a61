//! Tables as people save them: finding the headings and units, and reading rows a block at a time.

mod blocks;
mod layout;
pub(crate) mod workbook;

pub(crate) use blocks::{Block, Content};

use super::Notation;
use crate::diagnostic::{Diagnostic, Place, Result};
use crate::syntax::quantity::DecimalMark;
use crate::text::counted;
use crate::text::yaml::Text;
use crate::units::Unit;
use csv::StringRecord;
use std::sync::Arc;

/// The column that every table has, and by which its headings are found.
pub(crate) const ID: &str = "id";
pub(super) const KIND: &str = "kind";
pub(super) const CONFIRMED: &str = "confirmed";
pub(crate) const CASE: &str = "case";
pub(crate) const STATION: &str = "x";

/// What the project says about a table.
#[derive(Default)]
pub(crate) struct Options {
    pub sheet: Option<Text>,
    /// Headings, each with what it stands for. `skip` leaves a column out.
    pub columns: Vec<(Text, Text)>,
}

#[derive(Clone)]
pub(crate) struct Table {
    /// The file, and the sheet of a workbook.
    pub name: Arc<str>,
    content: Content,
    delimiter: u8,
    /// The line of the headings, or of the units under them.
    last_heading_line: usize,
    /// The cells in each row.
    width: usize,
    /// Where the cells are that have no heading, and so must be empty.
    headless: Vec<usize>,
    pub columns: Vec<Column>,
    mark: DecimalMark,
}

#[derive(Clone)]
pub(crate) struct Column {
    pub index: usize,
    pub name: Text,
    pub unit: Option<Unit>,
}

pub(crate) struct Row<'r> {
    table: &'r Table,
    cells: &'r StringRecord,
    line: usize,
}

impl Table {
    pub fn open(name: &str, content: Content, options: &Options) -> Result<Table> {
        let (name, content) = match (content.is_workbook(name)?, &options.sheet) {
            (true, sheet) => workbook::sheet_as_text(name, &content, sheet.as_ref())?,
            (false, None) => (name.to_owned(), content),
            (false, Some(sheet)) => {
                return Err(Diagnostic::error(format!("{name} is no workbook, so it has no sheets"))
                    .at(&sheet.place)
                    .into());
            }
        };
        layout::find(name.into(), content, options)
    }

    /// The column that the project format itself names, in any letter case.
    pub fn column(&self, name: &str) -> Option<&Column> {
        self.columns.iter().find(|column| column.name.text.eq_ignore_ascii_case(name))
    }

    pub fn required(&self, name: &str) -> Result<&Column, Diagnostic> {
        self.column(name).ok_or_else(|| {
            let fault = Diagnostic::error(format!("the table has no column `{name}`")).at(&*self.name);
            fault.hint(format!("if it has another heading, map that: `columns: {{Heading: {name}}}`"))
        })
    }

    pub fn notation(&self, column: &Column) -> Notation {
        Notation { unit: column.unit.clone().map(|unit| (unit, column.name.place.clone())), mark: self.mark }
    }

    pub fn size(&self) -> u64 {
        self.content.size()
    }

    pub fn blocks(&self) -> Result<impl Iterator<Item = Result<Block, Diagnostic>>, Diagnostic> {
        self.content.blocks(&self.name)
    }

    /// Visits the block's rows of data. A row that does not fit the headings is a fault.
    pub fn rows(&self, block: &Block, mut visit: impl FnMut(Result<Row, Diagnostic>) -> Result<()>) -> Result<()> {
        let (mut records, has_quotes) =
            (block.records(self.delimiter), bytecount::count(block.text.as_bytes(), b'"') > 0);
        while let Some((line, cells)) = records.next() {
            if line > self.last_heading_line && cells.iter().any(|cell| !trimmed(cell).is_empty()) {
                let row = Row { table: self, cells, line };
                visit(if has_quotes { row.alone().and_then(Row::fitting) } else { row.fitting() })?;
            }
        }
        Ok(())
    }
}

impl<'r> Row<'r> {
    /// A quote that is left open takes the rows below into its cell, where they would go unchecked.
    fn alone(self) -> Result<Row<'r>, Diagnostic> {
        let is_row = |line: &str| bytecount::count(line.as_bytes(), self.table.delimiter) + 1 >= self.table.width;
        match self.cells.iter().position(|cell| cell.lines().skip(1).any(is_row)) {
            Some(index) => {
                Err(Diagnostic::error("this cell opens a quote that runs over the next row").at(self.place_at(index)))
            }
            None => Ok(self),
        }
    }

    /// A cell too many or too few may have moved the others under the wrong headings.
    #[inline]
    fn fitting(self) -> Result<Row<'r>, Diagnostic> {
        if self.cells.len() == self.table.width && self.table.headless.is_empty() { Ok(self) } else { self.examined() }
    }

    fn examined(self) -> Result<Row<'r>, Diagnostic> {
        let (found, width) = (self.cells.len(), self.table.width);
        if found != width {
            let fault = Diagnostic::error(format!("this row has {}, and the table {width}", counted(found, "cell")));
            let fault = fault.at(self.place_at(found.min(width)));
            let splits_numbers = found > width && self.table.delimiter == b',';
            return Err(if splits_numbers {
                fault.hint("a number with a decimal comma needs quotes here")
            } else {
                fault
            });
        }
        match self.table.headless.iter().find(|index| !self.cells[**index].trim().is_empty()) {
            Some(&index) => Err(Diagnostic::error(format!("`{}` stands under no heading", self.cells[index].trim()))
                .at(self.place_at(index))),
            None => Ok(self),
        }
    }

    fn place_at(&self, column: usize) -> Place {
        Place::Cell { table: self.table.name.clone(), row: self.line, column }
    }

    pub fn place(&self, column: &Column) -> Place {
        self.place_at(column.index)
    }

    #[inline]
    pub fn cell(&self, column: &Column) -> &'r str {
        trimmed(&self.cells[column.index])
    }

    /// Nothing if the cell is empty.
    pub fn text(&self, column: &Column) -> Result<Option<Text>, Diagnostic> {
        let cell = self.cell(column);
        if is_spreadsheet_error(cell) {
            let message = format!("`{}` holds the spreadsheet error {cell}", column.name.text);
            return Err(Diagnostic::error(message).at(self.place(column)));
        }
        Ok((!cell.is_empty()).then(|| Text::new(cell, self.place(column))))
    }

    pub fn required(&self, column: &Column) -> Result<Text, Diagnostic> {
        let empty = || Diagnostic::error(format!("this row has no `{}`", column.name.text)).at(self.place(column));
        self.text(column)?.ok_or_else(empty)
    }
}

/// Most cells have nothing to trim, and their end bytes show that quickest.
#[inline]
fn trimmed(cell: &str) -> &str {
    let ends = [cell.as_bytes().first(), cell.as_bytes().last()];
    if ends.iter().all(|end| end.is_some_and(u8::is_ascii_graphic)) { cell } else { cell.trim() }
}

/// `#REF!`, `#NAME?`, `#N/A` and their translations.
pub(super) fn is_spreadsheet_error(cell: &str) -> bool {
    cell.starts_with('#') && (cell.ends_with(['!', '?']) || cell.contains('/') || cell.starts_with("##"))
}

//! Ditto marks, with which a schedule that is typed by hand repeats the cell above.

use crate::row::{Cell, Row};

const MARKS: [&str; 9] = ["\"", "\"\"", "''", "”", "“", "〃", "″", "ditto", "-\"-"];

/// The last value that each column has had.
#[derive(Default)]
pub struct Dittos(Vec<Cell>);

impl Dittos {
    pub fn fill_in(&mut self, row: &mut Row) {
        self.0.resize(self.0.len().max(row.cells.len()), Cell::BLANK);
        for (cell, above) in row.cells.iter_mut().zip(&mut self.0) {
            match cell {
                Cell::Text(text) if MARKS.iter().any(|mark| mark.eq_ignore_ascii_case(text)) => {
                    cell.clone_from(above)
                }
                _ if cell.is_blank() => {}
                _ => above.clone_from(cell),
            }
        }
    }
}

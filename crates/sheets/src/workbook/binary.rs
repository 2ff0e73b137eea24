//! The numbers and texts in a record of XLS or XLSB.

use super::events::damaged;
use crate::{Result, row::Cell};

/// What is left of a record. A long one of XLS goes on in further pieces.
pub struct Bytes<'a> {
    piece: &'a [u8],
    further: std::vec::IntoIter<&'a [u8]>,
}

impl<'a> Bytes<'a> {
    pub fn new(piece: &'a [u8], further: Vec<&'a [u8]>) -> Self {
        Self { piece, further: further.into_iter() }
    }

    pub fn is_empty(&self) -> bool {
        self.piece.is_empty() && self.further.len() == 0
    }

    pub fn left_in_piece(&self) -> usize {
        self.piece.len()
    }

    /// Up to `count` bytes, and at least one, from a single piece.
    pub fn some(&mut self, count: usize) -> Result<&'a [u8]> {
        while self.piece.is_empty() {
            self.piece = self.further.next().ok_or_else(|| damaged("a record is too short"))?;
        }
        Ok(self.piece.split_off(..count.min(self.piece.len())).unwrap_or_default())
    }

    pub fn take(&mut self, count: usize) -> Result<Vec<u8>> {
        let mut taken = Vec::new();
        while taken.len() < count {
            taken.extend(self.some(count - taken.len())?);
        }
        Ok(taken)
    }

    pub fn array<const N: usize>(&mut self) -> Result<[u8; N]> {
        let mut array = [0; N];
        for byte in &mut array {
            *byte = self.some(1)?[0];
        }
        Ok(array)
    }

    pub fn u8(&mut self) -> Result<u8> {
        self.array().map(u8::from_le_bytes)
    }

    pub fn u16(&mut self) -> Result<u16> {
        self.array().map(u16::from_le_bytes)
    }

    pub fn u32(&mut self) -> Result<u32> {
        self.array().map(u32::from_le_bytes)
    }

    pub fn f64(&mut self) -> Result<f64> {
        self.array().map(f64::from_le_bytes)
    }

    /// A number in 30 bits: an integer or a float's upper part, perhaps in hundredths.
    pub fn short_number(&mut self) -> Result<f64> {
        let bits = self.u32()?;
        let number = match bits & 2 {
            0 => f64::from_bits(u64::from(bits & !3) << 32),
            _ => f64::from(bits.cast_signed() >> 2),
        };
        Ok(if bits & 1 == 0 { number } else { number / 100.0 })
    }
}

pub fn wide_units(bytes: &[u8]) -> impl Iterator<Item = u16> {
    bytes.as_chunks().0.iter().map(|pair| u16::from_le_bytes(*pair))
}

pub fn error(code: u8) -> Cell {
    let name = match code {
        0x07 => "#DIV/0!",
        0x0f => "#VALUE!",
        0x17 => "#REF!",
        0x1d => "#NAME?",
        0x24 => "#NUM!",
        0x2a => "#N/A",
        _ => "#NULL!",
    };
    Cell::Broken(name.into())
}

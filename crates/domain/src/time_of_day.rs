//! A time of day, on either clock.

use std::fmt;

use serde::{Deserialize, Serialize};

/// Minutes since midnight, up to the next one.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Serialize, Deserialize)]
pub struct TimeOfDay(pub u16);

impl TimeOfDay {
    /// Reads `14:00`, `14.00`, `1400`, `2:00 PM`, `2pm`, `14h30` and `14 h`.
    pub fn read(text: &str) -> Option<Self> {
        u16::try_from(Self::seconds(text)? / 60).ok().map(Self)
    }

    pub(crate) fn seconds(text: &str) -> Option<u32> {
        if let Some((hour, minute)) = text.split_once(['h', 'H']) {
            let minute = if minute.trim().is_empty() { "00" } else { minute.trim() };
            let are_plain = [hour.trim(), minute].into_iter().all(crate::text::is_digits);
            return Self::seconds(&format!("{}:{minute}", hour.trim())).filter(|_| are_plain);
        }
        let (clock, half) = text.split_at(text.find(['a', 'A', 'p', 'P']).unwrap_or(text.len()));
        let number = |part: &str| part.parse::<u32>().ok().filter(|_| crate::text::is_digits(part));
        let mut parts = clock.trim().split([':', '.']);
        let first = parts.next()?;
        let (hour, minute) = match parts.next() {
            Some(minute) if minute.len() == 2 => (number(first)?, number(minute)?),
            None if first.len() > 2 => (number(first)? / 100, number(first)? % 100),
            None if !half.is_empty() => (number(first)?, 0),
            _ => return None,
        };
        let second = parts.next().map_or(Some(0), number)?;
        let half = half.bytes().filter(|byte| !b". ".contains(byte)).map(|byte| byte | 32);
        let hour = match Vec::from_iter(half)[..] {
            [] if hour <= 24 => hour,
            [b'a'] | [b'a', b'm'] if (1..=12).contains(&hour) => hour % 12,
            [b'p'] | [b'p', b'm'] if (1..=12).contains(&hour) => hour % 12 + 12,
            _ => return None,
        };
        (minute < 60 && second < 60)
            .then(|| (hour * 60 + minute) * 60 + second)
            .filter(|all| *all <= 86_400)
    }
}

impl fmt::Display for TimeOfDay {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        write!(f, "{:02}:{:02}", self.0 / 60, self.0 % 60)
    }
}

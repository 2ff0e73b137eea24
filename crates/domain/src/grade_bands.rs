//! The bands into which a numeric scale's marks are gathered for counting.

use std::ops::RangeInclusive;

use crate::Marks;

const MAX_BANDS: i64 = 10;
/// Round widths, in hundredths. The last is enough for the widest scale.
const WIDTHS: [i64; 10] = [10, 25, 50, 100, 200, 500, 1_000, 2_000, 5_000, 10_000];

impl Marks {
    /// About ten, in hundredths, from the highest down. Every mark is in one of them, and none holds
    /// both passes and fails.
    pub fn bands(self) -> Vec<RangeInclusive<i64>> {
        let Self { least, most, pass } = self;
        let fits = |width: &i64| width * MAX_BANDS >= most - least;
        let width = WIDTHS.into_iter().find(fits).unwrap_or(most);
        // The top mark joins the band below it, as in 90 to 100.
        let round = (least / width + 1..).map(|nth| nth * width).take_while(|start| *start < most);
        let mut starts: Vec<i64> = round.chain([least, pass]).collect();
        starts.sort_unstable();
        starts.dedup();
        let ends = starts.iter().skip(1).map(|next| next - 1).chain([most]);
        let mut bands = Vec::from_iter(starts.iter().zip(ends).map(|(start, end)| *start..=end));
        bands.reverse();
        bands
    }
}

#[cfg(test)]
mod tests {
    use crate::{Scale, figure};

    fn bands(scale: &str) -> Vec<String> {
        let bands = scale.parse::<Scale>().unwrap().range.unwrap().bands();
        bands
            .iter()
            .map(|band| format!("{}-{}", figure(*band.start()), figure(*band.end())))
            .collect()
    }

    #[test]
    fn bands_are_round_and_the_highest_holds_the_top_mark() {
        assert_eq!(bands("0-20")[..2], ["18-20", "16-17.99"]);
        assert_eq!(bands("0-100")[8..], ["10-19.99", "0-9.99"]);
        assert_eq!(bands("2-5").len(), 6);
    }

    #[test]
    fn a_band_starts_at_the_pass_mark() {
        assert_eq!(bands("1-10 pass 5.5")[3..6], ["6-6.99", "5.5-5.99", "5-5.49"]);
        assert_eq!(bands("0-1 pass 1")[..2], ["1-1", "0.9-0.99"]);
    }
}

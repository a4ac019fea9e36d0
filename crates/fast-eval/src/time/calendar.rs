//! The Gregorian calendar, with days counted from 2000-01-01.

use std::ops::RangeInclusive;

/// The years that are written with four digits.
pub(super) const YEARS: RangeInclusive<i32> = 1000..=9999;

pub(super) const MONTH_NAMES: [&str; 12] =
    ["JAN", "FEB", "MAR", "APR", "MAY", "JUN", "JUL", "AUG", "SEP", "OCT", "NOV", "DEC"];

/// The days of a common year before each month, and in all.
const DAYS_BEFORE_MONTH: [i32; 13] = [0, 31, 59, 90, 120, 151, 181, 212, 243, 273, 304, 334, 365];

/// A day, as its year and its place in that year.
#[derive(Clone, Copy, Debug, PartialEq)]
pub(super) struct Date {
    pub year: i32,
    /// From 1.
    pub day_of_year: i32,
}

impl Date {
    /// `None` unless the year has such a day.
    pub fn from_day_of_year(year: i32, day_of_year: i32) -> Option<Self> {
        let exists = YEARS.contains(&year) && (1..=days_before(year, 13)).contains(&day_of_year);
        exists.then_some(Self { year, day_of_year })
    }

    /// `None` unless the month has such a day.
    pub fn from_month_and_day(year: i32, month: i32, day: i32) -> Option<Self> {
        if !(1..=12).contains(&month) {
            return None;
        }
        let day_of_year = days_before(year, month) + day;
        if day < 1 || day_of_year > days_before(year, month + 1) {
            return None;
        }
        Self::from_day_of_year(year, day_of_year)
    }

    /// `None` outside [`YEARS`].
    pub fn from_day_number(day: i32) -> Option<Self> {
        if !(new_year(*YEARS.start())..new_year(YEARS.end() + 1)).contains(&day) {
            return None;
        }
        const DAYS_PER_400_YEARS: i32 = 146_097;
        let guess = 2000 + (day * 400).div_euclid(DAYS_PER_400_YEARS);
        let year = (guess - 1..=guess + 1).rev().find(|&year| new_year(year) <= day)?;
        Some(Self { year, day_of_year: day - new_year(year) + 1 })
    }

    pub fn day_number(self) -> i32 {
        new_year(self.year) + self.day_of_year - 1
    }

    /// The month and its day, both from 1.
    pub fn month_and_day(self) -> (i32, i32) {
        let earliest = (self.day_of_year - 1) / 31 + 1;
        let month = earliest + i32::from(self.day_of_year > days_before(self.year, earliest + 1));
        (month, self.day_of_year - days_before(self.year, month))
    }
}

fn days_before(year: i32, month: i32) -> i32 {
    let is_leap_year = year % 4 == 0 && (year % 100 != 0 || year % 400 == 0);
    DAYS_BEFORE_MONTH[month as usize - 1] + i32::from(is_leap_year && month > 2)
}

/// The number of the first day of a positive year.
fn new_year(year: i32) -> i32 {
    let days_through = |years: i32| 365 * years + years / 4 - years / 100 + years / 400;
    days_through(year - 1) - days_through(1999)
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn every_date_follows_the_one_before_and_converts_back() {
        let mut expected = new_year(1000);
        for year in YEARS {
            for (month, day) in (1..=12).flat_map(|month| (1..=31).map(move |day| (month, day))) {
                let Some(date) = Date::from_month_and_day(year, month, day) else { continue };
                assert_eq!(date.day_number(), expected);
                assert_eq!(Date::from_day_number(expected), Some(date));
                assert_eq!(date.month_and_day(), (month, day));
                expected += 1;
            }
        }
        assert_eq!(Date::from_day_number(expected), None);
    }
}

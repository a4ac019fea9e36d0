//! Writes UTC in the calendar formats of `et2utc`.

use super::calendar::{Date, MONTH_NAMES};
use super::scales::{SECONDS_PER_DAY, TimeScales};

/// With more decimals, SPICE's own way of printing digits shows in the last one.
const MAX_DECIMALS: u32 = 12;

/// Beyond the years that are handled, and keeps day numbers far from overflow.
const MAX_TAI_S: f64 = 1e12;

/// A layout for a UTC time.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum UtcFormat {
    /// `ISOC`: `2030-02-01T12:00:00`.
    IsoCalendar,
    /// `ISOD`: `2030-032T12:00:00`.
    IsoDayOfYear,
    /// `C`: `2030 FEB 01 12:00:00`.
    Calendar,
    /// `D`: `2030-032 // 12:00:00`.
    DayOfYear,
}

impl UtcFormat {
    /// The format that `et2utc` knows by this name, in either case.
    pub fn from_name(name: &str) -> Option<Self> {
        [
            ("ISOC", Self::IsoCalendar),
            ("ISOD", Self::IsoDayOfYear),
            ("C", Self::Calendar),
            ("D", Self::DayOfYear),
        ]
        .into_iter()
        .find_map(|(known, format)| name.eq_ignore_ascii_case(known).then_some(format))
    }
}

impl TimeScales {
    /// Ephemeris time as UTC, rounded to `decimals` places of a second, as `et2utc` gives it.
    pub fn format_utc(&self, et: f64, format: UtcFormat, decimals: u32) -> Option<String> {
        let tai_s = self.et_to_tai(et);
        if decimals > MAX_DECIMALS || !(-MAX_TAI_S..MAX_TAI_S).contains(&tai_s) {
            return None;
        }
        // Rounding comes before the calendar, so that a carry lands in a leap second.
        let ticks_per_second = 10_i64.pow(decimals);
        let whole_s = tai_s.floor();
        let ticks = (ticks_per_second as f64 * (tai_s - whole_s) + 0.5) as i64;
        let carried = ticks == ticks_per_second;
        let utc = self.tai_to_utc(if carried { whole_s + 1.0 } else { whole_s });
        if utc.second.fract() != 0.0 || utc.second > SECONDS_PER_DAY {
            return None;
        }

        let mut text = String::with_capacity(24 + decimals as usize);
        push_date(&mut text, Date::from_day_number(utc.day)?, format);
        let second_of_day = utc.second as i64;
        let minute_of_day = (second_of_day / 60).min(24 * 60 - 1);
        push_field(&mut text, "", minute_of_day / 60, 2);
        push_field(&mut text, ":", minute_of_day % 60, 2);
        push_field(&mut text, ":", second_of_day - 60 * minute_of_day, 2);
        if decimals > 0 {
            push_field(&mut text, ".", if carried { 0 } else { ticks }, decimals as usize);
        }
        Some(text)
    }
}

/// Writes the date and whatever parts it from the clock.
fn push_date(text: &mut String, date: Date, format: UtcFormat) {
    let (month, day) = date.month_and_day();
    push_field(text, "", date.year.into(), 4);
    match format {
        UtcFormat::IsoCalendar => {
            push_field(text, "-", month.into(), 2);
            push_field(text, "-", day.into(), 2);
        }
        UtcFormat::Calendar => {
            text.push(' ');
            text.push_str(MONTH_NAMES[month as usize - 1]);
            push_field(text, " ", day.into(), 2);
        }
        UtcFormat::IsoDayOfYear | UtcFormat::DayOfYear => push_field(text, "-", date.day_of_year.into(), 3),
    }
    text.push_str(match format {
        UtcFormat::IsoCalendar | UtcFormat::IsoDayOfYear => "T",
        UtcFormat::Calendar => " ",
        UtcFormat::DayOfYear => " // ",
    });
}

/// Writes a separator and a number padded with zeros, at a fraction of the cost of `write!`.
#[inline]
fn push_field(text: &mut String, separator: &str, mut value: i64, width: usize) {
    let mut digits = [b'0'; MAX_DECIMALS as usize];
    for digit in digits[..width].iter_mut().rev() {
        *digit += (value % 10) as u8;
        value /= 10;
    }
    text.push_str(separator);
    text.extend(digits[..width].iter().map(|&digit| char::from(digit)));
}

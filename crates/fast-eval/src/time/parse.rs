//! Reads ISO 8601 times, and the dates of leap seconds.

use super::calendar::{Date, MONTH_NAMES};
use super::scales::{DayAndSecond, SECONDS_PER_DAY, TimeScales};

/// SPICE's number parser drops any further digits, by rules of its own.
const MAX_DECIMALS: usize = 15;

impl TimeScales {
    /// The ephemeris time of a UTC string, as `utc2et` gives it.
    ///
    /// Reads `YYYY-MM-DD` or `YYYY-DDD`, then `T`, then `HH:MM` or `HH:MM:SS` with any decimals,
    /// then an optional `Z`. `YYYY-MM-DD` may also stand alone, or before a space and a time
    /// without the `Z`.
    pub fn parse_utc(&self, text: &str) -> Option<f64> {
        Some(self.utc_to_et(day_and_second(text.as_bytes())?))
    }
}

/// The number that a text kernel's `@1972-JAN-1` stands for, given what follows the `@`: seconds
/// past J2000, with no leap seconds. Only that form is read.
pub fn kernel_date(text: &str) -> Option<f64> {
    let (year, [b'-', a, b, c, b'-', day @ ..]) = text.as_bytes().split_at_checked(4)? else { return None };
    let month = MONTH_NAMES.iter().position(|name| name.as_bytes() == [*a, *b, *c])? as i32 + 1;
    let day = integer(Some(day).filter(|day| day.len() <= 2)?)?;
    let date = Date::from_month_and_day(integer(year)?, month, day)?;
    Some((f64::from(date.day_number()) - 0.5) * SECONDS_PER_DAY)
}

fn day_and_second(text: &[u8]) -> Option<DayAndSecond> {
    let (year, [b'-', rest @ ..]) = text.split_at_checked(4)? else { return None };
    let year = integer(year)?;
    let (date, clock) = match rest {
        [a, b, c, b'T', clock @ ..] => {
            (Date::from_day_of_year(year, integer(&[*a, *b, *c])?)?, without_zone(clock))
        }
        [a, b, b'-', c, d, rest @ ..] => {
            let date = Date::from_month_and_day(year, integer(&[*a, *b])?, integer(&[*c, *d])?)?;
            match rest {
                [] => return Some(DayAndSecond { day: date.day_number(), second: 0.0 }),
                [b'T', clock @ ..] => (date, without_zone(clock)),
                [b' ', clock @ ..] => (date, clock),
                _ => return None,
            }
        }
        _ => return None,
    };
    Some(DayAndSecond { day: date.day_number(), second: second_of_day(clock, date)? })
}

fn without_zone(clock: &[u8]) -> &[u8] {
    clock.strip_suffix(b"Z").unwrap_or(clock)
}

fn second_of_day(clock: &[u8], date: Date) -> Option<f64> {
    let [a, b, b':', c, d, rest @ ..] = clock else { return None };
    let (hour, minute) = (integer(&[*a, *b])?, integer(&[*c, *d])?);
    let second = match rest {
        [] => 0.0,
        [b':', a, b] => f64::from(integer(&[*a, *b])?),
        [b':', a, b, b'.', decimals @ ..] => with_decimals(integer(&[*a, *b])?, decimals)?,
        _ => return None,
    };
    let may_be_leap_second =
        || (hour, minute) == (23, 59) && second < 61.0 && matches!(date.month_and_day(), (6, 30) | (12, 31));
    let valid = hour < 24 && minute < 60 && (second < 60.0 || may_be_leap_second());
    valid.then(|| f64::from(hour * 3600 + minute * 60) + second)
}

/// Rounds where SPICE's number parser does, which is not always to the nearest.
fn with_decimals(whole: i32, decimals: &[u8]) -> Option<f64> {
    if !(1..=MAX_DECIMALS).contains(&decimals.len()) {
        return None;
    }
    let power_of_ten = |exponent: usize| 10_i64.pow(exponent as u32) as f64;
    let numerator = digits(decimals)? as f64;
    Some(if whole == 0 && decimals.len() > 10 {
        numerator / power_of_ten(10) / power_of_ten(decimals.len() - 10)
    } else {
        f64::from(whole) + numerator / power_of_ten(decimals.len())
    })
}

#[inline]
fn digits(text: &[u8]) -> Option<i64> {
    text.iter().try_fold(0, |value, byte| byte.is_ascii_digit().then(|| value * 10 + i64::from(byte - b'0')))
}

#[inline]
fn integer(text: &[u8]) -> Option<i32> {
    digits(text)?.try_into().ok()
}

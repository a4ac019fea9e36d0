//! Dates as people and other programs write them, put so that `str2et` reads what was meant.

use std::borrow::Cow;

use crate::refusal::excerpt;

const MONTHS: [&str; 12] =
    ["JAN", "FEB", "MAR", "APR", "MAY", "JUN", "JUL", "AUG", "SEP", "OCT", "NOV", "DEC"];
const MINUTES_PER_DAY: i32 = 24 * 60;

/// Why a date cannot be read safely.
#[derive(Clone, Debug, PartialEq, Eq, thiserror::Error)]
pub enum DateError {
    /// The order of day, month and year is a matter of custom.
    #[error("The date '{0}' is ambiguous: day and month could be in either order. Write it as YYYY-MM-DD.")]
    Ambiguous(String),
    /// It has the form of ISO 8601, with a field that is impossible.
    #[error("The date '{0}' has an impossible {1}.")]
    OutOfRange(String, &'static str),
}

/// How `str2et` reads a time that names no time system.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Unlabelled {
    /// As UTC, which holds until `timdef` is used.
    IsUtc,
    /// In some other system or zone.
    MayDiffer,
}

/// The text to give `str2et` for `text`.
///
/// ISO 8601 offsets are applied, `Z` may follow a space-separated time, and years are literal.
/// A date such as `03/04/2025` is refused. Anything else is passed on as it is.
pub fn for_str2et(text: &str, unlabelled: Unlabelled) -> Result<Cow<'_, str>, DateError> {
    let trimmed = text.trim_matches(|c: char| c.is_whitespace() || crate::decode::is_invisible(c));
    let mut scanner = Scanner(trimmed);
    let Some(written) = scanner.date() else {
        check_order(trimmed)?;
        return Ok(Cow::Borrowed(trimmed));
    };
    let after_date = scanner.0;
    let is_plain_year = written.year >= 1000 && !trimmed.starts_with('+');
    let zoned = scanner.clock_and_offset();
    if zoned.is_none() && is_plain_year {
        return Ok(Cow::Borrowed(trimmed));
    }
    let impossible = |field| DateError::OutOfRange(excerpt(text), field);
    let date = written.checked().ok_or_else(|| impossible("month or day"))?;
    let Some((clock, offset)) = zoned else {
        let rest = after_date.strip_prefix(['T', 't']).unwrap_or(after_date);
        return Ok(Cow::Owned(format!("{} {rest}", date.spelled_out())));
    };
    if clock.hour > 23 || clock.minute > 59 {
        return Err(impossible("hour or minute"));
    }
    if offset.hours.abs() > 23 || offset.minutes.abs() > 59 {
        return Err(impossible("offset from UTC"));
    }
    // Offsets are whole minutes, so the seconds, a leap second among them, stay as written.
    let minutes = (clock.hour - offset.hours) * 60 + clock.minute - offset.minutes;
    let date = date.plus_days(minutes.div_euclid(MINUTES_PER_DAY));
    let minutes = minutes.rem_euclid(MINUTES_PER_DAY);
    let seconds = clock.seconds.replace(',', ".");
    let time = format!("{:02}:{:02}:{seconds}", minutes / 60, minutes % 60);
    let Date { year, month, day } = date;
    Ok(Cow::Owned(if unlabelled == Unlabelled::IsUtc && (1000..=9999).contains(&year) {
        format!("{year}-{month:02}-{day:02}T{time}")
    } else {
        format!("{} {time} UTC", date.spelled_out())
    }))
}

/// Refuses three numbers that different countries read as different days.
fn check_order(text: &str) -> Result<(), DateError> {
    let words: Vec<&str> = text.split([' ', ',']).filter(|word| !word.is_empty()).collect();
    let joined = words.iter().any(|word| {
        let date = word.split(['T', 't']).next().unwrap_or(word);
        is_ambiguous(&date.split(['/', '-', '.']).collect::<Vec<_>>())
    });
    let names_month = |word: &&str| {
        let letters = word.to_ascii_uppercase();
        MONTHS.iter().any(|month| letters.contains(month))
    };
    let spaced = !words.iter().any(names_month) && words.get(..3).is_some_and(is_ambiguous);
    if joined || spaced {
        return Err(DateError::Ambiguous(excerpt(text)));
    }
    Ok(())
}

fn is_ambiguous(fields: &[&str]) -> bool {
    let &[first, second, third] = fields else {
        return false;
    };
    let number = |field: &str, most_digits| {
        let mut scanner = Scanner(field);
        scanner.number(1, most_digits).filter(|_| scanner.0.is_empty())
    };
    let (Some(first), Some(second), Some(_)) = (number(first, 2), number(second, 2), number(third, 4)) else {
        return false;
    };
    let year_could_be_first = third.len() <= 2;
    year_could_be_first || (first <= 12 && second <= 12 && first != second)
}

/// A day in the Gregorian calendar, in which 1 B.C. is year 0.
#[derive(Clone, Copy)]
struct Date {
    year: i32,
    month: i32,
    day: i32,
}

impl Date {
    fn month_length(year: i32, month: i32) -> i32 {
        match month {
            2 if year % 4 == 0 && (year % 100 != 0 || year % 400 == 0) => 29,
            2 => 28,
            4 | 6 | 9 | 11 => 30,
            _ => 31,
        }
    }

    fn plus_days(self, days: i32) -> Self {
        let Self { mut year, mut month, mut day } = self;
        day += days;
        while day < 1 {
            (year, month) = if month == 1 { (year - 1, 12) } else { (year, month - 1) };
            day += Self::month_length(year, month);
        }
        while day > Self::month_length(year, month) {
            day -= Self::month_length(year, month);
            (year, month) = if month == 12 { (year + 1, 1) } else { (year, month + 1) };
        }
        Self { year, month, day }
    }

    /// With its era, which stops SPICE from adding a century.
    fn spelled_out(self) -> String {
        let (month, day) = (MONTHS[self.month as usize - 1], self.day);
        match self.year {
            year @ 1.. => format!("{year} A.D. {month} {day:02}"),
            year => format!("{} B.C. {month} {day:02}", 1 - year),
        }
    }
}

/// An ISO date before it is checked. Without a month, the day counts from 1 January.
struct WrittenDate {
    year: i32,
    month: Option<i32>,
    day: i32,
}

impl WrittenDate {
    fn checked(&self) -> Option<Date> {
        let (year, month) = (self.year, self.month.unwrap_or(1));
        let start = Date { year, month, day: 1 };
        let date = (1..=12).contains(&month).then(|| start.plus_days(self.day - 1))?;
        (date.year == year && self.month.is_none_or(|month| month == date.month)).then_some(date)
    }
}

struct Clock<'a> {
    hour: i32,
    minute: i32,
    seconds: &'a str,
}

/// How far a zone is ahead of UTC. Both fields carry the sign.
#[derive(Default)]
struct Offset {
    hours: i32,
    minutes: i32,
}

/// The text that is still to be read.
struct Scanner<'a>(&'a str);

impl<'a> Scanner<'a> {
    fn skip(&mut self, choices: &[char]) -> bool {
        let rest = self.0.strip_prefix(choices);
        self.0 = rest.unwrap_or(self.0);
        rest.is_some()
    }

    fn digit_count(&self) -> usize {
        self.0.bytes().take_while(u8::is_ascii_digit).count()
    }

    fn number(&mut self, fewest_digits: usize, most_digits: usize) -> Option<i32> {
        let (digits, rest) = self.0.split_at(self.digit_count().min(most_digits));
        self.0 = rest;
        digits.parse().ok().filter(|_| digits.len() >= fewest_digits)
    }

    fn sign(&mut self) -> Option<i32> {
        if self.skip(&['+']) {
            return Some(1);
        }
        self.skip(&['-', '−']).then_some(-1)
    }

    /// `YYYY-MM-DD` or `YYYY-DDD`. A year with a sign may have six digits, as in JavaScript.
    fn date(&mut self) -> Option<WrittenDate> {
        let year = match self.sign() {
            Some(sign) => sign * self.number(4, 6)?,
            None => self.number(4, 4)?,
        };
        self.skip(&['-']).then_some(())?;
        let (month, day) = if self.digit_count() == 3 {
            (None, self.number(3, 3)?)
        } else {
            let month = self.number(1, 2)?;
            self.skip(&['-']).then_some(())?;
            (Some(month), self.number(1, 2)?)
        };
        let ends = self.0.is_empty() || self.0.starts_with([' ', 'T', 't']);
        ends.then_some(WrittenDate { year, month, day })
    }

    /// `Thh[:mm[:ss[.f]]]`, then `Z` or an offset, then nothing.
    fn clock_and_offset(&mut self) -> Option<(Clock<'a>, Offset)> {
        self.skip(&['T', 't']);
        self.0 = self.0.trim_start();
        let mut clock = Clock { hour: self.number(1, 2)?, minute: 0, seconds: "00" };
        if self.skip(&[':']) {
            clock.minute = self.number(2, 2)?;
            if self.skip(&[':']) {
                let start = self.0;
                self.number(2, 2)?;
                if self.skip(&['.', ',']) {
                    self.0 = &self.0[self.digit_count()..];
                }
                clock.seconds = &start[..start.len() - self.0.len()];
            }
        }
        self.0 = self.0.trim_start();
        let mut offset = Offset::default();
        if !self.skip(&['Z', 'z']) {
            let sign = self.sign()?;
            offset.hours = sign * self.number(2, 2)?;
            if self.skip(&[':']) || !self.0.is_empty() {
                offset.minutes = sign * self.number(2, 2)?;
            }
        }
        self.0.is_empty().then_some((clock, offset))
    }
}

//! The checks on arguments that hold whichever path answers the call.

use crate::model::Element;
use crate::{FileRef, Result, Routine, SpiceError, Value};

/// Refuses a wrong count of arguments, a number that is not finite, and a string that C would cut.
pub fn check_arguments(routine: &Routine, arguments: &[Value]) -> Result<()> {
    let mut count = 0;
    for param in routine.inputs() {
        let checked = arguments.get(count).filter(|_| param.element != Element::Packed);
        if let Some(problem) = checked.and_then(|value| fault(param.name, value)) {
            return Err(SpiceError::out_of_range(format!("argument `{}` {problem}", param.name)));
        }
        count += 1;
    }
    if count != arguments.len() {
        return Err(SpiceError::wrong_type(format!("expected {count} arguments, got {}", arguments.len())));
    }
    Ok(())
}

/// The parameters that hold the id of a body, surface, frame, clock or instrument.
const IDS: [&str; 14] = [
    "body", "bodyid", "cent", "center", "ckid", "clssid", "code", "frcode", "idcode", "inst", "instid",
    "obs", "sc", "targ",
];

/// Whether all are finite. With no early exit, a batch's long lists are checked a vector at a time.
#[doc(hidden)]
#[inline(never)]
pub fn are_finite(numbers: &[f64]) -> bool {
    numbers.iter().fold(true, |all, number| all & number.is_finite())
}

fn fault(name: &str, value: &Value) -> Option<&'static str> {
    const NUL: &str = "must not contain a NUL character";
    match value {
        Value::Float(number) if !number.is_finite() => Some("must be a finite number"),
        Value::Floats(numbers) if !are_finite(numbers) => Some("must hold only finite numbers"),
        // SPICE hashes an id's absolute value, which this one lacks, and so reads outside its tables.
        Value::Int(i32::MIN) if IDS.contains(&name) => Some("must be an id greater than -2147483648"),
        Value::Text(text) if text.contains('\0') => Some(NUL),
        Value::Texts(texts) if texts.iter().any(|text| text.contains('\0')) => Some(NUL),
        Value::File(FileRef::Path(path) | FileRef::Output(path) | FileRef::Bytes { path, .. })
            if path.contains('\0') =>
        {
            Some(NUL)
        }
        _ => None,
    }
}

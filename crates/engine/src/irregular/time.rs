//! Time routines whose C form differs from the Fortran.

use crate::context::{Context, Fallible};
use caraway_backend_contract::SpiceError;
use rsspice::raw;

pub fn tparse(context: &mut Context, text: &str, seconds: &mut f64, problem: &mut str) -> Fallible<()> {
    raw::tparse(context, text, seconds, problem)?;
    fail_on(problem)
}

pub fn tpictr(context: &mut Context, sample: &str, picture: &mut str, ok: &mut bool, problem: &mut str) -> Fallible<()> {
    raw::tpictr(context, sample, picture, ok, problem);
    fail_on(problem)
}

/// SPICE reports a string that it cannot read in an output, which a caller could overlook.
fn fail_on(problem: &str) -> Fallible<()> {
    match problem.trim() {
        "" => Ok(()),
        problem => Err(SpiceError::spice("SPICE(UNPARSEDTIME)", problem).into()),
    }
}

pub fn tkvrsn(item: &str) -> String {
    let is_toolkit = item.trim().eq_ignore_ascii_case("TOOLKIT");
    if is_toolkit { "CSPICE_N0067" } else { "No version found." }.to_owned()
}

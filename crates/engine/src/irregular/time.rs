//! Time routines whose C form differs from the Fortran.

pub fn tkvrsn(item: &str) -> String {
    let is_toolkit = item.trim().eq_ignore_ascii_case("TOOLKIT");
    if is_toolkit { "CSPICE_N0067" } else { "No version found." }.to_owned()
}

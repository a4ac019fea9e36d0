//! String routines whose C form differs from the Fortran.

/// White space as C's `isspace` has it, which counts the vertical tab.
pub fn iswhsp(string: &str) -> bool {
    string.bytes().all(|byte| matches!(byte, b' ' | b'\t'..=b'\r'))
}

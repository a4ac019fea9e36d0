//! EK routines whose C structures hold strings.

use crate::native_call::NativeCall;
use caraway_backend_contract::{Result, Slot, TextArray};

const MAX_COLUMNS: usize = 100;

/// CSPICE's `SpiceEKSegSum`.
#[repr(C)]
struct SegmentSummary {
    table_name: [u8; 65],
    row_count: i32,
    column_count: i32,
    column_names: [[u8; 33]; MAX_COLUMNS],
    attributes: [[i32; 6]; MAX_COLUMNS],
}

fn text(buffer: &[u8]) -> String {
    String::from_utf8_lossy(buffer.split(|&byte| byte == 0).next().unwrap_or_default()).into_owned()
}

pub fn ekssum(call: &mut NativeCall) -> Result<()> {
    let mut summary = SegmentSummary {
        table_name: [0; _],
        row_count: 0,
        column_count: 0,
        column_names: [[0; _]; _],
        attributes: [[0; _]; _],
    };
    let arguments = (call.integer("handle"), call.integer("segno"), &raw mut summary);
    // SAFETY: this is the function's signature, and the structure has C's layout.
    unsafe { call.call::<()>(c"ekssum_c", arguments) }?;

    let names = summary.column_names.map(|name| text(&name));
    // The frame takes a string with no blank after it to have been cut.
    *call.frame.slot("tabnam") = Slot::Text(format!("{} ", text(&summary.table_name)).into());
    *call.frame.slot("cnames") = Slot::Texts(TextArray::new(&names, summary.column_names[0].len()));
    *call.frame.slot("nrows") = Slot::Int(summary.row_count);
    *call.frame.slot("ncols") = Slot::Int(summary.column_count);
    *call.frame.slot("cdescrs") = Slot::Ints(summary.attributes.concat().into());
    Ok(())
}

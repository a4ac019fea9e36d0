//! Text kernels and meta-kernels, in any encoding.
#![no_main]

use caraway_fast_eval::ByteSource;
use caraway_kernel_files::meta::PATH_LIMIT_BYTES;
use caraway_kernel_files::text::{LINE_LIMIT_BYTES, Purpose, parse_assignments};
use caraway_kernel_files::{Kernel, recognise, virtual_id};
use std::sync::Arc;

libfuzzer_sys::fuzz_target!(|bytes: &[u8]| {
    let source: Arc<dyn ByteSource> = Arc::new(bytes.to_vec());
    let Ok(Kernel::Text(kernel)) = recognise(&source, Purpose::Furnish) else { return };

    // SPICE must read each line whole, and what it is given must mean what the file did.
    assert!(kernel.lines.iter().all(|line| line.len() <= LINE_LIMIT_BYTES));
    assert_eq!(kernel.lines.len(), kernel.source_lines.len());
    let again = parse_assignments(&kernel.lines).expect("the lines that we write can be read");
    assert_eq!((again.lines, again.variables), (kernel.lines, kernel.variables));

    for overrides in [vec![], vec![("A".to_owned(), "/a/$A+".to_owned())]] {
        for path in kernel.meta.paths(|_| vec!["B".to_owned()], &overrides).unwrap_or_default() {
            assert!(path.len() <= PATH_LIMIT_BYTES);
            let ids = [virtual_id::canonical(&path), virtual_id::beside("/kernels/mk/a.tm", &path)];
            for id in ids.into_iter().flatten() {
                assert!(id.starts_with(virtual_id::ROOT) && !id.contains("/../"));
                assert_eq!(virtual_id::canonical(&id), Some(id));
            }
        }
    }
});

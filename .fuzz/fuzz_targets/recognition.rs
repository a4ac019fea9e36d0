//! Tells what a file is, describes it and cuts it down.
#![no_main]

use caraway_fast_eval::ByteSource;
use caraway_kernel_files::describe::{Interval, describe};
use caraway_kernel_files::excerpt::{Selection, excerpt};
use caraway_kernel_files::recognise;
use caraway_kernel_files::text::Purpose;
use std::sync::Arc;

libfuzzer_sys::fuzz_target!(|bytes: &[u8]| {
    let source: Arc<dyn ByteSource> = Arc::new(bytes.to_vec());
    if let Err(refusal) = recognise(&source, Purpose::Pool) {
        // A message quotes little of a file, and nothing that a terminal would act on.
        let message = refusal.to_string();
        assert!(message.len() < 2000 && !message.contains(char::is_control), "{message:?}");
        return;
    }
    let _ = describe(&source);
    let _ = excerpt(&source, &Selection { bodies: None, span: Interval { start: 15.0, end: 25.0 } });
});

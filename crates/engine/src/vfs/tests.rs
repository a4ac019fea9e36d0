//! rsspice writing and reading an SPK through the file system.

use std::fs;

use rsspice::{SpiceContext, raw};

use super::*;

const BODY: i32 = -77;
/// Enough states to outgrow both the size read whole and SPICE's record buffer.
const STATE_COUNT: i32 = 6000;

fn context(vfs: &Vfs) -> SpiceContext<'static> {
    SpiceContext::with_vfs(vfs.file_manager())
}

/// Writes an SPK of a body at rest at `x_km`, for one epoch a second from zero.
fn write_spk(vfs: &Vfs, name: &str, x_km: f64) {
    let spice = &mut context(vfs);
    let states = vec![[x_km, 0.0, 0.0, 0.0, 0.0, 0.0]; STATE_COUNT as usize];
    let (mut handle, last) = (0, f64::from(STATE_COUNT - 1));
    raw::spkopn(spice, name, "test", 0, &mut handle).unwrap();
    let (frame, count) = ("J2000", STATE_COUNT);
    raw::spkw08(spice, handle, BODY, 0, frame, 0.0, last, "at rest", 1, count, &states, 0.0, 1.0).unwrap();
    raw::spkcls(spice, handle).unwrap();
}

fn x_km(spice: &mut SpiceContext, et: f64) -> rsspice::Result<f64> {
    let (mut position, mut light_time) = ([0.0; 3], 0.0);
    raw::spkgps(spice, BODY, et, "J2000", 0, &mut position, &mut light_time)?;
    Ok(position[0])
}

fn loaded(vfs: &Vfs, name: &str) -> SpiceContext<'static> {
    let mut spice = context(vfs);
    raw::furnsh(&mut spice, name).unwrap();
    spice
}

fn spk_bytes(x_km: f64) -> Vec<u8> {
    let vfs = Vfs::new();
    let name = vfs.mount(FileSource::Output);
    assert_eq!(vfs.read_output(&name), None);
    write_spk(&vfs, &name, x_km);
    vfs.read_output(&name).unwrap()
}

#[test]
fn disk_and_memory_get_the_same_file() {
    let folder = tempfile::tempdir().unwrap();
    let path = folder.path().join("é ".repeat(60) + ".bsp");
    let vfs = Vfs::new();
    let name = vfs.mount(FileSource::Disk(path.clone()));
    write_spk(&vfs, &name, 5.0);
    assert_eq!(fs::read(&path).unwrap(), spk_bytes(5.0));
    assert_eq!(x_km(&mut loaded(&vfs, &name), 10.0).unwrap(), 5.0);
}

#[test]
fn a_file_overwritten_in_place_is_a_fault_in_old_and_new_contexts() {
    let folder = tempfile::tempdir().unwrap();
    let path = folder.path().join("a.bsp");
    let replacement = spk_bytes(6.0);
    fs::write(&path, spk_bytes(5.0)).unwrap();
    let vfs = Vfs::new();
    let name = vfs.mount(FileSource::Disk(path.clone()));
    let mut spice = loaded(&vfs, &name);
    assert_eq!(x_km(&mut spice, 10.0).unwrap(), 5.0);

    fs::write(&path, replacement).unwrap();
    for mut spice in [spice, loaded(&vfs, &name)] {
        assert!(x_km(&mut spice, 3000.0).is_err());
        assert!(vfs.take_fault().unwrap().contains("changed on disk"));
    }
    let source = vfs.source(&name).unwrap();
    assert!(source.read_exact_at(100_000, &mut [0; 8]).is_err());
}

#[test]
fn files_are_reopened_after_their_descriptors_were_given_up() {
    let folder = tempfile::tempdir().unwrap();
    let path = folder.path().join("a.bsp");
    let bytes = spk_bytes(5.0);
    fs::write(&path, &bytes).unwrap();
    let vfs = Vfs::new();
    let open = |_| vfs.source(&vfs.mount(FileSource::Disk(path.clone())));
    let sources: Vec<_> = (0..2000).map(open).collect();
    for source in sources {
        let mut piece = [0; 64];
        source.unwrap().read_exact_at(100_000, &mut piece).unwrap();
        assert_eq!(piece, bytes[100_000..100_064]);
    }
}

#[test]
fn a_last_line_needs_no_newline() {
    let vfs = Vfs::new();
    let name = vfs.mount(FileSource::Bytes(Arc::new(b"one\r\ntwo".to_vec())));
    let spice = &mut context(&vfs);
    for expected in ["one", "two", ""] {
        let (mut line, mut at_end) = (" ".repeat(8), false);
        raw::rdtext(spice, &name, &mut line, &mut at_end).unwrap();
        assert_eq!((line.trim_end(), at_end), (expected, expected.is_empty()));
    }
}

#[test]
fn printed_text_is_kept() {
    let vfs = Vfs::new();
    raw::tostdo(&mut context(&vfs), "hello").unwrap();
    assert_eq!(vfs.take_printed().trim(), "hello");
    assert_eq!(vfs.take_printed(), "");
}

//! The files that the commands read and write.

use crate::server::{Habit, serve};
use crate::{run, run_in};
use caraway_kernels::PLANETS;
use std::fs;
use tempfile::TempDir;

const YEAR: &str = "--body MOON --body 399 --from 2030-01-01 --to 2031-01-01";

fn folder_with_planets() -> TempDir {
    let folder = tempfile::tempdir().unwrap();
    fs::write(folder.path().join("planets.bsp"), PLANETS.bytes).unwrap();
    folder
}

fn names_in(folder: &TempDir) -> Vec<String> {
    let mut names: Vec<_> = fs::read_dir(folder)
        .unwrap()
        .map(|entry| entry.unwrap().file_name().into_string().unwrap())
        .collect();
    names.sort();
    names
}

#[test]
fn an_excerpt_gives_the_states_of_its_source_and_replaces_the_starter_kernels() {
    let folder = folder_with_planets();
    let here = |line: &str| run_in(folder.path(), line);
    fs::write(folder.path().join("leaps.tls"), caraway_kernels::LEAP_SECONDS.bytes).unwrap();
    let report = here(&format!("excerpt planets.bsp {YEAR} -o moon.bsp")).success();
    assert!(report.ends_with("bodies 3, 301, 399\n"), "{report}");

    let states = "state MOON --from 2030-01-01 --to 2031-01-01 --step 7.3d -f csv";
    assert_eq!(here(&format!("{states} -k leaps.tls -k moon.bsp")).success(), run(states).success());
    here("state SUN --at 2030-06-01 -k leaps.tls -k moon.bsp").assert_fails(1, "SPICE(SPKINSUFFDATA)");
    here("state SUN --at 2030-06-01 -k moon.bsp").assert_fails(1, "Add --starter");
    here("state SUN --at 2030-06-01 -k moon.bsp --starter").success();
}

#[test]
fn an_excerpt_by_url_is_the_same_file_whatever_the_server_does_with_ranges() {
    let folder = folder_with_planets();
    let excerpt_of = |source: &str| {
        run_in(folder.path(), &format!("excerpt {source} {YEAR} -o moon.bsp --force")).success();
        fs::read(folder.path().join("moon.bsp")).unwrap()
    };
    let expected = excerpt_of("planets.bsp");
    for (habit, sent_bytes) in [
        (Habit::HonoursRanges, 0..=200_000),
        (Habit::SendsLess, 0..=200_000),
        (Habit::IgnoresRanges, PLANETS.bytes.len()..=PLANETS.bytes.len()),
    ] {
        let server = serve(habit);
        assert!(excerpt_of(&server.url) == expected);
        assert!(sent_bytes.contains(&server.sent_bytes()), "{} bytes were sent", server.sent_bytes());
    }
}

#[test]
fn a_failure_leaves_no_file_and_spares_the_old_one() {
    let folder = folder_with_planets();
    let here = |line: &str| run_in(folder.path(), line);
    fs::write(folder.path().join("old.bsp"), "old").unwrap();
    for output in ["-o new.bsp", "-o old.bsp --force"] {
        for (habit, cause) in [
            (Habit::LacksTheFile, "404"),
            (Habit::ReplacesTheFile, "changed"),
            (Habit::HangsUp, "kernel.bsp"),
        ] {
            here(&format!("excerpt {} {YEAR} {output}", serve(habit).url)).assert_fails(1, cause);
        }
        here(&format!("excerpt planets.bsp --body -82 {output}")).assert_fails(1, "no data for body -82");
        here(&format!("state MOON --from 2050-01-01 --to 2060-01-01 --step 30d {output}"))
            .assert_fails(1, "SPICE(");
    }
    here("excerpt planets.bsp -o old.bsp").assert_fails(1, "--force");
    here("time -o absent/times.csv").assert_fails(1, "cannot write 'absent/times.csv'");
    here("time -o . --force").assert_fails(1, "not a regular file");
    assert_eq!(names_in(&folder), ["old.bsp", "planets.bsp"]);
    assert_eq!(fs::read(folder.path().join("old.bsp")).unwrap(), b"old");
}

#[test]
fn an_output_takes_its_format_from_its_extension() {
    let folder = tempfile::tempdir().unwrap();
    for format in ["csv", "json"] {
        assert_eq!(run_in(folder.path(), &format!("time et:0 -o times.{format}")).success(), "");
        let written = fs::read_to_string(folder.path().join(format!("times.{format}"))).unwrap();
        assert_eq!(written, run(&format!("time et:0 -f {format}")).success());
    }
}

#[test]
fn a_kernels_text_stays_text_in_a_spreadsheet_and_on_a_terminal() {
    let folder = tempfile::tempdir().unwrap();
    let mut bytes = PLANETS.bytes.to_vec();
    let first_summary_record = i32::from_le_bytes(bytes[76..80].try_into().unwrap()) as usize;
    bytes[first_summary_record * 1024..][..40]
        .copy_from_slice(format!("{:40}", "=1,\"2\"\x1b[2J").as_bytes());
    fs::write(folder.path().join("odd.bsp"), bytes).unwrap();

    assert!(run_in(folder.path(), "info odd.bsp --segments -f csv").success().contains(",\"'=1,\"\"2\"\""));
    assert!(run_in(folder.path(), "info odd.bsp --segments").success().contains("=1,\"2\"\u{fffd}[2J"));
}

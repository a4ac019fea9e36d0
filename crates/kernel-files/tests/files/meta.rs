use caraway_kernel_files::{Refusal, virtual_id};

use crate::read_text;

fn paths(data: &str, overrides: &[(&str, &str)]) -> Result<Vec<String>, Refusal> {
    let overrides: Vec<_> = overrides.iter().map(|&(a, b)| (a.into(), b.into())).collect();
    let kernel = read_text(format!("\\begindata\n{data}"));
    kernel.meta.paths(|_| Vec::new(), &overrides)
}

const MISSION: &str = "PATH_SYMBOLS = ( 'K' 'KK' )\nPATH_VALUES = ( '/a b/+' 'é', '$K/deep' )
KERNELS_TO_LOAD = ( '$K/x+' '.bsp' '$KK\\y.bc' )\nKERNELS_TO_LOAD += '$z'";

#[test]
fn continuations_are_joined_and_the_longest_symbol_wins() {
    let expected = ["/a b/é/x.bsp", "/a b/é/deep\\y.bc", "$z"];
    assert_eq!(paths(MISSION, &[]).unwrap(), expected);
}

#[test]
fn overrides_are_literal_and_must_be_used() {
    let expected = ["/$KK+/x.bsp", "/$KK+/deep\\y.bc", "$z"];
    assert_eq!(paths(MISSION, &[("K", "/$KK+")]).unwrap(), expected);
    let refusal = paths(MISSION, &[("Q", "/q")]).unwrap_err();
    assert!(refusal.reason.contains("K, KK"), "{refusal}");
}

#[test]
fn a_path_may_be_longer_than_spice_allows() {
    let path = "folder/".repeat(100);
    assert_eq!(paths(&format!("KERNELS_TO_LOAD = '{path}'"), &[]).unwrap(), [path]);
}

#[test]
fn endless_or_unpaired_symbols_are_refused() {
    let endless = "PATH_SYMBOLS = 'A'\nPATH_VALUES = '$A$A'\nKERNELS_TO_LOAD = '$A'";
    assert_eq!(paths(endless, &[]).unwrap_err().short, "SPICE(FILENAMETOOLONG)");
    let unpaired = "PATH_SYMBOLS = 'A'\nKERNELS_TO_LOAD = '$A'";
    assert_eq!(paths(unpaired, &[]).unwrap_err().short, "SPICE(PATHMISMATCH)");
}

#[test]
fn virtual_ids_have_one_spelling() {
    for id in ["a/b.tls", "/kernels/a/b.tls", "./kernels//a/./b.tls", " a\\b.tls ", "a/b.tls/ /"] {
        assert_eq!(virtual_id::canonical(id).unwrap(), "/kernels/a/b.tls");
    }
    for id in ["", "/kernels/", "a/../b.tls"] {
        assert_eq!(virtual_id::canonical(id), None);
    }
    let member = virtual_id::beside("/kernels/m/mk/a.tm", "../spk/b.bsp");
    assert_eq!(member.unwrap(), "/kernels/m/spk/b.bsp");
}

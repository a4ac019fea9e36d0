//! EK routines whose C form has structures and codes where the Fortran has arrays and names.

use crate::context::{Context, Fallible};
use caraway_backend_contract::{SpiceError, TextArray};
use f2rust_std::CharArrayMut;
use rsspice::raw;

/// CSPICE's codes are the positions in these lists.
const DATA_TYPES: [&str; 4] = ["CHR", "DP", "INT", "TIME"];
const EXPRESSION_CLASSES: [&str; 3] = ["COL", "FUNC", "EXPR"];
const MAX_COLUMNS: usize = 100;
const PAGE_INTEGERS: i32 = 256;

fn blank_names() -> TextArray {
    TextArray::new(&vec![String::new(); MAX_COLUMNS], 4)
}

fn rows(names: &mut TextArray) -> CharArrayMut<'_> {
    CharArrayMut::new(&mut names.bytes, names.width)
}

/// CSPICE's attributes from the Fortran's, which counts types from 1 and has -1 for false.
fn attributes([class, data_type, length, size, index_type, null_flags]: [i32; 6]) -> [i32; 6] {
    [class, data_type - 1, length, size, (index_type >= 0).into(), (null_flags >= 0).into()]
}

pub fn ekcii(
    context: &mut Context,
    table: &str,
    index: i32,
    column: &mut str,
    attdsc: &mut [i32; 6],
) -> Fallible<()> {
    raw::ekcii(context, table, index, column, attdsc)?;
    *attdsc = attributes(*attdsc);
    Ok(())
}

pub fn eknelt(context: &mut Context, selidx: i32, row: i32) -> Fallible<i32> {
    let mut count = 0;
    raw::eknelt(context, selidx, row, &mut count)?;
    Ok(count)
}

pub fn ekpsel(
    context: &mut Context,
    query: &str,
    count: &mut i32,
    xbegs: &mut [i32],
    xends: &mut [i32],
    xtypes: &mut [i32],
    xclass: &mut [i32],
    tabs: CharArrayMut,
    cols: CharArrayMut,
    error: &mut bool,
    errmsg: &mut str,
) -> Fallible<()> {
    let (mut types, mut classes) = (blank_names(), blank_names());
    raw::ekpsel(
        context,
        query,
        count,
        xbegs,
        xends,
        rows(&mut types),
        rows(&mut classes),
        tabs,
        cols,
        error,
        errmsg,
    )?;
    let code = |names: &[&str], name: &[u8]| {
        names.iter().position(|known| known.as_bytes() == name).map_or(-1, |code| code as i32)
    };
    for item in 0..*count as usize {
        xtypes[item] = code(&DATA_TYPES, types.row(item));
        xclass[item] = code(&EXPRESSION_CLASSES, classes.row(item));
    }
    Ok(())
}

/// The Fortran leaves out each column's class, so the attributes come from the segment's own metadata.
pub fn ekssum(
    context: &mut Context,
    handle: i32,
    segno: i32,
    tabnam: &mut str,
    nrows: &mut i32,
    ncols: &mut i32,
    cnames: CharArrayMut,
    cdescrs: &mut [[i32; 6]],
) -> Fallible<()> {
    const SEGMENT_DESCRIPTOR_SIZE: i32 = 24;
    const COLUMN_DESCRIPTOR_SIZE: i32 = 11;
    let (mut types, mut numbers, mut flags) =
        (blank_names(), [[0; MAX_COLUMNS]; 2], [[false; MAX_COLUMNS]; 2]);
    let ([sizes, lengths], [indexed, nullable]) = (&mut numbers, &mut flags);
    raw::ekssum(
        context,
        handle,
        segno,
        tabnam,
        nrows,
        ncols,
        cnames,
        rows(&mut types),
        sizes,
        lengths,
        indexed,
        nullable,
    )?;

    let mut address = metadata_page(context, handle, segno)? * PAGE_INTEGERS + SEGMENT_DESCRIPTOR_SIZE;
    for column in cdescrs.iter_mut().take(*ncols as usize) {
        let [class, data_type, length, size, _, index_type, _, null_flags] =
            read_after(context, handle, address)?;
        *column = attributes([class, data_type, length, size, index_type, null_flags]);
        address += COLUMN_DESCRIPTOR_SIZE;
    }
    Ok(())
}

fn read_after<const N: usize>(context: &mut Context, handle: i32, base: i32) -> Fallible<[i32; N]> {
    let mut integers = [0; N];
    raw::dasrdi(context, handle, base + 1, base + N as i32, &mut integers)?;
    Ok(integers)
}

/// Where a page of an EK's B*-tree keeps its key count (the keys follow), its children and its data.
struct NodeLayout {
    key_count: usize,
    children: usize,
    data: usize,
}

const ROOT: NodeLayout = NodeLayout { key_count: 4, children: 88, data: 172 };
const CHILD: NodeLayout = NodeLayout { key_count: 0, children: 64, data: 128 };
const MAX_TREE_DEPTH: usize = 10;

/// Looks a segment (from 1) up in the file's tree of segments. A node's keys count from the key before it.
fn metadata_page(context: &mut Context, handle: i32, segment: i32) -> Fallible<i32> {
    let [mut page] = read_after(context, handle, PAGE_INTEGERS)?;
    let (mut key, mut layout) = (segment, ROOT);
    for _ in 0..MAX_TREE_DEPTH {
        let node: [i32; PAGE_INTEGERS as usize] = read_after(context, handle, page * PAGE_INTEGERS)?;
        let keys = &node[layout.key_count + 1..][..node[layout.key_count] as usize];
        let passed = keys.partition_point(|&known| known <= key);
        key -= keys[..passed].last().unwrap_or(&0);
        if key == 0 {
            return Ok(node[layout.data + passed - 1]);
        }
        (page, layout) = (node[layout.children + passed], CHILD);
    }
    Err(SpiceError::spice("SPICE(BUG)", "The EK's tree of segments is damaged.").into())
}

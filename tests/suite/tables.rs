//! Tables as people save them give the clean file's result, and what is ambiguous is refused.

use crate::support::Run;
use crate::tiny::Tiny;
use encoding_rs::{WINDOWS_1251, WINDOWS_1252};
use rust_xlsxwriter::{Format, Formula, Workbook, Worksheet};

const RULES: &str = r#"
input F [kN] "Force"
  action
input L [m] "Length"
input share "Share"
  default 1
check bending "Bending"
  require share * F * L <= 10000 kN*m
"#;

/// 1250 kN at 4.5 m, and 800 kN at 2 m.
const CLEAN: &str = "id,F [kN],L [m]\nA,1250,4.5\nB,800,2\n";
const RESULT: &str = "A 0.5625, B 0.1600";

/// `keys` go with the table's entry in the project.
fn check(table: impl AsRef<[u8]>, keys: &str) -> Run {
    let scratch = Tiny::new(RULES).scratch;
    let project = format!("normi: 1\ncode: code@1\nrules: rules\nelements: [{{file: t.csv, kind: member, {keys}}}]");
    scratch.write("t.csv", table).write("p.yaml", project).run(&["check", "p.yaml", "--format", "json"])
}

#[track_caller]
fn read(table: impl AsRef<[u8]>, keys: &str) -> String {
    let report = check(table, keys).json();
    let element =
        |e: &serde_json::Value| format!("{} {:.4}", e["id"].as_str().unwrap(), e["utilisation"].as_f64().unwrap());
    report["elements"].as_array().unwrap().iter().map(element).collect::<Vec<_>>().join(", ")
}

#[test]
fn every_encoding_and_line_end_is_read() {
    for end in ["\n", "\r\n", "\r"] {
        let text = CLEAN.replace('A', "Pää").replace('\n', end);
        let marked = format!("\u{feff}{text}");
        let little = |text: &str| text.encode_utf16().flat_map(u16::to_le_bytes).collect::<Vec<u8>>();
        let big = marked.encode_utf16().flat_map(u16::to_be_bytes).collect();
        let western = WINDOWS_1252.encode(&text).0.into_owned();
        for bytes in [little(&text), little(&marked), big, western, marked.into(), text.into()] {
            assert_eq!(read(bytes, ""), RESULT.replace('A', "Pää"));
        }
    }
    assert_eq!(read(WINDOWS_1251.encode(&CLEAN.replace('A', "В30")).0, ""), RESULT.replace('A', "В30"));
}

#[test]
fn an_encoding_may_first_show_far_into_the_file() {
    let start = format!("id,F [kN],L [m]\nB,800,2{}", format!("\n{}", " ".repeat(999)).repeat(1200));
    let text = format!("{start}\nPää,1250,4.5\n");
    for bytes in [&*WINDOWS_1252.encode(&text).0, text.as_bytes()] {
        assert_eq!(read(bytes, ""), "B 0.1600, Pää 0.5625");
    }
    check(start + &"\0".repeat(600_000), "").is_refused_with("is not text");
}

#[test]
fn every_layout_and_spelling_is_read() {
    for table in [
        CLEAN,
        "id;F [kN];L [m]\nA;1 250;4,5\nB;800;2,000",
        "id\tF (KN)\tL (mm)\nA\t1\u{a0}250\t4500\nB\t800\t2000\n",
        "sep=|\nid|F [kN]|L [m]\nA|1250|4.5\nB|800|2\n",
        "Hall A,,,\nJob,1234,,\n\n,id,F,L\n,,[kN],m\n,A,1250,4.5\n,,,\n,B,800,2\n\n",
        "ID,f [KN],l [M]\n A ,\"1,250.0\",\"4.5\"\nB,8e2,2\n",
        "id,F,L [m]\nA,1.25 MN,4500 mm\nB,800kN,2\n",
        "id,F [kN],L [m],\nA,1250,4.5\nB,800,2\n",
    ] {
        assert_eq!(read(table, ""), RESULT, "{table}");
    }
}

#[test]
fn the_project_maps_and_skips_columns_and_fills_empty_cells() {
    let table = "Member,Load,Span [m],Note\nA,1250,4.5,\"two,\nlines\"\nB,800,2,#REF!\n";
    assert_eq!(read(table, "columns: {Member: id, Load: 'F [kN]', Span: L, Note: skip}"), RESULT);
    for heading in ["L", "l"] {
        assert_eq!(read(format!("id,F [kN],{heading} [m]\nA,1250,4.5\nB,800,\n"), "L: 2 m"), RESULT);
    }
    check(CLEAN, "columns: {L: 'L [mm]'}").is_refused_with("`L` has two units, m and mm");
    check(CLEAN, "columns: {Span: L}").is_refused_with("has no column `Span`");
}

#[test]
fn a_mark_that_may_part_thousands_is_refused() {
    for table in [
        "id,F [kN],L [m]\nA,\"1,250\",4",
        "id;F [kN];L [m]\nA;1,250;4",
        "id;F [kN];L [m]\nA;1,250;4.5",
        "id;F [kN];L [m]\nA;1.250;4",
        "id;F [kN];L [m]\nA;1.250;4,5",
        "id\tF [kN]\tL [m]\nA\t1.250\t4",
        "id;F [kN];L [m];share\nA;1.250;4;8.8",
    ] {
        check(table, "").is_refused_with("could be 1250 or 1.250");
    }
}

#[test]
fn what_is_ambiguous_is_refused_at_its_cell() {
    for (table, message) in [
        ("id,F [kN],L [m]\nA,1,2\n\nB,1,4,5", "t.csv, row 4, column 4 (D)"),
        ("id,F [kN],L [m]\nA,1,2\nB,1", "this row has 2 cells"),
        ("id,F [kN],L [m]\nA,1,4,5\nB,1,2,5", "`5` stands under no heading"),
        ("id,F [kN],L [m]\nA,1,2\nA,1,2", "two elements have the id `A`"),
        ("id,F [kN],L [m]\n,1,2", "this row has no `id`"),
        ("id,F [kN],F [N]\nA,1,2", "two columns are `F`"),
        ("id,F [kN],ID\nA,1,2", "two columns are `ID`"),
        ("id,F [kN],f [kN]\nA,1,2", "`F` is given twice"),
        ("id,F [kN],L [m]\nA,#REF!,2", "t.csv, row 2, column 2 (B)"),
        ("id,F [kN],L [m]\nA,(5),2", "`(5)` is not a number"),
        ("id,F,L [m]\nA,1,2", "needs a unit"),
        ("id,F [kN],L [m]\n,MN,m\nA,1,2", "`F` has two units, kN and MN"),
        ("id,F [kN],L [m]\n", "no rows under its headings"),
    ] {
        check(table, "").is_refused_with(message);
    }
}

#[test]
fn no_row_is_lost_as_a_title_or_inside_a_quote() {
    check("A,9000,4\nid,F [kN],L [m]\nK,1,2\n", "").is_refused_with("above the headings, but looks like data");
    for end in ["x", "\"small"] {
        let table = format!("id,F [kN],L [m],Note\nA,1,2,\"big\nB,9000,4,{end}\n");
        check(table, "columns: {Note: skip}").is_refused_with("opens a quote that runs over the next row");
    }
}

/// The clean table under a title, in a sheet `Members`, and then changed.
fn workbook(change: impl Fn(&mut Workbook)) -> Vec<u8> {
    let mut workbook = Workbook::new();
    let sheet = workbook.add_worksheet().set_name("Members").unwrap();
    sheet.write(0, 0, "Hall A").unwrap().write_row(2, 1, ["id", "F [kN]", "L [m]"]).unwrap();
    sheet.write_column(3, 1, ["A", "B"]).unwrap().write_row_matrix(3, 2, [[1250.0, 4.5], [800.0, 2.0]]).unwrap();
    change(&mut workbook);
    workbook.save_to_buffer().unwrap()
}

fn first(workbook: &mut Workbook) -> &mut Worksheet {
    workbook.worksheet_from_index(0).unwrap()
}

#[test]
fn a_workbook_is_read_as_its_cells_show() {
    assert_eq!(read(workbook(|_| {}), ""), RESULT);
    assert_eq!(read(workbook(|book| _ = first(book).write(3, 2, "1 250")), ""), RESULT);
    assert_eq!(read(workbook(|book| _ = first(book).write(3, 3, 1.125)), ""), "A 0.1406, B 0.1600");
    assert_eq!(
        read(workbook(|book| _ = first(book).write(3, 2, Formula::new("2*625").set_result("1250"))), ""),
        RESULT
    );
    let merged = workbook(|book| _ = first(book).merge_range(3, 3, 4, 3, "4.5", &Format::new()));
    assert_eq!(read(merged, ""), "A 0.5625, B 0.3600");
    let dated =
        workbook(|book| _ = first(book).write_with_format(3, 3, 4.5, &Format::new().set_num_format("d.m.yyyy")));
    check(dated, "").is_refused_with("sheet Members, row 4, column 4 (D)");
}

#[test]
fn one_of_several_sheets_must_be_named() {
    let two = workbook(|book| _ = book.add_worksheet().write(0, 0, "Notes"));
    assert_eq!(read(&two, "sheet: members"), RESULT);
    check(&two, "").is_refused_with("has several sheets");
    check(&two, "sheet: Member").is_refused_with("did you mean `Members`?");
}

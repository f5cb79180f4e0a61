//! What is merely huge is refused in good time, and what lies just within the limits runs.

use crate::support::{Run, Scratch};
use crate::tiny::Tiny;

#[track_caller]
fn refuses(rules: &str, message: &str) {
    Tiny::new(rules).run(&["check"], "", "").is_refused_with(message);
}

fn value(formula: &str) -> String {
    format!("let k \"Value\" = {formula}\n")
}

fn lines(count: usize, line: impl Fn(usize) -> String) -> String {
    (0..count).map(|index| line(index) + "\n").collect()
}

#[test]
fn formulas_are_bounded_in_depth_and_length() {
    let nested = |depth| value(&format!("{}1{}", "(".repeat(depth), ")".repeat(depth)));
    Tiny::new(&nested(60)).gives("", &[("k", "1")]);
    refuses(&nested(70), "nested deeper than the limit of 64");
    refuses(&nested(100_000), "nested deeper than the limit of 64");
    for (link, result) in [("1 + ", "1000"), ("1^", "1"), ("-", "-1")] {
        Tiny::new(&value(&(link.repeat(999) + "1"))).gives("", &[("k", result)]);
        refuses(&value(&(link.repeat(20_000) + "1")), "more than the limit of 1000 operators");
    }
}

#[test]
fn unclosed_cases_are_not_parsed_over_and_over() {
    refuses(&value(&"cases { true => 1\n  - ".repeat(60)), "expected");
}

#[test]
fn chains_of_values_are_bounded() {
    let long = " + 0".repeat(200);
    let chain =
        |count| lines(count, |i| format!("let v{i} \"V\" = v{} + 1{long}", i + 1)) + &format!("let v{count} \"V\" = 0");
    Tiny::new(&chain(490)).gives("", &[("v0", "490")]).judges("", "computed");
    refuses(&chain(510), "500 that each read the next");
    let symbols = lines(110, |i| format!("  where s{i} = s{}", i + 1));
    refuses(&format!("{}{symbols}  where s110 = 1", value("s0")), "a chain of over 100");
}

/// The first row of the table has the first force, and so on.
fn check_rows(rules: &str, forces: impl Iterator<Item = usize>) -> Run {
    let tiny = Tiny::new(&format!("input F [kN] \"Force\"\n  action\n{rules}"));
    let rows: String = forces.enumerate().map(|(case, force)| format!("A,c{case},{force}\n")).collect();
    tiny.scratch.write("f.csv", format!("id,case,F [kN]\n{rows}"));
    tiny.run(&["check", "--format", "json"], "", "forces: {file: f.csv}")
}

#[test]
fn the_deepest_choices_run_on_a_force_table() {
    let link = |i| format!("{}v{}{}", "(if F > 1 kN then ".repeat(20), i + 1, " else 0) + 1".repeat(20));
    let rules = lines(490, |i| format!("let v{i} \"V\" = {}", link(i))) + "let v490 \"V\" = F / 1 kN\n";
    let run = check_rows(&(rules + "check c \"C\"\n  require v0 <= 10000"), [0, 200, 100].into_iter());
    assert_eq!(run.exits(0).json()["elements"][0]["utilisation"], 1.0);
}

#[test]
fn each_row_of_a_force_table_has_its_own_steps() {
    // The unused arm makes a round count as some 4000 steps, so a row may take 10 000 rounds and not 20 000.
    let heavy = lines(4, |k| format!("fn f{k}(i) \"F\" = i{}", format!(" + {}", k + 1).repeat(999)));
    let term = "if i < 0 then f0(i) + f1(i) + f2(i) + f3(i) else 1";
    let rules = format!("{heavy}check c \"C\"\n  require F / 1 kN + sum({term} for i in 1..F / 1 kN) <= 20000");
    assert_eq!(check_rows(&rules, 9991..=10_000).exits(0).json()["elements"][0]["utilisation"], 1.0);
    check_rows(&rules, [10, 20_000, 10].into_iter()).is_refused_with("steps");
}

#[test]
fn a_calculation_that_would_not_end_is_refused() {
    let doubling = lines(60, |i| format!("fn f{i}(x) \"F\" = f{0}(x) + f{0}(x + 1)", i + 1)) + "fn f60(x) \"F\" = x\n";
    refuses(&(doubling + &value("f0(1)")), "steps");
    refuses(&value("sum(i for i in 1..1e15)"), "steps");
    refuses(&value("fold i in 1..1e300 { x from 1 next x } giving x"), "steps");
}

#[test]
fn tables_actions_and_used_kinds_are_bounded() {
    let rows = lines(5001, |i| format!("  | {i} | 1 |"));
    refuses(&format!("table t(n) \"T\"\n  | n | t |\n{rows}"), "from 1 to 5000 entries");
    refuses(&lines(57, |i| format!("input a{i} \"A\"\n  action")), "at most 56");
    let kinds = lines(30, |i| format!("# file: code@1/k{i}/k.rules\nuse k{0} as a\nuse k{0} as b", i + 1));
    refuses(&format!("use k0 as a\n{kinds}# file: code@1/k30/k.rules\n{}", value("1")), "kinds use each other past");
}

#[test]
fn projects_are_bounded_in_depth_and_aliases() {
    let refuses = |project: String, message: &str| {
        Scratch::new().write("p.yaml", project).run(&["check", "p.yaml"]).is_refused_with(message);
    };
    refuses(format!("normi: 1\nelements: {}", "[".repeat(100_000)), "nested deeper than the limit");
    refuses(format!("normi: 1\nelements:\n{}1", "- ".repeat(10_000)), "recursion limit");
    let wide = |entry: &str| vec![entry; 2000].join(", ");
    refuses(format!("normi: 1\na: &a [{}]\nb: [{}]", wide("1"), wide("*a")), "with its aliases it is past the limit");
}

fn refuses_table(table: impl AsRef<[u8]>, message: &str) {
    let arguments = ["check", "t.csv", "--code", "b7@1988", "--kind", "steel_member"];
    Scratch::new().write("t.csv", table).run(&arguments).is_refused_with(message);
}

#[test]
fn tables_are_bounded() {
    refuses_table(format!("id,{}", "a".repeat(3 << 20)), "a row is longer than the limit of 1 MB");
    refuses_table(format!("id{}", ",a".repeat(1000)), "limit of 1000 columns");
    refuses_table("id\n".to_owned() + &lines(100_001, |i| format!("e{i}")), "limits of 100000 elements");
    let mut sparse = rust_xlsxwriter::Workbook::new();
    sparse.add_worksheet().write(0, 0, "id").unwrap().write(1_048_575, 16_383, 1).unwrap();
    refuses_table(sparse.save_to_buffer().unwrap(), "limit of 1000 columns");
}

#[test]
fn a_workbook_is_measured_unzipped() {
    use std::io::{Cursor, Write};
    let mut archive = zip::ZipWriter::new(Cursor::new(vec![]));
    archive.start_file("0", zip::write::SimpleFileOptions::default()).unwrap();
    archive.write_all(&vec![b' '; 1 << 20]).unwrap();
    (1..=256).for_each(|copy| archive.deep_copy_file("0", &copy.to_string()).unwrap());
    refuses_table(archive.finish().unwrap().into_inner(), "past the limit of 256 MB");
}

#[test]
fn load_cases_and_their_combinations_are_bounded() {
    for (count, action, message) in [
        (201, "wind", "more load cases than the limit of 200"),
        (200, "permanent", "limit of 100000 combinations"),
        (30, "wind", "limit of 100000 combinations"),
    ] {
        let cases: Vec<String> = (0..count).map(|case| format!("L{case}: {{action: {action}}}")).collect();
        let scratch = crate::combinations::tie(&[&cases.join(", ")], "CC2", "");
        scratch.run(&["check", "p.yaml", "--code", "b7@1988"]).is_refused_with(message);
    }
}

#[cfg(unix)]
#[test]
fn what_is_huge_or_no_file_is_not_read() {
    let scratch = Scratch::new();
    std::fs::File::create(scratch.path("p.yaml")).unwrap().set_len(17 << 20).unwrap();
    scratch.run(&["check", "p.yaml"]).is_refused_with("larger than the limit of 16 MB");
    scratch.run(&["check", "/dev/zero"]).is_refused_with("is not a file");
}

#[cfg(unix)]
#[test]
fn output_never_replaces_an_input_and_a_refusal_leaves_the_old_file() {
    let scratch = crate::combinations::tie(&["G: {action: permanent}"], "CC2", "A,G,0,10");
    let (forces, check) =
        (scratch.read("f.csv"), |to: &str| scratch.run(&["check", "p.yaml", "--code", "b7@1988", "-o", to]));
    std::os::unix::fs::symlink("f.csv", scratch.path("soft.csv")).unwrap();
    std::fs::hard_link(scratch.path("f.csv"), scratch.path("hard.csv")).unwrap();
    for input in ["./p.yaml", "f.csv", "soft.csv"] {
        check(input).is_refused_with("is an input, and is not written over");
    }
    check("hard.csv").exits(0);
    assert_eq!(scratch.read("f.csv"), forces);
    let report = scratch.read("hard.csv");
    scratch.write("f.csv", forces + "\nA,G,1,ten");
    check("hard.csv").exits(2);
    assert_eq!(scratch.read("hard.csv"), report);
}

//! Force tables of design cases. The resistances are round, so each utilisation can be read off its row.

use crate::support::Run;
use crate::tiny::Tiny;
use serde_json::Value;

const RULES: &str = r#"
input N_c [kN] "Compression"
  action from compression N
  default 0 kN
input N_t [kN] "Tension"
  action from tension N
  default 0 kN
  range N_t == 0 kN or N_c == 0 kN
input V_Ed [kN] "Shear"
  action magnitude from shear V
  default 0 kN
input M_Ed [kN*m] "Moment"
  action magnitude from M
  default 0 kN*m
input psi "Ratio of the end moments"
  describes M
  optional
check section "Cross-section"
  require (N_c + N_t) / 1000 kN + V_Ed / 1000 kN + M_Ed / 100 kN*m <= 1
check buckling "Buckling"
  sees member
  when N_c > 0 kN
  require N_c / 500 kN + M_Ed / 100 kN*m <= 1
"#;

const FORCES: &str = "forces: {file: f.csv, axial: tension_positive}";
const HEADINGS: &str = "id,case,x [m],N [kN],V [kN],M [kNm]\n";

fn check(table: &str, inputs: &str, more: &str) -> Run {
    let tiny = Tiny::new(RULES);
    tiny.scratch.write("f.csv", table);
    tiny.run(&["check", "--format", "json"], inputs, more)
}

fn member(rows: &str, inputs: &str) -> Value {
    check(&(HEADINGS.to_owned() + rows), inputs, FORCES).json()["elements"][0].take()
}

/// Each check that applies, with where it governs: `section 0.55 in ULS at 2`.
pub fn governing(element: &Value) -> Vec<String> {
    let line = |check: &Value| {
        let (id, case) = (check["id"].as_str()?, check["combination"].as_str()?);
        let station = check["station"].as_f64().map_or(String::new(), |x| format!(" at {x}"));
        Some(format!("{id} {:.3} in {case}{station}", check["utilisation"].as_f64()?))
    };
    element["checks"].as_array().unwrap().iter().filter_map(line).collect()
}

#[track_caller]
pub fn needs(element: &Value, text: &str) {
    assert!(element["verdict"] == "incomplete" && element["needs"].to_string().contains(text), "{element}");
}

#[test]
fn sections_see_each_station_and_stability_the_greatest_of_one_case() {
    let result = member("A,a,0,-300,0,10\nA,b,0,700,0,0\nA,a,4,-100,0,-45\nA,b,4,0,0,65\nA,c,0,-350,0,0\n", "");
    assert_eq!(governing(&result), ["section 0.700 in b at 0", "buckling 1.050 in a"]);
    assert_eq!(result["verdict"], "fail");
}

#[test]
fn the_axial_sign_is_never_guessed() {
    let table = "id,case,N [kN]\nA,a,600\n";
    check(table, "", FORCES).exits(0);
    check(table, "", "forces: {file: f.csv, axial: compression_positive}").exits(1);
    check(table, "", "forces: {file: f.csv}").is_refused_with("which sign of `N` is tension");
    check("id,N_c [kN]\nA,600\n", "", "forces: {file: f.csv}").exits(1);
}

#[test]
fn what_the_table_does_not_show_is_incomplete() {
    needs(&member("", ""), "has no row for it");
    needs(&member("A,a,0,0,10,0\nA,a,4,0,-10,0\n", ""), "peak moment is unseen");
    assert_eq!(member("A,a,0,0,10,0\nA,a,2,0,0,10\nA,a,4,0,-10,0\n", "")["verdict"], "pass");
    assert_eq!(member("A,a,0,0,10,0\nA,a,4,0,10,40\n", "")["verdict"], "pass");
}

#[test]
fn a_force_that_the_kind_does_not_take_must_be_zero_or_ignored() {
    let table = |torque: u32| format!("id,N [kN],T [kNm]\nA,10,{torque}\n");
    check(&table(0), "", FORCES).exits(0);
    needs(&check(&table(1), "", FORCES).json()["elements"][0], "T enters no check");
    assert_eq!(check(&table(1), "", &format!("{FORCES}\nignore: [T]")).exits(0).json()["ignored"][0], "T");
}

#[test]
fn the_ranges_of_all_actions_hold_in_every_row() {
    needs(&check("id,N_c [kN],N_t [kN]\nA,10,10\n", "", FORCES).json()["elements"][0], "out of range");
    needs(&check("id,N_c [kN]\nA,10\n", "N_t: 10 kN", FORCES).json()["elements"][0], "out of range");
}

#[test]
fn unknown_members_are_refused_or_listed() {
    let table = "id,N [kN]\nA,10\nZ,9000\n";
    check(table, "", FORCES).is_refused_with("the project has no element `Z`");
    let skipping = FORCES.replace('}', ", unknown_members: skip}");
    assert_eq!(check(table, "", &skipping).exits(0).json()["skipped"][0], "Z");
}

#[test]
fn a_faulty_table_is_refused() {
    check("id,N [kN]\nA,10\n", "N_c: 5 kN", FORCES).is_refused_with("by the force table too");
    for (table, message) in [
        ("id,N [kN],M [kNm]\nA,,1\n", "this row has no `N`"),
        ("id,N [kN]\nA,NaN\n", "`NaN` is not a number"),
        ("id,N\nA,1\n", "needs a unit"),
        ("id,M [kN]\nA,1\n", "but this is"),
        ("id,N [kN],Mx [kNm]\nA,1,1\n", "`Mx` is no force"),
        ("id,N [kN],N_c [kN]\nA,1,1\n", "gives `N_c` twice"),
        ("id,X [m],x [m],N [kN]\nA,0,1,1\n", "two columns are `x`"),
        ("id;case;N [kN]\nA;1.1;1.250\n", "could be 1250"),
    ] {
        check(table, "", FORCES).is_refused_with(message);
    }
}

#[test]
fn a_given_moment_diagram_warns_if_the_moment_reverses() {
    let warns = |rows: &str, inputs: &str| member(rows, inputs)["warnings"].to_string().contains("M changes sign");
    assert!(warns("A,a,0,0,0,10\nA,b,0,0,0,-10\n", "psi: 0"));
    assert!(!warns("A,a,0,0,0,10\nA,b,0,0,0,-10\n", ""));
    assert!(!warns("A,a,0,0,0,10\nA,b,0,0,0,20\n", "psi: 0"));
}

#[test]
fn the_values_are_those_of_the_worst_row_with_the_defaults_that_they_read() {
    let values =
        "input k \"Factor\"\n  default 2\nlet shown \"Shown\"\n  result\n  = if V_Ed > 0 kN then k else M_Ed / 1 kN*m";
    let tiny = Tiny::new(&format!("{RULES}{values}"));
    for (rows, value, defaults) in [("A,a,0,0,1,10\nA,b,0,0,0,30\n", 30.0, 0), ("A,a,0,0,1,40\nA,b,0,0,0,30\n", 2.0, 1)]
    {
        tiny.scratch.write("f.csv", HEADINGS.to_owned() + rows);
        let element = tiny.run(&["check", "--format", "json"], "", FORCES).json()["elements"][0].take();
        assert_eq!(element["values"][0]["value"], value);
        assert_eq!(element["defaults"].as_array().unwrap().len(), defaults);
    }
}

/// Only the check of the whole member takes the force, and only from a moment of 1 kNm on.
#[test]
fn an_action_must_enter_a_check_in_its_own_case_however_many_there_are() {
    let rules = RULES.replace("(N_c + N_t) / 1000 kN + ", "").replace("when N_c > 0 kN", "when M_Ed >= 1 kN*m");
    let tiny = Tiny::new(&rules);
    for lacking in [None, Some(0), Some(127), Some(128), Some(699), Some(999)] {
        let row = |index: usize| {
            let (case, x) = (index / 3, index % 3);
            format!("A,c{case},{x},-100,0,{}\n", if x == 1 && Some(case) != lacking { 10 } else { 0 })
        };
        tiny.scratch.write("f.csv", HEADINGS.to_owned() + &(0..3000).map(row).collect::<String>());
        let element = tiny.run(&["check", "--format", "json"], "", FORCES).json()["elements"][0].take();
        match lacking {
            None => assert_eq!(element["verdict"], "pass"),
            Some(_) => needs(&element, "N_c enters no check"),
        }
    }
}

/// The table spans several chunks, and most of its rows tie.
#[test]
fn neither_the_order_of_the_rows_nor_the_threads_change_a_byte() {
    let (members, cases, stations, note) = (20, 200, 5, "n".repeat(250));
    let row = |index: usize| {
        let (member, case, x) = (index / (cases * stations), index / stations % cases, index % stations);
        let (axial, moment) =
            (if (case, x) == (77, 0) { 200 } else { 100 }, if (case, x) == (77, 4) { 30 } else { 10 });
        format!("m{member},c{case},{x},-{axial},0,{moment},{note}\n")
    };
    let (scratch, count) = (Tiny::new(RULES).scratch, members * cases * stations);
    let elements: String = (0..members).map(|member| format!("  - {{id: m{member}, kind: member}}\n")).collect();
    let forces = FORCES.replace('}', ", columns: {note: skip}}");
    scratch.write("p.yaml", format!("normi: 1\ncode: code@1\nrules: rules\n{forces}\nelements:\n{elements}"));
    let report = |order: &[usize], threads: &str| {
        scratch
            .write("f.csv", HEADINGS.replace('\n', ",note\n") + &order.iter().map(|at| row(*at)).collect::<String>());
        Run::of(scratch.command(&["check", "p.yaml", "--format", "json"]).env("RAYON_NUM_THREADS", threads)).exits(0)
    };
    let mut order: Vec<usize> = (0..count).collect();
    let plain = report(&order, "1");
    for element in plain.json()["elements"].as_array().unwrap() {
        assert_eq!(governing(element), ["section 0.400 in c77 at 4", "buckling 0.700 in c77"]);
    }
    assert_eq!(report(&order, "7").stdout, plain.stdout);
    order.sort_by_key(|index| index / stations % cases);
    assert_eq!(report(&order, "2").stdout, plain.stdout);
    order.sort_by_key(|index| index * 7919 % count);
    assert_eq!(report(&order, "7").stdout, plain.stdout);
}

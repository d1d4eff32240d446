//! The subcommands other than `check`.

use serde_json::json;

use crate::folder::{BINARY, Folder, Ran, yaml_case};

fn relspec(arguments: &[&str]) -> Ran {
    Folder::empty().relspec(arguments)
}

#[test]
fn run_joins_files_text_and_standard_input_into_one_program() {
    let folder = Folder::with("a.rel", "def p = 3 // no newline").and("b.rel", "def output = p").and("c", "def p = 2");
    let ran = folder.relspec_reading("c", &["run", "a.rel", "b.rel", "-", "-e", "def p = 1"]).exits(0);
    assert_eq!((ran.stdout.as_str(), ran.stderr.as_str()), ("(1)\n(2)\n(3)\n", ""));
    assert_eq!(relspec(&["run", "-e", "-5"]).exits(0).stdout, "(-5)\n");
}

#[test]
fn run_keeps_diagnostics_off_standard_output() {
    let warned = relspec(&["run", "-e", "1; 2023-02-30"]).exits(0).complains("warning[invalid-date]");
    assert_eq!(warned.stdout, "(1)\n");
    let rejected = Folder::with("a.rel", "\ndef output = nosuch").relspec(&["run", "a.rel"]).exits(1);
    assert_eq!(rejected.complains("error[undefined]").complains("a.rel:2:14").stdout, "");
}

#[test]
fn wrong_use_is_exit_2() {
    let uses: [&[&str]; 6] =
        [&[], &["run"], &["run", "gone.rel"], &["run", "."], &["check", "--jobs", "0"], &["translate", "-e", "1"]];
    for arguments in uses {
        let ran = relspec(arguments).exits(2);
        assert!(ran.stdout.is_empty() && !ran.stderr.is_empty(), "{ran:?}");
    }
}

#[test]
fn run_prints_a_table() {
    let ran = relspec(&["run", "--format", "table", "-e", "(); (7, \"日本\", :a); (100, \"x\", :b); 200"]);
    assert_eq!(ran.exits(0).stdout, "()\n  7 | \"日本\" | :a\n100 | \"x\"    | :b\n200\n");
}

#[test]
fn run_prints_typed_json() {
    let program = "1, 1.0, 1 / 0, \"a\\n\", :s, 'c', 2020-02-29, boolean_true, missing";
    let expected = json!([[
        {"type": "Int", "value": 1}, {"type": "Float", "value": 1.0}, {"type": "Float", "value": "Inf"},
        {"type": "String", "value": "a\n"}, {"type": "Symbol", "value": "s"}, {"type": "Char", "value": "c"},
        {"type": "Date", "value": "2020-02-29"}, {"type": "Boolean", "value": true}, {"type": "Missing", "value": null},
    ]]);
    assert_eq!(relspec(&["run", "--format", "json", "-e", program]).json(), expected);
    assert_eq!(relspec(&["run", "--format", "json", "-e", "true"]).json(), json!([[]]));
    assert_eq!(relspec(&["run", "--format", "json", "-e", "false"]).json(), json!([]));
}

#[test]
fn each_limit_has_a_flag() {
    let program = "@inline def near(a, b) = a < b + 2 and b < a + 2\n\
                   def n = range[1, 30, 1]\ndef output = count[a in n, b in n: near(a, (((b + 0) + 0) + 0))]";
    assert_eq!(relspec(&["run", "-e", program]).exits(0).stdout, "(88)\n");
    for flag in ["--max-steps", "--max-tuples", "--max-bytes", "--max-depth", "--max-size"] {
        relspec(&["run", flag, "3", "-e", program]).exits(1).complains("error[limit]").complains(flag);
    }
}

#[test]
fn lint_reports_every_error_and_evaluates_nothing() {
    let program = "def colour = 1\ndef a = color\ndef b = nosuch";
    let ran = relspec(&["lint", "-e", program]).exits(1).complains("`colour`");
    assert_eq!(ran.stderr.matches("error[undefined]").count(), 2);
    relspec(&["lint", "--syntax-only", "-e", program]).exits(0);
    relspec(&["lint", "--syntax-only", "-e", "def a = ("]).exits(1).complains("error[syntax]");
    assert_eq!(relspec(&["lint", "-e", "def output = 1\nic { 1 = 2 }"]).exits(0).stdout, "");
}

#[test]
fn explain_describes_a_program_even_if_it_is_rejected() {
    relspec(&["explain", "-e", "def sizes = 1; 2\ndef output(width) = sizes(width)"]).exits(0).prints("width");
    relspec(&["explain", "-e", "def output(width) = width > 1"])
        .exits(1)
        .prints("width")
        .complains("error[ungrounded]");
}

#[test]
fn a_translated_program_runs_in_the_modern_dialect() {
    let program = "def e = (1, 2); (3, 4)\ndef output(a) = exists(b: e(a, b) and b > 2)";
    let folder = Folder::with("a.rel", relspec(&["translate", "--to", "modern", "-e", program]).exits(0).stdout);
    assert_eq!(folder.relspec(&["run", "--dialect", "modern", "a.rel"]).exits(0).stdout, "(3)\n");
    folder.relspec(&["run", "a.rel"]).exits(1).complains("error[syntax]");
}

#[test]
fn list_gives_expectations_and_the_chapter_of_the_first_rule() {
    let cases = yaml_case("a", "1", "output: (1)\nrules: [r.one]") + &yaml_case("b", "x", "error: undefined");
    let folder = Folder::with("a.yaml", cases).and("topic.md", "**[r.one]** *(derived)* So.\n");
    let list = folder.relspec(&["list", "a.yaml", "topic.md"]).json();
    let brief =
        |n: usize| json!([list[n]["id"], list[n]["line"], list[n]["chapter"], list[n]["output"], list[n]["error"]]);
    assert_eq!(brief(0), json!(["a.yaml::a", 2, "topic", "(1)\n", null]));
    assert_eq!(brief(1), json!(["a.yaml::b", 7, "a", null, "undefined"]));
}

#[test]
fn coverage_fails_on_each_kind_of_gap() {
    let covered = "**[r.one]** *(derived)* So.\n\n```rel name=x\n1\n```\n\n";
    let coverage = |more: &str| Folder::with("a.md", format!("{covered}{more}")).relspec(&["coverage", "a.md"]);
    coverage("").exits(0).prints("r.one  derived         1  a.md::x\n1 rules, 1 with a case, 0 problems\n");
    coverage("**[r.two]** *(decided)* So.\n").exits(1).prints("a.md:7: the rule `r.two` has no case");
    coverage("**[r.two]** *(decided)* So.\n```rel ignore\n```\n").exits(1).prints("`r.two` has no case");
    coverage("```rel rules=r.none\n2\n```\n").exits(1).prints("a.md:7: unknown rule id `r.none`");
    coverage("**[r.one]** *(derived)* Again.\n").exits(1).prints("a.md:7: the rule id `r.one` is repeated from a.md:1");
    let report = Folder::with("a.md", covered).relspec(&["coverage", "--json", "a.md"]).json();
    assert_eq!(report["rules"][0]["cases"], json!(["a.md::x"]));
}

#[test]
fn export_writes_the_suite_and_overwrites_only_when_told_to() {
    let folder = Folder::empty();
    folder.relspec(&["export", "."]).exits(0);
    assert_eq!(folder.relspec(&["list", "spec", "cases"]).json(), folder.relspec(&["list"]).json());
    folder.relspec(&["export", "."]).exits(0).prints("wrote 0 of");
    let folder = folder.and("spec/README.md", "mine");
    folder.relspec(&["export", "."]).exits(2).complains("README.md").complains("--force");
    assert_eq!(folder.text("spec/README.md"), "mine");
    folder.relspec(&["export", ".", "--force"]).exits(0).prints("wrote 1 of");
}

#[test]
fn completions_know_the_flags() {
    for shell in ["bash", "zsh", "fish", "powershell", "elvish"] {
        relspec(&["completions", shell]).exits(0).prints("syntax-only");
    }
}

#[test]
fn a_closed_pipe_changes_no_exit_code() {
    let folder = Folder::with("a.yaml", yaml_case("a", "1", "output: (2)"));
    let uses: [(&[&str], i32); 6] = [
        (&["run", "-e", "range[1, 20000, 1]"], 0),
        (&["run", "-e", "nosuch"], 1),
        (&["check", "a.yaml"], 1),
        (&["check", "gone"], 2),
        (&["list", "a.yaml"], 0),
        (&["completions", "bash"], 0),
    ];
    for (arguments, code) in uses {
        let (reader, writer) = std::io::pipe().unwrap();
        drop(reader);
        let status = folder.command(BINARY).args(arguments).stderr(writer.try_clone().unwrap()).stdout(writer).status();
        assert_eq!(status.unwrap().code(), Some(code), "{arguments:?}");
    }
}

#[cfg(target_os = "linux")]
#[test]
fn a_full_disk_is_exit_2() {
    let full = std::fs::File::options().write(true).open("/dev/full").unwrap();
    let output = Folder::empty().command(BINARY).args(["run", "-e", "1"]).stdout(full).output().unwrap();
    Ran::from(output).exits(2).complains("cannot write to standard output");
}

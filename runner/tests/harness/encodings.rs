//! Files as people save them.

use crate::folder::{Folder, as_saved, utf16};

const PROGRAM: &str = "// Zürich\ndef output =\t\"\"\"\n  é\n  𝄞\"\"\"\n";
const RESULT: &str = "(\"é\\n𝄞\")\n";

#[test]
fn a_program_gives_the_same_result_however_it_is_saved() {
    for (form, bytes) in as_saved(PROGRAM) {
        let folder = Folder::with("a.rel", bytes);
        assert_eq!(folder.relspec(&["run", "a.rel"]).exits(0).stdout, RESULT, "{form}");
        assert_eq!(folder.relspec_reading("a.rel", &["run", "-"]).exits(0).stdout, RESULT, "{form}");
    }
}

#[test]
fn a_case_file_gives_the_same_report_however_it_is_saved() {
    let page = format!("```rel\n{PROGRAM}```\n\n```output\n{RESULT}```\n\n```rel\n1\n```\n```error\nsyntax\n```\n");
    let block = PROGRAM.replace('\n', "\n  ");
    let documents =
        format!("name: a\nprogram: |\n  {block}\noutput: |\n  {RESULT}---\nname: b\nprogram: 1\nerror: arity\n");
    for (file, text) in [("a.md", page), ("a.yaml", documents)] {
        let clean = Folder::with(file, &text).relspec(&["check", file]).totals(1, 1, 0).stdout;
        for (form, bytes) in as_saved(&text) {
            assert_eq!(Folder::with(file, bytes).relspec(&["check", file]).stdout, clean, "{file}, {form}");
        }
    }
}

#[test]
fn what_cannot_be_read_safely_is_refused_with_cause_and_place() {
    let cut_short = [&utf16("\u{feff}1\n2", u16::to_le_bytes)[..], b"3"].concat();
    let files: [(&[u8], &str, &str); 4] = [
        (b"// one\ndef output = \"Z\xfcrich\"\n", "a.md:2:16: ", "legacy code page"),
        (&cut_short, "a.md:2:2: ", "ends inside a character"),
        (b"\xff\xfe1\0\0\xd81\0", "a.md:1:2: ", "surrogate"),
        (b"\xff\xfe\0\x001\0\0\0", "a.md:1: ", "UTF-32"),
    ];
    for (bytes, place, cause) in files {
        for command in ["run", "check"] {
            Folder::with("a.md", bytes).relspec(&[command, "a.md"]).exits(2).complains(place).complains(cause);
        }
    }
}

#[test]
fn curly_quotes_in_a_program_are_named() {
    let ran = Folder::with("a.rel", "\ndef output = “a”\n").relspec(&["run", "a.rel"]);
    ran.exits(1).complains("error[syntax]").complains("curly").complains("a.rel:2:14");
}

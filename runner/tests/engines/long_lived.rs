//! The JSON Lines protocol, and the ways to break it.

use crate::folder::yaml_case;
use crate::stage::{HANDSHAKE, long_lived, numbered_cases, stage};

const JSONL: [&str; 3] = ["--protocol", "jsonl", "-j1"];

#[test]
fn one_process_answers_every_case_and_then_sees_its_input_end() {
    let folder = stage(&numbered_cases(5), &format!("echo start >> log; {}echo end >> log", long_lived("")));
    folder.check(&JSONL).totals(5, 0, 0);
    assert_eq!(folder.text("log"), "start\nend\n");
}

#[test]
fn the_handshake_reveals_the_protocol() {
    let folder = stage(&numbered_cases(5), &long_lived(""));
    folder.check(&[]).totals(5, 0, 0);
    folder.check(&["--protocol", "one-shot"]).exits(2).complains("its protocol is `jsonl`");
}

#[test]
fn the_handshake_can_have_more_time_than_a_case() {
    let folder = stage(&numbered_cases(1), &format!("sleep 3; {}", long_lived("")));
    let file = "command: sh engine.sh\nprotocol: jsonl\ntimeout: 2\n";
    let folder = folder.and("engine.yaml", file);
    folder.check_with_file(&[]).exits(2).complains("before its handshake");
    folder.and("engine.yaml", format!("{file}start-timeout: 60\n").as_str()).check_with_file(&[]).totals(1, 0, 0);
}

#[test]
fn a_fault_blames_the_case_in_flight_and_the_engine_is_restarted() {
    let table = [
        ("kill -KILL $$", "killed by signal 9"),
        (
            "echo oops >&2; exit 0",
            "exited with status 0 before it answered\n  | 2\n  its standard error ended with:\n  oops",
        ),
        ("echo garbage; continue", "unreadable reply"),
        (r#"printf '{"id":%s,"output":"\377"}\n' $id; continue"#, "unreadable reply"),
        (r#"echo "[$id,\"(2)\"]"; continue"#, "not a JSON object"),
        (r#"echo '{"output":"(2)"}'; continue"#, "no `id`"),
        (r#"echo "{\"id\":$id}"; continue"#, "exactly one of"),
        (r#"echo "{\"id\":$id,\"output\":\"(2)\",\"error\":\"limit\"}"; continue"#, "exactly one of"),
        (r#"echo "{\"id\":$id,\"fault\":\"out of disk\"}"; continue"#, "out of disk"),
        ("id=77", "wrong reply number"),
        ("id=1", "that of the request before"),
        ("{ reply $id; reply $id; } > twice; cat twice; continue", "two lines where one was due"),
        ("cat /dev/zero", "more than 1 MiB to standard output"),
        ("yes >&2", "more than 1 MiB to standard error"),
    ];
    for (fault, complaint) in table {
        let script = format!("echo >> starts; {}", long_lived(&format!("if [ $n = 2 ]; then {fault}; fi")));
        let folder = stage(&numbered_cases(4), &script);
        folder.check(&[&JSONL[..], &["--output-limit=1"]].concat()).totals(3, 1, 0).prints(": c2: ").prints(complaint);
        assert_eq!(folder.text("starts"), "\n\n", "{fault}");
    }
}

#[test]
fn a_reply_that_never_comes_gets_a_hint_about_flushing() {
    let script = long_lived(r#"if [ $n = 2 ]; then printf '{"id":2,"output":"(2)"}'; continue; fi"#);
    let flags = [&JSONL[..], &["--timeout=2"]].concat();
    stage(&numbered_cases(3), &script).check(&flags).totals(2, 1, 0).prints("timed out").prints("flush");
}

#[test]
fn a_failed_handshake_is_one_error() {
    let unflushed = format!("cat >/dev/null; {HANDSHAKE}");
    let later_version = r#"echo '{"protocol":"relspec","version":2}'"#;
    let table: [(&str, &[&str], &str); 6] = [
        ("echo 'no module named x' >&2; exit 1", &JSONL, "no module named x"),
        ("echo Welcome; cat", &JSONL, "its first line is `Welcome`"),
        (later_version, &JSONL, "version 2"),
        (later_version, &[], "version 2"),
        (&unflushed, &["--protocol=jsonl", "--timeout=0.2"], "flush"),
        (&unflushed, &["--timeout=2"], "flush"),
    ];
    for (script, flags, cause) in table {
        let ran = stage(&numbered_cases(20), script).check(flags).exits(2).complains(cause);
        assert_eq!((ran.stdout.as_str(), ran.stderr.matches("cannot start").count()), ("", 1));
    }
}

#[test]
fn an_engine_that_will_not_restart_fails_the_cases_that_are_left() {
    let script = format!("[ -e crashed ] && exit 1; {}", long_lived("[ $n = 2 ] && touch crashed && exit 1"));
    stage(&numbered_cases(4), &script).check(&JSONL).totals(1, 3, 0).prints("did not start");
}

#[test]
fn a_full_standard_error_pipe_blocks_nothing() {
    let script = long_lived("yes noise | head -c 600000 >&2");
    stage(&numbered_cases(4), &script).check(&[&JSONL[..], &["--output-limit=1"]].concat()).totals(4, 0, 0);
}

#[test]
fn an_engine_must_read_the_whole_request() {
    let cases = yaml_case("large", &format!("1 //{}", "x".repeat(2_000_000)), "output: (1)");
    let deaf = format!("{HANDSHAKE}; sleep 600");
    stage(&cases, &deaf).check(&["--protocol=jsonl", "--timeout=2"]).totals(0, 1, 0).prints("timed out");
    let hasty = format!(r#"{HANDSHAKE}; head -c 1 >/dev/null; echo '{{"id":1,"output":"(1)"}}'; sleep 600"#);
    stage(&cases, &hasty).check(&JSONL).totals(0, 1, 0).prints("without reading the whole request");
}

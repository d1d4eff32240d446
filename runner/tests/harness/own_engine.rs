//! The suite as the tests of an engine written in Rust.

use libtest_mimic::Arguments;
use relspec::internals::{Judge, Reason, Suite, run_in_order, trials};
use relspec::{Answer, Engine, Reference, Request, SuiteTests};

use crate::folder::Folder;

struct Always(fn(&Request) -> Answer);

impl Engine for Always {
    fn run(&mut self, request: &Request) -> Answer {
        self.0(request)
    }
}

/// The numbers of tests in one chapter that pass, fail and are ignored.
fn outcomes(tests: SuiteTests) -> [u64; 3] {
    let folder = Folder::empty();
    let arguments = Arguments { logfile: Some(folder.path("log").display().to_string()), ..Arguments::default() };
    let ran = libtest_mimic::run(&arguments, trials(&tests.filter("spec/values.md"), &arguments).unwrap());
    [ran.num_passed, ran.num_failed, ran.num_ignored]
}

#[test]
fn a_right_engine_passes_and_a_wrong_one_fails() {
    let [all, failed, ignored] = outcomes(SuiteTests::new(Reference::default));
    assert!(all > 0 && failed == 0 && ignored == 0);
    let wrong = || Always(|_| Answer::output("(:wrong)"));
    let [_, failed, decided] = outcomes(SuiteTests::new(wrong));
    assert!(decided > 0 && failed + decided == all);
    assert_eq!(outcomes(SuiteTests::new(wrong).strict()), [0, all, 0]);
    assert_eq!(outcomes(SuiteTests::new(|| Always(|_| Answer::rejected("unsupported", "")))), [0, 0, all]);
}

#[test]
fn a_panic_fails_one_case_and_stops_no_other() {
    let page = relspec::internals::decode("a.md", b"```rel\n1\n```\n```rel\n2\n```\n```rel\n3\n```\n").unwrap();
    let cases = Suite::from_inputs(&[page]).unwrap().cases;
    let engine = || Always(|request| if request.program == "2\n" { panic!("two") } else { Answer::output("") });
    let records = run_in_order(&cases, 1, engine, |engine, case| Judge::default().check(engine, case));
    assert_eq!(records.iter().map(|record| record.reason).collect::<Vec<_>>(), [None, Some(Reason::Fault), None]);
    assert_eq!(records[1].summary, "the engine panicked: two");
}

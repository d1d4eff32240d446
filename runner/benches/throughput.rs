//! How many cases a second the harness judges when the engine answers at once: `cargo bench --bench throughput`.
//!
//! It times whole processes, reading of the files included. If `sqllogictest` (sqllogictest-rs) is on PATH, it does
//! the same work in the same run. This program is also the stub engine of both.

use std::io::{self, ErrorKind, Write};
use std::process::{Command, Stdio};
use std::time::Instant;

use relspec::{Answer, Engine, Request};

const FILES: usize = 10;
const CASES_A_FILE: usize = 10_000;
const ROUNDS: usize = 5;

struct Stub;

impl Engine for Stub {
    fn run(&mut self, _: &Request) -> Answer {
        Answer::output("(1)\n")
    }
}

fn sql_stub() -> io::Result<()> {
    for request in serde_json::Deserializer::from_reader(io::stdin().lock()).into_iter::<serde_json::Value>() {
        request?;
        io::stdout().write_all(b"{\"result\":[[\"1\"]]}\n")?;
    }
    Ok(())
}

fn main() -> io::Result<()> {
    match std::env::args().nth(1).as_deref() {
        Some("rel-stub") => relspec::serve(&mut Stub),
        Some("sql-stub") => sql_stub(),
        // `cargo test --all-targets` runs a benchmark without this flag.
        _ if std::env::args().any(|argument| argument == "--bench") => measure(),
        _ => Ok(()),
    }
}

fn measure() -> io::Result<()> {
    let folder = tempfile::tempdir()?;
    let rel_case = |n| format!("---\nname: case-{n}\nprogram: |\n  def output = {n} - {n} + 1\noutput: |\n  (1)\n");
    let sql_case = |n| format!("query I\nselect {n} - {n} + 1\n----\n1\n\n");
    for file in 0..FILES {
        std::fs::write(
            folder.path().join(format!("{file}.yaml")),
            (0..CASES_A_FILE).map(rel_case).collect::<String>(),
        )?;
        std::fs::write(folder.path().join(format!("{file}.slt")), (0..CASES_A_FILE).map(sql_case).collect::<String>())?;
    }
    let this = std::env::current_exe()?;
    let this = shlex::try_quote(&this.to_string_lossy()).map_err(io::Error::other)?.into_owned();
    println!("{} cases, median of {ROUNDS} runs, in cases a second", FILES * CASES_A_FILE);
    for jobs in ["1", "2"] {
        let mut relspec = Command::new(env!("CARGO_BIN_EXE_relspec"));
        relspec.args(["check", ".", "--protocol", "jsonl", "--jobs", jobs, "--engine", &format!("{this} rel-stub")]);
        println!("relspec          --jobs {jobs} {:>9.0}", rate(std::slice::from_mut(relspec.current_dir(&folder)))?);
    }
    // With `--jobs` it needs a database that it can create others in, so its two jobs are two processes.
    for (jobs, globs) in [(1, &["*.slt"][..]), (2, &["[0-4].slt", "[5-9].slt"])] {
        let peer = |glob: &&str| {
            let mut peer = Command::new("sqllogictest");
            peer.arg(glob).args(["--engine", "external", "--external-engine-command-template"]);
            peer.arg(format!("{this} sql-stub"));
            peer.current_dir(&folder);
            peer
        };
        match rate(&mut globs.iter().map(peer).collect::<Vec<_>>()) {
            Err(error) if error.kind() == ErrorKind::NotFound => println!("sqllogictest is not on PATH"),
            rate => println!("sqllogictest-rs  {jobs} at once {:>8.0}", rate?),
        }
    }
    Ok(())
}

/// Runs the commands side by side. They must pass, which they do only by judging every case.
fn rate(commands: &mut [Command]) -> io::Result<f64> {
    let mut seconds = Vec::new();
    for _ in 0..ROUNDS {
        let started = Instant::now();
        let children: Vec<_> = commands.iter_mut().map(|command| command.stdout(Stdio::null()).spawn()).collect();
        for child in children {
            if !child?.wait()?.success() {
                return Err(io::Error::other(format!("{commands:?} failed")));
            }
        }
        seconds.push(started.elapsed().as_secs_f64());
    }
    seconds.sort_by(f64::total_cmp);
    Ok((FILES * CASES_A_FILE) as f64 / seconds[ROUNDS / 2])
}

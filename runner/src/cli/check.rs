//! `relspec check`.

use std::num::NonZeroUsize;
use std::path::PathBuf;

use super::{Status, own_command};
use crate::case::{LimitSettings, Selection, Suite};
use crate::error::Result;
use crate::judge::Judge;
use crate::record::Totals;
use crate::reference::Reference;
use crate::terminal::{self, Colour};
use crate::{console, parallel};

/// Run the cases in files and folders, by default the embedded suite
#[derive(clap::Args)]
pub struct Args {
    /// Markdown and YAML case files, or folders of them; `-` is standard input
    #[arg(value_name = "PATH")]
    paths: Vec<PathBuf>,
    #[command(flatten)]
    selection: Selection,
    /// How many cases run at once [default: one for each core]
    #[arg(short, long, value_name = "N")]
    jobs: Option<NonZeroUsize>,
    /// First write the reference's answers over wrong or missing expectations, in place
    #[arg(long)]
    bless: bool,
    // Last, because its help heading holds for every flag after it.
    #[command(flatten)]
    limits: LimitSettings,
}

pub(super) fn run(args: Args) -> Result<Status> {
    let reference = Reference::with_limits(args.limits.limits());
    let jobs = parallel::job_count(args.jobs);
    if args.bless {
        crate::bless::bless(&args.paths, &args.selection, reference, jobs)?;
    }
    let mut suite = Suite::load(&args.paths)?;
    suite.select(&args.selection)?;
    suite.require_expectations()?;
    let judge = Judge { command: own_command("check"), flags: args.limits.flags(), ..Judge::default() };
    let records = parallel::run_in_order(&suite.cases, jobs, || reference, |engine, case| judge.check(engine, case));
    terminal::print(console::summary(&records, Colour::of_stdout()))?;
    Ok(Status::success_if(Totals::of(&records).failed == 0))
}

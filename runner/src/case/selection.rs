//! Choosing cases by name.

use super::Case;

/// With neither kind of choice, every case is selected.
#[derive(Clone, Debug, Default, clap::Args)]
pub struct Selection {
    /// Only cases whose name contains TEXT; with `/` or `::` in TEXT, whose id (FILE::NAME) does. Repeatable
    #[arg(long, value_name = "TEXT")]
    pub filter: Vec<String>,
    /// Only the case with exactly this name or id. Repeatable
    #[arg(long, value_name = "NAME")]
    pub case: Vec<String>,
}

impl Selection {
    pub fn is_everything(&self) -> bool {
        self.filter.is_empty() && self.case.is_empty()
    }

    pub fn selects(&self, case: &Case) -> bool {
        let contains = |text: &String| {
            case.name.contains(text) || (text.contains('/') || text.contains("::")) && case.id().contains(text)
        };
        self.is_everything() || self.filter.iter().any(contains) || self.case.iter().any(|exact| is_called(case, exact))
    }

    /// A `--case` that names none of `cases`.
    pub(super) fn unknown_case(&self, cases: &[Case]) -> Option<&String> {
        self.case.iter().find(|exact| !cases.iter().any(|case| is_called(case, exact)))
    }
}

fn is_called(case: &Case, exact: &str) -> bool {
    case.name == exact || case.id() == exact
}

//! Results that tabulate a few constructs over a few values. No filter can hide a wrong value there.

use rel_reference::internals::ast::{Binding, Expr};

use super::Generator;
use crate::fuzz::build;
use crate::fuzz::kinds::{CHAR, FLOAT, FLOATS, INT, Kinds, STRINGS, WORD};

impl Generator<'_> {
    /// `x in A, y in B: f[x], g[y], ...`
    pub(super) fn function_table(&mut self) -> Expr {
        let choices = [(INT, ""), (FLOAT, "floats"), (WORD, "strings"), (STRINGS, "strings")];
        let choices: Vec<Kinds> =
            choices.iter().filter(|(_, needs)| self.may(needs)).map(|(kinds, _)| *kinds).collect();
        let other = self.pick(&choices);
        let wanted = [STRINGS, FLOATS].into_iter().find(|wide| other.within(*wide)).unwrap_or(INT);
        self.table([INT, other], |this| {
            let mut values =
                vec![this.function_among(|_| true, &[INT], 0), this.function_among(|_| true, &[wanted], 0)];
            values.push(match this.below(3) {
                0 | 1 if other == STRINGS && this.may("interpolation") => this.interpolation(&[STRINGS]),
                2 if other == STRINGS => this.function_among(|_| true, &[INT, CHAR], 0),
                _ => this.function(&[INT], 0),
            });
            build::product(values.into_iter().flatten().collect())
        })
    }

    /// `x in A, y in B: (1, F); (2, G); ...`
    pub(super) fn truth_table(&mut self) -> Expr {
        let first = self.column();
        let columns = match self.below(10) {
            0..3 if self.may("floats") => [INT, self.pick(&[FLOAT, INT | FLOAT])],
            3..5 => [first, self.column()],
            _ => [first; 2],
        };
        self.table(columns, |this| {
            let row = |(tag, depth)| build::product(vec![build::int(tag), this.formula(depth)]);
            build::union((1..).zip([0, 0, 1, 1]).map(row).collect())
        })
    }

    fn table(&mut self, columns: [Kinds; 2], body: impl FnOnce(&mut Self) -> Expr) -> Expr {
        let variables = columns.map(|kinds| self.fresh_variable(kinds));
        let bind =
            |variable: &super::Variable| build::variable(&variable.name, Some(self.plain_name(&[variable.kinds], 0)));
        let list: Vec<Binding> = variables.iter().map(bind).collect();
        let body = self.scoped(|this| {
            this.scope.extend(variables);
            body(this)
        });
        build::abstraction(list, body)
    }
}

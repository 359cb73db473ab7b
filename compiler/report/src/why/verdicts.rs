//! Which of the application's methods are live, under each of several analyses.

use anstyle::Style;
use cranelift_entity::EntitySet;
use serde_json::{Map, Value, json};
use skipflow_analysis::{Analysis, Facts};
use skipflow_ir::{MethodId, Program};

use crate::summary::BOLD;
use crate::table::Table;

pub struct Verdicts<'a> {
    pub program: &'a Program,
    pub results: &'a [(Analysis, Facts)],
}

impl Verdicts<'_> {
    /// In the order of the source, and without the members that the compiler supplies.
    fn methods(&self) -> Vec<MethodId> {
        let program = self.program;
        let is_written = |&method: &MethodId| {
            let (data, class) = (&program.methods[method], &program.classes[program.methods[method].class]);
            let is_lambda = crate::lambdas::is_lambda(class) && class.methods.first() == Some(&method);
            data.body.is_some() && program.is_application_method(method) && (data.span != class.span || is_lambda)
        };
        let mut methods: Vec<MethodId> = program.methods.keys().filter(is_written).collect();
        methods.sort_by_key(|&it| (program.classes[program.methods[it].class].file, program.methods[it].span));
        methods
    }

    fn build_time_methods(&self) -> Vec<EntitySet<MethodId>> {
        self.results.iter().map(|(_, facts)| facts.build_time_methods()).collect()
    }

    /// A dead method's cell is in capitals, so that it stands out without colour.
    pub fn text(&self) -> String {
        let mut table = Table::default();
        table.row(BOLD, "method", self.results.iter().map(|(analysis, _)| analysis.name()));
        let early = self.build_time_methods();
        for method in self.methods() {
            let cells = self.results.iter().zip(&early).map(|((_, facts), early)| match facts.is_reachable(method) {
                true => "live",
                false if early.contains(method) => "build time",
                false => "DEAD",
            });
            table.row(Style::new(), self.program.method_name(method).replace("java.lang.", ""), cells);
        }
        table.to_string()
    }

    pub fn json(&self) -> String {
        let early = self.build_time_methods();
        let methods = self.methods().into_iter().map(|method| {
            let live = self.results.iter().map(|(it, facts)| (it.name().into(), facts.is_reachable(method).into()));
            let mut row = json!({ "name": self.program.method_name(method), "live": live.collect::<Map<_, Value>>() });
            let under = self.results.iter().zip(&early).filter(|(_, early)| early.contains(method));
            let under: Vec<&str> = under.map(|((analysis, _), _)| analysis.name()).collect();
            if !under.is_empty() {
                row["build_time"] = under.into();
            }
            row
        });
        format!("{:#}\n", json!({ "methods": methods.collect::<Vec<_>>() }))
    }
}

//! The two shapes of a table: a switch on a number, and a chain of comparisons with a `Class`.

use std::hash::Hash;

use indexmap::IndexMap;
use rustc_hash::FxBuildHasher;
use skipflow_ir::{ClassId, Condition, Dispatch, MethodId, MethodKind, Value};

use crate::lower::Lowerer;
use crate::lower::function::Function;

/// A larger switch is split over several methods, since the interpreter's frames grow with a method's size.
const MOST_CASES: usize = 512;

impl<'a> Lowerer<'a> {
    /// Writes a method whose first parameter picks one of the `cases`, whose numbers ascend. Any other gives null.
    pub(super) fn write_switch<T>(
        &mut self,
        method: MethodId,
        cases: &[(usize, T)],
        write: impl Fn(&mut Function<'_, 'a>, &T, &[Value]) -> Option<Value>,
    ) {
        if cases.len() <= MOST_CASES {
            return self.write_one_switch(method, cases, &write);
        }
        let mut parts = Vec::new();
        for (index, cases) in cases.chunks(MOST_CASES).enumerate() {
            let whole = &self.program.methods[method];
            let (class, result) = (whole.class, whole.result);
            let mut signature = self.program.signature(whole.selector).clone();
            signature.name += &format!("${index}");
            let part = self.made_up_method(class, MethodKind::Static, signature, result);
            self.write_one_switch(part, cases, &write);
            self.reflection.written_parts.push(part);
            parts.push((cases[0].0, part));
        }
        self.define(method, None, |function, parameters| {
            for &(first_number, part) in parts.iter().rev() {
                let first_number = function.code.int(first_number as i32);
                let is_earlier = function.code.branch(Condition::Less(parameters[0], first_number));
                function.code.resume(is_earlier.no);
                let result = function.invoke(Dispatch::Direct, part, parameters);
                function.return_value(result);
                function.code.resume(is_earlier.yes);
            }
            function.return_or_zero(None);
        });
    }

    fn write_one_switch<T>(
        &mut self,
        method: MethodId,
        cases: &[(usize, T)],
        write: &impl Fn(&mut Function<'_, 'a>, &T, &[Value]) -> Option<Value>,
    ) {
        self.define(method, None, |function, parameters| {
            let keys = cases.iter().enumerate().map(|(arm, &(number, _))| (number as i32, arm)).collect();
            for (arm, paths) in function.code.switch(parameters[0], keys, cases.len()).into_iter().enumerate() {
                function.code.resume(paths);
                let result = cases.get(arm).and_then(|(_, case)| write(function, case, &parameters[1..]));
                function.return_or_zero(result);
            }
        });
    }

    /// Writes a method whose first parameter is a `Class`, and picks one of the `rows`. Any other gives zero or null.
    pub(in crate::lower) fn write_class_table<T>(
        &mut self,
        method: MethodId,
        rows: Vec<(ClassId, T)>,
        answer: impl Fn(&mut Function<'_, 'a>, T, &[Value]) -> Value,
    ) {
        self.write_class_groups(method, rows.into_iter().map(|(class, row)| (row, vec![class])), answer);
    }

    /// Likewise, for a table in which many classes have the same row. They share the code of its answer.
    pub(super) fn write_repetitive_table<T: Eq + Hash>(
        &mut self,
        method: MethodId,
        rows: Vec<(ClassId, T)>,
        answer: impl Fn(&mut Function<'_, 'a>, T, &[Value]) -> Value,
    ) {
        let mut groups = IndexMap::<T, Vec<ClassId>, FxBuildHasher>::default();
        rows.into_iter().for_each(|(class, row)| groups.entry(row).or_default().push(class));
        self.write_class_groups(method, groups, answer);
    }

    fn write_class_groups<T>(
        &mut self,
        method: MethodId,
        groups: impl IntoIterator<Item = (T, Vec<ClassId>)>,
        answer: impl Fn(&mut Function<'_, 'a>, T, &[Value]) -> Value,
    ) {
        self.define(method, None, |function, parameters| {
            for (row, classes) in groups {
                let mut wanted = Vec::new();
                for class in classes {
                    let class_object = function.class_object(class);
                    let is_wanted = function.code.branch(Condition::Equal(parameters[0], class_object));
                    wanted.extend(is_wanted.yes);
                    function.code.resume(is_wanted.no);
                }
                let others = function.code.suspend();
                function.code.resume(wanted);
                let result = answer(function, row, &parameters[1..]);
                function.return_value(Some(result));
                function.code.resume(others);
            }
            function.return_or_zero(None);
        });
    }
}

impl Function<'_, '_> {
    pub(super) fn return_or_zero(&mut self, result: Option<Value>) {
        let result = self.result_type().map(|ty| result.unwrap_or_else(|| self.code.zero(ty)));
        self.return_value(result);
    }
}

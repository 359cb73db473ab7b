//! Reads the application's [`Graph`] off a solution.

use cranelift_entity::SecondaryMap;
use rustc_hash::FxHashSet;
use skipflow_ir::{FieldId, Origin, Program};

use super::andersen::Fields;
use super::engine::Node;
use super::objects::Object;
use super::recorder::position;
use super::solver::{Setup, Solver};
use super::statement::{Slot, Statement};
use crate::points_to::{Call, Frame, Graph, Holder, Variables};
use crate::{Error, Meter};

pub(crate) fn solve(program: &Program, mut setup: Setup, variables: Variables, meter: Meter) -> Result<Graph, Error> {
    setup.dialect.textbook = variables == Variables::Textbook;
    let mut solver = Solver::<Fields>::solve(program, setup, meter)?;
    let objects = solver.names.values().skip(1).map(|&(allocation, context)| (allocation, context.places())).collect();
    let mut graph = Graph { objects, ..Graph::default() };

    let set = |solver: &Solver<Fields>, node: Node| solver.objects(node).objects().map(position).collect::<Vec<_>>();
    for frame in solver.calls.frames.keys() {
        let data = solver.calls.frames[frame].clone();
        if !program.is_application_method(data.method) {
            continue;
        }
        let mut values = SecondaryMap::<_, Vec<usize>>::new();
        for (value, variable) in data.code.definitions.iter() {
            values[value] = variable.expand().map(|variable| set(&solver, data.node(variable))).unwrap_or_default();
            // The solver shares its sets, but the graph does not.
            solver.meter.spend(size_of_val(&values[value][..]))?;
        }
        for statement in &data.code.statements {
            let Statement::Call(call) = statement else { continue };
            let (caller, site, mut listed) = (graph.frames.len(), call.site, FxHashSet::default());
            for (callee, context) in solver.callees(frame, call).into_iter().filter(|&callee| listed.insert(callee)) {
                solver.meter.spend(2 * size_of::<Call>())?;
                graph.calls.push(Call { caller, site, callee, callee_context: context.places() });
            }
        }
        graph.frames.push(Frame { method: data.method, context: data.context.places(), values });
    }

    let is_ours = |field: FieldId| program.classes[program.fields[field].class].origin == Origin::Application;
    // Under unification a field shares its node's class with objects that it could never hold.
    let contents = |field: FieldId, node: Node| {
        let declared = program.fields[field].ty.class().unwrap_or(program.known.object);
        let fits = |&object: &Object| solver.hierarchy.is_subclass(solver.class_of(object), declared);
        solver.objects(node).objects().filter(fits).map(position).collect::<Vec<_>>()
    };
    for (&(object, slot), &node) in &solver.heap.0 {
        let is_made_here = solver.names[object].0.site.is_some_and(|(maker, _)| program.is_application_method(maker));
        graph.fields.push(match slot {
            Slot::Field(field) if is_ours(field) => (Holder::Field(position(object), field), contents(field, node)),
            Slot::Elements if is_made_here => (Holder::Elements(position(object)), set(&solver, node)),
            _ => continue,
        });
    }
    let statics = solver.globals.iter().filter(|&(&field, _)| is_ours(field));
    graph.fields.extend(statics.map(|(&field, &node)| (Holder::Static(field), contents(field, node))));
    Ok(graph)
}

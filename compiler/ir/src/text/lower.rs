//! Turns the blocks of a method into a [`Body`].
//!
//! Blocks are read in reverse postorder, so a variable has its type before its uses. Only a phi in a loop can learn
//! of a wider argument later; the method is then read again with that type.

use cranelift_entity::{EntityRef, EntitySet, SecondaryMap};
use rustc_hash::{FxHashMap, FxHashSet};
use skipflow_source::Span;

use super::graph::Graph;
use super::guards::Guards;
use super::infer::{join, narrow_literals};
use super::names::source_name;
use super::scope::Scope;
use super::syntax::{Binding, BlockSyntax, Comparison, End, Name, Operand, Test};
use crate::{
    Block, BlockKind, Body, Condition, Constant, Edge, Instruction, Mention, MethodId, MethodKind, Op, Terminator,
    Type, Value,
};

/// Past this, the verifier names the phi whose type must be written out.
const MAX_READINGS: usize = 16;

/// For each block, the join of the arguments seen so far for each phi.
type PhiTypes = SecondaryMap<Block, Vec<Option<Type>>>;

pub(super) struct Lowering<'a, 's> {
    pub scope: &'a mut Scope<'s>,
    pub body: Body,
    pub guards: Guards,
    /// Every variable that the method defines, somewhere.
    pub defined: &'a FxHashSet<&'a str>,
    /// The int literals and phis whose type the text leaves open.
    pub flexible: EntitySet<Value>,
    method: MethodId,
    blocks: &'a [BlockSyntax],
    graph: &'a Graph,
    phi_types: &'a mut PhiTypes,
    needs_rereading: bool,
    block: Block,
    /// The value and the source variable; `None` if the definition was faulty, and has been reported.
    values: FxHashMap<&'a str, Option<(Value, u32)>>,
    variables: FxHashMap<&'a str, u32>,
}

pub(super) fn lower_body(scope: &mut Scope, method: MethodId, blocks: &[BlockSyntax]) -> Option<Body> {
    let errors_before = scope.errors.len();
    let graph = scope.link_blocks(blocks)?;
    let defined = definitions(scope, blocks)?;
    let mut phi_types = PhiTypes::new();
    let mut readings = 0;
    loop {
        let mut lowering = Lowering {
            guards: Guards::new(scope.program, method),
            scope,
            body: graph.skeleton.clone(),
            defined: &defined,
            flexible: EntitySet::new(),
            method,
            blocks,
            graph: &graph,
            phi_types: &mut phi_types,
            needs_rereading: false,
            block: Body::start(),
            values: FxHashMap::default(),
            variables: FxHashMap::default(),
        };
        graph.order.iter().for_each(|&block| lowering.lower_block(block));
        readings += 1;
        let Lowering { mut body, flexible, needs_rereading, .. } = lowering;
        if needs_rereading && readings < MAX_READINGS {
            scope.errors.truncate(errors_before);
        } else if scope.errors.len() > errors_before {
            return None;
        } else {
            narrow_literals(scope.program, method, &mut body, &flexible);
            body.mentions.sort_by_key(|mention| mention.span);
            return Some(body);
        }
    }
}

fn definitions<'a>(scope: &mut Scope, blocks: &'a [BlockSyntax]) -> Option<FxHashSet<&'a str>> {
    let mut defined = FxHashSet::default();
    for block in blocks {
        let phis = block.phis.iter().map(|phi| &phi.binding);
        let results = block.statements.iter().filter_map(|statement| statement.binding.as_ref());
        for Binding { name, .. } in block.parameters.iter().chain(phis).chain(results) {
            if !defined.insert(&*name.text) {
                let hint = "in SSA form a variable has one definition: use a new name, and a phi where paths meet";
                return scope.fail_with_hint(name.span, format!("`{}` is defined twice", name.text), hint);
            }
        }
    }
    Some(defined)
}

impl<'a> Lowering<'a, '_> {
    fn lower_block(&mut self, block: Block) {
        self.block = block;
        let syntax = &self.blocks[block.index()];
        self.parameters(syntax);
        if let Some(edge) = &self.graph.skeleton.blocks[block].handler {
            self.body.blocks[block].handler = self.edge(edge.target, self.graph.handler_position[block]);
        }
        for statement in &syntax.statements {
            let value = self.statement(statement);
            if let Some(binding) = &statement.binding {
                self.bind(&binding.name, value);
            }
        }
        if let Some(terminator) = self.terminator(syntax) {
            self.body.blocks[block].terminator = terminator;
        }
    }

    fn parameters(&mut self, syntax: &'a BlockSyntax) {
        let program = &*self.scope.program;
        let has_receiver = program.methods[self.method].kind != MethodKind::Static;
        let mut types: Vec<Option<Type>> = match syntax.kind {
            BlockKind::Start => program.parameter_types(self.method).map(Some).collect(),
            BlockKind::Catch => vec![Some(Type::Class(program.known.throwable))],
            BlockKind::Merge | BlockKind::Label => Vec::new(),
        };
        if types.len() != syntax.parameters.len() {
            let receiver = if has_receiver { ", the receiver first" } else { "" };
            self.scope.report(syntax.name.span, format!("`start` needs {} parameter(s){receiver}", types.len()));
            types = vec![None; syntax.parameters.len()];
        }
        types.extend(&self.phi_types[self.block]);
        types.resize(syntax.parameters.len() + syntax.phis.len(), None);
        let bindings = syntax.parameters.iter().chain(syntax.phis.iter().map(|phi| &phi.binding));
        for (index, (binding, inferred)) in bindings.zip(types).enumerate() {
            let ty = binding.ty.as_ref().map_or(inferred, |ty| self.scope.variable_type(ty));
            let value = ty.map(|ty| self.body.values.push(ty));
            self.bind(&binding.name, value);
            let Some(value) = value else { continue };
            self.body.blocks[self.block].parameters.push(value);
            if index >= syntax.parameters.len() {
                if binding.ty.is_none() {
                    self.flexible.insert(value);
                }
            } else if index == 0 && (has_receiver || syntax.kind == BlockKind::Catch) {
                self.guards.note_not_null(value);
            }
        }
    }

    fn edge(&mut self, target: Block, position: usize) -> Option<Edge> {
        let syntax = &self.blocks[target.index()];
        let was_read =
            !self.phi_types[target].is_empty() && self.values.contains_key(&*syntax.phis[0].binding.name.text);
        self.phi_types[target].resize(syntax.phis.len(), None);
        let mut arguments = Vec::new();
        for (index, phi) in syntax.phis.iter().enumerate() {
            let argument = match &phi.arguments[position] {
                literal @ (Operand::Literal(..) | Operand::String(..)) if syntax.kind == BlockKind::Catch => {
                    self.scope.fail(literal.span(), "the phi of a catch block takes variables, not literals")
                }
                operand => self.operand(operand),
            };
            let Some(argument) = argument else { continue };
            arguments.push(argument);
            let (known, ty) = (&mut self.phi_types[target][index], self.body.values[argument]);
            let joined = Some(known.map_or(ty, |known| join(self.scope.program, known, ty)));
            self.needs_rereading |= was_read && phi.binding.ty.is_none() && joined != *known;
            *known = joined;
        }
        Some(Edge { target, arguments })
    }

    fn terminator(&mut self, syntax: &BlockSyntax) -> Option<Terminator> {
        Some(match (&syntax.end, self.graph.skeleton.blocks[self.block].terminator.clone()) {
            (End::Return(None), _) => Terminator::Return(None),
            (End::Return(Some(value)), _) => Terminator::Return(Some(self.operand(value)?)),
            (End::Throw { value, is_checked }, _) => {
                let value = self.operand(value)?;
                if let Some(check) = self.guards.null_check(value).filter(|_| *is_checked) {
                    self.push(check, None, syntax.end_span);
                }
                Terminator::Throw(value)
            }
            (_, Terminator::Jump(edge)) => {
                Terminator::Jump(self.edge(edge.target, self.graph.jump_position[self.block])?)
            }
            (End::If { test, .. }, Terminator::If { then, otherwise, .. }) => match self.condition(test)? {
                (condition, false) => Terminator::If { condition, then, otherwise },
                (condition, true) => Terminator::If { condition, then: otherwise, otherwise: then },
            },
            (End::Switch { value, .. }, Terminator::Switch { cases, default, .. }) => {
                Terminator::Switch { value: self.operand(value)?, cases, default }
            }
            _ => Terminator::Unreachable,
        })
    }

    /// Also says whether the condition is the negation of the test.
    fn condition(&mut self, test: &Test) -> Option<(Condition, bool)> {
        let (comparison, mut left, mut right) = match test {
            Test::InstanceOf(value, ty) => {
                return Some((Condition::InstanceOf(self.operand(value)?, self.scope.reference_type(ty)?), false));
            }
            Test::Compare(comparison, left, right) => (*comparison, self.operand(left)?, self.operand(right)?),
        };
        if matches!(comparison, Comparison::Greater | Comparison::GreaterOrEqual) {
            (left, right) = (right, left);
        }
        Some(match comparison {
            Comparison::Equal | Comparison::NotEqual => {
                (Condition::Equal(left, right), comparison == Comparison::NotEqual)
            }
            Comparison::Less | Comparison::Greater => (Condition::Less(left, right), false),
            _ if self.body.values[left].is_floating() => (Condition::LessOrEqual(left, right), false),
            _ => (Condition::Less(right, left), true),
        })
    }

    fn bind(&mut self, name: &'a Name, value: Option<Value>) {
        let variable = *self.variables.entry(source_name(&name.text)).or_insert_with_key(|name| {
            self.body.variables.push((*name).to_owned());
            self.body.variables.len() as u32 - 1
        });
        self.values.insert(&name.text, value.map(|value| (value, variable)));
        self.body.mentions.extend(value.map(|value| Mention { variable, value, block: self.block, span: name.span }));
    }

    pub fn operand(&mut self, operand: &Operand) -> Option<Value> {
        match *operand {
            Operand::Variable(Name { ref text, span }) => match self.values.get(&**text) {
                Some(&definition) => {
                    let (value, variable) = definition?;
                    self.body.mentions.push(Mention { variable, value, block: self.block, span });
                    Some(value)
                }
                None if self.defined.contains(&**text) => {
                    self.scope.fail(span, format!("`{text}` is not defined on every path to this use"))
                }
                None => self.scope.fail(span, format!("unknown variable `{text}`")),
            },
            Operand::Literal(constant, ty, span) => {
                let value = self.push(Op::Constant(constant), Some(ty), span)?;
                if ty == Type::Int {
                    self.flexible.insert(value);
                }
                Some(value)
            }
            Operand::String(ref units, span) => {
                let string = Constant::String(self.scope.program.intern_string(units));
                self.push(Op::Constant(string), Some(Type::Class(self.scope.program.known.string)), span)
            }
        }
    }

    /// Appends an instruction, with a result if it has a type.
    pub fn push(&mut self, op: Op, ty: Option<Type>, span: Span) -> Option<Value> {
        let result = ty.map(|ty| self.body.values.push(ty));
        if let Some(result) = result {
            self.guards.note_definition(result, &op);
        }
        self.body.blocks[self.block].instructions.push(Instruction { result, op, span });
        result
    }
}

//! Places in the program, and the source's own words for what stands there.

use std::cell::{OnceCell, RefCell};
use std::rc::Rc;

use cranelift_entity::SecondaryMap;
use rustc_hash::{FxHashMap, FxHashSet};
use skipflow_analysis::Site;
use skipflow_ir::{
    Block, BlockKind, Body, ClassId, Constant, DominatorTree, FieldId, Instruction, MethodId, MethodKind, Op, Program,
    Terminator, Type, Value,
};
use skipflow_source::Span;

use super::{Position, spelling};
use crate::lambdas;

/// An instruction or, at the index after the last, a terminator.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash, PartialOrd, Ord)]
pub struct Spot {
    pub method: MethodId,
    pub site: Site,
}

/// One way out of an `if` or a `switch`.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub struct Branch {
    pub test: Spot,
    pub label: Block,
}

/// What is looked up again and again in one body.
#[derive(Default)]
pub struct Shape {
    pub predecessors: SecondaryMap<Block, Vec<Block>>,
    /// The nearest label that dominates each block.
    labels: SecondaryMap<Block, Option<Block>>,
    definitions: SecondaryMap<Value, Option<Site>>,
}

pub struct Code<'a> {
    program: &'a Program,
    no_body: Body,
    overloaded: OnceCell<FxHashSet<(ClassId, &'a str)>>,
    lambdas: OnceCell<FxHashMap<ClassId, String>>,
    shapes: RefCell<FxHashMap<MethodId, Rc<Shape>>>,
}

/// Every instruction and terminator of a method.
pub fn spots(method: MethodId, body: &Body) -> impl Iterator<Item = Spot> + '_ {
    body.blocks.iter().flat_map(move |(block, data)| {
        (0..=data.instructions.len() as u32).map(move |index| Spot { method, site: Site { block, index } })
    })
}

impl<'a> Code<'a> {
    pub fn new(program: &'a Program) -> Self {
        let (no_body, overloaded, lambdas, shapes) = Default::default();
        Self { program, no_body, overloaded, lambdas, shapes }
    }

    pub fn body(&self, method: MethodId) -> &Body {
        self.program.methods[method].body.as_ref().unwrap_or(&self.no_body)
    }

    pub fn shape(&self, method: MethodId) -> Rc<Shape> {
        let describe = || {
            let (body, mut shape) = (self.body(method), Shape::default());
            let dominators = DominatorTree::new(body);
            for block in body.reverse_postorder() {
                let data = &body.blocks[block];
                data.successors().for_each(|next| shape.predecessors[next].push(block));
                shape.labels[block] = match data.kind {
                    BlockKind::Label => Some(block),
                    _ => dominators.immediate_dominator(block).and_then(|parent| shape.labels[parent]),
                };
                for (instruction, index) in data.instructions.iter().zip(0..) {
                    instruction.result.iter().for_each(|&value| shape.definitions[value] = Some(Site { block, index }));
                }
            }
            Rc::new(shape)
        };
        self.shapes.borrow_mut().entry(method).or_insert_with(describe).clone()
    }

    pub fn instruction(&self, spot: Spot) -> Option<&Instruction> {
        self.body(spot.method).blocks[spot.site.block].instructions.get(spot.site.index as usize)
    }

    /// `None` for a terminator.
    pub fn op(&self, spot: Spot) -> Option<&Op> {
        self.instruction(spot).map(|instruction| &instruction.op)
    }

    /// That of the spot's block.
    pub fn terminator(&self, spot: Spot) -> &Terminator {
        &self.body(spot.method).blocks[spot.site.block].terminator
    }

    pub fn end_of(&self, method: MethodId, block: Block) -> Spot {
        Spot { method, site: Site { block, index: self.body(method).blocks[block].instructions.len() as u32 } }
    }

    /// `None` for a parameter or a phi.
    pub fn definition(&self, method: MethodId, value: Value) -> Option<Spot> {
        self.shape(method).definitions[value].map(|site| Spot { method, site })
    }

    /// The primitive or `null` that the value is written as.
    pub fn literal(&self, method: MethodId, value: Value) -> Option<Constant> {
        match self.op(self.definition(method, value)?)? {
            Op::Constant(Constant::String(_) | Constant::Class(_)) => None,
            &Op::Constant(constant) => Some(constant),
            _ => None,
        }
    }

    /// The branches that control must take to get to the spot, nearest first.
    pub fn guards(&self, spot: Spot) -> impl Iterator<Item = Branch> + '_ {
        let shape = self.shape(spot.method);
        let above = move |block: Block| {
            let label = shape.labels[block]?;
            Some(Branch { test: self.end_of(spot.method, *shape.predecessors[label].first()?), label })
        };
        std::iter::successors(above(spot.site.block), move |branch| above(branch.test.site.block))
    }

    pub fn is_application(&self, spot: Spot) -> bool {
        self.program.is_application_method(spot.method)
    }

    pub fn span(&self, spot: Spot) -> Span {
        let terminator_span = self.body(spot.method).blocks[spot.site.block].terminator_span;
        self.instruction(spot).map_or(terminator_span, |instruction| instruction.span)
    }

    pub fn text(&self, spot: Spot) -> &'a str {
        let file = self.program.classes[self.program.methods[spot.method].class].file;
        // A class file gives only the line, which is no expression.
        let source = file.map(|file| &self.program.sources[file]).filter(|source| !source.is_compiled());
        source.and_then(|source| source.text.get(self.span(spot).range())).unwrap_or_default()
    }

    /// Whether the method is written in the base language, whose text holds statements and not expressions.
    pub fn is_base_language(&self, method: MethodId) -> bool {
        self.method_position(method).is_none_or(|(file, _)| self.program.sources[file].name.ends_with(".ssa"))
    }

    pub fn position(&self, spot: Spot) -> Position {
        let (file, name_span) = self.method_position(spot.method)?;
        let mut span = Some(self.span(spot)).filter(|span| span.end > 0).unwrap_or(name_span);
        if let Some(Op::Invoke { .. }) = self.op(spot)
            && let Some(name) = spelling::called_name(self.text(spot))
        {
            span.start += name.start as u32;
        }
        Some((file, span))
    }

    pub fn method_position(&self, method: MethodId) -> Position {
        let method = &self.program.methods[method];
        Some((self.program.classes[method.class].file?, method.span))
    }

    pub fn class_position(&self, class: ClassId) -> Position {
        Some((self.program.classes[class].file?, self.program.classes[class].span))
    }

    /// The expression at the spot, as the source spells it or else in short.
    pub fn quote(&self, spot: Spot) -> Option<String> {
        let spelled = spelling::quotable(self.text(spot)).filter(|_| !self.is_base_language(spot.method));
        // Boxing and concatenation end in a call that gives the value of the text.
        let is_conversion = |name: &str| matches!(name, "valueOf" | "toString") || name.ends_with("Value");
        let stands_for = |name: &str| spelled.as_ref().is_some_and(|text| text.contains(name) || is_conversion(name));
        match self.op(spot) {
            // The compiler writes calls too, such as those of a `for` over a collection.
            Some(&Op::Invoke { method, .. }) if !self.is_constructor(method) && !stands_for(self.name(method)) => {
                Some(format!("{}()", self.name(method)))
            }
            _ if spelled.is_some() => spelled,
            Some(&(Op::New(class) | Op::NewArray { class, .. })) if !self.is_lambda(class) => {
                Some(format!("new {}", self.class_name(class)))
            }
            Some(&(Op::Load { field, .. } | Op::LoadStatic(field))) => Some(self.field_name(field).into()),
            Some(Op::Constant(Constant::Int(number))) => Some(number.to_string()),
            Some(Op::Constant(Constant::Long(number))) => Some(number.to_string()),
            Some(Op::Constant(Constant::Null)) => Some("null".into()),
            _ => None,
        }
    }

    /// A variable that holds the value; with `within`, one that is written in that span.
    pub fn variable(&self, method: MethodId, value: Value, within: Option<Span>) -> Option<String> {
        let body = self.body(method);
        let is_within = |span: Span| within.is_none_or(|outer| outer.start <= span.start && span.end <= outer.end);
        let mention = body.mentions.iter().find(|mention| mention.value == value && is_within(mention.span));
        let is_this = self.program.methods[method].kind != MethodKind::Static && body.parameters()[0] == value;
        mention.map(|it| body.variables[it.variable as usize].clone()).or_else(|| is_this.then(|| "this".into()))
    }

    /// Between backticks.
    pub fn parameter(&self, method: MethodId, position: usize) -> Option<String> {
        self.variable(method, *self.body(method).parameters().get(position)?, None).map(|name| format!("`{name}`"))
    }

    /// What the code at `user` calls the value.
    pub fn expression(&self, user: Spot, value: Value) -> Option<String> {
        let (method, span, definition) = (user.method, self.span(user), self.definition(user.method, value));
        // The span of a type test leaves out its operand.
        let before = definition.map(|it| Span::new(self.span(it).end, span.start));
        self.variable(method, value, Some(span))
            .or_else(|| self.variable(method, value, Some(before?)))
            .or_else(|| self.quote(definition?))
            .or_else(|| self.variable(method, value, None))
            .or_else(|| self.unnamed_parameter(method, value))
    }

    /// A class file need not keep the names of parameters. Reflection then calls them `arg0`, `arg1` and so on.
    fn unnamed_parameter(&self, method: MethodId, value: Value) -> Option<String> {
        let data = &self.program.methods[method];
        self.program.classes[data.class].file.filter(|&file| self.program.sources[file].is_compiled())?;
        let mut parameters = self.body(method).parameters().iter().skip(usize::from(data.kind != MethodKind::Static));
        parameters.position(|&parameter| parameter == value).map(|position| format!("arg{position}"))
    }

    /// Between backticks, or else `otherwise`.
    pub fn value(&self, user: Spot, value: Value, otherwise: &str) -> String {
        self.expression(user, value).map_or(otherwise.into(), |text| format!("`{text}`"))
    }

    pub fn name(&self, method: MethodId) -> &'a str {
        &self.program.signature(self.program.methods[method].selector).name
    }

    pub fn is_constructor(&self, method: MethodId) -> bool {
        self.name(method) == "<init>"
    }

    pub fn is_lambda(&self, class: ClassId) -> bool {
        lambdas::is_lambda(&self.program.classes[class])
    }

    /// Without the number that tells captured variables apart.
    pub fn field_name(&self, field: FieldId) -> &'a str {
        let name = &self.program.fields[field].name;
        name.rsplit_once('$').filter(|(_, number)| number.parse::<u32>().is_ok()).map_or(name, |(name, _)| name)
    }

    /// Without the package: `Map.Entry`, `Main$1` or `lambda@12`.
    pub fn class_name(&self, class: ClassId) -> String {
        if let Some(name) = self.lambdas.get_or_init(|| lambdas::names(self.program)).get(&class) {
            return name.clone();
        }
        let name = self.program.classes[class].name.rsplit('.').next().unwrap_or_default();
        let is_member = name.split('$').all(|part| part.starts_with(char::is_alphabetic));
        if is_member { name.replace('$', ".") } else { name.into() }
    }

    pub fn class(&self, class: ClassId) -> String {
        format!("`{}`", self.class_name(class))
    }

    pub fn method(&self, method: MethodId) -> String {
        let class = self.program.methods[method].class;
        match self.name(method) {
            _ if self.is_lambda(class) => self.class(class),
            "<init>" => format!("the constructor of {}", self.class(class)),
            "<clinit>" => format!("the static initialiser of {}", self.class(class)),
            _ if self.is_overloaded(method) => self.method_title(method),
            name => format!("`{}.{name}`", self.class_name(class)),
        }
    }

    /// Never in the library, where it would depend on which methods the program needs.
    fn is_overloaded(&self, method: MethodId) -> bool {
        let find = || {
            let (mut first, mut overloaded) = (FxHashMap::default(), FxHashSet::default());
            for (method, data) in self.program.methods.iter().filter(|&(it, _)| self.program.is_application_method(it))
            {
                // A bridge stands where its target or its class does.
                let key = (data.class, self.name(method));
                if data.span != self.program.classes[data.class].span
                    && *first.entry(key).or_insert(data.span) != data.span
                {
                    overloaded.insert(key);
                }
            }
            overloaded
        };
        self.overloaded.get_or_init(find).contains(&(self.program.methods[method].class, self.name(method)))
    }

    /// With the parameters' types.
    pub fn method_title(&self, method: MethodId) -> String {
        let class = self.program.methods[method].class;
        let type_name = |&ty: &Type| ty.class().map_or(self.program.type_name(ty).into(), |it| self.class_name(it));
        let signature = self.program.signature(self.program.methods[method].selector);
        let parameters = signature.parameters.iter().map(type_name).collect::<Vec<String>>().join(", ");
        match self.name(method) {
            name if self.is_lambda(class) || name == "<clinit>" => self.method(method),
            "<init>" => format!("the constructor `{}({parameters})`", self.class_name(class)),
            name => format!("`{}.{name}({parameters})`", self.class_name(class)),
        }
    }
}

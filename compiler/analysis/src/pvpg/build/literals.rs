//! The flows of the part `literals`: objects that are known one by one, and the calls that may be run on them.

use skipflow_ir::{ClassId, Constant, Instruction, Intrinsic, MethodId, Op, StringId, Type, Value};

use super::Builder;
use crate::pvpg::evaluate::Evaluation;
use crate::pvpg::flow::FlowData;
use crate::pvpg::{EdgeKind, Flow, FlowKind, Operation, Place};
use crate::{Identity, Known, Site, TypeSet, ValueState};

impl Builder<'_> {
    pub(super) fn literal_kind(&self, text: StringId) -> FlowKind {
        FlowKind::Literal { wide: self.program.string(text).iter().any(|&unit| unit > 0xff) }
    }

    /// `None` if the instruction has the flow that it has without literals.
    pub(super) fn literal_flow(&mut self, site: Site, Instruction { op, .. }: &Instruction) -> Option<FlowData> {
        let known = self.program.known;
        let new = |kind| FlowData::new(kind, Place::Instruction(site)).calling(op.hook());
        let (kind, class, identity) = match *op {
            Op::Constant(Constant::String(text)) => (self.literal_kind(text), known.string, Identity::Text(text)),
            Op::Constant(Constant::Class(class)) => (FlowKind::ClassObject, known.class, Identity::Class(class)),
            Op::New(class) => (FlowKind::New(class), class, self.enum_constant(site, class)?),
            Op::Intrinsic { intrinsic: Intrinsic::ClassOf, ref arguments } => {
                return Some(new(FlowKind::ClassObject).observing(self.flow(arguments[0])));
            }
            Op::Intrinsic { intrinsic: Intrinsic::IsArray, ref arguments } => {
                return Some(new(FlowKind::Compute(Operation::IsArray)).reading(self.flow(arguments[0])));
            }
            Op::Intrinsic { intrinsic: Intrinsic::IsSubclass, ref arguments } => {
                let test = new(FlowKind::Compute(Operation::IsSubclass));
                return Some(test.reading(self.flow(arguments[0])).observing(self.flow(arguments[1])));
            }
            _ => return None,
        };
        Some(new(kind).holding(ValueState::objects(TypeSet::of_known([Known { class, identity }]), false)))
    }

    fn is_enum(&self, class: ClassId) -> bool {
        self.enum_class.is_some_and(|root| self.hierarchy.is_subclass(class, root))
    }

    /// The arguments of the constructor, if the instruction at `site` makes an object and the next one constructs it.
    fn construction(&self, site: Site) -> Option<&[Value]> {
        match self.body.blocks[site.block].instructions.get(site.index as usize..)? {
            [Instruction { result: Some(object), op: Op::New(_), .. }, Instruction { op, .. }, ..] => match op {
                Op::Invoke { method, arguments, .. } if arguments.first() == Some(object) => {
                    (self.program.signature(self.program.methods[*method].selector).name == "<init>")
                        .then_some(arguments)
                }
                _ => None,
            },
            _ => None,
        }
    }

    /// Java makes each constant once, in the enum's initialiser, and passes its name and ordinal first.
    fn enum_constant(&self, site: Site, class: ClassId) -> Option<Identity> {
        let initializer = self.program.classes[self.program.methods[self.method].class].initializer?;
        if initializer.method != self.method || !self.is_enum(class) {
            return None;
        }
        let &[_, name, ordinal, ..] = self.construction(site)? else { return None };
        match (self.graph.held_state(self.scope.get(name)?).known(), self.literal(ordinal)?) {
            (&[Known { identity: Identity::Text(name), .. }], Constant::Int(ordinal)) => {
                Some(Identity::EnumConstant { ordinal, name })
            }
            _ => None,
        }
    }

    /// Marks a call whose arguments could all be known, going by their types, with a string or an enum among them.
    pub(super) fn offer_evaluation(&mut self, call: Flow, site: Site, method: MethodId, arguments: &[Value]) {
        let string = self.program.known.string;
        let before = site.index.checked_sub(1).map(|index| Site { index, ..site });
        let is_new = |object| self.scope.get(object).is_some_and(|flow| self.graph.held_state(flow).known().is_empty());
        let constructs = before.and_then(|before| self.construction(before)).is_some_and(|it| is_new(it[0]));
        let types = || arguments[usize::from(constructs)..].iter().map(|&argument| self.body.values[argument]);
        let could_be_known = |ty: Type| match ty {
            Type::Class(class) => self.hierarchy.is_subclass(string, class) || self.is_enum(class),
            other => !other.is_floating(),
        };
        if !types().filter_map(Type::class).any(|class| class == string || self.is_enum(class))
            || !types().all(could_be_known)
            || self.program.methods[method].result.is_some_and(Type::is_floating)
        {
            return;
        }
        self.graph.links_mut(call).evaluation = if constructs { Evaluation::Construction } else { Evaluation::Call };
        let receiver = self.graph.observed(call);
        let others: Vec<Flow> = self.graph.arguments(call).flatten().filter(|&it| Some(it) != receiver).collect();
        others.into_iter().for_each(|argument| self.graph.add_edge(argument, EdgeKind::Observe, call));
    }
}

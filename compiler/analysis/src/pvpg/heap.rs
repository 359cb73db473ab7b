//! The rules about objects: which types are instantiated, and what their fields and elements hold.

use cranelift_entity::SecondaryMap;
use cranelift_entity::packed_option::PackedOption;
use rustc_hash::FxHashMap;
use skipflow_ir::snapshot::Slot;
use skipflow_ir::{ClassId, FieldId, Type};

use super::flow::FlowData;
use super::solver::Solver;
use super::{Effect, Flow, FlowKind, Place, Rule};
use crate::{TypeSet, ValueState};

#[derive(Default)]
pub(super) struct Heap {
    classes: SecondaryMap<ClassId, ClassFlows>,
    /// The paper's `LookUp`. A static field is found under its own class.
    fields: FxHashMap<(ClassId, FieldId), Flow>,
    /// The node for each kind of access through a receiver that has saturated at a class.
    shared_nodes: FxHashMap<(ClassId, FlowKind), Flow>,
    /// Whether a Latin-1 literal has been met, and a UTF-16 one.
    has_literal: [bool; 2],
    has_class_names: bool,
}

#[derive(Clone, Default)]
struct ClassFlows {
    /// The set of this class alone, which all its allocations share.
    singleton: TypeSet,
    instantiated_subtypes: Vec<ClassId>,
    /// The nodes that must hear of each further subtype.
    shared_nodes: Vec<Flow>,
    instances: PackedOption<Flow>,
    elements: PackedOption<Flow>,
}

impl Solver<'_> {
    /// Adds a flow that belongs to no method, and so is always enabled.
    pub fn add_class_flow(&mut self, kind: FlowKind, class: ClassId, bound: Option<ClassId>) -> Flow {
        self.graph
            .flows
            .push(FlowData { is_enabled: true, ..FlowData::new(kind, Place::Class(class)).bounded_by(bound) })
    }

    /// The state of an object of an instantiated class.
    pub fn object_of(&self, class: ClassId) -> ValueState {
        ValueState::objects(self.heap.classes[class].singleton.clone(), false)
    }

    pub fn element_class(&self, array: ClassId) -> Option<ClassId> {
        self.program.classes[array].element().and_then(Type::class)
    }

    pub fn instantiate(&mut self, class: ClassId, cause: Flow) {
        if !self.graph.instantiated.insert(class) {
            return;
        }
        self.record(Rule::Source, Some(cause), |_| Effect::Instantiate(class));
        self.heap.classes[class].singleton = TypeSet::from_iter([class]);
        let object = self.object_of(class);
        for &supertype in self.hierarchy.supertypes(class) {
            self.heap.classes[supertype].instantiated_subtypes.push(class);
            if let Some(instances) = self.heap.classes[supertype].instances.expand() {
                self.raise(instances, &object, Rule::Source, Some(cause));
            }
            for index in 0..self.heap.classes[supertype].shared_nodes.len() {
                self.access(self.heap.classes[supertype].shared_nodes[index], class);
            }
        }
    }

    pub fn make_object(&mut self, flow: Flow, class: ClassId) {
        self.instantiate(class, flow);
        self.raise(flow, &self.object_of(class), Rule::Source, None);
    }

    pub fn allocate(&mut self, flow: Flow, class: ClassId) {
        self.make_object(flow, class);
        // Every other field gets its default with its flow; a literal is never seen without its text.
        if class == self.program.known.string {
            let text = self.field(class, self.program.known.string_value);
            self.raise(text, &ValueState::NULL, Rule::Default, Some(flow));
        }
    }

    pub fn make_literal(&mut self, flow: Flow, wide: bool) {
        self.make_object(flow, self.program.known.string);
        self.add_literal_text(flow, wide);
    }

    /// Fills the fields of `String` as a literal has them.
    pub fn add_literal_text(&mut self, flow: Flow, wide: bool) {
        let known = self.program.known;
        if std::mem::replace(&mut self.heap.has_literal[usize::from(wide)], true) {
            return;
        }
        self.instantiate(known.byte_array, flow);
        let text = self.field(known.string, known.string_value);
        self.raise(text, &self.object_of(known.byte_array), Rule::Source, Some(flow));
        if self.graph.features.primitives {
            let is_wide = self.field(known.string, known.string_wide);
            self.raise(is_wide, &ValueState::Constant(wide.into()), Rule::Source, Some(flow));
        }
    }

    pub fn make_class_name(&mut self, flow: Flow) {
        self.make_literal(flow, false);
        let is_first = !std::mem::replace(&mut self.heap.has_class_names, true);
        if is_first && self.program.classes.values().any(|class| class.name.chars().any(|letter| letter > '\u{ff}')) {
            self.make_literal(flow, true);
        }
    }

    /// The flow of the instantiated subtypes of a class.
    pub fn instances(&mut self, class: ClassId) -> Flow {
        if let Some(instances) = self.heap.classes[class].instances.expand() {
            return instances;
        }
        let instances = self.add_class_flow(FlowKind::Instances, class, Some(class));
        self.heap.classes[class].instances = instances.into();
        let subtypes = self.heap.classes[class].instantiated_subtypes.iter().copied().collect();
        self.raise(instances, &ValueState::objects(subtypes, false), Rule::Source, None);
        instances
    }

    /// Lets every instantiated subtype of a flow's declared class into it.
    pub fn admit_any_instance(&mut self, flow: Flow, rule: Rule) {
        if let Some(class) = self.graph.flows[flow].bound.expand()
            && !std::mem::replace(&mut self.graph.flows[flow].follows_instances, true)
        {
            let instances = self.instances(class);
            self.link(instances, flow, rule, None);
        }
    }

    /// An array takes only the values that fit its own element type: the store of any other throws.
    pub fn admit_elements(&mut self, from: Flow, state: &ValueState, elements: Flow) {
        let Some(element) = self.graph.flows[elements].bound.expand() else { return };
        match state {
            ValueState::Objects { types, .. } => {
                let fitting = types.filter(|ty| self.hierarchy.is_subclass(ty, element));
                self.raise(elements, &ValueState::objects(fitting, false), Rule::Propagate, Some(from));
            }
            &ValueState::Saturated { bound, .. } if !self.hierarchy.is_subclass(bound, element) => {
                self.admit_any_instance(elements, Rule::Saturation);
            }
            _ => self.raise(elements, state, Rule::Propagate, Some(from)),
        }
    }

    fn field(&mut self, holder: ClassId, field: FieldId) -> Flow {
        if let Some(&flow) = self.heap.fields.get(&(holder, field)) {
            return flow;
        }
        let ty = self.program.fields[field].ty;
        let flow = self.add_class_flow(FlowKind::Field(field), holder, ty.class());
        self.heap.fields.insert((holder, field), flow);
        if field != self.program.known.string_value && !self.feed.snapshot.statics.contains_key(&field) {
            let default = if ty.is_reference() { ValueState::NULL } else { ValueState::Constant(0) };
            self.raise(flow, &default, Rule::Default, None);
        }
        flow
    }

    /// `None` unless the class is an array of references.
    pub fn elements(&mut self, array: ClassId) -> Option<Flow> {
        if self.heap.classes[array].elements.is_none() {
            let element = self.element_class(array)?;
            let elements = self.add_class_flow(FlowKind::Elements, array, Some(element));
            self.heap.classes[array].elements = elements.into();
            self.raise(elements, &ValueState::NULL, Rule::Default, None);
        }
        self.heap.classes[array].elements.expand()
    }

    pub fn load_static(&mut self, load: Flow, field: FieldId) {
        let flow = self.field(self.program.fields[field].class, field);
        self.read_snapshot(Slot::Static(field), flow, load);
        self.load(load, flow);
    }

    pub fn store_static(&mut self, store: Flow, field: FieldId) {
        let field = self.field(self.program.fields[field].class, field);
        self.store(store, field);
    }

    /// **Load**: a load gets what the field holds, in each type of its receiver.
    fn load(&mut self, load: Flow, field: Flow) {
        self.link(field, load, Rule::Load, Some(load));
    }

    /// **Store**: the field gets what is stored, in each type of the receiver.
    fn store(&mut self, store: Flow, field: Flow) {
        self.link(store, field, Rule::Store, Some(store));
    }

    /// Links a load, a store or a virtual call to those types of its receiver that are new to it.
    pub fn access_receivers(&mut self, flow: Flow) {
        let Some(receiver) = self.graph.observed(flow) else { return };
        match self.graph.state(receiver).clone() {
            ValueState::Objects { types, .. } => {
                let linked = std::mem::replace(&mut self.graph.links_mut(flow).receivers, types.clone());
                types.difference(&linked).for_each(|class| self.access(flow, class));
            }
            ValueState::Saturated { bound, .. } if self.graph.shared_node(flow).is_none() => self.share(flow, bound),
            _ => {}
        }
    }

    fn access(&mut self, flow: Flow, class: ClassId) {
        let kind = self.graph.kind(flow);
        let slot = match kind {
            FlowKind::Invoke(_, method) => return self.dispatch(flow, method, class),
            FlowKind::LoadField(field) | FlowKind::StoreField(field) => Some(self.field(class, field)),
            _ => self.elements(class),
        };
        match (kind, slot) {
            (FlowKind::LoadField(field), Some(slot)) => {
                self.read_snapshot(Slot::Field(class, field), slot, flow);
                self.load(flow, slot);
            }
            (FlowKind::LoadElement, Some(slot)) => {
                self.read_snapshot(Slot::Elements(class), slot, flow);
                self.load(flow, slot);
            }
            (_, Some(slot)) => self.store(flow, slot),
            (_, None) => {}
        }
    }

    /// **Saturation** of a site: all like accesses through a saturated receiver go through one node, and only that
    /// node is linked to each subtype. So `i` sites and `n` classes cost `i + n` edges, and not `i * n`.
    fn share(&mut self, flow: Flow, bound: ClassId) {
        let kind = self.graph.kind(flow);
        let shared = match self.heap.shared_nodes.get(&(bound, kind)) {
            Some(&shared) => shared,
            None => self.add_shared_node(bound, kind),
        };
        self.graph.links_mut(flow).shared = shared.into();
        self.link_arguments(flow, self.graph.links(shared).map(|links| links.arguments), Rule::Saturation);
        match kind {
            FlowKind::StoreField(_) | FlowKind::StoreElement => self.link(flow, shared, Rule::Saturation, Some(flow)),
            _ => self.link(shared, flow, Rule::Saturation, Some(flow)),
        }
    }

    fn add_shared_node(&mut self, bound: ClassId, kind: FlowKind) -> Flow {
        let object = self.program.known.object;
        let declared = match kind {
            FlowKind::Invoke(_, method) => self.program.methods[method].result.and_then(Type::class),
            FlowKind::LoadField(field) | FlowKind::StoreField(field) => self.program.fields[field].ty.class(),
            FlowKind::LoadElement => self.element_class(bound).or(Some(object)),
            _ => Some(object),
        };
        let shared = self.add_class_flow(kind, bound, declared);
        if let FlowKind::Invoke(_, method) = kind {
            self.add_shared_arguments(shared, method, bound);
        }
        self.heap.shared_nodes.insert((bound, kind), shared);
        self.heap.classes[bound].shared_nodes.push(shared);
        for index in 0..self.heap.classes[bound].instantiated_subtypes.len() {
            self.access(shared, self.heap.classes[bound].instantiated_subtypes[index]);
        }
        shared
    }
}

//! The rules about objects: which types are instantiated, and what their fields and elements hold.

use cranelift_entity::SecondaryMap;
use cranelift_entity::packed_option::PackedOption;
use rustc_hash::FxHashMap;
use skipflow_ir::snapshot::Slot;
use skipflow_ir::{ClassId, FieldId, Program, Type};

use super::defaults::{Constructors, Mask, Places};
use super::flow::FlowData;
use super::solver::Solver;
use super::{Effect, Features, Flow, FlowKind, Place, Rule};
use crate::integers::Widening;
use crate::{Identity, Known, Part, TypeSet, ValueState};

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
    pub places: Places,
    constructors: Constructors,
}

impl Heap {
    pub fn new(program: &Program, features: Features) -> Self {
        Self {
            places: if features.has(Part::SetFields) { Places::new(program) } else { Places::default() },
            ..Self::default()
        }
    }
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
    /// The fields that can be read before they are set, in some object of exactly this class.
    exposed: Mask,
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

    /// For objects whose fields can all have their defaults.
    pub fn instantiate(&mut self, class: ClassId, cause: Flow) {
        self.instantiate_unseen(class, cause);
        self.expose(class, Mask::MAX, cause);
    }

    /// For objects whose fields the caller answers for.
    pub fn instantiate_unseen(&mut self, class: ClassId, cause: Flow) {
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

    /// Lets the defaults of some fields be seen in the objects of a class. Without `set-fields`, all are from the start.
    fn expose(&mut self, class: ClassId, fields: Mask, cause: Flow) {
        let (program, exposed) = (self.program, &mut self.heap.classes[class].exposed);
        let added = fields & !*exposed;
        *exposed |= fields;
        if added == 0 || !self.graph.features.has(Part::SetFields) {
            return;
        }
        for &field in program.superclasses(class).flat_map(|class| &program.classes[class].fields) {
            if !program.fields[field].is_static
                && self.heap.places.mask(field) & added != 0
                && let Some(&flow) = self.heap.fields.get(&(class, field))
            {
                self.raise(flow, &ValueState::default_of(program.fields[field].ty), Rule::Default, Some(cause));
            }
        }
    }

    /// Gives a flow any object of the class, unless it knows its objects better.
    pub fn give_unless_known(&mut self, flow: Flow, class: ClassId) {
        if self.graph.observed(flow).is_none() && self.graph.held_state(flow).known().is_empty() {
            self.raise(flow, &self.object_of(class), Rule::Source, None);
        }
    }

    /// Gives an allocation one kind of array for each length that it can have.
    pub fn give_arrays(&mut self, flow: Flow, class: ClassId) {
        let Some(lengths) = self.graph.observed(flow).map(|length| self.graph.state(length)) else { return };
        let array = |&length: &i64| Known { class, identity: Identity::Length(length as i32) };
        let arrays = match lengths.listed() {
            Some(lengths) => ValueState::objects(TypeSet::of_known(lengths.iter().map(array)), false),
            None if lengths.is_empty() => return,
            None => self.object_of(class),
        };
        self.raise(flow, &arrays, Rule::Source, None);
    }

    /// Gives a flow the `Class` objects of the objects that it observes.
    pub fn give_classes(&mut self, flow: Flow) {
        let class = self.program.known.class;
        let objects = match self.graph.observed(flow).map(|objects| self.graph.state(objects)) {
            Some(ValueState::Objects { types, .. }) => {
                let known = types.iter().map(|ty| Known { class, identity: Identity::Class(ty) });
                ValueState::objects(TypeSet::of_known(known), false)
            }
            Some(ValueState::Saturated { .. }) => self.object_of(class),
            _ => return,
        };
        self.raise(flow, &objects, Rule::Source, None);
    }

    pub fn allocate(&mut self, flow: Flow, class: ClassId) {
        self.instantiate_unseen(class, flow);
        self.give_unless_known(flow, class);
        if self.graph.features.has(Part::SetFields) {
            let exposed = self.exposed_by(flow, class).unwrap_or(Mask::MAX);
            self.expose(class, exposed, flow);
        } else if class == self.program.known.string {
            // Every other field gets its default with its flow; a literal is never seen without its text.
            let text = self.field(class, self.program.known.string_value);
            self.raise(text, &ValueState::NULL, Rule::Default, Some(flow));
        }
    }

    fn exposed_by(&mut self, allocation: Flow, class: ClassId) -> Option<Mask> {
        let is_settled =
            self.heap.classes[class].exposed == Mask::MAX || self.program.classes[class].element().is_some();
        let (Place::Instruction(site), false) = (self.graph.place(allocation), is_settled) else { return None };
        let body = self.program.methods[self.graph.method_of(allocation)?].body.as_ref()?;
        let (new, rest) = body.blocks[site.block].instructions[site.index as usize..].split_first()?;
        Some(self.heap.constructors.exposed(self.program, &self.heap.places, new.result?, rest))
    }

    /// Gives a flow a string that the compiler lays out, of unknown text.
    pub fn make_literal(&mut self, flow: Flow, wide: bool) {
        self.admit_literal(wide, flow);
        self.raise(flow, &self.object_of(self.program.known.string), Rule::Source, None);
    }

    pub fn admit_literal(&mut self, wide: bool, cause: Flow) {
        let known = self.program.known;
        if std::mem::replace(&mut self.heap.has_literal[usize::from(wide)], true) {
            return;
        }
        self.instantiate_unseen(known.string, cause);
        let set = self.heap.places.mask(known.string_value) | self.heap.places.mask(known.string_wide);
        self.expose(known.string, !set, cause);
        self.instantiate(known.byte_array, cause);
        let text = self.field(known.string, known.string_value);
        self.raise(text, &self.object_of(known.byte_array), Rule::Source, Some(cause));
        if self.graph.features.primitives {
            let is_wide = self.field(known.string, known.string_wide);
            self.raise(is_wide, &ValueState::Constant(wide.into()), Rule::Source, Some(cause));
        }
    }

    /// `None` for the elements of a primitive array.
    pub fn slot_flow(&mut self, slot: Slot) -> Option<Flow> {
        match slot {
            Slot::Static(field) => Some(self.field(self.program.fields[field].class, field)),
            Slot::Field(class, field) => Some(self.field(class, field)),
            Slot::Elements(class) => self.elements(class),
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
        self.graph.flows[flow].widening = Widening::Fine;
        let has_default = match (self.graph.features.has(Part::SetFields), self.program.fields[field].is_static) {
            (false, _) => field != self.program.known.string_value,
            (true, false) => self.heap.places.is_among(field, self.heap.classes[holder].exposed),
            (true, true) => !self.is_set_by_initializer(field),
        };
        if has_default && !self.feed.snapshot.statics.contains_key(&field) {
            self.raise(flow, &ValueState::default_of(ty), Rule::Default, None);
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
                match self.graph.kind(flow) {
                    // `this` is the very objects of the receiver, so it hears of more objects of the same class too.
                    FlowKind::Invoke(_, method) if !(types.known().is_empty() && linked.known().is_empty()) => {
                        for class in types.iter().filter(|_| types != linked) {
                            self.dispatch(
                                flow,
                                method,
                                class,
                                &ValueState::objects(types.filter(|ty| ty == class), false),
                            );
                        }
                    }
                    _ => types.difference(&linked).for_each(|class| self.access(flow, class)),
                }
            }
            ValueState::Saturated { bound, .. } if self.graph.shared_node(flow).is_none() => self.share(flow, bound),
            _ => {}
        }
    }

    fn access(&mut self, flow: Flow, class: ClassId) {
        let kind = self.graph.kind(flow);
        let slot = match kind {
            FlowKind::Invoke(_, method) => return self.dispatch(flow, method, class, &self.object_of(class)),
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
        self.link_throws(flow);
        self.note_progress(flow, None);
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

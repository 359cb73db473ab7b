//! How classes, members, variables and blocks are spelled.

use std::borrow::Cow;

use cranelift_entity::{EntitySet, SecondaryMap};
use rustc_hash::{FxHashMap, FxHashSet};

use super::lexer::{is_keyword, is_word};
use super::literal::quote;
use crate::{Block, BlockKind, Body, ClassId, MethodId, MethodKind, Program, Type, Value};

/// `x` for `x'2`.
pub(super) fn source_name(variable: &str) -> &str {
    variable.split_once('\'').map_or(variable, |(name, _)| name)
}

pub(super) fn member(name: &str) -> Cow<'_, str> {
    if is_word(name) { name.into() } else { quote(name.encode_utf16(), '`').into() }
}

pub(super) fn qualified(name: &str) -> Cow<'_, str> {
    let is_plain = name.split('.').all(is_word) && !name.split('.').next().is_some_and(is_keyword);
    if is_plain { name.into() } else { quote(name.encode_utf16(), '`').into() }
}

pub(super) fn class(program: &Program, class: ClassId) -> Cow<'_, str> {
    let data = &program.classes[class];
    if let Some(element) = data.element() {
        return format!("{}[]", ty(program, element)).into();
    }
    let is_clear = |simple: &&str| !simple.contains('.') && program.class_named(simple).is_none();
    qualified(data.name.strip_prefix("java.lang.").filter(is_clear).unwrap_or(&data.name))
}

pub(super) fn ty(program: &Program, ty: Type) -> Cow<'_, str> {
    ty.class().map_or(program.type_name(ty).into(), |id| class(program, id))
}

/// The names within one body. They follow the order of printing, and so do not depend on how it is numbered.
pub(crate) struct Names {
    /// Reverse postorder, and then the blocks that cannot be reached.
    pub(super) order: Vec<Block>,
    values: SecondaryMap<Value, String>,
    blocks: SecondaryMap<Block, String>,
}

impl Names {
    pub(crate) fn new(program: &Program, method: MethodId, body: &Body) -> Self {
        let mut order = body.reverse_postorder();
        let mut reached = EntitySet::new();
        reached.extend(order.iter().copied());
        order.extend(body.blocks.keys().filter(|&block| !reached.contains(block)));

        let mut sources: SecondaryMap<Value, Option<&str>> = SecondaryMap::new();
        for mention in body.mentions.iter().rev() {
            let name = body.variables.get(mention.variable as usize);
            sources[mention.value] = name.map(|name| source_name(name)).filter(|name| !name.is_empty());
        }
        if let Some(&receiver) =
            body.parameters().first().filter(|_| program.methods[method].kind != MethodKind::Static)
        {
            sources[receiver].get_or_insert("this");
        }
        let taken: FxHashSet<&str> = sources.values().flatten().copied().collect();
        // Before a dot, a variable would hide the class of its name.
        let is_reserved = |name: &str| {
            is_keyword(name)
                || program.class_named(name).or(program.class_named(&format!("java.lang.{name}"))).is_some()
        };
        let mut temporaries =
            (1..).map(|n| format!("v{n}")).filter(|name| !taken.contains(&**name) && !is_reserved(name));
        let mut versions: FxHashMap<&str, u32> = FxHashMap::default();
        let (mut values, mut blocks) = (SecondaryMap::new(), SecondaryMap::new());
        let mut block_counts = [0; 4];
        for &block in &order {
            let data = &body.blocks[block];
            let count = &mut block_counts[data.kind as usize];
            *count += 1;
            blocks[block] = match data.kind {
                BlockKind::Start => "start".to_owned(),
                kind => format!("{}{count}", &kind.keyword()[..1]),
            };
            for value in data.parameters.iter().copied().chain(data.instructions.iter().filter_map(|it| it.result)) {
                values[value] = match sources[value] {
                    None => temporaries.next().unwrap_or_default(),
                    Some(name) => match *versions.entry(name).and_modify(|version| *version += 1).or_insert(1) {
                        1 if !is_reserved(name) => member(name).into_owned(),
                        version => format!("{}'{version}", member(name)),
                    },
                };
            }
        }
        Self { order, values, blocks }
    }

    pub(crate) fn value(&self, value: Value) -> &str {
        if self.values[value].is_empty() { "<undefined>" } else { &self.values[value] }
    }

    pub(crate) fn block(&self, block: Block) -> &str {
        &self.blocks[block]
    }
}

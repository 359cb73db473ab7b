//! Trees as text in which every node is bracketed.

use skipflow_syntax::ast::*;

pub fn list<T>(items: &[T], print: impl Fn(&T) -> String) -> String {
    items.iter().map(print).collect::<Vec<_>>().join(" ")
}

pub fn ty(written: &Type) -> String {
    let segment = |segment: &TypeSegment| match segment.arguments {
        Some(arguments) => format!("{}<{}>", segment.name.text, list(arguments, ty)),
        None => segment.name.text.into(),
    };
    match written.kind {
        TypeKind::Void => "void".into(),
        TypeKind::Primitive(primitive) => format!("{primitive:?}").to_lowercase(),
        TypeKind::Named(segments) => segments.iter().map(segment).collect::<Vec<_>>().join("."),
        TypeKind::Array(element) => format!("{}[]", ty(element)),
        TypeKind::Wildcard => "?".into(),
        TypeKind::WildcardExtends(bound) => format!("+{}", ty(bound)),
        TypeKind::WildcardSuper(bound) => format!("-{}", ty(bound)),
    }
}

fn node(head: impl std::fmt::Display, parts: &[String]) -> String {
    let parts: String = parts.iter().filter(|part| !part.is_empty()).flat_map(|part| [" ", part]).collect();
    format!("({head}{parts})")
}

fn optional(written: Option<&Expression>) -> String {
    written.map(expression).unwrap_or_default()
}

pub fn expression(written: &Expression) -> String {
    use ExpressionKind::*;
    let e = expression;
    let qualified = |path: &[skipflow_syntax::ast::Name], last| {
        path.iter().flat_map(|name| [name.text, "."]).chain([last]).collect()
    };
    match written.kind {
        Literal(skipflow_syntax::ast::Literal::Int(value)) => value.to_string(),
        Literal(literal) => format!("{literal:?}"),
        Name(name) => name.text.into(),
        Select { target, name } => format!("{}.{}", e(target), name.text),
        This(path) => qualified(path, "this"),
        Super(path) => qualified(path, "super"),
        ClassLiteral(class) => node("class", &[ty(class)]),
        Parenthesized(inner) => node("paren", &[e(inner)]),
        Index { array, index } => node("index", &[e(array), e(index)]),
        Call(call) => node(
            "call",
            &[optional(call.target), list(call.type_arguments, ty), call.name.text.into(), list(call.arguments, e)],
        ),
        ConstructorCall(call) => {
            node(if call.is_super { "super" } else { "this" }, &[optional(call.outer), list(call.arguments, e)])
        }
        New(new) => node(
            "new",
            &[optional(new.outer), ty(&new.ty), list(new.arguments, e), new.body.map_or("", |_| "{}").into()],
        ),
        NewArray { ty: array, lengths } => node("new", &[ty(array), list(lengths, e)]),
        ArrayInitializer { ty: array, elements } => {
            node("array", &[array.map(ty).unwrap_or_default(), list(elements, e)])
        }
        Unary { operator, operand } => node(format!("{operator:?}"), &[e(operand)]),
        Step { is_increment, is_prefix, target } => {
            node([["post--", "post++"], ["--", "++"]][usize::from(is_prefix)][usize::from(is_increment)], &[e(target)])
        }
        Binary { operator, left, right } => node(format!("{operator:?}"), &[e(left), e(right)]),
        Assign { operator: None, target, value } => node("=", &[e(target), e(value)]),
        Assign { operator: Some(operator), target, value } => node(format!("{operator:?}="), &[e(target), e(value)]),
        Conditional { condition, then, otherwise } => node("?", &[e(condition), e(then), e(otherwise)]),
        Cast { types, operand } => node("cast", &[list(types, ty), e(operand)]),
        InstanceOf { operand, ty: class } => node("instanceof", &[e(operand), ty(class)]),
        Matches { operand, pattern: matched } => node("matches", &[e(operand), pattern(matched)]),
        Lambda(lambda) => {
            let parameter = |parameter: &LambdaParameter| match parameter.ty {
                Some(declared) => format!("{}:{}", parameter.name.text, ty(&declared)),
                None => parameter.name.text.into(),
            };
            let body = match lambda.body {
                LambdaBody::Expression(body) => e(body),
                LambdaBody::Block(body) => block(body),
            };
            node("->", &[list(lambda.parameters, parameter), body])
        }
        MethodReference(reference) => match reference.target {
            ReferenceTarget::Expression(target) => node("::", &[e(target), reference.name.text.into()]),
            ReferenceTarget::Type(target) => node("type::", &[ty(target), reference.name.text.into()]),
        },
        Switch(written) => switch(written),
    }
}

fn pattern(written: &Pattern) -> String {
    match written.kind {
        PatternKind::Anything => "_".into(),
        PatternKind::Binding { ty: declared, name, .. } => format!("{}:{}", name.text, ty(&declared)),
        PatternKind::Record { ty: record, components } => node(ty(&record), &[list(components, pattern)]),
    }
}

fn switch(written: &Switch) -> String {
    let label = |label: &CaseLabel| match label {
        CaseLabel::Constant(constant) => expression(constant),
        CaseLabel::Pattern(matched) => pattern(matched),
        CaseLabel::Default => "default".into(),
    };
    let case = |case: &Case| {
        let body = match case.body {
            CaseBody::Statements(body) => format!(": {}", list(body, statement)),
            CaseBody::ArrowExpression(body) => format!("-> {}", expression(body)),
            CaseBody::ArrowStatement(body) => format!("-> {}", statement(body)),
        };
        node(list(case.labels, label), &[optional(case.guard), body])
    };
    node("switch", &[expression(written.selector), list(written.cases, case)])
}

fn block(written: &Block) -> String {
    format!("{{{}}}", list(written.statements, statement))
}

fn variables(written: &Variables) -> String {
    list(written.declarators, |one| {
        node("let", &[format!("{}:{}", one.name.text, ty(&one.ty)), optional(one.initializer)])
    })
}

pub fn statement(written: &Statement) -> String {
    use StatementKind::*;
    let (e, s) = (expression, statement);
    match written.kind {
        Empty => ";".into(),
        Block(inner) => block(inner),
        Variables(declared) => variables(declared),
        Class(class) => node(format!("{:?}", class.kind), &[class.name.text.into()]),
        Expression(effect) => e(effect),
        If { condition, then, otherwise } => node("if", &[e(condition), s(then), otherwise.map(s).unwrap_or_default()]),
        While { condition, body } => node("while", &[e(condition), s(body)]),
        DoWhile { body, condition } => node("do", &[s(body), e(condition)]),
        For { start, condition, step, body } => {
            node("for", &[list(start, s), optional(condition), list(step, e), s(body)])
        }
        ForEach { variable, source, body } => {
            node("each", &[format!("{}:{}", variable.name.text, ty(&variable.ty)), e(source), s(body)])
        }
        Switch(written) => switch(written),
        Labeled { label, body } => node(format!("{}:", label.text), &[s(body)]),
        Break(label) => node("break", &[label.map_or("", |label| label.text).into()]),
        Continue(label) => node("continue", &[label.map_or("", |label| label.text).into()]),
        Yield(value) => node("yield", &[e(value)]),
        Return(value) => node("return", &[optional(value)]),
        Throw(value) => node("throw", &[e(value)]),
        Try(written) => {
            let resources = list(written.resources, |resource| match resource {
                Resource::Declared(declared) => variables(declared),
                Resource::Existing(existing) => e(existing),
            });
            let catches = list(written.catches, |catch| node("catch", &[list(catch.types, ty), block(catch.body)]));
            node("try", &[resources, block(written.body), catches, written.finally.map(block).unwrap_or_default()])
        }
        Synchronized { lock, body } => node("synchronized", &[e(lock), block(body)]),
        Assert { condition, message } => node("assert", &[e(condition), optional(message)]),
    }
}

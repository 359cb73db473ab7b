//! Parses declarations. The grammar has no nesting, so nothing here recurses; the first error ends a file.

use skipflow_source::{Diagnostic, FileId, Span};

use super::lexer::{Kind, Token, is_keyword, tokens};
use super::syntax::{Binding, ClassSyntax, FieldSyntax, MethodSyntax, Name, TypeName};
use super::{VERSION, literal};
use crate::{ClassKind, MethodKind, Type};

pub(super) type Parsed<T> = Result<T, Diagnostic>;

/// Java's limit.
const MAX_DIMENSIONS: usize = 255;

pub(super) struct Parser<'a> {
    file: FileId,
    tokens: Vec<Token<'a>>,
    position: usize,
}

pub(super) fn parse_file(file: FileId, source: &str) -> Parsed<Vec<ClassSyntax>> {
    let mut parser = Parser { file, tokens: tokens(source), position: 0 };
    parser.version()?;
    let mut classes = Vec::new();
    while parser.peek().kind != Kind::End {
        classes.push(parser.class()?);
    }
    Ok(classes)
}

impl<'a> Parser<'a> {
    pub fn ahead(&self, distance: usize) -> Token<'a> {
        self.tokens[(self.position + distance).min(self.tokens.len() - 1)]
    }

    pub fn peek(&self) -> Token<'a> {
        self.ahead(0)
    }

    pub fn advance(&mut self) -> Token<'a> {
        let token = self.peek();
        self.position = (self.position + 1).min(self.tokens.len() - 1);
        token
    }

    /// From `first` to the last token taken.
    pub fn since(&self, first: Span) -> Span {
        first.to(self.tokens[self.position.saturating_sub(1)].span)
    }

    pub fn at(&self, text: &str) -> bool {
        self.peek().text == text
    }

    /// Like [`Self::at`], for a token that would continue the current statement.
    pub fn continues_with(&self, text: &str) -> bool {
        self.at(text) && !self.peek().is_detached
    }

    pub fn eat(&mut self, text: &str) -> bool {
        let found = self.at(text);
        self.position += usize::from(found);
        found
    }

    pub fn expect(&mut self, text: &str) -> Parsed<()> {
        if self.eat(text) { Ok(()) } else { Err(self.expected(&format!("`{text}`"))) }
    }

    pub fn error(&self, span: Span, title: impl Into<String>) -> Diagnostic {
        Diagnostic::error(self.file, span, title)
    }

    pub fn expected(&self, what: &str) -> Diagnostic {
        let token = self.peek();
        let found = match token.kind {
            Kind::End => "the end of the file".to_owned(),
            Kind::Invalid if token.text.starts_with(['"', '\'', '`']) => "a quote that is not closed".to_owned(),
            Kind::String => "a string".to_owned(),
            Kind::Invalid => format!("`{}`", token.text.escape_debug()),
            _ => format!("`{}`", token.text),
        };
        self.error(token.span, format!("expected {what}, found {found}"))
    }

    pub fn list<T>(&mut self, close: &str, mut item: impl FnMut(&mut Self) -> Parsed<T>) -> Parsed<Vec<T>> {
        let mut items = Vec::new();
        while !self.eat(close) {
            if !items.is_empty() && !self.eat(",") {
                return Err(self.expected(&format!("`,` or `{close}`")));
            }
            items.push(item(self)?);
        }
        Ok(items)
    }

    pub fn unquote(&self, quoted: &str, span: Span) -> Parsed<Vec<u16>> {
        let hint = r#"the escapes are \n, \r, \t, \\, \", \', \` and \u with four hexadecimal digits"#;
        literal::unquote(quoted).ok_or_else(|| self.error(span, "unknown escape").hint(hint))
    }

    pub fn at_name(&self) -> bool {
        let token = self.peek();
        token.kind == Kind::Quoted || token.kind == Kind::Word && !is_keyword(token.text)
    }

    pub fn name(&mut self, what: &str) -> Parsed<Name> {
        match self.peek() {
            _ if self.at_name() => self.member_name(what),
            Token { kind: Kind::Word, text, .. } => {
                Err(self.expected(what).hint(format!("`{text}` is a keyword; as a name it needs backquotes")))
            }
            _ => Err(self.expected(what)),
        }
    }

    /// A name in a place where no keyword could stand.
    pub fn member_name(&mut self, what: &str) -> Parsed<Name> {
        let Token { kind, text, span, .. } = self.peek();
        let text = match kind {
            Kind::Word => text.to_owned(),
            Kind::Quoted => {
                let (quoted, version) = text.split_at(text.rfind('`').map_or(0, |last| last + 1));
                String::from_utf16_lossy(&self.unquote(quoted, span)?) + version
            }
            _ => return Err(self.expected(what)),
        };
        self.advance();
        Ok(Name { text, span })
    }

    fn class_name(&mut self, what: &str) -> Parsed<Name> {
        let mut name = self.name(what)?;
        while self.eat(".") {
            name.extend(self.member_name("a name")?);
        }
        Ok(name)
    }

    pub fn type_name(&mut self) -> Parsed<TypeName> {
        let Token { text, span, .. } = self.peek();
        let builtin = builtin_type(text);
        let mut name = match builtin {
            Some(_) => Name { text: self.advance().text.to_owned(), span },
            None => self.class_name("a type")?,
        };
        let mut dimensions = 0;
        while self.at("[") && self.ahead(1).text == "]" {
            self.position += 2;
            dimensions += 1;
        }
        name.span = self.since(span);
        if dimensions > MAX_DIMENSIONS {
            return Err(self.error(name.span, format!("an array has at most {MAX_DIMENSIONS} dimensions")));
        }
        Ok(TypeName { name, builtin, dimensions })
    }

    fn version(&mut self) -> Parsed<()> {
        if !self.eat("version") {
            return Ok(());
        }
        let Token { kind, text, span, .. } = self.peek();
        if kind != Kind::Number {
            return Err(self.expected("the number of a version"));
        }
        if text.parse() != Ok(VERSION) {
            let title = format!("this file is in version {text} of the text form, but only version {VERSION} is known");
            return Err(self.error(span, title).hint("a newer release of skipflow may read it"));
        }
        self.advance();
        Ok(())
    }

    fn class(&mut self) -> Parsed<ClassSyntax> {
        let is_library = self.eat("library");
        let kind = if self.eat("interface") {
            ClassKind::Interface
        } else if self.eat("abstract") {
            self.expect("class")?;
            ClassKind::Abstract
        } else if self.eat("class") {
            ClassKind::Concrete
        } else {
            return Err(self.expected("`class` or `interface`"));
        };
        let name = self.class_name("the name of a class")?;
        let is_interface = kind == ClassKind::Interface;
        let superclass = if !is_interface && self.eat("extends") { Some(self.type_name()?) } else { None };
        let mut interfaces = Vec::new();
        if self.eat(if is_interface { "extends" } else { "implements" }) {
            while interfaces.is_empty() || self.eat(",") {
                interfaces.push(self.type_name()?);
            }
        }
        let (fields, methods) = (Vec::new(), Vec::new());
        let mut class = ClassSyntax { name, kind, is_library, superclass, interfaces, fields, methods };
        if self.eat("{") {
            while !self.eat("}") {
                self.member(&mut class)?;
            }
        }
        Ok(class)
    }

    fn member(&mut self, class: &mut ClassSyntax) -> Parsed<()> {
        let first = self.peek();
        let modifier = match first.text {
            "static" => Some(MethodKind::Static),
            "private" => Some(MethodKind::Direct),
            "abstract" => Some(MethodKind::Abstract),
            "default" => Some(MethodKind::Virtual),
            _ if matches!(first.kind, Kind::Word | Kind::Quoted) => None,
            _ => return Err(self.expected("a field, a method or `}`")),
        };
        self.position += usize::from(modifier.is_some());
        let ty = if self.eat("void") { None } else { Some(self.type_name()?) };
        let name = self.member_name("the name of a field or method")?;
        if !self.eat("(") {
            let (Some(ty), None | Some(MethodKind::Static)) = (ty, modifier) else {
                return Err(self.expected("`(`").hint("a field has a type, and no modifier but `static`"));
            };
            class.fields.push(FieldSyntax { name, ty, is_static: modifier.is_some() });
            return Ok(());
        }

        let kind = modifier.unwrap_or(match name.text.as_str() {
            "<init>" => MethodKind::Direct,
            _ if class.kind == ClassKind::Interface && !self.has_body() => MethodKind::Abstract,
            _ => MethodKind::Virtual,
        });
        let receiver = Name { text: "this".into(), span: name.span };
        let mut names = Vec::from_iter((kind != MethodKind::Static).then_some(receiver));
        let parameters = self.list(")", |parser| {
            let ty = parser.type_name()?;
            let unnamed = Name { text: format!("p{}", names.len()), span: ty.name.span };
            names.push(if parser.at(",") || parser.at(")") { unnamed } else { parser.name("`,`, `)` or a name")? });
            Ok(ty)
        })?;
        let bindings = names.into_iter().map(|name| Binding { name, ty: None }).collect();
        let blocks = if self.eat("{") { Some(self.blocks(bindings)?) } else { None };
        class.methods.push(MethodSyntax { name, kind, parameters, result: ty, blocks });
        Ok(())
    }

    /// Whether a `{` follows the parameters that begin here.
    fn has_body(&self) -> bool {
        let mut rest = self.tokens[self.position..].iter().skip_while(|token| token.text != ")");
        rest.nth(1).is_some_and(|token| token.text == "{")
    }
}

impl Name {
    /// Appends `.segment`.
    pub(super) fn extend(&mut self, segment: Name) {
        self.text.push('.');
        self.text.push_str(&segment.text);
        self.span = self.span.to(segment.span);
    }
}

fn builtin_type(word: &str) -> Option<Type> {
    Some(match word {
        "boolean" => Type::Boolean,
        "byte" => Type::Byte,
        "char" => Type::Char,
        "short" => Type::Short,
        "int" => Type::Int,
        "long" => Type::Long,
        "float" => Type::Float,
        "double" => Type::Double,
        "null" => Type::Null,
        _ => return None,
    })
}

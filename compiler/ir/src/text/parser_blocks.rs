//! Parses the blocks of a method.

use super::lexer::{Kind, Token};
use super::literal::{is_named_number, parse_number};
use super::parser::{Parsed, Parser};
use super::syntax::{
    Argument, Binding, BlockSyntax, Comparison, End, Expression, Member, Name, OPERATORS, Operand, Phi, Place,
    Statement, Test,
};
use crate::{BlockKind, Constant, Type};

impl Parser<'_> {
    /// Up to and with the `}`. Without a `start`, the parameters have the names that the declaration gives.
    pub(super) fn blocks(&mut self, declared: Vec<Binding>) -> Parsed<Vec<BlockSyntax>> {
        let name = Name { text: "start".into(), span: self.peek().span };
        let parameters = if self.eat("start") {
            self.expect("(")?;
            self.list(")", Self::binding)?
        } else {
            declared
        };
        let mut blocks = vec![self.block(BlockKind::Start, name, parameters, Vec::new())?];
        while !self.eat("}") {
            let (kind, parameters, phis) = if self.eat("label") {
                (BlockKind::Label, Vec::new(), Vec::new())
            } else if self.eat("merge") {
                (BlockKind::Merge, Vec::new(), self.phis()?)
            } else if self.eat("catch") {
                (BlockKind::Catch, vec![self.binding()?], self.phis()?)
            } else {
                return Err(self.expected("`label`, `merge`, `catch` or `}` after the end of a block"));
            };
            let name = self.name("the name of the block")?;
            blocks.push(self.block(kind, name, parameters, phis)?);
        }
        Ok(blocks)
    }

    fn phis(&mut self) -> Parsed<Vec<Phi>> {
        if !self.eat("[") {
            return Ok(Vec::new());
        }
        self.list("]", |parser| {
            let binding = parser.binding()?;
            parser.arrow()?;
            // The paper numbers its phis.
            if !matches!(parser.peek().text.trim_end_matches(char::is_numeric), "phi" | "φ" | "ϕ" | "𝜙") {
                return Err(parser.expected("`phi`"));
            }
            parser.advance();
            Ok(Phi { binding, arguments: parser.operands()? })
        })
    }

    fn block(&mut self, kind: BlockKind, name: Name, parameters: Vec<Binding>, phis: Vec<Phi>) -> Parsed<BlockSyntax> {
        let handler = if self.eat("try") { Some(self.name("the name of a catch block")?) } else { None };
        let mut statements = Vec::new();
        loop {
            let first = self.peek().span;
            if let Some(end) = self.end()? {
                let end_span = self.since(first);
                return Ok(BlockSyntax { kind, name, parameters, phis, handler, statements, end, end_span });
            }
            statements.push(self.statement()?);
        }
    }

    fn end(&mut self) -> Parsed<Option<End>> {
        let is_checked = !(self.ahead(1).text == "throw" && self.eat("unchecked"));
        let end = if self.eat("return") {
            let next = self.peek();
            let is_void = next.is_detached || matches!(next.text, "}" | "label" | "merge" | "catch");
            End::Return(if is_void { None } else { Some(self.operand()?) })
        } else if self.eat("jump") {
            End::Jump(self.name("the name of a merge")?)
        } else if self.eat("if") {
            let test = self.test()?;
            End::If { test, then: self.label_after("then")?, otherwise: self.label_after("else")? }
        } else if self.eat("switch") {
            let value = self.operand()?;
            self.expect("[")?;
            let cases = self.list("]", |parser| match parser.operand()? {
                Operand::Literal(Constant::Int(key), ..) => Ok((key, parser.label_after(":")?)),
                other => Err(parser.error(other.span(), "the key of a case is an int literal")),
            })?;
            End::Switch { value, cases, default: self.label_after("else")? }
        } else if self.eat("throw") {
            End::Throw { value: self.operand()?, is_checked }
        } else if self.eat("unreachable") {
            End::Unreachable
        } else if matches!(self.peek().text, "}" | "label" | "merge" | "catch" | "") {
            let hint = "a block ends with `return`, `jump`, `if`, `switch`, `throw` or `unreachable`";
            return Err(self.expected("the end of the block").hint(hint));
        } else {
            return Ok(None);
        };
        Ok(Some(end))
    }

    fn label_after(&mut self, word: &str) -> Parsed<Name> {
        self.expect(word)?;
        self.name("the name of a label")
    }

    fn test(&mut self) -> Parsed<Test> {
        let left = self.operand()?;
        if self.eat("instanceof") {
            return Ok(Test::InstanceOf(left, self.type_name()?));
        }
        let comparison = match self.peek().text {
            "=" | "==" => Comparison::Equal,
            "!=" => Comparison::NotEqual,
            "<" => Comparison::Less,
            "<=" => Comparison::LessOrEqual,
            ">" => Comparison::Greater,
            ">=" => Comparison::GreaterOrEqual,
            _ => return Err(self.expected("`=`, `<` or `instanceof`")),
        };
        self.advance();
        Ok(Test::Compare(comparison, left, self.operand()?))
    }

    fn arrow(&mut self) -> Parsed<()> {
        if self.peek().kind != Kind::Arrow {
            return Err(self.expected("`<-`"));
        }
        self.advance();
        Ok(())
    }

    fn binding(&mut self) -> Parsed<Binding> {
        let name = self.name("the name of a variable")?;
        Ok(Binding { name, ty: if self.eat(":") { Some(self.type_name()?) } else { None } })
    }

    fn statement(&mut self) -> Parsed<Statement> {
        let first = self.peek().span;
        let second = self.ahead(1);
        let mut binding = None;
        if second.kind == Kind::Arrow || second.text == ":" {
            binding = Some(self.binding()?);
            self.arrow()?;
        }
        let is_checked = !self.eat("unchecked");
        let expression = match self.expression()? {
            expression if binding.is_some() => expression,
            Expression::Load(place) => {
                self.arrow()?;
                Expression::Store(place, self.operand()?)
            }
            Expression::Operand(_) => return Err(self.expected("`<-`")),
            expression => expression,
        };
        Ok(Statement { binding, expression, is_checked, span: self.since(first) })
    }

    fn expression(&mut self) -> Parsed<Expression> {
        Ok(if self.eat("Any") {
            Expression::Any
        } else if self.eat("class") {
            Expression::ClassLiteral(self.type_name()?)
        } else if self.eat("new") {
            let ty = self.type_name()?;
            if self.at("[") { Expression::NewArray { element: ty, length: self.index()? } } else { Expression::New(ty) }
        } else if self.at("cast") || self.at("convert") {
            let make = if self.advance().text == "cast" { Expression::Cast } else { Expression::Convert };
            let value = self.operand()?;
            self.expect("to")?;
            make(value, self.type_name()?)
        } else if self.eat("assume") {
            let value = self.operand()?;
            self.expect("is")?;
            Expression::Assume(value, self.type_name()?)
        } else if self.eat("intrinsic") {
            Expression::Intrinsic(self.member_name("the name of an intrinsic")?, self.operands()?)
        } else if self.eat("check") {
            Expression::Check(self.member_name("the name of a check")?, self.operands()?)
        } else if self.eat("initialize") {
            Expression::Initialize(self.type_name()?)
        } else if self.eat("print") {
            Expression::Print(self.operand()?)
        } else if self.eat("direct") {
            let owner = self.owner()?;
            let member = self.member_of(owner)?;
            self.call(member, true)?
        } else if self.at("-") && !is_number(self.ahead(1)) {
            self.advance();
            Expression::Negate(self.operand()?)
        } else {
            self.operation()?
        })
    }

    /// An expression that begins with an operand or a class.
    fn operation(&mut self) -> Parsed<Expression> {
        let owner = self.owner()?;
        if self.at(".") || owner.seen_as.is_some() {
            let member = self.member_of(owner)?;
            let is_call = self.continues_with("(");
            return if is_call { self.call(member, false) } else { Ok(Expression::Load(Place::Field(member))) };
        }
        let left = owner.operand;
        if self.at("[") {
            return Ok(Expression::Load(Place::Element { array: left, index: self.index()? }));
        }
        let Some(&(_, operator)) = OPERATORS.iter().find(|(symbol, _)| self.continues_with(symbol)) else {
            return Ok(Expression::Operand(left));
        };
        self.advance();
        Ok(Expression::Binary(operator, left, self.operand()?))
    }

    fn owner(&mut self) -> Parsed<Argument> {
        if !self.eat("(") {
            return Ok(Argument { operand: self.operand()?, seen_as: None });
        }
        let owner = self.argument()?;
        self.expect(")")?;
        Ok(owner)
    }

    fn member_of(&mut self, mut owner: Argument) -> Parsed<Member> {
        self.expect(".")?;
        loop {
            let name = self.member_name("the name of a field or method")?;
            match &mut owner {
                Argument { operand: Operand::Variable(class), seen_as: None } if self.eat(".") => class.extend(name),
                _ => return Ok(Member { owner, name }),
            }
        }
    }

    fn call(&mut self, member: Member, is_direct: bool) -> Parsed<Expression> {
        self.expect("(")?;
        Ok(Expression::Call { member, arguments: self.list(")", Self::argument)?, is_direct })
    }

    fn argument(&mut self) -> Parsed<Argument> {
        let operand = self.operand()?;
        Ok(Argument { operand, seen_as: if self.eat("as") { Some(self.type_name()?) } else { None } })
    }

    fn index(&mut self) -> Parsed<Operand> {
        self.expect("[")?;
        let index = self.operand()?;
        self.expect("]")?;
        Ok(index)
    }

    fn operands(&mut self) -> Parsed<Vec<Operand>> {
        self.expect("(")?;
        self.list(")", Self::operand)
    }

    fn operand(&mut self) -> Parsed<Operand> {
        let first = self.peek().span;
        let is_negative = is_number(self.ahead(1)) && self.eat("-");
        let token = self.peek();
        let (constant, ty) = match token.text {
            "null" => (Constant::Null, Type::Null),
            "true" => (Constant::Int(1), Type::Boolean),
            "false" => (Constant::Int(0), Type::Boolean),
            _ if is_number(token) => parse_number(token.text, is_negative).ok_or_else(|| {
                self.error(token.span, "this number does not fit its type").hint("a long ends in `L`, a float in `f`")
            })?,
            _ if token.kind == Kind::Char => match self.unquote(token.text, token.span)?[..] {
                [unit] => (Constant::Int(unit.into()), Type::Char),
                _ => return Err(self.error(token.span, "a char is one UTF-16 unit")),
            },
            _ if token.kind == Kind::String => {
                self.advance();
                return Ok(Operand::String(self.unquote(token.text, token.span)?, token.span));
            }
            _ => return self.name("a variable or a literal").map(Operand::Variable),
        };
        self.advance();
        Ok(Operand::Literal(constant, ty, self.since(first)))
    }
}

fn is_number(token: Token) -> bool {
    token.kind == Kind::Number || is_named_number(token.text)
}

//! What a program records about its gaps: the classes and members that it names and that nobody provides.

use skipflow_source::Span;

use crate::{Field, FieldId, Program, Type};

/// What a *trap* stands for. A trap is a method that throws the error that the JVM would throw there.
#[derive(Clone, Debug, PartialEq, Eq, PartialOrd, Ord)]
#[non_exhaustive]
pub struct Gap {
    pub class: String,
    /// `None` if the whole class is absent.
    pub member: Option<String>,
}

/// How the names begin of the classes in the JDK's modules other than `java.base`.
const OTHER_MODULES: &str = "com.sun.jdi. com.sun.management. com.sun.net.httpserver. com.sun.nio. com.sun.org.apache. \
    com.sun.security.auth. com.sun.source. com.sun.tools. java.applet. java.awt. java.beans. java.lang.instrument. \
    java.lang.management. java.net.http. java.rmi. java.sql. java.util.logging. java.util.prefs. javax.accessibility. \
    javax.annotation.processing. javax.imageio. javax.lang.model. javax.management. javax.naming. javax.print. \
    javax.rmi.ssl. javax.script. javax.security.auth.kerberos. javax.security.sasl. javax.smartcardio. javax.sound. \
    javax.sql. javax.swing. javax.tools. javax.transaction.xa. javax.xml.XMLConstants javax.xml.catalog. \
    javax.xml.crypto. javax.xml.datatype. javax.xml.namespace. javax.xml.parsers. javax.xml.stream. \
    javax.xml.transform. javax.xml.validation. javax.xml.xpath. jdk.dynalink. jdk.javadoc. jdk.jfr. jdk.jshell. \
    jdk.management. jdk.net. jdk.nio. jdk.security. netscape.javascript. org.ietf.jgss. org.w3c.dom. org.xml.sax. \
    sun.awt. sun.misc.Signal sun.reflect.ReflectionFactory";

/// The packages under `org.w3c.dom` that the JDK has. Others, such as that for SVG, come in jars.
const DOM_PACKAGES: [&str; 10] =
    ["bootstrap", "css", "events", "html", "ls", "ranges", "stylesheets", "traversal", "views", "xpath"];

impl Gap {
    /// The hint for a gap that [is in another module](Self::is_in_other_module).
    pub const JDK_HINT: &str = "`--jdk HOME` reads modules such as java.desktop, java.sql and java.xml from a JDK";

    /// Whether it is a whole class that a JDK has in a module other than `java.base`.
    pub fn is_in_other_module(&self) -> bool {
        let dom_package = self.class.strip_prefix("org.w3c.dom.").and_then(|rest| rest.split_once('.'));
        self.member.is_none()
            && OTHER_MODULES.split_whitespace().any(|start| self.class.starts_with(start))
            && dom_package.is_none_or(|(package, _)| DOM_PACKAGES.contains(&package))
    }

    pub fn of_class(class: &str) -> Self {
        Self { class: class.into(), member: None }
    }

    pub fn of_member(class: &str, member: &str) -> Self {
        Self { class: class.into(), member: Some(member.into()) }
    }
}

/// As source would name it: `java.net.Socket`, `java.lang.String.chars` or `new java.io.File`.
impl std::fmt::Display for Gap {
    fn fmt(&self, formatter: &mut std::fmt::Formatter<'_>) -> std::fmt::Result {
        let class = self.class.replace('$', ".");
        match self.member.as_deref() {
            None => formatter.write_str(&class),
            Some("<init>") => write!(formatter, "new {class}"),
            Some(member) => write!(formatter, "{class}.{member}"),
        }
    }
}

impl Program {
    /// Declares [`Self::any_object`], unless it has been.
    pub fn declare_any_object(&mut self) -> FieldId {
        let (class, ty) = (self.known.object, Type::Class(self.known.object));
        let field = self.any_object.unwrap_or_else(|| {
            self.add_field(Field { class, name: "$any".into(), ty, is_static: true, span: Span::default() })
        });
        *self.any_object.insert(field)
    }
}

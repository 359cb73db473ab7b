//! Loops over arrays of primitives, most of which can get a vector loop.
//!
//! They mix the widths of elements, and run with counts and offsets that overlap arrays or leave them.

use super::dice::Dice;

pub const CALL: &str = "Lanes.run();\n";

const LOOPS: usize = 8;
const INTEGERS: &str = "byte short char int int long";

/// The arrays of a type are `byte0` and `byte1`, and so on. The two are one array in every other run.
const TYPES: [&str; 7] = ["byte", "short", "char", "int", "long", "float", "double"];

pub fn class(seed: u64) -> String {
    let dice = Dice::new(seed.rotate_left(32));
    let for_each_type = |text: &str| TYPES.map(|ty| text.replace("TYPE", ty)).concat();
    let fields = for_each_type("static TYPE[] TYPE0, TYPE1;\n");
    let fresh = for_each_type("TYPE0 = new TYPE[70];\nTYPE1 = same ? TYPE0 : new TYPE[67];\n");
    let fill = for_each_type("TYPE0[i] = (TYPE) next();\nTYPE1[i] = (TYPE) next();\n");
    let digest = for_each_type("sum = sum * 31 + Double.doubleToLongBits(TYPE0[i]) + 3 * (long) TYPE1[i];\n");
    let loops: String = (0..LOOPS).map(|number| method(number, &dice)).collect();
    let call = |number| {
        let (count, offset) = (dice.word("16 31 32 33 48 60 64 67 75"), dice.word("0 1 -1 2 3 7 8 15 16"));
        let call = format!("loop{number}({count} - round, T.hide({offset}))");
        format!(
            "reset(round == 0);
            try {{ T.number({call}); }} catch (RuntimeException e) {{ T.caught(e); }}
            show();\n"
        )
    };
    let calls: String = (0..LOOPS).flat_map(|number| [number; 2]).map(call).collect();
    format!(
        "class Lanes {{
        static long state;
        {fields}static long next() {{
        state = state * 6364136223846793005L + 1442695040888963407L;
        return state >> (state >>> 58);
        }}
        static void reset(boolean same) {{
        {fresh}for (int i = 0; i < 67; i++) {{
        {fill}}}
        }}
        static void show() {{
        long sum = 0;
        for (int i = 0; i < 67; i++) {{
        {digest}}}
        T.number(sum);
        }}
        {loops}static void run() {{
        for (int round = 0; round < 2; round++) {{
        {calls}}}
        }}
        }}\n\n"
    )
}

fn method(number: usize, dice: &Dice) -> String {
    let body: String = (0..dice.between(1, 3)).map(|_| statement(dice)).collect();
    let (start, test) = (dice.word("0 0 1 k"), dice.pick(&["i < n", "i < n", "i <= n", "n > i", "i + k < n"]));
    format!(
        "static long loop{number}(int n, int k) {{
        int r = k, s = n;
        long w = 1;
        int i = {start};
        for (; {test}; i++) {{
        {body}}}
        return ((w * 31 + r) * 31 + s) * 31 + i;
        }}\n"
    )
}

fn statement(dice: &Dice) -> String {
    let int = || number("int", 2, dice);
    match dice.below(12) {
        0 => format!("{} {} {};\n", dice.word("r s"), dice.word("+= -= ^= |= &="), int()),
        1 => format!("w {} {};\n", dice.word("+= -= ^="), number(dice.word("int long"), 2, dice)),
        2 => format!("if ({}) {} += {};\n", condition(1, dice), dice.word("r s w"), int()),
        3 => format!("r = Math.{}(r, {});\n", dice.word("min max"), int()),
        4 => format!("s = {} * s + {};\n", dice.word("31 -3 65599"), int()),
        5 => format!("if ({} && {}) break;\n", condition(0, dice), condition(0, dice)),
        _ => {
            let ty = dice.pick(&TYPES);
            let widened = if matches!(ty, "byte" | "short" | "char") { "int" } else { ty };
            format!("{} = ({ty}) {};\n", element(ty, dice), number(widened, 3, dice))
        }
    }
}

fn element(ty: &str, dice: &Dice) -> String {
    format!("{ty}{}[{}]", dice.below(2), dice.pick(&["i", "i", "i", "i", "i + k", "i + 1", "i + 8"]))
}

/// An expression of one of the four types that arithmetic has.
fn number(ty: &str, depth: usize, dice: &Dice) -> String {
    let (is_floating, inner) = (matches!(ty, "float" | "double"), |ty| number(ty, depth - 1, dice));
    match dice.below(if depth == 0 { 4 } else { 12 }) {
        0 => format!("(({ty}) {})", dice.word("i k 1 -7 255 40000 int1[3]")),
        1..4 if ty == "int" => format!("(+{})", element(dice.word("byte short char int int"), dice)),
        1..4 => element(ty, dice),
        4 => format!("({} ? {} : {})", condition(depth - 1, dice), inner(ty), inner(ty)),
        5 => format!("{}({})", dice.word("- Math.abs"), inner(ty)),
        6 if is_floating => format!("(({ty}) {})", inner("int")),
        6 => format!("(({ty}) ({}) {})", dice.word(INTEGERS), inner(dice.word("int int long"))),
        7 if !is_floating => format!("({} {} {})", inner(ty), dice.word("<< >> >>>"), dice.word("1 7 8 31 33 k")),
        _ if is_floating => format!("({} {} {})", inner(ty), dice.word("+ - * /"), inner(ty)),
        _ => format!(
            "({} {} {})",
            inner(ty),
            dice.word(if ty == "int" { "+ - * & | ^" } else { "+ - & | ^" }),
            inner(ty)
        ),
    }
}

fn condition(depth: usize, dice: &Dice) -> String {
    if depth > 0 && dice.percent(25) {
        return format!("({} {} {})", condition(depth - 1, dice), dice.word("&& ||"), condition(depth - 1, dice));
    }
    let ty = dice.word("int int int long float double");
    format!("({} {} {})", number(ty, depth, dice), dice.word("< <= > >= == !="), number(ty, 0, dice))
}

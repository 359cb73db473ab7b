//! The collector's stress mode, seen through a library class that reads the heap.

use crate::program;
use crate::support::{Scratch, finish};

const PEEK: &str = "package skipflow.runtime;
public final class Peek {
    /** Drops many arrays, allocates once more, and counts those that are intact and those that are poisoned. */
    public static String afterDropping() {
        long[][] arrays = new long[100][];
        // Inverted, so that the conservative scan of the stack finds no address.
        long[] addresses = new long[100];
        for (int index = 0; index < 100; index++) {
            arrays[index] = new long[] {1, 2, 3, 4, 5, 6, 7, 42};
            addresses[index] = ~(Machine.addressOf(arrays[index]) + Layouts.ELEMENTS + 7 * 8);
        }
        java.util.Arrays.fill(arrays, null);
        arrays[0] = new long[1];
        int intact = 0;
        int poisoned = 0;
        for (long address : addresses) {
            intact += Machine.loadLong(~address) == 42 ? 1 : 0;
            poisoned += Machine.loadLong(~address) == 0xDEAD_DEAD_DEAD_DEADL ? 1 : 0;
        }
        return arrays[0].length + \" \" + intact + \" \" + poisoned;
    }
}";

const DOOR: &str = "package java.lang;
public final class Door {
    public static String afterDropping() { return skipflow.runtime.Peek.afterDropping(); }
}";

#[test]
fn under_stress_one_allocation_frees_and_poisons_what_was_dropped() {
    let scratch = Scratch::new();
    scratch.write("library/skipflow/runtime/Peek.java", PEEK);
    scratch.write("library/java/lang/Door.java", DOOR);
    scratch.write("Main.java", program("Main", "System.out.print(Door.afterDropping());"));
    let run = |options: &[&str]| {
        let mut compiler = scratch.compiler();
        finish(compiler.env("SKIPFLOW_LIBRARY", "library").args(["run", "Main.java"]).args(options)).exits(0).text()
    };
    assert_eq!(run(&[]), "1 100 0");
    // A stale register may keep an array or two.
    let stressed = run(&["--gc-stress", "1"]);
    let poisoned: u32 = stressed.rsplit(' ').next().unwrap().parse().unwrap();
    assert!(poisoned >= 95, "{stressed}");
}

#[test]
fn a_program_can_catch_the_error_of_a_full_heap_and_go_on() {
    let scratch = Scratch::new();
    let body = r#"var kept = new java.util.ArrayList<int[]>();
        try { while (true) kept.add(new int[20]); } catch (OutOfMemoryError e) { kept.clear(); }
        System.out.print(new byte[1 << 20].length);"#;
    scratch.write("Main.java", program("Main", body));
    assert_eq!(scratch.skipflow(&["run", "Main.java", "--max-heap", "4m"]).exits(0).text(), "1048576");
}

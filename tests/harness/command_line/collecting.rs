//! The two collectors: a full heap, memory that is given back, and the stress mode, which is seen through a library
//! class that reads the heap.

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
    let stressed = run(&["--gc-stress", "1", "--collector", "small"]);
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
    for (collector, heap) in [("small", "4m"), ("generational", "4m"), ("generational", "40m")] {
        let call = ["run", "Main.java", "--max-heap", heap, "--collector", collector];
        assert_eq!(scratch.skipflow(&call).exits(0).text(), "1048576");
    }
}

#[test]
fn only_a_full_collection_frees_an_old_object() {
    let scratch = Scratch::new();
    let body = r#"var kept = new Object[][] {new Object[4 << 20], new Object[1000]};
        for (int i = 0; i < 1000; i++) kept[1][i] = new int[1];
        var weak = new java.util.ArrayList<java.lang.ref.WeakReference<Object>>();
        for (Object object : kept[1]) weak.add(new java.lang.ref.WeakReference<>(object));
        System.gc();
        System.gc();
        java.util.Arrays.fill(kept[1], null);
        for (int i = 0; i < 200_000; i++) kept[0][0] = new int[250];
        System.out.print(weak.stream().filter(it -> it.get() == null).count() > 990);
        System.gc();
        System.out.print(" " + (weak.stream().filter(it -> it.get() == null).count() > 990) + " " + kept[0].length);"#;
    scratch.write("Main.java", program("Main", body));
    for (collector, expected) in [("small", "true true 4194304"), ("generational", "false true 4194304")] {
        assert_eq!(scratch.skipflow(&["run", "Main.java", "--collector", collector]).exits(0).text(), expected);
    }
}

#[cfg(target_os = "linux")]
#[test]
fn the_generational_collector_gives_memory_back() {
    let scratch = Scratch::new();
    let body = r#"var kept = new byte[3000][];
        for (int phase = 0; phase < 3; phase++) {
            for (int i = 0; i < kept.length; i++) {
                kept[i] = phase == 1 ? null : new byte[100_000];
                for (int at = 0; phase != 1 && at < 100_000; at += 1000) if (kept[i][at]++ != 0) throw new Error();
            }
            System.gc();
            System.gc();
            try (var pages = new java.util.Scanner(new java.io.FileInputStream("/proc/self/statm"))) {
                pages.next();
                System.out.println(pages.next());
            } catch (java.io.IOException e) { throw new Error(e); }
        }"#;
    scratch.write("Main.java", program("Main", body));
    let text = scratch.skipflow(&["run", "Main.java", "--collector", "generational"]).exits(0).text();
    let resident: Vec<u64> = text.lines().map(|line| line.parse().unwrap()).collect();
    assert!(5 * resident[1] < resident[0].min(resident[2]), "{resident:?}");
}

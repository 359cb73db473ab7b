// Each call is on an object that a careless filter, or a careless merge of two reads, would lose.
// live andersen-paths: Late.afterInitializer
// live andersen-paths: Late.afterAliasedStore
// live andersen-paths: Late.afterInequality
// live andersen-paths: Late.afterFalseEquals
// live andersen-paths: Late.afterLoop
// live tfa andersen andersen-paths 1-call 1-obj 2-obj: Late.inClone
// live vta tfa andersen andersen-paths 1-call 1-obj 2-obj: Late.inCopiedArray
// dead andersen-paths: Late.afterMergedRead
class Main {
    static Part current = new Early();

    public static void main(String[] args) throws Exception {
        if (current instanceof Early && Switcher.touched == 1) {
            current.afterInitializer();
        }

        Holder holder = new Holder();
        holder.part = new Early();
        change(holder, holder, new Late());

        Part[] twins = new Part[2];
        for (int i = 0; i < 2; i++) {
            twins[i] = new Late();
        }
        Part first = twins[0];
        if (first != twins[1]) {
            first.afterInequality();
        }
        if (!first.equals(twins[1])) {
            first.afterFalseEquals();
        }

        holder.part = new Early();
        if (holder.part instanceof Early) {
            for (int i = 0; i < 2; i++) {
                holder.part.afterLoop();
                holder.part = first;
            }
        }
        holder.copy().part.inClone();

        Part[] copies = new Part[1];
        System.arraycopy(twins, 1, copies, 0, 1);
        copies[0].inCopiedArray();
    }

    static void change(Holder one, Holder other, Part next) {
        if (one.part instanceof Early) {
            one.part.afterMergedRead();
        }
        if (one.part instanceof Early) {
            other.part = next;
            one.part.afterAliasedStore();
        }
    }
}

class Switcher {
    static int touched = 1;

    static {
        Main.current = new Late();
    }
}

class Holder implements Cloneable {
    Part part;

    Holder copy() throws CloneNotSupportedException { return (Holder) clone(); }
}

abstract class Part {
    void afterInitializer() {}

    void afterAliasedStore() {}

    void afterInequality() {}

    void afterFalseEquals() {}

    void afterLoop() {}

    void afterMergedRead() {}

    void inClone() {}

    void inCopiedArray() {}
}

class Early extends Part {}

class Late extends Part {
    void afterInitializer() { System.out.println("afterInitializer"); }

    void afterAliasedStore() { System.out.println("afterAliasedStore"); }

    void afterInequality() { System.out.println("afterInequality"); }

    void afterFalseEquals() { System.out.println("afterFalseEquals"); }

    void afterLoop() { System.out.println("afterLoop"); }

    void afterMergedRead() { System.out.println("afterMergedRead"); }

    void inClone() { System.out.println("inClone"); }

    void inCopiedArray() { System.out.println("inCopiedArray"); }
}

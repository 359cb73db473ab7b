// native: it allocates too much for the interpreter to be quick
// gc-stress: 500000
// About 3 GB of short-lived trees and arrays are reclaimed while a few older trees stay intact.
class Main {
    static Tree permanent;

    static Tree build(int depth, int seed) {
        if (depth == 0) {
            return new Tree(null, null, seed);
        }
        return new Tree(build(depth - 1, seed * 3 + 1), build(depth - 1, seed * 5 + 2), seed);
    }

    public static void main(String[] args) {
        permanent = build(15, args.length);
        long before = permanent.checksum();
        Tree[] recent = new Tree[8];
        long[][] buffers = new long[4][];
        long total = 0;
        for (int round = 1; round <= 16_000; round++) {
            Tree tree = build(10, round);
            recent[round % recent.length] = tree;
            long[] buffer = new long[16_000 + args.length];
            total += buffer[round % 1000];
            buffer[(round + 4) % 1000] = tree.checksum();
            buffers[round % buffers.length] = buffer;
            total = total * 31 + buffer[(round + 4) % 1000];
            if (round % 4000 == 0) {
                System.out.println("round " + round + ": " + total);
            }
        }
        for (Tree tree : recent) {
            System.out.println("recent " + tree.checksum());
        }
        System.out.println("permanent " + before + " " + (permanent.checksum() == before));
    }
}

class Tree {
    final Tree left;
    final Tree right;
    final int value;

    Tree(Tree left, Tree right, int value) {
        this.left = left;
        this.right = right;
        this.value = value;
    }

    long checksum() {
        return left == null ? value : value + 3 * left.checksum() - right.checksum();
    }
}

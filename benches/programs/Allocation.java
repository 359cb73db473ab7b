/** Objects that never escape, objects that die young, and a tree that lives throughout. */
public class Allocation {
    record Point(int x, int y) {
        Point plus(Point other) {
            return new Point(x + other.x, y + other.y);
        }
    }

    record Link(int value, Link next) {}

    record Tree(Tree left, Tree right) {
        static Tree of(int depth) {
            return depth == 0 ? new Tree(null, null) : new Tree(of(depth - 1), of(depth - 1));
        }

        int size() {
            return left == null ? 1 : 1 + left.size() + right.size();
        }
    }

    static Link reverse(Link list) {
        Link reversed = null;
        for (; list != null; list = list.next()) {
            reversed = new Link(list.value() + 1, reversed);
        }
        return reversed;
    }

    public static void main(String[] args) {
        int rounds = args.length > 0 ? Integer.parseInt(args[0]) : 100;
        Tree old = Tree.of(18);
        Link list = null;
        for (int i = 0; i < 1000; i++) {
            list = new Link(i, list);
        }
        int[][] recent = new int[64][];
        long checksum = 0;
        for (int round = 0; round < rounds; round++) {
            for (int i = 0; i < 1_000_000; i++) {
                Point moved = new Point(i, round).plus(new Point(round, i >> 3));
                checksum += moved.x() ^ moved.y();
            }
            for (int i = 0; i < 500; i++) {
                list = reverse(list);
            }
            for (int depth = 4; depth <= 16; depth += 4) {
                for (int i = 0; i < 1 << (16 - depth); i++) {
                    checksum += Tree.of(depth).size();
                }
            }
            for (int i = 0; i < 200_000; i++) {
                recent[i & 63] = new int[1 + i % 20];
                checksum += recent[i & 63].length;
            }
        }
        System.out.println(checksum + " " + list.value() + " " + old.size());
    }
}

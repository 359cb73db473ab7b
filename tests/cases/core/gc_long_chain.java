// native: it allocates too much for the interpreter to be quick
// gc-stress: 16000000
// A chain of a million nodes survives about 3 GB of garbage while new objects are hung on old nodes.
class Main {
    static Link chain(int length) {
        Link head = null;
        for (int i = 0; i < length; i++) {
            head = new Link(i, head);
        }
        return head;
    }

    static void report(Link head) {
        int length = 0;
        int notes = 0;
        long sum = 0;
        for (Link link = head; link != null; link = link.next) {
            length++;
            sum = sum * 7 + link.value;
            if (link.note != null) {
                notes++;
                sum += link.note.hashCode();
            }
        }
        System.out.println(length + " links, " + notes + " notes, sum " + sum);
    }

    public static void main(String[] args) {
        Link head = chain(1_000_000 + args.length);
        report(head);
        byte[][] window = new byte[32][];
        Link cursor = head;
        long seen = 0;
        for (int step = 1; step <= 750_000; step++) {
            byte[] block = new byte[3500 + step % 1000];
            block[block.length - 1] = (byte) step;
            byte[] old = window[step % window.length];
            if (old != null) {
                seen += old[old.length - 1] + old[step % 3000] + old.length;
            }
            window[step % window.length] = block;
            cursor = cursor.next;
            if (step % 100 == 0) {
                cursor.note = "step " + step;
            }
            if (step % 250_000 == 0) {
                report(head);
            }
        }
        System.out.println("seen " + seen + ", last note: " + cursor.note);
    }
}

class Link {
    final int value;
    final Link next;
    String note;

    Link(int value, Link next) {
        this.value = value;
        this.next = next;
    }
}

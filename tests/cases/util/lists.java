// Lists, their views and their iterators under seeded random edits.
import java.util.*;
import java.util.function.*;

class Main {
    static int digest;

    static void note(Object result) {
        digest = digest * 31 + String.valueOf(result).hashCode();
    }

    static void report(String title) {
        System.out.println(title + " " + digest);
    }

    static String outcome(Supplier<Object> action, boolean withMessage) {
        try {
            return String.valueOf(action.get());
        } catch (RuntimeException failure) {
            boolean worded = withMessage && !(failure instanceof NullPointerException);
            return failure.getClass().getSimpleName() + (worded ? ": " + failure.getMessage() : "");
        }
    }

    static void show(Supplier<Object> action) {
        System.out.println(outcome(action, true));
    }

    static void run(Runnable action) {
        show(() -> {
            action.run();
            return "done";
        });
    }

    static Object edit(List<Integer> list, Random random) {
        int index = random.nextInt(list.size() + 3) - 1;
        Integer value = random.nextInt(12);
        List<Integer> few = List.of(value, value + 1, 3);
        return switch (random.nextInt(25)) {
            case 0, 1, 2 -> list.add(value);
            case 3 -> {
                list.add(index, value);
                yield list;
            }
            case 4 -> list.remove(index);
            case 5 -> list.remove(value);
            case 6 -> list.get(index);
            case 7 -> list.set(index, value);
            case 8 -> list.addAll(index, few);
            case 9 -> list.addAll(few);
            case 10 -> list.indexOf(value) +
                " " +
                list.lastIndexOf(value) +
                list.contains(value) +
                list.containsAll(few);
            case 11 -> list.removeIf(element -> element.equals(value));
            case 12 -> list.size() > 20 ? list.retainAll(few) : list.removeAll(few);
            case 13 -> {
                list.sort(value < 6 ? null : Comparator.comparing(element -> element % 3));
                yield list;
            }
            case 14 -> {
                list.replaceAll(element -> (element + value) % 12);
                yield list;
            }
            case 15 -> {
                list.addFirst(value);
                list.addLast(value + 1);
                yield list;
            }
            case 16 -> list.removeFirst() + " " + list.removeLast();
            case 17 -> list.getFirst() + " " + list.getLast();
            case 18 -> list.hashCode() +
                " " +
                list.equals(new ArrayList<>(list)) +
                list.equals(few) +
                Arrays.toString(list.toArray(new Integer[4]));
            case 19, 20 -> edit(list.subList(index, random.nextInt(list.size() + 1)), random);
            case 21 -> edit(list.reversed(), random);
            case 22 -> {
                list.subList(0, Math.min(2, list.size())).clear();
                yield list;
            }
            default -> walk(list.listIterator(index), random);
        };
    }

    static String walk(ListIterator<Integer> cursor, Random random) {
        String trail = "";
        for (int step = 0; step < 6; step++) {
            int choice = random.nextInt(6);
            if (choice < 3 && cursor.hasNext()) {
                trail += cursor.next();
            } else if (cursor.hasPrevious()) {
                trail += cursor.previous();
            } else {
                break;
            }
            switch (random.nextInt(6)) {
                case 0 -> cursor.remove();
                case 1 -> cursor.set(step);
                case 2 -> cursor.add(step);
                default -> trail += "@" + cursor.nextIndex() + cursor.previousIndex();
            }
        }
        return trail;
    }

    static void exercise(String name, List<Integer> list) {
        Random random = new Random(1);
        for (int step = 0; step < 3000; step++) {
            try {
                note(edit(list, random));
            } catch (IndexOutOfBoundsException | IllegalArgumentException | NoSuchElementException refusal) {
                note("refused");
            }
            note(list);
        }
        report(name + " " + list);
    }

    static void complain(List<String> list) {
        System.out.println(list);
        show(() -> list.get(7));
        show(() -> list.get(-1));
        show(() -> list.set(7, "x"));
        show(() -> list.remove(7));
        run(() -> list.add(7, "x"));
        show(() -> list.subList(2, 1));
        show(() -> list.subList(-1, 1));
        show(() -> list.subList(0, 9));
        System.out.println(
            outcome(() -> {
                list.iterator().remove();
                return "done";
            }, false)
        );
        run(() -> {
            for (String element : list) {
                list.add(element);
            }
        });
        run(() -> list.forEach(element -> list.remove(0)));
        run(() -> {
            List<String> view = list.subList(0, 1);
            list.add("y");
            view.size();
        });
        run(list::clear);
        show(list::getFirst);
    }

    public static void main(String[] args) {
        exercise("ArrayList", new ArrayList<>());
        exercise("LinkedList", new LinkedList<>());
        exercise("Vector", new Vector<>());
        List<String> abc = List.of("a", "b", "c");
        complain(new ArrayList<>(abc));
        complain(new LinkedList<>(abc));
        complain(Arrays.asList("a", "b", "c"));
        complain(abc);
        complain(Collections.unmodifiableList(new ArrayList<>(abc)));
        show(() -> List.of(1).get(1));
        show(() -> List.of().get(0));
        show(() -> List.of(1, null));
        show(() -> abc.contains(null));
        show(() -> new ArrayList<String>(-1));
        System.out.println(
            outcome(() -> new ArrayList<>(abc).toArray(new Integer[0]).length > 0 ? "" : "empty", false)
        );
        Stack<Integer> stack = new Stack<>();
        show(stack::pop);
        for (int i = 0; i < 12; i++) {
            stack.push(i * i);
        }
        System.out.println(
            stack +
                " " +
                stack.peek() +
                " " +
                stack.pop() +
                " " +
                stack.search(49) +
                " " +
                stack.search(5) +
                " " +
                stack.capacity() +
                " " +
                stack.firstElement() +
                " " +
                Collections.list(stack.elements()) +
                stack.clone()
        );
        show(() -> stack.get(20));
        show(() -> stack.elementAt(20));
        show(() -> stack.remove(20));
        run(() -> stack.insertElementAt(1, 20));
        run(() -> stack.removeElementAt(20));
        stack.setSize(13);
        System.out.println(stack);
        List<Object> self = new ArrayList<>();
        self.add(self);
        self.add(null);
        System.out.println(self);
        List<String> secondLast = new ArrayList<>(abc);
        for (String element : secondLast) {
            if (element.equals("b")) {
                secondLast.remove(element);
            }
        }
        System.out.println(secondLast + " " + new ArrayList<>(abc).clone() + new LinkedList<>(abc).clone());
    }
}

// Calls find their targets where erasure makes an override look different from the method it overrides.
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.Supplier;

class Main {
    static class Box<T> {
        T content;

        public T get() { return content; }

        public void accept(T value) { content = value; }
    }

    interface TextSource { String get(); }

    interface TextSink { void accept(String text); }

    static class TextBox extends Box<String> implements TextSource, TextSink {}

    static class LoudBox extends TextBox {
        public void accept(String text) { super.accept(text + "!"); }
    }

    static class Printer {
        public void accept(Integer number) { System.out.println("printed " + number); }
    }

    static class ConsumingPrinter extends Printer implements Consumer<Integer> {}

    static class NumberBox<N extends Number> extends Box<N> {
        public void accept(N value) { System.out.println("number " + value.intValue()); }
    }

    static class DoubleBox extends NumberBox<Double> {
        public void accept(Double value) { System.out.println("double " + value); }
    }

    interface Trimmer extends Function<String, String> { String apply(String text); }

    interface IntSink extends Consumer<Integer> {
        void take(int value);

        default void accept(Integer value) { take(value + 1); }
    }

    interface Narrow extends Supplier<CharSequence>, TextSource { String get(); }

    interface Marker { default String mark() { return "marked"; } }

    @SuppressWarnings({"unchecked", "rawtypes"})
    public static void main(String[] args) {
        for (TextBox box : new TextBox[] {new TextBox(), new LoudBox()}) {
            ((TextSink) box).accept("a");
            System.out.println(((TextSource) box).get().length());
            ((Box<String>) box).accept("b");
            System.out.println(box.get());
        }
        Consumer<Integer> consumer = new ConsumingPrinter();
        consumer.accept(4);
        Box<Double> doubles = new DoubleBox();
        doubles.accept(2.5);
        ((NumberBox<Double>) doubles).accept(3.5);
        ((Box<Double>) new NumberBox<Double>()).accept(4.5);

        Trimmer trimmer = String::trim;
        System.out.println(trimmer.apply(" x ") + trimmer.andThen(String::length).apply(" yy "));
        consumer = (IntSink) value -> System.out.println("took " + value);
        consumer.accept(1);
        Narrow narrow = () -> "narrow";
        System.out.println(((Supplier<CharSequence>) narrow).get() + ((TextSource) narrow).get());
        Object both = (Runnable & Marker) () -> System.out.println("ran");
        ((Runnable) both).run();
        System.out.println(((Marker) both).mark() + " " + both.equals(both));

        try {
            ((Box) doubles).accept("text");
        } catch (ClassCastException e) {
            System.out.println("the bridge casts its argument");
        }
        TextBox polluted = new TextBox();
        ((Box) polluted).content = 1;
        Object unchecked = polluted.content;
        try {
            System.out.println(((TextSource) polluted).get().length());
        } catch (ClassCastException e) {
            System.out.println("the result is cast: " + unchecked);
        }
    }
}

// A case with a guard does not count towards exhaustiveness.
// error: 6
class Main {
    public static void main(String[] args) {
        Object value = args;
        switch (value) {
            case Object any when any.hashCode() > 0 -> {}
        }
    }
}

public class Main {
    static class A {}
    static class Ab {}
    static class Abc {}
    static class Abd {
        static class Inner {}
    }
    static class B {}
    static class Café {}
    static class Ωmega {}
    static class Literal {}

    public static void main(String[] args) {
        Object[] objects = {
            new Abd.Inner(), new Abc(), new A(), new B(), new Ab(), new Abd(), new Café(), new Ωmega(), new Literal(),
            new int[0], new A[0][0], "", 1,
        };
        for (Object object : objects) {
            String name = object.getClass().getName();
            System.gc();
            System.out.println(name + " " + name.hashCode() + " " + (name == object.getClass().getName()) + " "
                    + (name == "Main$Literal") + " " + name.getClass().getName() + " " + name.substring(1));
        }
    }
}

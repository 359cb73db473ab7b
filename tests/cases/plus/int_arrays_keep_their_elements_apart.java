// An int array holds what is stored into it, directly or by a copy, and nothing that other arrays hold.
// live skipflow: Main.nine
// dead skipflow-plus: Main.nine
class Main {
    public static void main(String[] args) {
        int[] steps = {1, 2};
        int[] nines = {9, 9};
        if (steps[args.length] == 9) {
            nine();
        }
        int[] copied = new int[2];
        System.arraycopy(nines, 0, copied, 0, 1);
        int[] cloned = nines.clone();
        cloned[1] = 4;
        System.out.println((copied[0] == 9) + " " + (copied[1] == 0) + " " + (cloned[1] == 4) + " " + nines[1]);
    }

    static void nine() { System.out.println("nine"); }
}

// error: 3
public class literals_and_statements {
    long distance = 9460730472580800;
    String path = "C:\data";

    area(int side) {
        side == 4;
    }
}

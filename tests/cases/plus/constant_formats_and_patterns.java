// Constant formats and patterns are parsed by the analysis, so what they do not use stays out.
// live skipflow: java.util.FormatConversions.hexadecimal
// dead skipflow-plus: java.util.FormatConversions.hexadecimal
// live skipflow: java.util.regex.Engine.lookAround
// dead skipflow-plus: java.util.regex.Engine.lookAround
class Main {
    public static void main(String[] args) {
        for (String pair : "a = 1.5,b=22.25".split(",")) {
            String[] sides = pair.split("\\s*=\\s*");
            System.out.printf("%-3s|%7.1f|%03d%n", sides[0], Double.parseDouble(sides[1]), pair.length());
        }
    }
}

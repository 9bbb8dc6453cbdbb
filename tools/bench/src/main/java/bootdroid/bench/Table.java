package bootdroid.bench;

import java.util.Locale;

/** Prints the benchmark's results in Markdown, each row as soon as it is known. */
final class Table {
    private Table() {}

    static void head() {
        System.out.println(
                "| What | Measured | Against | Ratio | Target | |\n|---|---|---|---|---|---|");
    }

    /** A row whose ratio should be at most {@code limit}. */
    static void row(String what, double measured, double against, String unit, double limit) {
        String verdict = measured / against <= limit ? "met" : "**missed**";
        print(what, sides(measured, against, unit), format("%.2f", limit), verdict);
    }

    static void comparison(String what, double measured, double against, String unit) {
        print(what, sides(measured, against, unit), "none", "");
    }

    static void missing(String what, double limit, String why) {
        print(what, "| |", format("%.2f", limit), "not compared: " + why);
    }

    private static String sides(double measured, double against, String unit) {
        return String.join(
                " | ",
                amount(measured, unit),
                amount(against, unit),
                format("%.3f", measured / against));
    }

    private static String amount(double value, String unit) {
        return format(value < 100 ? "%.1f" : "%,.0f", value) + " " + unit;
    }

    private static String format(String pattern, double value) {
        return String.format(Locale.ROOT, pattern, value);
    }

    private static void print(String... cells) {
        System.out.println("| " + String.join(" | ", cells) + " |");
    }
}

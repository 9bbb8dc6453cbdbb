package bootdroid.emulator;

import bootdroid.shell.ConsoleClient;

import java.io.IOException;
import java.io.PrintStream;
import java.util.List;

/** Prints the device's processes under their parents, as its own {@code ps} sees them. */
final class ProcessTree {
    private ProcessTree() {}

    static void print(PrintStream out) throws IOException {
        List<String[]> rows =
                ConsoleClient.outputOf("ps").lines().skip(1).map(line -> line.split(" +")).toList();
        out.println("\n  PID USER     NAME");
        for (String[] row : rows) {
            if (row[row.length - 1].equals("/init")) print(out, rows, row, "");
        }
    }

    private static void print(
            PrintStream out, List<String[]> rows, String[] process, String indent) {
        out.printf("%5s %-8s %s%s%n", process[1], process[0], indent, process[process.length - 1]);
        for (String[] row : rows) {
            if (row[2].equals(process[1])) print(out, rows, row, indent + "  ");
        }
    }
}

package bootdroid.emulator;

import com.android.init.Checker;
import com.android.init.Problem;

import com.google.gson.GsonBuilder;

import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.SortedSet;
import java.util.concurrent.Callable;

/** {@code bootdroid check}. */
@Command(
        name = "check",
        description =
                "Checks rc and prop files, manifests and APKs without booting. Exits 1 on an error.")
final class CheckCommand implements Callable<Integer> {
    @Option(
            names = "--json",
            description = "Print what was parsed: a JSON object on a line for each file.")
    boolean json;

    @Parameters(
            paramLabel = "FILE",
            arity = "1..*",
            description = "A name that ends in .rc, .prop, .xml or .apk.")
    final List<Path> files = new ArrayList<>();

    @Override
    public Integer call() {
        int status = 0;
        for (Path file : files) {
            try {
                if (!check(file)) status = 1;
            } catch (IOException e) {
                status = Main.report(e);
            }
        }
        return status;
    }

    private boolean check(Path file) throws IOException {
        String name = file.toString().toLowerCase(Locale.ROOT);

        if (name.endsWith(".apk") || name.endsWith(".xml")) {
            PackageReport report = PackageReport.of(file, name.endsWith(".apk"));
            boolean passed = print(report, report.problems());
            if (!json) printMissingApis(file, report.missingApis());
            return passed;
        }
        boolean isPropFile = name.endsWith(".prop") || name.endsWith("prop.default");
        if (!isPropFile && !name.endsWith(".rc")) {
            throw new IOException(file + ": the name ends in none of .rc, .prop, .xml and .apk");
        }
        Checker.Report report = Checker.check(file, isPropFile);
        return print(report, report.problems());
    }

    private static void printMissingApis(Path apk, Map<String, SortedSet<String>> missing) {
        if (missing.isEmpty()) return;
        System.out.println(
                apk
                        + ":1: warning: it uses APIs that are missing here, and fails if it reaches one:");
        missing.forEach(
                (type, members) -> {
                    if (members.isEmpty()) System.out.println("    class " + type);
                    for (String member : members) System.out.println("    " + type + "." + member);
                });
    }

    private boolean print(Object report, List<Problem> problems) {
        if (json) {
            System.out.println(new GsonBuilder().disableHtmlEscaping().create().toJson(report));
        } else {
            problems.forEach(System.out::println);
        }
        return problems.stream().noneMatch(Problem::isError);
    }
}

package com.android.init;

import static java.util.Objects.requireNonNull;

import bootdroid.Mirrors;
import bootdroid.os.DevicePaths;
import bootdroid.os.Program;
import bootdroid.text.Causes;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** Reads an rc or prop file on the host as init would, without running any of it. */
@Mirrors(value = "system/core/init/host_init_verifier.cpp", release = "9")
public final class Checker {
    /** A {@code service} section. */
    public record ServiceSummary(String name, List<String> argv, String file, int line) {}

    /** An {@code on} section. Each command is a list of words. */
    public record ActionSummary(
            String trigger, List<List<String>> commands, String file, int line) {}

    /** What was read, imports included. */
    public record Report(
            List<ServiceSummary> services,
            List<ActionSummary> actions,
            Map<String, String> properties,
            List<Problem> problems) {}

    private Checker() {}

    /** Imports are looked for in the device that holds the file, or else below its directory. */
    public static Report check(Path given, boolean isPropFile) throws IOException {
        Path file = given.toRealPath();
        if (!Files.isRegularFile(file)) throw new IOException(given + " is not a file");
        Path root = requireNonNull(file.getParent());
        for (Path at = root; at != null; at = at.getParent()) {
            if (isDevice(at)) root = at;
        }
        System.setProperty(DevicePaths.ROOT_PROPERTY, root.toString());

        Report report =
                new Report(
                        new ArrayList<>(),
                        new ArrayList<>(),
                        new LinkedHashMap<>(),
                        new ArrayList<>());
        if (isPropFile) {
            readProperties(file, given.toString(), report);
        } else {
            readRc(file, given.toString(), report);
        }
        report.problems().sort(Comparator.comparing(Problem::file).thenComparingInt(Problem::line));
        return report;
    }

    private static void readRc(Path file, String name, Report report) throws IOException {
        RcParser rc = new RcParser(report.problems()::add);
        rc.parse(file, name);
        for (Service service : rc.services.values()) {
            checkProgram(service.header, service.argv, report);
            checkExecs(service.onRestart, report);
            report.services()
                    .add(
                            new ServiceSummary(
                                    service.name,
                                    service.argv,
                                    service.header.file(),
                                    service.header.line()));
        }
        for (Action action : rc.actions) {
            checkExecs(action.commands, report);
            String trigger = String.join(" ", action.header.from(1).words());
            List<List<String>> commands = action.commands.stream().map(Statement::words).toList();
            report.actions()
                    .add(
                            new ActionSummary(
                                    trigger, commands, action.header.file(), action.header.line()));
        }
    }

    private static void checkExecs(List<Statement> commands, Report report) {
        for (Statement command : commands) {
            if (command.keyword().equals("exec")) {
                checkProgram(command, Service.argvOfExec(command), report);
            }
        }
    }

    /** Only a device can say which programs there are. */
    private static void checkProgram(Statement statement, List<String> argv, Report report) {
        if (!isDevice(DevicePaths.root())) return;
        try {
            if (argv.isEmpty()) throw new IOException("no program is named");
            Program.requireExecutable(argv.get(0));
        } catch (IOException e) {
            report.problems().add(statement.error("init cannot run this: " + Causes.of(e)));
        }
    }

    private static boolean isDevice(Path directory) {
        return Files.exists(directory.resolve(".bootdroid/format"));
    }

    private static void readProperties(Path file, String name, Report report) throws IOException {
        PropertyFile properties = new PropertyFile(report.problems()::add);
        properties.read(file, name, "*");
        for (PropertyFile.Entry entry : properties.entries) {
            if (entry.name().startsWith("ro.") && report.properties().containsKey(entry.name())) {
                report.problems()
                        .add(
                                Problem.warning(
                                        entry.file(),
                                        entry.line(),
                                        entry.name() + " is read-only, and set already"));
            } else {
                report.properties().put(entry.name(), entry.value());
            }
        }
    }
}

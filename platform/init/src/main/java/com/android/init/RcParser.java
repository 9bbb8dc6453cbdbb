package com.android.init;

import bootdroid.Mirrors;
import bootdroid.os.DevicePaths;
import bootdroid.text.TextFiles;

import java.io.FileNotFoundException;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.Consumer;

/** Reads rc files into actions and services. A bad line is reported and skipped. */
@Mirrors("system/core/init/init_parser.cpp")
final class RcParser {
    private static final int MAX_IMPORT_DEPTH = 32;

    final List<Action> actions = new ArrayList<>();
    final Map<String, Service> services = new LinkedHashMap<>();

    private final Consumer<Problem> mProblems;
    private final Set<Path> mParsed = new HashSet<>();
    private final Deque<Path> mImporting = new ArrayDeque<>();

    RcParser(Consumer<Problem> problems) {
        mProblems = problems;
    }

    /** Reads the file that problems call {@code name}, and after its end those that it imports. */
    void parse(Path file, String name) throws IOException {
        if (!Files.isRegularFile(file)) throw new FileNotFoundException("cannot find " + name);
        mParsed.add(file);
        List<Statement> imports = new ArrayList<>();
        List<Service> defined = new ArrayList<>();
        Consumer<Statement> section = RcParser::refuseOutsideSection;
        for (Statement statement :
                Tokenizer.statements(name, TextFiles.read(file, name), mProblems)) {
            try {
                if (List.of("on", "service", "import").contains(statement.keyword())) {
                    section = underBadHeader -> {};
                    section = openSection(statement, imports, defined);
                } else {
                    section.accept(statement);
                }
            } catch (IllegalArgumentException e) {
                mProblems.accept(statement.error(String.valueOf(e.getMessage())));
            }
        }
        for (Service service : defined) define(service);

        mImporting.push(file);
        for (Statement statement : imports) follow(statement);
        mImporting.pop();
    }

    /** Reads the rc files of a directory, if there is one, that no import has read. */
    void parseRemaining(String directory) throws IOException {
        for (String name : rcFilesIn(DevicePaths.resolve(directory), directory)) {
            try {
                Path file = DevicePaths.resolve(name);
                if (!mParsed.contains(file)) parse(file, name);
            } catch (IOException e) {
                mProblems.accept(Problem.error(name, 1, "could not read: " + e.getMessage()));
            }
        }
    }

    private static List<String> rcFilesIn(Path directory, String name) {
        List<String> files = new ArrayList<>();
        for (String entry : Objects.requireNonNullElse(directory.toFile().list(), new String[0])) {
            if (entry.endsWith(".rc")) files.add(name.replaceAll("/$", "") + "/" + entry);
        }
        files.sort(null);
        return files;
    }

    /** Returns what takes the lines under this header. */
    private Consumer<Statement> openSection(
            Statement header, List<Statement> imports, List<Service> defined) {
        if (header.keyword().equals("on")) {
            Action action = new Action(header, mProblems);
            actions.add(action);
            return command -> {
                Keywords.COMMAND.check(command, mProblems);
                action.commands.add(command);
            };
        }
        if (header.keyword().equals("service")) {
            Service service = new Service(header, mProblems);
            defined.add(service);
            return option -> service.addOption(option, mProblems);
        }
        if (header.argCount() != 1) {
            throw new IllegalArgumentException("single argument needed for import");
        }
        imports.add(header);
        return RcParser::refuseOutsideSection;
    }

    private void define(Service service) {
        if (service.overrides || !services.containsKey(service.name)) {
            services.put(service.name, service);
        } else {
            mProblems.accept(
                    service.header.error(
                            "ignored duplicate definition of service '" + service.name + "'"));
        }
    }

    private void follow(Statement statement) {
        try {
            String name = Expansion.expand(statement.arg(1));
            Path target = DevicePaths.resolve(name);
            if (!Files.exists(target)) {
                // Files that were copied off a device often lie side by side.
                String directory = DevicePaths.toDevicePath(mImporting.getFirst()) + "/../";
                target = DevicePaths.resolve(directory + name.substring(name.lastIndexOf('/') + 1));
                if (!Files.isRegularFile(target)) {
                    throw new FileNotFoundException("cannot find " + name);
                }
            }
            if (!Files.isDirectory(target)) importFile(target, name, statement);
            for (String file : rcFilesIn(target, name)) {
                importFile(DevicePaths.resolve(file), file, statement);
            }
        } catch (FileNotFoundException | IllegalArgumentException e) {
            mProblems.accept(statement.warning("could not import: " + e.getMessage()));
        } catch (IOException e) {
            mProblems.accept(statement.error("could not import: " + e.getMessage()));
        }
    }

    private void importFile(Path file, String name, Statement statement) throws IOException {
        if (mImporting.contains(file)) {
            throw new IOException("import cycle: " + name + " leads back to itself");
        }
        if (mImporting.size() >= MAX_IMPORT_DEPTH) {
            throw new IOException("imports are nested deeper than " + MAX_IMPORT_DEPTH);
        }
        if (mParsed.contains(file)) {
            mProblems.accept(statement.warning(name + " is imported already"));
        } else {
            parse(file, name);
        }
    }

    private static void refuseOutsideSection(Statement statement) {
        throw new IllegalArgumentException("'" + statement.keyword() + "' is outside any section");
    }
}

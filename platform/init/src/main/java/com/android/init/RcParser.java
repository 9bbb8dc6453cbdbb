package com.android.init;

import bootdroid.Mirrors;
import bootdroid.os.DevicePaths;
import bootdroid.text.TextFiles;

import java.io.FileNotFoundException;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Consumer;

/** Reads rc files into actions and services. A bad line is reported and skipped. */
@Mirrors("system/core/init/init_parser.cpp")
final class RcParser {
    final List<Action> actions = new ArrayList<>();
    final Map<String, Service> services = new LinkedHashMap<>();

    private final Consumer<String> mProblems;
    private final Set<Path> mParsed = new HashSet<>();

    RcParser(Consumer<String> problems) {
        mProblems = problems;
    }

    /** Reads a file, and after its end the files that it imports. */
    void parse(String file) throws IOException {
        Path path = DevicePaths.resolve(file);
        if (!Files.isRegularFile(path)) throw new FileNotFoundException("cannot find " + file);
        if (!mParsed.add(path)) throw new IOException(file + " is imported twice, or in a cycle");

        List<Statement> imports = new ArrayList<>();
        Consumer<Statement> section = RcParser::refuseOutsideSection;
        for (Statement statement :
                Tokenizer.statements(file, TextFiles.read(path, file), mProblems)) {
            try {
                if (List.of("on", "service", "import").contains(statement.keyword())) {
                    section = underBadHeader -> {};
                    section = openSection(statement, imports);
                } else {
                    section.accept(statement);
                }
            } catch (IllegalArgumentException e) {
                mProblems.accept(statement.describe(String.valueOf(e.getMessage())));
            }
        }
        for (Statement statement : imports) {
            try {
                parse(PropertyService.expand(statement.arg(1)));
            } catch (IOException | IllegalArgumentException e) {
                mProblems.accept(statement.describe("could not import: " + e.getMessage()));
            }
        }
    }

    /** Throws unless the table knows the keyword, and the statement has that many arguments. */
    static void checkKeyword(Statement statement, Map<String, Integer> table, String kind) {
        Integer needed = table.get(statement.keyword());
        if (needed == null) {
            throw new IllegalArgumentException(
                    "invalid " + kind + " '" + statement.keyword() + "'");
        }
        if (statement.argCount() < needed) {
            throw new IllegalArgumentException(
                    statement.keyword()
                            + " requires "
                            + needed
                            + (needed == 1 ? " argument" : " arguments"));
        }
    }

    /** Returns what takes the lines under this header. */
    private Consumer<Statement> openSection(Statement header, List<Statement> imports) {
        if (header.keyword().equals("on")) {
            Action action = new Action(header);
            actions.add(action);
            return action::addCommand;
        }
        if (header.keyword().equals("service")) {
            Service service = new Service(header);
            if (services.putIfAbsent(service.name, service) != null) {
                throw new IllegalArgumentException(
                        "ignored duplicate definition of service '" + service.name + "'");
            }
            return service::addOption;
        }
        if (header.argCount() != 1) {
            throw new IllegalArgumentException("single argument needed for import");
        }
        imports.add(header);
        return RcParser::refuseOutsideSection;
    }

    private static void refuseOutsideSection(Statement statement) {
        throw new IllegalArgumentException("'" + statement.keyword() + "' is outside any section");
    }
}

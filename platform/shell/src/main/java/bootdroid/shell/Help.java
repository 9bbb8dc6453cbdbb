package bootdroid.shell;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.google.common.io.Resources;

import java.io.IOException;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** {@code help}, and each command's {@code --help}. The text is in {@code help.txt}. */
final class Help {
    /** To these, {@code --help} is an operand. */
    private static final Set<String> LITERAL = Set.of("[", "echo", "false", "test", "true");

    private Help() {}

    /** The same commands, which now answer {@code --help}, and {@code -h} if it is all they get. */
    static Map<String, Command> addTo(Map<String, Command> commands) {
        Map<String, Command> helpful = new HashMap<>(commands);
        helpful.replaceAll(
                (name, command) ->
                        LITERAL.contains(name)
                                ? command
                                : (args, io) -> {
                                    List<String> words = args.rest();
                                    if (words.indexOf("--help") != 0
                                            && !words.equals(List.of("-h"))) {
                                        return command.run(new Arguments(words), io);
                                    }
                                    io.out().print(of(name));
                                    return 0;
                                });
        return Map.copyOf(helpful);
    }

    static int run(Arguments args, Streams io) throws IOException {
        String name = args.nextOr("");
        args.end();
        if (name.isEmpty()) {
            io.out().println("Commands: " + String.join(" ", Commands.names()));
            io.out().println("help COMMAND says what one takes.");
        } else {
            io.out().print(of(name));
        }
        return 0;
    }

    /**
     * An entry starts with the command's name in the first column. Its other lines are indented.
     */
    static String of(String name) throws IOException {
        String all = Resources.toString(Resources.getResource(Help.class, "help.txt"), UTF_8);
        for (String entry : all.split("(?<=\n)(?=\\S)")) {
            if (entry.split("\\s", 2)[0].equals(name)) return "usage: " + entry;
        }
        throw new IllegalArgumentException("no such command '" + name + "'");
    }
}

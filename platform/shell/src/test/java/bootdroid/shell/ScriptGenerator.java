package bootdroid.shell;

import java.util.Random;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Writes random scripts that end, and that use only builtins and the function {@code show}. */
final class ScriptGenerator {
    private static final Pattern HOLE = Pattern.compile("<([A-Z]+)>");

    private final Random mRandom;

    ScriptGenerator(long seed) {
        mRandom = new Random(seed);
    }

    String script() {
        String start = "a='x y'; b=; c=ab.cd.ab; n=3; set -- p 'q r'\n";
        return start
                + fill(
                        pick("", "", "set -e\n")
                                + "f() { <COMMAND>; }\n<COMMAND>\nf <WORD>\n<COMMAND>; echo $?\n",
                        4);
    }

    private String fill(String template, int depth) {
        return HOLE.matcher(template)
                .replaceAll(
                        hole ->
                                Matcher.quoteReplacement(
                                        fill(choose(hole.group(1), depth), depth - 1)));
    }

    private String choose(String kind, int depth) {
        boolean leaf = depth <= 0 || mRandom.nextInt(4) == 0;
        return switch (kind) {
            case "COMMAND" ->
                    leaf
                            ? pick(
                                    "show <WORD> <WORD>",
                                    "show <PIECE><PIECE>",
                                    "<NAME>=<WORD>",
                                    "true",
                                    "false",
                                    "<TEST>",
                                    "echo $?")
                            : pick(
                                    "<COMMAND>; <COMMAND>",
                                    "{ <COMMAND>; } && { <COMMAND>; }",
                                    "{ <COMMAND>; } || { <COMMAND>; }",
                                    "( <COMMAND>; exit <DIGIT> )",
                                    "if <TEST>; then <COMMAND>; else <COMMAND>; fi",
                                    "if ! <TEST>\nthen <COMMAND>\nfi",
                                    "for a in <WORD> <WORD>; do <COMMAND>; <TEST> && break; done",
                                    "while <TEST>; do <COMMAND>; break; done",
                                    "case <WORD> in <PATTERN>) <COMMAND>;; <PATTERN>|<PATTERN>) <COMMAND>;; esac",
                                    "{ <COMMAND>; } | while read -r a b; do show \"$a\" \"$b\"; done",
                                    "show <WORD> <WORD> <WORD>");
            case "TEST" ->
                    pick(
                            "[ \"<VALUE>\" = \"<VALUE>\" ]",
                            "[ -n \"<VALUE>\" ]",
                            "[[ <VALUE> == <PATTERN> ]]",
                            "(( <SUM> ))",
                            "[ $((<SUM>)) -gt <DIGIT> ]");
            case "WORD" ->
                    pick(
                            "<VALUE>",
                            "<VALUE>",
                            "\"<VALUE>\"",
                            "\"<VALUE> <VALUE>\"",
                            "w",
                            "'s  t'",
                            "''",
                            "u\\ v",
                            "\"$@\"",
                            "\"$*\"");
            // mksh itself loses words in which some of the longer forms follow other text.
            case "PIECE" -> pick("${<NAME>}", "\"${<NAME>}\"", "${2}", "w", "''", "\"$@\"");
            case "VALUE" ->
                    leaf
                            ? pick(
                                    "${<NAME>}",
                                    "${1}",
                                    "${2}",
                                    "$#",
                                    "${#<NAME>}",
                                    "${<NAME>:<DIGIT>:<DIGIT>}")
                            : pick(
                                    "${<NAME>:-<VALUE>}",
                                    "${<NAME>-<VALUE>}",
                                    "${<NAME>:+<VALUE>}",
                                    "${<NAME>#<PATTERN>}",
                                    "${<NAME>##<PATTERN>}",
                                    "${<NAME>%<PATTERN>}",
                                    "${<NAME>%%<PATTERN>}",
                                    "${<NAME>/b<PATTERN>/_}",
                                    "${<NAME>//[a-c]/_}",
                                    "$((<SUM>))",
                                    "$(echo <WORD>)");
            case "SUM" ->
                    leaf
                            ? pick("<DIGIT>", "n", "0x7fffffff", "-<DIGIT>")
                            : pick(
                                    "<SUM> <OPERATOR> <SUM>",
                                    "(<SUM>) <OPERATOR> <SUM>",
                                    "(<SUM> ? <SUM> : <SUM>)",
                                    "!(<SUM>)",
                                    "~(<SUM>)",
                                    "(<SUM>) / 3",
                                    "(<SUM>) % 5",
                                    "((<SUM>) << <DIGIT>)",
                                    "(n += <DIGIT>)");
            case "OPERATOR" ->
                    pick("+", "-", "*", "&", "|", "^", "&&", "||", "<", "<=", ">", "==", "!=");
            case "PATTERN" ->
                    pick(
                            "*", "?", "a*", "*b", "*.", ".*", "[a-c]*", "*[!a-c]", "x\\ y", "*' '*",
                            "??*", "p");
            case "NAME" -> pick("a", "b", "c", "u");
            default -> Integer.toString(mRandom.nextInt(5));
        };
    }

    private String pick(String... choices) {
        return choices[mRandom.nextInt(choices.length)];
    }
}

package bootdroid.shell.internal;

import bootdroid.shell.internal.Node.Assignment;
import bootdroid.shell.internal.Word.Part;
import bootdroid.shell.internal.Word.Text;

import org.jspecify.annotations.Nullable;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Tells which words are assignments. */
public final class Assignments {
    private static final Pattern START = Pattern.compile("([A-Za-z_]\\w*)(\\+?=|\\[)");
    private static final Pattern END_OF_INDEX = Pattern.compile("]\\+?=");
    private static final Set<String> DECLARATIONS =
            Set.of("export", "integer", "local", "readonly", "typeset");

    private Assignments() {}

    /** Whether a command such as {@code export} takes this argument whole, as an assignment. */
    public static boolean isDeclared(Word command, Word argument) {
        return DECLARATIONS.contains(command.literal()) && of(argument) != null;
    }

    static @Nullable Assignment of(Word word) {
        Matcher start = START.matcher(word.start());
        if (!start.lookingAt()) return null;
        String name = start.group(1);
        Word rest = after(word, 0, start.end());
        if (!start.group(2).equals("[")) {
            return new Assignment(name, null, start.group(2).equals("+="), rest, null);
        }
        for (int i = 0; i < rest.parts().size(); i++) {
            String text = Word.plain(rest.parts().get(i));
            Matcher end = END_OF_INDEX.matcher(text);
            if (!end.find()) continue;
            List<Part> index = new ArrayList<>(rest.parts().subList(0, i));
            index.add(new Text(text.substring(0, end.start()), false));
            Word value = after(rest, i, end.end());
            return new Assignment(name, new Word(index), end.group().contains("+"), value, null);
        }
        return null;
    }

    /** The rest of a word, from an offset in one of its plain parts. */
    private static Word after(Word word, int part, int offset) {
        List<Part> parts = new ArrayList<>(word.parts().subList(part + 1, word.parts().size()));
        String text = Word.plain(word.parts().get(part)).substring(offset);
        if (!text.isEmpty()) parts.add(0, new Text(text, false));
        return new Word(parts);
    }
}

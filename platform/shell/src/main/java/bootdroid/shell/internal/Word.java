package bootdroid.shell.internal;

import org.jspecify.annotations.Nullable;

import java.util.List;

/** One word of a script, before it is expanded. */
public record Word(List<Part> parts) {
    static final Word EMPTY = new Word(List.of());

    /** A piece of a word. */
    public sealed interface Part {}

    /** Characters as they stand. Quoted ones are no wildcards, and are never split. */
    public record Text(String text, boolean quoted) implements Part {}

    /** What stands between double quotes. */
    public record Quoted(Word inside) implements Part {}

    /**
     * {@code $name} or {@code ${name[index] operator first second}}. The operator is as it is
     * written, or empty, or one of the two constants.
     */
    public record Parameter(
            String name, @Nullable Word index, String operator, Word first, @Nullable Word second)
            implements Part {
        /** The operator of {@code ${#name}}. */
        public static final String LENGTH = "length";

        /** The operator of {@code ${!name[@]}}. */
        public static final String INDICES = "indices";

        /** {@code @} or {@code *} if this stands for a whole list, and otherwise empty. */
        public String list() {
            String selector = index == null ? name : index.literal();
            return selector.equals("@") || selector.equals("*") ? selector : "";
        }
    }

    /** {@code $(commands)}, or the same in backquotes. */
    public record Substitution(Node commands) implements Part {}

    /** {@code $((expression))}. */
    public record Calculation(Word expression) implements Part {}

    /** The word if it is plain text with no quotes, as a keyword is, and otherwise empty. */
    public String literal() {
        return parts.size() == 1 ? start() : "";
    }

    /** The plain text that the word starts with. */
    public String start() {
        return parts.isEmpty() ? "" : plain(parts.get(0));
    }

    static String plain(Part part) {
        return part instanceof Text text && !text.quoted() ? text.text() : "";
    }
}

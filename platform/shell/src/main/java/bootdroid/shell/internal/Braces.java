package bootdroid.shell.internal;

import bootdroid.shell.internal.Word.Part;
import bootdroid.shell.internal.Word.Text;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;

/** Makes the words {@code ab} and {@code ac} of {@code a{b,c}}. */
final class Braces {
    private static final int MAX_WORDS = 1024;

    private Braces() {}

    static List<Word> expand(Word word, Source source) {
        if (word.parts().stream().noneMatch(part -> Word.plain(part).contains("{"))) {
            return List.of(word);
        }
        List<Word> words = new ArrayList<>();
        Deque<List<Part>> pending = new ArrayDeque<>(List.of(cutAtMarks(word)));
        while (!pending.isEmpty()) {
            List<Part> parts = pending.pop();
            List<Integer> marks = firstGroup(parts);
            if (marks.isEmpty()) words.add(new Word(parts));
            if (words.size() + pending.size() + marks.size() - 1 > MAX_WORDS) {
                throw source.error("braces make more than " + MAX_WORDS + " words");
            }
            for (int i = marks.size() - 1; i > 0; i--) {
                List<Part> choice = new ArrayList<>(parts.subList(0, marks.get(0)));
                choice.addAll(parts.subList(marks.get(i - 1) + 1, marks.get(i)));
                choice.addAll(parts.subList(marks.get(marks.size() - 1) + 1, parts.size()));
                if (choice.isEmpty()) choice.add(new Text("", true));
                pending.push(choice);
            }
        }
        return words;
    }

    /** Gives each brace and comma a part of its own. */
    private static List<Part> cutAtMarks(Word word) {
        List<Part> parts = new ArrayList<>();
        for (Part part : word.parts()) {
            if (Word.plain(part).isEmpty()) {
                parts.add(part);
                continue;
            }
            for (String piece : Word.plain(part).split("(?=[{,}])|(?<=[{,}])", 0)) {
                parts.add(new Text(piece, false));
            }
        }
        return parts;
    }

    /**
     * Where the braces and commas of the leftmost group are, or nothing if no group has a comma.
     */
    private static List<Integer> firstGroup(List<Part> parts) {
        List<Integer> first = List.of();
        Deque<List<Integer>> open = new ArrayDeque<>();
        for (int i = 0; i < parts.size(); i++) {
            String text = Word.plain(parts.get(i));
            if (text.equals("{")) open.push(new ArrayList<>());
            if (open.isEmpty() || !List.of("{", ",", "}").contains(text)) continue;
            open.getFirst().add(i);
            if (!text.equals("}")) continue;
            List<Integer> group = open.pop();
            if (group.size() > 2 && (first.isEmpty() || group.get(0) < first.get(0))) first = group;
        }
        return first;
    }
}

package bootdroid.shell;

import bootdroid.proc.internal.Mounts;
import bootdroid.shell.internal.Glob;
import bootdroid.shell.internal.ShellError;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.util.ArrayList;
import java.util.List;

/** Collects the pieces of expanded words as arguments: splits them at IFS, and matches files. */
final class Fields {
    static final String DEFAULT_IFS = " \t\n";

    private final ShellState mShell;
    private final List<String> mDone = new ArrayList<>();
    private final StringBuilder mText = new StringBuilder();

    /** The same as {@link #mText}, with a backslash before what was quoted. */
    private final StringBuilder mPattern = new StringBuilder();

    private boolean mStarted;
    private boolean mMayBeWild;

    /** Whether a blank has just ended a field, so that a separator after it makes no empty one. */
    private boolean mAfterBlank;

    private int mLength;

    Fields(ShellState shell) {
        mShell = shell;
    }

    static boolean isBlank(char c) {
        return DEFAULT_IFS.indexOf(c) >= 0;
    }

    /** Even an empty text makes a field, if it is quoted. */
    void add(String text, boolean quoted) {
        if (text.isEmpty() && !quoted) return;
        count(text);
        mText.append(text);
        mPattern.append(quoted ? Glob.escape(text) : text.replace("\\", "\\\\"));
        mMayBeWild |= !quoted && (text.contains("*") || text.contains("?") || text.contains("["));
        mStarted = true;
        mAfterBlank = false;
    }

    void addSplit(String value) {
        String separators = mShell.variables.get("IFS", DEFAULT_IFS);
        int start = 0;
        for (int i = 0; i < value.length(); i++) {
            char c = value.charAt(i);
            if (separators.indexOf(c) < 0) continue;
            add(value.substring(start, i), false);
            start = i + 1;
            boolean afterBlank = isBlank(c) && (mStarted || mAfterBlank);
            mStarted |= !isBlank(c) && !mAfterBlank;
            end();
            mAfterBlank = afterBlank;
        }
        add(value.substring(start), false);
    }

    void end() {
        List<String> files =
                mMayBeWild && !mShell.options.contains("noglob") ? matchFiles() : List.of();
        if (mStarted) mDone.addAll(files.isEmpty() ? List.of(text()) : files);
        checkCount(mDone);
        mText.setLength(0);
        mPattern.setLength(0);
        mStarted = false;
        mMayBeWild = false;
        mAfterBlank = false;
    }

    List<String> all() {
        return mDone;
    }

    /** Of the field that has not ended. */
    String text() {
        return mText.toString();
    }

    Glob pattern() {
        return new Glob(mPattern.toString());
    }

    private void count(String text) {
        mLength += text.length();
        if (mLength > Variables.MAX_LENGTH) {
            throw new ShellError("the words expand to more than 4 MiB");
        }
    }

    private static void checkCount(List<String> words) {
        if (words.size() > Variables.MAX_ELEMENTS) {
            throw new ShellError("there are more than " + Variables.MAX_ELEMENTS + " words");
        }
    }

    private List<String> matchFiles() {
        Streams io = mShell.streams();
        String[] names = text().split("/", -1);
        String[] patterns = mPattern.toString().split("/", -1);
        List<String> paths = List.of("");
        boolean wild = false;
        for (int i = 0; i < names.length; i++) {
            Glob glob = new Glob(patterns[i]);
            wild |= glob.hasWildcards();
            List<String> longer = new ArrayList<>();
            for (String path : paths) {
                String directory = i == 0 ? "" : path + "/";
                if (!glob.hasWildcards()) {
                    if (!wild || exists(io, directory, names[i])) longer.add(directory + names[i]);
                    continue;
                }
                for (String entry : FileTools.namesIn(io.pathOf(directory + "."))) {
                    boolean hidden = entry.startsWith(".") && !names[i].startsWith(".");
                    if (!hidden && glob.matches(entry)) longer.add(directory + entry);
                }
                checkCount(longer);
            }
            paths = longer;
        }
        return wild ? paths.stream().sorted().toList() : List.of();
    }

    private static boolean exists(Streams io, String directory, String name) {
        try {
            return Files.isDirectory(io.resolve(directory))
                    && Files.exists(
                            Mounts.resolveNoFollow(io.pathOf(directory + name)),
                            LinkOption.NOFOLLOW_LINKS);
        } catch (IOException e) {
            return false;
        }
    }
}

package bootdroid.shell;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;

import bootdroid.os.DurableFiles;

import org.jspecify.annotations.Nullable;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.PrintStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** {@code sed}, with the commands {@code s}, {@code d}, {@code p}, {@code q} and {@code =}. */
final class Sed {
    private static final int MAX_IN_PLACE = 16 << 20;

    private final List<SedScript.Step> mSteps;
    private final boolean mQuiet;
    private final PrintStream mOut;
    private final boolean[] mInRange;

    /** Only a script with {@code $} waits for the next line before it deals with this one. */
    private final boolean mLooksAhead;

    private @Nullable String mHeld;
    private long mNumber;
    private boolean mTerminated = true;
    private boolean mOwesNewline;
    private boolean mQuit;

    private Sed(List<SedScript.Step> steps, boolean quiet, PrintStream out) {
        mSteps = steps;
        mQuiet = quiet;
        mOut = out;
        mInRange = new boolean[steps.size()];
        mLooksAhead =
                steps.stream()
                        .anyMatch(
                                step -> step.addresses().contains(new SedScript.Address(0, null)));
    }

    static int run(Arguments given, Streams io) throws IOException {
        List<String> words = given.rest();
        if (words.stream().anyMatch(word -> word.matches("-[nEr]*i.+"))) {
            throw new IllegalArgumentException("-i makes no backup, and must end its word");
        }
        Arguments args = new Arguments(words);
        Map<Character, List<String>> options = args.options("nErie:");
        String script =
                options.containsKey('e')
                        ? String.join("\n", options.get('e'))
                        : args.next("script");
        List<SedScript.Step> steps =
                SedScript.parse(
                        Lines.asBytes(script),
                        options.containsKey('E') || options.containsKey('r'));
        boolean quiet = options.containsKey('n');
        if (options.containsKey('i')) {
            return FileTools.each(
                    "sed", args.operands("file"), io, name -> edit(name, steps, quiet, io));
        }
        Sed sed = new Sed(steps, quiet, io.out());
        int status = FileTools.each("sed", args.restOr("-"), io, name -> sed.read(io.open(name)));
        sed.release(true);
        return status;
    }

    /** The file changes only when all has gone well. */
    private static void edit(String name, List<SedScript.Step> steps, boolean quiet, Streams io)
            throws IOException {
        Path file = FileTools.changeable(io.resolve(name), name);
        int mode = (int) Files.getAttribute(file, "unix:mode") & 0777;
        if (!Files.isRegularFile(file)) throw new IOException(name + ": not a regular file");
        ByteArrayOutputStream text =
                new ByteArrayOutputStream() {
                    @Override
                    public synchronized void write(byte[] bytes, int offset, int length) {
                        if (size() + length > MAX_IN_PLACE) {
                            throw new IllegalArgumentException(name + ": -i writes at most 16 MiB");
                        }
                        super.write(bytes, offset, length);
                    }
                };
        Sed sed = new Sed(steps, quiet, new PrintStream(text, false, UTF_8));
        sed.read(Files.newInputStream(file));
        sed.release(true);
        DurableFiles.replace(file, text.toByteArray(), mode);
    }

    private void read(InputStream in) throws IOException {
        try (Lines lines = new Lines(in)) {
            while (!mQuit && Lines.isRead(mOut)) {
                String line = lines.next();
                if (line == null) return;
                release(false);
                mHeld = line;
                mTerminated = lines.wasTerminated();
                if (!mLooksAhead) release(false);
            }
        }
    }

    /** Runs the script on the line that has been read, if there is one. */
    private void release(boolean last) {
        String line = mHeld;
        mHeld = null;
        if (line == null || mQuit) return;
        mNumber++;
        for (int i = 0; i < mSteps.size() && !mQuit; i++) {
            SedScript.Step step = mSteps.get(i);
            if (selects(i, line, last) == step.negated()) continue;
            switch (step.command()) {
                case 'd' -> {
                    return;
                }
                case 'p' -> print(line, mTerminated);
                case '=' -> print(Long.toString(mNumber), true);
                case 'q' -> mQuit = true;
                default -> line = substitute(requireNonNull(step.substitution()), line);
            }
        }
        if (!mQuiet) print(line, mTerminated);
    }

    private boolean selects(int index, String line, boolean last) {
        List<SedScript.Address> addresses = mSteps.get(index).addresses();
        if (addresses.size() < 2) {
            return addresses.isEmpty() || matches(addresses.get(0), line, last);
        }
        SedScript.Address end = addresses.get(1);
        // An earlier step may have deleted the range's last line.
        if (end.line() > 0 && mNumber > end.line()) mInRange[index] = false;
        if (mInRange[index]) {
            mInRange[index] = !matches(end, line, last);
            return true;
        }
        mInRange[index] = matches(addresses.get(0), line, last);
        return mInRange[index];
    }

    private boolean matches(SedScript.Address address, String line, boolean last) {
        Pattern pattern = address.pattern();
        if (pattern != null) return PosixRegex.find(PosixRegex.matcher(pattern, line));
        return address.line() == 0 ? last : address.line() == mNumber;
    }

    private String substitute(SedScript.Substitution how, String line) {
        StringBuilder result = new StringBuilder();
        Matcher match = PosixRegex.matcher(how.pattern(), line);
        int copied = 0;
        int count = 0;
        for (int lastEnd = -1;
                (count < how.occurrence() || how.all()) && PosixRegex.find(match);
                lastEnd = match.end()) {
            // An empty match right after another is none.
            if (match.end() == lastEnd || ++count < how.occurrence()) continue;
            result.append(line, copied, match.start());
            expand(how.replacement(), match, result);
            copied = match.end();
        }
        if (count < how.occurrence()) return line;
        result.append(line, copied, line.length());
        if (how.print()) print(result.toString(), mTerminated);
        return result.toString();
    }

    private static void expand(String replacement, Matcher match, StringBuilder result) {
        for (int i = 0; i < replacement.length(); i++) {
            char c = replacement.charAt(i);
            if (c == '\\') {
                c = replacement.charAt(++i);
                if (c >= '0' && c <= '9') {
                    result.append(Objects.toString(match.group(c - '0'), ""));
                } else {
                    result.append("nrt".indexOf(c) < 0 ? c : "\n\r\t".charAt("nrt".indexOf(c)));
                }
            } else {
                result.append(c == '&' ? match.group() : String.valueOf(c));
            }
            if (result.length() > Lines.MAX_BYTES) {
                throw new IllegalArgumentException("a line is longer than 4 MiB");
            }
        }
    }

    private void print(String line, boolean terminated) {
        Lines.print((mOwesNewline ? "\n" : "") + line + (terminated ? "\n" : ""), mOut);
        mOwesNewline = !terminated;
    }
}

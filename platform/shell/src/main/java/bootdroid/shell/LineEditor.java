package bootdroid.shell;

import static java.nio.charset.StandardCharsets.UTF_8;

import android.app.ActivityThread;
import android.os.Process;
import android.os.RemoteException;
import android.os.ServiceManager;

import bootdroid.os.AndroidIds;
import bootdroid.property.PropertyArea;
import bootdroid.text.BulkInputStream;

import org.jline.reader.Candidate;
import org.jline.reader.EndOfFileException;
import org.jline.reader.LineReader;
import org.jline.reader.LineReaderBuilder;
import org.jline.reader.ParsedLine;
import org.jline.reader.UserInterruptException;
import org.jline.reader.impl.DefaultParser;
import org.jline.terminal.Size;
import org.jline.terminal.Terminal;
import org.jline.terminal.impl.ExternalTerminal;

import java.io.Closeable;
import java.io.IOError;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.PrintStream;
import java.util.Collection;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * The terminal of a session, by JLine: echo and Ctrl-C as a pty has them, and a prompt with history
 * and completion.
 */
final class LineEditor implements Closeable {
    private static final Pattern SIZE = Pattern.compile("([1-9]\\d{0,3})x([1-9]\\d{0,3})");

    private final Terminal mTerminal;
    private final Streams mStreams;

    /** Ctrl-C interrupts the calling thread. */
    LineEditor(String type, InputStream in, OutputStream out) throws IOException {
        // For a type that it lacks, JLine would run the host's infocmp.
        mTerminal =
                new ExternalTerminal("sh", type.equals("dumb") ? type : "xterm", in, out, UTF_8);
        mTerminal.setSize(Size.of(80, 24));
        Thread session = Thread.currentThread();
        mTerminal.handle(Terminal.Signal.INT, signal -> session.interrupt());
        PrintStream screen = new PrintStream(mTerminal.output(), true, UTF_8);
        mStreams = new Streams(new Keyboard(), screen, screen, "/");
    }

    Streams streams() {
        return mStreams;
    }

    void resize(String rowsByColumns) {
        Matcher size = SIZE.matcher(rowsByColumns);
        if (!size.lookingAt()) return;
        mTerminal.setSize(
                Size.of(Integer.parseInt(size.group(2)), Integer.parseInt(size.group(1))));
        mTerminal.raise(Terminal.Signal.WINCH);
    }

    void interact(Sh sh, boolean interruptExits) {
        LineReader reader =
                LineReaderBuilder.builder()
                        .terminal(mTerminal)
                        .parser(new DefaultParser().escapeChars(null).quoteChars(new char[0]))
                        .completer((unused, line, candidates) -> complete(sh, line, candidates))
                        .option(LineReader.Option.DISABLE_EVENT_EXPANSION, true)
                        .option(LineReader.Option.BRACKETED_PASTE, false)
                        .option(LineReader.Option.INSERT_TAB, false)
                        .build();
        int uid = Process.myUid();
        while (!sh.exited) {
            try {
                String script =
                        reader.readLine(
                                        (sh.status == 0 ? "" : sh.status + "|")
                                                + AndroidIds.nameOf(uid)
                                                + "@bootdroid:"
                                                + sh.directory().replace("%", "%%")
                                                + (uid == 0 ? " # " : " $ "))
                                + "\n";
                while (!Sh.isComplete(script)) script += reader.readLine("> ") + "\n";
                if (!script.isBlank()) sh.runPart(script, 1);
                if (Thread.interrupted()) mStreams.out().println();
            } catch (UserInterruptException e) {
                sh.status = Sh.INTERRUPTED;
                sh.exited = interruptExits || sh.isKilled();
                Thread.interrupted();
            } catch (EndOfFileException | IOError e) {
                sh.exited = true;
            }
        }
    }

    @Override
    public void close() throws IOException {
        mTerminal.close();
    }

    private void complete(Sh sh, ParsedLine line, List<Candidate> candidates) {
        String word = line.word();
        String before = line.wordIndex() == 0 ? ";" : line.words().get(line.wordIndex() - 1);
        for (String choice : word.startsWith("/") ? List.<String>of() : choicesAfter(before)) {
            candidates.add(new Candidate(choice));
        }
        if (!candidates.isEmpty()) return;
        String directory = word.substring(0, word.lastIndexOf('/') + 1);
        for (String name : FileTools.namesIn(sh.here(mStreams).pathOf(directory + "."))) {
            boolean leadsOn =
                    !FileTools.namesIn(sh.here(mStreams).pathOf(directory + name)).isEmpty();
            candidates.add(
                    new Candidate(
                            directory + name + (leadsOn ? "/" : ""),
                            name,
                            null,
                            null,
                            null,
                            null,
                            !leadsOn));
        }
    }

    private static Collection<String> choicesAfter(String word) {
        try {
            if (word.matches(".*[;|&]")) return Commands.names();
            return switch (word) {
                case "am" -> Am.VERBS;
                case "pm" -> Pm.VERBS;
                case "dumpsys", "check", "call" -> List.of(ServiceManager.listServices());
                case "getprop", "setprop" -> PropertyArea.open().all().keySet();
                case "force-stop", "path", "uninstall", "enable", "disable", "clear", "-p" ->
                        ActivityThread.getPackageManager().getInstalledPackages();
                default -> List.of();
            };
        } catch (IOException | RemoteException | RuntimeException runtimeIsDown) {
            return List.of();
        }
    }

    /** What a command reads. Ctrl-D ends it. */
    private final class Keyboard extends BulkInputStream {
        @Override
        protected int readSome(byte[] bytes, int offset, int count) throws IOException {
            int key = mTerminal.input().read();
            bytes[offset] = (byte) key;
            return key < 0 || key == 4 ? -1 : 1;
        }
    }
}

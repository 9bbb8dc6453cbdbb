package bootdroid.shell;

import static java.nio.charset.StandardCharsets.US_ASCII;
import static java.nio.charset.StandardCharsets.UTF_8;

import org.jspecify.annotations.Nullable;

import java.io.DataInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.PrintStream;
import java.util.List;

/**
 * One client's shell, for the console and for adbd. A request is adb's: {@code
 * shell[,OPTION...]:[SCRIPT]}, with the options {@code v2} for {@link ShellProtocol}, {@code pty}
 * or {@code raw}, and {@code TERM=NAME}.
 */
public final class ShellSession {
    /** The option for a client that sends stdin only when it is asked. */
    static final String ON_DEMAND = "ondemand";

    /** The option for the shell of {@code bootdroid boot}, which Ctrl-C at the prompt ends. */
    static final String INTERRUPT_EXITS = "interrupt-exits";

    private final List<String> mOptions;
    private final String mScript;
    private final InputStream mIn;
    private final OutputStream mOut;
    private final Pipe mStdin = new Pipe(this::askForInput);
    private final Sh mSh = new Sh(List.of("/system/bin/sh"));
    private volatile @Nullable LineEditor mEditor;

    private ShellSession(String request, InputStream in, OutputStream out) {
        String[] parts = request.split(":", 2);
        mOptions = List.of(parts[0].split(","));
        mScript = parts.length < 2 ? "" : parts[1];
        mIn = in;
        mOut = out;
    }

    /**
     * Runs on the calling thread, which the end of {@code in} interrupts. {@code hangUp} must end a
     * read of that.
     */
    public static void serve(String request, InputStream in, OutputStream out, Runnable hangUp)
            throws IOException {
        ShellSession session = new ShellSession(request, in, out);
        Thread reader = new Thread(session::readInput, "shell.input");
        try {
            session.run(reader);
        } finally {
            hangUp.run();
            awaitEnd(reader);
        }
    }

    /** The caller may then close its descriptor, whose number another session could get. */
    @SuppressWarnings("ThreadJoinLoop") // The interrupt is meant for the command, which is over.
    private static void awaitEnd(Thread reader) {
        while (true) {
            try {
                reader.join();
                return;
            } catch (InterruptedException e) {
                // The reader's last act.
            }
        }
    }

    private void run(Thread reader) throws IOException {
        boolean framed = mOptions.contains("v2");
        OutputStream out = framed ? ShellProtocol.framed(mOut, ShellProtocol.STDOUT) : mOut;
        OutputStream err = framed ? ShellProtocol.framed(mOut, ShellProtocol.STDERR) : mOut;
        boolean terminal =
                mOptions.contains("pty") || (mScript.isEmpty() && !mOptions.contains("raw"));

        try (InputStream stdin = mStdin.in();
                LineEditor editor = terminal ? new LineEditor(terminalType(), stdin, out) : null) {
            mEditor = editor;
            reader.start();
            Streams io =
                    editor != null
                            ? editor.streams()
                            : new Streams(
                                    stdin,
                                    new PrintStream(out, false, UTF_8),
                                    new PrintStream(err, false, UTF_8),
                                    "/");
            if (!mScript.isEmpty()) {
                mSh.run(mScript, io);
            } else if (editor != null) {
                mSh.begin(io, true);
                try {
                    editor.interact(mSh, mOptions.contains(INTERRUPT_EXITS));
                } finally {
                    mSh.end();
                }
            } else {
                mSh.runInput(io);
            }
        } catch (IOException e) {
            mSh.status = 1;
        }
        Thread.interrupted(); // That was meant for the command.
        if (framed) ShellProtocol.write(mOut, ShellProtocol.EXIT, (byte) mSh.status);
    }

    private String terminalType() {
        return mOptions.stream()
                .filter(option -> option.startsWith("TERM="))
                .findFirst()
                .orElse("TERM=xterm")
                .substring("TERM=".length());
    }

    private void readInput() {
        boolean framed = mOptions.contains("v2");
        // A PrintStream, so that input which no command will read any more is dropped.
        try (PrintStream stdin = new PrintStream(mStdin.out(), false, UTF_8)) {
            if (framed) {
                DataInputStream packets = new DataInputStream(mIn);
                while (true) handle(ShellProtocol.read(packets), stdin);
            }
            mIn.transferTo(stdin);
        } catch (IOException e) {
            // The client has gone.
        }
        mSh.kill();
    }

    private void handle(ShellProtocol.Packet packet, PrintStream stdin) {
        LineEditor editor = mEditor;
        if (packet.kind() == ShellProtocol.STDIN) stdin.writeBytes(packet.data().array());
        if (packet.kind() == ShellProtocol.CLOSE_STDIN) stdin.close();
        if (packet.kind() == ShellProtocol.WINDOW_SIZE && editor != null) {
            editor.resize(US_ASCII.decode(packet.data()).toString());
        }
    }

    private void askForInput() {
        try {
            if (mOptions.contains(ON_DEMAND)) ShellProtocol.write(mOut, ShellProtocol.WANT_STDIN);
        } catch (IOException e) {
            // The reader will find that the client has gone.
        }
    }
}

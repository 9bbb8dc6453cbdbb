package bootdroid.shell;

import static java.nio.charset.StandardCharsets.US_ASCII;
import static java.nio.charset.StandardCharsets.UTF_8;

import bootdroid.os.HostSocket;
import bootdroid.text.BulkOutputStream;

import java.io.BufferedInputStream;
import java.io.ByteArrayOutputStream;
import java.io.DataInputStream;
import java.io.DataOutputStream;
import java.io.EOFException;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.PrintStream;
import java.io.UTFDataFormatException;
import java.net.SocketException;
import java.nio.ByteBuffer;
import java.nio.channels.Channels;
import java.nio.channels.SocketChannel;
import java.util.ArrayList;
import java.util.List;

/** The host's end of {@link ConsoleDaemon}. It uses the JDK alone, and so starts quickly. */
public final class ConsoleClient {
    private ConsoleClient() {}

    /** Runs a script on the device with this process's streams, and returns its status. */
    public static int run(String script) throws IOException {
        return run(script, System.in, System.out, System.err);
    }

    /** The same, with the given streams. Ends early if nobody reads {@code out} any more. */
    public static int run(String script, InputStream in, PrintStream out, PrintStream err)
            throws IOException {
        return converse("raw", script, "", in, out, err);
    }

    /** Returns what a script prints, or throws with what it says on stderr. */
    public static String outputOf(String script) throws IOException {
        ByteArrayOutputStream out = new ByteArrayOutputStream();
        ByteArrayOutputStream err = new ByteArrayOutputStream();
        int status =
                run(
                        script,
                        InputStream.nullInputStream(),
                        new PrintStream(out, true, UTF_8),
                        new PrintStream(err, true, UTF_8));
        if (status != 0) {
            throw new IOException(
                    script
                            + " ended with "
                            + status
                            + ": "
                            + err.toString(UTF_8)
                            + out.toString(UTF_8));
        }
        return out.toString(UTF_8);
    }

    /**
     * Opens the shell, with line editing if this process has a terminal. Returns the last status.
     */
    public static int interact(boolean interruptExits) throws IOException {
        String settings = stty("-g");
        if (settings.isEmpty()) return run("");
        Thread restore = new Thread(() -> stty(settings));
        Runtime.getRuntime().addShutdownHook(restore);
        String options =
                "pty,TERM="
                        + ("dumb".equals(System.getenv("TERM")) ? "dumb" : "xterm")
                        + (interruptExits ? "," + ShellSession.INTERRUPT_EXITS : "");
        try {
            String size = stty("size").replace(' ', 'x');
            stty("raw", "-echo");
            return converse(options, "", size, System.in, System.out, System.err);
        } finally {
            stty(settings);
        }
    }

    private static int converse(
            String options,
            String script,
            String windowSize,
            InputStream in,
            PrintStream out,
            PrintStream err)
            throws IOException {
        try (SocketChannel socket = connect()) {
            // On JDK 17, the streams of Channels hold one lock while they wait, so they could not
            // be used at once.
            OutputStream toDevice =
                    new BulkOutputStream() {
                        @Override
                        public void write(byte[] bytes, int offset, int count) throws IOException {
                            socket.write(ByteBuffer.wrap(bytes, offset, count));
                        }
                    };
            new DataOutputStream(toDevice)
                    .writeUTF("shell,v2," + ShellSession.ON_DEMAND + "," + options + ":" + script);
            if (!windowSize.isEmpty()) {
                ShellProtocol.write(
                        toDevice, ShellProtocol.WINDOW_SIZE, windowSize.getBytes(US_ASCII));
            }
            DataInputStream packets =
                    new DataInputStream(new BufferedInputStream(Channels.newInputStream(socket)));
            while (!out.checkError()) {
                ShellProtocol.Packet packet = ShellProtocol.read(packets);
                switch (packet.kind()) {
                    case ShellProtocol.EXIT -> {
                        return Byte.toUnsignedInt(packet.data().get());
                    }
                    case ShellProtocol.WANT_STDIN -> forward(in, toDevice);
                    default ->
                            (packet.kind() == ShellProtocol.STDOUT ? out : err)
                                    .write(packet.data().array());
                }
            }
            return 1;
        } catch (UTFDataFormatException e) {
            throw new IOException("the command is longer than 65,000 bytes", e);
        } catch (EOFException | SocketException e) {
            throw new IOException("the device's console has gone", e);
        }
    }

    private static void forward(InputStream in, OutputStream toDevice) {
        Thread copier =
                new Thread(
                        () -> {
                            try {
                                in.transferTo(ShellProtocol.framed(toDevice, ShellProtocol.STDIN));
                            } catch (IOException e) {
                                // Whichever side has failed, there is no more input.
                            }
                            try {
                                ShellProtocol.write(toDevice, ShellProtocol.CLOSE_STDIN);
                            } catch (IOException e) {
                                // The command has ended.
                            }
                        },
                        "stdin");
        copier.setDaemon(true);
        copier.start();
    }

    /** Returns the empty string if there is no terminal to set. */
    private static String stty(String... args) {
        List<String> command = new ArrayList<>(List.of(args));
        command.add(0, "stty");
        try {
            java.lang.Process stty =
                    new ProcessBuilder(command)
                            .redirectInput(ProcessBuilder.Redirect.INHERIT)
                            .start();
            return new String(stty.getInputStream().readAllBytes(), US_ASCII).strip();
        } catch (IOException e) {
            return "";
        }
    }

    private static SocketChannel connect() throws IOException {
        try {
            return HostSocket.connect(ConsoleDaemon.SOCKET);
        } catch (IOException e) {
            throw new IOException("the device's console does not answer: " + e.getMessage(), e);
        }
    }
}

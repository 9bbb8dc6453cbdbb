package bootdroid.shell;

import static java.nio.charset.StandardCharsets.UTF_8;

import bootdroid.os.HostSocket;

import java.io.BufferedInputStream;
import java.io.BufferedReader;
import java.io.DataInputStream;
import java.io.DataOutputStream;
import java.io.EOFException;
import java.io.IOException;
import java.io.InputStreamReader;
import java.io.PrintStream;
import java.io.UTFDataFormatException;
import java.nio.channels.Channels;
import java.nio.channels.SocketChannel;

/** The host's end of {@link ConsoleDaemon}. It uses the JDK alone, and so starts quickly. */
public final class ConsoleClient {
    private ConsoleClient() {}

    /**
     * Runs a script on the device with this process's stdout and stderr, and returns its status.
     */
    public static int run(String script) throws IOException {
        return run(script, System.out, System.err);
    }

    /** The same, with the given streams. Ends early if nobody reads {@code out} any more. */
    public static int run(String script, PrintStream out, PrintStream err) throws IOException {
        try (SocketChannel socket = connect()) {
            new DataOutputStream(Channels.newOutputStream(socket)).writeUTF(script);
            DataInputStream in =
                    new DataInputStream(new BufferedInputStream(Channels.newInputStream(socket)));
            while (!out.checkError()) {
                int kind = in.readByte();
                int number = in.readInt();
                if (kind == ConsoleDaemon.EXIT) return number;
                (kind == ConsoleDaemon.STDOUT ? out : err).write(in.readNBytes(number));
            }
            return 1;
        } catch (UTFDataFormatException e) {
            throw new IOException("the command is longer than 65535 bytes", e);
        } catch (EOFException e) {
            throw new IOException("the device's console has gone", e);
        }
    }

    /** Runs each line of stdin until {@code exit} or the end, and returns the last status. */
    public static int interact() throws IOException {
        BufferedReader lines = new BufferedReader(new InputStreamReader(System.in, UTF_8));
        int status = 0;
        while (true) {
            System.err.print((status == 0 ? "" : status + "|") + "shell@bootdroid:/ $ ");
            String line = lines.readLine();
            if (line == null) System.err.println();
            if (line == null || line.strip().equals("exit")) return status;
            status = run(line);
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

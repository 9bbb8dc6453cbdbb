package bootdroid.shell;

import static java.nio.charset.StandardCharsets.UTF_8;

import android.os.ParcelFileDescriptor;

import java.io.Closeable;
import java.io.IOException;
import java.io.InputStream;
import java.io.PrintStream;

/** A descriptor for another process to read, whose bytes come from a stream of this one. */
final class InputPipe implements Closeable {
    private final ParcelFileDescriptor[] mEnds = ParcelFileDescriptor.createPipe();
    private final Thread mCopier;

    InputPipe(InputStream source) throws IOException {
        mCopier =
                new Thread(
                        () -> {
                            try (PrintStream out =
                                    new PrintStream(
                                            new ParcelFileDescriptor.AutoCloseOutputStream(
                                                    mEnds[1]),
                                            false,
                                            UTF_8)) {
                                Streams.copy(source, out);
                            } catch (IOException e) {
                                // The reader sees the end.
                            }
                        },
                        "pipe");
        mCopier.setDaemon(true);
        mCopier.start();
    }

    ParcelFileDescriptor end() {
        return mEnds[0];
    }

    @Override
    public void close() throws IOException {
        mEnds[0].close();
        mCopier.interrupt();
    }
}

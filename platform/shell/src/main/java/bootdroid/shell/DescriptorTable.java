package bootdroid.shell;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.PrintStream;
import java.util.Arrays;

/** A shell's descriptors, from 0 to 9. */
final class DescriptorTable {
    private final OpenFile[] mFiles = new OpenFile[10];

    DescriptorTable() {
        Arrays.setAll(mFiles, number -> OpenFile.closed().retain());
    }

    DescriptorTable copy() {
        DescriptorTable copy = new DescriptorTable();
        for (int i = 0; i < mFiles.length; i++) copy.set(i, mFiles[i]);
        return copy;
    }

    OpenFile get(int number) {
        return mFiles[number];
    }

    /** For a number that a script gives. */
    OpenFile named(String number) {
        if (!number.matches("[0-9]") || !get(Integer.parseInt(number)).isOpen()) {
            throw new IllegalArgumentException(number + ": Bad file descriptor");
        }
        return get(Integer.parseInt(number));
    }

    void set(int number, OpenFile file) {
        OpenFile old = mFiles[number];
        mFiles[number] = file.retain();
        old.release();
    }

    void close() {
        for (int i = 0; i < mFiles.length; i++) set(i, OpenFile.closed());
    }

    /** New ones for each command, since a PrintStream never forgets a failure. */
    Streams streams(String directory) {
        PrintStream out = new PrintStream(get(1).out(), false, UTF_8);
        return new Streams(
                get(0).in(), out, new PrintStream(get(2).out(), false, UTF_8), directory);
    }
}

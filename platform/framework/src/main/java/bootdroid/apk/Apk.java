package bootdroid.apk;

import java.io.Closeable;
import java.io.FileNotFoundException;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.zip.ZipEntry;
import java.util.zip.ZipException;
import java.util.zip.ZipFile;

/** An open APK. It may have 200,000 entries, and no name that leads out of it. */
public final class Apk implements Closeable {
    public static final String MANIFEST = "AndroidManifest.xml";

    private static final int MAX_ENTRIES = 200_000;

    private final ZipFile mZip;

    /** Throws {@link ZipException} for a file that is no zip, or only part of one. */
    public Apk(Path file) throws IOException {
        mZip = new ZipFile(file.toFile());
        try {
            if (mZip.size() > MAX_ENTRIES) {
                throw new ZipException("it has more than " + MAX_ENTRIES + " entries");
            }
            for (String name : names()) {
                if (name.startsWith("/") || ("/" + name + "/").contains("/../")) {
                    throw new ZipException("the entry '" + name + "' leads out of the APK");
                }
            }
        } catch (ZipException | IllegalArgumentException e) {
            mZip.close();
            throw new ZipException(e.getMessage());
        }
    }

    public List<String> names() {
        List<String> names = new ArrayList<>();
        for (ZipEntry entry : Collections.list(mZip.entries())) names.add(entry.getName());
        return names;
    }

    public boolean has(String name) {
        return mZip.getEntry(name) != null;
    }

    /** The limit is on what the entry inflates to, whatever its header says. */
    public byte[] read(String name, int maxMebibytes) throws IOException {
        ZipEntry entry = mZip.getEntry(name);
        if (entry == null) throw new FileNotFoundException("it has no " + name);
        try (InputStream in = mZip.getInputStream(entry)) {
            byte[] bytes = in.readNBytes((maxMebibytes << 20) + 1);
            if (bytes.length > maxMebibytes << 20) {
                throw new IOException(name + " is larger than " + maxMebibytes + " MiB");
            }
            return bytes;
        }
    }

    public XmlElement readXml(String name) throws IOException {
        return XmlElement.parse(read(name, XmlElement.MAX_MEBIBYTES), name);
    }

    @Override
    public void close() throws IOException {
        mZip.close();
    }
}

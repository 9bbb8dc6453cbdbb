package bootdroid.archive.internal;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.net.JarURLConnection;
import java.net.URISyntaxException;
import java.net.URL;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDateTime;
import java.util.Collections;
import java.util.Map;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.stream.Stream;
import java.util.zip.Deflater;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;
import java.util.zip.ZipOutputStream;

/** Reads jars and class directories alike, and writes zips. */
public final class Archives {
    private Archives() {}

    /** This module's own resources whose names start with {@code prefix}, less that. */
    public static SortedMap<String, byte[]> resourcesBelow(String prefix) throws IOException {
        return entries(containerOf(Archives.class), prefix);
    }

    /** The same entries always give the same bytes. */
    public static byte[] zip(SortedMap<String, byte[]> entries) throws IOException {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        try (ZipOutputStream zip = new ZipOutputStream(bytes)) {
            zip.setLevel(Deflater.NO_COMPRESSION);
            for (Map.Entry<String, byte[]> file : entries.entrySet()) {
                ZipEntry entry = new ZipEntry(file.getKey());
                entry.setTimeLocal(LocalDateTime.of(2015, 12, 7, 0, 0));
                zip.putNextEntry(entry);
                zip.write(file.getValue());
            }
        }
        return bytes.toByteArray();
    }

    /** Reads the files of a jar or directory whose names start with {@code prefix}, less that. */
    public static SortedMap<String, byte[]> entries(Path container, String prefix)
            throws IOException {
        SortedMap<String, byte[]> entries = new TreeMap<>();
        if (Files.isRegularFile(container)) {
            try (ZipFile jar = new ZipFile(container.toFile())) {
                for (ZipEntry entry : Collections.list(jar.entries())) {
                    if (entry.isDirectory() || !entry.getName().startsWith(prefix)) continue;
                    entries.put(
                            entry.getName().substring(prefix.length()),
                            jar.getInputStream(entry).readAllBytes());
                }
            }
        } else if (Files.isDirectory(container.resolve(prefix))) {
            Path top = container.resolve(prefix);
            try (Stream<Path> files = Files.walk(top)) {
                for (Path file : files.filter(Files::isRegularFile).toList()) {
                    entries.put(top.relativize(file).toString(), Files.readAllBytes(file));
                }
            }
        }
        return entries;
    }

    /** Reads one file of a jar or directory. */
    public static byte[] read(Path container, String name) throws IOException {
        if (!Files.isRegularFile(container)) return Files.readAllBytes(container.resolve(name));
        try (ZipFile jar = new ZipFile(container.toFile())) {
            ZipEntry entry = jar.getEntry(name);
            if (entry == null) throw new IOException(container + " lacks " + name);
            return jar.getInputStream(entry).readAllBytes();
        }
    }

    /** The jar or directory that a class has come from. */
    public static Path containerOf(Class<?> type) throws IOException {
        try {
            return Path.of(type.getProtectionDomain().getCodeSource().getLocation().toURI());
        } catch (URISyntaxException e) {
            throw new IOException("cannot locate " + type, e);
        }
    }

    public static URL find(String resource) throws IOException {
        URL url = Archives.class.getClassLoader().getResource(resource);
        if (url == null) throw new IOException("the class path lacks " + resource);
        return url;
    }

    /** The jar or directory in which {@code resource} was found at {@code url}. */
    public static Path containerOf(URL url, String resource) throws IOException {
        try {
            if (url.openConnection() instanceof JarURLConnection jar) {
                return Path.of(jar.getJarFileURL().toURI());
            }
            String file = Path.of(url.toURI()).toString();
            return Path.of(file.substring(0, file.length() - resource.length()));
        } catch (URISyntaxException e) {
            throw new IOException("cannot locate " + url, e);
        }
    }
}

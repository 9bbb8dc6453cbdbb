package bootdroid.emulator;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.google.common.io.Resources;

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

/**
 * The files that the build provides for a device, gathered from this VM's class path. That is jars
 * after Maven, and class directories in an IDE, so a boot always runs the code as last compiled.
 *
 * <p>A module's resources under {@code image/} go to the same path on the device, and a directory
 * there whose name ends in {@code .apk} is zipped. Each line of its {@code install.txt} names a
 * resource ({@code .} for the module itself) and where to put the jar that holds it. A native
 * library is taken out of its jar.
 */
public final class BuildOutput {
    private static final String INSTALL_LIST = "META-INF/bootdroid/install.txt";
    private static final String IMAGE = "image/";
    private static final ClassLoader LOADER = BuildOutput.class.getClassLoader();

    private BuildOutput() {}

    /** Returns each file's content, by device path. */
    static SortedMap<String, byte[]> gather() throws IOException {
        SortedMap<String, byte[]> files = new TreeMap<>();
        for (URL list : Collections.list(LOADER.getResources(INSTALL_LIST))) {
            Path module = containerOf(list, INSTALL_LIST);
            for (String line : Resources.toString(list, UTF_8).split("\n")) {
                if (line.isBlank() || line.startsWith("#")) continue;
                String[] words = line.strip().split(" +");
                files.put(words[1], contentOf(words[0], module));
            }
            addImage(entries(module, IMAGE), files);
        }
        return files;
    }

    private static byte[] contentOf(String resource, Path module) throws IOException {
        if (resource.endsWith(".so")) {
            String arch = System.getProperty("os.arch");
            String cpu = arch.replace("amd64", "x86_64");
            return Resources.toByteArray(
                    find(resource.replace("$ARCH", arch).replace("$CPU", cpu)));
        }
        Path jar = resource.equals(".") ? module : containerOf(find(resource), resource);
        return Files.isDirectory(jar) ? zip(entries(jar, "")) : Files.readAllBytes(jar);
    }

    /** The class paths that the build's init.environ.rc exports, by the variable's name. */
    static Map<String, String> classPaths() throws IOException {
        String rc = Resources.toString(find(IMAGE + "init.environ.rc"), UTF_8);
        Map<String, String> paths = new TreeMap<>();
        for (String line : rc.replaceAll("\\\\\n *", "").split("\n")) {
            String[] words = line.strip().split(" ");
            if (words[0].equals("export") && words[1].endsWith("CLASSPATH")) {
                paths.put(words[1], words[2]);
            }
        }
        return paths;
    }

    /** This module's own resources whose names start with {@code prefix}, less that. */
    public static SortedMap<String, byte[]> resourcesBelow(String prefix) throws IOException {
        String self = BuildOutput.class.getName().replace('.', '/') + ".class";
        return entries(containerOf(find(self), self), prefix);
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

    private static void addImage(Map<String, byte[]> image, Map<String, byte[]> files)
            throws IOException {
        Map<String, SortedMap<String, byte[]>> apks = new TreeMap<>();
        for (Map.Entry<String, byte[]> file : image.entrySet()) {
            String[] parts = file.getKey().split("\\.apk/", 2);
            if (parts.length == 1) {
                files.put("/" + file.getKey(), file.getValue());
            } else {
                apks.computeIfAbsent(parts[0], name -> new TreeMap<>())
                        .put(parts[1], file.getValue());
            }
        }
        for (Map.Entry<String, SortedMap<String, byte[]>> apk : apks.entrySet()) {
            files.put("/" + apk.getKey() + ".apk", zip(apk.getValue()));
        }
    }

    private static URL find(String resource) throws IOException {
        URL url = LOADER.getResource(resource);
        if (url == null) throw new IOException("the class path lacks " + resource);
        return url;
    }

    private static Path containerOf(URL url, String resource) throws IOException {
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

package bootdroid.rebuild;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.io.Writer;
import java.net.URI;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;

import javax.tools.FileObject;
import javax.tools.ForwardingJavaFileManager;
import javax.tools.JavaCompiler;
import javax.tools.JavaFileObject;
import javax.tools.SimpleJavaFileObject;
import javax.tools.StandardJavaFileManager;
import javax.tools.StandardLocation;
import javax.tools.ToolProvider;

/** Compiles into memory, with the options that pom.xml gives the compiler. */
final class Javac extends ForwardingJavaFileManager<StandardJavaFileManager> {
    private static final List<String> OPTIONS =
            List.of("--release", "17", "-g", "-XDstringConcat=inline", "-proc:none", "-nowarn");

    private final Map<String, byte[]> mClasses = new HashMap<>();

    private Javac(StandardJavaFileManager files) {
        super(files);
    }

    /** Returns the class files by their names in a jar, or nothing after an error. */
    static Optional<Map<String, byte[]>> compile(
            List<Path> sources, List<Path> classPath, Writer errors) throws IOException {
        JavaCompiler compiler = ToolProvider.getSystemJavaCompiler();
        StandardJavaFileManager files = compiler.getStandardFileManager(null, null, UTF_8);
        try (Javac javac = new Javac(files)) {
            files.setLocationFromPaths(StandardLocation.CLASS_PATH, classPath);
            files.setLocationFromPaths(StandardLocation.SOURCE_PATH, List.of());
            boolean compiled =
                    compiler.getTask(
                                    errors,
                                    javac,
                                    null,
                                    OPTIONS,
                                    null,
                                    files.getJavaFileObjectsFromPaths(sources))
                            .call();
            return compiled ? Optional.of(javac.mClasses) : Optional.empty();
        }
    }

    @Override
    public JavaFileObject getJavaFileForOutput(
            Location location, String className, JavaFileObject.Kind kind, FileObject source) {
        String entry = className.replace('.', '/') + kind.extension;
        return new SimpleJavaFileObject(URI.create("memory:/class"), kind) {
            @Override
            public OutputStream openOutputStream() {
                return new ByteArrayOutputStream() {
                    @Override
                    public void close() {
                        mClasses.put(entry, toByteArray());
                    }
                };
            }
        };
    }
}

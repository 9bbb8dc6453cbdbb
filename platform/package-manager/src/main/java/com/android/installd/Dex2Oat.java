package com.android.installd;

import static java.util.Objects.requireNonNull;

import bootdroid.Mirrors;
import bootdroid.dex.internal.Translation;
import bootdroid.os.DevicePaths;
import bootdroid.os.DurableFiles;
import bootdroid.os.FileModes;
import bootdroid.os.Program;
import bootdroid.text.Causes;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Objects;
import java.util.regex.Pattern;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;

/** {@code dex2oat --dex-file=FILE --oat-file=FILE}, which {@code app_process} runs for a tool. */
@Mirrors("art/dex2oat/dex2oat.cc")
public final class Dex2Oat {
    private static final String INPUT = "--dex-file=";
    private static final String OUTPUT = "--oat-file=";

    private Dex2Oat() {}

    public static void main(String[] args) {
        Program.requireDevice(Dex2Oat.class);
        if (args.length != 2 || !args[0].startsWith(INPUT) || !args[1].startsWith(OUTPUT)) {
            System.err.println("usage: dex2oat --dex-file=FILE --oat-file=FILE");
            System.exit(2);
        }
        String input = args[0].substring(INPUT.length());
        try {
            translate(input, DevicePaths.resolve(args[1].substring(OUTPUT.length())));
        } catch (IOException e) {
            System.err.println("dex2oat: cannot translate " + input + ": " + Causes.of(e));
            System.exit(1);
        }
    }

    private static void translate(String input, Path output) throws IOException {
        if (Files.isDirectory(output)) throw new IOException("the output is a directory");
        Path directory = Files.createDirectories(requireNonNull(output.getParent()));
        Path work = Files.createTempDirectory(directory, ".dex2oat");
        try {
            Path jar = translateIn(work, input);
            Translation.untranslatedIn(jar)
                    .forEach(
                            (name, reason) ->
                                    System.err.println(
                                            "dex2oat: " + name + " is not translated: " + reason));
            FileModes.chmod(jar, 0644);
            Commands.sync(jar);
            DurableFiles.rename(jar, output);
            removeOlder(directory, String.valueOf(output.getFileName()));
        } finally {
            FileModes.deleteTree(work);
        }
    }

    private static Path translateIn(Path work, String input) throws IOException {
        // installd may have done it, for an installed app.
        if (Dexopt.isCurrent(input)) {
            return Files.copy(DevicePaths.resolve(Dexopt.cacheOf(input)), work.resolve("copy.jar"));
        }
        String translator = Dexopt.translator();
        if (translator == null) {
            throw new IOException(
                    "install enjarify (on Debian: apt install enjarify), and boot again");
        }
        Path archive = DevicePaths.resolve(input);
        if (input.endsWith(".dex")) {
            archive = work.resolve("wrapped.zip");
            try (ZipOutputStream zip = new ZipOutputStream(Files.newOutputStream(archive))) {
                zip.putNextEntry(new ZipEntry("classes.dex"));
                Files.copy(DevicePaths.resolve(input), zip);
            }
        }
        return Enjarify.translate(translator, archive, work);
    }

    /** Those of the same file differ only in the checksum after the last at sign. */
    private static void removeOlder(Path directory, String name) throws IOException {
        String stem = name.substring(0, name.lastIndexOf('@') + 1);
        for (String other : Objects.requireNonNullElse(directory.toFile().list(), new String[0])) {
            if (!stem.isEmpty()
                    && !other.equals(name)
                    && other.matches(Pattern.quote(stem) + "\\d+-\\p{XDigit}+\\.odex")) {
                Files.deleteIfExists(directory.resolve(other));
            }
        }
    }
}

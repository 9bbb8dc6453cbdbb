package bootdroid.emulator;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;

import bootdroid.host.internal.HostVm;
import bootdroid.os.DevicePaths;
import bootdroid.os.Vm;

import com.google.common.hash.Hashing;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.FileTime;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.TimeUnit;

/**
 * Makes the device's class data archives, as Android makes boot.art at the first boot: classes that
 * are parsed and verified once, for VMs to map. An archive fits one class path, so app_process has
 * one and init's programs have another. Each belongs to one JDK and one build. Without them the
 * device works, and starts more slowly.
 */
final class BootImage {
    private static final List<String> PROGRAM_JARS =
            List.of(
                    "system/framework/init.jar",
                    "system/framework/system-bin.jar",
                    "system/framework/shell.jar");

    private final Path mRoot;
    private final String mImage;
    private final String mClassList;
    private final List<String> mClassPath;

    private BootImage(Path root, String image, String classList, List<String> classPath) {
        mRoot = root;
        mImage = image;
        mClassList = classList;
        mClassPath = classPath;
    }

    /** What the class path of init and the daemons has to start with, to fit their archive. */
    static List<String> programPath() throws IOException {
        List<String> jars = new ArrayList<>(bootClassPath());
        jars.addAll(PROGRAM_JARS);
        return jars;
    }

    /**
     * A VM checks a jar by its size and time. With a time that follows from the content, the same
     * jar always passes.
     */
    static FileTime timeOf(byte[] jar) {
        return FileTime.from(Hashing.crc32().hashBytes(jar).padToLong() >>> 2, TimeUnit.SECONDS);
    }

    static void refresh(DeviceDirectory device) throws IOException {
        Path root = device.root();
        Map<BootImage, Process> dumps = new LinkedHashMap<>();
        for (BootImage image :
                List.of(
                        new BootImage(
                                root,
                                Vm.BOOT_IMAGE,
                                "system/etc/boot-image-classes",
                                bootClassPath()),
                        new BootImage(
                                root,
                                Vm.PROGRAM_IMAGE,
                                "system/etc/program-classes",
                                programPath()))) {
            if (image.isCurrent()) continue;
            if (dumps.isEmpty()) {
                System.out.println("Making the boot image, once for this build and JDK...");
            }
            dumps.put(image, image.startDump());
        }
        for (Process dump : dumps.values()) dump.onExit().join();
        for (Map.Entry<BootImage, Process> dump : dumps.entrySet()) {
            dump.getKey().finish(dump.getValue().exitValue());
        }
    }

    /** The build's BOOTCLASSPATH. One that the user has only added to still fits the archive. */
    private static List<String> bootClassPath() throws IOException {
        List<String> jars = new ArrayList<>();
        for (String jar :
                requireNonNull(BuildOutput.classPaths().get("BOOTCLASSPATH")).split(":")) {
            jars.add(jar.substring(1));
        }
        return jars;
    }

    private boolean isCurrent() throws IOException {
        Path stamp = file(".stamp");
        return Files.exists(stamp) && Arrays.equals(Files.readAllBytes(stamp), stamp());
    }

    private Process startDump() throws IOException {
        Files.deleteIfExists(file(".stamp"));
        Files.deleteIfExists(file(".jsa"));
        Files.createDirectories(file(".jsa").getParent());
        return HostVm.with(
                        "-Xshare:dump",
                        "-XX:+UseSerialGC",
                        "-XX:-UsePerfData",
                        "-XX:SharedClassListFile=" + mClassList,
                        "-XX:SharedArchiveFile=" + mImage,
                        "-cp",
                        String.join(File.pathSeparator, mClassPath))
                .directory(mRoot.toFile())
                .redirectErrorStream(true)
                .redirectOutput(file(".log").toFile())
                .start();
    }

    private void finish(int status) throws IOException {
        if (status == 0) {
            HostFiles.sync(file(".jsa"));
        } else {
            Files.deleteIfExists(file(".jsa"));
            System.out.println(
                    "That has failed, so the boot will be slower. "
                            + DevicePaths.toDevicePath(file(".log"))
                            + " says why.");
        }
        HostFiles.replace(file(".stamp"), stamp());
    }

    /** With its size in the stamp, an image that is deleted or cut short is made again. */
    private byte[] stamp() {
        File root = mRoot.toFile();
        StringBuilder stamp = new StringBuilder(System.getProperty("java.home"));
        stamp.append(' ').append(System.getProperty("java.vm.version")).append('\n');
        for (String jar : mClassPath) {
            stamp.append(jar).append(' ').append(new File(root, jar).lastModified()).append('\n');
        }
        stamp.append(new File(root, mClassList).length()).append('\n');
        return stamp.append(new File(root, mImage).length()).toString().getBytes(UTF_8);
    }

    /** The archive, or a file beside it that has another extension. */
    private Path file(String extension) throws IOException {
        return DevicePaths.resolve(mImage.replace(".jsa", extension));
    }
}

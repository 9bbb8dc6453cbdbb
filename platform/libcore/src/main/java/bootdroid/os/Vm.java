package bootdroid.os;

import bootdroid.internal.DeviceSettings;

import java.io.File;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;

/**
 * How to start a VM for a device, with the device directory as its working directory.
 *
 * @param classPath host paths, relative to the device directory where they lie inside it
 * @param options added to those that every VM of a device needs, and overriding them
 */
public record Vm(List<String> classPath, List<String> options) {
    /** System properties with this prefix pass from each VM of a device to those it starts. */
    public static final String SETTING_PREFIX = DeviceSettings.PREFIX;

    /** The system property with init's class path, which has the classes of every program. */
    public static final String PROGRAMS_PROPERTY = SETTING_PREFIX + "programs";

    /** The system property with the {@link System#nanoTime} at which the boot began. */
    public static final String POWER_ON_PROPERTY = SETTING_PREFIX + "poweron";

    /**
     * The boot class path, parsed and verified ahead of time, as in Android's boot.art. The VM of
     * app_process maps it.
     */
    public static final String BOOT_IMAGE = "system/framework/jvm/boot.jsa";

    /** The same for the classes of init and its programs. */
    public static final String PROGRAM_IMAGE = "system/framework/jvm/programs.jsa";

    private static final List<String> COMMON_OPTIONS =
            List.of(
                    // Few threads, none that come and go, and no shared memory: a VM that can fork.
                    "-XX:+UseSerialGC",
                    "-XX:TieredStopAtLevel=1",
                    "-XX:CICompilerCount=1",
                    "-XX:-UseDynamicNumberOfCompilerThreads",
                    "-XX:-MethodFlushing", // It would take a thread of its own.
                    "-XX:-UsePerfData",
                    "-XX:+DisableAttachMechanism",
                    // Most of a boot's code runs too few times to repay compiling it, or generating
                    // a class for a reflective call.
                    "-XX:CompileThresholdScaling=50",
                    "-XX:Tier3BackEdgeThreshold=8000", // A long loop is worth compiling, though.
                    "-Dsun.reflect.inflationThreshold=1000",
                    // HotSpot's housekeeping would otherwise wake an idle VM five times a second.
                    "-XX:+UnlockDiagnosticVMOptions",
                    "-XX:AsyncDeflationInterval=10000",
                    "-XX:GuaranteedSafepointInterval=10000",
                    // Moving the boot image to a random address would make each VM copy all its
                    // pages.
                    "-XX:ArchiveRelocationMode=0",
                    // A forked child copies each page that it writes, so its threads get small
                    // buffers.
                    "-XX:TLABSize=16k",
                    // For the same reason its hash tables start small. They grow as needed.
                    "-XX:StringTableSize=4096",
                    "-XX:+UnlockExperimentalVMOptions",
                    "-XX:SymbolTableSize=4096",
                    // What init and the daemons get. app_process chooses its own.
                    "-Xms8m",
                    "-Xmx256m",
                    // Nothing is written outside the device.
                    "-XX:ErrorFile=data/tombstone_%p",
                    "-XX:-CreateCoredumpOnCrash",
                    "-Djava.io.tmpdir=dev",
                    "-Duser.home=data",
                    "-Djffi.boot.library.path=system/lib",
                    // Generating code for each C function takes longer than calling it by
                    // reflection.
                    "-Djnr.ffi.asm.enabled=false",
                    "-Dfile.encoding=UTF-8",
                    "-Djava.net.preferIPv4Stack=true",
                    // kill -QUIT then collects, and counts the heap, besides printing the stacks.
                    "-XX:+PrintClassHistogram",
                    // For JNR, JdkFields, JdkSockets and TempDirectory.
                    "--enable-native-access=ALL-UNNAMED",
                    "--add-opens=java.base/java.io=ALL-UNNAMED",
                    "--add-opens=java.base/java.lang=ALL-UNNAMED",
                    "--add-opens=java.base/java.net=ALL-UNNAMED",
                    "--add-opens=java.base/sun.nio.ch=ALL-UNNAMED",
                    "--add-opens=java.base/java.util=ALL-UNNAMED",
                    "--add-opens=java.base/java.util.concurrent=ALL-UNNAMED",
                    "--add-opens=java.base/jdk.internal.misc=ALL-UNNAMED",
                    "--add-opens=java.base/sun.security.provider=ALL-UNNAMED");

    /** The VM of programs that are C on Android: init, the daemons and the shell. */
    public static Vm forPrograms() {
        String path = System.getProperty(PROGRAMS_PROPERTY, System.getProperty("java.class.path"));
        return new Vm(List.of(path.split(File.pathSeparator)), List.of());
    }

    /** This JDK's java. */
    public static String launcher() {
        return Path.of(System.getProperty("java.home"), "bin", "java").toString();
    }

    /** The host command that runs a program of the device in this VM. */
    public List<String> command(List<String> argv) {
        return command(Program.class, argv);
    }

    /** The same for any main. */
    public List<String> command(Class<?> main, List<String> argv) {
        List<String> command = new ArrayList<>();
        command.add(launcher());
        command.addAll(COMMON_OPTIONS);
        if (System.getProperty("os.arch").equals("amd64")) {
            // JDK 17's interpreter touches each of these pages at every call. Other processors
            // allow no fewer than their default.
            command.add("-XX:StackShadowPages=10");
        }
        if (Runtime.version().feature() >= 23) {
            command.add("--sun-misc-unsafe-memory-access=allow");
        } else {
            command.add("-XX:-UseNotificationThread"); // One thread less for a fork to revive.
        }
        for (String name : System.getProperties().stringPropertyNames()) {
            if (name.startsWith(SETTING_PREFIX)) {
                command.add("-D" + name + "=" + System.getProperty(name));
            }
        }
        if (Boolean.getBoolean(DeviceSettings.TRACE) && main == Program.class) {
            command.add("-javaagent:" + DeviceSettings.TRACE_AGENT_JAR);
        }
        String image = classPath.equals(forPrograms().classPath()) ? PROGRAM_IMAGE : BOOT_IMAGE;
        if (new File(DevicePaths.root().toFile(), image).exists()) {
            // One that does not fit this VM's class path is passed over, in silence.
            command.addAll(
                    List.of(
                            "-XX:SharedArchiveFile=" + image,
                            "-Xlog:cds*=off",
                            "-Xlog:class+path=off"));
        }
        String extra = System.getProperty(DeviceSettings.VM_OPTION);
        if (extra != null) command.add(extra);
        command.addAll(options);
        command.addAll(List.of("-cp", String.join(File.pathSeparator, classPath)));
        command.add(main.getName());
        command.addAll(argv);
        return command;
    }
}

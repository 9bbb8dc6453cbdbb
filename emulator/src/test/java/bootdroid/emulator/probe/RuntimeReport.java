package bootdroid.emulator.probe;

import static java.nio.charset.StandardCharsets.UTF_8;

import bootdroid.os.ProcessTable;

import java.io.FileDescriptor;
import java.io.FileOutputStream;
import java.io.IOException;
import java.lang.management.ManagementFactory;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.TimeZone;
import java.util.logging.Logger;

/** A main for zygote to start. It reports what RuntimeInit and the request have set up. */
public final class RuntimeReport {
    private RuntimeReport() {}

    public static void main(String[] args) throws IOException {
        Logger.getLogger("jul").warning("through java.util.logging");
        System.err.println("through System.err");
        String limit =
                Files.readAllLines(Path.of("/proc/self/limits")).stream()
                        .filter(line -> line.startsWith("Max open files"))
                        .findFirst()
                        .orElseThrow();
        List<String> report =
                List.of(
                        TimeZone.getDefault().getID(),
                        System.getProperty("http.agent"),
                        limit.replaceAll(" +", " "),
                        ProcessTable.self().toString(),
                        "checkjni="
                                + ManagementFactory.getRuntimeMXBean()
                                        .getInputArguments()
                                        .contains("-Xcheck:jni"));
        new FileOutputStream(FileDescriptor.out)
                .write((String.join("|", report) + "\n").getBytes(UTF_8));
    }
}

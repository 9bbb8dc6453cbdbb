package android.os;

import static org.assertj.core.api.Assertions.assertThat;

import com.android.servicemanager.ServiceManagerDaemon;

import bootdroid.os.Spawn;
import bootdroid.os.Vm;
import bootdroid.testing.TestDevice;
import bootdroid.testing.Tools;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;

/**
 * What the real {@code aidl} writes, compiled unchanged against these classes and run between two
 * processes.
 */
class GeneratedAidlTest {
    private static final String AIDL =
            """
            package t;
            interface IAll {
                String mix(boolean z, byte b, char c, long j, float f, double d, CharSequence s, in Map m, in List l);
                int[] arrays(in int[] given, out String[] filled, inout List<String> changed);
                void write(in ParcelFileDescriptor first, in FileDescriptor second);
                List<Bundle> bundles(in Bundle[] given, out Bundle filled);
                oneway void answer(IAll to);
            }
            """;

    private static final String MAIN =
            """
            package t;
            import android.os.*;
            import java.io.*;
            import java.util.*;
            public class All extends IAll.Stub {
                public String mix(boolean z, byte b, char c, long j, float f, double d, CharSequence s, Map m, List l) {
                    return "" + z + b + c + j + f + d + s + m + l;
                }
                public int[] arrays(int[] given, String[] filled, List<String> changed) {
                    filled[0] = "filled";
                    changed.add("more");
                    return new int[] {given[0] + 1};
                }
                public void write(ParcelFileDescriptor first, FileDescriptor second) {
                    new PrintStream(new FileOutputStream(first.getFileDescriptor())).print("one ");
                    new PrintStream(new FileOutputStream(second)).println("two");
                }
                public List<Bundle> bundles(Bundle[] given, Bundle filled) {
                    filled.putInt("n", given.length);
                    return Arrays.asList(given);
                }
                public void answer(IAll to) throws RemoteException {
                    if (to != null) to.answer(null); else System.out.println("answered");
                }
                public static void main(String[] args) throws Exception {
                    if (args.length > 0) {
                        ServiceManager.addService("all", new All());
                        System.out.println("published");
                        Binder.joinThreadPool();
                    }
                    IAll all = asInterface(ServiceManager.getService("all"));
                    System.out.println(all.mix(true, (byte) -1, 'c', 2, 3, 4, "s", Collections.singletonMap("k", 5), Arrays.asList(6L)));
                    String[] filled = new String[1];
                    List<String> changed = new ArrayList<>(Arrays.asList("some"));
                    System.out.println(all.arrays(new int[] {1}, filled, changed)[0] + filled[0] + changed);
                    all.write(ParcelFileDescriptor.dup(FileDescriptor.out), FileDescriptor.out);
                    Bundle count = new Bundle();
                    System.out.println(all.bundles(new Bundle[2], count) + "" + count.getInt("n"));
                    all.answer(new All());
                    Binder.joinThreadPool();
                }
            }
            """;

    @Test
    void everyKindOfArgumentArrives(@TempDir Path temp) throws Exception {
        try (TestDevice device = new TestDevice(temp)) {
            device.write("/src/t/IAll.aidl", AIDL);
            device.write("/src/t/All.java", MAIN);
            device.write("/framework.aidl", "parcelable android.os.Bundle;");
            device.write("/all", "#!java t.All");
            Tools.run(temp, "aidl", "-pframework.aidl", "-Isrc", "-osrc", "src/t/IAll.aidl");
            List<String> classPath = new ArrayList<>(Vm.forPrograms().classPath());
            Tools.compile(temp.resolve("src"), String.join(":", classPath), temp.resolve("src"));
            classPath.add("src");
            Vm vm = new Vm(classPath, List.of());

            device.start(device.program(ServiceManagerDaemon.class));
            assertThat(device.start(new Spawn(List.of("/all", "serve")), vm).out().readLine())
                    .isEqualTo("published");
            assertThat(device.start(new Spawn(List.of("/all")), vm).out().lines().limit(5))
                    .containsExactly(
                            "true-1c23.04.0s{k=5}[6]",
                            "2filled[some, more]",
                            "one two",
                            "[null, null]2",
                            "answered");
        }
    }
}

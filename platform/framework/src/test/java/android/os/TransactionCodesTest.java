package android.os;

import static org.assertj.core.api.Assertions.assertThat;
import static org.mockito.Mockito.mock;
import static org.mockito.Mockito.verify;
import static org.mockito.Mockito.withSettings;

import bootdroid.binder.AidlStub;
import bootdroid.binder.internal.Code;
import bootdroid.testing.AndroidAll;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.mockito.Answers;

import java.lang.reflect.Field;
import java.lang.reflect.Method;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;

/** The numbers that {@code service call} takes are a 6.0.1 device's. */
class TransactionCodesTest {
    /** These are not served by AidlStub. */
    private static final List<String> WRITTEN_OUT =
            List.of("android.app.IActivityManager", "android.app.IApplicationThread");

    /**
     * android-all has no C++. These are from the enums in each interface's .cpp file, as releases
     * around 6.0.1 have them.
     */
    private static final Map<String, Map<String, Integer>> NATIVE =
            Map.of(
                    "android.media.IAudioFlinger",
                    Map.of("setstreamvolume", 12, "streamvolume", 14),
                    "android.media.IAudioPolicyService",
                    codes(
                            "setDeviceConnectionState=1 getDeviceConnectionState=2 setStreamVolumeIndex=16",
                            "getStreamVolumeIndex=17 getDevicesForStream=24"),
                    "android.media.IMediaPlayerService",
                    Map.of("create", 1),
                    "android.media.IMediaPlayerClient",
                    Map.of("notify", 1),
                    "android.media.IMediaPlayer",
                    codes(
                            "disconnect=1 setDataSource=3 prepareAsync=6 start=7 stop=8 isPlaying=9",
                            "pause=14 seekTo=15 getCurrentPosition=16 getDuration=17",
                            "setAudioStreamType=19 setLooping=20"),
                    "android.ui.ISurfaceComposer", // 6.0.1's window manager has this number too.
                    Map.of("bootfinished", 1),
                    "android.hardware.ISensorServer",
                    Map.of("getsensorlist", 1),
                    "android.hardware.ISensorServer$IListener",
                    Map.of());

    public interface IUsers extends IInterface {
        void zebra();

        void ant();
    }

    public abstract static class Users extends AidlStub implements IUsers {}

    public abstract static class Power extends AidlStub implements IPowerManager {}

    /**
     * Messenger's interface, and every one of this module, so that a new one cannot be forgotten.
     */
    static List<Class<?>> systemInterfaces() throws Exception {
        Path classes =
                Path.of(Process.class.getProtectionDomain().getCodeSource().getLocation().toURI());
        List<Class<?>> interfaces = new ArrayList<>(List.of(IMessenger.class));
        try (Stream<Path> files = Files.walk(classes)) {
            for (Path file : files.filter(each -> each.toString().endsWith(".class")).toList()) {
                String name =
                        classes.relativize(file)
                                .toString()
                                .replaceFirst("\\.class$", "")
                                .replace('/', '.');
                Class<?> type = Class.forName(name, false, Handler.class.getClassLoader());
                if (type.isInterface()
                        && IInterface.class.isAssignableFrom(type)
                        && !WRITTEN_OUT.contains(name)) {
                    interfaces.add(type);
                }
            }
        }
        assertThat(interfaces).contains(IPowerManager.class);
        return interfaces;
    }

    @ParameterizedTest
    @MethodSource("systemInterfaces")
    void aCallHasAndroidsCodeOrOneThatAndroidDoesNotUse(Class<?> type) throws Exception {
        Map<String, Integer> androids = androidsCodes(type.getName());
        assertThat(androids.values()).allMatch(code -> code <= Code.OURS);
        for (Method method : type.getDeclaredMethods()) {
            Code ours = method.getAnnotation(Code.class);
            assertThat(ours).as("the @Code of " + method).isNotNull();
            Integer theirs = androids.get(method.getName().toLowerCase());
            if (theirs != null) {
                assertThat(ours.value()).as(method.getName()).isEqualTo(theirs);
            } else {
                assertThat(ours.value()).as(method.getName()).isGreaterThan(Code.OURS);
            }
        }
        assertThat(Arrays.stream(type.getDeclaredMethods()))
                .map(method -> method.getAnnotation(Code.class).value())
                .doesNotHaveDuplicates();
    }

    @Test
    void aSystemStubAnswersToTheStatedCodesAndNoOthers() throws Exception {
        Power power = stub(Power.class);
        assertThat(call(power, 12)).isTrue();
        verify(power).isInteractive();
        assertThat(call(power, 2)).as("acquireWakeLockWithUid, which is not ported").isFalse();
    }

    @Test
    void aUsersInterfaceIsNumberedByTheAlphabet() throws Exception {
        Users users = stub(Users.class);
        call(users, 1);
        verify(users).ant();
        call(users, 2);
        verify(users).zebra();
    }

    private static Map<String, Integer> codes(String... lines) {
        Map<String, Integer> codes = new HashMap<>();
        for (String pair : String.join(" ", lines).toLowerCase().split(" ")) {
            codes.put(pair.split("=")[0], Integer.valueOf(pair.split("=")[1]));
        }
        return codes;
    }

    private static <T extends AidlStub> T stub(Class<T> type) {
        return mock(
                type, withSettings().useConstructor().defaultAnswer(Answers.CALLS_REAL_METHODS));
    }

    private static boolean call(Binder stub, int code) throws RemoteException {
        Parcel data = Parcel.obtain();
        data.writeInterfaceToken(stub.getInterfaceDescriptor());
        return stub.transact(code, data, Parcel.obtain(), 0);
    }

    /**
     * By the method's name in lower case, which suits TRANSACTION_getType and GET_TYPE_TRANSACTION.
     */
    private static Map<String, Integer> androidsCodes(String name) throws Exception {
        if (NATIVE.containsKey(name)) return NATIVE.get(name);
        Class<?> type = AndroidAll.load(name);
        List<Field> fields = new ArrayList<>(List.of(type.getDeclaredFields()));
        for (Class<?> stub : type.getDeclaredClasses()) {
            fields.addAll(List.of(stub.getDeclaredFields()));
        }
        Map<String, Integer> codes = new HashMap<>();
        for (Field field : fields) {
            if (!field.getName().contains("TRANSACTION")) continue;
            field.setAccessible(true);
            codes.put(
                    field.getName().replaceAll("TRANSACTION|_", "").toLowerCase(),
                    field.getInt(null));
        }
        assertThat(codes).as("6.0.1's codes of " + name).isNotEmpty();
        return codes;
    }
}

package bootdroid.emulator;

import static org.assertj.core.api.Assertions.assertThat;

import com.android.ddmlib.AndroidDebugBridge;
import com.android.ddmlib.CollectingOutputReceiver;
import com.android.ddmlib.IDevice;
import com.android.ddmlib.logcat.LogCatMessage;
import com.android.ddmlib.logcat.LogCatReceiverTask;

import java.net.InetSocketAddress;
import java.util.concurrent.CompletableFuture;

/** The library through which Android Studio and Gradle talk to a device. */
final class Ddmlib implements AutoCloseable {
    private static final String PORT_PROPERTY = "ANDROID_ADB_SERVER_PORT";

    private final AndroidDebugBridge mBridge;

    /** It is not told where adb is, so it can start and stop no server. */
    Ddmlib(int serverPort) {
        System.setProperty(PORT_PROPERTY, Integer.toString(serverPort));
        AndroidDebugBridge.init(false);
        assertThat(AndroidDebugBridge.getSocketAddress())
                .isEqualTo(new InetSocketAddress("127.0.0.1", serverPort));
        mBridge = AndroidDebugBridge.createBridge();
    }

    IDevice awaitBoot() throws Exception {
        while (mBridge.getDevices().length == 0 || !mBridge.getDevices()[0].isOnline()) {
            Power.pause();
        }
        IDevice device = mBridge.getDevices()[0];
        while (!"1".equals(device.getSystemProperty("sys.boot_completed").get())) Power.pause();
        return device;
    }

    static String shell(IDevice device, String script) throws Exception {
        CollectingOutputReceiver output = new CollectingOutputReceiver();
        device.executeShellCommand(script, output);
        return output.getOutput();
    }

    /** The level and the text of the first message with a tag. */
    static String awaitLog(IDevice device, String tag) throws Exception {
        CompletableFuture<LogCatMessage> found = new CompletableFuture<>();
        LogCatReceiverTask logcat = new LogCatReceiverTask(device);
        logcat.addLogCatListener(
                messages ->
                        messages.stream()
                                .filter(message -> message.getTag().equals(tag))
                                .forEach(found::complete));
        new Thread(logcat, "logcat").start();
        try {
            return found.get().getLogLevel() + " " + found.get().getMessage();
        } finally {
            logcat.stop();
        }
    }

    @Override
    public void close() {
        AndroidDebugBridge.terminate();
        System.clearProperty(PORT_PROPERTY);
    }
}

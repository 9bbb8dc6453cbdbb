package com.android.server;

import android.net.LocalSocket;
import android.net.LocalSocketAddress;
import android.os.SystemClock;

import bootdroid.Differs;
import bootdroid.hardware.NetdWire;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.Consumer;

/**
 * The connection to netd, on a thread of its own. It reads all interfaces at first, and again after
 * each event.
 */
@Differs(
        "knows netd's interface commands itself, where Android has NetworkManagementService on top")
final class NativeDaemonConnector implements Runnable {
    private static final int FIRST_RETRY_MILLIS = 20;
    private static final int MAX_RETRY_MILLIS = 1000;

    private final Consumer<Map<String, Boolean>> mListener;
    private int mSequence;
    private boolean mChanged;

    /** The listener gets each interface's name, and whether it is up. */
    NativeDaemonConnector(Consumer<Map<String, Boolean>> listener) {
        mListener = listener;
    }

    @Override
    public void run() {
        for (int retry = FIRST_RETRY_MILLIS; ; retry = Math.min(2 * retry, MAX_RETRY_MILLIS)) {
            try (LocalSocket netd = new LocalSocket()) {
                netd.connect(new LocalSocketAddress("netd", LocalSocketAddress.Namespace.RESERVED));
                retry = FIRST_RETRY_MILLIS;
                while (true) {
                    mChanged = false;
                    mListener.accept(readInterfaces(netd));
                    if (!mChanged) NetdWire.read(netd);
                }
            } catch (IOException away) {
                SystemClock.sleep(retry);
            }
        }
    }

    private Map<String, Boolean> readInterfaces(LocalSocket netd) throws IOException {
        Map<String, Boolean> interfaces = new TreeMap<>();
        List<String> names = execute(netd, "interface list");
        for (String name : names.subList(0, names.size() - 1)) {
            interfaces.put(name, execute(netd, "interface getcfg " + name).get(0).endsWith(" up"));
        }
        return interfaces;
    }

    /** Returns the text of each answer: those in the 100s, then the last. */
    private List<String> execute(LocalSocket netd, String command) throws IOException {
        NetdWire.write(netd, ++mSequence + " " + command);
        List<String> answers = new ArrayList<>();
        while (true) {
            String message = NetdWire.read(netd);
            mChanged |= message.startsWith("6");
            if (!message.startsWith("6")) answers.add(message.replaceFirst("\\d+ \\d+ ", ""));
            if (!message.startsWith("6") && !message.startsWith("1")) return answers;
        }
    }
}

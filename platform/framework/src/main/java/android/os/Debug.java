package android.os;

import android.util.Log;

import bootdroid.binder.AidlValues;
import bootdroid.binder.Parcelables;
import bootdroid.debug.internal.Jdwp;
import bootdroid.os.MemoryUse;
import bootdroid.os.ProcessTable;

/** What an app can ask about a debugger and its own memory. Android's also profiles. */
public final class Debug {
    private static volatile boolean sWaiting;

    private Debug() {}

    /**
     * A process's memory in kB, from the kernel. The Java heap is not told from the rest, so all of
     * it counts as "other", and every page as dirty.
     */
    public static class MemoryInfo implements Parcelable {
        public static final Creator<MemoryInfo> CREATOR =
                Parcelables.ofFields(MemoryInfo.class, MemoryInfo::new);

        public int dalvikPss;
        public int dalvikPrivateDirty;
        public int dalvikSharedDirty;
        public int nativePss;
        public int nativePrivateDirty;
        public int nativeSharedDirty;
        public int otherPss;
        public int otherPrivateDirty;
        public int otherSharedDirty;

        public int getTotalPss() {
            return dalvikPss + nativePss + otherPss;
        }

        public int getTotalPrivateDirty() {
            return dalvikPrivateDirty + nativePrivateDirty + otherPrivateDirty;
        }

        public int getTotalSharedDirty() {
            return dalvikSharedDirty + nativeSharedDirty + otherSharedDirty;
        }

        @Override
        public void writeToParcel(Parcel dest, int flags) {
            AidlValues.writeFields(this, dest);
        }
    }

    public static void getMemoryInfo(MemoryInfo memoryInfo) {
        getMemoryInfo(Process.myPid(), memoryInfo);
    }

    /** Leaves the figures as they are if the process is not the device's. */
    public static void getMemoryInfo(int pid, MemoryInfo memoryInfo) {
        MemoryUse use =
                pid == Process.myPid() || ProcessTable.find(pid) != null ? MemoryUse.of(pid) : null;
        if (use == null) return;
        memoryInfo.otherPss = (int) use.pss();
        memoryInfo.otherPrivateDirty = (int) use.unshared();
        memoryInfo.otherSharedDirty = (int) use.shared();
    }

    public static long getPss() {
        MemoryInfo info = new MemoryInfo();
        getMemoryInfo(info);
        return info.getTotalPss();
    }

    /**
     * Returns once a debugger has attached and has let the process run. As on Android, it returns
     * at once in a process that cannot be debugged.
     */
    public static void waitForDebugger() {
        if (!Jdwp.isLoaded()) {
            Log.w(
                    "Debug",
                    "Not waiting: this process takes no debugger. Start it with am start -D, or boot with --debuggable.");
            return;
        }
        sWaiting = true;
        Jdwp.awaitDebugger("");
        sWaiting = false;
    }

    public static boolean waitingForDebugger() {
        return sWaiting;
    }

    public static boolean isDebuggerConnected() {
        return Jdwp.isConnected();
    }
}

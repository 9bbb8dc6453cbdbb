package com.android.internal.os;

import static com.android.internal.os.ZygoteInit.TAG;

import static java.nio.charset.StandardCharsets.US_ASCII;

import android.net.Credentials;
import android.net.LocalSocket;
import android.os.Process;
import android.os.SystemClock;
import android.os.SystemProperties;
import android.system.ErrnoException;
import android.system.Os;
import android.util.Log;

import com.android.internal.os.ZygoteInit.MethodAndArgsCaller;

import bootdroid.os.Descriptors;

import org.jspecify.annotations.Nullable;

import java.io.FileDescriptor;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.util.ArrayList;
import java.util.List;

/**
 * One peer of zygote, usually system_server: reads its requests, checks them against who the kernel
 * says it is, and forks. It never waits for the peer, and no request ends zygote.
 */
final class ZygoteConnection {
    private static final int CONNECTION_TIMEOUT_MILLIS = 1000;
    private static final int STDIO_COUNT = 3;

    private final LocalSocket mSocket;
    private final ZygoteServer mServer;
    private final Credentials mPeer;
    private final ZygoteCommandBuffer mRequests = new ZygoteCommandBuffer();

    /** The descriptors that came with the next request. */
    private final List<FileDescriptor> mStdio = new ArrayList<>();

    private long mLastHeard;

    /** While this is set, the peer's reply and its later requests wait. */
    private @Nullable WrappedChild mWrapped;

    ZygoteConnection(LocalSocket socket, ZygoteServer server) throws IOException {
        mSocket = socket;
        mServer = server;
        mPeer = socket.getPeerCredentials();
        socket.setSoTimeout(1); // A peer that leaves its replies unread is dropped.
    }

    /** Serves the requests that have arrived. In a child, throws the call to its main. */
    void runOnce() throws MethodAndArgsCaller {
        for (List<String> args = readArgumentList(); args != null; args = readArgumentList()) {
            try {
                ZygoteArguments parsed = new ZygoteArguments(args);
                if (parsed.abiListQuery) {
                    byte[] abis = mServer.abiList.getBytes(US_ASCII);
                    reply(
                            ByteBuffer.allocate(4 + abis.length)
                                    .putInt(abis.length)
                                    .put(abis)
                                    .array());
                } else if (parsed.preloadDefault) {
                    reply(ByteBuffer.allocate(4).putInt(ZygoteInit.preload() ? 0 : 1).array());
                } else {
                    applyCapabilitiesSecurityPolicy(parsed);
                    applyUidSecurityPolicy(parsed, mPeer);
                    applyInvokeWithSecurityPolicy(parsed, mPeer);
                    applyDebuggerSystemProperty(parsed);
                    applyInvokeWithSystemProperty(parsed);
                    startChild(parsed);
                }
            } catch (IllegalArgumentException | SecurityException | IOException e) {
                Log.e(TAG, "Refused the request of pid " + mPeer.getPid() + ": " + e.getMessage());
                handleParentProc(-1, false);
            }
            Descriptors.closeQuietly(mStdio);
            mStdio.clear();
        }
    }

    private @Nullable List<String> readArgumentList() {
        return mWrapped == null && !isClosed() ? mRequests.poll() : null;
    }

    private void startChild(ZygoteArguments args) throws IOException, MethodAndArgsCaller {
        if (!mStdio.isEmpty() && mStdio.size() != STDIO_COUNT) {
            throw new IllegalArgumentException("send three descriptors or none");
        }
        if (ZygoteInit.preload()) ZygoteInit.gcAndFinalize(); // Unless lazy, it is done already.
        if (args.invokeWith != null) {
            mWrapped = new WrappedChild(args, mStdio);
            return;
        }
        int pid =
                WrapperInit.isNeededFor(args)
                        ? WrapperInit.execApplication(args, "", mStdio, null)
                        : Zygote.forkAndSpecialize(args, mServer.descriptors());
        if (pid == 0) {
            handleChildProc(args);
        } else {
            handleParentProc(pid, false);
        }
    }

    private void handleChildProc(ZygoteArguments args) throws MethodAndArgsCaller {
        try {
            for (int fd = 0; fd < mStdio.size(); fd++) Os.dup2(mStdio.get(fd), fd);
            mServer.close();
            RuntimeInit.zygoteInit(args.targetSdkVersion, args.remainingArgs, null);
        } catch (ErrnoException | RuntimeException e) {
            Zygote.abortChild(e);
        }
    }

    private void handleParentProc(int pid, boolean usingWrapper) {
        reply(ByteBuffer.allocate(5).putInt(pid).put((byte) (usingWrapper ? 1 : 0)).array());
    }

    /** Only zygote's own arguments for system_server may ask for capabilities. */
    private static void applyCapabilitiesSecurityPolicy(ZygoteArguments args) {
        if (args.permittedCapabilities != 0 || args.effectiveCapabilities != 0) {
            throw new SecurityException("Client may not specify capabilities");
        }
    }

    /** system_server may start any app, but nothing with more rights than its own. */
    static void applyUidSecurityPolicy(ZygoteArguments args, Credentials peer) {
        if (!args.specifies("--setuid=")) args.uid = peer.getUid();
        if (!args.specifies("--setgid=")) args.gid = peer.getGid();
        boolean factoryTest = List.of("1", "2").contains(SystemProperties.get("ro.factorytest"));
        if (peer.getUid() == Process.SYSTEM_UID && args.uid < Process.SYSTEM_UID && !factoryTest) {
            throw new SecurityException(
                    "System UID may not launch process with UID < " + Process.SYSTEM_UID);
        }
    }

    static void applyInvokeWithSecurityPolicy(ZygoteArguments args, Credentials peer) {
        if (args.invokeWith != null && peer.getUid() != Process.ROOT_UID) {
            throw new SecurityException("only root may name a wrapper with --invoke-with");
        }
    }

    static void applyDebuggerSystemProperty(ZygoteArguments args) {
        if (SystemProperties.get("ro.debuggable").equals("1")) {
            args.debugFlags |= Zygote.DEBUG_ENABLE_DEBUGGER;
        }
    }

    /** The property {@code wrap.NAME}, cut to a legal name, gives the process NAME a wrapper. */
    static void applyInvokeWithSystemProperty(ZygoteArguments args) {
        if (args.invokeWith != null || args.niceName == null) return;
        String key = "wrap." + args.niceName;
        int max = SystemProperties.PROP_NAME_MAX;
        if (key.length() > max) key = key.substring(0, key.charAt(max - 1) == '.' ? max - 1 : max);
        String wrapper = SystemProperties.get(key);
        if (!wrapper.isEmpty()) args.invokeWith = wrapper;
    }

    /**
     * On a device the socket's mode, 660 root system, keeps apps out. Here all have one host uid.
     */
    boolean isFromApp() {
        return mPeer.getUid() >= Process.FIRST_APPLICATION_UID;
    }

    /** What {@link #onReadable} is for. */
    FileDescriptor awaitedDescriptor() {
        return mWrapped != null ? mWrapped.pipe : mSocket.getFileDescriptor();
    }

    /** When to stop waiting for that. An idle peer may stay for ever. */
    long deadline() {
        if (mWrapped != null) return mWrapped.deadline;
        return mRequests.hasPartOfRequest()
                ? mLastHeard + CONNECTION_TIMEOUT_MILLIS
                : Long.MAX_VALUE;
    }

    void onReadable() {
        if (mWrapped != null) {
            finishWrapped(mWrapped, mWrapped.readPid());
            return;
        }
        try {
            byte[] bytes = new byte[4096];
            int count = mSocket.getInputStream().read(bytes);
            FileDescriptor[] fds = mSocket.getAncillaryFileDescriptors();
            if (fds != null) mStdio.addAll(List.of(fds));
            if (mStdio.size() > STDIO_COUNT) throw new IOException("more than three descriptors");
            if (count < 0) close(mRequests.hasPartOfRequest() ? "truncated request" : null);
            mRequests.append(bytes, count);
            mLastHeard = SystemClock.uptimeMillis();
        } catch (IOException e) {
            close(e.getMessage());
        }
    }

    void onDeadline() {
        if (mWrapped != null) {
            finishWrapped(mWrapped, 0);
        } else {
            close("it fell silent in the middle of a request");
        }
    }

    List<FileDescriptor> descriptors() {
        List<FileDescriptor> fds = new ArrayList<>(mStdio);
        fds.add(mSocket.getFileDescriptor());
        if (mWrapped != null) fds.add(mWrapped.pipe);
        return fds;
    }

    boolean isClosed() {
        return !mSocket.getFileDescriptor().valid();
    }

    void close(@Nullable String reason) {
        if (reason != null) {
            Log.w(TAG, "Dropping the connection of pid " + mPeer.getPid() + ": " + reason);
        }
        Descriptors.closeQuietly(descriptors());
    }

    private void finishWrapped(WrappedChild child, int innerPid) {
        Descriptors.closeQuietly(child.pipe);
        mWrapped = null;
        handleParentProc(innerPid > 0 ? innerPid : child.pid, innerPid > 0);
    }

    private void reply(byte[] bytes) {
        try {
            mSocket.getOutputStream().write(bytes);
        } catch (IOException e) {
            close("cannot reply: " + e.getMessage());
        }
    }
}

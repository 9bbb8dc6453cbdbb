package com.android.internal.os;

import static com.android.internal.os.ZygoteInit.TAG;

import android.net.LocalServerSocket;
import android.os.Process;
import android.os.SystemClock;
import android.system.OsConstants;
import android.util.Log;

import bootdroid.Mirrors;
import bootdroid.net.internal.SocketFiles;
import bootdroid.os.Children;
import bootdroid.os.Descriptors;
import bootdroid.os.Poll;
import bootdroid.os.SignalPipe;

import java.io.FileDescriptor;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;

/** All that zygote waits for, in one {@code poll}: new peers, their requests, and dead children. */
@Mirrors(
        value = "frameworks/base/core/java/com/android/internal/os/ZygoteServer.java",
        release = "8.0")
final class ZygoteServer {
    private static final int MAX_PEERS = 64;

    final String abiList;

    private final LocalServerSocket mListener;
    private final SignalPipe mChildEnded = SignalPipe.open("CHLD");
    private final List<ZygoteConnection> mPeers = new ArrayList<>();
    private int mSystemServerPid;

    ZygoteServer(String socketName, String abiList) throws IOException {
        this.abiList = abiList;
        mListener = new LocalServerSocket(SocketFiles.fromInit(socketName));
    }

    /** Apps cannot outlive the services that they are bound to, so all start again together. */
    void dieWith(int systemServerPid) {
        mSystemServerPid = systemServerPid;
    }

    /** Waits for an event, and returns the peers that have something to do, newest first. */
    List<ZygoteConnection> select() throws IOException {
        mPeers.removeIf(ZygoteConnection::isClosed);
        List<FileDescriptor> fds = new ArrayList<>();
        long deadline = Long.MAX_VALUE;
        for (ZygoteConnection peer : mPeers) {
            fds.add(peer.awaitedDescriptor());
            deadline = Math.min(deadline, peer.deadline());
        }
        fds.addAll(List.of(mListener.getFileDescriptor(), mChildEnded.fd()));
        long wait = Math.max(0, deadline - SystemClock.uptimeMillis());
        List<FileDescriptor> readable =
                Poll.readable(fds, deadline == Long.MAX_VALUE ? -1 : (int) wait);

        List<ZygoteConnection> ready = new ArrayList<>();
        for (ZygoteConnection peer : mPeers) {
            if (readable.contains(peer.awaitedDescriptor())) {
                peer.onReadable();
                ready.add(0, peer);
            } else if (peer.deadline() <= SystemClock.uptimeMillis()) {
                peer.onDeadline();
                ready.add(0, peer);
            }
        }
        if (mChildEnded.drain()) reapChildren();
        if (readable.contains(mListener.getFileDescriptor())) acceptCommandPeer();
        return ready;
    }

    /** Every descriptor that zygote serves with. No child may keep one. */
    List<FileDescriptor> descriptors() {
        List<FileDescriptor> fds = new ArrayList<>(List.of(mListener.getFileDescriptor()));
        for (ZygoteConnection peer : mPeers) fds.addAll(peer.descriptors());
        return fds;
    }

    /** Runs in a child. */
    void close() {
        Descriptors.closeQuietly(descriptors());
    }

    private void acceptCommandPeer() {
        try {
            ZygoteConnection peer = new ZygoteConnection(mListener.accept(), this);
            mPeers.add(peer);
            if (peer.isFromApp()) peer.close("it is an app");
            if (mPeers.size() > MAX_PEERS) peer.close("there are " + MAX_PEERS + " others");
        } catch (IOException e) {
            Log.w(TAG, "Cannot accept a connection: " + e.getMessage());
        }
    }

    private void reapChildren() {
        for (Children.Exit exit = Children.reap(); exit != null; exit = Children.reap()) {
            if (exit.signal() == 0 && exit.status() != 0) {
                Log.i(TAG, "Process " + exit.pid() + " exited cleanly (" + exit.status() + ")");
            } else if (exit.signal() != 0 && exit.signal() != OsConstants.SIGKILL) {
                Log.i(
                        TAG,
                        "Process " + exit.pid() + " exited due to signal (" + exit.signal() + ")");
            }
            if (exit.pid() == mSystemServerPid) {
                Log.e(TAG, "Exit zygote because system server (" + exit.pid() + ") has terminated");
                Process.killProcessQuiet(Process.myPid()); // init ends the apps and restarts us.
            }
        }
    }
}

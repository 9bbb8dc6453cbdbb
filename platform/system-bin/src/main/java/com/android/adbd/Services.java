package com.android.adbd;

import static java.nio.charset.StandardCharsets.UTF_8;

import android.os.Process;
import android.os.SystemProperties;
import android.util.Log;

import bootdroid.Mirrors;
import bootdroid.shell.ShellSession;

import org.jspecify.annotations.Nullable;

import java.io.IOException;

/**
 * What a client can open a stream to. Only a debugger's connection is forwarded: others would reach
 * the host's network.
 */
@Mirrors("system/core/adb/services.cpp")
final class Services {
    /** Runs on a thread of its own. The stream is closed when it returns. */
    interface Service {
        void serve(AdbStream stream) throws IOException;
    }

    private Services() {}

    static @Nullable Service find(String request) {
        String name = request.split("[,:]", 2)[0];
        return switch (name) {
            case "shell" -> stream -> shell(request, stream);
            case "exec" -> stream -> shell(request.replaceFirst("exec", "shell,raw"), stream);
            case "sync" -> stream -> new FileSyncService(stream.in, stream.out).run();
            case "jdwp" -> JdwpService.find(request);
            case "reboot" -> Services::reboot;
            case "root" -> stream -> restartAs(true, stream);
            case "unroot" -> stream -> restartAs(false, stream);
            case "remount" ->
                    refusal("remount failed: /system is no mount here; push to it as it is\n");
            case "tcpip", "usb" ->
                    refusal(
                            name
                                    + " failed: adbd listens only on 127.0.0.1, at the port of boot --adb\n");
            case "disable-verity", "enable-verity" ->
                    refusal(name + " failed: this device has no dm-verity\n");
            case "reverse" -> {
                // This one's answer is a length and a list, with no way to fail.
                if (request.equals("reverse:list-forward")) yield refusal("0000");
                String reason = "reverse is not supported: it would reach the host's network";
                yield refusal(String.format("FAIL%04x%s", reason.length(), reason));
            }
            default -> {
                // Any answer would pass for the data that the client has asked for.
                Log.w(
                        Adbd.TAG,
                        "Refusing '"
                                + name
                                + "': adbd has no such service, and forwards only to jdwp");
                yield null;
            }
        };
    }

    private static Service refusal(String answer) {
        return stream -> stream.out.write(answer.getBytes(UTF_8));
    }

    private static void shell(String request, AdbStream stream) throws IOException {
        stream.interruptOnClose();
        ShellSession.serve(request, stream.in, stream.out, stream::close);
    }

    /** The stream stays open until the end, so that a wait-for-device after it has to wait. */
    private static void reboot(AdbStream stream) throws IOException {
        SystemProperties.set("sys.powerctl", "reboot");
        if (SystemProperties.get("sys.powerctl").equals("reboot")) {
            stream.in.read();
        } else {
            stream.out.write("reboot failed: init has refused it\n".getBytes(UTF_8));
        }
    }

    /** A process cannot get root back, so this one ends, and init starts another. */
    private static void restartAs(boolean root, AdbStream stream) throws IOException {
        boolean isRoot = Process.myUid() == Process.ROOT_UID;
        boolean restart = root != isRoot && SystemProperties.getBoolean("ro.debuggable", false);
        String answer = root ? "adbd is already running as root" : "adbd not running as root";
        if (root != isRoot) {
            answer =
                    restart
                            ? "restarting adbd as " + (root ? "root" : "non root")
                            : "adbd cannot run as root in production builds";
        }
        stream.out.write((answer + "\n").getBytes(UTF_8));
        if (!restart) return;
        SystemProperties.set(Adbd.ROOT_PROPERTY, root ? "1" : "0");
        stream.close();
        SystemProperties.set("service.adb.restart", "1");
        SystemProperties.set("ctl.stop", "adbd");
    }
}

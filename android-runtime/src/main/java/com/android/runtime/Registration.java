package com.android.runtime;

import android.os.SystemProperties;
import android.system.Os;

import bootdroid.Mirrors;
import bootdroid.net.internal.Junixsocket;
import bootdroid.os.Fork;

import java.io.IOException;

/**
 * The table that {@code startReg} runs. Android's has over a hundred entries, each of which binds a
 * class's native methods. Here little lies below Java, so there are three.
 */
@Mirrors("frameworks/base/core/jni/AndroidRuntime.cpp")
enum Registration {
    /** Binds the C library for system calls, and junixsocket's for sockets and logs. */
    ANDROID_SYSTEM_OS {
        @Override
        void register() {
            Os.getpid();
            Junixsocket.load();
        }
    },

    /** Maps init's property area. */
    ANDROID_OS_SYSTEM_PROPERTIES {
        @Override
        void register() throws IOException {
            if (SystemProperties.get("ro.product.cpu.abilist").isEmpty()) {
                throw new IOException("Unable to register all android natives: no properties");
            }
        }
    },

    /** Loads the fork library, which only zygote has a use for. */
    COM_ANDROID_INTERNAL_OS_ZYGOTE {
        @Override
        void register() {
            if (VmOptions.isZygote()) Fork.obstacle();
        }
    };

    abstract void register() throws IOException;
}

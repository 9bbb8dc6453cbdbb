package bootdroid.emulator.probe;

import android.content.BroadcastReceiver;
import android.content.Context;
import android.content.Intent;

import com.google.common.base.Splitter;

import jnr.posix.POSIXFactory;

import org.newsclub.net.unix.AFSocket;
import org.objectweb.asm.ClassReader;

import java.util.List;

/** Says whose copy of each library its app has, and whether those with native code work. */
public class Libraries extends BroadcastReceiver {
    @Override
    public void onReceive(Context context, Intent intent) {
        StringBuilder result = new StringBuilder();
        for (Class<?> type :
                List.of(
                        Splitter.class,
                        ClassReader.class,
                        jnr.ffi.Runtime.class,
                        POSIXFactory.class,
                        AFSocket.class)) {
            result.append(
                    type.getClassLoader() == getClass().getClassLoader() ? "own " : "system's ");
        }
        boolean works =
                POSIXFactory.getNativePOSIX().getpid() == android.os.Process.myPid()
                        && AFSocket.isSupported();
        setResultData(result + (works ? "working" : "broken"));
    }
}

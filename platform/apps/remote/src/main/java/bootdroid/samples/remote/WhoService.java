package bootdroid.samples.remote;

import android.app.Service;
import android.content.Intent;
import android.os.IBinder;
import android.os.IInterface;
import android.os.Process;
import android.os.RemoteException;

import bootdroid.binder.AidlStub;

/** Runs in the process {@code :remote}, and tells each caller who the kernel says it is. */
public class WhoService extends Service {
    /** What an .aidl file would declare. */
    public interface IWho extends IInterface {
        String whoAmI() throws RemoteException;
    }

    @Override
    public IBinder onBind(Intent intent) {
        return new Who();
    }

    private static final class Who extends AidlStub implements IWho {
        @Override
        public String whoAmI() {
            String answer =
                    "pid "
                            + getCallingPid()
                            + " has called pid "
                            + Process.myPid()
                            + " on "
                            + Thread.currentThread().getName();
            long caller = clearCallingIdentity();
            answer += "; with the identity cleared, the caller is pid " + getCallingPid();
            restoreCallingIdentity(caller);
            return answer;
        }
    }
}

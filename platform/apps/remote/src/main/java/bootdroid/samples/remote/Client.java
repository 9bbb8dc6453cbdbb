package bootdroid.samples.remote;

import android.app.Activity;
import android.content.ComponentName;
import android.content.Intent;
import android.content.ServiceConnection;
import android.os.Bundle;
import android.os.IBinder;
import android.os.RemoteException;
import android.util.Log;
import android.widget.TextView;

import bootdroid.binder.AidlStub;

import org.jspecify.annotations.Nullable;

/**
 * Binds to {@link WhoService} and shows its answer. Kill the service's process, and it connects
 * again.
 */
public class Client extends Activity implements ServiceConnection {
    @Override
    protected void onCreate(@Nullable Bundle state) {
        super.onCreate(state);
        bindService(new Intent(this, WhoService.class), this, BIND_AUTO_CREATE);
    }

    @Override
    protected void onDestroy() {
        super.onDestroy();
        unbindService(this);
    }

    @Override
    public void onServiceConnected(ComponentName name, IBinder service) {
        try {
            show(AidlStub.asInterface(service, WhoService.IWho.class).whoAmI());
        } catch (RemoteException e) {
            show("the service has died during the call");
        }
    }

    @Override
    public void onServiceDisconnected(ComponentName name) {
        show("disconnected");
    }

    private void show(String text) {
        Log.i("Remote", text);
        TextView view = new TextView(this);
        view.setText(text);
        setContentView(view);
    }
}

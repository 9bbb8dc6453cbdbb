package real.app;

import android.app.Activity;
import android.app.Dialog;
import android.app.Service;
import android.content.ComponentName;
import android.content.Intent;
import android.content.ServiceConnection;
import android.os.Bundle;
import android.os.IBinder;
import android.os.RemoteException;
import android.util.Log;
import android.view.View;
import android.widget.TextView;
import android.widget.Toast;

/** Shows what its service answers. After a toast, its button needs a class that is not ported. */
public class Main extends Activity implements ServiceConnection, View.OnClickListener {
    @Override
    protected void onCreate(Bundle state) {
        super.onCreate(state);
        setContentView(R.layout.main);
        findViewById(R.id.toast).setOnClickListener(this);
        bindService(new Intent(this, Adder.class), this, BIND_AUTO_CREATE);
    }

    @Override
    public void onServiceConnected(ComponentName name, IBinder service) {
        try {
            String answer = "2 + 3 = " + IAdder.Stub.asInterface(service).add(2, 3);
            Log.i("RealApp", answer);
            ((TextView) findViewById(R.id.answer)).setText(answer);
        } catch (RemoteException e) {
            throw new IllegalStateException(e);
        }
    }

    @Override
    public void onServiceDisconnected(ComponentName name) {}

    @Override
    public void onClick(View view) {
        Toast.makeText(this, "toast", Toast.LENGTH_SHORT).show();
        new Dialog(this).show();
    }

    public static class Adder extends Service {
        @Override
        public IBinder onBind(Intent intent) {
            return new IAdder.Stub() {
                @Override
                public String add(int a, int b) {
                    return a + b + " in " + android.os.Process.myPid();
                }
            };
        }
    }
}

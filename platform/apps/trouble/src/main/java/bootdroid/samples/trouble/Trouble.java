package bootdroid.samples.trouble;

import android.app.Activity;
import android.content.BroadcastReceiver;
import android.content.Context;
import android.content.Intent;
import android.os.Bundle;
import android.view.View;
import android.widget.Button;
import android.widget.LinearLayout;

import org.jspecify.annotations.Nullable;

import java.util.concurrent.locks.LockSupport;

/** Has a button that crashes, and one that blocks the main thread for ever. */
public class Trouble extends Activity {
    @Override
    protected void onCreate(@Nullable Bundle state) {
        super.onCreate(state);
        LinearLayout buttons = new LinearLayout(this);
        buttons.setOrientation(LinearLayout.VERTICAL);
        buttons.addView(button("Crash", view -> crash()));
        buttons.addView(button("Hang", view -> hang()));
        setContentView(buttons);
    }

    private View button(String text, View.OnClickListener action) {
        Button button = new Button(this);
        button.setText(text);
        button.setOnClickListener(action);
        return button;
    }

    private static void crash() {
        throw new IllegalStateException("asked to crash");
    }

    private static void hang() {
        while (true) LockSupport.park();
    }

    /**
     * Crashes in the background, which the second time within a minute makes the process a bad one.
     */
    public static class Receiver extends BroadcastReceiver {
        @Override
        public void onReceive(Context context, Intent intent) {
            crash();
        }
    }
}

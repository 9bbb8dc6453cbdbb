package bootdroid.emulator.probe;

import android.app.Activity;
import android.app.Application.ActivityLifecycleCallbacks;
import android.content.BroadcastReceiver;
import android.content.Context;
import android.content.Intent;
import android.content.IntentFilter;
import android.os.Bundle;
import android.util.Log;

import java.lang.reflect.Proxy;

/**
 * An activity that logs its callbacks, and while resumed does what the broadcast DO says. Its
 * subclasses differ only in the manifest.
 */
public class Puppet extends Activity {
    public static class A extends Puppet {}

    public static class B extends Puppet {}

    public static class Top extends Puppet {}

    public static class Task extends Puppet {}

    public static class Alone extends Puppet {}

    public static class Brief extends Puppet {}

    public static class Far extends Puppet {}

    public static class Other extends Puppet {}

    private static int sInstances;

    private final int mNumber = ++sInstances;

    private final BroadcastReceiver mOrders =
            new BroadcastReceiver() {
                @Override
                public void onReceive(Context context, Intent order) {
                    if (!isResumed()) return;
                    String[] words = order.getStringExtra("line").split(" ");
                    switch (words[0]) {
                        case "finish" -> {
                            Puppet.this.setResult(7);
                            finish();
                        }
                        case "crash" -> throw new ArithmeticException("asked to");
                        case "away" -> moveTaskToBack(true);
                        case "finishAffinity" -> finishAffinity();
                        case "where" ->
                                setResultData(
                                        getTaskId()
                                                + " "
                                                + isTaskRoot()
                                                + " "
                                                + getCallingPackage());
                        case "observe" ->
                                getApplication().registerActivityLifecycleCallbacks(observer());
                        default -> {
                            Intent intent =
                                    new Intent()
                                            .setClassName(
                                                    context,
                                                    Puppet.class.getName() + "$" + words[1]);
                            for (int i = 2; i < words.length; i++) intent.addFlags(flag(words[i]));
                            startActivityForResult(intent, words[0].equals("ask") ? 1 : -1);
                        }
                    }
                }
            };

    @Override
    protected void onCreate(Bundle state) {
        super.onCreate(state);
        log(state == null ? "create" : "create(" + state.getString("name") + ")");
        registerReceiver(mOrders, new IntentFilter("DO"));
    }

    @Override
    protected void onRestart() {
        super.onRestart();
        log("restart");
    }

    @Override
    protected void onStart() {
        super.onStart();
        log("start");
    }

    @Override
    protected void onRestoreInstanceState(Bundle state) {
        log("restore");
    }

    @Override
    protected void onNewIntent(Intent intent) {
        log("newIntent");
    }

    @Override
    protected void onActivityResult(int request, int result, Intent data) {
        log("result(" + result + ")");
    }

    @Override
    protected void onResume() {
        super.onResume();
        log("resume");
    }

    @Override
    protected void onPause() {
        super.onPause();
        log("pause");
    }

    @Override
    protected void onSaveInstanceState(Bundle state) {
        super.onSaveInstanceState(state);
        state.putString("name", "saved");
        log("save");
    }

    @Override
    protected void onStop() {
        super.onStop();
        log("stop");
    }

    @Override
    protected void onDestroy() {
        super.onDestroy();
        unregisterReceiver(mOrders);
        log("destroy");
    }

    private void log(String step) {
        Log.i(
                "Life",
                android.os.Process.myPid()
                        + "#"
                        + mNumber
                        + " "
                        + getClass().getSimpleName()
                        + "."
                        + step);
    }

    private static ActivityLifecycleCallbacks observer() {
        return (ActivityLifecycleCallbacks)
                Proxy.newProxyInstance(
                        Puppet.class.getClassLoader(),
                        new Class<?>[] {ActivityLifecycleCallbacks.class},
                        (proxy, method, args) ->
                                Log.i(
                                        "Observer",
                                        args[0].getClass().getSimpleName()
                                                + method.getName().replace("onActivity", ".")));
    }

    private static int flag(String name) {
        try {
            return Intent.class.getField("FLAG_ACTIVITY_" + name).getInt(null);
        } catch (ReflectiveOperationException e) {
            throw new IllegalArgumentException(e);
        }
    }
}

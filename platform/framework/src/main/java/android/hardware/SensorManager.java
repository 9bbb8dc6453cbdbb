package android.hardware;

import android.os.Handler;
import android.os.Looper;

import bootdroid.binder.AidlStub;
import bootdroid.binder.Required;

import org.jspecify.annotations.Nullable;

import java.util.List;
import java.util.concurrent.CopyOnWriteArrayList;

/**
 * Finds sensors, and listens to them. An event comes when a value changes, whatever rate is asked
 * for.
 */
public class SensorManager {
    public static final int SENSOR_DELAY_FASTEST = 0;
    public static final int SENSOR_DELAY_UI = 2;
    public static final int SENSOR_DELAY_NORMAL = 3;

    private final ISensorServer mService = Required.service("sensorservice", ISensorServer.class);
    private final List<Queue> mQueues = new CopyOnWriteArrayList<>();

    public List<Sensor> getSensorList(int type) {
        return mService.getSensorList().stream()
                .filter(sensor -> type == Sensor.TYPE_ALL || sensor.getType() == type)
                .toList();
    }

    public @Nullable Sensor getDefaultSensor(int type) {
        return getSensorList(type).stream().findFirst().orElse(null);
    }

    public boolean registerListener(
            SensorEventListener listener, @Nullable Sensor sensor, int samplingPeriodUs) {
        return registerListener(listener, sensor, samplingPeriodUs, null);
    }

    public boolean registerListener(
            SensorEventListener listener,
            @Nullable Sensor sensor,
            int samplingPeriodUs,
            @Nullable Handler handler) {
        if (sensor == null) return false;
        Queue queue =
                new Queue(
                        listener,
                        sensor,
                        handler != null ? handler : new Handler(Looper.getMainLooper()));
        mQueues.add(queue);
        mService.enable(sensor.getType(), queue);
        return true;
    }

    public void unregisterListener(SensorEventListener listener) {
        for (Queue queue : List.copyOf(mQueues)) {
            if (queue.mListener.equals(listener) && mQueues.remove(queue)) mService.disable(queue);
        }
    }

    /** Needs LOCATION_HARDWARE. */
    public boolean injectSensorData(Sensor sensor, float[] values, int accuracy, long timestamp) {
        mService.inject(sensor.getType(), values);
        return true;
    }

    private final class Queue extends AidlStub implements ISensorServer.IListener {
        private final SensorEventListener mListener;
        private final Sensor mSensor;
        private final Handler mHandler;

        Queue(SensorEventListener listener, Sensor sensor, Handler handler) {
            mListener = listener;
            mSensor = sensor;
            mHandler = handler;
        }

        @Override
        public void onSensorEvent(float[] values, long timestamp) {
            mHandler.post(
                    () -> {
                        if (mQueues.contains(this)) {
                            mListener.onSensorChanged(new SensorEvent(mSensor, values, timestamp));
                        }
                    });
        }
    }
}

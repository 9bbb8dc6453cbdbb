package com.android.server;

import android.Manifest;
import android.hardware.ISensorServer;
import android.hardware.Sensor;
import android.os.IBinder;
import android.os.RemoteException;
import android.os.ServiceManager;
import android.os.SystemClock;

import bootdroid.Mirrors;
import bootdroid.debug.ServiceStub;
import bootdroid.hardware.Sysfs;
import bootdroid.security.Permissions;

import java.io.PrintWriter;
import java.util.Arrays;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/**
 * The service {@code sensorservice}: passes on what is written to {@code
 * /sys/class/sensors/NAME/value}, or injected.
 */
@Mirrors("frameworks/native/services/sensorservice/SensorService.cpp")
final class SensorService extends ServiceStub implements ISensorServer {
    private static final String DIRECTORY = "/sys/class/sensors";
    private static final String NUMBER = "-?\\d{1,9}(\\.\\d{1,9})?";

    private static final List<Sensor> SENSORS =
            List.of(
                    new Sensor(Sensor.TYPE_ACCELEROMETER, "accelerometer"),
                    new Sensor(Sensor.TYPE_LIGHT, "light"),
                    new Sensor(Sensor.TYPE_PROXIMITY, "proximity"));

    private record Connection(int type, IListener listener, DeathRecipient link) {}

    private final Map<IBinder, Connection> mConnections = new LinkedHashMap<>();
    private final Map<Integer, float[]> mValues = new HashMap<>();
    private final Map<Integer, String> mFiles = new HashMap<>();

    static void instantiate() {
        SensorService service = new SensorService();
        Sysfs.follow(DIRECTORY, service::readFiles);
        ServiceManager.addService("sensorservice", service);
    }

    @Override
    public List<Sensor> getSensorList() {
        return SENSORS;
    }

    @Override
    public synchronized void enable(int type, IListener listener) {
        disable(listener);
        Connection connection = new Connection(type, listener, () -> disable(listener));
        try {
            listener.asBinder().linkToDeath(connection.link(), 0);
        } catch (RemoteException died) {
            return;
        }
        mConnections.put(listener.asBinder(), connection);
        send(connection);
    }

    @Override
    public synchronized void disable(IListener listener) {
        Connection connection = mConnections.remove(listener.asBinder());
        if (connection != null) listener.asBinder().unlinkToDeath(connection.link(), 0);
    }

    @Override
    public void inject(int type, float[] values) {
        Permissions.enforce(Manifest.permission.LOCATION_HARDWARE);
        if (SENSORS.stream().noneMatch(sensor -> sensor.getType() == type)) {
            throw new IllegalArgumentException("there is no sensor of type " + type);
        }
        publish(type, values.clone());
    }

    @Override
    protected synchronized void dump(PrintWriter out, List<String> args) {
        out.println("Sensor List:");
        for (Sensor sensor : SENSORS) {
            out.println(
                    sensor.getName()
                            + " | type="
                            + sensor.getType()
                            + " | last="
                            + Arrays.toString(mValues.get(sensor.getType())));
        }
        out.println(mConnections.size() + " active connections");
    }

    private synchronized void readFiles() {
        for (Sensor sensor : SENSORS) {
            String text =
                    Sysfs.read(
                            DIRECTORY + "/" + sensor.getName() + "/value",
                            NUMBER + "( +" + NUMBER + "){0,2}",
                            "one to three numbers");
            if (text.equals(mFiles.put(sensor.getType(), text))) continue;
            String[] words = text.split(" +");
            float[] values = new float[words.length];
            for (int i = 0; i < words.length; i++) values[i] = Float.parseFloat(words[i]);
            publish(sensor.getType(), values);
        }
    }

    private synchronized void publish(int type, float[] values) {
        mValues.put(type, values);
        for (Connection connection : mConnections.values()) {
            if (connection.type() == type) send(connection);
        }
    }

    private void send(Connection connection) {
        try {
            float[] values = mValues.get(connection.type());
            if (values != null) {
                connection.listener().onSensorEvent(values, SystemClock.elapsedRealtimeNanos());
            }
        } catch (RemoteException e) {
            // It is dead or far behind, and loses the event.
        }
    }
}

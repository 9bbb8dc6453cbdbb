package android.hardware;

/** One reading of a sensor. */
public class SensorEvent {
    public final float[] values;
    public final Sensor sensor;
    public final long timestamp;

    SensorEvent(Sensor sensor, float[] values, long timestamp) {
        this.sensor = sensor;
        this.values = values;
        this.timestamp = timestamp;
    }
}

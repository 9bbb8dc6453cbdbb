package android.hardware;

/** Hears a sensor. */
public interface SensorEventListener {
    void onSensorChanged(SensorEvent event);

    /** The accuracy never changes here. */
    void onAccuracyChanged(Sensor sensor, int accuracy);
}

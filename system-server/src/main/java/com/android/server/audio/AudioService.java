package com.android.server.audio;

import android.content.Context;
import android.media.IAudioPolicyService;
import android.media.IAudioService;

import com.android.server.NativeServiceLink;
import com.android.server.SystemService;

import bootdroid.Differs;
import bootdroid.debug.ServiceStub;

import java.io.PrintWriter;
import java.util.List;
import java.util.concurrent.atomic.AtomicIntegerArray;

/**
 * The service {@code audio}: remembers each stream's volume, which mediaserver applies, and forgets
 * when it dies.
 */
@Differs("extends SystemService, though SystemServer starts it directly, as in 6.0.1")
public class AudioService extends SystemService {
    private static final List<String> STREAMS =
            List.of("VOICE_CALL", "SYSTEM", "RING", "MUSIC", "ALARM", "NOTIFICATION");
    private static final int[] MAX_STREAM_VOLUME = {5, 7, 7, 15, 7, 7};

    private final AtomicIntegerArray mVolumes =
            new AtomicIntegerArray(new int[] {4, 7, 5, 11, 6, 5});
    private final NativeServiceLink<IAudioPolicyService> mPolicy =
            new NativeServiceLink<>(
                    IAudioPolicyService.NAME, IAudioPolicyService.class, this::applyAllVolumes);

    public AudioService(Context context) {
        super(context);
    }

    @Override
    public void onStart() {
        mPolicy.start();
        publishBinderService(Context.AUDIO_SERVICE, new BinderService());
    }

    private synchronized void applyAllVolumes(IAudioPolicyService policy) {
        for (int stream = 0; stream < STREAMS.size(); stream++) {
            policy.setStreamVolumeIndex(stream, mVolumes.get(stream), MAX_STREAM_VOLUME[stream]);
        }
    }

    private static int checked(int stream) {
        if (stream < 0 || stream >= STREAMS.size()) {
            throw new IllegalArgumentException("Bad stream type " + stream);
        }
        return stream;
    }

    private final class BinderService extends ServiceStub implements IAudioService {
        @Override
        public int getStreamVolume(int streamType) {
            return mVolumes.get(checked(streamType));
        }

        @Override
        public int getStreamMaxVolume(int streamType) {
            return MAX_STREAM_VOLUME[checked(streamType)];
        }

        @Override
        public void setStreamVolume(int streamType, int index) {
            mVolumes.set(
                    checked(streamType),
                    Math.max(0, Math.min(index, getStreamMaxVolume(streamType))));
            mPolicy.sync();
        }

        @Override
        protected void dump(PrintWriter out, List<String> args) {
            out.println("Stream volumes (device: index)");
            for (int stream = 0; stream < STREAMS.size(); stream++) {
                out.println(
                        "- STREAM_"
                                + STREAMS.get(stream)
                                + ":\n   Max: "
                                + MAX_STREAM_VOLUME[stream]
                                + "\n   Current: "
                                + mVolumes.get(stream));
            }
        }
    }
}

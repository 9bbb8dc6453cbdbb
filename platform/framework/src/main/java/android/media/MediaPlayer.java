package android.media;

import static android.system.OsConstants.O_NONBLOCK;
import static android.system.OsConstants.O_RDONLY;

import static java.util.Objects.requireNonNull;

import android.content.Context;
import android.net.Uri;
import android.os.Handler;
import android.os.IBinder;
import android.os.Looper;
import android.os.ParcelFileDescriptor;
import android.os.RemoteException;
import android.system.ErrnoException;
import android.system.Os;
import android.util.Log;

import bootdroid.Differs;
import bootdroid.binder.AidlStub;
import bootdroid.os.Descriptors;
import bootdroid.os.DevicePaths;

import org.jspecify.annotations.Nullable;

import java.io.FileDescriptor;
import java.io.IOException;
import java.util.List;

/**
 * Plays a WAV file in mediaserver, by the clock and without a sound.
 *
 * <pre>
 * call                   is legal in                       and leads to
 * setDataSource          IDLE                              INITIALIZED
 * prepare, prepareAsync  INITIALIZED, STOPPED              PREPARING, then PREPARED or ERROR
 * start                  PREPARED, STARTED                 STARTED
 * pause                  STARTED                           STARTED
 * seekTo                 PREPARED, STARTED
 * getDuration            PREPARED, STARTED, STOPPED
 * stop                   PREPARED, STARTED, STOPPED        STOPPED
 * reset                  all but END                       IDLE
 * release                all                               END
 * </pre>
 *
 * <p>STARTED includes Android's Paused and PlaybackCompleted, which allow the same calls. In a
 * wrong state, the first two rows throw IllegalStateException, as everything does after {@link
 * #release}. The others lead to ERROR and report (-38, 0), unless the player is still new.
 *
 * <p>Listeners run on the Looper of the thread that made the player, or else on the main one.
 */
public class MediaPlayer {
    public static final int MEDIA_ERROR_UNKNOWN = 1;
    public static final int MEDIA_ERROR_SERVER_DIED = 100;
    public static final int MEDIA_ERROR_IO = -1004;
    public static final int MEDIA_ERROR_MALFORMED = -1007;
    public static final int MEDIA_ERROR_UNSUPPORTED = -1010;

    private static final String TAG = "MediaPlayer";
    private static final int INVALID_OPERATION = -38;

    /** Hears that the player can start, also after {@link #prepare}. */
    public interface OnPreparedListener {
        void onPrepared(MediaPlayer mp);
    }

    /** Hears of the end of the file. */
    public interface OnCompletionListener {
        void onCompletion(MediaPlayer mp);
    }

    /** Hears of each {@link #seekTo}. */
    public interface OnSeekCompleteListener {
        void onSeekComplete(MediaPlayer mp);
    }

    /** Hears of what has put the player in the state ERROR. */
    public interface OnErrorListener {
        /** Unless this returns true, the completion listener is called too. */
        boolean onError(MediaPlayer mp, int what, int extra);
    }

    @Differs("6.0.1 keeps the state in C++")
    private enum State {
        IDLE,
        INITIALIZED,
        PREPARING,
        PREPARED,
        STARTED,
        STOPPED,
        ERROR,
        END
    }

    @Differs("for the calls that 6.0.1 makes in C++")
    private interface Call {
        void on(IMediaPlayer player) throws RemoteException;
    }

    @Differs("as Call")
    private interface Query<T> {
        T on(IMediaPlayer player) throws RemoteException;
    }

    /** Null in a process that has no Looper, where no listener is called. */
    private final @Nullable Handler mEventHandler;

    private volatile @Nullable OnPreparedListener mOnPreparedListener;
    private volatile @Nullable OnCompletionListener mOnCompletionListener;
    private volatile @Nullable OnSeekCompleteListener mOnSeekCompleteListener;
    private volatile @Nullable OnErrorListener mOnErrorListener;

    private final Object mLock = new Object();

    // Guarded by mLock.
    private State mState = State.IDLE;
    private @Nullable Connection mConnection;
    private boolean mWasReset;
    private boolean mPrepareSync;
    private String mPrepareFailure = "";
    private boolean mLooping;
    private int mStreamType = AudioManager.STREAM_MUSIC;

    public MediaPlayer() {
        mEventHandler = createEventHandler();
    }

    private static @Nullable Handler createEventHandler() {
        Looper own = Looper.myLooper();
        try {
            return new Handler(own != null ? own : Looper.getMainLooper());
        } catch (RuntimeException noMainLooper) {
            return null;
        }
    }

    /** Returns a prepared player. If there can be none, logs why and returns null. */
    public static @Nullable MediaPlayer create(Context context, Uri uri) {
        MediaPlayer player = new MediaPlayer();
        try {
            player.setDataSource(context, uri);
            player.prepare();
            return player;
        } catch (IOException e) {
            Log.d(TAG, "create failed: " + e.getMessage());
            player.release();
            return null;
        }
    }

    /** Only for a URI that names a file. */
    public void setDataSource(Context context, Uri uri) throws IOException {
        setDataSource(uri.toString());
    }

    /** Takes a {@code file:} URI, a path of the device, or one from {@link Context#getFilesDir}. */
    public void setDataSource(String path) throws IOException {
        synchronized (mLock) {
            require("setDataSource", State.IDLE);
        }
        String file = path;
        if (path.startsWith("file:/")) {
            file = requireNonNull(Uri.parse(path).getPath());
        } else if (path.matches("\\w+://.*")) {
            throw new IOException("setDataSource failed: only files can be played, not " + path);
        }
        String root = DevicePaths.root().toString();
        if (file.startsWith(root + "/")) file = file.substring(root.length());
        FileDescriptor fd = null;
        try {
            fd = Os.open(file, O_RDONLY | O_NONBLOCK, 0); // A named pipe must not hold the caller.
            setDataSource(fd);
        } catch (ErrnoException e) {
            throw new IOException("setDataSource failed: " + e.getMessage(), e);
        } finally {
            Descriptors.closeQuietly(fd);
        }
    }

    public void setDataSource(FileDescriptor fd) throws IOException {
        setDataSource(fd, 0, Long.MAX_VALUE);
    }

    /** The caller may close {@code fd} as soon as this returns. */
    public void setDataSource(FileDescriptor fd, long offset, long length) throws IOException {
        if (!fd.valid()) throw new IllegalArgumentException("the descriptor is closed");
        if (offset < 0 || length < 0) {
            throw new IllegalArgumentException("offset and length cannot be negative");
        }
        synchronized (mLock) {
            require("setDataSource", State.IDLE);
            try (ParcelFileDescriptor source = ParcelFileDescriptor.dup(fd)) {
                Connection connection = new Connection();
                connection.mPlayer =
                        MediaServices.await(IMediaPlayerService.NAME, IMediaPlayerService.class)
                                .create(connection);
                mConnection = connection;
                connection.mPlayer.asBinder().linkToDeath(connection, 0);
                connection.mPlayer.setDataSource(source, offset, length);
                mState = State.INITIALIZED;
            } catch (RemoteException e) {
                disconnect();
                throw new IOException("setDataSource failed: " + e.getMessage(), e);
            }
        }
    }

    /** Waits for the result. A failure is thrown, and not given to the error listener. */
    public void prepare() throws IOException {
        synchronized (mLock) {
            require("prepare", State.INITIALIZED, State.STOPPED);
            mPrepareSync = true;
            mPrepareFailure = "the player was reset";
            try {
                prepareAsync();
                while (mState == State.PREPARING) mLock.wait();
            } catch (InterruptedException e) {
                Thread.currentThread().interrupt();
                mPrepareFailure = "the thread was interrupted";
            } finally {
                mPrepareSync = false;
            }
            if (!mPrepareFailure.isEmpty()) {
                throw new IOException("Prepare failed.: " + mPrepareFailure);
            }
        }
    }

    public void prepareAsync() {
        synchronized (mLock) {
            require("prepareAsync", State.INITIALIZED, State.STOPPED);
            mState = State.PREPARING;
            call(
                    player -> {
                        player.setAudioStreamType(mStreamType);
                        player.setLooping(mLooping);
                        player.prepareAsync();
                    });
        }
    }

    /** Goes on from where the player is, or from the beginning if it has played to the end. */
    public void start() {
        synchronized (mLock) {
            if (!check("start", State.PREPARED, State.STARTED)) return;
            mState = State.STARTED;
            call(IMediaPlayer::start);
        }
    }

    public void pause() {
        synchronized (mLock) {
            if (check("pause", State.STARTED)) call(IMediaPlayer::pause);
        }
    }

    /** The player must be prepared again before it can start. */
    public void stop() {
        synchronized (mLock) {
            if (!check("stop", State.PREPARED, State.STARTED, State.STOPPED)) return;
            mState = State.STOPPED;
            call(IMediaPlayer::stop);
        }
    }

    /** A time outside the file stands for its nearer end. */
    public void seekTo(int msec) {
        synchronized (mLock) {
            if (check("seekTo", State.PREPARED, State.STARTED)) call(player -> player.seekTo(msec));
        }
    }

    public int getDuration() {
        synchronized (mLock) {
            boolean known = check("getDuration", State.PREPARED, State.STARTED, State.STOPPED);
            return known ? query(IMediaPlayer::getDuration, 0) : 0;
        }
    }

    public int getCurrentPosition() {
        synchronized (mLock) {
            requireUnreleased("getCurrentPosition");
            return query(IMediaPlayer::getCurrentPosition, 0);
        }
    }

    public boolean isPlaying() {
        synchronized (mLock) {
            requireUnreleased("isPlaying");
            return query(IMediaPlayer::isPlaying, false);
        }
    }

    /** A player that loops never completes. */
    public void setLooping(boolean looping) {
        synchronized (mLock) {
            requireUnreleased("setLooping");
            mLooping = looping;
            call(player -> player.setLooping(looping));
        }
    }

    public boolean isLooping() {
        synchronized (mLock) {
            requireUnreleased("isLooping");
            return mLooping;
        }
    }

    /** Takes effect when the player is next prepared. */
    public void setAudioStreamType(int streamtype) {
        if (streamtype < 0 || streamtype > AudioManager.STREAM_NOTIFICATION) {
            throw new IllegalArgumentException("Bad stream type " + streamtype);
        }
        synchronized (mLock) {
            requireUnreleased("setAudioStreamType");
            mStreamType = streamtype;
        }
    }

    /** Forgets the file, and the events that no listener has had yet. The way out of an error. */
    public void reset() {
        synchronized (mLock) {
            requireUnreleased("reset");
            disconnect();
            if (mEventHandler != null) mEventHandler.removeCallbacksAndMessages(null);
            mState = State.IDLE;
            mWasReset = true;
            mLooping = false;
            mLock.notifyAll();
        }
    }

    public void release() {
        synchronized (mLock) {
            if (mState != State.END) reset();
            mState = State.END;
        }
    }

    public void setOnPreparedListener(@Nullable OnPreparedListener listener) {
        mOnPreparedListener = listener;
    }

    public void setOnCompletionListener(@Nullable OnCompletionListener listener) {
        mOnCompletionListener = listener;
    }

    public void setOnSeekCompleteListener(@Nullable OnSeekCompleteListener listener) {
        mOnSeekCompleteListener = listener;
    }

    public void setOnErrorListener(@Nullable OnErrorListener listener) {
        mOnErrorListener = listener;
    }

    private void requireUnreleased(String call) {
        if (mState == State.END) throw new IllegalStateException(call + " called after release");
    }

    private void require(String call, State... legal) {
        requireUnreleased(call);
        if (!List.of(legal).contains(mState)) {
            throw new IllegalStateException(call + " called in state " + mState);
        }
    }

    /** Returns whether the call may go on. */
    private boolean check(String call, State... legal) {
        requireUnreleased(call);
        if (List.of(legal).contains(mState)) return true;
        Log.e(TAG, call + " called in state " + mState);
        if (mState != State.IDLE || mWasReset) fail(INVALID_OPERATION, 0);
        return false;
    }

    private void call(Call call) {
        query(
                player -> {
                    call.on(player);
                    return true;
                },
                false);
    }

    private <T> T query(Query<T> query, T withoutPlayer) {
        if (mConnection == null) return withoutPlayer;
        try {
            return query.on(requireNonNull(mConnection.mPlayer));
        } catch (RemoteException died) {
            fail(MEDIA_ERROR_SERVER_DIED, 0);
            return withoutPlayer;
        }
    }

    private void fail(int what, int extra) {
        Log.e(TAG, "error (" + what + ", " + extra + ")");
        disconnect();
        boolean prepareThrows = mPrepareSync && mState == State.PREPARING;
        mState = State.ERROR;
        if (prepareThrows) {
            mPrepareFailure = "status=0x" + Integer.toHexString(what) + ", extra " + extra;
            mLock.notifyAll();
        } else {
            post(IMediaPlayerClient.MEDIA_ERROR, what, extra);
        }
    }

    private void disconnect() {
        Connection connection = mConnection;
        if (connection == null) return;
        mConnection = null;
        IMediaPlayer player = requireNonNull(connection.mPlayer);
        player.asBinder().unlinkToDeath(connection, 0);
        try {
            player.disconnect();
        } catch (RemoteException died) {
            // The player has gone with mediaserver.
        }
    }

    private void post(int msg, int what, int extra) {
        if (mEventHandler != null) mEventHandler.post(() -> callListener(msg, what, extra));
    }

    private void callListener(int msg, int what, int extra) {
        switch (msg) {
            case IMediaPlayerClient.MEDIA_PREPARED -> {
                OnPreparedListener listener = mOnPreparedListener;
                if (listener != null) listener.onPrepared(this);
            }
            case IMediaPlayerClient.MEDIA_SEEK_COMPLETE -> {
                OnSeekCompleteListener listener = mOnSeekCompleteListener;
                if (listener != null) listener.onSeekComplete(this);
            }
            case IMediaPlayerClient.MEDIA_PLAYBACK_COMPLETE -> {
                OnCompletionListener listener = mOnCompletionListener;
                if (listener != null) listener.onCompletion(this);
            }
            case IMediaPlayerClient.MEDIA_ERROR -> {
                OnErrorListener listener = mOnErrorListener;
                if (listener == null || !listener.onError(this, what, extra)) {
                    callListener(IMediaPlayerClient.MEDIA_PLAYBACK_COMPLETE, 0, 0);
                }
            }
            default -> Log.e(TAG, "Unknown message type " + msg);
        }
    }

    /** One for each data source, so that late news of an earlier one is told apart. */
    @Differs("the class MediaPlayer of libmedia, in C++")
    private final class Connection extends AidlStub
            implements IMediaPlayerClient, IBinder.DeathRecipient {
        private @Nullable IMediaPlayer mPlayer;

        @Override
        public void notify(int msg, int ext1, int ext2) {
            synchronized (mLock) {
                if (mConnection != this) return;
                if (msg == MEDIA_ERROR) {
                    fail(ext1, ext2);
                    return;
                }
                if (msg == MEDIA_PREPARED) {
                    mState = State.PREPARED;
                    mPrepareFailure = "";
                    mLock.notifyAll();
                }
                // The end of the file may cross with a call of stop.
                if (msg != MEDIA_PLAYBACK_COMPLETE || mState == State.STARTED) post(msg, 0, 0);
            }
        }

        @Override
        public void binderDied() {
            notify(MEDIA_ERROR, MEDIA_ERROR_SERVER_DIED, 0);
        }
    }
}

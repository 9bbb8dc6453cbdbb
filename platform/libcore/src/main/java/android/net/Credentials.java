package android.net;

/** Who is at the other end of a {@link LocalSocket}. */
public class Credentials {
    private final int mPid;
    private final int mUid;
    private final int mGid;

    public Credentials(int pid, int uid, int gid) {
        mPid = pid;
        mUid = uid;
        mGid = gid;
    }

    public int getPid() {
        return mPid;
    }

    public int getUid() {
        return mUid;
    }

    public int getGid() {
        return mGid;
    }
}

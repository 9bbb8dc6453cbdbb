package bootdroid.os;

import java.util.ArrayList;
import java.util.List;

/** Who a process is to Android: its user, its group and its supplementary groups. */
public record Identity(int uid, int gid, List<Integer> groups) {
    public static final Identity ROOT = of(AndroidIds.ROOT);
    public static final Identity SHELL = of(AndroidIds.SHELL);

    public Identity {
        groups = List.copyOf(groups);
    }

    /** A user in the group of the same number, and no other. */
    public static Identity of(int uid) {
        return new Identity(uid, uid, List.of());
    }

    /** Reads what {@link #toString} wrote. */
    static Identity parse(String text) {
        List<Integer> ids = new ArrayList<>();
        for (String id : text.split(",")) ids.add(Integer.valueOf(id));
        return new Identity(ids.get(0), ids.get(1), ids.subList(2, ids.size()));
    }

    @Override
    public String toString() {
        StringBuilder text = new StringBuilder().append(uid).append(',').append(gid);
        for (int group : groups) text.append(',').append(group);
        return text.toString();
    }
}

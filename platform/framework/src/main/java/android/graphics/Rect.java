package android.graphics;

import android.os.Parcel;
import android.os.Parcelable;

import bootdroid.binder.Parcelables;

import org.jspecify.annotations.Nullable;

import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** A rectangle that holds its left and top edges, and not its right and bottom ones. */
public final class Rect implements Parcelable {
    public static final Creator<Rect> CREATOR =
            Parcelables.creator(
                    Rect.class,
                    in -> new Rect(in.readInt(), in.readInt(), in.readInt(), in.readInt()));

    public int left;
    public int top;
    public int right;
    public int bottom;

    public Rect() {}

    public Rect(int left, int top, int right, int bottom) {
        set(left, top, right, bottom);
    }

    public Rect(@Nullable Rect r) {
        if (r != null) set(r);
    }

    /** Reads what {@link #flattenToString} gives. Returns null for anything else. */
    public static @Nullable Rect unflattenFromString(String str) {
        Matcher edges = Pattern.compile("(-?\\d+) (-?\\d+) (-?\\d+) (-?\\d+)").matcher(str);
        if (!edges.matches()) return null;
        int[] at = new int[4];
        for (int i = 0; i < at.length; i++) at[i] = Integer.parseInt(edges.group(i + 1));
        return new Rect(at[0], at[1], at[2], at[3]);
    }

    public boolean isEmpty() {
        return right <= left || bottom <= top;
    }

    public int width() {
        return right - left;
    }

    public int height() {
        return bottom - top;
    }

    public int centerX() {
        return Math.floorDiv(left + right, 2);
    }

    public int centerY() {
        return Math.floorDiv(top + bottom, 2);
    }

    public float exactCenterX() {
        return (left + right) / 2f;
    }

    public float exactCenterY() {
        return (top + bottom) / 2f;
    }

    public void set(int left, int top, int right, int bottom) {
        this.left = left;
        this.top = top;
        this.right = right;
        this.bottom = bottom;
    }

    public void set(Rect src) {
        set(src.left, src.top, src.right, src.bottom);
    }

    public void setEmpty() {
        set(0, 0, 0, 0);
    }

    public void offset(int dx, int dy) {
        set(left + dx, top + dy, right + dx, bottom + dy);
    }

    public void offsetTo(int newLeft, int newTop) {
        offset(newLeft - left, newTop - top);
    }

    public void inset(int dx, int dy) {
        set(left + dx, top + dy, right - dx, bottom - dy);
    }

    /** Swaps the edges that are the wrong way round. */
    public void sort() {
        set(
                Math.min(left, right),
                Math.min(top, bottom),
                Math.max(left, right),
                Math.max(top, bottom));
    }

    public boolean contains(int x, int y) {
        return left <= x && x < right && top <= y && y < bottom;
    }

    public boolean contains(int left, int top, int right, int bottom) {
        return contains(new Rect(left, top, right, bottom));
    }

    public boolean contains(Rect r) {
        return !isEmpty()
                && left <= r.left
                && r.right <= right
                && top <= r.top
                && r.bottom <= bottom;
    }

    public static boolean intersects(Rect a, Rect b) {
        return b.right > a.left && a.right > b.left && b.bottom > a.top && a.bottom > b.top;
    }

    public boolean intersects(int left, int top, int right, int bottom) {
        return intersects(this, new Rect(left, top, right, bottom));
    }

    /** Becomes what the two share. If they share nothing, it stays as it is and returns false. */
    public boolean setIntersect(Rect a, Rect b) {
        if (!intersects(a, b)) return false;
        set(
                Math.max(a.left, b.left),
                Math.max(a.top, b.top),
                Math.min(a.right, b.right),
                Math.min(a.bottom, b.bottom));
        return true;
    }

    public boolean intersect(Rect r) {
        return setIntersect(this, r);
    }

    public boolean intersect(int left, int top, int right, int bottom) {
        return intersect(new Rect(left, top, right, bottom));
    }

    /** Grows to hold {@code r}. An empty rectangle on either side counts for nothing. */
    public void union(Rect r) {
        if (r.isEmpty()) return;
        if (isEmpty()) set(r);
        union(r.left, r.top);
        union(r.right, r.bottom);
    }

    public void union(int left, int top, int right, int bottom) {
        union(new Rect(left, top, right, bottom));
    }

    public void union(int x, int y) {
        right = x < left ? right : Math.max(right, x);
        left = Math.min(left, x);
        bottom = y < top ? bottom : Math.max(bottom, y);
        top = Math.min(top, y);
    }

    @Override
    public void writeToParcel(Parcel out, int flags) {
        for (int edge : new int[] {left, top, right, bottom}) out.writeInt(edge);
    }

    public void readFromParcel(Parcel in) {
        set(CREATOR.createFromParcel(in));
    }

    @Override
    public boolean equals(@Nullable Object o) {
        return o instanceof Rect r
                && left == r.left
                && top == r.top
                && right == r.right
                && bottom == r.bottom;
    }

    @Override
    public int hashCode() {
        return ((left * 31 + top) * 31 + right) * 31 + bottom;
    }

    public String flattenToString() {
        return left + " " + top + " " + right + " " + bottom;
    }

    public String toShortString() {
        return "[" + left + "," + top + "][" + right + "," + bottom + "]";
    }

    @Override
    public String toString() {
        return "Rect(" + left + ", " + top + " - " + right + ", " + bottom + ")";
    }
}

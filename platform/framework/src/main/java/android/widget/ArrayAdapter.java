package android.widget;

import android.content.Context;
import android.view.LayoutInflater;
import android.view.View;
import android.view.ViewGroup;

import org.jspecify.annotations.Nullable;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.Comparator;
import java.util.List;

/** Shows each item's {@code toString} in a layout that is, or has, a TextView. */
public class ArrayAdapter<T> extends BaseAdapter {
    private final Context mContext;
    private final int mResource;
    private final int mFieldId;
    private final List<T> mObjects;

    public ArrayAdapter(Context context, int resource) {
        this(context, resource, 0);
    }

    public ArrayAdapter(Context context, int resource, int textViewResourceId) {
        this(context, resource, textViewResourceId, new ArrayList<>());
    }

    public ArrayAdapter(Context context, int resource, T[] objects) {
        this(context, resource, 0, objects);
    }

    public ArrayAdapter(Context context, int resource, int textViewResourceId, T[] objects) {
        this(context, resource, textViewResourceId, Arrays.asList(objects));
    }

    public ArrayAdapter(Context context, int resource, List<T> objects) {
        this(context, resource, 0, objects);
    }

    public ArrayAdapter(Context context, int resource, int textViewResourceId, List<T> objects) {
        mContext = context;
        mResource = resource;
        mFieldId = textViewResourceId;
        mObjects = objects;
    }

    public static ArrayAdapter<CharSequence> createFromResource(
            Context context, int textArrayResId, int textViewResId) {
        return new ArrayAdapter<>(
                context, textViewResId, context.getResources().getTextArray(textArrayResId));
    }

    public Context getContext() {
        return mContext;
    }

    public void add(T object) {
        mObjects.add(object);
        notifyDataSetChanged();
    }

    public void addAll(Collection<? extends T> collection) {
        mObjects.addAll(collection);
        notifyDataSetChanged();
    }

    public void insert(T object, int index) {
        mObjects.add(index, object);
        notifyDataSetChanged();
    }

    public void remove(T object) {
        mObjects.remove(object);
        notifyDataSetChanged();
    }

    public void clear() {
        mObjects.clear();
        notifyDataSetChanged();
    }

    public void sort(Comparator<? super T> comparator) {
        mObjects.sort(comparator);
        notifyDataSetChanged();
    }

    public int getPosition(T item) {
        return mObjects.indexOf(item);
    }

    /** A spinner here has no list that drops down. */
    public void setDropDownViewResource(int resource) {}

    @Override
    public int getCount() {
        return mObjects.size();
    }

    @Override
    public T getItem(int position) {
        return mObjects.get(position);
    }

    @Override
    public long getItemId(int position) {
        return position;
    }

    @Override
    public View getView(int position, @Nullable View convertView, ViewGroup parent) {
        View row = LayoutInflater.from(mContext).inflate(mResource, parent, false);
        if (!((mFieldId == 0 ? row : row.findViewById(mFieldId)) instanceof TextView text)) {
            throw new IllegalStateException(
                    "ArrayAdapter requires the resource ID to be a TextView");
        }
        text.setText(getItem(position).toString());
        return row;
    }
}

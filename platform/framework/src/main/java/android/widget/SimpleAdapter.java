package android.widget;

import android.content.Context;
import android.view.LayoutInflater;
import android.view.View;
import android.view.ViewGroup;

import org.jspecify.annotations.Nullable;

import java.util.List;
import java.util.Map;
import java.util.Objects;

/** Shows some values of each map in the TextViews of a layout. */
public class SimpleAdapter extends BaseAdapter {
    private final LayoutInflater mInflater;
    private final List<? extends Map<String, ?>> mData;
    private final int mResource;
    private final String[] mFrom;
    private final int[] mTo;

    public SimpleAdapter(
            Context context,
            List<? extends Map<String, ?>> data,
            int resource,
            String[] from,
            int[] to) {
        mInflater = LayoutInflater.from(context);
        mData = data;
        mResource = resource;
        mFrom = from;
        mTo = to;
    }

    @Override
    public int getCount() {
        return mData.size();
    }

    @Override
    public Object getItem(int position) {
        return mData.get(position);
    }

    @Override
    public long getItemId(int position) {
        return position;
    }

    @Override
    public View getView(int position, @Nullable View convertView, ViewGroup parent) {
        View row = mInflater.inflate(mResource, parent, false);
        for (int i = 0; i < mTo.length; i++) {
            if (row.findViewById(mTo[i]) instanceof TextView text) {
                text.setText(Objects.toString(mData.get(position).get(mFrom[i]), ""));
            }
        }
        return row;
    }
}

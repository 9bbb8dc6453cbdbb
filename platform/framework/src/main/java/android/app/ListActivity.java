package android.app;

import static java.util.Objects.requireNonNull;

import android.view.View;
import android.widget.ListAdapter;
import android.widget.ListView;

import org.jspecify.annotations.Nullable;

/**
 * An activity whose content is, or has, a {@link ListView} with the id {@code android.R.id.list}.
 */
public class ListActivity extends Activity {
    private @Nullable ListView mList;
    private @Nullable ListAdapter mAdapter;

    protected void onListItemClick(ListView l, View v, int position, long id) {}

    @Override
    public void onContentChanged() {
        if (!(findViewById(android.R.id.list) instanceof ListView list)) {
            throw new RuntimeException(
                    "Your content must have a ListView whose id attribute is 'android.R.id.list'");
        }
        mList = list;
        list.setAdapter(mAdapter);
        list.setEmptyView(findViewById(android.R.id.empty));
        list.setOnItemClickListener(
                (parent, view, position, id) -> onListItemClick(list, view, position, id));
    }

    public ListView getListView() {
        if (mList == null) setContentView(android.R.layout.list_content);
        return requireNonNull(mList);
    }

    public @Nullable ListAdapter getListAdapter() {
        return mAdapter;
    }

    public void setListAdapter(@Nullable ListAdapter adapter) {
        mAdapter = adapter;
        getListView().setAdapter(adapter);
    }
}

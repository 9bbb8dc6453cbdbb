package com.android.systemui.statusbar.phone;

import android.content.Context;
import android.content.pm.PackageManager;
import android.content.res.Resources;
import android.graphics.drawable.Drawable;
import android.view.View;
import android.view.ViewGroup;
import android.widget.LinearLayout;
import android.widget.TextView;

import bootdroid.Mirrors;

import org.jspecify.annotations.Nullable;

import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** The status bar's rows, which are half as high as an app's. It is made anew for each change. */
@Mirrors(
        "frameworks/base/packages/SystemUI/src/com/android/systemui/statusbar/phone/StatusBarWindowView.java")
final class StatusBarWindowView extends LinearLayout {
    private static final int ROW_HEIGHT = 72;
    private static final int BUTTON_WIDTH = 144;

    /** So that an app's APK is read once, however many notifications it has. */
    private final Map<String, Drawable> mIcons = new HashMap<>();

    StatusBarWindowView(Context context) {
        super(context);
        setOrientation(VERTICAL);
    }

    TextView cell(String text, @Nullable Runnable onTap) {
        TextView cell =
                new TextView(getContext()) {
                    @Override
                    protected int onLayout(int left, int top, int right) {
                        return top + ROW_HEIGHT;
                    }
                };
        cell.setText(text);
        if (onTap != null) cell.setOnClickListener(view -> onTap.run());
        return cell;
    }

    View withIcon(TextView cell, String pkg, int id) {
        Drawable icon = mIcons.computeIfAbsent(pkg + "/" + id, key -> loadIcon(pkg, id));
        cell.setCompoundDrawablesWithIntrinsicBounds(icon, null, null, null);
        return cell;
    }

    /** At equal widths. */
    void addRow(List<View> cells) {
        LinearLayout row = new LinearLayout(getContext());
        cells.forEach(row::addView);
        addView(row);
    }

    /** With a narrow button at the right. */
    void addRow(View content, View button) {
        ViewGroup row =
                new ViewGroup(getContext()) {
                    @Override
                    protected int onLayout(int left, int top, int right) {
                        content.layout(left, top, right - BUTTON_WIDTH);
                        return button.layout(right - BUTTON_WIDTH, top, right);
                    }
                };
        row.addView(content);
        row.addView(button);
        addView(row);
    }

    /** Many apps name one of Android's own icons, of which there are almost none here. */
    private Drawable loadIcon(String pkg, int id) {
        try {
            return getContext().getPackageManager().getResourcesForApplication(pkg).getDrawable(id);
        } catch (PackageManager.NameNotFoundException | RuntimeException e) {
            return Resources.getSystem().getDrawable(android.R.drawable.sym_def_app_icon);
        }
    }
}

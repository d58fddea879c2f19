package org.upliftexplorer.ui.view;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import javafx.scene.control.Control;
import org.upliftexplorer.market.Reserve;
import org.upliftexplorer.market.Words;

/**
 * The choice of what a pane shows. It keeps that choice for as long as the case offers it, and is
 * out of sight while there is only one.
 */
final class SubjectPicker {
  private static final int LONGEST_LABEL = 24;

  private final Picker<String> picker;
  private final Map<String, Runnable> subjects = new LinkedHashMap<>();
  private String chosen = "";

  SubjectPicker(String name, String id) {
    picker =
        new Picker<>(
            name,
            label -> Words.shorten(label, LONGEST_LABEL),
            label -> {
              chosen = label;
              subjects.getOrDefault(label, () -> {}).run();
            });
    picker.setId(id);
  }

  Control control() {
    return picker;
  }

  /** Offers some subjects, each with the way to show it, and shows the chosen one or the first. */
  void show(Map<String, Runnable> offered) {
    subjects.clear();
    subjects.putAll(offered);
    List<String> labels = List.copyOf(offered.keySet());
    String shown = labels.contains(chosen) ? chosen : labels.get(0);
    Controls.show(picker, labels.size() > 1);
    picker.show(labels, shown);
    subjects.getOrDefault(shown, () -> {}).run();
  }

  /** A reserve's label, which no other subject has. */
  static String label(Reserve reserve) {
    return reserve.name().isEmpty() ? reserve.label() : "Reserve: " + reserve.name();
  }
}

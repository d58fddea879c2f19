package org.upliftexplorer.ui.view;

import java.util.Comparator;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.stream.IntStream;
import javafx.scene.control.ComboBox;
import javafx.scene.control.ListView;
import javafx.scene.control.skin.ComboBoxListViewSkin;
import javafx.scene.input.KeyEvent;
import javafx.util.StringConverter;
import org.jspecify.annotations.Nullable;

/**
 * A drop-down list whose choices come from a model, and which reports only the user's own picks.
 */
final class Picker<T> extends ComboBox<T> {
  /** In a longer list, typing goes to the shortest choice that starts so. */
  private static final int MOST_SHORT = 24;

  private static final long PAUSE_MILLIS = 1200;

  private boolean updating;
  private List<String> labels = List.of();
  private String typed = "";
  private long typedAt;

  Picker(String name, Function<T, String> labelOf, Consumer<T> onPick) {
    setAccessibleText(name);
    setMinWidth(USE_PREF_SIZE);
    addEventHandler(KeyEvent.KEY_TYPED, key -> find(key.getCharacter()));
    setConverter(
        new StringConverter<>() {
          @Override
          public String toString(@Nullable T choice) {
            return choice == null ? "" : labelOf.apply(choice);
          }

          @Override
          public T fromString(String text) {
            return getValue();
          }
        });
    valueProperty()
        .addListener(
            (property, before, now) -> {
              if (!updating && now != null) {
                onPick.accept(now);
              }
            });
  }

  void show(List<T> choices, @Nullable T chosen) {
    updating = true;
    List<String> newLabels = choices.stream().map(getConverter()::toString).toList();
    if (!List.copyOf(getItems()).equals(choices) || !newLabels.equals(labels)) {
      labels = newLabels;
      setValue(null);
      getItems().setAll(choices);
    }
    setValue(chosen);
    updating = false;
  }

  private void find(String letter) {
    if (labels.size() <= MOST_SHORT || letter.chars().allMatch(Character::isISOControl)) {
      return;
    }
    long now = System.currentTimeMillis();
    typed = (now - typedAt < PAUSE_MILLIS ? typed : "") + letter;
    typedAt = now;
    IntStream.range(0, labels.size())
        .filter(k -> labels.get(k).regionMatches(true, 0, typed, 0, typed.length()))
        .boxed()
        .min(Comparator.comparingInt(k -> labels.get(k).length()))
        .ifPresent(
            k -> {
              getSelectionModel().select((int) k);
              if (getSkin() instanceof ComboBoxListViewSkin<?> skin
                  && skin.getPopupContent() instanceof ListView<?> list) {
                list.scrollTo((int) k);
              }
            });
  }
}

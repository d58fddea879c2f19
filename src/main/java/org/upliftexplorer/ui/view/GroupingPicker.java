package org.upliftexplorer.ui.view;

import java.util.List;
import java.util.Optional;
import javafx.scene.control.Control;
import org.upliftexplorer.charts.Grouping;
import org.upliftexplorer.market.Market;
import org.upliftexplorer.ui.model.ViewState;

/** The choice between units and technologies. It shows only for a case that names technologies. */
final class GroupingPicker {
  private final ViewState view;
  private final Picker<Grouping> picker;

  GroupingPicker(ViewState view, String id) {
    this.view = view;
    picker =
        new Picker<>(
            "Group sellers", Grouping::label, chosen -> view.grouping().set(Optional.of(chosen)));
    picker.setId(id);
  }

  Control control() {
    return picker;
  }

  /** Shows the choice for a case, and returns it. */
  Grouping show(Market market) {
    Controls.show(picker, Grouping.isOffered(market));
    picker.show(List.of(Grouping.values()), view.grouping(market));
    return view.grouping(market);
  }
}

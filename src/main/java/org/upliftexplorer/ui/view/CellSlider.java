package org.upliftexplorer.ui.view;

import static java.util.Objects.requireNonNull;

import java.util.Optional;
import javafx.scene.control.Button;
import javafx.scene.control.Label;
import javafx.scene.control.Slider;
import javafx.scene.input.MouseEvent;
import javafx.scene.layout.HBox;
import org.upliftexplorer.io.NumberStyle;
import org.upliftexplorer.market.InputValues;
import org.upliftexplorer.market.Market;
import org.upliftexplorer.market.Numbers;
import org.upliftexplorer.market.Place;
import org.upliftexplorer.study.Sweep;
import org.upliftexplorer.study.SweepInput;
import org.upliftexplorer.ui.controller.Workbench;
import org.upliftexplorer.ui.model.CaseDocument;
import org.upliftexplorer.ui.model.CaseDraft;
import org.upliftexplorer.ui.model.ViewState;

/** A slider for the selected number. One drag is one step to undo. */
final class CellSlider extends HBox {
  private static final int STEPS = 200;

  private final CaseDocument document;
  private final ViewState view;
  private final Label name = Controls.label("", "muted");
  private final Slider slider = new Slider();
  private final Button sweep;
  private double step = 1;
  private boolean updating;

  CellSlider(Workbench bench, Runnable showSweep) {
    document = bench.document();
    view = bench.view();
    sweep =
        Controls.button(
            "Sweep",
            "Sweep the selected number over a range",
            () ->
                document
                    .checked()
                    .market()
                    .ifPresent(
                        market -> {
                          bench
                              .sweeps()
                              .choose(
                                  Sweep.around(
                                      market, SweepInput.of(market, place().orElseThrow())))
                              .ifPresentOrElse(
                                  problem ->
                                      view.notice().set("It cannot be swept: " + problem + "."),
                                  showSweep);
                        }));
    slider.setId("cell-slider");
    slider.addEventFilter(MouseEvent.MOUSE_PRESSED, event -> document.beginDrag());
    slider.addEventHandler(MouseEvent.MOUSE_RELEASED, event -> document.endDrag());
    slider
        .valueProperty()
        .addListener(
            (property, before, now) ->
                place()
                    .filter(place -> !updating)
                    .ifPresent(
                        place ->
                            document.edit(
                                draft ->
                                    draft.with(
                                        place,
                                        Numbers.exact(
                                            Math.max(
                                                slider.getMin(),
                                                Math.min(
                                                    slider.getMax(),
                                                    Numbers.roundTo(now.doubleValue(), step))))))));
    getStyleClass().addAll("row", "cell-slider");
    getChildren().addAll(name, Controls.grow(slider), sweep);
    view.selectedInput().addListener((property, before, now) -> update());
    document.changed().follow(this::update);
  }

  /** The selected input, if it is a single number of the case as it stands. */
  private Optional<Place> place() {
    CaseDraft draft = document.draft();
    return view.selectedInput()
        .get()
        .filter(
            place ->
                SweepInput.canSweep(place.field())
                    && place.row() < draft.rowCount(place.field().section())
                    && place.period() < draft.periods());
  }

  private void update() {
    Market market = document.checked().market().orElse(null);
    Place place = place().orElse(null);
    if (document.isDragging() && slider.isFocused()) {
      return;
    }
    boolean single =
        place != null
            && (place.period() != Place.ALL_PERIODS
                || !document.draft().varies(place.field(), place.row()));
    slider.setDisable(
        market == null || !single || document.draft().text(requireNonNull(place)).isEmpty());
    sweep.setDisable(market == null || place == null);
    name.setText(
        market == null || place == null
            ? "Select a number to slide it"
            : InputValues.describe(market, place));
    slider.setAccessibleText("Slider: " + name.getText());
    if (market != null && place != null && !slider.isDisabled()) {
      // The market holds some numbers, such as a cost of 0, as blanks.
      double value = NumberStyle.POINT.read(document.draft().text(place)).orElse(0.0);
      updating = true;
      // The ends hold still while the arrow keys are in use.
      if (!slider.isFocused() || value <= slider.getMin() || value >= slider.getMax()) {
        Sweep range = Sweep.around(market, SweepInput.of(market, place));
        slider.setMin(range.from());
        slider.setMax(range.to());
        step = Numbers.roundStep(Math.max(range.to() - range.from(), 1e-6) / STEPS);
        slider.setBlockIncrement(2 * step);
      }
      slider.setValue(value);
      updating = false;
    }
  }
}

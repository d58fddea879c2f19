package org.upliftexplorer.ui.view;

import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import javafx.geometry.Pos;
import javafx.scene.Node;
import javafx.scene.control.Label;
import javafx.scene.control.TextField;
import javafx.scene.layout.VBox;
import org.jspecify.annotations.Nullable;
import org.upliftexplorer.market.Field;
import org.upliftexplorer.market.InputValues;
import org.upliftexplorer.market.Market;
import org.upliftexplorer.market.Numbers;
import org.upliftexplorer.market.Place;
import org.upliftexplorer.market.Section;
import org.upliftexplorer.market.Words;
import org.upliftexplorer.study.Sweep;
import org.upliftexplorer.study.SweepInput;
import org.upliftexplorer.ui.controller.Workbench;
import org.upliftexplorer.ui.model.Typing;
import org.upliftexplorer.ui.view.sheet.EditCommand;

/** The controls that set a sweep. A range that cannot run is refused here, with the reason. */
final class SweepForm extends VBox {
  private static final int MOST_LISTED = 600;

  private final Workbench bench;
  private final Picker<SweepInput> inputs;
  private final TextField from = field("sweep-from", 4);
  private final TextField to = field("sweep-to", 4);
  private final TextField points = field("sweep-points", 3);
  private final Label refusal = Controls.paragraph("", "banner");
  private @Nullable Sweep shown;

  SweepForm(Workbench bench, Node action) {
    this.bench = bench;
    inputs =
        new Picker<>(
            "Input to sweep",
            input -> bench.document().checked().market().map(input::label).orElse(input.id()),
            input ->
                bench
                    .document()
                    .checked()
                    .market()
                    .ifPresent(market -> choose(firstRange(market, input))));
    inputs.setId("sweep-input");
    inputs.setMinWidth(80);
    inputs.setPrefWidth(100);
    inputs.setMaxWidth(Double.MAX_VALUE);
    refusal.setId("sweep-refusal");
    refusal.setMaxWidth(Double.MAX_VALUE);
    getStyleClass().add("block");
    setMinHeight(USE_PREF_SIZE);
    getChildren()
        .addAll(
            Controls.row(
                Controls.grow(inputs),
                Controls.caption("From", from),
                from,
                Controls.caption("To", to),
                to,
                Controls.caption("Points", points),
                points,
                action),
            refusal);
    refuse(Optional.empty());
  }

  void show(Market market) {
    Sweep sweep = bench.sweeps().sweepFor(market);
    Stream<SweepInput> cells = places(market).map(place -> SweepInput.of(market, place));
    inputs.show(
        Stream.concat(
                Stream.of(SweepInput.TOTAL_DEMAND), Stream.concat(cells, Stream.of(sweep.input())))
            .distinct()
            .toList(),
        sweep.input());
    if (!sweep.equals(shown) || !isRefused()) {
      shown = sweep;
      from.setText(Numbers.exact(sweep.from()));
      to.setText(Numbers.exact(sweep.to()));
      points.setText(Integer.toString(sweep.points()));
    }
    refuse(typedProblem().or(() -> typed().problem(market)));
  }

  /** The numbers that the case gives. The tables that are usually short come first. */
  private static Stream<Place> places(Market market) {
    return Stream.of(
            Section.DPA,
            Section.RULES,
            Section.STORAGE,
            Section.RESERVES,
            Section.LINKS,
            Section.GENERATORS,
            Section.DEMANDS,
            Section.CASE,
            Section.LINES)
        .flatMap(
            section ->
                IntStream.range(0, InputValues.rowCount(market, section))
                    .boxed()
                    .flatMap(row -> Field.of(section).stream().map(field -> Place.of(field, row))))
        .filter(
            place ->
                SweepInput.canSweep(place.field())
                    && InputValues.get(market, place.field(), place.row()) != null)
        .limit(MOST_LISTED);
  }

  private static Sweep firstRange(Market market, SweepInput input) {
    return places(market)
        .filter(place -> SweepInput.of(market, place).equals(input))
        .findFirst()
        .map(place -> Sweep.around(market, SweepInput.of(market, place)))
        .orElseGet(() -> Sweep.around(market, input));
  }

  boolean isRefused() {
    return refusal.isVisible();
  }

  private void commit() {
    if (typedProblem().isPresent()) {
      refuse(typedProblem());
    } else if (isRefused() || !typed().equals(shown)) {
      choose(typed());
    }
  }

  private void choose(Sweep sweep) {
    refuse(bench.sweeps().choose(sweep));
    if (!isRefused()) {
      bench.sweeps().runIfLight();
    }
  }

  private Optional<String> typedProblem() {
    return Stream.of(from, to, points)
        .filter(field -> Double.isNaN(number(field)))
        .findFirst()
        .map(field -> "\"" + Words.shorten(field.getText(), 20) + "\" is not a number")
        .or(
            () ->
                number(points) % 1 == 0
                    ? Optional.empty()
                    : Optional.of("the number of points must be whole"));
  }

  private Sweep typed() {
    return new Sweep(inputs.getValue(), number(from), number(to), (int) number(points));
  }

  private void refuse(Optional<String> problem) {
    Controls.show(refusal, problem.isPresent());
    refusal.setText(problem.map(cause -> "This sweep cannot run: " + cause + ".").orElse(""));
  }

  private TextField field(String id, int columns) {
    TextField field = new TextField();
    field.setId(id);
    field.setPrefColumnCount(columns);
    field.setMinWidth(USE_PREF_SIZE);
    field.setAlignment(Pos.CENTER_RIGHT);
    field.setOnAction(event -> commit());
    EditCommand.onCommit(field, this::commit);
    return field;
  }

  private static double number(TextField field) {
    return Typing.number(field.getText()).orElse(Double.NaN);
  }
}

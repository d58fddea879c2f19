package org.upliftexplorer.ui.view;

import static java.util.Objects.requireNonNull;

import java.io.File;
import javafx.geometry.Insets;
import javafx.geometry.Rectangle2D;
import javafx.scene.Node;
import javafx.scene.Parent;
import javafx.scene.Scene;
import javafx.scene.control.Button;
import javafx.scene.control.SplitPane;
import javafx.scene.control.ToggleButton;
import javafx.scene.image.Image;
import javafx.scene.input.KeyCombination;
import javafx.scene.input.TransferMode;
import javafx.scene.layout.BorderPane;
import javafx.scene.layout.HBox;
import javafx.scene.layout.VBox;
import javafx.stage.Screen;
import javafx.stage.Stage;
import org.upliftexplorer.io.Product;
import org.upliftexplorer.pricing.PricingRule;
import org.upliftexplorer.pricing.PricingRules;
import org.upliftexplorer.ui.controller.VariantController;
import org.upliftexplorer.ui.controller.Workbench;
import org.upliftexplorer.ui.model.CaseDocument;
import org.upliftexplorer.ui.model.ViewState;
import org.upliftexplorer.ui.view.sheet.EditCommand;
import org.upliftexplorer.ui.view.sheet.Tips;

/** The whole window: menus and rules above, the case on the left, its results on the right. */
public final class MainView {
  private static final double WIDTH = 1280;
  private static final double HEIGHT = 720;
  private static final double CASE_SHARE = 0.432;

  /** Room for the title bar and borders, whose size is not known until the window shows. */
  private static final double FRAME_HEIGHT = 40;

  private MainView() {}

  /** Fills a stage, which is then ready to be shown. */
  public static void install(Stage stage, Workbench bench) {
    ViewState view = bench.view();
    BorderPane root = new BorderPane();
    Theme.apply(root, view);
    view.dark().addListener((property, before, now) -> Theme.apply(root, view));
    view.presentation().addListener((property, before, now) -> Theme.apply(root, view));

    ResultArea results = new ResultArea(bench);
    VariantController variantController = new VariantController(bench.document(), view);
    VariantsPane variants = new VariantsPane(bench.document(), view, variantController);
    InputPane inputs = new InputPane(bench, variants, results::showSweep);
    inputs.setMinSize(0, 0);
    inputs.setTop(
        new VBox(new TourPane(bench.tours(), results::showTab), freeCommitments(bench.document())));
    SplitPane split = new SplitPane(inputs, results);
    split.setDividerPositions(CASE_SHARE);
    HBox top =
        Controls.row(
            new Menus(bench, inputs, results),
            caseSwitch(split, inputs, view),
            Controls.spacer(),
            Controls.label("Rules", "muted"));
    PricingRules.main().forEach(rule -> top.getChildren().add(ruleSwitch(rule, view)));
    top.getChildren().add(new RulePicker(view, variantController, variants));
    top.getStyleClass().add("top-bar");
    root.setTop(top);
    root.setCenter(split);
    root.setBottom(new StatusLine(bench));

    Scene scene = scene(root);
    bench
        .studies()
        .latest()
        .addListener(
            (property, before, now) ->
                now.ifPresent(session -> StudyWindow.open(session, bench, stage)));
    CaseDocument document = bench.document();
    scene.getAccelerators().put(KeyCombination.valueOf("Shortcut+Shift+Z"), document::redo);
    FocusJumps.install(scene);
    acceptDroppedFiles(scene, bench);
    stage.setScene(scene);
    stage
        .getIcons()
        .add(
            new Image(
                requireNonNull(MainView.class.getResource("icon.png")).toExternalForm(), true));

    stage.setOnCloseRequest(
        event -> {
          EditCommand.send(scene, EditCommand.COMMIT);
          if (bench.files().mayClose()) {
            bench.cancel();
            bench.recovery().close();
          } else {
            event.consume();
          }
        });
    OpeningSize.hold(stage, 900, 560);
    stage.setOnShown(event -> root.lookup("#generators").requestFocus());
    document
        .changed()
        .follow(
            () ->
                stage.setTitle(
                    (document.hasUnsavedWork() ? "*" : "")
                        + document.label()
                        + " – "
                        + Product.NAME));
  }

  /** A scene of the usual size, or as large as the screen allows. */
  static Scene scene(Parent root) {
    Rectangle2D screen = Screen.getPrimary().getVisualBounds();
    return new Scene(
        root,
        Math.min(WIDTH, screen.getWidth()),
        Math.min(HEIGHT, screen.getHeight() - FRAME_HEIGHT));
  }

  private static void acceptDroppedFiles(Scene scene, Workbench bench) {
    scene.setOnDragOver(
        event ->
            event.acceptTransferModes(
                event.getDragboard().hasFiles()
                    ? new TransferMode[] {TransferMode.COPY}
                    : TransferMode.NONE));
    scene.setOnDragDropped(
        event -> {
          bench.files().open(event.getDragboard().getFiles().stream().map(File::toPath).toList());
          event.setDropCompleted(true);
        });
  }

  /** Shows only while units must run because their format has no commitments. */
  private static Node freeCommitments(CaseDocument document) {
    Button button =
        Controls.button(
            "Free the commitments",
            "Clear Must run for every unit, so that the market chooses which are on. Undo puts it back",
            document::freeCommitments);
    button.setId("free-commitments");
    HBox bar =
        Controls.row(
            Controls.paragraph("Units in service must run, as in an optimal power flow."),
            Controls.spacer(),
            button);
    bar.getStyleClass().add("banner");
    VBox.setMargin(bar, new Insets(6, 12, 0, 12));
    document.changed().follow(() -> Controls.show(bar, document.mayFreeCommitments()));
    return bar;
  }

  /** In presentation mode, gives the whole window to the results, and back. */
  private static Node caseSwitch(SplitPane split, Node inputs, ViewState view) {
    ToggleButton button = new ToggleButton("Results only");
    button.setId("results-only");
    button.setTooltip(Tips.of("Hide the case, to give its room to the results"));
    button
        .selectedProperty()
        .addListener(
            (property, before, hidden) -> {
              if (hidden) {
                EditCommand.send(split.getScene(), EditCommand.COMMIT);
                split.getItems().remove(inputs);
              } else {
                split.getItems().add(0, inputs);
                split.setDividerPositions(CASE_SHARE);
              }
            });
    Controls.show(button, view.presentation().get());
    view.presentation()
        .addListener(
            (property, before, presenting) -> {
              Controls.show(button, presenting);
              button.setSelected(false);
            });
    return button;
  }

  private static Node ruleSwitch(PricingRule rule, ViewState view) {
    ToggleButton button = new ToggleButton(rule.label());
    button.setId("rule-" + rule.id());
    button.setAccessibleText("Compare " + rule.fullName());
    button.setTooltip(Tips.of(rule.fullName() + ". " + rule.summary()));
    Runnable update = () -> button.setSelected(view.rules().get().contains(rule));
    button.setOnAction(
        event -> {
          view.compare(rule, button.isSelected());
          update.run();
        });
    view.rules().addListener((property, before, now) -> update.run());
    update.run();
    return button;
  }
}

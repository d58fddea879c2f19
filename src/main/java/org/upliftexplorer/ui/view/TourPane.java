package org.upliftexplorer.ui.view;

import java.util.function.Consumer;
import java.util.stream.IntStream;
import javafx.scene.control.Button;
import javafx.scene.control.Label;
import javafx.scene.layout.FlowPane;
import javafx.scene.layout.VBox;
import org.upliftexplorer.study.lesson.Tour;
import org.upliftexplorer.ui.controller.TourController;
import org.upliftexplorer.ui.view.sheet.Tips;

/** A tour's step, above the case. It takes no room while there is no tour. */
final class TourPane extends VBox {
  private final TourController tours;

  /** Takes a way to show a tab of results by its name. */
  TourPane(TourController tours, Consumer<String> showTab) {
    this.tours = tours;
    setId("tour");
    getStyleClass().add("tour");
    Controls.show(this, false);
    tours
        .position()
        .addListener(
            (property, before, now) -> {
              Controls.show(this, now.isPresent());
              now.ifPresent(this::show);
              now.filter(position -> position.answer().isEmpty())
                  .ifPresent(position -> showTab.accept(position.step().setting().tab()));
            });
  }

  private void show(TourController.Position position) {
    Tour.Step step = position.step();
    Button back = Controls.button("Back", "Go to the step before", () -> tours.move(-1));
    back.setDisable(position.index() == 0);
    Button next =
        position.isLast()
            ? Controls.button("Finish", "End the tour", tours::end)
            : Controls.button("Next", "Go to the next step", () -> tours.move(1));
    Button leave = Controls.button("Leave", "End the tour", tours::end);
    Controls.show(leave, !position.isLast());
    Label title =
        Controls.paragraph(
            "%s of %s: %s"
                .formatted(position.index() + 1, position.tour().steps().size(), step.title()),
            "heading");
    title.setTooltip(Tips.of(position.tour().title()));
    VBox body = Controls.column("block");
    Tour.Question question = step.question();
    String change = String.join("; ", step.changes());
    if (position.answer().isEmpty()) {
      FlowPane answers = new FlowPane(6, 4);
      IntStream.range(0, question.answers().size())
          .forEach(
              index -> {
                Button answer =
                    Controls.button(
                        question.answers().get(index),
                        question.answers().get(index),
                        () -> tours.answer(index));
                answer.setMnemonicParsing(false);
                answers.getChildren().add(answer);
              });
      body.getChildren()
          .addAll(
              Controls.paragraph(step.text()),
              Controls.paragraph("The change is “" + change + "”.", "strong"),
              Controls.paragraph(question.text(), "strong"),
              answers);
    } else {
      next.getStyleClass().add("primary");
      body.getChildren()
          .addAll(
              Controls.paragraph(
                  "The change “" + change + "” is made. " + question.text(), "muted"),
              Controls.paragraph(
                  (position.answer().getAsInt() == question.right()
                          ? "Right: "
                          : "Not quite. The answer is: ")
                      + question.answers().get(question.right()),
                  "strong"),
              Controls.paragraph(question.explanation()));
    }
    getChildren().setAll(Controls.row(title, Controls.spacer(), back, next, leave), body);
    if (position.answer().isPresent()) {
      next.requestFocus();
    }
  }
}

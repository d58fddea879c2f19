package org.upliftexplorer.cli;

import java.nio.file.Path;
import java.util.List;
import org.upliftexplorer.market.Market;
import org.upliftexplorer.market.PriceChoice;
import org.upliftexplorer.study.CaseBook;

/** A case file, the scenario in it that the options chose, and the notes from reading it. */
record OpenedCase(Path file, CaseBook book, int scenario, List<String> notes) {
  Market market() {
    return book.scenarios().get(scenario).market();
  }

  /** Another of its scenarios. */
  OpenedCase at(int other) {
    return new OpenedCase(file, book, other, notes);
  }

  /** The same, with one choice of prices in every scenario. */
  OpenedCase with(PriceChoice choice) {
    return new OpenedCase(
        file, book.withEach(market -> market.withPriceChoice(choice)), scenario, notes);
  }

  /** The period with a number as the user counts them. */
  int period(int number) {
    if (number < 1 || number > market().periods()) {
      throw Failure.usage("--hour must be from 1 to " + market().periods() + " for this case.");
    }
    return number - 1;
  }
}

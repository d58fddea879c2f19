package org.upliftexplorer.io.formats.pypsa;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.upliftexplorer.io.CaseException;
import org.upliftexplorer.io.formats.CsvFolder;
import org.upliftexplorer.io.formats.CsvRow;
import org.upliftexplorer.io.formats.CsvTable;
import org.upliftexplorer.market.Step;

/**
 * The generators' piecewise marginal costs. Each has two columns under its name, and the cost at a
 * point is that of the piece that ends there.
 */
final class CostPieces {
  static final String FILE = "generators-marginal_cost-pw.csv";

  private final Map<String, List<Step>> pieces = new HashMap<>();

  CostPieces(CsvFolder folder) throws CaseException {
    Optional<Path> file = folder.find(FILE);
    if (file.isEmpty()) {
      return;
    }
    CsvTable table = folder.readGrouped(file.get());
    if (table.rows().isEmpty()) {
      return;
    }
    CsvRow attributes = table.rows().get(0);
    List<String> names = table.headings();
    for (int c = 1; c < names.size(); c += 2) {
      int share = attributes.text(c).equals("p_pu") ? c : c + 1;
      int cost = 2 * c + 1 - share;
      if (c + 1 == names.size()
          || !names.get(c).equals(names.get(c + 1))
          || !attributes.text(share).equals("p_pu")
          || !attributes.text(cost).equals("marginal_cost")) {
        throw attributes.error(
            c, "each generator needs the columns p_pu and marginal_cost, side by side");
      }
      pieces.put(names.get(c), read(table.rows().subList(1, table.rows().size()), share, cost));
    }
  }

  /** The share of capacity at which each of a generator's pieces ends, with its cost. */
  List<Step> of(Component part) {
    return part.kind() == Kind.GENERATORS ? pieces.getOrDefault(part.name(), List.of()) : List.of();
  }

  private static List<Step> read(List<CsvRow> rows, int share, int cost) throws CaseException {
    List<Step> steps = new ArrayList<>();
    Step before = new Step(0, Double.NEGATIVE_INFINITY);
    for (CsvRow row : rows) {
      if (row.text(share).isEmpty() || row.number(share) == before.size()) {
        continue;
      }
      Step step = new Step(row.number(share), row.number(cost));
      if (step.size() < before.size() || step.cost() < before.cost()) {
        throw row.error(
            cost, "from piece to piece p_pu must rise, and the marginal cost must not fall");
      }
      steps.add(step);
      before = step;
    }
    return steps;
  }
}

package org.upliftexplorer.study.scenario;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.apiguardian.api.API;
import org.upliftexplorer.market.Field;
import org.upliftexplorer.market.Market;
import org.upliftexplorer.market.Section;
import org.upliftexplorer.study.SweepInput;

/**
 * Someone that a change can be made to, for a list to choose from.
 *
 * @param who as a {@link Change} names it
 * @param inputs the label of each numeric input, by its name in a case file
 */
@API(status = API.Status.INTERNAL)
public record Subject(String who, String label, Map<String, String> inputs) {
  /** Technologies and all buyers come first, then each row, and last the case's own settings. */
  public static List<Subject> allIn(Market market) {
    CaseValues values = new CaseValues(market);
    Map<String, Subject> all = new LinkedHashMap<>();
    List<CaseValues.Row> rows =
        Stream.of(
                Section.GENERATORS,
                Section.STORAGE,
                Section.DEMANDS,
                Section.RESERVES,
                Section.LINES,
                Section.LINKS)
            .flatMap(values::places)
            .toList();
    Set<String> names = rows.stream().map(values::name).collect(Collectors.toSet());
    rows.stream()
        .filter(row -> !values.technology(row).isEmpty() && !names.contains(values.technology(row)))
        .forEach(
            row ->
                all.putIfAbsent(
                    values.technology(row),
                    of(
                        values.technology(row),
                        values.technology(row) + " (technology)",
                        row.table())));
    if (!names.contains(Change.ALL_BUYERS)) {
      all.putIfAbsent(
          Change.ALL_BUYERS, of(Change.ALL_BUYERS, ChangeWords.ALL_BUYERS, Section.DEMANDS));
    }
    rows.forEach(
        row ->
            all.putIfAbsent(values.name(row), of(values.name(row), values.name(row), row.table())));
    all.put("", of("", "The case", Section.CASE));
    return List.copyOf(all.values());
  }

  /** The input that is most often changed comes first. */
  private static Subject of(String who, String label, Section section) {
    Map<String, String> inputs = new LinkedHashMap<>();
    Field.of(section).stream()
        .filter(field -> field == Field.MARGINAL_COST || field == Field.DEMAND_MW)
        .forEach(field -> inputs.put(field.key(), field.label()));
    if (section == Section.GENERATORS || section == Section.STORAGE) {
      inputs.put(Change.SIZE, "Size");
    }
    Field.of(section).stream()
        .filter(SweepInput::canSweep)
        .forEach(field -> inputs.put(field.key(), field.label()));
    return new Subject(who, label, inputs);
  }
}

package org.upliftexplorer.api;

import java.util.ArrayList;
import java.util.EnumMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.upliftexplorer.io.CaseException;
import org.upliftexplorer.market.Field;
import org.upliftexplorer.market.HeldInputs;
import org.upliftexplorer.market.InputValues;
import org.upliftexplorer.market.Market;
import org.upliftexplorer.market.MarketAssembler;
import org.upliftexplorer.market.Place;
import org.upliftexplorer.market.Section;

/** The values that a program has set, as {@link MarketAssembler} reads them. */
final class BuilderInputs implements HeldInputs {
  private final Map<Section, List<Map<Field, Object>>> sections = new EnumMap<>(Section.class);
  private final Map<Place, String> rejected = new LinkedHashMap<>();

  static BuilderInputs of(Market market) {
    BuilderInputs inputs = new BuilderInputs();
    for (Section section : Section.values()) {
      inputs.rows(section).clear();
      for (int row = 0; row < InputValues.rowCount(market, section); row++) {
        Map<Field, Object> values = new EnumMap<>(Field.class);
        for (Field field : Field.of(section)) {
          Object value = InputValues.get(market, field, row);
          if (value != null) {
            values.put(field, value);
          }
        }
        inputs.rows(section).add(values);
      }
    }
    return inputs;
  }

  /** A section's rows, to be changed in place. A group of settings has one. */
  List<Map<Field, Object>> rows(Section section) {
    return sections.computeIfAbsent(
        section,
        absent ->
            new ArrayList<>(section.isTable() ? List.of() : List.of(new EnumMap<>(Field.class))));
  }

  Market assemble() throws CaseException {
    rejected.clear();
    for (Section table : Section.tables()) {
      if (table.holdsParticipants() && rowCount(table) == 0) {
        throw new CaseException("a case needs at least one " + table.noun());
      }
    }
    Market market = MarketAssembler.assemble(this);
    if (rejected.isEmpty()) {
      return market;
    }
    throw new CaseException(
        rejected.entrySet().stream()
            .map(problem -> describe(problem.getKey(), market) + ": " + problem.getValue())
            .collect(Collectors.joining("\n")));
  }

  private String describe(Place place, Market market) {
    Section section = place.field().section();

    String name =
        section.isTable() ? text(Place.of(Field.nameIn(section), place.row())).orElse("") : "";
    return place.describe(name, place.field().key(), market.periodWord());
  }

  @Override
  public int rowCount(Section table) {
    return rows(table).size();
  }

  @Override
  public @Nullable Object held(Place place) {
    return rows(place.field().section()).get(place.row()).get(place.field());
  }

  @Override
  public Optional<String> text(Place place) {
    return HeldInputs.super.text(place).map(String::strip).filter(text -> !text.isEmpty());
  }

  @Override
  public void reject(Place place, String cause) {
    rejected.putIfAbsent(place, cause);
  }
}

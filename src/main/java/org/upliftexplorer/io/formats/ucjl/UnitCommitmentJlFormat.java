package org.upliftexplorer.io.formats.ucjl;

import static org.upliftexplorer.io.formats.CaseTree.decimal;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;
import org.apiguardian.api.API;
import org.upliftexplorer.io.CaseException;
import org.upliftexplorer.io.formats.CaseFormat;
import org.upliftexplorer.io.formats.Days;
import org.upliftexplorer.io.formats.Restated;
import org.upliftexplorer.io.formats.Source;
import org.upliftexplorer.market.MarketValidator;
import org.upliftexplorer.market.Numbers;
import org.upliftexplorer.market.Section;
import org.upliftexplorer.market.Series;
import org.upliftexplorer.market.Words;

/** Reads one scenario in the JSON of UnitCommitment.jl, versions 0.3 and 0.4. */
@API(status = API.Status.INTERNAL)
public final class UnitCommitmentJlFormat implements CaseFormat {
  private static final String STEP = "Time step (min)";
  private static final String MINUTES = "Time horizon (min)";
  private static final String PENALTY = "Power balance penalty ($/MW)";
  private static final List<String> SIZED =
      List.of(
          "Generators",
          "Buses",
          "Storage units",
          "Price-sensitive loads",
          "Transmission lines",
          "Reserves");

  @Override
  public String name() {
    return "UnitCommitment.jl";
  }

  @Override
  public boolean recognizes(Source source) {
    JsonNode root = source.json();
    return !root.has("format")
        && Stream.of("Parameters", "Buses", "Generators")
                .filter(key -> root.path(key).isObject())
                .count()
            >= 2;
  }

  @Override
  public Restated read(Source source, Days days) throws CaseException {
    Part root = new Part(source.json(), source.title(), "");
    Part parameters = root.part("Parameters");
    checkVersion(parameters, source.json());
    Draft draft =
        start(parameters, SIZED.stream().mapToInt(key -> source.json().path(key).size()).sum());
    describe(root, parameters, draft);
    List<Part> lines = root.section("Transmission lines");
    addBuses(required(root, "Buses"), parameters, !lines.isEmpty(), draft);
    List<ThermalUnit> thermal = addGenerators(required(root, "Generators"), draft);
    for (Part store : root.section("Storage units")) {
      new StorageUnit(store, draft).add();
    }
    for (Part load : root.section("Price-sensitive loads")) {
      ObjectNode buyer = draft.addAtBus(Section.DEMANDS, load);
      draft.put(buyer, "maxMw", load.series("Demand (MW)", Range.NOT_NEGATIVE, draft.periods));
      draft.put(buyer, "bid", draft.price(load, "Revenue ($/MW)"));
    }
    if (!draft.tree.root().has("demands")) {
      throw root.fault("Buses", "no bus has any load, so there is nothing to price");
    }
    new Reserves(draft, thermal).add(root.section("Reserves"));
    Lines.add(lines, root.section("Contingencies"), draft);
    root.countUnread(draft.changes);
    return new Restated(draft.tree.toMarket(), draft.notes, draft.changes.entries());
  }

  /** Version 0.2 differs from 0.3 only in its reserves, so it is read if it has none. */
  private static void checkVersion(Part parameters, JsonNode root) throws CaseException {
    if (parameters.has("Version")
        && !parameters.get("Version").asText().matches("v?0\\.[1-4](\\D.*)?")) {
      throw parameters.fault(
          "Version",
          "only versions 0.3 and 0.4 of UnitCommitment.jl's format can be opened, not "
              + Words.shorten(parameters.get("Version").toString(), 20));
    } else if (root.path("Reserves").has("Spinning (MW)")) {
      throw new CaseException(
          "\"Reserves\", \"Spinning (MW)\": this is version 0.2 of UnitCommitment.jl's format, and only 0.3 and 0.4 can be opened."
              + " Write the reserve as \"r1\": {\"Type\": \"spinning\", \"Amount (MW)\": ...}, and give each unit that provides it \"Reserve eligibility\": [\"r1\"]");
    }
  }

  /** An empty case with the file's time steps, unless so many rows of them would be too many. */
  private static Draft start(Part parameters, int rows) throws CaseException {
    double step = parameters.number(STEP, Range.NOT_NEGATIVE, 60);
    if (step != Math.rint(step) || 60 % step != 0) {
      throw parameters.fault(STEP, "must be a whole number that divides 60");
    }
    List<String> given =
        Stream.of(MINUTES, "Time (h)", "Time horizon (h)").filter(parameters::has).toList();
    String key = given.isEmpty() ? "Time horizon (h)" : given.get(0);
    double minutes = horizon(parameters, key);
    for (String other : given) {
      if (horizon(parameters, other) != minutes) {
        throw parameters.fault(other, "differs from \"" + key + "\". Give only one of them");
      }
    }
    int most = MarketValidator.mostPeriods(rows);
    if (minutes == 0 || minutes % step != 0) {
      throw parameters.fault(
          key, "must be one or more whole time steps of " + Words.count((long) step, "minute"));
    } else if (minutes / step > most) {
      throw parameters.fault(
          key,
          "is %s, but a system of this size may have at most %s"
              .formatted(Words.count((long) (minutes / step), "time step"), Numbers.brief(most)));
    }
    Draft draft = new Draft((int) (minutes / step), (int) (60 / step));
    draft.tree.root().put("periods", draft.periods).put("periodMinutes", step);
    return draft;
  }

  private static double horizon(Part parameters, String key) throws CaseException {
    return decimal(parameters.number(key, Range.NOT_NEGATIVE) * (key.equals(MINUTES) ? 1 : 60));
  }

  private static void describe(Part root, Part parameters, Draft draft) throws CaseException {
    String scenario =
        parameters.has("Scenario name")
            ? " (" + parameters.get("Scenario name").asText() + ")"
            : "";
    String credit = root.has("SOURCE") ? " Its source: " + root.get("SOURCE").asText() : "";
    draft
        .tree
        .root()
        .put("name", Words.oneLine(root.name() + scenario))
        .put("description", "A system in the format of UnitCommitment.jl." + credit);
    if (!parameters.has("Version")) {
      draft.notes.add("The file gives no version, and was read as version 0.4.");
    }
    if (parameters.number("Scenario weight", Range.NOT_NEGATIVE, 1) != 1) {
      draft.changes.add(
          "Weight among several scenarios",
          "This scenario is cleared alone, as if it were certain.",
          root.name());
    }
    if (draft.stepsPerHour > 1) {
      draft.notes.add(
          "UnitCommitment.jl charges costs and penalties once a time step, so per hour and per MWh they are %s times the file's numbers."
              .formatted(draft.stepsPerHour));
    }
  }

  /** A load may be shed at the power balance penalty, so that is its bid. */
  private static void addBuses(List<Part> buses, Part parameters, boolean hasLines, Draft draft)
      throws CaseException {
    Series penalty =
        parameters
            .series(PENALTY, Range.NOT_NEGATIVE, draft.periods, 1000)
            .map(price -> price * draft.stepsPerHour);
    draft.tree.root().put("valueOfLostLoad", Draft.most(penalty));
    draft.notes.add(
        "As in UnitCommitment.jl, load may be shed at the power balance penalty, so each bus's load bids that price (%s$%s per MWh)."
            .formatted(penalty.isPerPeriod() ? "up to " : "", Numbers.amount(Draft.most(penalty))));
    if (!hasLines && buses.size() > 1) {
      draft.notes.add(
          "The file has no transmission lines, so its " + buses.size() + " buses are one market.");
    }
    for (Part bus : buses) {
      String name = hasLines ? draft.claim(Section.BUSES, bus.name()) : "";
      draft.buses.put(bus.name(), name);
      if (hasLines) {
        draft.tree.addBus(name);
      }
      Series load = bus.series("Load (MW)", Range.ANY, draft.periods);
      if (Draft.most(load) > 0) {
        ObjectNode buyer = draft.add(Section.DEMANDS, "Load " + bus.name()).put("bus", name);
        draft.put(buyer, "maxMw", load.map(mw -> Math.max(0, mw)));
        draft.put(buyer, "bid", penalty);
      }
      if (Draft.least(load) < 0) {
        draft.put(
            draft.add(Section.DEMANDS, "Injection " + bus.name()).put("bus", name),
            "maxMw",
            load.map(mw -> Math.min(0, mw)));
      }
    }
  }

  /** Adds every generator, and gives the thermal ones. */
  private static List<ThermalUnit> addGenerators(List<Part> generators, Draft draft)
      throws CaseException {
    List<ThermalUnit> thermal = new ArrayList<>();
    for (Part part : generators) {
      switch (part.has("Type") ? part.text("Type").toLowerCase(Locale.ROOT) : "thermal") {
        case "thermal" -> thermal.add(new ThermalUnit(part, draft));
        case "profiled" -> addProfiled(part, draft);
        default -> throw part.fault("Type", "must be \"Thermal\" or \"Profiled\"");
      }
    }
    return thermal;
  }

  private static void addProfiled(Part part, Draft draft) throws CaseException {
    Series min = part.series("Minimum power (MW)", Range.NOT_NEGATIVE, draft.periods, 0);
    Series max = part.series("Maximum power (MW)", Range.NOT_NEGATIVE, draft.periods);
    for (int t = 0; t < draft.periods; t++) {
      if (min.at(t) > max.at(t)) {
        throw part.fault(
            "Minimum power (MW)", "is above \"Maximum power (MW)\" in time step " + (t + 1));
      }
    }
    ObjectNode unit =
        draft
            .addAtBus(Section.GENERATORS, part)
            .put("mustRun", true)
            .put("initiallyOn", true)
            .put("renewable", true);
    draft.put(unit, "minMw", min);
    draft.put(unit, "maxMw", max);
    draft.put(unit, "marginalCost", draft.price(part, "Cost ($/MW)"));
  }

  private static List<Part> required(Part root, String section) throws CaseException {
    List<Part> parts = root.section(section);
    if (parts.isEmpty()) {
      throw root.fault(section, "at least one is needed");
    }
    return parts;
  }
}

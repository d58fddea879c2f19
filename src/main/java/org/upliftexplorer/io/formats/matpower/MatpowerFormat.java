package org.upliftexplorer.io.formats.matpower;

import static java.util.Objects.requireNonNullElse;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.apiguardian.api.API;
import org.upliftexplorer.io.CaseException;
import org.upliftexplorer.io.FileKind;
import org.upliftexplorer.io.TextDecoder;
import org.upliftexplorer.io.formats.CaseFormat;
import org.upliftexplorer.io.formats.CaseTree;
import org.upliftexplorer.io.formats.Days;
import org.upliftexplorer.io.formats.Restated;
import org.upliftexplorer.io.formats.Source;
import org.upliftexplorer.io.formats.Substitutions;
import org.upliftexplorer.io.formats.UniqueNames;
import org.upliftexplorer.market.Market;
import org.upliftexplorer.market.Numbers;
import org.upliftexplorer.market.Words;
import org.upliftexplorer.market.validation.Checks;

/** Reads a MATPOWER case as one hour of its DC optimal power flow. */
@API(status = API.Status.INTERNAL)
public final class MatpowerFormat implements CaseFormat {
  private static final Set<FileKind> TEXT =
      Set.of(FileKind.MATPOWER, FileKind.TABLE, FileKind.TEXT);

  /** The start of a statement that sets one of the main matrices, and the struct that holds it. */
  private static final Pattern MATRIX =
      Pattern.compile(
          "(?m)(?:^|;)\\h*+(?:(\\w++)\\.)?+(?:bus|gen|branch)\\h*+=\\h*+(?:\\[|\\.\\.\\.)");

  private static final Pattern FUNCTION =
      Pattern.compile(
          "(?m)^\\h*+(function\\h++mpc\\h*+=|function\\h*+\\[\\h*+baseMVA\\b|mpc\\.\\w++\\h*+=)");

  @Override
  public String name() {
    return "MATPOWER";
  }

  @Override
  public boolean recognizes(Source source) {
    if (!TEXT.contains(source.kind())) {
      return false;
    }
    String text = TextDecoder.decodeOrGuess(source.bytes(), new ArrayList<>());
    return FUNCTION.matcher(text).find() || MATRIX.matcher(text).find();
  }

  @Override
  public Restated read(Source source, Days days) throws CaseException {
    List<String> encoding = new ArrayList<>();
    String text = TextDecoder.decodeOrGuess(source.bytes(), encoding);
    Matcher matrix = MATRIX.matcher(text);
    CaseScript script =
        new CaseScript(text, matrix.find() ? requireNonNullElse(matrix.group(1), "") : "mpc");
    double baseMva = checkOutline(script);

    CaseTree tree = new CaseTree();
    tree.root()
        .put("name", source.title())
        .put("description", "A MATPOWER case, as one hour of its DC optimal power flow.")
        .put("periods", 1)
        .put("baseMva", baseMva);
    Substitutions changes = new Substitutions();
    UniqueNames participants = new UniqueNames();
    Grid grid = new Grid(script, tree, changes, participants);
    grid.addBuses();
    grid.addBranches(baseMva);
    Fleet fleet = new Fleet(script, tree, changes, participants, grid);
    fleet.addUnits();
    grid.addDcLines(fleet.reachMw());
    countWhatIsLeft(script, changes);
    if (!tree.root().has("generators")) {
      throw new CaseException(
          script.nameOf("gen") + ": no generator in service can produce anything");
    } else if (!tree.root().has("demands")) {
      throw new CaseException(
          script.nameOf("bus") + ": no bus has any load (PD), so there is nothing to price");
    }
    List<String> notes = notes(script, grid);
    if (!encoding.isEmpty()
        && !(script.rows("bus_name").isEmpty() && script.rows("gen_name").isEmpty())) {
      notes.add("The text is not Unicode. If a name looks wrong, save the file as UTF-8.");
    }
    return new Restated(market(tree, script), notes, changes.entries(), null, true);
  }

  private static Market market(CaseTree tree, CaseScript script) throws CaseException {
    try {
      return tree.toMarket();
    } catch (CaseException e) {
      throw new CaseException(
          "with %s rows in %s, %s in %s and %s in %s, this case is past what can be opened:\n%s"
              .formatted(
                  Numbers.brief(script.rows("bus").size()),
                  script.nameOf("bus"),
                  Numbers.brief(script.rows("gen").size()),
                  script.nameOf("gen"),
                  Numbers.brief(script.rows("branch").size()),
                  script.nameOf("branch"),
                  e.getMessage()));
    }
  }

  /** Checks that the fields which every case has are there, and gives its baseMVA. */
  private static double checkOutline(CaseScript script) throws CaseException {
    for (Row version : script.rows("version")) {
      if (!Set.of("1", "2").contains(version.text(0))) {
        throw new CaseException(
            "line "
                + version.line()
                + ", "
                + version.matrix()
                + ": only versions 1 and 2 of MATPOWER's case format are known");
      }
    }
    for (String field : List.of("bus", "gen", "baseMVA")) {
      if (script.rows(field).isEmpty()) {
        throw new CaseException(
            script.nameOf(field) + ": it is missing or empty, and a MATPOWER case needs it");
      }
    }
    Row base = script.rows("baseMVA").get(0);
    double baseMva = Row.parse(base.cells().get(0));
    if (!(baseMva > 0 && baseMva <= Checks.MAX_MAGNITUDE)) {
      throw new CaseException(
          "line " + base.line() + ", " + base.matrix() + ": must be a number above 0");
    } else if (script.rows("bus").size() > 1
        && script.rows("branch").isEmpty()
        && script.rows("dcline").isEmpty()) {
      throw new CaseException(
          script.nameOf("branch") + ": it is missing or empty, so nothing joins the buses");
    }
    return baseMva;
  }

  private static void countWhatIsLeft(CaseScript script, Substitutions changes) {
    for (String field : script.otherFields()) {
      String name = script.nameOf(field);
      switch (field) {
        case "reserves", "if", "softlims" ->
            changes.add(
                "Reserves, interface limits or soft limits",
                "They are left out, as in MATPOWER until that extension is switched on.",
                name);
        case "A", "l", "u", "N", "H", "Cw", "fparm", "z0", "zl", "zu" ->
            changes.add(
                "User-defined constraints or costs",
                "They are left out, so the result can differ from MATPOWER's.",
                name);
        case "storage",
            "switch",
            "bus3p",
            "line3p",
            "xfmr3p",
            "load3p",
            "gen3p",
            "shunt3p",
            "buslink" ->
            changes.add(
                "Storage, switches or three-phase parts",
                "They are left out, with their loads and flows.",
                name);
        default ->
            changes.add("Field that a DC optimal power flow does not use", "It is left out.", name);
      }
    }
    for (String line : script.skippedLines()) {
      changes.add("Statement that changes only columns which are not used", "It is not run.", line);
    }
  }

  private static List<String> notes(CaseScript script, Grid grid) {
    List<String> notes = new ArrayList<>();
    notes.add(
        "As in MATPOWER's DC optimal power flow, every unit in service is on, and no start-up cost is paid.");
    notes.add(
        "The network has no losses, voltages or reactive power. A tap ratio multiplies the reactance, a shunt's conductance is load, and a rating of 0 is no limit.");
    if (grid.limitedByAngle() > 0) {
      notes.add(
          "Angle limits are tighter than RATE_A on "
              + Words.count(grid.limitedByAngle(), "line")
              + ", and set the limit in MW there. Tight ones can leave a DC model with no solution.");
    }
    if (!script.rows("dcline").isEmpty()) {
      notes.add("DC lines in service are used, as in MATPOWER after toggle_dcline.");
    }
    return notes;
  }
}

package org.upliftexplorer.io.formats.matpower;

import static org.upliftexplorer.io.formats.CaseTree.decimal;

import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.upliftexplorer.io.CaseException;
import org.upliftexplorer.io.formats.CaseTree;
import org.upliftexplorer.io.formats.Substitutions;
import org.upliftexplorer.io.formats.UniqueNames;
import org.upliftexplorer.market.Numbers;
import org.upliftexplorer.market.Section;
import org.upliftexplorer.market.UnitLimits;
import org.upliftexplorer.market.validation.Checks;

/** Restates the buses with their loads, the branches and the DC lines. */
final class Grid {
  private static final int ISOLATED = 4;
  private static final double FULL_TURN = 360;

  /** Stands for a reactance of zero, in per unit. */
  private static final double TIE_REACTANCE = 0.00001;

  private final CaseScript script;
  private final CaseTree tree;
  private final Substitutions changes;
  private final UniqueNames participants;
  private final UniqueNames lines = new UniqueNames();

  /** Each bus's name by its number. That of an isolated bus is blank. */
  private final Map<Double, String> buses = new HashMap<>();

  private double loadMw;
  private double netLoadMw;
  private int limitedByAngle;

  Grid(CaseScript script, CaseTree tree, Substitutions changes, UniqueNames participants) {
    this.script = script;
    this.tree = tree;
    this.changes = changes;
    this.participants = participants;
  }

  /** The sum of the fixed loads, whatever their signs. */
  double loadMw() {
    return loadMw;
  }

  /** The same, with injections set against the rest. */
  double netLoadMw() {
    return netLoadMw;
  }

  /** How many branches have an angle limit that is tighter than their rating. */
  int limitedByAngle() {
    return limitedByAngle;
  }

  /** The name of the bus that a cell gives the number of, which is blank if it is isolated. */
  String bus(Row row, Column column) throws CaseException {
    String name = buses.get(row.get(column));
    if (name == null) {
      throw row.fault(
          column,
          "there is no bus " + Numbers.exact(row.get(column)) + " in " + script.nameOf("bus"));
    }
    return name;
  }

  void addLoad(String name, String bus, double mw) {
    if (mw != 0) {
      tree.add(Section.DEMANDS, participants.claim(name)).put("bus", bus).put("maxMw", mw);
      loadMw += Math.abs(mw);
      netLoadMw += mw;
    }
  }

  void addBuses() throws CaseException {
    List<Row> rows = script.matrix("bus");
    List<String> labels = script.labels("bus_name", rows.size());
    for (Row row : rows) {
      double id = row.get(Column.BUS_I);
      double type = row.get(Column.BUS_TYPE);
      String number = Numbers.exact(id);
      String label = labels.get(row.number() - 1);
      String name = label.equals(number) ? number : (number + " " + label).strip();
      if (id != Math.rint(id) || id < 0) {
        throw row.fault(Column.BUS_I, "must be a whole number that is not negative");
      } else if (type != Math.rint(type) || type < 0 || type > ISOLATED) {
        throw row.fault(Column.BUS_TYPE, "must be 1, 2, 3 or 4");
      } else if (buses.put(id, type == ISOLATED ? "" : name) != null) {
        throw row.fault(Column.BUS_I, "an earlier row is already bus " + number);
      } else if (type == ISOLATED) {
        changes.add(
            "Isolated bus",
            "It is left out with its load, generators and branches, as in MATPOWER.",
            name);
      } else {
        tree.addBus(name);
        addLoad("Load " + number, name, decimal(row.get(Column.PD) + row.get(Column.GS)));
      }
    }
  }

  void addBranches(double baseMva) throws CaseException {
    for (Row row : script.matrix("branch")) {
      String name = lines.claim(ends(row));
      if (!joinsTwoBuses(row, name)) {
        continue;
      }
      double tap = row.get(Column.TAP);
      double reactance = row.get(Column.BR_X) * (tap == 0 ? 1 : tap);
      double shift = row.get(Column.SHIFT);
      double status = row.get(Column.BR_STATUS);
      if (status != 0 && status != 1) {
        throw row.fault(Column.BR_STATUS, "must be 1 (in service) or 0");
      } else if (Math.abs(shift) > FULL_TURN) {
        throw row.fault(Column.SHIFT, "must be from -360 to 360 degrees");
      } else if (reactance == 0) {
        reactance = TIE_REACTANCE;
        changes.add(
            "Branch with no reactance",
            "It has " + Numbers.exact(TIE_REACTANCE) + " per unit, which all but merges its buses.",
            name);
      }
      ObjectNode line =
          connect(Section.LINES, name, row)
              .put("reactance", reactance)
              .put("shiftDegrees", shift)
              .put("inService", status == 1);
      double rating = rating(row, Column.RATE_A);
      double limit = Math.min(rating, angleLimit(row, name, baseMva / Math.abs(reactance), rating));
      limitedByAngle += limit < rating && status == 1 ? 1 : 0;
      if (limit < Checks.MAX_MAGNITUDE) {
        line.put("limitMw", limit);
      }
      double emergency = rating(row, Column.RATE_C);
      if (Double.isFinite(emergency) && emergency != rating) {
        line.put("emergencyLimitMw", emergency);
      }
    }
  }

  /** Adds the DC lines, of which one with a limit in one direction only gets the given other. */
  void addDcLines(double reachMw) throws CaseException {
    List<Row> costs = script.rows("dclinecost");
    for (Row row : script.matrix("dcline")) {
      String name = lines.claim("DC " + ends(row));
      if (row.get(Column.DC_STATUS) <= 0) {
        changes.add("DC line out of service", "It is left out.", name);
      } else if (joinsTwoBuses(row, name)) {
        addDcLine(row, name, reachMw);
        if (row.number() <= costs.size()
            && !new CostFunction(costs.get(row.number() - 1)).isZero()) {
          changes.add("Cost of a DC line", "Its flow is free.", name);
        }
      }
    }
  }

  private void addDcLine(Row row, String name, double reachMw) throws CaseException {
    double least = row.limit(Column.DC_PMIN);
    double most = row.limit(Column.DC_PMAX);
    if (least > most || (least == most && Double.isInfinite(least))) {
      throw row.fault(Column.DC_PMIN, "must not be above PMAX");
    }
    ObjectNode link = connect(Section.LINKS, name, row);
    if (Double.isFinite(least) || Double.isFinite(most)) {
      least = Double.isFinite(least) ? least : Math.min(most, -reachMw);
      most = Double.isFinite(most) ? most : Math.max(least, reachMw);
      double fixed = Math.max(least, Math.min(0, most));
      CaseTree.limitLink(link, decimal(most - fixed), decimal(fixed - least));
      addLoad(name + " sent", bus(row, Column.F_BUS), fixed);
      addLoad(name + " received", bus(row, Column.T_BUS), -fixed);
      if (fixed != 0) {
        changes.add(
            "DC line that cannot be idle",
            "Its least flow is a fixed load at one end and an injection at the other, and a link carries the rest. Dispatch and prices are the same, but that load is settled like a buyer.",
            name);
      }
    }
    addLoad(name + " loss", bus(row, Column.T_BUS), row.get(Column.LOSS0));
    if (row.get(Column.LOSS1) != 0) {
      changes.add(
          "DC line loss that grows with the flow",
          "It is left out. The constant loss is a load at the far end.",
          name);
    }
  }

  /** The flow that a branch's angle limits allow, in the freer direction. */
  private double angleLimit(Row row, String name, double mwPerRadian, double rating)
      throws CaseException {
    if (script.isVersionOne() || !row.has(Column.ANGMAX)) {
      return UnitLimits.NO_LIMIT;
    }
    double least = row.limit(Column.ANGMIN);
    double most = row.limit(Column.ANGMAX);
    if (least > most) {
      throw row.fault(Column.ANGMIN, "must not be above ANGMAX");
    } else if (least == 0 && most == 0) {
      return UnitLimits.NO_LIMIT;
    }
    double shift = row.get(Column.SHIFT);
    double forward =
        most >= FULL_TURN ? rating : Math.min(rating, mwPerRadian * Math.toRadians(most - shift));
    double back =
        least <= -FULL_TURN
            ? rating
            : Math.min(rating, mwPerRadian * Math.toRadians(shift - least));
    if (forward != back && row.get(Column.BR_STATUS) == 1) {
      changes.add(
          "Angle limit that differs by direction", "The looser of the two holds both ways.", name);
    }
    double limit = Math.max(0, Math.max(forward, back));
    return limit < Math.min(rating, Checks.MAX_MAGNITUDE) ? decimal(limit) : rating;
  }

  private boolean joinsTwoBuses(Row row, String name) throws CaseException {
    String from = bus(row, Column.F_BUS);
    String to = bus(row, Column.T_BUS);
    if (from.equals(to) && !from.isEmpty()) {
      changes.add("Branch from a bus to itself", "It is left out, as it moves no power.", name);
    }
    return !from.isEmpty() && !to.isEmpty() && !from.equals(to);
  }

  private ObjectNode connect(Section table, String name, Row row) throws CaseException {
    return tree.add(table, name)
        .put("from", bus(row, Column.F_BUS))
        .put("to", bus(row, Column.T_BUS));
  }

  private static String ends(Row row) throws CaseException {
    return Numbers.exact(row.get(Column.F_BUS)) + "-" + Numbers.exact(row.get(Column.T_BUS));
  }

  private static double rating(Row row, Column column) throws CaseException {
    double rating = row.limit(column);
    if (rating < 0) {
      throw row.fault(column, "cannot be negative. A rating of 0 is no limit");
    }
    return rating == 0 ? UnitLimits.NO_LIMIT : rating;
  }
}

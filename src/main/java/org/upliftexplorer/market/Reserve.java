package org.upliftexplorer.market;

import java.util.ArrayList;
import java.util.List;
import org.apiguardian.api.API;

/**
 * A reserve product, and how much of it the market needs.
 *
 * @param minutes the time within which a unit must deliver it; infinite if there is no such limit
 * @param buses the zone whose resources may hold it and whose buyers pay for it; empty for all
 * @param units the generators and stores that may hold it; empty for all but the renewable
 * @param shortage the rising penalties, per MW and hour, for falling short. A last step of infinite
 *     size covers the rest. Beyond the steps the requirement is firm
 */
public record Reserve(
    String name,
    Series mw,
    Direction direction,
    double minutes,
    List<String> buses,
    List<String> units,
    List<Step> shortage) {
  public Reserve {
    buses = List.copyOf(buses);
    units = List.copyOf(units);
    shortage = List.copyOf(shortage);
  }

  /** A case's own spinning reserve, which has no name. */
  static Reserve spinning(Series mw) {
    return new Reserve("", mw, Direction.UP, UnitLimits.NO_LIMIT, List.of(), List.of(), List.of());
  }

  /** Its name for people. */
  public String label() {
    return name.isEmpty() ? "Spinning reserve" : name;
  }

  public boolean isUp() {
    return direction == Direction.UP;
  }

  public boolean isInZone(Participant participant) {
    return buses.isEmpty() || participant.bus().isEmpty() || buses.contains(participant.bus());
  }

  /** Whether a seller is allowed to hold it. */
  public boolean isOpenTo(Participant seller) {
    return isInZone(seller)
        && (units.isEmpty() ? seller.holdsReserveUnasked() : units.contains(seller.name()));
  }

  /** The market's need for it, as one who buys it. */
  @API(status = API.Status.INTERNAL)
  public Demand asBuyer() {
    return new Demand(label(), mw, null, null);
  }

  /** The most that a unit's ramp lets it hold. */
  @API(status = API.Status.INTERNAL)
  public double mostMw(Generator unit) {
    double rampMwPerHour =
        isUp() ? unit.limits().rampUpMwPerHour() : unit.limits().rampDownMwPerHour();
    return Double.isFinite(rampMwPerHour) && Double.isFinite(minutes)
        ? rampMwPerHour * minutes / 60
        : UnitLimits.NO_LIMIT;
  }

  /** The steps of shortage in a period, cut to fit the requirement. */
  public List<Step> shortageSteps(int period) {
    List<Step> steps = new ArrayList<>();
    double leftMw = mw.at(period);
    for (Step step : shortage) {
      if (Math.min(step.size(), leftMw) > 0) {
        steps.add(new Step(Math.min(step.size(), leftMw), step.cost()));
      }
      leftMw -= step.size();
    }
    return steps;
  }

  /** The part of a period's requirement that may not fall short. */
  public double firmMw(int period) {
    return Math.max(0, mw.at(period) - shortage.stream().mapToDouble(Step::size).sum());
  }
}

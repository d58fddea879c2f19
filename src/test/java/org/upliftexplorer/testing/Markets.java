package org.upliftexplorer.testing;

import java.util.List;
import org.upliftexplorer.io.CaseException;
import org.upliftexplorer.io.CaseFiles;
import org.upliftexplorer.io.Sample;
import org.upliftexplorer.market.Demand;
import org.upliftexplorer.market.DpaSettings;
import org.upliftexplorer.market.Generator;
import org.upliftexplorer.market.Market;
import org.upliftexplorer.market.Place;
import org.upliftexplorer.market.Series;
import org.upliftexplorer.ui.model.CaseDraft;
import org.upliftexplorer.ui.model.CheckedDraft;

/** Builds tiny cases for tests. */
public final class Markets {
  private Markets() {}

  /** A case from JSON in which ' stands for ". The format is filled in. */
  public static Market parse(String members) {
    try {
      return CaseFiles.parse("{\"format\": 2, " + members.replace('\'', '"') + "}").market();
    } catch (CaseException e) {
      throw new AssertionError(e.getMessage(), e);
    }
  }

  public static Generator unit(
      String name,
      double minMw,
      double maxMw,
      double marginalCost,
      double operatingCost,
      double startupCost) {
    return new Generator(
        name,
        Series.constant(minMw),
        Series.constant(maxMw),
        Series.constant(marginalCost),
        Series.constant(operatingCost),
        startupCost,
        false,
        false);
  }

  public static Demand load(double... mw) {
    return new Demand("Load", Series.of(mw), null, null);
  }

  public static Demand buyer(String name, double bid, double... mw) {
    return new Demand(name, Series.of(mw), Series.constant(bid), null);
  }

  /** An hourly market with as many periods as its first buyer has values. */
  public static Market market(List<Generator> units, Demand... demands) {
    return new Market(
        "",
        "",
        demands[0].maxMw().size(),
        60,
        "$",
        10_000,
        units,
        List.of(demands),
        DpaSettings.DEFAULT);
  }

  /** The second scenario of a sample that is a pair. */
  public static Market variant(Sample sample) {
    return sample.book().scenarios().get(1).market();
  }

  /** A one-period market with its demand replaced by a fixed load. */
  public static Market withLoad(Market market, double mw) {
    return market.withParticipants(market.generators(), List.of(load(mw)));
  }

  /** The market with one input changed, as it would be typed. */
  public static Market edited(Market market, Place place, String text) {
    return new CheckedDraft(CaseDraft.of(market).with(place, text)).market().orElseThrow();
  }
}

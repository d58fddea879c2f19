package org.upliftexplorer.testing;

import static java.util.stream.Collectors.joining;

import java.time.LocalDate;
import java.util.List;
import java.util.stream.IntStream;
import org.upliftexplorer.io.CaseException;
import org.upliftexplorer.io.CaseFiles;
import org.upliftexplorer.io.formats.CaseFormat;
import org.upliftexplorer.io.formats.Days;
import org.upliftexplorer.io.formats.Restated;
import org.upliftexplorer.io.formats.Source;
import org.upliftexplorer.io.formats.Substitutions;
import org.upliftexplorer.market.DayCut;

/** Cases of several days, in which the demand tells which period it is from. */
public final class DailyCases {
  /** One unit at 10 per MWh, in the format of PGLib-UC, for demands of 30 and 40 MW. */
  public static final String PGLIB =
      """
      {"time_periods": 2, "demand": [30, 40], "thermal_generators": {
        "Coal": {"must_run": 1, "power_output_minimum": 20, "power_output_maximum": 80, "ramp_up_limit": 80,
          "ramp_down_limit": 80, "ramp_startup_limit": 80, "ramp_shutdown_limit": 80, "time_up_minimum": 1,
          "time_down_minimum": 1, "power_output_t0": 20, "unit_on_t0": 1, "time_up_t0": 1, "time_down_t0": 0,
          "startup": [{"lag": 1, "cost": 0}],
          "piecewise_production": [{"mw": 20, "cost": 200}, {"mw": 80, "cost": 800}]}}}""";

  private DailyCases() {}

  /**
   * Half days from 27 February 2020, with a demand of 1 MW in the first, 2 MW in the second, and so
   * on. A serves it at 10 per MWh, and B must run at 7 per hour.
   */
  public static String json(int days) {
    return """
        {"format": 2, "periods": %d, "periodMinutes": 720, "start": "2020-02-27T00:00",
         "generators": [{"name": "A", "maxMw": 100, "marginalCost": 10},
           {"name": "B", "maxMw": 100, "marginalCost": 50, "operatingCost": 7, "mustRun": true}],
         "demands": [{"name": "Town", "maxMw": [%s]}]}"""
        .formatted(
            2 * days,
            IntStream.rangeClosed(1, 2 * days).mapToObj(Integer::toString).collect(joining(", ")));
  }

  /** Three such days, as a format that has a calendar and no commitments would give them. */
  public static final class Almanac implements CaseFormat {
    @Override
    public String name() {
      return "Almanac";
    }

    @Override
    public boolean recognizes(Source source) {
      return true;
    }

    @Override
    public Restated read(Source source, Days days) throws CaseException {
      Days.Calendar calendar = new Days.Calendar(LocalDate.of(2020, 2, 27), 3);
      Days.Span span = days.in(calendar);
      return new Restated(
          new DayCut(CaseFiles.parse(json(3)).market(), span.first(), span.count()).market(),
          List.of("Every unit is on."),
          List.of(
              new Substitutions.Entry("Daily energy limit", "It is left out.", List.of("A", "B"))),
          calendar,
          true);
    }
  }
}

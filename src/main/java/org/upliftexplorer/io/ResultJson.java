package org.upliftexplorer.io;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonGenerator;
import java.io.IOException;
import java.io.StringWriter;
import java.io.UncheckedIOException;
import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.stream.Stream;
import org.apiguardian.api.API;
import org.upliftexplorer.clearing.ClearedMarket;
import org.upliftexplorer.clearing.Schedule;
import org.upliftexplorer.clearing.Stop;
import org.upliftexplorer.market.Demand;
import org.upliftexplorer.market.Generator;
import org.upliftexplorer.market.Link;
import org.upliftexplorer.market.Market;
import org.upliftexplorer.market.Participant;
import org.upliftexplorer.market.PriceChoice;
import org.upliftexplorer.market.Reserve;
import org.upliftexplorer.market.RuleKind;
import org.upliftexplorer.market.Series;
import org.upliftexplorer.market.Storage;
import org.upliftexplorer.market.TransmissionLine;
import org.upliftexplorer.pricing.PricingRule;
import org.upliftexplorer.pricing.RuleResult;
import org.upliftexplorer.pricing.rules.EuropeanAuction;
import org.upliftexplorer.settlement.Account;
import org.upliftexplorer.settlement.Settlement;
import org.upliftexplorer.study.Comparison;
import org.upliftexplorer.study.Outcome;
import org.upliftexplorer.study.SweepPoint;
import org.upliftexplorer.study.SweepResult;
import org.upliftexplorer.study.Unsolved;

/** Writes an outcome as one line of JSON. */
public final class ResultJson {
  /** Enough for any use, and few enough that the engine leaves no trace in the last digits. */
  private static final int DECIMALS = 6;

  private static final JsonFactory FACTORY =
      JsonFactory.builder()
          .enable(com.fasterxml.jackson.core.json.JsonWriteFeature.ESCAPE_NON_ASCII)
          .build();

  private final JsonGenerator json;

  private ResultJson(JsonGenerator json) {
    this.json = json;
  }

  /** The line is pure ASCII, so that no console's encoding can garble a name. */
  public static String write(String file, Outcome outcome) {
    return write(file, outcome, List.of());
  }

  /** The same, with the notes from reading the case's tables before its own. */
  @API(status = API.Status.INTERNAL)
  public static String write(String file, Outcome outcome, List<String> readingNotes) {
    return line(writer -> writer.outcome(file, outcome, readingNotes));
  }

  /** One solved point of a sweep. */
  public static String write(SweepResult sweep, int index) {
    return line(writer -> writer.point(sweep, sweep.point(index).orElseThrow()));
  }

  /** One day of a study. */
  static String writeDay(
      String file, String scenario, int day, Outcome outcome, List<String> readingNotes) {
    return line(
        writer -> {
          writer.json.writeNumberField("day", day);
          if (!scenario.isEmpty()) {
            writer.json.writeStringField("scenario", scenario);
          }
          writer.outcome(file, outcome, readingNotes);
        });
  }

  private void outcome(String file, Outcome outcome, List<String> readingNotes) throws IOException {
    json.writeStringField("file", file);
    if (outcome instanceof Unsolved unsolved) {
      json.writeStringField("status", status(unsolved.reason()));
      if (unsolved.reason() == Unsolved.Reason.INFEASIBLE) {
        json.writeStringField("reason", "no-schedule-exists");
      } else if (unsolved.reason() == Unsolved.Reason.OUT_OF_TIME) {
        json.writeStringField("reason", "time-limit");
      }
      json.writeStringField("message", unsolved.message());
      if (!readingNotes.isEmpty()) {
        texts("notes", readingNotes);
      }
    } else {
      comparison((Comparison) outcome, readingNotes);
    }
  }

  private interface Fields {
    void writeWith(ResultJson writer) throws IOException;
  }

  private static String line(Fields fields) {
    StringWriter text = new StringWriter();
    try (JsonGenerator json = FACTORY.createGenerator(text)) {
      json.writeStartObject();
      fields.writeWith(new ResultJson(json));
      json.writeEndObject();
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    return text.toString();
  }

  private void point(SweepResult sweep, SweepPoint point) throws IOException {
    json.writeFieldName("value");
    number(sweep.sweep().value(point.index()), 2 * DECIMALS);
    if (!point.failure().isEmpty()) {
      json.writeStringField("message", point.failure());
    }
    json.writeObjectFieldStart("methods");
    for (PricingRule rule : sweep.rules()) {
      SweepPoint.Figures figures = point.figures().get(rule);
      if (figures != null) {
        json.writeObjectFieldStart(rule.id());
        field("prices", figures.prices());
        field("meanPrice", figures.meanPrice());
        field("makeWhole", figures.makeWhole());
        field("lostOpportunity", figures.lostOpportunity());
        field("consumerCost", figures.consumerCost());
        json.writeEndObject();
      }
    }
    json.writeEndObject();
  }

  private static String status(Unsolved.Reason reason) {
    return switch (reason) {
      case INVALID -> "invalid";
      case INFEASIBLE, OUT_OF_TIME -> "infeasible";
      case FAILED -> "error";
    };
  }

  private void comparison(Comparison comparison, List<String> readingNotes) throws IOException {
    ClearedMarket cleared = comparison.cleared();
    json.writeStringField("name", comparison.market().name());
    json.writeStringField("status", cleared.optimal() ? "optimal" : "feasible");
    if (cleared.stop() != Stop.NONE) {
      json.writeStringField("stoppedBy", cleared.stop().id());
    }
    field("surplus", cleared.surplus());
    field("productionCost", cleared.productionCost());
    if (!cleared.market().reserves().isEmpty()) {
      field("shortagePenalties", cleared.penalties());
    }
    if (cleared.market().startOf(0).isPresent()) {
      json.writeStringField("start", cleared.market().startOf(0).orElseThrow().toString());
    }
    if (cleared.market().priceChoice() != PriceChoice.LOWEST) {
      json.writeStringField("priceChoice", cleared.market().priceChoice().id());
    }
    json.writeFieldName("gap");
    number(cleared.gap(), 2 * DECIMALS);
    texts("engines", comparison.engines());
    texts("notes", Stream.concat(readingNotes.stream(), comparison.notes().stream()).toList());
    schedule(comparison.market(), cleared.schedule());
    json.writeObjectFieldStart("methods");
    for (RuleResult result : comparison.results()) {
      json.writeObjectFieldStart(result.rule().id());
      if (result instanceof RuleResult.Unavailable unavailable) {
        json.writeStringField("unavailable", unavailable.reason());
      } else {
        RuleResult.Priced priced = (RuleResult.Priced) result;
        for (Map.Entry<String, Double> figure : new TreeMap<>(priced.figures()).entrySet()) {
          json.writeFieldName(figure.getKey());
          number(figure.getValue(), 2 * DECIMALS);
        }
        if (comparison.market().hasReserve()) {
          field("reservePrices", priced.settlement().prices().reserve());
        }
        products(comparison.market(), priced.settlement());
        settlement(priced.settlement());
        network(comparison.market(), priced.settlement());
        ClearedMarket own = priced.ownSchedule();
        if (own != null) {
          schedule(own.market(), own.schedule());
          if (priced.rule().kind() == RuleKind.EUROPEAN) {
            texts(
                "paradoxicallyRejected",
                EuropeanAuction.paradoxicallyRejected(own, priced.settlement()).stream()
                    .map(Account::name)
                    .toList());
          }
        }
      }
      json.writeEndObject();
    }
    json.writeEndObject();
  }

  private void schedule(Market market, Schedule schedule) throws IOException {
    byName(
        "generators",
        market.generators(),
        Generator::name,
        unit -> {
          field("on", Series.generate(market.periods(), t -> schedule.isOn(unit, t) ? 1 : 0));
          field("mw", schedule.mw(unit));
          if (market.hasReserve()) {
            field("reserveMw", schedule.reserveMw(unit));
          }
          held(market, schedule, unit);
        });
    if (!market.network().isEmpty()) {
      byName(
          "lines",
          market.network().lines(),
          TransmissionLine::name,
          line -> field("mw", schedule.flowMw(line)));
    }
    byName("demands", market.demands(), Demand::name, demand -> field("mw", schedule.mw(demand)));
    if (!market.storage().isEmpty()) {
      byName(
          "storage",
          market.storage(),
          Storage::name,
          store -> {
            field("mw", schedule.mw(store));
            field("levelMwh", schedule.levelMwh(store));
            field("chargeMw", schedule.chargeMw(store));
            field("dischargeMw", schedule.dischargeMw(store));
            held(market, schedule, store);
          });
    }
    if (!market.network().links().isEmpty()) {
      byName(
          "links",
          market.network().links(),
          Link::name,
          link -> field("mw", schedule.flowMw(link)));
    }
    if (!market.reserves().isEmpty()) {
      byName(
          "reserves",
          market.reserves(),
          Reserve::name,
          reserve -> field("shortMw", schedule.shortMw(reserve)));
    }
  }

  /** What a generator or a store holds of each named reserve that is open to it. */
  private void held(Market market, Schedule schedule, Participant holder) throws IOException {
    if (!market.reserves().isEmpty()) {
      json.writeObjectFieldStart("productMw");
      for (Reserve reserve : market.reserves()) {
        if (reserve.isOpenTo(holder)) {
          field(reserve.name(), schedule.reserveMw(holder, reserve));
        }
      }
      json.writeEndObject();
    }
  }

  private void products(Market market, Settlement settlement) throws IOException {
    if (!market.reserves().isEmpty()) {
      json.writeObjectFieldStart("productPrices");
      for (Reserve reserve : market.reserves()) {
        field(reserve.name(), settlement.prices().of(reserve));
      }
      json.writeEndObject();
      field("reserveLostOpportunity", settlement.reserveLostOpportunity());
    }
  }

  private interface RowFields<T> {
    void write(T row) throws IOException;
  }

  /** An object with a member for each row, under its name. */
  private <T> void byName(String key, List<T> rows, Function<T, String> name, RowFields<T> fields)
      throws IOException {
    json.writeObjectFieldStart(key);
    for (T row : rows) {
      json.writeObjectFieldStart(name.apply(row));
      fields.write(row);
      json.writeEndObject();
    }
    json.writeEndObject();
  }

  private void network(Market market, Settlement settlement) throws IOException {
    if (!market.network().isEmpty()) {
      json.writeObjectFieldStart("busPrices");
      for (String bus : market.network().buses()) {
        field(bus, settlement.prices().atBus(market.network().indexOf(bus)).perMwh());
      }
      json.writeEndObject();
      field("congestionRent", settlement.congestionRent());
      field("networkLostOpportunity", settlement.networkLostOpportunity());
    }
  }

  private void settlement(Settlement settlement) throws IOException {
    field("prices", settlement.prices().perMwh());
    if (settlement.prices().hasRanges()) {
      field("priceLow", settlement.prices().low());
      field("priceHigh", settlement.prices().high());
    }
    field("makeWhole", settlement.makeWhole());
    field("lostOpportunity", settlement.lostOpportunity());
    field("socializedPerMwh", settlement.socializedPerMwh());
    field("consumerPayment", settlement.consumerPayment());
    field("consumerCost", settlement.consumerCost());
    json.writeObjectFieldStart("participants");
    for (Account account : settlement.accounts()) {
      json.writeObjectFieldStart(account.name());
      field("profitBeforeUplift", account.profitBeforeUplift());
      field("payment", account.payment());
      field("charge", account.charge());
      field("profit", account.profit());
      field("lostOpportunity", account.lostOpportunity());
      field("chargePerMwh", account.chargePerMwh());
      json.writeEndObject();
    }
    json.writeEndObject();
  }

  private void texts(String name, List<String> texts) throws IOException {
    json.writeFieldName(name);
    json.writeArray(texts.toArray(String[]::new), 0, texts.size());
  }

  private void field(String name, Series series) throws IOException {
    json.writeArrayFieldStart(name);
    for (int t = 0; t < series.size(); t++) {
      number(series.at(t), DECIMALS);
    }
    json.writeEndArray();
  }

  private void field(String name, double value) throws IOException {
    json.writeFieldName(name);
    number(value, DECIMALS);
  }

  private void number(double value, int decimals) throws IOException {
    if (Double.isFinite(value)) {
      BigDecimal withoutNoise =
          BigDecimal.valueOf(value).setScale(decimals + 2, RoundingMode.HALF_UP);
      json.writeNumber(
          withoutNoise
              .setScale(decimals, RoundingMode.HALF_UP)
              .stripTrailingZeros()
              .toPlainString());
    } else {
      json.writeNull();
    }
  }
}

package org.upliftexplorer.io.tables;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.upliftexplorer.io.tables.assembly.Reading;
import org.upliftexplorer.market.Generator;
import org.upliftexplorer.market.Market;
import org.upliftexplorer.market.Step;
import org.upliftexplorer.market.TransmissionLine;
import org.upliftexplorer.market.UnitLimits;
import org.upliftexplorer.market.UnitTraits;
import org.upliftexplorer.testing.Markets;
import org.upliftexplorer.testing.Tables;

/**
 * The units, identity and network of generators' tables. Each expected value is plain arithmetic.
 */
class GeneratorTablesTest {
  private static final String LOAD = " /// Hour,Load // 1,50";

  @TempDir Path folder;

  /** More columns for a unit of 200 MW at 20 a MWh. */
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
          """
      Pmin (kW)                     | 40000    | 'minMw': 40
      min_gw                        | 0.04     | 'minMw': 40
      Min stable level (%)          | 35       | 'minMw': 70
      p_min_pu                      | 0.35     | 'minMw': 70
      Minimum                       | 35%      | 'minMw': 70
      Minimum                       | 35 MW    | 'minMw': 35
      Minimum (MW)                  | 0.5      | 'minMw': 0.5
      Minimum                       | 0.35     | ? look like fractions of capacity
      Minimum (%)                   | 0.35     | ? look like fractions of capacity
      Minimum (tons)                | 35       | ? its unit is not one that is known
      Start-up cost (€/kW)          | 0.05     | 'startupCost': 10000
      start_cost_per_mw             | 80       | 'startupCost': 16000
      Startup cost (k$)             | 1.5      | 'startupCost': 1500
      Start cost ($/start)          | 30       | 'startupCost': 30
      Start cost                    | 30       | ? very little for starting so large a unit
      Start cost                    | n/a      | 'startupCost': 0
      No-load cost ($/MW/h)         | 2        | 'operatingCost': 400
      No load cost (USD per hour)   | 300      | 'operatingCost': 300
      Fixed cost                    | 4000000  | ? a cost for a year
      Fixed cost ($/MWh)            | 4        | ? its unit is not one that is known
      Fixed O&M ($/kW-yr)           | 40       | 'minMw': 0
      Ramp (MW/min)                 | 0.5      | 'rampUpMwPerHour': 30, 'rampDownMwPerHour': 30
      Ramp up (%/min)               | 1        | 'rampUpMwPerHour': 120
      Ramp up (%/min)               | 1%       | 'rampUpMwPerHour': 120
      ramp_down_pct                 | 40       | 'rampDownMwPerHour': 80
      Ramp up (MW)                  | 60       | 'rampUpMwPerHour': 60
      Ramp up (kW/min)              | 500      | 'rampUpMwPerHour': 30
      Ramp up                       | inf      | 'minMw': 0
      Ramp rate                     | 5        | ? it is slow for an hour
      Min up time (min)             | 90       | 'minUpHours': 1.5
      Min down (days)               | 1        | 'minDownHours': 24
      Min up                        | 2:30     | 'minUpHours': 2.5
      Min up                        | 240      | ? these look like minutes
      Initial status (h)            | -3       | 'initialHours': 3
      Initial status (h)            | 1        | 'initiallyOn': true, 'initialHours': 1
      Initial status                | on       | 'initiallyOn': true
      Initial status (h)            | 0        | ? 0 says neither on nor off
      Initial status                | 4        | ? more than yes and no
      Status                        | 1        | ? which are running at the outset
      Initial power                 | 120      | 'initiallyOn': true, 'initialMw': 120
      Owner,Latitude,CO2 (t/MWh)    | Us,4,0.4 | 'minMw': 0
      CO2 ($/MWh)                   | 4        | ? "CO2 ($/MWh)"): this is not known
      Variable charge               | 4        | ? "Variable charge"): this is not known
      Mothball cost                 | 400      | ? "Mothball cost"
      Committable                   | no       | ? "Committable"): this is not known
      Operatng cost                 | 300      | ? Did you mean "Operating cost"?
      Price                         | 25       | ? each could be the column "Marginal cost"
      Heat rate,Fuel price          | 8,2      | ? could be the whole cost of a MWh
      Heat rate                     | 8        | 'minMw': 0
      Hot start cost,Cold start cost | 500,900 | ? no column says when a unit is cold
      """)
  void aColumnIsConvertedOrAskedAbout(String headings, String cells, String expected) {
    check(
        "Name,Pmax,Cost," + headings + " // A,200,20," + cells,
        expected.startsWith("?")
            ? expected
            : "{'name': 'A', 'maxMw': 200, 'marginalCost': 20, " + expected + "}");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
          """
      UNIT,CAPACITY [GW],Cost (ct/kWh) // A,0.2,2.5                              | {'name': 'A', 'maxMw': 200, 'marginalCost': 25}
      cost_usd_per_kwh,capacity_kw,name // 0.025,200000,A                        | {'name': 'A', 'maxMw': 200, 'marginalCost': 25}
      Name,Capacity,Cost // ,kW,$/kWh // A,200000,0.025                          | {'name': 'A', 'maxMw': 200, 'marginalCost': 25}
      Name,Pmax,Cost // A,200,0.025                                              | ? small for costs per MWh
      Name,Pmin,Pmax (kW),Cost // A,50000,200000,25                              | ? the capacity is in kW
      Name,Pmax,Operating cost ($/MWh) // A,200,25                               | {'name': 'A', 'maxMw': 200, 'marginalCost': 25}
      Name,Pmax,Operating cost // A,200,25                                       | ? per MWh, or per hour
      Name,Pmax,Fuel cost ($/MWh),VOM // A,200,22,3                              | {'name': 'A', 'maxMw': 200, 'marginalCost': 25}
      Name,Pmax,Marginal cost,VOM // A,200,25,3                                  | ? could be the whole cost of a MWh
      Name,Pmax,Heat rate (Btu/kWh),Fuel price ($/MMBtu) // A,200,7500,4         | {'name': 'A', 'maxMw': 200, 'marginalCost': 30}
      Name,Pmax,Heat rate (GJ/MWh),Fuel price ($/GJ),Variable cost // A,200,7,4,2 | {'name': 'A', 'maxMw': 200, 'marginalCost': 30}
      Name,Pmax,Efficiency (%),Fuel price ($/MWh) // A,200,40,12                 | {'name': 'A', 'maxMw': 200, 'marginalCost': 30}
      Name,Pmax,Efficiency,Fuel price ($/GJ) // A,200,36%,3                      | {'name': 'A', 'maxMw': 200, 'marginalCost': 30}
      Name,Pmax,Fuel,Heat rate,VOM // A,200,Gas,7,2 /// Fuel,Price ($/MMBtu) // coal,2 // GAS,4 | {'name': 'A', 'maxMw': 200, 'marginalCost': 30}
      Name,Pmax,Fuel,Heat rate // A,200,oil,7 /// Fuel,Price // gas,4            | ? nothing gives the price of the fuel "oil"
      Name,Pmax,Fuel,Heat rate // A,200,gas, /// Fuel,Price // gas,4             | ? a heat rate is needed
      Name,Pmax,Fuel,Heat rate,VOM // A,200,gas,7,2                              | ? nothing gives its price
      Name,Pmax,Fuel,Heat rate,CO2 rate // A,200,gas,7,0.4 /// Fuel,Price // gas,4 // CO2,80 | ? "CO2 rate"
      Name,Pmax,Fuel,Heat rate,Start cost ($/MW),Start fuel (MMBtu/MW) // A,200,gas,7,10,2 /// Fuel,$/MMBtu // gas,4 | {'name': 'A', 'maxMw': 200, 'marginalCost': 28, 'startupCost': 3600}
      Name,Count,Pmax,Cost,Start cost ($/MW) // A,2,100,20,3 // B,0,50,9,1       | {'name': 'A #1', 'maxMw': 100, 'marginalCost': 20, 'startupCost': 300}, {'name': 'A #2', 'maxMw': 100, 'marginalCost': 20, 'startupCost': 300}
      Type,Units,Total capacity,Cost // Gas,2,200,20                             | {'name': 'Gas #1', 'maxMw': 100, 'marginalCost': 20}, {'name': 'Gas #2', 'maxMw': 100, 'marginalCost': 20}
      Name,No. of units,Installed capacity,Cost // A,2,200,20                    | ? each unit's, or the whole row's
      Name,Existing_Cap_MW,Cap_size,Cost // A,0,200,20                           | ? disagree on a row's capacity
      Name,Count,Pmax,Cost // A,1.5,100,20                                       | ? is not a whole number of units
      Name,Pmax,Cost // A,100,20 // A,60,30 // A 1,10,40                         | {'name': 'A 2', 'maxMw': 100, 'marginalCost': 20}, {'name': 'A 3', 'maxMw': 60, 'marginalCost': 30}, {'name': 'A 1', 'maxMw': 10, 'marginalCost': 40}
      Unit,Plant name,Pmax,Cost // 7,Alder,100,20                                | {'name': 'Alder', 'maxMw': 100, 'marginalCost': 20}
      gen_id,Pmax,Cost // G7,100,20                                              | {'name': 'G7', 'maxMw': 100, 'marginalCost': 20}
      Kraftwerk,Pmax,Cost // Alder,100,20                                        | {'name': 'Alder', 'maxMw': 100, 'marginalCost': 20}
      Name,Pmax,Cost,In service // A,100,20,yes // B,60,5,no                     | {'name': 'A', 'maxMw': 100, 'marginalCost': 20}
      Name,Pmax,Cost,Status // A,100,20,Operating // B,60,5,Retired              | {'name': 'A', 'maxMw': 100, 'marginalCost': 20}
      Name,Pmax,Cost // A,100,20 // Pumped storage,60,0                          | ? seems to be storage
      Name,Pmax,Availability,Cost // A,100,0.9,20                                | {'name': 'A', 'maxMw': 90, 'marginalCost': 20}
      Name,Bus,Pmax,Cost // A,7,100,20 // Total,,100, /// Source: our own survey | {'name': 'A', 'maxMw': 100, 'marginalCost': 20}
      Parameter,A,B // Pmax (MW),100,60 // Cost,20,30                            | {'name': 'A', 'maxMw': 100, 'marginalCost': 20}, {'name': 'B', 'maxMw': 60, 'marginalCost': 30}
      ,Capacity (kW),,Cost, // Name,Min,Max,Marginal,Start-up // A,10000,100000,20,500 | {'name': 'A', 'minMw': 10, 'maxMw': 100, 'marginalCost': 20, 'startupCost': 500}
      Name,Pmax,Cost ($/MWh),Start cost (€) // A,100,20,500                      | ? different currencies
      Name,Pmax,Cost // A,100,20 /// Carbon price,25                             | ? (Carbon price, marginal cost)
      Anlage,Leistung,Kosten // A,100,20                                         | ? has headings that are not known
      """)
  void aTableIsReadOrAskedAbout(String table, String expected) {
    check(table, expected);
  }

  @Test
  void aCostCurveAndAColdStartFollowTheAnswers() {
    Generator unit =
        Tables.read(
                folder,
                "Pmin,Pmax,a,b,c,min down,hot cost,cold cost,cold hrs // 20,120,0.01,16,700,5,550,1100,4"
                    + LOAD,
                "a=quadratic-cost",
                "b=marginal-cost",
                "c=operating-cost",
                "cold_hrs=cold-after:hours-past-minimum")
            .market()
            .orElseThrow()
            .generators()
            .get(0);
    for (double mw : new double[] {20, 70, 120}) {
      assertThat(unit.energyCostPerHour(0, mw)).isCloseTo(0.01 * mw * mw + 16 * mw, within(1e-6));
    }
    assertThat(unit.operatingCost().at(0)).isEqualTo(700);
    assertThat(unit.startupTiers()).containsExactly(new Step(0, 550), new Step(10, 1100));
  }

  @Test
  void aChosenRoleTakesTheUnitThatItsHeadingStates() {
    Market market =
        Tables.read(
                folder,
                "Anlage,Leistung (kW),Kosten €/MWh // A,100000,20" + LOAD,
                "table-anlage_leistung_kw_kosten_mwh=generators",
                "leistung_kw=maximum",
                "kosten_mwh=marginal-cost")
            .market()
            .orElseThrow();
    assertThat(market.generators()).containsExactly(Markets.unit("A", 0, 100, 20, 0, 0));
    assertThat(market.currency()).isEqualTo("€");
  }

  @Test
  void tablesMayStandSideBySide() {
    Market market =
        Tables.read(folder, "Name,Pmax,Cost,,Hour,Load // A,100,20,,1,50 // ,,,,2,60")
            .market()
            .orElseThrow();
    assertThat(market)
        .isEqualTo(
            Markets.market(List.of(Markets.unit("A", 0, 100, 20, 0, 0)), Markets.load(50, 60)));
  }

  @Test
  void aNetworkIsReadByTheFieldsConventions() {
    Market market =
        Tables.read(
                folder,
                "Name,Zone,Pmax,Cost // A,north,300,20 /// Hour,Load bus 2 // 1,50 /// "
                    + "Bus ID,Bus name,baseKV // 1,North,138 // 2,South,138 /// "
                    + "fbus,tbus,r,x,rateA (GW),ratio,status // 1,2,0.01,0.1,0,0,1 // 1,2,0.01,0.2,0.1,0,0 // 2,3,0,0.25,0.15,2,1")
            .market()
            .orElseThrow();
    assertThat(market.network().buses()).containsExactly("North", "South", "3");
    assertThat(market.network().lines())
        .containsExactly(
            new TransmissionLine("Line 1", "North", "South", 0.1, UnitLimits.NO_LIMIT),
            new TransmissionLine("Line 2", "North", "South", 0.2, 100, 0, null, false),
            new TransmissionLine("Line 3", "South", "3", 0.5, 150));
    assertThat(market.generators().get(0).bus()).isEqualTo("North");
    assertThat(market.demands().get(0).bus()).isEqualTo("South");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
      Hour,Town // 1,50 /// From,To,X // N,S,0.1          | ? nothing says at which bus
      Hour,S // 1,50 /// From,To,X,Loss // N,S,0.1,5      | ? "Loss"): this is not known
      Hour,S // 1,50 /// From,To,X,Status // N,S,0.1,soon | ? does not say whether this is in service
      """)
  void whatANetworkLeavesOpenIsAskedAbout(String rest, String expected) {
    assertThat(
            Tables.isRefusedAsExpected(
                Tables.read(folder, "Name,Bus,Pmax,Cost // A,N,300,20 /// " + rest), expected))
        .isTrue();
  }

  private void check(String table, String expected) {
    Reading reading = Tables.read(folder, table + LOAD);
    if (!Tables.isRefusedAsExpected(reading, expected)) {
      assertThat(reading.market().orElseThrow().generators())
          // Technologies have tests of their own.
          .map(unit -> unit.withTraits(UnitTraits.NONE))
          .isEqualTo(
              Markets.parse(
                      "'periods': 1, 'demands': [{'name': 'Load', 'maxMw': 50}], 'generators': ["
                          + expected
                          + "]")
                  .generators());
    }
  }
}

package org.upliftexplorer.api;

import java.util.Map;
import org.upliftexplorer.market.Field;
import org.upliftexplorer.market.Section;

/** A store's inputs. */
public final class StorageRow extends Row<StorageRow> {
  StorageRow(Map<Field, Object> values) {
    super(Section.STORAGE, values);
  }

  public StorageRow bus(String text) {
    return set(Field.STORE_BUS, text);
  }

  public StorageRow technology(String text) {
    return set(Field.STORE_TECHNOLOGY, text);
  }

  public StorageRow chargeMw(double value) {
    return set(Field.CHARGE_MW, value);
  }

  public StorageRow dischargeMw(double value) {
    return set(Field.DISCHARGE_MW, value);
  }

  public StorageRow capacityMwh(double value) {
    return set(Field.CAPACITY_MWH, value);
  }

  public StorageRow minMwh(double value) {
    return set(Field.MIN_MWH, value);
  }

  public StorageRow initialMwh(double value) {
    return set(Field.INITIAL_MWH, value);
  }

  public StorageRow finalMwh(double value) {
    return set(Field.FINAL_MWH, value);
  }

  public StorageRow chargeEfficiency(double value) {
    return set(Field.CHARGE_EFFICIENCY, value);
  }

  public StorageRow dischargeEfficiency(double value) {
    return set(Field.DISCHARGE_EFFICIENCY, value);
  }

  public StorageRow marginalCost(double value) {
    return set(Field.STORE_COST, value);
  }
}

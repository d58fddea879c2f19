package org.upliftexplorer.study.days;

import org.apiguardian.api.API;
import org.upliftexplorer.market.Market;
import org.upliftexplorer.study.Outcome;

/**
 * A day of a study, to be looked into.
 *
 * @param market the day as tables can hold it. The outcome's own market also has the ranges that
 *     the next day needs in its last period
 */
@API(status = API.Status.INTERNAL)
public record OpenedDay(Market market, Outcome outcome) {}

package org.upliftexplorer.clearing.resource;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import org.apiguardian.api.API;
import org.upliftexplorer.market.Demand;
import org.upliftexplorer.market.Generator;
import org.upliftexplorer.market.Market;
import org.upliftexplorer.market.Participant;
import org.upliftexplorer.market.Reserve;
import org.upliftexplorer.market.Storage;

/** The one place that knows the kinds of resource. */
@API(status = API.Status.INTERNAL)
public final class Resources {
  private Resources() {}

  public static Resource of(Market market, Participant participant) {
    if (participant instanceof Generator unit) {
      return new GeneratorResource(market, unit);
    }
    return participant instanceof Storage store
        ? new StoreResource(market, store)
        : new BuyerResource(market, (Demand) participant);
  }

  public static Resource network(Market market) {
    return new NetworkResource(market);
  }

  /** The market's need for each reserve. */
  public static List<Resource> requirements(Market market) {
    return market.allReserves().stream()
        .sorted(Comparator.comparing(Reserve::name))
        .<Resource>map(reserve -> new RequirementResource(market, reserve))
        .toList();
  }

  /** The participants, then the requirements, then the network. */
  public static List<Resource> allIn(Market market) {
    List<Resource> all = new ArrayList<>();
    market.participants().forEach(participant -> all.add(of(market, participant)));
    all.addAll(requirements(market));
    all.add(network(market));
    return all;
  }
}

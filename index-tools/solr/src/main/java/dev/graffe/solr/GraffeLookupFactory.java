package dev.graffe.solr;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.graffe.SearchOptions;
import dev.graffe.lucene.FuzzyLookup;
import java.net.URLEncoder;
import org.apache.lucene.search.suggest.Lookup;
import org.apache.solr.common.util.NamedList;
import org.apache.solr.core.SolrCore;
import org.apache.solr.spelling.suggest.LookupFactory;

/**
 * Gives Solr's {@code SuggestComponent} completions that forgive typos.
 *
 * <p>The component merges shards by the reported weight, and has no hook. So that is Graffe's
 * score, unless {@code scores} is false.
 */
public final class GraffeLookupFactory extends LookupFactory {
  private String suggester = "default";

  /** Solr calls this once for each suggester. */
  public GraffeLookupFactory() {}

  @Override
  public Lookup create(NamedList<?> config, SolrCore core) {
    Settings settings = new Settings(config.toSolrParams());
    suggester = settings.params().get("name", suggester);
    ErrorModels models = new ErrorModels(core.getResourceLoader());
    SearchOptions options = settings.options(models);
    return new FilteredLookup(
        settings.flag("scores", true)
            ? FuzzyLookup.withScores(settings.model(models), options)
            : new FuzzyLookup(options));
  }

  /** Has the suggester's name, so that several may share a {@code storeDir}. */
  @Override
  public String storeFileName() {
    return "graffe-" + URLEncoder.encode(suggester, UTF_8) + ".bin";
  }
}

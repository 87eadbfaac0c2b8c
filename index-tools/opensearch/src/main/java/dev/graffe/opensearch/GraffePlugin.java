package dev.graffe.opensearch;

import java.nio.file.Path;
import java.util.Collection;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.opensearch.action.support.ActionFilter;
import org.opensearch.client.Client;
import org.opensearch.cluster.metadata.IndexNameExpressionResolver;
import org.opensearch.cluster.service.ClusterService;
import org.opensearch.common.settings.Setting;
import org.opensearch.common.settings.Settings;
import org.opensearch.core.common.io.stream.NamedWriteableRegistry;
import org.opensearch.core.xcontent.NamedXContentRegistry;
import org.opensearch.env.Environment;
import org.opensearch.env.NodeEnvironment;
import org.opensearch.index.IndexSettings;
import org.opensearch.index.codec.CodecServiceFactory;
import org.opensearch.plugins.ActionPlugin;
import org.opensearch.plugins.EnginePlugin;
import org.opensearch.plugins.Plugin;
import org.opensearch.plugins.SearchPlugin;
import org.opensearch.repositories.RepositoriesService;
import org.opensearch.script.ScriptService;
import org.opensearch.threadpool.ThreadPool;
import org.opensearch.watcher.ResourceWatcherService;

/** Registers the two suggesters, the query and the index setting. */
public final class GraffePlugin extends Plugin implements SearchPlugin, EnginePlugin, ActionPlugin {
  private final ErrorModels models;
  private @Nullable SearchFilter filter;

  /** Creates the plug-in. OpenSearch calls this, with the node's configuration folder. */
  public GraffePlugin(Settings settings, Path config) {
    this.models = new ErrorModels(config.resolve("graffe"));
  }

  @Override
  public Collection<Object> createComponents(
      Client client,
      ClusterService cluster,
      ThreadPool threads,
      ResourceWatcherService watcher,
      ScriptService scripts,
      NamedXContentRegistry parsers,
      Environment environment,
      NodeEnvironment node,
      NamedWriteableRegistry readers,
      IndexNameExpressionResolver indexNames,
      Supplier<RepositoriesService> repositories) {
    filter = new SearchFilter(threads.getThreadContext(), node.nodeId());
    return List.of();
  }

  @Override
  public List<ActionFilter> getActionFilters() {
    return List.of(Objects.requireNonNull(filter));
  }

  @Override
  public List<SuggesterSpec<?>> getSuggesters() {
    return List.of(
        new SuggesterSpec<>(
            WordSuggestionBuilder.NAME,
            in -> new WordSuggestionBuilder(in, models),
            parser -> WordSuggestionBuilder.parse(parser, models),
            in -> new WordSuggestion(in, models)),
        new SuggesterSpec<>(
            CorrectionBuilder.NAME,
            in -> new CorrectionBuilder(in, models),
            parser -> CorrectionBuilder.parse(parser, models),
            in -> new CorrectionSuggestion(in, models)));
  }

  @Override
  public List<QuerySpec<?>> getQueries() {
    return List.of(
        new QuerySpec<>(
            TypoQueryBuilder.NAME,
            in -> new TypoQueryBuilder(in, models),
            parser -> TypoQueryBuilder.parse(parser, models)));
  }

  @Override
  public List<Setting<?>> getSettings() {
    return List.of(TrieCodecService.FIELDS);
  }

  /**
   * Only one plug-in may choose an index's codecs, so this one leaves the others' indexes alone.
   */
  @Override
  public Optional<CodecServiceFactory> getCustomCodecServiceFactory(IndexSettings index) {
    return index.getValue(TrieCodecService.FIELDS).isEmpty()
        ? Optional.empty()
        : Optional.of(TrieCodecService::new);
  }
}

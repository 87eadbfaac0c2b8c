package dev.graffe.solr;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.graffe.model.ErrorModel;
import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.nio.charset.CharacterCodingException;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.regex.Pattern;
import org.apache.lucene.util.ResourceLoader;
import org.apache.solr.common.SolrException;
import org.apache.solr.common.SolrException.ErrorCode;
import org.apache.solr.core.SolrResourceNotFoundException;

/** The built-in error models and those of a config set, each parsed once for a core. */
final class ErrorModels {
  /**
   * A request may name a model, and an error quotes its text, so no other file may pass for one.
   */
  private static final Pattern FILE = Pattern.compile("(\\w[\\w.-]*/){0,8}\\w[\\w.-]*\\.model");

  private final ResourceLoader configSet;
  private final Map<String, ErrorModel> parsed = new ConcurrentHashMap<>();

  ErrorModels(ResourceLoader configSet) {
    this.configSet = configSet;
  }

  ErrorModel get(String name) {
    return parsed.computeIfAbsent(name, this::load);
  }

  private ErrorModel load(String name) {
    if (ErrorModel.names().contains(name)) {
      return ErrorModel.named(name);
    } else if (!FILE.matcher(name).matches()) {
      throw Settings.badRequest(
          "there is no model \"%s\": name one of %s, or a file of the config set that ends in .model"
              .formatted(name, String.join(", ", ErrorModel.names())));
    }
    try (InputStream in = configSet.openResource(name)) {
      return ErrorModel.parse(
          UTF_8.newDecoder().decode(ByteBuffer.wrap(in.readAllBytes())).toString());
    } catch (SolrResourceNotFoundException e) {
      throw Settings.badRequest("the config set has no model \"%s\"".formatted(name));
    } catch (CharacterCodingException e) {
      throw Settings.badRequest("the model \"%s\" is not UTF-8".formatted(name));
    } catch (IllegalArgumentException e) {
      throw Settings.badRequest(
          "the model \"%s\" is malformed: %s".formatted(name, e.getMessage()));
    } catch (IOException e) {
      throw new SolrException(
          ErrorCode.SERVER_ERROR, "the model \"%s\" cannot be read".formatted(name), e);
    }
  }
}

package dev.graffe.solr;

import dev.graffe.FieldSpeller;
import java.util.List;
import org.apache.solr.schema.IndexSchema;
import org.apache.solr.schema.SchemaField;
import org.apache.solr.schema.StrField;
import org.apache.solr.schema.TextField;

/** Makes spellers for the fields of a schema. */
final class SchemaFields {
  private SchemaFields() {}

  /** Returns the speller of one or more fields. One that has no words gets a 400. */
  static FieldSpeller speller(IndexSchema schema, List<String> names) {
    FieldSpeller speller = FieldSpeller.of(names.get(0));
    for (String name : names) {
      SchemaField field = schema.getFieldOrNull(name);
      if (field == null) {
        throw Settings.badRequest("the schema has no field \"%s\"".formatted(name));
      } else if (!field.indexed()
          || !(field.getType() instanceof TextField || field.getType() instanceof StrField)) {
        throw Settings.badRequest(
            "the field \"%s\" is not an indexed text or string field".formatted(name));
      }
      speller = speller.withField(name);
    }
    return speller.withAnalyzer(schema.getQueryAnalyzer());
  }
}

/** An embedded fuzzy search index. */
@SuppressWarnings("module") // the English default is built after this
module dev.graffe {
  requires transitive org.apache.lucene.core;
  requires transitive org.apache.lucene.suggest;
  requires org.apache.lucene.analysis.common;
  requires jdk.unsupported; // lets Lucene 9 unmap files
  requires static transitive org.jspecify;

  exports dev.graffe;
  exports dev.graffe.distance;
  exports dev.graffe.lucene;
  exports dev.graffe.model;
  exports dev.graffe.io to
      dev.graffe.english;

  provides org.apache.lucene.codecs.PostingsFormat with
      dev.graffe.store.FieldPostingsFormat,
      dev.graffe.store.FirstPostingsFormat,
      dev.graffe.store.TriePostingsFormat;
  provides org.apache.lucene.codecs.DocValuesFormat with
      dev.graffe.entry.EntryFormat;
}

<?xml version="1.0" encoding="UTF-8"?>
<schema name="shop" version="1.7">
  <fieldType name="string" class="solr.StrField"/>
  <fieldType name="long" class="solr.LongPointField"/>
  <fieldType name="words" class="solr.TextField">
    <analyzer>
      <tokenizer name="standard"/>
      <filter name="lowercase"/>
    </analyzer>
  </fieldType>
  <fieldType name="trie" class="solr.TextField" postingsFormat="GraffeTerms1">
    <analyzer>
      <tokenizer name="standard"/>
      <filter name="lowercase"/>
    </analyzer>
  </fieldType>
  <fieldType name="stems" class="solr.TextField">
    <analyzer>
      <tokenizer name="standard"/>
      <filter name="lowercase"/>
      <filter name="stop"/>
      <filter name="porterStem"/>
    </analyzer>
  </fieldType>

  <uniqueKey>id</uniqueKey>
  <field name="id" type="string"/>
  <field name="_version_" type="long" indexed="false" stored="false"/>
  <field name="shard" type="string"/>
  <field name="title" type="words"/>
  <field name="trie" type="trie" stored="false"/>
  <field name="stems" type="stems"/>
  <field name="bare_stems" type="stems" stored="false"/>
  <field name="note" type="words"/>
  <field name="sales" type="long"/>
  <field name="aisle" type="string" multiValued="true"/>
</schema>

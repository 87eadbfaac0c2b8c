<?xml version="1.0" encoding="UTF-8"?>
<config>
  <luceneMatchVersion>9.12</luceneMatchVersion>
  <directoryFactory name="DirectoryFactory" class="solr.NRTCachingDirectoryFactory"/>
  <codecFactory class="solr.SchemaCodecFactory"/>
  <schemaFactory class="ClassicIndexSchemaFactory"/>
  <updateHandler class="solr.DirectUpdateHandler2">
    <updateLog/>
  </updateHandler>

  <searchComponent name="spellcheck" class="solr.SpellCheckComponent">
    <str name="queryAnalyzerFieldType">words</str>
    <lst name="spellchecker">
      <str name="name">default</str>
      <str name="classname">dev.graffe.solr.GraffeSpellChecker</str>
      <str name="field">${spell.field:title}</str>
      <str name="model">${spell.model:default}</str>
    </lst>
    <lst name="spellchecker">
      <str name="name">trie</str>
      <str name="classname">dev.graffe.solr.GraffeSpellChecker</str>
      <str name="field">trie</str>
    </lst>
    <lst name="spellchecker">
      <str name="name">stems</str>
      <str name="classname">dev.graffe.solr.GraffeSpellChecker</str>
      <str name="field">stems</str>
    </lst>
    <lst name="spellchecker">
      <str name="name">wordbreak</str>
      <str name="classname">solr.WordBreakSolrSpellChecker</str>
      <str name="field">title</str>
      <str name="breakWords">true</str>
      <str name="combineWords">true</str>
    </lst>
    <!-- The rival as it comes, and with the settings that might serve it better. -->
    <lst name="spellchecker">
      <str name="name">direct</str>
      <str name="classname">solr.DirectSolrSpellChecker</str>
      <str name="field">title</str>
    </lst>
    <lst name="spellchecker">
      <str name="name">directWide</str>
      <str name="classname">solr.DirectSolrSpellChecker</str>
      <str name="field">title</str>
      <str name="minPrefix">0</str>
      <str name="minQueryLength">2</str>
      <str name="maxInspections">20</str>
      <str name="accuracy">0.3</str>
    </lst>
    <lst name="spellchecker">
      <str name="name">directPrefix</str>
      <str name="classname">solr.DirectSolrSpellChecker</str>
      <str name="field">title</str>
      <str name="minPrefix">1</str>
      <str name="minQueryLength">2</str>
      <str name="maxInspections">20</str>
      <str name="accuracy">0.3</str>
    </lst>
    <lst name="spellchecker">
      <str name="name">directByCount</str>
      <str name="classname">solr.DirectSolrSpellChecker</str>
      <str name="field">title</str>
      <str name="minPrefix">0</str>
      <str name="minQueryLength">2</str>
      <str name="maxInspections">20</str>
      <str name="comparatorClass">freq</str>
      <str name="accuracy">0.7</str>
    </lst>
    <lst name="spellchecker">
      <str name="name">directJaroWinkler</str>
      <str name="classname">solr.DirectSolrSpellChecker</str>
      <str name="field">title</str>
      <str name="minPrefix">0</str>
      <str name="minQueryLength">2</str>
      <str name="maxInspections">20</str>
      <str name="distanceMeasure">org.apache.lucene.search.spell.JaroWinklerDistance</str>
    </lst>
    <lst name="spellchecker">
      <str name="name">directCommon</str>
      <str name="classname">solr.DirectSolrSpellChecker</str>
      <str name="field">title</str>
      <str name="minPrefix">1</str>
      <str name="minQueryLength">2</str>
      <str name="maxInspections">20</str>
      <str name="accuracy">0.3</str>
      <str name="thresholdTokenFrequency">0.00005</str>
    </lst>
  </searchComponent>

  <queryParser name="graffe" class="dev.graffe.solr.GraffeQParserPlugin"/>
  <searchComponent name="graffe" class="dev.graffe.solr.GraffeQueryComponent"/>

  <requestHandler name="/select" class="solr.SearchHandler">
    <lst name="defaults">
      <str name="df">title</str>
    </lst>
    <arr name="first-components"><str>graffe</str></arr>
    <arr name="last-components"><str>spellcheck</str></arr>
  </requestHandler>
  <requestHandler name="/always" class="solr.SearchHandler">
    <lst name="invariants">
      <str name="df">title</str>
      <str name="spellcheck">true</str>
      <str name="spellcheck.collate">true</str>
      <str name="spellcheck.maxCollationTries">3</str>
    </lst>
    <arr name="last-components"><str>spellcheck</str></arr>
  </requestHandler>
  <requestHandler name="/ungathered" class="solr.SearchHandler">
    <arr name="last-components"><str>spellcheck</str></arr>
  </requestHandler>
  <requestHandler name="/misordered" class="solr.SearchHandler">
    <arr name="last-components"><str>graffe</str></arr>
  </requestHandler>

  <searchComponent name="suggest" class="solr.SuggestComponent">
    <lst name="suggester">
      <str name="name">default</str>
      <str name="lookupImpl">dev.graffe.solr.GraffeLookupFactory</str>
      <str name="dictionaryImpl">DocumentDictionaryFactory</str>
      <str name="field">title</str>
      <str name="weightField">sales</str>
      <str name="payloadField">id</str>
      <str name="contextField">aisle</str>
      <str name="storeDir">suggesters</str>
      <str name="buildOnStartup">false</str>
    </lst>
    <lst name="suggester">
      <str name="name">byWeight</str>
      <str name="lookupImpl">dev.graffe.solr.GraffeLookupFactory</str>
      <str name="dictionaryImpl">DocumentDictionaryFactory</str>
      <str name="field">title</str>
      <str name="weightField">sales</str>
      <str name="payloadField">id</str>
      <str name="contextField">aisle</str>
      <str name="storeDir">suggesters</str>
      <str name="buildOnStartup">false</str>
      <str name="scores">false</str>
    </lst>
  </searchComponent>
  <requestHandler name="/suggest" class="solr.SearchHandler">
    <lst name="defaults">
      <str name="suggest">true</str>
      <str name="suggest.count">10</str>
    </lst>
    <arr name="components"><str>suggest</str></arr>
  </requestHandler>
</config>
